import type { Node } from 'web-tree-sitter';
import { bindingOf, expressionOf, namesakesOf, usesOf } from '../../source/bindings.ts';
import type { Concern } from '../../source/concerns.ts';
import { concernAt } from '../../source/concerns.ts';
import { Confinement } from '../../source/confinement.ts';
import { indexOf, isBlindToStride, isDivisorOfOwnSize, isSharingClause } from '../../source/elements.ts';
import { outermost, receiversOf } from '../../source/flow.ts';
import { isInPublicFolder } from '../../source/includes.ts';
import { crowding } from '../../source/lengths.ts';
import { isPlainType, listingOfFields } from '../../source/listings.ts';
import type { Project } from '../../source/project.ts';
import type { RecordType } from '../../source/records.ts';
import { recordsIn, titleOfDeclared } from '../../source/records.ts';
import { layersOf } from '../../source/syntax.ts';
import { concernsOf } from '../../source/usage.ts';
import type { Variable } from '../../source/variables.ts';
import { initialiserOf } from '../../source/variables.ts';
import { alignRecord, LINE_BYTES } from '../layout.ts';
import type { Outcome } from '../rewrite.ts';
import { vetted } from '../rewrite.ts';
import { spreadSlots } from '../slots.ts';
import type { Sighted } from './declared.ts';
import { isAtom, recordAt, variableAt, vectorAt } from './declared.ts';
import { strideBlock } from './strides.ts';
import { hasNoEffects } from './updates.ts';

/** Takes the first way that needs no review: by the element's type, by the array's declaration, or by its indices. */
export function giveSlotsLines({ project, subject }: Sighted<'slots'>): Outcome {
  const { array, allocation, element } = subject;
  const record = element?.declaration && recordAt(project, element.declaration);
  const declared = array ? variableAt(project, array) : allocation && vectorAt(project, allocation)?.vector;
  const ways = [
    () => (typeof record === 'object' ? alignRecord(project, record) : record),
    () =>
      typeof declared === 'object'
        ? (padRows(project, declared) ?? spreadSlots(project, declared))
        : declared,
    () =>
      allocation && element && !runsCode(project, record)
        ? strideBlock(project, allocation, element.size)
        : undefined,
  ];
  const outcomes: Outcome[] = [];
  for (const way of ways) {
    const outcome = way();
    if (typeof outcome === 'object' && !outcome.review) return outcome;
    if (outcome) outcomes.push(outcome);
  }
  return (
    outcomes.find((each) => typeof each !== 'string') ??
    outcomes[0] ??
    'the trace could not tell what type its slots have'
  );
}

/** Whether making or destroying an element may have effects, which spare elements would have too. */
function runsCode(project: Project, record: RecordType | string | undefined): boolean {
  if (typeof record !== 'object' || project.languageOf(record.file) === 'c') return false;
  return (
    record.bases !== '' ||
    new RegExp(String.raw`\b${titleOfDeclared(record)}\s*\(`).test(record.body.text) ||
    record.fields.some(({ node, type, isValue }) => !hasNoEffects(node) || (isValue && !isPlainType(type)))
  );
}

/** Lengthens the rows of an array of two dimensions, of which each thread has one. Undefined for any other array. */
function padRows(project: Project, array: Variable): Outcome | undefined {
  const { file, node, declarator, type } = array;
  const [row, column, deeper] = layersOf(declarator).filter((layer) => layer.type === 'array_declarator');
  const [length, binding] = [row?.childForFieldName('size'), bindingOf(file, node, declarator)];
  if (!column || deeper || !length || !binding || !array.isValue) return undefined;
  const name = titleOfDeclared(array);
  if (!/^[{\s]*0?[\s}]*$/.test(initialiserOf(array)?.text ?? ''))
    return `${name} has an initialiser for each element`;
  if (namesakesOf(project, binding).length > 1) return `${name} is declared more than once`;
  const { sites, hidden } = usesOf(project, binding);
  const confinement = new Confinement(project, type);
  const concerns: Concern[] = [
    ...crowding(project, binding),
    ...(isInPublicFolder(file) ? [concernAt('unknown', 'is in a public header', file, node.startIndex)] : []),
    ...hidden
      .filter((each) => !isSharingClause(each))
      .map((each) => concernAt('unknown', 'is used in a macro', each.file, each.offset)),
  ];
  for (const use of sites) {
    const whole = { file: use.file, node: outermost(expressionOf(use.node)) };
    const ofRow = indexOf(whole.node) && { file: use.file, node: outermost(whole.node.parent as Node) };
    if (ofRow && indexOf(ofRow.node)) confinement.object({ file: use.file, node: ofRow.node.parent as Node });
    // A pointer into a row may not leave it. One into the first is often used for the whole array all the same.
    else if (
      ofRow
        ? !isDivisorOfOwnSize(ofRow.node, whole.node) &&
          (!isPointedInto(project, ofRow) || indexOf(whole.node)?.text === '0')
        : !isBlindToStride(project, whole)
    )
      concerns.push(
        concernAt(
          'breaks',
          'is used in a way that depends on the length of its rows',
          use.file,
          use.node.startIndex,
        ),
      );
  }
  const owner = recordsIn(file).find(({ body }) => body.id === node.parent?.id);
  const listing = owner && listingOfFields(project, owner);
  if (listing)
    concerns.push(concernAt('unknown', 'may be filled from a list', listing.file, listing.node.startIndex));
  const text = isAtom(project, length) ? file.textOf(length) : `(${file.textOf(length)})`;
  return vetted(
    {
      target: { ...array, key: name },
      title: `adding a cache line to each row of \`${name}\``,
      edits: [file.replace(length.startIndex, length.endIndex, `${text} + ${LINE_BYTES} / sizeof(${type})`)],
    },
    [
      ...[...concerns, ...confinement.concerns].map(({ effect, text }) => ({
        effect,
        text: `${name} ${text}`,
      })),
      ...(owner ? concernsOf(project, owner) : []),
    ],
  );
}

function isPointedInto(project: Project, row: Parameters<typeof receiversOf>[1]): boolean {
  const receivers = receiversOf(project, row);
  return (
    receivers?.every(
      ({ pointers, dimensions, isReference }) => pointers + dimensions === 1 && !isReference,
    ) ?? false
  );
}
