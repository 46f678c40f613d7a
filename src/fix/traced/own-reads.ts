import type { Node } from 'web-tree-sitter';
import { closest, isWithin, localOf } from '../../source/bindings.ts';
import { callAt } from '../../source/flow.ts';
import { wordPattern } from '../../source/names.ts';
import type { Project } from '../../source/project.ts';
import { functionsIn, LOOP_TYPES, lastNameOf } from '../../source/syntax.ts';
import type { Use } from './atomic-uses.ts';
import { isBareRead } from './atomic-uses.ts';
import type { Update } from './updates.ts';

// An atomic's only writer knows its value. Yet each time that it loads it, a reader may have taken the line away, which
// can halve the speed of a queue. So the writer loads it once, at the start of the block that updates it.

export interface OwnReads {
  block: Node;
  /** The local that holds the value. */
  name: string;
  /** The loads that it replaces. Each is followed by the update, so only the writer makes it. */
  reads: Node[];
}

const SYNCHRONISES = /lock|guard|wait|barrier|join|\b(co_\w+|goto|case)\b|#/i;

function readOf(project: Project, use: Use): Node | undefined {
  const { file, node, operation } = use;
  if (!operation) return isBareRead(project, use) ? node : undefined;
  return /^(_*atomic_)?load/.test(callAt({ file, node: operation })?.name ?? '') ? operation : undefined;
}

/** The names of the functions that may write it, directly or through others. */
function writersOf(project: Project, uses: readonly Use[]): Set<string> {
  const names = new Set(
    uses
      .filter((use) => !readOf(project, use))
      .flatMap(
        ({ file, node }) =>
          functionsIn(file)
            .findLast(({ body }) => isWithin(node, body))
            ?.name.at(-1) ?? [],
      ),
  );
  for (const name of names)
    for (const caller of project.mentioning(name).flatMap(functionsIn))
      if (new RegExp(wordPattern(name)).test(caller.body.text)) names.add(caller.name.at(-1) ?? '');
  return names;
}

/** Whether the object can be named at the block's start: it has a bare name, or the block starts by going through its pointer. */
function isReadyIn({ file, object }: Update, block: Node): boolean {
  const [, root = '', member] = /^&?(\w+)(->\w+)?$/.exec(object.text) ?? [];
  const local = root && localOf({ file, node: object.descendantsOfType('identifier')[0] ?? object });
  if (!root || (local && isWithin(local.node, block))) return false;
  const isUsedFirst = new RegExp(String.raw`^\{\s*(if\s*\()?[^;{}&|?]*?${wordPattern(root)}->`).test(
    block.text,
  );
  return (
    !member || root === 'this' || (isUsedFirst && !new RegExp(`${wordPattern(root)}(?!->)`).test(block.text))
  );
}

export function ownReadsBefore(project: Project, update: Update, uses: readonly Use[]): OwnReads | undefined {
  const { file, node, object } = update;
  const block = node.parent?.parent as Node;
  const isBody =
    block.type === 'compound_statement' &&
    [...LOOP_TYPES, 'function_definition'].includes(block.parent?.type ?? '');
  if (!isBody || !isReadyIn(update, block)) return undefined;
  const before = file.code.slice(block.startIndex, node.startIndex);
  const earlier = uses.filter(
    (use) => use.file === file && isWithin(use.node, block) && use.node.endIndex <= node.startIndex,
  );
  const writers = writersOf(project, uses);
  if (
    SYNCHRONISES.test(before) ||
    earlier.some((use) => !readOf(project, use)) ||
    before.match(/\w+/g)?.some((word) => writers.has(word))
  )
    return undefined;
  const lastExit =
    block.startIndex + (/^[\s\S]*\b(return|continue|break|throw)\b[^;]*;/.exec(before)?.[0].length ?? 0);
  const reads = earlier
    .filter((use) => use.node.startIndex >= lastExit && use.node.text === object.text.replace(/^&/, ''))
    .flatMap((use) => readOf(project, use) ?? [])
    .filter(
      (read) =>
        !isWithin(
          closest(read, /^(lambda_expression|(for|while|do)_statement|for_range_loop)$/) ?? file.root,
          block,
        ),
    );
  const stem = (lastNameOf(object) ?? '').replace(/^_+|_+$/g, '');
  const name = [stem, `${stem}_now`].find(
    (each) => !new RegExp(wordPattern(each)).test(file.code) && /^[a-z]/i.test(each),
  );
  return name && reads.length > 0 ? { block, name, reads } : undefined;
}
