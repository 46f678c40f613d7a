import type { Node } from 'web-tree-sitter';
import type { Binding, Site } from '../bindings.ts';
import { bindingsOf, closest, isWithin, mentionsAmong, resolve, usesOf } from '../bindings.ts';
import { concernAt } from '../concerns.ts';
import { Confinement } from '../confinement.ts';
import type { Call } from '../flow.ts';
import {
  BYTES,
  callAround,
  calledUnseen,
  castAround,
  isOnlyTested,
  operatorOf,
  outermost,
  parameterAt,
  receiversOf,
  unwrapped,
  valuesOf,
} from '../flow.ts';
import { macroAt, onlyReachesInto } from '../macros.ts';
import { recordsOfType } from '../records.ts';
import { ancestorsOf, layersOf } from '../syntax.ts';
import type { Audit } from './audit.ts';
import { copiedToHeap, GIVES_NO_OBJECT, isLibraryCall } from './calls.ts';
import { followField } from './fields.ts';
import { followSize } from './sizes.ts';
import { deduced, deducedByOperator, templateOver } from './templates.ts';
import { trace } from './types.ts';

/** How an expression stands to the type. 0 is an object, and each pointer, array or container around it adds one. */
export type Depth = number | 'raw';

const MOST_DEPTH = 4;
const NAMES_TYPE = /(typeof|decltype|alignof)_*\s*\(\s*$/;
const GIVES_ELEMENT = /^(at|(emplace_)?(front|back)|top|value(_or)?)$/;
const CONTAINER_METHOD =
  /^((push|emplace)(_back|_front)?|insert|erase|reset|assign|store|exchange|compare_exchange_\w+|find|count|swap)$/;

/** Follows every use of a variable that holds the type, or every call of a function that returns it. */
export function followBinding(audit: Audit, binding: Binding, depth: Depth): undefined {
  if (Number(depth) > MOST_DEPTH) return;
  audit.once(`binding ${depth}`, binding, () => {
    for (const { file, offset } of usesOf(audit.project, binding).hidden) {
      const macro = macroAt(file, offset);
      const isClause = /#\s*pragma\s+omp(.|\\\r?\n)*$/.test(
        file.code.slice(Math.max(0, offset - 400), offset),
      );
      if (!isClause && !(macro && onlyReachesInto(macro, binding.name)))
        audit.concerns.push(concernAt('unknown', 'is used in a macro or under #if', file, offset));
    }
    const unseen = depth === 'raw' && calledUnseen(audit.project, binding);
    if (unseen) audit.raise('unknown', 'is returned as raw memory through a pointer to a function', unseen);
    for (const site of valuesOf(audit.project, binding)) followValue(audit, site, depth);
  });
}

export function followValue(audit: Audit, { file, node: inner }: Site, depth: Depth): undefined {
  const node = outermost(inner);
  if (Number(depth) > MOST_DEPTH) return;
  if (depth !== 'raw') for (const each of [inner, node]) audit.mark('typed', { file, node: each });
  audit.once(`value ${depth}`, { file, node }, () => step(audit, { file, node }, depth));
}

