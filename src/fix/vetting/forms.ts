import type { Node } from 'web-tree-sitter';
import { TAG } from '../../dwarf/constants.ts';
import { partsOf, resolved, sizeOf } from '../../dwarf/types.ts';
import type { Site } from '../../source/bindings.ts';
import { closest, expressionOf, mentionsIn } from '../../source/bindings.ts';
import type { Concern } from '../../source/concerns.ts';
import { concernAt } from '../../source/concerns.ts';
import { Confinement } from '../../source/confinement.ts';
import { indexOf } from '../../source/elements.ts';
import { callAround, castAround, operatorOf, outermost } from '../../source/flow.ts';
import { titleOfDeclared } from '../../source/records.ts';
import { declaredName } from '../../source/syntax.ts';
import {
  isDefinition as definesVariable,
  hasSpecifier,
  isGlobal,
  variablesIn,
} from '../../source/variables.ts';
import { isPlaced } from '../globals.ts';
import { foreignCallsIn, isRebuilt } from './calls.ts';
import type { Inquiry } from './inquiry.ts';
import { targetOf } from './layouts.ts';
import { checkNew, checkOrigin, checkResult, conversionsIn } from './origins.ts';
import { checkPointer, checkTable } from './pointers.ts';
import { checkSize, isSize } from './sizes.ts';

// Code that goes by a type's name and its fields' names follows any change of layout. So only the ways round the type
// system are looked at: a size, an offset, a pointer that changes its type, a field's address, and a call to code that
// is not compiled again. The compiler says which of them involve the type. Each must be of a form that is listed here.

/** Everything in a unit that stands against a new layout of one type. */
export function concernsOfForms(inquiry: Inquiry): Concern[] {
  const { view, layouts } = inquiry;
  for (const node of view.file.root.descendantsOfType(['sizeof_expression', 'alignof_expression']))
    if (isSize(inquiry, node)) checkSize(inquiry, node);
  for (const node of view.answered) {
    const types = view.typesOf(node);
    const isCall = node.type === 'call_expression';
    if (isCall && types.some((type) => layouts.holds(type) || layouts.leadsTo(type)))
      checkResult(inquiry, node);
    if (node.type === 'new_expression' && types.some(layouts.leadsTo)) checkNew(inquiry, node);
    if (types.some(layouts.holds)) checkObject(inquiry, node);
    if (types.some(layouts.leadsTo)) checkPointer(inquiry, node);
    else if (types.some((type) => layouts.leadsTo(targetOf(type)))) checkTable(inquiry, node);
  }
  for (const call of foreignCallsIn(inquiry))
    if (call.args.some((each) => view.typesOf(each).some((type) => layouts.reaches(type))))
      inquiry.distrust(`is within reach of ${call.name}, which is not compiled with it,`, call.node);
  for (const node of conversionsIn(view))
    if (!view.typesOf(node).some(layouts.leadsTo)) checkOrigin(inquiry, node);
  for (const field of layouts.record.fields)
    for (const use of view.usesOf(field)) checkField(inquiry, use, field.name.at(-1));
  checkByName(inquiry);
  return inquiry.concerns;
}

/** An object that is passed whole, perhaps by reference. */
function checkObject(inquiry: Inquiry, inner: Node): undefined {
  const site = inquiry.at(outermost(inner));
  const [call, cast] = [callAround(site), castAround(site)];
  if (site.node.parent?.type === 'throw_statement') inquiry.raise('unaligned', 'is thrown', inner);
  if (/\bco_(await|yield|return)\b/.test(closest(inner, /^function_definition$/)?.text ?? ''))
    inquiry.raise('unaligned', "may live in a coroutine's frame", inner);
  if (inquiry.view.typesOf(inner).some(inquiry.layouts.leadsTo)) return;
  if (cast) {
    if (
      cast.type !== 'void' &&
      !cast.isChecked &&
      !inquiry.view.typesOf(cast.node).some(inquiry.layouts.holds)
    )
      inquiry.raise('unknown', `is cast to ${cast.type}`, inner);
  } else if (call && site.node.parent?.type !== 'initializer_list' && !isRebuilt(inquiry, call))
    inquiry.raise('unknown', `is passed to ${call.name}, which is not compiled with it,`, inner);
}

