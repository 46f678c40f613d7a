import type { Binding } from '../../source/bindings.ts';
import { bindingsIn, isScoped, usesOf } from '../../source/bindings.ts';
import type { SourceFile } from '../../source/file.ts';
import type { Project } from '../../source/project.ts';
import { codeOf, routineAround, textOf } from '../control-flow.ts';
import { roleOf, useAt } from './atomic-uses.ts';

// In a ring, each end stores its cursor and soon loads the other's for its next operation. A stale value there only
// makes the ring seem full or empty for longer, so this is the one load that may follow a weakened store.

/** Whether an atomic only ever steps forward, in a function that uses it as an index. */
export function isCursor(project: Project, binding: Binding): boolean {
  const { sites, hidden } = usesOf(project, binding);
  const writes = sites.map(useAt).filter((use) => roleOf(project, use) !== 'read');
  const kinds = writes.map((use) => {
    const [role, written] = [roleOf(project, use), use.operation?.text ?? ''];
    if (role === 'set' && (!use.operation || /[=(,]\s*0\s*(\)|,|$)/.test(written))) return 'start';
    const routine = routineAround(codeOf(use));
    if (!routine || (role !== 'add' && role !== 'set')) return 'other';
    const body = textOf(routine);
    // The locals that are computed from it, and whether each is ahead of it.
    const derived = new Map([[binding.name, false]]);
    const sources = (text: string): string[] => text.match(/\w+/g)?.filter((word) => derived.has(word)) ?? [];
    const isAhead = (text: string): boolean =>
      sources(text).some((word) => text.includes('+') || derived.get(word));
    for (const [, name = '', value = ''] of body.matchAll(/(\w+)\s*=(?!=)([^;,]*)/g))
      if (name !== binding.name && sources(value).length > 0) derived.set(name, isAhead(value));
    if (role === 'set' && !isAhead(written.replace(use.node.text, ''))) return 'other';
    return body.match(/\[[^\]]*\]/g)?.some((index) => sources(index).length > 0) ? 'indexes' : 'steps';
  });
  return hidden.length === 0 && kinds.includes('indexes') && !kinds.includes('other');
}

/** Whether whatever a file may mean by a name is a cursor. */
export function namesCursor(project: Project, name: string, file: SourceFile): boolean {
  const visible = project.includes.of(file);
  const all = project.mentioning(name).flatMap((each) => (visible.has(each) ? bindingsIn(each, name) : []));
  const meant = all.every(isScoped) ? all : all.filter((each) => !isScoped(each));
  return meant.length > 0 && meant.every((each) => isCursor(project, each));
}