function step(audit: Audit, site: Site, depth: Depth): undefined {
  const { file, node } = site;
  const parent = node.parent as Node;
  const operator = operatorOf(parent);
  const next = (by: number): undefined =>
    depth === 'raw'
      ? audit.distrust('is handled as bytes', site)
      : followValue(audit, { file, node: parent }, Math.max(0, depth + by));
  if (depth === 0 && mayBeCopiedAway(site)) copiedToHeap(audit, site);
  const naming = NAMES_TYPE.exec(file.code.slice(Math.max(0, node.startIndex - 16), node.startIndex));
  if (naming) return audit.distrust(`is named by ${naming[1]}`, site);
  if (isOnlyTested(node)) return;
  if (operator === '=' && isWithin(node, parent.childForFieldName('left'))) {
    // C turns a void* into any pointer without a cast, in `table[i] = p` too.
    if (depth === 1 && audit.project.languageOf(file) !== 'c++')
      trace(audit, { file, node: parent.childForFieldName('right') as Node }, true);
    return;
  }
  switch (parent.type) {
    case 'field_expression':
      return member(audit, { file, node: parent }, depth === 'raw' ? 0 : depth - Number(operator === '->'));
    case 'subscript_expression':
      return next(-1);
    case 'pointer_expression':
      return depth === 'raw' && operator === '&'
        ? followValue(audit, { file, node: parent }, depth)
        : next(operator === '&' ? 1 : -1);
    case 'update_expression':
    case 'comma_expression':
    case 'parameter_pack_expansion':
      return next(0);
    case 'binary_expression':
      if (depth === 0) deducedByOperator(audit, { file, node: parent }, operator, depth);
      return /^[-+]$/.test(operator) && !isDifference(audit, { file, node: parent }) ? next(0) : undefined;
    case 'sizeof_expression':
      if (depth === 0 || isArray(audit, site)) followSize(audit, { file, node: parent });
      return;
    case 'for_range_loop':
      for (const variable of bindingsOf(file, parent, parent.childForFieldName('declarator') as Node))
        if (depth !== 'raw') followBinding(audit, variable, Math.max(0, depth - 1));
      return;
    // A pointer to a function that returns the type.
    case 'call_expression':
      return Number(depth) > 0 ? next(-1) : undefined;
    case 'throw_statement':
      return depth === 0 ? audit.raise('unaligned', 'is thrown', site) : undefined;
    case 'field_initializer':
    case 'field_designator':
    case 'subscript_argument_list':
      return;
  }
  if (depth === 'raw' && isPlaceOfNew(audit, node)) return;
  if (parent.type.startsWith('gnu_asm')) return audit.raise('unknown', 'is used by assembly', site);
  if (/^[-+]=$/.test(operator) && depth !== 'raw') return;
  if (operator === '=' && depth !== 0) followValue(audit, { file, node: parent }, depth);
  const cast = castAround(site);
  if (cast) return converted(audit, site, cast, depth);
  const call = callAround(site);
  if (call && isLibraryCall(audit, call, site, depth)) return;
  if (call && depth !== 'raw') deduced(audit, call, depth);
  const receivers = receiversOf(audit.project, site);
  if (receivers) for (const receiver of receivers) received(audit, receiver, site, depth);
  else if (depth !== 0 && !isStoredAsItself(audit, site, depth))
    audit.raise('unknown', call ? `is passed by address to ${call.name}` : 'has its address kept', site);
}