/** A field's address may reach that field alone. */
function checkField(inquiry: Inquiry, use: Site, name: string | undefined): undefined {
  const types = inquiry.layouts.changed
    .flatMap(partsOf)
    .filter((part) => part.name === name)
    .map(({ type }) => resolved(type));
  const site = inquiry.at(expressionOf(use.node));
  // A pointer to a member allows no arithmetic.
  if (site.node.type === 'qualified_identifier' && operatorOf(site.node.parent as Node) === '&') return;
  // A header before its payload is often found again by a constant.
  if (
    types.some((type) => type?.tag === TAG.array && sizeOf(type) === Infinity) &&
    !indexOf(outermost(site.node))
  )
    inquiry.raise('unknown', 'hands out a pointer to its open-ended array', use.node);
  const isScalar = types.some((type) => type?.tag === TAG.base);
  const confinement = new Confinement(
    inquiry.project,
    isScalar ? inquiry.layouts.record.fields.find((each) => each.name.at(-1) === name)?.type : undefined,
  );
  confinement.object(site);
  // Whoever is lent a struct or a pointer cannot know what lies beside it. A number may be taken for the first of an array.
  for (const { effect, text, isLost, isFar } of confinement.concerns)
    if (isScalar || inquiry.layouts.isSlot || !(isLost || isFar))
      inquiry.concerns.push({ effect: isFar ? 'unknown' : effect, text: `has a field that ${text}` });
}

/** What the compiler gives no type for: an offset, and code that could not be parsed or asked about. */
function checkByName(inquiry: Inquiry): undefined {
  const { view, layouts } = inquiry;
  const aliases = [...layouts.holders, ...view.withTag(TAG.typedef).filter(layouts.holds)];
  const names = new Set([...layouts.record.aliases, ...aliases.map(({ name }) => name.replace(/<.*/, ''))]);
  const isNamedIn = (text: string): boolean => !!text.match(/\w+/g)?.some((word) => names.has(word));
  const fields = new Set(layouts.holders.flatMap(partsOf).map(({ name }) => name));
  for (const { 1: type = '', 2: field = '', index } of view.file.code.matchAll(
    /offsetof\s*\(([^;]*?),\s*(\w+)/g,
  ))
    if (
      isNamedIn(type) ||
      (fields.has(field) && view.named(type.trim().split(/\W+/).at(-1) ?? '').length === 0)
    )
      inquiry.concerns.push(concernAt('unknown', 'has the offset of a field taken', view.file, index));
  for (const { 1: type = '', index } of view.file.code.matchAll(
    /\b_Atomic[\s(]+(?:struct\s+)?(\w+)\b(?!\s*\*)/g,
  ))
    if (names.has(type))
      inquiry.concerns.push(concernAt('unknown', 'is made atomic as a whole', view.file, index));
  for (const variable of variablesIn(view.file).filter(({ type }) => isNamedIn(type))) {
    if (isPlaced(inquiry.project, variable))
      inquiry.distrust('is given its place by the linker', variable.node);
    if (!hasSpecifier(variable.node, /^extern$/)) continue;
    const name = titleOfDeclared(variable);
    const isDefined = inquiry.project
      .mentioning(name)
      .flatMap(variablesIn)
      .some((each) => titleOfDeclared(each) === name && isGlobal(each) && definesVariable(each));
    if (!isDefined && mentionsIn(view.file, name).sites.length > 1)
      inquiry.distrust(`is in ${name}, which is not compiled with it,`, variable.node);
  }
  const rows = new Set(
    layouts.record.fields.flatMap((field) => view.usesOf(field)).map(({ node }) => node.startPosition.row),
  );
  const isRisky = (node: Node): boolean =>
    /^(sizeof|alignof|cast)_expression$/.test(outermost(node).parent?.type ?? '') ||
    node.type === 'cast_expression' ||
    (node.type === 'new_expression' &&
      !/^new\s+[\w:]+\s*\*/.test(view.file.code.slice(node.startIndex, node.endIndex + 2)));
  const mayHaveIt = (node: Node): boolean => {
    const head = closest(node, /^function_definition$/)?.childForFieldName('declarator');
    const instances = view.named((head && declaredName(head).at(-1)) ?? '');
    const parts = instances.flatMap(({ children }) =>
      children.flatMap((child) => [child, ...child.children]),
    );
    return parts.some(({ type }) => layouts.holds(type) || layouts.leadsTo(resolved(type)));
  };
  const unread = [...view.unanswered.filter(isRisky), ...view.file.root.descendantsOfType('ERROR')];
  for (const node of unread)
    if (
      isNamedIn(node.text) ||
      rows.has(node.startPosition.row) ||
      (node.type !== 'ERROR' && mayHaveIt(node))
    )
      inquiry.distrust('may be used in code that hazlab cannot read', node);
}
