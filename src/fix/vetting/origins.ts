import type { Node } from 'web-tree-sitter';
import { TAG } from '../../dwarf/constants.ts';
import { resolved } from '../../dwarf/types.ts';
import type { Binding, Site } from '../../source/bindings.ts';
import { closest, isDefinition, resolve } from '../../source/bindings.ts';
import {
  CAST,
  callAround,
  callAt,
  castAround,
  operatorOf,
  outermost,
  receiversOf,
  valuesOf,
} from '../../source/flow.ts';
import { layersOf } from '../../source/syntax.ts';
import { BY_POINTER, isRebuilt } from './calls.ts';
import { type Inquiry, uncast } from './inquiry.ts';
import { isVoidPointer, targetOf } from './layouts.ts';
import { areRelated, destinationOf, listedIn, nameOf } from './pointers.ts';
import type { View } from './view.ts';

// Where objects of the changed type may get their memory.

export function checkResult(inquiry: Inquiry, node: Node): undefined {
  const call = callAt(inquiry.at(node));
  if (call && !CAST.test(call.name) && !BY_POINTER.test(call.name) && !isRebuilt(inquiry, call))
    inquiry.distrust(`comes from ${call.name}, which is not compiled with it,`, node);
}

export function checkNew(inquiry: Inquiry, node: Node): undefined {
  const place = node.childForFieldName('placement')?.lastNamedChild;
  if (!place || place.text.endsWith('nothrow'))
    return inquiry.hasAlignedNew
      ? undefined
      : inquiry.raise('unaligned', 'comes from a `new` that ignores alignment', node);
  inquiry.raise('unaligned', 'comes from a placement new', node);
  if (!inquiry.view.typesOf(place).some(inquiry.layouts.leadsTo) && !isAllocated(inquiry, place))
    inquiry.raise('unknown', 'is placed in memory that its sizeof did not size', node);
}

/** Anything else that becomes a pointer to the type must be memory that was sized for it, or a callback's argument. */
export function checkOrigin(inquiry: Inquiry, inner: Node): undefined {
  const { view, layouts, project } = inquiry;
  const node = outermost(inner);
  const [site, parent, types] = [inquiry.at(node), node.parent as Node, view.typesOf(inner)];
  const cast = castAround(site);
  const destination = cast?.node ?? destinationOf(node);
  if (destination?.id === node.id) return;
  const isNamed = ({ type, pointers, dimensions }: Binding): boolean =>
    view
      .named(type.replace(/^(struct|union)\s+/, ''))
      .some((entry) =>
        pointers + dimensions === 1
          ? layouts.holds(entry)
          : pointers === 0 && layouts.leadsTo(resolved(entry)),
      );
  const targets = view
    .typesOf(destination)
    .filter(
      (type) => layouts.leadsTo(type) || (cast?.type.includes('&') && !cast.isChecked && layouts.holds(type)),
    );
  const isOurs = destination
    ? targets.length > 0
    : (receiversOf(project, site)?.some(isNamed) ??
      (parent.type.startsWith('initializer') &&
        types.some(isVoidPointer) &&
        listedIn(inquiry, node, layouts.leadsTo)));
  if (!isOurs || /^[(\s]*(\(\s*void\s*\*\s*\))?[\s(]*0[\s)]*$/.test(node.text) || isAllocated(inquiry, node))
    return;
  if (types.some((type) => targets.some((target) => areRelated(type, target)))) return;
  if (!isHandedBack(inquiry, node)) inquiry.distrust('is made from other memory', node);
}

/** Whether an expression is, or is a local that is only ever given, the result of a call with a length in whole objects. */
function isAllocated(inquiry: Inquiry, given: Node): boolean {
  const node = uncast(given);
  if (node.type !== 'identifier') return inquiry.sized.has(node.id);
  const [local] = resolve(inquiry.project, inquiry.at(node));
  const uses =
    local?.kind === 'local' ? valuesOf(inquiry.project, local).map((each) => each.node.parent as Node) : [];
  const sources = [
    local?.declarator.childForFieldName('value'),
    ...uses
      .filter((each) => each.type === 'assignment_expression' && each.firstChild?.text === node.text)
      .map((each) => each.lastChild),
  ];
  const lent = uses
    .filter((each) => operatorOf(each) === '&')
    .map((each) => callAround(inquiry.at(each))?.node);
  const isSized = (each: Node | null | undefined): boolean => !!each && inquiry.sized.has(uncast(each).id);
  const all = [
    ...sources.filter(
      (each) =>
        each && !/^(__null|nullptr|[(\s]*(void\s*\*\s*\))?0[\s)]*)$/.test(each.text.replace(/\s+/g, '')),
    ),
    ...lent,
  ];
  return uses.length > 0 && all.length > 0 && all.every(isSized);
}

/** Whether it is a `void*` that was one of ours: a local that is given one, or a parameter of a function that is only named beside one. */
function isHandedBack(inquiry: Inquiry, node: Node): boolean {
  const isOurs = (file: Site['file'], each: Node): boolean => {
    const view = inquiry.program.views.find((other) => other.file === file);
    const names = inquiry.layouts.holders.map(nameOf);
    return !!view
      ?.typesOf(uncast(each.type === 'initializer_pair' ? (each.lastNamedChild as Node) : each))
      .some((type) => names.includes(nameOf(targetOf(type))));
  };
  const [binding] =
    uncast(node).type === 'identifier' ? resolve(inquiry.project, inquiry.at(uncast(node))) : [];
  if (binding?.kind !== 'parameter')
    return (
      !!binding?.declarator.childForFieldName('value') &&
      isOurs(binding.file, binding.declarator.childForFieldName('value') as Node)
    );
  const name =
    binding.scope.type === 'function_definition'
      ? layersOf(binding.scope.childForFieldName('declarator') as Node).at(-1)
      : undefined;
  const [owner] = name ? resolve(inquiry.project, inquiry.at(name)).filter(isDefinition) : [];
  const mentions = owner
    ? valuesOf(inquiry.project, { ...owner, parameters: undefined })
    : [inquiry.at(binding.scope)];
  return (
    mentions.length > 0 &&
    mentions.every(({ file, node: mention }) => {
      const list =
        mention.parent?.type === 'call_expression'
          ? mention.parent.lastChild
          : closest(mention, /^(argument|initializer)_list$/);
      return list?.namedChildren.some((each) => isOurs(file, each));
    })
  );
}

const conversions = new WeakMap<View, Node[]>();

/** The expressions that may become pointers of another type. Only C does that without a cast. */
export function conversionsIn(view: View): Node[] {
  const isConverted = (node: Node): boolean =>
    (!view.expansion.isCxx && view.typesOf(node).some((type) => type?.tag === TAG.pointer)) ||
    !!castAround({ file: view.file, node: outermost(node) });
  if (!conversions.has(view)) conversions.set(view, view.answered.filter(isConverted));
  return conversions.get(view) ?? [];
}
