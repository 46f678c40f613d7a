import type { Node } from 'web-tree-sitter';
import { unique } from '../../base/collections.ts';
import type { Site } from '../../source/bindings.ts';
import type { Edit } from '../../source/file.ts';
import { isPlainType, listingOfFields } from '../../source/listings.ts';
import type { Project } from '../../source/project.ts';
import type { RecordType } from '../../source/records.ts';
import { isUnion, titleOfDeclared } from '../../source/records.ts';
import { functionsIn } from '../../source/syntax.ts';
import { concernsOf, unalignedOrigin } from '../../source/usage.ts';
import type { Variable } from '../../source/variables.ts';
import { alignment, padding } from '../layout.ts';
import type { Outcome } from '../rewrite.ts';
import { vetted } from '../rewrite.ts';

// Moves fields, which is safe only where nothing goes by their order: no list of values, and no initialiser or
// destructor with effects.

/** Puts the fields of each group side by side, on a line of their own. A field with no group follows the one before it. */
export function regroupFields(
  project: Project,
  record: RecordType,
  groups: ReadonlyMap<Variable, string>,
): Outcome {
  const { file, fields } = record;
  const placed = [...groups.keys()];
  const span = fields.slice(
    fields.indexOf(placed[0] as Variable),
    fields.indexOf(placed.at(-1) as Variable) + 1,
  );
  const lists = initialiserListsOf(project, record);
  const initialisers = [
    ...span.flatMap(({ node }) => node.childForFieldName('default_value') ?? []),
    ...lists.flatMap(({ node }) => node.namedChildren.flatMap((each) => each.lastNamedChild ?? [])),
  ];
  const pieces = span.map(pieceOf);
  const isMovable = (field: Variable, index: number): boolean =>
    field.declarators.length === 1 &&
    (!field.isValue || (isPlainType(field.type) && !field.type.includes('jthread'))) &&
    !/:(?!:)|\[\s*[01]?\s*\]|[aA]lign/.test(field.node.text.replaceAll('::', '')) &&
    (index === 0 || file.text.slice(pieces[index - 1]?.end, pieces[index]?.start).trim() === '') &&
    (pieces.every(({ isAlone }) => isAlone) || !pieces[index]?.text.includes('//'));
  if (
    isUnion(record) ||
    !span.every(isMovable) ||
    initialisers.some((node) => dependsOnOrder(node, record)) ||
    listingOfFields(project, record)
  )
    return 'something depends on the order of its fields';

  const groupOf = (index: number): string => groups.get(span[index] as Variable) ?? groupOf(index - 1);
  const names = unique(groups.values());
  const order = [...span.keys()].sort((a, b) => names.indexOf(groupOf(a)) - names.indexOf(groupOf(b)));
  const { specifier, includes } = alignment(project, file);
  const mayAlign = unalignedOrigin(project, record) === undefined;
  const moves = order.map((from, to) => {
    const [{ text, lead }, { start, end }, field] = [pieces[from], pieces[to], span[from]] as [
      Piece,
      Piece,
      Variable,
    ];
    const startsLine = to > 0 && groupOf(order[to - 1] ?? 0) !== groupOf(from);
    const gap = `${padding(project, record, `padding_before_${titleOfDeclared(field)}`)}\n${file.indentAt(start)}`;
    const separated = mayAlign ? `${text.slice(0, lead)}${specifier} ${text.slice(lead)}` : gap + text;
    return file.replace(start, end, startsLine ? separated : text);
  });
  const moved = order.map((index) => titleOfDeclared(span[index] as Variable));
  return vetted(
    {
      target: record,
      title: `grouping the fields of \`${titleOfDeclared(record)}\` by the thread that writes them`,
      edits: [...(mayAlign ? includes : []), ...moves, ...lists.flatMap((each) => inNewOrder(each, moved))],
    },
    concernsOf(project, record),
  );
}

/** A field with its comments. `lead` is where the declaration starts in `text`. */
interface Piece {
  start: number;
  end: number;
  text: string;
  lead: number;
  /** No other code is on its lines. */
  isAlone: boolean;
}

function pieceOf({ file, node }: Variable): Piece {
  const [own, lineEnd] = [file.startOf(node), file.lineEnd(node.endIndex)];
  const isAlone =
    (file.code.slice(file.lineStart(own), own) + file.code.slice(node.endIndex, lineEnd)).trim() === '';
  const above = file.insertLineBefore(node, '').start;
  const [start, end] = isAlone
    ? [above + file.text.slice(above).search(/\S/), lineEnd]
    : [own, node.endIndex];
  return { start, end, text: file.text.slice(start, end), lead: own - start, isAlone };
}

function initialiserListsOf(project: Project, record: RecordType): Site[] {
  const name = titleOfDeclared(record);
  return project
    .mentioning(name)
    .flatMap(functionsIn)
    .filter((each) => each.name.slice(-2).join() === [name, name].join())
    .flatMap(({ file, node }) =>
      node.namedChildren
        .filter(({ type }) => type === 'field_initializer_list')
        .map((list) => ({ file, node: list })),
    );
}

function dependsOnOrder(initialiser: Node, { fields }: RecordType): boolean {
  return (
    initialiser.descendantsOfType([
      'call_expression',
      'update_expression',
      'assignment_expression',
      'new_expression',
      'this',
    ]).length > 0 ||
    initialiser
      .descendantsOfType('identifier')
      .some(({ text }) => fields.some((field) => titleOfDeclared(field) === text))
  );
}

/** Compilers warn of a constructor that lists fields out of their order. */
function inNewOrder({ file, node }: Site, order: readonly string[]): Edit[] {
  const rankOf = (initialiser: Node): number => order.indexOf(initialiser.firstNamedChild?.text ?? '');
  const before = node.namedChildren.filter((each) => rankOf(each) >= 0);
  const after = before.toSorted((a, b) => rankOf(a) - rankOf(b));
  return before.map(({ startIndex, endIndex }, index) =>
    file.replace(startIndex, endIndex, file.textOf(after[index] as Node)),
  );
}
