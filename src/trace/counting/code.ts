import type { Node } from 'web-tree-sitter';
import { sum, unique } from '../../base/collections.ts';
import { functionOf, type Located } from '../../finding/located.ts';
import { partsOfName, wordPattern } from '../../source/names.ts';
import { type FunctionDefinition, LOOP_TYPES, spansLine } from '../../source/syntax.ts';
import type { Passes } from '../ledger.ts';
import type { Op } from '../recording.ts';
import { SECONDS } from '../sighting.ts';
import type { Coverage } from './coverage.ts';
import type { Counter, Tally } from './tally.ts';

// Counts for findings about a function, or a site in one.

const STATEMENTS = ['declaration', 'expression_statement', 'return_statement', 'condition_clause'];
const ATOMIC_WRITES: Op[] = ['store', 'add', 'update'];
const ATOMICS: Op[] = [...ATOMIC_WRITES, 'load'];
const NO_CALLS = 'the build fails with -finstrument-functions, which counts calls';

/** A finding's function, in a run that has entered it. */
class Visit {
  constructor(
    readonly finding: Located,
    readonly definition: FunctionDefinition,
    readonly coverage: Coverage,
  ) {}

  /** The innermost of some kinds of node at the finding's line. None if the source has moved since the scan. */
  nodeAtLine(types: string[], expected = /./): Node | undefined {
    const node = this.definition.body
      .descendantsOfType(types)
      .findLast((each) => spansLine(each, this.finding.line));
    return node && expected.test(node.text) ? node : undefined;
  }

  passesIn(node: Node, ops?: readonly Op[]): Passes[] {
    const { path } = this.finding.file;
    return this.coverage.ledger.passes.filter(
      ({ op, frames }) =>
        (ops?.includes(op) ?? true) &&
        frames.some(({ file, line }) => file === path && spansLine(node, line)),
    );
  }

  /** Why atomic operations cannot be laid at their callers' doors, if they cannot. */
  get strayAtomics(): string | undefined {
    return this.coverage.ledger.passes.some(
      ({ op, frames }) => ATOMICS.includes(op) && !frames.some(({ file }) => file) && isLibraryAtomic(frames),
    )
      ? "the library's atomic operations are not inlined, so their callers cannot be told apart; build with -O1 or more"
      : undefined;
  }
}

function isLibraryAtomic(frames: Passes['frames']): boolean {
  return /^(operator|fetch_|store|load|exchange|compare_exchange|test_and_set|clear)/.test(
    frames.at(-1)?.name ?? '',
  );
}

function tallyOf(passes: readonly Passes[], unit: string, secondsEach?: number): Tally {
  const count = sum(passes.map((each) => each.count));
  return {
    count,
    unit,
    threads: unique(passes.flatMap(({ threads }) => threads)).length,
    seconds: secondsEach && count > 0 ? count * secondsEach : undefined,
  };
}

/** A counter for a site in a function. It is asked only if the function ran. */
function inFunction(unit: string, count: (visit: Visit, unit: string) => Tally | string): Counter {
  return (finding, coverage) => {
    const definition = functionOf(finding);
    if (typeof definition === 'string') return definition;
    const lines = [...(coverage.ledger.lines.get(finding.file.path)?.keys() ?? [])];
    if (lines.some((line) => spansLine(definition.node, line)))
      return count(new Visit(finding, definition, coverage), unit);
    if (!coverage.ledger.seesCalls) return NO_CALLS;
    // The compiler may have worked out its result before any call could be marked.
    const isFolded =
      /\bconst(expr|eval)\b/.test(
        finding.file.code.slice(definition.node.startIndex, definition.body.startIndex),
      ) && coverage.threadsMentioning(definition.name.slice(-1)).length > 0;
    return { count: 0, unit, threads: 0, isUnreached: coverage.isComplete && !isFolded };
  };
}

/** No compiler removes a lock or an atomic operation, so a statement that has one and left no mark did not run. */
function ofIndelible(visit: Visit, statement: Node | undefined, tally: (node: Node) => Tally): Tally {
  const isUnreached = statement && visit.coverage.isComplete && visit.passesIn(statement).length === 0;
  return { ...tally(statement ?? visit.definition.body), isUnreached };
}

function isAloneIn({ ledger }: Coverage, ops: readonly Op[]): boolean {
  return unique(ledger.passes.flatMap(({ op, threads }) => (ops.includes(op) ? threads : []))).length === 1;
}

