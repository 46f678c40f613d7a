import type { Node } from 'web-tree-sitter';
import type { Binding, Mentions, Site } from '../bindings.ts';
import {
  bindingOf,
  bindingsIn,
  closest,
  declaredAt,
  filesSeeing,
  isWithin,
  localOf,
  mentionsAmong,
  mentionsIn,
} from '../bindings.ts';
import { concernAt } from '../concerns.ts';
import type { SourceFile } from '../file.ts';
import { callAt, functionAround, sourcesOf } from '../flow.ts';
import { crowding } from '../lengths.ts';
import { recordsIn } from '../records.ts';
import { layersOf, RECORD_TYPES } from '../syntax.ts';
import { hasSpecifier } from '../variables.ts';
import type { Audit } from './audit.ts';
import { madeAtomic } from './calls.ts';
import { traceOrigin } from './origins.ts';
import { ALLOCATOR, followSize } from './sizes.ts';
import { instantiated } from './templates.ts';
import { followBinding, followValue } from './values.ts';

/** How a type that is built from ours stands to it. */
export interface Shape {
  depth: number;
  /** An object of it has ours inside, and does not only point to it. */
  holds: boolean;
}

export const ITSELF: Shape = { depth: 0, holds: true };

const ALIAS_IN_EVERY_CLASS = /^(\w+_)?type$|iterator$|^(const_)?(pointer|reference)$|^[A-Z]$/;

export function followName(audit: Audit, name: string, { sites, hidden }: Mentions, shape: Shape): undefined {
  audit.names.add(name);
  for (const { file, offset } of hidden)
    for (const effect of ['unknown', 'unaligned'] as const)
      audit.concerns.push(concernAt(effect, 'is named in a macro or under #if', file, offset));
  for (const site of sites)
    audit.once('type', site, () => {
      const { file, node } = site;
      const isValue =
        node.type === 'identifier' &&
        node.parent?.type !== 'call_expression' &&
        (declaredAt(site) ?? localOf(site) ?? bindingsIn(file, name).find(({ parameters }) => !parameters));
      if (!isValue && !/^(field|namespace|statement)_identifier$/.test(node.type))
        followType(audit, site, shape);
    });
}

export function mentionsWithin({ file, node: scope }: Site, name: string): Mentions {
  const { sites, hidden } = mentionsIn(file, name);
  return {
    sites: sites.filter(({ node }) => isWithin(node, scope)),
    hidden: hidden.filter(({ offset }) => scope.startIndex <= offset && offset < scope.endIndex),
  };
}

function shapeThrough(declarator: Node | null, { depth, holds }: Shape): Shape {
  const types = declarator ? layersOf(declarator).map(({ type }) => type) : [];
  return {
    depth: depth + types.filter((type) => /(pointer|array)_declarator$/.test(type)).length,
    holds: holds && !types.some((type) => /(pointer|reference)_declarator$/.test(type)),
  };
}

