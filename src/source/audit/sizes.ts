import type { Node } from 'web-tree-sitter';
import type { Site } from '../bindings.ts';
import { closest, usesOf } from '../bindings.ts';
import {
  BYTE_FUNCTION,
  callAround,
  castAround,
  operatorOf,
  outermost,
  receiversOf,
  valuesOf,
} from '../flow.ts';
import type { Audit } from './audit.ts';

export const ALLOCATOR = /alloc(?!ator)|memalign|^(sbrk|operatornew(\[\])?)$/i;
const NARROW = /\b(char|short|u?int(8|16)_t|u(8|16))\b/;
const TAKES_LENGTH =
  /^(memset|bzero|explicit_bzero|memcpy|memmove|qsort|bsearch|mmap|munmap|operatordelete)$/;

/** Follows the type's `sizeof`. It may size memory for objects, and count them, but the program may not depend on its value. */
export function followSize(audit: Audit, { file, node: inner }: Site): undefined {
  const node = outermost(inner);
  const site = { file, node };
  audit.once('size', site, () => {
    const parent = node.parent as Node;
    const operator = operatorOf(parent);
    if (
      closest(node, /^static_assert_declaration$/) ||
      /^\W*_Static_assert/.test(closest(node, /_statement$|declaration$/)?.text ?? '')
    )
      return audit.raise('unknown', 'has its layout asserted', site);
    if (operator === '/' && parent.namedChildren.every(({ text }) => /^\(?sizeof\b/.test(text))) {
      audit.atEnd(() => {
        if (!parent.namedChildren.every((each) => audit.has('size', { file, node: each })))
          audit.raise('breaks', "has its size divided by another type's", site);
      });
      return;
    }
    const cast = castAround(site);
    if (cast && NARROW.test(cast.type))
      return audit.raise('unknown', `has its size cast to ${cast.type}`, site);
    if (cast || (parent.type === 'binary_expression' && /^[*+]$/.test(operator)))
      return followSize(audit, { file, node: cast?.node ?? parent });
    if (operator === '=' && parent.startIndex === node.startIndex) return;
    if (/^(array|new)_declarator$/.test(parent.type)) {
      audit.mark('sized', { file, node: closest(parent, /declaration$|^new_expression$/) ?? parent });
      return audit.raise('unaligned', 'is kept in a buffer of bytes', site);
    }
    const call = callAround(site);
    if (call) audit.mark('sized', call);
    if (call && ALLOCATOR.test(call.name)) return audit.raise('unaligned', `comes from ${call.name}`, site);
    if (call && TAKES_LENGTH.test(call.name)) {
      if (/^mem(cpy|move)$/.test(call.name))
        audit.atEnd(() => {
          if (!call.args.slice(0, 2).every((each) => audit.has('typed', { file, node: each })))
            audit.raise('unknown', 'is copied as bytes', site);
        });
      return;
    }
    if (call && BYTE_FUNCTION.test(call.name)) return audit.raise('unknown', 'is copied as bytes', site);
    const receivers = receiversOf(audit.project, site);
    if (!receivers) return audit.distrust('has its size used', site);
    for (const receiver of receivers) {
      if (NARROW.test(receiver.type)) audit.raise('unknown', `has its size kept in ${receiver.type}`, site);
      if (usesOf(audit.project, receiver).hidden.length > 0)
        audit.distrust('has its size passed to a macro', site);
      for (const value of valuesOf(audit.project, receiver)) followSize(audit, value);
    }
  });
}