export const callsOfFunction = inFunction('call', (visit, unit) => {
  const { node, name } = visit.definition;
  const entries = visit
    .passesIn(node, ['call'])
    .filter(
      ({ frames: [own] }) => own && spansLine(node, own.line) && own.name.replace(/\s/g, '') === name.at(-1),
    );
  return entries.length > 0 ? tallyOf(entries, unit) : 'its entries left no mark of their own';
});

export const locksTaken = inFunction('lock', (visit, unit) => {
  const ops: Op[] = ['lock', 'update'];
  const statement = visit.nodeAtLine(STATEMENTS, /lock|guard/i);
  // The runtime sees only calls that may wait for ever.
  if (/try|timed|adopt|defer/i.test(statement?.text ?? ''))
    return 'the trace does not see that way to take a lock';
  return ofIndelible(visit, statement, (node) => ({
    ...tallyOf(visit.passesIn(node, ops), unit),
    isUnshared: isAloneIn(visit.coverage, ops),
  }));
});

export const atomicOperations = inFunction('operation', (visit, unit) => {
  const { evidence } = visit.finding;
  const statement = visit.nodeAtLine(STATEMENTS, new RegExp(wordPattern(evidence.text('var') ?? 'atomic')));
  const ops: Op[] = evidence.text('op_class')?.toLowerCase() === 'load' ? ['load'] : ATOMIC_WRITES;
  return (
    visit.strayAtomics ??
    ofIndelible(visit, statement, (node) => tallyOf(visit.passesIn(node, ops), unit, SECONDS.allocation))
  );
});

export const atomicWrites = inFunction(
  'atomic write',
  (visit, unit) =>
    visit.strayAtomics ?? {
      ...tallyOf(visit.passesIn(visit.definition.body, ATOMIC_WRITES), unit, SECONDS.transfer),
      isUnshared: isAloneIn(visit.coverage, ATOMICS),
    },
);

/** The busiest look at memory in the loop is the one that each turn makes. */
export const spins = inFunction('spin', (visit, unit) => {
  const looks = visit.passesIn(visit.nodeAtLine(LOOP_TYPES) ?? visit.definition.body, [
    'load',
    'update',
    'read',
  ]);
  const lineOf = ({ op, frames }: Passes): string => JSON.stringify([op, frames[0]]);
  const [busiest] = looks.toSorted(
    (a, b) => Number(a.op === 'read') - Number(b.op === 'read') || b.count - a.count,
  );
  return (
    visit.strayAtomics ??
    tallyOf(
      looks.filter((each) => busiest && lineOf(each) === lineOf(busiest)),
      unit,
    )
  );
});

/** A container allocates where it grows, and not where it is declared. */
export const allocations = inFunction('allocation', (visit, unit) => {
  const { body } = visit.definition;
  const statement = visit.nodeAtLine(STATEMENTS, /\bnew\b|alloc|memalign|make_(shared|unique)/);
  const isDirect = ({ frames }: Passes): boolean => {
    const own = frames.find(({ file }) => file);
    return own?.file === visit.finding.file.path && spansLine(body, own.line);
  };
  const passes = statement
    ? visit.passesIn(statement, ['allocate'])
    : visit.passesIn(body, ['allocate']).filter(isDirect);
  return tallyOf(passes, unit, SECONDS.allocation);
});

/** Counts the entries of what a statement calls. Functions of the libraries do not mark theirs. */
function callsThat(isMeant: (frames: Passes['frames'], finding: Located) => boolean): Counter {
  return inFunction('call', (visit, unit) => {
    if (!visit.coverage.ledger.seesCalls) return NO_CALLS;
    const node = visit.nodeAtLine(STATEMENTS) ?? visit.definition.body;
    const calls = visit.passesIn(node, ['call']).filter(({ frames }) => {
      const [callee, caller] = frames.filter(({ file }) => file);
      const isDirect = caller?.file === visit.finding.file.path && spansLine(node, caller.line);
      return isDirect && callee === frames[0] && isMeant(frames, visit.finding);
    });
    return calls.length > 0 ? tallyOf(calls, unit) : "nothing of the project's was seen to be called there";
  });
}

export const virtualCalls = callsThat(
  ([callee], { evidence }) => callee?.name === partsOfName(evidence.text('virtual_call') ?? '').at(-1),
);

export const wrappedCalls = callsThat((frames) =>
  frames.some(({ file, name }) => !file && /invoke/.test(name)),
);
