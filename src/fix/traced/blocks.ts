import type { Node } from 'web-tree-sitter';
import type { Allocation } from '../../finding/traffic.ts';
import type { Site } from '../../source/bindings.ts';
import { closest, resolve } from '../../source/bindings.ts';
import type { Edit } from '../../source/file.ts';
import type { Call } from '../../source/flow.ts';
import { callAt } from '../../source/flow.ts';
import { lengthOfNew } from '../../source/indexing.ts';
import { macrosNamed } from '../../source/macros.ts';
import { isPlainType, wordPattern } from '../../source/names.ts';
import type { Project } from '../../source/project.ts';
import { titleOfDeclared } from '../../source/records.ts';
import { hasSpecifier, initialiserOf, variablesIn } from '../../source/variables.ts';
import { alignRecord, LINE_BYTES } from '../layout.ts';
import type { Outcome, Rewrite } from '../rewrite.ts';
import { leaving, together } from '../rewrite.ts';
import type { Sighted } from './declared.ts';
import { isAtom, nodesAt, recordAt, vectorAt } from './declared.ts';

// A block that is larger than it was asked to be serves every use that the old one did.

/** Keeps each thread's block off its neighbours' lines. */
export function separateBlocks({ project, subject }: Sighted<'blocks'>): Outcome {
  const record = subject.element?.declaration && recordAt(project, subject.element.declaration);
  const outcomes = subject.allocations.map((allocation) => {
    const own = isolateBlock(project, allocation);
    return typeof own === 'string' && typeof record === 'object' ? alignRecord(project, record) : own;
  });
  const failure = outcomes.find((each) => typeof each === 'string');
  const [all] = together(outcomes.filter((each) => typeof each !== 'string'));
  return all
    ? leaving(all, failure && 'Some of the blocks stay as they were.')
    : (failure ?? 'the trace could not tell where the blocks come from');
}

function isolateBlock(project: Project, allocation: Allocation): Outcome {
  const place = `${allocation.file}:${allocation.line}`;
  const sites = nodesAt(project, allocation, ['call_expression', 'new_expression']);
  const calls = sites
    .flatMap((site) => (site.node.type === 'call_expression' && callAt(site)) || [])
    .filter(({ name }) => name === allocation.call);
  const arrays = sites.filter(
    ({ node }) => node.type === 'new_expression' && lengthOfNew(node) && !node.childForFieldName('placement'),
  );
  const rewrite = (site: Site, edits: Edit[], review: string | null = null): Rewrite => ({
    target: site,
    title: `giving each block that \`${allocation.function}\` allocates cache lines of its own`,
    edits,
    review,
  });
  const [call] = calls;
  if (call && /^[mc]alloc$/.test(call.name))
    return rewrite(
      call,
      calls.flatMap((each) => oneLineMore(project, each)),
      macrosNamed(project, call.name).length > 0 ||
        [`__wrap_${call.name}`, 'malloc_usable_size'].some((word) => project.mentioning(word).length > 0) ||
        resolve(project, { file: call.file, node: call.callee }).length > 0
        ? `This asks ${call.name} at ${place} for ${LINE_BYTES} more bytes, and the project has its own allocator or looks into blocks. Check that nothing depends on the old number.`
        : noteOnLength(
            place,
            calls.flatMap(({ args }) => args),
          ),
    );
  if (call?.args.length === 1 && /\bsizeof\b|size|len|bytes/i.test(call.node.text))
    return rewrite(
      call,
      plus(project, call, call.args[0] as Node, `${LINE_BYTES}`),
      `This asks ${call.name} at ${place} for ${LINE_BYTES} more. Check that its argument is a number of bytes, and that nothing is given the old number to free it with.`,
    );
  const typeOf = ({ node }: Site): string => node.childForFieldName('type')?.text ?? '';
  const [array] = arrays;
  if (array && arrays.every((each) => isPlainType(typeOf(each))))
    return rewrite(
      array,
      arrays.flatMap((each) =>
        plus(project, each, lengthOfNew(each.node) as Node, `${LINE_BYTES} / sizeof(${typeOf(each)})`),
      ),
      noteOnLength(
        place,
        arrays.map(({ node }) => lengthOfNew(node) as Node),
      ),
    );
  return (
    reserveBeyond(project, allocation) ??
    `hazlab cannot enlarge or align the block from ${allocation.call} at ${place}`
  );
}

