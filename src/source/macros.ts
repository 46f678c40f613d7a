import { groupBy } from '../base/collections.ts';
import type { SourceFile } from './file.ts';
import { wordPattern } from './names.ts';
import type { Project } from './project.ts';
import { perFile } from './syntax.ts';

export interface Macro {
  name: string;
  parameters: string[];
  body: string;
  start: number;
  end: number;
}

export const macrosIn = perFile((file): Macro[] =>
  [...file.code.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\(([^)]*)\))?((?:\\\r?\n|[^\n])*)/gm)].map(
    ({ 0: whole, 1: name = '', 2: parameters = '', 3: body = '', index }) => ({
      name,
      parameters: parameters.replace(/(?<!\w)\.\.\./, '__VA_ARGS__').match(/\w+/g) ?? [],
      body,
      start: index,
      end: index + whole.length,
    }),
  ),
);

const macrosByName = perFile((file) => groupBy(macrosIn(file), ({ name }) => name));

export function macrosNamed(project: Project, name: string): Macro[] {
  return project.mentioning(name).flatMap((file) => macrosByName(file).get(name) ?? []);
}

/** `sizeof(a) / sizeof(a[0])`, which holds whatever the elements' size. */
const COUNT = /sizeof[\s(]+(\w+)[\s)]*\/[\s(]*sizeof[\s(]*(?:\*[\s(]*\1\b|\1[\s)]*\[0\])/g;

export function isCount({ body }: Macro): boolean {
  return /^[\s()\\]+$/.test(body.replace(COUNT, ' '));
}

/** Whether a macro's body does nothing with a name but count its elements, or read and write its members. */
export function onlyReachesInto({ body }: Macro, name: string): boolean {
  const other = String.raw`${wordPattern(name)}(?!\s*\)?\s*(?:\[[^\]]*\]\s*)?(?:\.|->))`;
  return !new RegExp(other).test(body.replace(COUNT, ''));
}

/** The macro whose definition has this offset. */
export function macroAt(file: SourceFile, offset: number): Macro | undefined {
  return macrosIn(file).find(({ start, end }) => start <= offset && offset < end);
}
