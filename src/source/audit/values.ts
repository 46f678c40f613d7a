import type { Node } from 'web-tree-sitter';
import type { Binding, Site } from '../bindings.ts';
import { bindingOf, closest, isWithin, resolve, usesOf } from '../bindings.ts';
import { concernAt } from '../concerns.ts';
import { Confinement } from '../confinement.ts';
import {
  BYTES,
  callAround,
  calledUnseen,
  castAround,
  isOnlyTested,
  operatorOf,
  outermost,
  receiversOf,
  unwrapped,
  valuesOf,
} from '../flow.ts';
import { macroAt, onlyReachesInto } from '../macros.ts';
import { recordsOfType } from '../records.ts';
import type { Audit } from './audit.ts';
import { copiedToHeap, isLibraryCall } from './calls.ts';
import { followField } from './fields.ts';
import { followSize } from './sizes.ts';
import { deduced, templateOver } from './templates.ts';

/** How an expression stands to the type. 0 is an object, and each pointer, array or container around it adds one. */
export type Depth = number | 'raw';

const MOST_DEPTH = 4;
const NAMES_TYPE = /(typeof|decltype|alignof)_*\s*\(\s*$/;
/** Methods of containers and smart pointers, by what they add to the depth. */
const METHODS: Record<string, number> = {
  at: -1,
  front: -1,
  back: -1,
  top: -1,
  value: -1,
  data: 0,
  get: 0,
  release: 0,
  load: 0,
  exchange: 0,
  lock: 0,
  find: 0,
  begin: 0,
  end: 0,
  cbegin: 0,
  cend: 0,
};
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
  if (parent.type === 'lambda_capture_specifier' && depth === 0 && !file.code.endsWith('&', node.startIndex))
    copiedToHeap(audit, site);
  const naming = NAMES_TYPE.exec(file.code.slice(Math.max(0, node.startIndex - 16), node.startIndex));
  if (naming) return audit.distrust(`is named by ${naming[1]}`, site);
  if (isOnlyTested(node) || (operator === '=' && isWithin(node, parent.childForFieldName('left')))) return;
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
      return /^[-+]$/.test(operator) && !isDifference(audit, { file, node: parent }) ? next(0) : undefined;
    case 'sizeof_expression':
      if (depth === 0 || isArray(audit, site)) followSize(audit, { file, node: parent });
      return;
    case 'for_range_loop': {
      const variable = bindingOf(file, parent, parent.childForFieldName('declarator') as Node);
      if (variable && depth !== 'raw') followBinding(audit, variable, Math.max(0, depth - 1));
      return;
    }
    case 'field_initializer':
    case 'field_designator':
    case 'subscript_argument_list':
    case 'call_expression':
    case 'throw_statement':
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
    const change = Object.hasOwn(METHODS, name) ? METHODS[name] : undefined;
    if (depth > 0 && change !== undefined) followValue(audit, { file, node: node.parent }, depth + change);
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

/** Whether a pointer goes into a container, an aggregate or an object that has a place of its own type for it. */
function isStoredAsItself(audit: Audit, site: Site, depth: Depth): boolean {
  const { project } = audit;
  const { file, node } = site;
  if (depth === 'raw') return false;
  const call = callAround(site);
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