/** Sorts one mention of the type. Any form that is not listed here is a concern. */
export function followType(audit: Audit, site: Site, shape: Shape): undefined {
  const { file, node } = site;
  const parent = node.parent as Node;
  const above = { file, node: parent };
  if (RECORD_TYPES.includes(parent.type))
    return parent.childForFieldName('body') ? undefined : followType(audit, above, shape);
  if (
    parent.type.endsWith('declaration') &&
    !isWithin(node, parent.childForFieldName('type')) &&
    !/^(template|optional_type_parameter)_/.test(parent.type)
  )
    return;
  switch (parent.type) {
    case 'qualified_identifier':
      return isWithin(node, parent.childForFieldName('scope'))
        ? memberType(audit, above, shape)
        : followType(audit, above, shape);
    case 'template_type':
    case 'template_function':
    case 'dependent_type':
    case 'parenthesized_expression':
      return followType(audit, above, shape);
    case 'type_descriptor':
      return followType(audit, above, shapeThrough(parent.childForFieldName('declarator'), shape));
    case 'declaration':
    case 'field_declaration':
    case 'parameter_declaration':
    case 'optional_parameter_declaration':
    case 'variadic_parameter_declaration':
    case 'function_definition':
    case 'for_range_loop':
      return declare(audit, above, shape);
    case 'type_definition':
      if (isWithin(node, parent.childForFieldName('type')))
        for (const each of parent.childrenForFieldName('declarator'))
          alias(audit, above, layersOf(each).at(-1) as Node, shapeThrough(each, shape));
      return;
    case 'alias_declaration':
      return alias(audit, above, parent.childForFieldName('name') as Node, shape);
    case 'base_class_clause':
      return shape.holds ? heldBy(audit, file, parent.parent?.childForFieldName('body')) : undefined;
    case 'sizeof_expression':
      return shape.holds ? followSize(audit, above) : undefined;
    case 'offsetof_expression':
      return audit.raise('unknown', 'has the offset of a field taken', site);
    case 'cast_expression':
      return castTo(audit, above, parent.childForFieldName('value'), shape, false);
    case 'new_expression':
      return made(audit, above, shape);
    case 'compound_literal_expression':
    case 'call_expression':
      audit.isDeclaredByValue = true;
      return followValue(audit, above, shape.depth);
    case 'template_argument_list':
      return instantiated(audit, site, shape);
    case 'optional_type_parameter_declaration': {
      const [name, template] = [parent.childForFieldName('name'), closest(parent, /^template_declaration$/)];
      if (name && template && name.id !== node.id)
        audit.parameters.push({ file, node: template, name: name.text, shape });
      return;
    }
    case 'trailing_return_type': {
      const owner = functionAround(audit.project, above);
      audit.isDeclaredByValue ||= shape.holds;
      return owner && followBinding(audit, owner, shape.depth);
    }
    // Forward declarations, constructors and the like.
    case 'translation_unit':
    case 'declaration_list':
    case 'compound_statement':
    case 'template_declaration':
    case 'type_parameter_declaration':
    case 'function_declarator':
    case 'pointer_declarator':
    case 'destructor_name':
    case 'field_initializer':
    case 'operator_cast':
      return;
    default:
      audit.distrust('is used in a way that hazlab cannot follow', site);
  }
}

/** A container's names for its elements, as in `std::vector<S>::iterator`. */
function memberType(audit: Audit, site: Site, { depth }: Shape): undefined {
  const name = site.node.childForFieldName('name')?.text ?? '';
  if (depth === 0) return;
  if (/^((value|element|mapped)_type|(const_)?reference)$/.test(name))
    followType(audit, site, { depth: depth - 1, holds: depth === 1 && name.endsWith('type') });
  else if (/(iterator|pointer)$/.test(name)) followType(audit, site, { depth, holds: false });
}

function alias(audit: Audit, { file, node }: Site, { text: name }: Node, shape: Shape): undefined {
  if (audit.names.has(name) || !/^\w+$/.test(name)) return;
  const { project } = audit;
  const scope = closest(node, /^(compound_statement|field_declaration_list)$/);
  const isPrivate = scope && (scope.type === 'compound_statement' || ALIAS_IN_EVERY_CLASS.test(name));
  const seeing = project.mentioning(name).filter((each) => project.includes.of(each).has(file));
  followName(
    audit,
    name,
    isPrivate ? mentionsWithin({ file, node: scope }, name) : mentionsAmong(seeing, name),
    shape,
  );
}

function heldBy(audit: Audit, file: SourceFile, body: Node | null | undefined): undefined {
  audit.isDeclaredByValue = true;
  for (const record of recordsIn(file)) if (record.body.id === body?.id) audit.holders.add(record);
}

