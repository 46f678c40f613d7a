import type { Node } from 'web-tree-sitter';
import type { Allocation } from '../../finding/traffic.ts';
import type { Binding, Site } from '../../source/bindings.ts';
import { bindingOf, closest, filesSeeing, isScoped, mentionsAmong } from '../../source/bindings.ts';
import { concernAt, placeOf } from '../../source/concerns.ts';
import type { Edit } from '../../source/file.ts';
import { callAt } from '../../source/flow.ts';
import { Indexing, lengthOfNew } from '../../source/indexing.ts';
import type { Project } from '../../source/project.ts';
import { lineOf } from '../../source/syntax.ts';
import type { Change } from '../fix.ts';
import { LINE_BYTES } from '../layout.ts';
import type { Outcome } from '../rewrite.ts';
import { vetted } from '../rewrite.ts';
import { isAtom, nodesAt, vectorAt } from './declared.ts';

/** Which argument of each allocator grows with the number of elements. */
const LENGTHS: Partial<Record<string, number>> = {
  malloc: 0,
  calloc: 0,
  aligned_alloc: 1,
  memalign: 1,
  posix_memalign: 2,
  make_unique: 0,
};

function lengthOf(site: Site): Node | undefined {
  if (site.node.type === 'new_expression') return lengthOfNew(site.node);
  const call = callAt(site);
  if (!call || !Object.hasOwn(LENGTHS, call.name)) return undefined;
  return call.name === 'make_unique' && !call.callee.text.includes('[]')
    ? undefined
    : call.args[LENGTHS[call.name] ?? 0];
}

/**
 * Makes an array on the heap so many times longer, and multiplies each index by as much. No type changes, so the
 * pointer may be passed about, and the block needs no alignment.
 */
export function strideBlock(project: Project, allocation: Allocation, elementSize: number): Outcome {
  const indexing = new Indexing(project);
  const [made, other] = nodesAt(project, allocation, ['call_expression', 'new_expression']).filter(
    (site) => lengthOf(site) && !site.node.childForFieldName('placement'),
  );
  const vector = vectorAt(project, allocation)?.vector;
  const binding = vector && bindingOf(vector.file, vector.node, vector.declarator);
  const start = made && !other ? made : binding;
  const call = made && !other ? callAt(made) : undefined;
  if (call?.name === 'posix_memalign') indexing.fromAddress(call, lengthOf(call) as Node);
  else if (made && !other) indexing.fromAllocation(made, lengthOf(made) as Node);
  else if (binding) indexing.fromVector(binding);
  if (!start)
    return `hazlab cannot tell which allocation at ${allocation.file}:${allocation.line} makes the array`;
  indexing.finish();

  const stride = Math.ceil(LINE_BYTES / elementSize) + Number(LINE_BYTES % elementSize !== 0);
  const scale = ({ file, node }: Site): Edit[] => {
    if (node.text === '0') return [];
    return isAtom(project, node, '*')
      ? [file.insert(node.endIndex, ` * ${stride}`)]
      : [file.insert(node.startIndex, '('), file.insert(node.endIndex, `) * ${stride}`)];
  };
  const name = indexing.name ?? 'the array';
  const statement = closest(start.node, /^(expression_statement|(field_)?declaration)$/);
  const remark = `/* One element in ${stride} of ${name} is used, so that each has a cache line to itself. */`;
  const hasOwnLine = /^(compound_statement|translation_unit|(field_)?declaration_list)$/.test(
    statement?.parent?.type ?? '',
  );
  const holders = [...indexing.holders.values()];
  const functionOf = ({ node }: Site): number | undefined => closest(node, /^function_definition$/)?.id;
  const beyond = holders.find((each) => !isScoped(each) || functionOf(each) !== functionOf(start));
  const concerns = [
    ...(beyond
      ? [
          concernAt(
            'unknown',
            'gets a new stride, which a use that hazlab missed would not follow, and is used beyond one function',
            beyond.file,
            beyond.node.startIndex,
          ),
        ]
      : []),
    ...indexing.concerns,
  ];
  const changeTo = (holder: Binding): Change => ({
    ...{
      kind: 'variable',
      name: holder.name,
      title: holder.name,
      words: isScoped(holder) ? [] : [holder.name],
    },
    ...{ file: holder.file.path, line: lineOf(holder.node) },
    known: mentionsAmong(filesSeeing(project, holder), holder.name).sites.map(({ file, node }) =>
      placeOf(file, node.startIndex),
    ),
  });
  return vetted(
    {
      target: { file: start.file, node: start.node },
      title: `giving each slot of \`${name}\` a cache line`,
      changes: holders.map(changeTo),
      edits: [
        ...(statement && hasOwnLine ? [start.file.insertLineBefore(statement, remark)] : []),
        ...indexing.scaled.flatMap(scale),
        ...indexing.sizes.map(({ file, node }) =>
          file.replace(node.startIndex, node.endIndex, `(${file.textOf(node)} / ${stride})`),
        ),
      ],
    },
    concerns.map(({ effect, text }) => ({ effect, text: `${name} ${text}` })),
  );
}
