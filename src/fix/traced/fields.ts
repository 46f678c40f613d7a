import { titleOfDeclared } from '../../source/records.ts';
import type { Variable } from '../../source/variables.ts';
import { globalNamed, isGlobal, isLocal, withSpecifier } from '../../source/variables.ts';
import { list } from '../../text/words.ts';
import { isolateVariable, isPlaced, placedReason } from '../globals.ts';
import type { Pair } from '../layout.ts';
import { alignment, separateFields, startsLine } from '../layout.ts';
import type { Outcome } from '../rewrite.ts';
import type { Sighted } from './declared.ts';
import { recordAt, variableAt } from './declared.ts';

type Field = Sighted<'fields'>['subject']['fields'][number];

/** Fields may share a line if the same threads write them. One that a single thread reads can go with that thread's. */
function groupOf({ writers, readers }: Field, all: readonly Field[]): string {
  const [reader, other] = readers;
  const isOwn = other === undefined && all.some((each) => each.writers.join() === String(reader));
  return writers.length > 0 ? writers.join() : isOwn ? String(reader) : 'read';
}

function neighbours<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

/** Starts a line wherever the writing thread changes. No field is moved, since a wrong order would still compile. */
export function groupByWriter({ project, subject }: Sighted<'fields'>): Outcome {
  const record = recordAt(project, subject.type);
  if (typeof record === 'string') return record;
  const used = record.fields.flatMap((field) => {
    const seen = subject.fields.find(({ name }) => name === titleOfDeclared(field));
    return seen ? { field, isContended: seen.isContended, group: groupOf(seen, subject.fields) } : [];
  });
  // Fields that are far from the contended ones stay as they are.
  const near = used.slice(
    Math.max(0, used.findIndex(({ isContended }) => isContended) - 1),
    used.findLastIndex(({ isContended }) => isContended) + 2,
  );
  const pairsOf = (some: typeof used): Pair[] => neighbours(some.map(({ field }) => field));
  const cuts = neighbours(near).flatMap(([a, b]) => (a.group === b.group ? [] : pairsOf([a, b])));
  // Fields that the same several threads write still contend with each other.
  const pairs = cuts.length > 0 ? cuts : pairsOf(used.filter(({ isContended }) => isContended));
  if (pairs.length === 0) return `the contended fields are not two of ${titleOfDeclared(record)}'s own`;
  // The trace has seen the line shared, so any padding that is there is too short.
  return separateFields(project, record, pairs, { trustsPadding: false });
}

/** Variables that each start a line cannot share one. */
export function separateVariables({ project, subject }: Sighted<'variables'>): Outcome {
  const found = subject.variables.map((each) => {
    const variable = variableAt(project, each);
    // An alignment must be on the definition.
    return typeof variable === 'string' || !isGlobal(variable)
      ? variable
      : globalNamed(project, variable.file, each.name, each.line);
  });
  const variables = found.filter((each): each is Variable => typeof each !== 'string');
  const [first, second] = variables;
  if (!first) return String(found[0] ?? 'the variables are not declared in the project');
  if (!second)
    return isGlobal(first)
      ? isolateVariable(project, first)
      : `the neighbour of ${titleOfDeclared(first)} has no name`;
  const placed = variables.find((each) => isPlaced(project, each));
  if (placed) return placedReason(placed);
  const loose = variables.filter((each) => !startsLine(project, each));
  const unfit = loose.find(
    (each) =>
      (isLocal(each) && /\bco_\w+\b/.test(each.node.parent?.text ?? '')) ||
      each.node.parent?.type === 'for_statement',
  );
  if (unfit || loose.length === 0)
    return `${titleOfDeclared(unfit ?? first)} cannot be given a stricter alignment`;
  return {
    // A file's globals are tried together with the orders of its atomics.
    target: { file: first.file, node: first.file.root },
    title: `giving ${list(variables.map((each) => `\`${titleOfDeclared(each)}\``))} a cache line each`,
    edits: loose.flatMap((each) => {
      const { specifier, includes } = alignment(project, each.file);
      return [...includes, ...withSpecifier(each, specifier)];
    }),
    review: null,
  };
}
