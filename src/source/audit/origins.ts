import type { Binding, Site } from '../bindings.ts';
import { isDefinition, resolve } from '../bindings.ts';
import { BYTES, CAST, callAt, isPassedUnseen, sourcesOf, unwrapped } from '../flow.ts';
import { heldAt } from '../holding.ts';
import type { Audit } from './audit.ts';
import { ALLOCATOR } from './sizes.ts';

export interface Conversion {
  /** The compiler checks it, so a pointer that has another type must be of a base or a derived class. */
  isChecked: boolean;
  /** Told of each untyped variable on the way, whose other uses matter as much. Only `uses` may have this value, if given. */
  onRaw(binding: Binding, uses?: readonly Site[]): undefined;
}

/** Follows a pointer that becomes one to the type back to where its memory came from. */
export function traceOrigin(audit: Audit, { file, node: outer }: Site, conversion: Conversion): undefined {
  const node = unwrapped(outer);
  const site = { file, node };
  const trace = (...fields: string[]): undefined => {
    for (const inner of fields.flatMap((field) => node.childForFieldName(field) ?? []))
      traceOrigin(audit, { file, node: inner }, conversion);
  };
  audit.once(`origin ${conversion.isChecked}`, site, () => {
    if (/^(null|nullptr)$/.test(node.type) || /^(0|NULL|\{\s*0?\s*\})$/.test(node.text)) return;
    if (node.type === 'this' && conversion.isChecked) return;
    if (node.type === 'conditional_expression') return trace('consequence', 'alternative');
    if (node.type === 'assignment_expression') return trace('right');
    if (node.type === 'cast_expression')
      return audit.isNamedIn(node.childForFieldName('type')?.text ?? '') ? undefined : trace('value');
    if (/^(new|compound_literal)_expression$/.test(node.type)) {
      if (audit.isNamedIn(node.childForFieldName('type')?.text ?? '')) return;
      return audit.atEnd(() => audit.has('sized', site) || audit.distrust('is cast from another type', site));
    }
    if (/^(initializer|argument)_list$/.test(node.type)) {
      for (const each of node.namedChildren) traceOrigin(audit, { file, node: each }, conversion);
      return;
    }
    if (node.type === 'binary_expression') {
      audit.atEnd(
        () => audit.has('typed', site) || audit.distrust('is placed at an offset in raw memory', site),
      );
      return trace('left');
    }
    const call = callAt(site);
    if (call && (CAST.test(call.name) || call.name === 'launder') && call.args[0])
      return traceOrigin(audit, { file, node: call.args[0] }, conversion);
    if (call && /^(mmap(64)?|shmat|MapViewOfFile)$/.test(call.name)) {
      audit.raise('unaligned', `comes from ${call.name}`, site);
      if (!/MAP_ANON/.test(node.text) || !node.text.includes('MAP_PRIVATE'))
        return audit.raise('unknown', 'lies in memory that a file or another process may share', site);
      return audit.requireSize(call);
    }
    const bindings = resolve(audit.project, call ? { file, node: call.callee } : site);
    const isTyped = bindings.length > 0 && bindings.every(({ type }) => audit.isNamedIn(type));
    if (isTyped) return;
    if (call && ALLOCATOR.test(call.name)) {
      audit.raise('unaligned', `comes from ${call.name}`, site);
      if (bindings.filter(isDefinition).some((each) => usesFixedPool(audit, each)))
        audit.raise('unknown', `comes from a pool of a fixed size, through ${call.name},`, site);
      return audit.requireSize(call);
    }
    const doubt = (what: string): undefined =>
      audit.atEnd(() => audit.has('typed', site) || audit.distrust(what, site));
    if (bindings.length === 0) return doubt('comes from memory of unknown origin');
    for (const binding of bindings.some(isDefinition) ? bindings.filter(isDefinition) : bindings) {
      if (binding.type === 'void' || BYTES.test(binding.type)) traceRaw(audit, binding, site, conversion);
      else if (!conversion.isChecked || /_storage/.test(binding.type)) doubt('is cast from another type');
    }
  });
}

function usesFixedPool({ project }: Audit, { file, declaration }: Binding): boolean {
  return declaration
    .descendantsOfType(['identifier', 'field_identifier'])
    .some((node) =>
      resolve(project, { file, node }).some(({ dimensions, pointers }) => dimensions > 0 && pointers === 0),
    );
}

function traceRaw(audit: Audit, binding: Binding, use: Site, conversion: Conversion): undefined {
  const held = heldAt(audit.project, binding, use);
  conversion.onRaw(binding, held?.uses);
  if (held) return traceOrigin(audit, held.source, { ...conversion, isChecked: false });
  if (binding.dimensions > 0 && binding.pointers === 0 && binding.kind !== 'parameter') {
    audit.raise('unaligned', 'is kept in a buffer of bytes', use);
    return audit.atEnd(() => {
      if (!audit.has('sized', { file: binding.file, node: binding.declaration }))
        audit.raise('breaks', 'is laid over a buffer of a fixed size', use);
    });
  }
  const sources = binding.pointers + binding.dimensions === 1 ? sourcesOf(audit.project, binding) : undefined;
  if (!sources?.length || isPassedUnseen(audit.project, binding))
    audit.distrust('is cast from raw memory', use);
  for (const source of sources ?? []) traceOrigin(audit, source, { ...conversion, isChecked: false });
}
