import type { Node } from 'web-tree-sitter';
import { TAG } from '../../dwarf/constants.ts';
import type { Call } from '../../source/flow.ts';
import {
  callAround,
  callAt,
  castAround,
  operatorOf,
  outermost,
  receiversOf,
  valuesOf,
} from '../../source/flow.ts';
import { definitionsOf } from './calls.ts';
import { type Inquiry, uncast } from './inquiry.ts';
import { targetOf } from './layouts.ts';
import { bare } from './probes.ts';

// The harmless uses of a type's `sizeof`.

const ALLOCATOR =
  /^(__builtin_)?([mc]alloc|realloc(array)?|aligned_alloc|(posix_)?memalign|operatornew(\[\])?)$/;
const MAP_PRIVATE = /\b0x02\b/;
/** These do the same to a larger object, if their length is its `sizeof`. */
export const BY_LENGTH = /^(__builtin_+)?(mem(set|cpy|move)|(explicit_)?bzero|qsort|bsearch|munmap)(_chk)?$/;

export function isSize(inquiry: Inquiry, node: Node): boolean {
  return (
    /^(sizeof|alignof)_expression$/.test(node.type) &&
    inquiry.view.typesOf(node.lastNamedChild).some(inquiry.layouts.holds)
  );
}

/** A size may count an array's elements, or be the length for an allocator or for a function that takes one. */
export function checkSize(inquiry: Inquiry, inner: Node, depth = 0): undefined {
  const node = outermost(inner);
  const [site, parent] = [inquiry.at(node), node.parent as Node];
  const [operator, cast, call] = [operatorOf(parent), castAround(site), callAround(site)];
  if (operator === '/' && isCount(inquiry, parent)) return;
  if (parent.type === 'binary_expression' && /^[*+]$/.test(operator))
    return checkSize(inquiry, parent, depth);
  if (cast && isWide(cast.type)) return checkSize(inquiry, cast.node, depth);
  if (call && (allocates(inquiry, call) || isOverObjects(inquiry, call))) {
    inquiry.sized.add(call.node.id);
    return allocates(inquiry, call) ? inquiry.raise('unaligned', `comes from ${call.name}`, node) : undefined;
  }
  const [kept, other] = (!call && receiversOf(inquiry.project, site)) || [];
  if (
    !kept ||
    other ||
    kept.kind !== 'local' ||
    !isWide(kept.type) ||
    depth > 1 ||
    parent.type !== 'init_declarator'
  )
    return inquiry.distrust(call ? `has its size passed to ${call.name}` : 'has its size used', node);
  for (const use of valuesOf(inquiry.project, kept)) checkSize(inquiry, use.node, depth + 1);
}

/** The size of an array over that of its element. */
function isCount(inquiry: Inquiry, quotient: Node): boolean {
  const [whole, part] = quotient.namedChildren
    .map(bare)
    .map((each) => (isSize(inquiry, each) ? inquiry.view.typesOf(each.lastNamedChild) : []));
  return (
    !!whole?.length &&
    whole.every(
      (type) =>
        part?.includes(targetOf(type)) ||
        (!!part?.length && type?.tag === TAG.array && part.every((each) => each?.tag === TAG.array)),
    )
  );
}

/** A function that takes a length, with objects of the type at every address that it is given. */
function isOverObjects(inquiry: Inquiry, { name, args }: Call): boolean {
  const addresses = args
    .slice(0, /mem(cpy|move)|bsearch/.test(name) ? 2 : 1)
    .map((each) => inquiry.view.typesOf(uncast(each)));
  const [first] = addresses.flat().filter(inquiry.layouts.leadsTo);
  return (
    BY_LENGTH.test(name) &&
    !!first &&
    addresses.every((types) => types.some((type) => targetOf(type) === targetOf(first)))
  );
}

/** The C library's allocators, and a function of the project's that passes its parameters straight to one. */
function allocates(inquiry: Inquiry, call: Call): boolean {
  const own = definitionsOf(inquiry, call);
  if (own.length === 0)
    return ALLOCATOR.test(call.name) || (call.name === 'mmap' && MAP_PRIVATE.test(call.args[3]?.text ?? ''));
  return own.every(({ file, declaration, parameters }) =>
    declaration.descendantsOfType('call_expression').some((node) => {
      const inner = callAt({ file, node });
      const isPassed = ({ text }: Node): boolean =>
        !!inner?.args.some((each) => text.endsWith(` ${each.text}`));
      return (
        inner &&
        /^([mc]|re)alloc$/.test(inner.name) &&
        parameters?.namedChildren.every((each) => each.text.includes('*') || isPassed(each))
      );
    }),
  );
}

function isWide(type: string): boolean {
  return /\b(auto|s?size_t|long|u?int64_t)$/.test(type);
}
