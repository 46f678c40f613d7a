import { getOrCreate, groupBy } from '../base/collections.ts';
import type { SourceFile } from './file.ts';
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

const TAKES_ADDRESS = /(^|[^&\w\s)\]])\s*&(?!&)|\*\s*\)\s*&/;

/** The macros of a name, and those that they use at any depth. */
export function macrosUnder(project: Project, name: string): Macro[] {
  const all = new Set(macrosNamed(project, name));
  for (const { body } of all)
    for (const [word] of body.matchAll(/\w+(?=\s*\()/g))
      for (const inner of macrosNamed(project, word)) all.add(inner);
  return [...all];
}

export function takesAddress({ body }: Macro): boolean {
  return TAKES_ADDRESS.test(body);
}

/** Whether it makes text of an argument, other than to report a failed check. */
export function quotesArgument({ body }: Macro): boolean {
  return /(?<!#)#\s*\w/.test(body) && !/\bif\b|\?|\|\|/.test(body);
}

type Place = { file: SourceFile; offset: number };

const pastings = new WeakMap<Project, Map<string, Place[]>>();

/** The calls of macros that paste this name together with `##`. */
export function pastingsOf(project: Project, name: string): Place[] {
  if (!pastings.has(project)) pastings.set(project, allPastings(project));
  return pastings.get(project)?.get(name) ?? [];
}

function allPastings(project: Project): Map<string, Place[]> {
  const found = new Map<string, Place[]>();
  const pasting = [...project.files.values()].filter(({ code }) => code.includes('##')).flatMap(macrosIn);
  for (const { name, parameters, body } of pasting) {
    const chains = (body.match(/\w+(\s*##\s*\w+)+/g) ?? []).map((chain) => chain.split(/\s*##\s*/));
    const call = new RegExp(String.raw`\b${name}\s*\(([^()]*)`, 'g');
    for (const file of chains.length > 0 ? project.mentioning(name) : [])
      for (const { 1: list = '', index: offset } of file.code.matchAll(call)) {
        const args = list.split(',');
        for (const chain of chains) {
          const pasted = chain.map((word) => args[parameters.indexOf(word)]?.trim() ?? word).join('');
          getOrCreate(found, pasted, () => []).push({ file, offset });
        }
      }
  }
  return found;
}

/** The macro whose definition has this offset. */
export function macroAt(file: SourceFile, offset: number): Macro | undefined {
  return macrosIn(file).find(({ start, end }) => start <= offset && offset < end);
}
