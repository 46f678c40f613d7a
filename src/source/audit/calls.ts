import type { Site } from '../bindings.ts';
import { bindingOf, resolve } from '../bindings.ts';
import type { Call } from '../flow.ts';
import { BYTE_FUNCTION, receiversOf, THREAD_START } from '../flow.ts';
import { macrosNamed, onlyReachesInto } from '../macros.ts';
import { recordsOfType } from '../records.ts';
import type { Audit } from './audit.ts';
import type { Depth } from './values.ts';
import { followBinding, followValue } from './values.ts';

const KEEPS_ONLY_ADDRESS =
  /^(free|realloc|munmap|qsort|bsearch|f?printf|assert|operatordelete|__builtin_prefetch|_*atomic_\w+|__sync_\w+|pthread_(join|exit)|(EXPECT|ASSERT)_\w+)$/;

/** What these give is a number or a truth. Any other function or method of the library may give the objects back. */
export const GIVES_NO_OBJECT =
  /^(s?size|max_size|empty|capacity|distance|(\w+_)?count(_if)?|contains|(has|is)_\w+|(all|any|none)_of|equal|accumulate|\w*reduce|binary_search|expired|valid|index|compare_exchange_\w+)$/;
/** The library takes their scratch memory from plain `operator new`, in C++17 too. */
const USES_BUFFER = /^(stable_(sort|partition)|inplace_merge)$/;

export function madeAtomic(audit: Audit, site: Site): undefined {
  audit.raise('breaks', 'is made atomic, which depends on its size,', site);
}

export function copiedToHeap(audit: Audit, site: Site): undefined {
  if (!audit.project.hasAlignedNew) audit.raise('unaligned', 'may be copied to the heap before C++17', site);
}

/** Deals with a call of a macro or of a library whose meaning is known. False if it is neither. */
export function isLibraryCall(
  audit: Audit,
  call: Call & { index: number },
  site: Site,
  depth: Depth,
): boolean {
  const { file, name, args, callee } = call;
  const macros = macrosNamed(audit.project, name);
  if (/^(qsort|bsearch)$/.test(name) && depth !== 0) audit.requireSize(call);
  if (/^__atomic_(load|store|(compare_)?exchange)$/.test(name) && depth === 1) madeAtomic(audit, site);
  if (USES_BUFFER.test(name)) audit.raise('unaligned', `is copied to a buffer by ${name}`, site);
  if (KEEPS_ONLY_ADDRESS.test(name) || (depth === 'raw' && name === 'posix_memalign')) return true;
  if (macros.length > 0) {
    if (
      !macros.every((macro) =>
        onlyReachesInto(macro, macro.parameters[call.index] ?? macro.parameters.at(-1) ?? ''),
      )
    )
      audit.distrust(`is passed to the macro ${name}`, site);
    return true;
  }
  if (/^(bit_cast|as_(writable_)?bytes)$/.test(name)) audit.raise('unknown', 'is read as bytes', site);
  else if (
    BYTE_FUNCTION.test(name) &&
    depth !== 0 &&
    (callee.type !== 'field_expression' || depth === 'raw')
  ) {
    const isZeroing = name.endsWith('bzero') || (name.endsWith('memset') && args[1]?.text === '0');
    const isCopy = (): boolean =>
      /mem(cpy|move)$/.test(name) && args.slice(0, 2).every((node) => audit.has('typed', { file, node }));
    if (name.endsWith('cmp')) audit.raise('breaks', 'is compared as bytes, with any padding,', site);
    audit.atEnd(() => isZeroing || isCopy() || audit.raise('unknown', 'is copied as bytes', site));
    audit.requireSize(call);
  } else if (THREAD_START.test(name)) {
    if (depth === 0 && name !== 'emplace_back') copiedToHeap(audit, site);
    return !name.endsWith('_create') && depth !== 'raw' && !receiversOf(audit.project, site);
  } else if (callee.text.startsWith('std::') && depth !== 'raw') {
    followCallbacks(audit, call, Math.max(0, depth - 1));
    if (name === 'addressof') followValue(audit, call, depth + 1);
    else if (call.node.type === 'call_expression' && !GIVES_NO_OBJECT.test(name) && !name.startsWith('make_'))
      followValue(audit, call, depth);
    else if (/^make_(pair|tuple|optional)$/.test(name)) followValue(audit, call, depth);
  } else return false;
  return true;
}

/** An algorithm hands each element to the function that it is given, which may not name their type. */
function followCallbacks(audit: Audit, { file, args, name }: Call, depth: number): undefined {
  const { project } = audit;
  for (const node of args) {
    const named = resolve(project, { file, node });
    const lambdas = [
      { file, node },
      ...named.map((each) => ({ file: each.file, node: each.declarator.childForFieldName('value') })),
    ];
    for (const { file, node } of lambdas)
      for (const parameter of node?.type === 'lambda_expression'
        ? (node.childForFieldName('declarator')?.descendantsOfType('parameter_declaration') ?? [])
        : []) {
        const declarator = parameter.childForFieldName('declarator');
        const binding = declarator && bindingOf(file, parameter, declarator);
        if (binding?.type === 'auto') followBinding(audit, binding, depth);
      }
    const isGeneric = [node.text.replace(/[({].*/s, ''), ...named.map(({ type }) => type)]
      .flatMap((type) => recordsOfType(project, { file, type }))
      .some(({ body }) => /\btemplate\b[^;{]*operator\s*\(\)/.test(body.text));
    if (isGeneric) audit.raise('unknown', `is handed to a generic function by ${name}`, { file, node });
  }
}
