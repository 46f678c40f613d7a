import type { Node } from 'web-tree-sitter';
import { TAG } from '../../dwarf/constants.ts';
import { isRecord, partsOf, resolved, scopedName, sizeOf } from '../../dwarf/types.ts';
import type { Entry } from '../../dwarf/unit.ts';
import type { Binding, Site } from '../../source/bindings.ts';
import { closest, isScoped, resolve } from '../../source/bindings.ts';
import type { Call } from '../../source/flow.ts';
import {
  BYTE_FUNCTION,
  callAround,
  castAround,
  isOnlyTested,
  outermost,
  parameterAt,
  parametersOfFunction,
  receiversOf,
  valuesOf,
} from '../../source/flow.ts';
import { layersOf } from '../../source/syntax.ts';
import { BY_POINTER, isRebuilt } from './calls.ts';
import type { Inquiry } from './inquiry.ts';
import { extendsRecord, isVoidPointer, targetOf } from './layouts.ts';
import { BY_LENGTH } from './sizes.ts';

// Where a pointer to the changed type may go.

/** A pointer to the type may stay one, be freed, be given with its length, or be a callback's argument. */
export function checkPointer(inquiry: Inquiry, inner: Node): undefined {
  const node = outermost(inner);
  const [site, parent] = [inquiry.at(node), node.parent as Node];
  const [call, cast] = [callAround(site), castAround(site)];
  const [own] = inquiry.view.typesOf(inner).filter(inquiry.layouts.leadsTo);
  if (/^(sizeof|alignof)_expression$/.test(parent.type) || destinationOf(node)?.id === node.id) return;
  if (parent.type.startsWith('gnu_asm')) return inquiry.raise('unknown', 'is used by assembly', node);
  if (cast) {
    const targets = inquiry.view.typesOf(cast.node);
    if (
      /^(void|bool|_Bool)$/.test(cast.type) ||
      (targets.length > 0 && targets.some((type) => areRelated(own, type)))
    )
      return;
    return targets.some(isVoidPointer)
      ? checkErased(inquiry, cast.node, own)
      : inquiry.raise('unknown', `is cast to ${cast.type}`, node);
  }
  if (call && parent.type !== 'initializer_list' && !isRebuilt(inquiry, call))
    return checkErased(inquiry, node, own);
  const destinations = inquiry.view.typesOf(destinationOf(node));
  const isErased =
    parent.type === 'initializer_list' ||
    (parent.type === 'initializer_pair' && !receiversOf(inquiry.project, site))
      ? listedIn(inquiry, node, isVoidPointer, /\bvoid\s*\*\s*\w+\s*[;[]/)
      : destinations.length > 0
        ? destinations.some(
            (type) =>
              sizeOf(type) === 8 &&
              !!type &&
              !isRecord(type) &&
              !destinations.some((each) => areRelated(own, each)),
          )
        : (receiversOf(inquiry.project, site)?.some((each) => isVoid(inquiry, each)) ??
          (!!call && mayTakeVoid(inquiry, call)));
  if (isErased) checkErased(inquiry, node, own);
}

/** Whether a call whose parameter is not known may be of a pointer to a function, or of a variadic one, that forgets the type. */
function mayTakeVoid(inquiry: Inquiry, call: Call & { index: number }): boolean {
  return (
    resolve(inquiry.project, { file: call.file, node: call.callee }).some(
      ({ parameters, type, declaration }) => {
        const alias = new RegExp(
          String.raw`\b(typedef|using)\b[^;]*\b${type.match(/\w+/g)?.at(-1)}\b[^;]*;`,
        ).exec(call.file.code)?.[0];
        const parameter = parameterAt(parameters, call.index);
        return parameters
          ? !parameter || /\bvoid\b/.test(parameter.text)
          : /\bvoid\s*(const\s*)?\*/.test(`${declaration.text} ${alias}`);
      },
    ) ||
    /\bvoid\s*(const\s*)?\*/.test(
      inquiry.project
        .mentioning(call.name)
        .flatMap(
          ({ code }) =>
            code.match(new RegExp(String.raw`\b${call.name}\s*\([^()]*\)\s*(noexcept\s*)?[:{]`, 'g')) ?? [],
        )
        .join(),
    )
  );
}

function isVoid(inquiry: Inquiry, { type, pointers, dimensions }: Binding): boolean {
  if (type === 'void') return pointers + dimensions > 0;
  return (
    pointers === 0 &&
    inquiry.view.named(type).some((entry) => entry.tag === TAG.typedef && isVoidPointer(resolved(entry)))
  );
}

/** The variable that an expression is assigned to or initialises. */
export function destinationOf(node: Node): Node | undefined {
  const { parent } = node;
  if (parent?.type === 'assignment_expression') return parent.childForFieldName('left') ?? undefined;
  const declarator = closest(
    parent as Node,
    /^(?!(pointer|array|reference|function|parenthesized)_declarator$)/,
  );
  return declarator?.type === 'init_declarator' ? layersOf(declarator).at(-1) : undefined;
}

/** Whether a value in braces may be for a member of some type. Where the list's own type is not known, any member may be meant. */
export function listedIn(
  inquiry: Inquiry,
  node: Node,
  isMeant: (type: Entry | undefined) => boolean,
  anyMember?: RegExp,
): boolean {
  let list = node;
  while (/^initializer_(list|pair)$/.test(list.parent?.type ?? '')) list = list.parent as Node;
  const has = (given: Entry | undefined): boolean => {
    const type = resolved(given);
    return (
      isMeant(type) ||
      (type?.tag === TAG.array
        ? has(type.type)
        : !!type &&
          isRecord(type) &&
          !scopedName(type).startsWith('std::') &&
          partsOf(type).some((part) => has(part.type)))
    );
  };
  const types = inquiry.view.typesOf(
    list.parent?.type === 'compound_literal_expression' ? list.parent : destinationOf(list),
  );
  return types.length > 0 ? types.some(has) : !!anyMember?.test(inquiry.view.file.code);
}

/** A pointer whose type is forgotten. */
function checkErased(inquiry: Inquiry, inner: Node, own: Entry | undefined): undefined {
  const node = outermost(inner);
  const call = callAround(inquiry.at(node));
  const name = call?.name ?? '';
  if (isOnlyTested(node) || (BY_POINTER.test(name) && !(call?.index === 0 && /atomic|sync/.test(name))))
    return;
  if (/^operatordelete/.test(name))
    return inquiry.raise('unaligned', 'is freed by a call of operator delete', node);
  if (
    node.parent?.parent?.type === 'new_expression' &&
    node.parent.id === node.parent.parent.childForFieldName('placement')?.id &&
    inquiry.view.typesOf(node.parent.parent).some(inquiry.layouts.leadsTo)
  )
    return;
  if (call && inquiry.sized.has(call.node.id)) return;
  const partners = BY_LENGTH.test(name) ? [] : callbacksBeside(inquiry, inquiry.at(node));
  // What hands the pointer on to a callback may not look into it.
  const carriers = (receiversOf(inquiry.project, inquiry.at(node)) ?? [])
    .filter(isScoped)
    .flatMap((each) => valuesOf(inquiry.project, each));
  const isRead = (use: Site): boolean =>
    !restores(inquiry, use, own) &&
    (!!castAround(use) ||
      BYTE_FUNCTION.test(callAround(use)?.name ?? '') ||
      use.node.parent?.type === 'init_declarator');
  const isRestored = (use: Site): boolean => restores(inquiry, use, own);
  if (
    partners.length === 0 ||
    carriers.some(isRead) ||
    !partners.every((each) => valuesOf(inquiry.project, each).every(isRestored))
  )
    inquiry.raise(
      'unknown',
      call ? `is passed to ${name} as plain memory` : 'has its address kept as a void*',
      node,
    );
}

/** The `void*` parameters that an argument is for: those of a function that is passed beside it, or else the callee's own. */
function callbacksBeside(inquiry: Inquiry, site: Site): Binding[] {
  const { file, node } = site;
  const siblings =
    (node.parent?.type === 'initializer_pair'
      ? node.parent.parent?.namedChildren.map((each) => each.lastNamedChild as Node)
      : /_list$/.test(node.parent?.type ?? '') && node.parent?.namedChildren) || [];
  const parameters = siblings
    .flatMap((each) => parametersOfFunction(inquiry.project, { file, node: each }))
    .filter((each) => isVoid(inquiry, each));
  return parameters.length > 0
    ? parameters
    : (receiversOf(inquiry.project, site) ?? []).filter(
        (each, _, all) => all.every(isScoped) && isVoid(inquiry, each),
      );
}

/** Whether a use of a `void*` only tests it, or turns it back into the pointer that it was. */
function restores(inquiry: Inquiry, { file, node: inner }: Site, own: Entry | undefined): boolean {
  const node = outermost(inner);
  const [view, cast] = [inquiry.program.views.find((each) => each.file === file), castAround({ file, node })];
  const types = view?.typesOf(cast?.node ?? destinationOf(node)) ?? [];
  const isSame = (type: Entry | undefined): boolean => nameOf(targetOf(type)) === nameOf(targetOf(own));
  return (
    isOnlyTested(node) ||
    cast?.type === 'void' ||
    callAround({ file, node })?.name === 'free' ||
    (types.length > 0 && types.every(isSame))
  );
}

/** A pointer to such pointers, through which something else may set one. */
export function checkTable(inquiry: Inquiry, inner: Node): undefined {
  const cast = castAround(inquiry.at(outermost(inner)));
  const call = cast && callAround(inquiry.at(outermost(cast.node)));
  if (cast && /\bvoid\s*\*\s*\*/.test(cast.type) && !(call && inquiry.sized.has(call.node.id)))
    inquiry.distrust('is pointed to by what is set as a void*', inner);
}

export function nameOf(type: Entry | undefined): string {
  return type ? scopedName(type) : 'void';
}

/** Pointers to one type, or to a record and its base. */
export function areRelated(a: Entry | undefined, b: Entry | undefined): boolean {
  const [one, other] = [targetOf(a), targetOf(b)];
  return !!one && (one === other || extendsRecord(one, other) || extendsRecord(other, one));
}