function plus(project: Project, { file }: Site, operand: Node, more: string): Edit[] {
  return isAtom(project, operand, '*+')
    ? [file.insert(operand.endIndex, ` + ${more}`)]
    : [file.insert(operand.startIndex, '('), file.insert(operand.endIndex, `) + ${more}`)];
}

/** The allocator stays as it is, and is asked for a line more. */
function oneLineMore(project: Project, call: Call): Edit[] {
  const [first, size] = call.args as [Node, Node?];
  if (size?.type !== 'sizeof_expression') return plus(project, call, size ?? first, `${LINE_BYTES}`);
  return plus(project, call, first, `${LINE_BYTES - 1} / ${call.file.textOf(size)} + 1`);
}

/** A length that is not a constant may be negative or huge, and adding to it may then wrap round to a small one. */
function noteOnLength(place: string, lengths: readonly Node[]): string | null {
  const isConstant = ({ text }: Node): boolean =>
    !/\b(?!k[A-Z])[a-z_]/.test(text.replace(/\bsizeof\s*(\([^()]*\)|\*?\s*\w+)/g, ''));
  return lengths.every(isConstant)
    ? null
    : `The block at ${place} is now ${LINE_BYTES} bytes longer. Check that its length is never negative, or so large that this overflows.`;
}

/** Gives a vector spare room just after it is made, when nothing can point into it yet. */
function reserveBeyond(project: Project, allocation: Allocation): Rewrite | undefined {
  const { vector, use } = vectorAt(project, allocation) ?? {};
  const file = project.files.get(allocation.file);
  if (
    !vector ||
    !use ||
    !file ||
    !isPlainType(vector.type) ||
    /\b(bool|atomic\w*|mutex)\b/.test(vector.type) ||
    // Room that is reserved at every call would make a long-lived vector's growth quadratic.
    hasSpecifier(vector.node, /^(const|static|thread_local|extern)$/)
  )
    return undefined;
  const name = titleOfDeclared(vector);
  const spare = (each: string): string =>
    `${each}.reserve(${each}.size() + ${LINE_BYTES} / sizeof ${each}[0] + 1);`;
  const statement = /^[\w:]*vector\s*<\s*[\w:]*vector\s*</.test(vector.type)
    ? `for (auto& ${name}_row : ${name}) ${spare(`${name}_row`)}`
    : spare(name);
  const line = `${statement} // Spare room keeps the next block off its last cache line.`;
  const initialisers = closest(use, /^field_initializer_list$/);
  const around = initialisers ?? vector.node;
  const body = initialisers?.parent?.childForFieldName('body');
  const isDeclaredHere =
    use.startIndex >= vector.node.startIndex &&
    use.endIndex <= vector.node.endIndex &&
    file === vector.file &&
    vector.node.parent?.type === 'compound_statement';
  const isSeenByField = variablesIn(vector.file).some(
    (each) =>
      body && each.node.parent?.id === vector.node.parent?.id && initialiserOf(each)?.text.includes(name),
  );
  if (
    isSeenByField ||
    around.text.split(new RegExp(wordPattern(name))).length !== 2 ||
    !(body || isDeclaredHere)
  )
    return undefined;
  const indent = file.indentAt(body?.parent?.startIndex ?? 0);
  return {
    target: { ...vector, key: name },
    title: `giving the blocks of \`${name}\` a spare cache line`,
    edits: [
      body
        ? file.insert(body.startIndex + 1, `\n${indent}${file.indent}${line}\n${indent}`)
        : file.insertLineAfter(vector.node, line),
    ],
    review: null,
  };
}