function declare(audit: Audit, { file, node }: Site, outer: Shape): undefined {
  const declarators = node.childrenForFieldName('declarator');
  const isUnnamedMember =
    node.type === 'field_declaration' &&
    declarators.length === 0 &&
    !node.childForFieldName('type')?.childForFieldName('name');
  if (isUnnamedMember) heldBy(audit, file, node.parent);
  for (const declarator of declarators) {
    const binding = bindingOf(file, node, declarator);
    const { depth, holds } = shapeThrough(declarator, outer);
    if (/\boperator\s*(\[\]|\*\s*\(\s*\))/.test(declarator.text))
      givenByOperator(audit, { file, node }, depth);
    if (!binding) continue;
    audit.isDeclaredByValue ||= holds;
    if (holds && !binding.parameters) stored(audit, binding);
    if (!holds && binding.scope.parent?.type === 'union_specifier')
      audit.distrust('is pointed to by a member of a union', binding);
    followBinding(audit, binding, depth);
    // C turns a void* into any pointer without a cast.
    if (!holds && audit.project.languageOf(file) !== 'c++')
      for (const source of sourcesOf(audit.project, binding) ?? [])
        if (binding.pointers < 2 || !isAllocation(source)) trace(audit, source, true);
  }
}

/** A class whose `[]` or `*` gives the type is followed as a container of it. */
function givenByOperator(audit: Audit, { file, node }: Site, depth: number): undefined {
  const owner = node.parent?.type === 'field_declaration_list' ? node.parent.parent : null;
  const name = owner?.childForFieldName('name');
  if (owner && name) alias(audit, { file, node: owner }, name, { depth: depth + 1, holds: false });
}

function stored(audit: Audit, binding: Binding): undefined {
  const { file, declaration, kind, name, scope } = binding;
  if (kind === 'member' && !hasSpecifier(declaration, /^static$/)) heldBy(audit, file, scope);
  if (hasSpecifier(declaration, /^_Atomic$/)) madeAtomic(audit, binding);
  audit.concerns.push(...crowding(audit.project, binding));
  if (isInCoroutine(binding)) audit.raise('unaligned', "lives in a coroutine's frame", binding);
  if (/\bsection\b/.test(file.code.slice(file.startOf(declaration), declaration.endIndex)))
    audit.distrust('is placed in a section of its own', binding);
  if (kind !== 'global') return;
  for (const other of filesSeeing(audit.project, binding).flatMap((each) => bindingsIn(each, name)))
    if (hasSpecifier(other.declaration, /^extern$/) && other.type !== binding.type)
      audit.atEnd(
        () => audit.isNamedIn(other.type) || audit.distrust(`is declared again as ${other.type}`, other),
      );
}

export function isInCoroutine({ kind, declaration }: Binding): boolean {
  const around =
    kind !== 'member' &&
    kind !== 'global' &&
    closest(declaration, /^(function_definition|lambda_expression)$/);
  return !!around && /\bco_(await|yield|return)\b/.test(around.text);
}

/** A new table of pointers holds no object, and points to none yet. */
function isAllocation(site: Site): boolean {
  return ALLOCATOR.test(callAt(site)?.name ?? '');
}

export function trace(audit: Audit, site: Site, isChecked: boolean): undefined {
  const onRaw = (binding: Binding, uses?: readonly Site[]): undefined => {
    if (!uses) followBinding(audit, binding, 'raw');
    for (const use of uses ?? []) followValue(audit, use, 'raw');
  };
  traceOrigin(audit, site, { isChecked, onRaw });
}

export function castTo(
  audit: Audit,
  cast: Site,
  operand: Node | null | undefined,
  shape: Shape,
  isChecked: boolean,
): undefined {
  followValue(audit, cast, shape.depth);
  const isTable =
    operand &&
    /\*\s*\*/.test(cast.node.text.replace(operand.text, '')) &&
    isAllocation({ ...cast, node: operand });
  if (operand && !shape.holds && !isTable) trace(audit, { file: cast.file, node: operand }, isChecked);
}

export function onHeap(audit: Audit, site: Site): undefined {
  if (!audit.project.hasAlignedNew)
    audit.raise('unaligned', 'comes from `new`, which may not honour an alignment before C++17,', site);
}

function made(audit: Audit, site: Site, { depth, holds }: Shape): undefined {
  const place = site.node.childForFieldName('placement')?.firstNamedChild;
  audit.isDeclaredByValue = true;
  followValue(audit, site, depth + 1);
  if (!holds || /^new[^([{]*\*/.test(site.node.text)) return;
  if (!place || place.text.endsWith('nothrow')) return onHeap(audit, site);
  audit.raise('unaligned', 'comes from a placement new', site);
  trace(audit, { file: site.file, node: place }, false);
}
