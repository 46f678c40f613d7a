import { TAG } from '../../dwarf/constants.ts';
import { resolved, scopedName } from '../../dwarf/types.ts';
import type { Binding } from '../../source/bindings.ts';
import { isDefinition, resolve } from '../../source/bindings.ts';
import type { Call } from '../../source/flow.ts';
import { BYTE_FUNCTION, callAt } from '../../source/flow.ts';
import type { Inquiry } from './inquiry.ts';
import type { View } from './view.ts';

// Which calls reach code that is compiled with a change, and so follows it.

/** These only keep a pointer, or hand it back. */
export const BY_POINTER =
  /^(free|(__builtin_)?(prefetch|expect|addressof|launder)|_*(c11_)?atomic_\w+|__sync_\w+)$/;
const READS_BYTES = /^(bit_cast|as_(writable_)?bytes|size_bytes|\w*printf|reinterpret_pointer_cast)$/;

export function definitionsOf(inquiry: Inquiry, { file, callee }: Call): Binding[] {
  return resolve(inquiry.project, { file, node: callee }).filter(isDefinition);
}

/** Whether what is called was compiled with the change: it is defined in one of the units, or is a library's template. */
export function isRebuilt(inquiry: Inquiry, call: Call): boolean {
  const { file, callee, name } = call;
  if (BYTE_FUNCTION.test(name) || READS_BYTES.test(name) || /^operator(new|delete)/.test(name))
    return callee.type === 'field_expression' && definitionsOf(inquiry, call).length > 0;
  const declared = resolve(inquiry.project, { file, node: callee });
  const isFunction = (each: Binding): boolean =>
    !!each.parameters && !/^virtual\b|\(\s*\*/.test(each.declaration.text.split(each.name)[0] ?? '');
  if (declared.length > 0)
    return inquiry.program.defines(name) || declared.some((each) => isDefinition(each) || !isFunction(each));
  const named = inquiry.view.named(name);
  const isType = named.some((entry) => entry.tag !== TAG.function && resolved(entry)?.tag !== TAG.base);
  const isOfLibrary =
    /^(::)?std::/.test(callee.text) || named.some((entry) => scopedName(entry).startsWith('std::'));
  // A method that the debug information lacks belongs to a template that was never instantiated.
  return (
    inquiry.view.expansion.isCxx &&
    (isType || isOfLibrary || name === 'auto' || (callee.type === 'field_expression' && named.length === 0))
  );
}

/** A function that a header under the root declares, and that only a library defines. */
function isForeign(inquiry: Inquiry, call: Call): boolean {
  return (
    resolve(inquiry.project, { file: call.file, node: call.callee }).length > 0 && !isRebuilt(inquiry, call)
  );
}

const foreignCalls = new WeakMap<View, Call[]>();

export function foreignCallsIn(inquiry: Inquiry): Call[] {
  const { view } = inquiry;
  const { file } = view;
  if (!foreignCalls.has(view))
    foreignCalls.set(
      view,
      file.root
        .descendantsOfType('call_expression')
        .flatMap((node) => callAt({ file, node }) ?? [])
        .filter((call) => isForeign(inquiry, call)),
    );
  return foreignCalls.get(view) ?? [];
}