/** Into a closure, or into an object from `new`, neither of which need name the type. */
function mayBeCopiedAway({ file, node }: Site): boolean {
  const parent = node.parent as Node;
  const capture = parent.type === 'lambda_capture_initializer' ? parent : node;
  if (parent.type.startsWith('lambda_capture')) return !file.code.endsWith('&', capture.startIndex);
  return (
    parent.parent?.type === 'new_expression' ||
    (node.type === 'identifier' &&
      ancestorsOf(node).some((each) => each.type === 'lambda_expression' && /^\[\s*=/.test(each.text)))
  );
}

function isPlaceOfNew(audit: Audit, node: Node): boolean {
  const made = node.parent?.parent;
  return (
    made?.type === 'new_expression' &&
    isWithin(node, made.childForFieldName('placement')) &&
    audit.isNamedIn(made.childForFieldName('type')?.text ?? '')
  );
}

/** `p - q` is a count, not a pointer. */
function isDifference(audit: Audit, { file, node }: Site): boolean {
  const right = resolve(audit.project, { file, node: node.childForFieldName('right') as Node });
  return operatorOf(node) === '-' && right.some(({ type }) => audit.isNamedIn(type));
}

function isArray({ project }: Audit, { file, node }: Site): boolean {
  return resolve(project, { file, node: unwrapped(node) }).some(
    ({ dimensions, pointers, type }) => pointers === 0 && (dimensions > 0 || /\barray\s*</.test(type)),
  );
}

function member(audit: Audit, site: Site, depth: number): undefined {
  const { file, node } = site;
  const name = node.childForFieldName('field')?.text ?? '';
  if (node.parent?.type === 'call_expression') {
    const call = { file, node: node.parent };
    if (depth <= 0 || GIVES_NO_OBJECT.test(name)) return;
    if (name === 'size_bytes') followSize(audit, call);
    else followValue(audit, call, depth - Number(GIVES_ELEMENT.test(name)));
  } else if (/^(first|second)$/.test(name) && resolve(audit.project, site).length === 0)
    followValue(audit, site, Math.max(0, depth));
  else if (depth <= 0) followField(audit, site);
}

function converted(
  audit: Audit,
  site: Site,
  cast: NonNullable<ReturnType<typeof castAround>>,
  depth: Depth,
): undefined {
  const result = { file: site.file, node: cast.node };
  if (audit.isNamedIn(cast.type) || /^(void|bool)$/.test(cast.type)) return;
  if (/\bvoid\b/.test(cast.type)) {
    if (depth !== 'raw') audit.mark('typed', result);
    return followValue(audit, result, 'raw');
  }
  if (depth !== 'raw' && cast.isChecked && /[*&]/.test(cast.type)) return followValue(audit, result, depth);
  if (depth === 0 ? !cast.type.includes('&') : cast.isChecked && depth !== 'raw') return;
  audit.raise('unknown', BYTES.test(cast.type) ? 'is read as bytes' : `is cast to ${cast.type}`, site);
  if (depth === 'raw' || !cast.type.includes('*')) return;
  if (BYTES.test(cast.type)) return followValue(audit, result, 'raw');
  const confinement = new Confinement(audit.project);
  confinement.pointer(result);
  if (confinement.concerns.some(({ effect }) => effect === 'breaks') || isLookalike(audit, site, cast.type))
    audit.raise('breaks', `is read as ${cast.type}`, site);
}

/** Whether a cast in C is to a struct that neither starts with the type nor is held by it, and so only repeats its fields. */
function isLookalike(audit: Audit, { file }: Site, target: string): boolean {
  const { project } = audit;
  const named = (type: string): ReturnType<typeof recordsOfType> =>
    recordsOfType(project, { file, type: type.replace(/\bconst\b|\*/g, '').trim() });
  const [other] = named(target);
  const own = [...audit.names].flatMap(named);
  const startsWithRecord = [other, ...own].some(
    (each) => each?.bases || named(each?.fields[0]?.type ?? '').length > 0,
  );
  // An empty struct is only a handle.
  return other !== undefined && other.fields.length > 0 && !startsWithRecord;
}

function received(audit: Audit, receiver: Binding, site: Site, depth: Depth): undefined {
  const { type, pointers, file } = receiver;
  if (audit.isNamedIn(type)) return;
  if (type === 'void') return depth === 0 ? undefined : followBinding(audit, receiver, 'raw');
  const isParameter = templateOver(receiver.declaration, type) !== undefined;
  if (isParameter || /\bauto\b/.test(type) || (depth === 'raw' && BYTES.test(type) && pointers > 0))
    followBinding(audit, receiver, depth);
  else if (depth === 'raw' || (depth > 0 && pointers > 0 && audit.project.languageOf(file) === 'c'))
    audit.raise('unknown', `is read as ${type}`, site);
}

/** Whether a call is through a pointer whose parameter has the type. Any function that it points to names the type too. */
function isCalledByPointer(audit: Audit, { file, callee, index }: Call & { index: number }): boolean {
  const { project } = audit;
  const pointers = resolve(project, { file, node: callee });
  const takesType = (declarator: Node): boolean =>
    layersOf(declarator).some((layer) =>
      audit.isNamedIn(parameterAt(layer.childForFieldName('parameters'), index)?.text ?? ''),
    );
  const aliasesOf = (type: string): Node[] =>
    mentionsAmong(
      project.mentioning(type).filter(({ code }) => code.includes(`${type})`) && code.includes('typedef')),
      type,
    ).sites.flatMap(
      ({ node }) =>
        closest(node, /^type_definition$/)
          ?.childrenForFieldName('declarator')
          .filter((each) => layersOf(each).at(-1)?.id === node.id) ?? [],
    );
  return (
    pointers.length > 0 &&
    pointers.every(({ declarator, type }) =>
      layersOf(declarator).some((layer) => layer.type === 'parenthesized_declarator')
        ? takesType(declarator)
        : !declarator.text.includes('(') && aliasesOf(type).some(takesType),
    )
  );
}

/** Whether a pointer goes into a container, an aggregate or an object that has a place of its own type for it. */
function isStoredAsItself(audit: Audit, site: Site, depth: Depth): boolean {
  const { project } = audit;
  const { file, node } = site;
  if (depth === 'raw') return false;
  const call = callAround(site);
  if (call && isCalledByPointer(audit, call)) return true;
  const object = call?.callee.type === 'field_expression' && call.callee.childForFieldName('argument');
  if (call && object)
    return (
      CONTAINER_METHOD.test(call.name) &&
      resolve(project, { file, node: object }).some(({ type }) => audit.isNamedIn(type))
    );
  const type =
    call?.callee.text ??
    (node.parent?.type === 'initializer_list'
      ? closest(node, /declaration$/)?.childForFieldName('type')?.text
      : undefined);
  if (!type) return false;
  const fields = recordsOfType(project, { file, type }).flatMap((record) => record.fields);
  return (
    audit.isNamedIn(type) ||
    (fields.some((field) => audit.isNamedIn(field.type)) && !fields.some((field) => field.type === 'void'))
  );
}
