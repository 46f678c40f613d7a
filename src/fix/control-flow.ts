import type { Node } from 'web-tree-sitter';
import { getOrCreate, groupBy } from '../base/collections.ts';
import type { Site } from '../source/bindings.ts';
import { closest, isWithin } from '../source/bindings.ts';
import type { SourceFile } from '../source/file.ts';
import { macroAt, macrosIn } from '../source/macros.ts';
import { TRANSLATION_UNIT, wordPattern } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import { ancestorsOf, functionsIn, perFile, scopeOfNode } from '../source/syntax.ts';

// What may run before and after a place in the source. Calls go by name, so a namesake can only add to an answer.

/** A stretch of a file. */
export interface Code {
  file: SourceFile;
  start: number;
  end: number;
}

/** A function, a named lambda or a macro. A constructor and a destructor go by their type's name. */
export interface Routine extends Code {
  name: string;
  /** The type or namespace that it is in. */
  owner?: string;
  isStatic?: boolean;
  isDestructor?: boolean;
}

export interface Word extends Code {
  text: string;
}

export const STARTS_THREAD =
  /\b(pthread_create|thrd_create|async)\s*\(|\bj?thread\b(?!\s*(::|[>&*]))\s*\w*\s*[({]/;
export const JOINS_THREAD = /\b(pthread_|thrd_)?join\s*\(/;

export function codeOf({ file, node }: Site): Code {
  return { file, start: node.startIndex, end: node.endIndex };
}

export function textOf({ file, start, end }: Code): string {
  return file.code.slice(start, end);
}

export function wordsIn(code: Code): Word[] {
  return [...textOf(code).matchAll(/\b[A-Za-z_]\w*/g)].map(({ 0: text, index }) => {
    const start = code.start + index;
    return { file: code.file, start, end: start + text.length, text };
  });
}

/** The text that leads up to some code, and the text that follows it. */
export function around({ file, start, end }: Code): [before: string, after: string] {
  return [file.code.slice(Math.max(0, start - 160), start), file.code.slice(end, end + 160)];
}

/** Whether code starts a thread, or adds one to a container of threads. */
export function startsThread(code: Code): boolean {
  const text = textOf(code);
  const container = /(\w+)\s*\.\s*emplace_back\s*\(/.exec(text)?.[1];
  return (
    STARTS_THREAD.test(text) ||
    (container !== undefined && new RegExp(String.raw`thread\s*>[\s&]*${container}\b`).test(code.file.code))
  );
}

const routinesIn = perFile((file): Routine[] => [
  ...functionsIn(file).map(({ node, name }) => ({
    ...codeOf({ file, node }),
    start: node.childForFieldName('declarator')?.endIndex ?? node.startIndex,
    name: (name.at(-1) ?? '').replace('~', ''),
    owner: name.at(-2),
    isStatic: TRANSLATION_UNIT.test(file.path) && /^static\b/.test(node.text),
    isDestructor: name.at(-1)?.startsWith('~'),
  })),
  ...file.root.descendantsOfType('lambda_expression').map((node) => ({
    ...codeOf({ file, node }),
    name: (node.parent?.type === 'init_declarator' && node.parent.firstNamedChild?.text) || '',
    isStatic: true,
  })),
  ...macrosIn(file).map(({ name, body, end }) => ({ file, name, start: end - body.length, end })),
]);
const routinesByName = perFile((file) => groupBy(routinesIn(file), ({ name }) => name));

/** The innermost one around some code. */
export function routineAround({ file, start }: Code): Routine | undefined {
  return routinesIn(file)
    .filter((each) => each.start <= start && start < each.end)
    .sort((a, b) => b.start - a.start)[0];
}

export function nodeAt({ file, start, end }: Code): Node | undefined {
  return (!macroAt(file, start) && file.root.descendantForIndex(start, end)) || undefined;
}

const candidates = new WeakMap<Project, Map<string, Routine[]>>();

/** What a word may call. */
export function calledBy(project: Project, word: Word): Routine[] {
  const known = candidates.get(project) ?? new Map<string, Routine[]>();
  candidates.set(project, known);
  const named = getOrCreate(known, word.text, () => {
    // Parsing every file that has a common word would take long.
    const defines = new RegExp(
      String.raw`\bdefine\s+${word.text}\b|\b${word.text}\s*(=\s*\[|(<[^;{}]*>\s*)?\([^;{}]*(\{\}[^;{}]*)*\{)`,
    );
    return project
      .mentioning(word.text)
      .filter(({ code }) => defines.test(code))
      .flatMap((file) => routinesByName(file).get(word.text) ?? []);
  }).filter(({ file, isStatic }) => !isStatic || project.includes.of(word.file).has(file));
  if (named.length === 0) return [];
  const [before, after] = around(word);
  if (/(\.|->)\s*$/.test(before)) return /^\s*[(<]/.test(after) ? named : [];
  const node = !/::\s*$/.test(before) && nodeAt(word);
  const scopes = node ? scopeOfNode(node) : [];
  const own = named.filter(({ owner }) => owner !== undefined && scopes.includes(owner));
  // A virtual function may be overridden in another type.
  const isVirtual = new RegExp(String.raw`\bvirtual\b[^;{]*\b${word.text}\b`);
  return own.length > 0 && !project.mentioning(word.text).some(({ code }) => isVirtual.test(code))
    ? own
    : named;
}

/** Each word of some code and of all that it may call, but for the routines in `seen`, to which it adds. */
export function* wordsReached(
  project: Project,
  code: Code,
  seen = new Set<Routine>(),
  follows: (word: Word) => boolean = () => true,
): Generator<Word> {
  const queue = [code];
  for (const each of queue)
    for (const word of wordsIn(each)) {
      yield word;
      for (const routine of follows(word) ? calledBy(project, word) : []) {
        if (!seen.has(routine)) queue.push(routine);
        seen.add(routine);
      }
    }
}

/** One way in which a routine comes to run. */
export interface Entry extends Code {
  /** `pointer` is anything that is neither a call nor a thread's start, so that the real caller is not known. */
  kind: 'call' | 'thread' | 'pointer';
}

export function entriesOf(project: Project, routine: Routine): Entry[] {
  const handedOver = (code: Code): Entry => {
    const node = nodeAt(code);
    const statement = node && closest(node, /(statement|declaration)$/);
    const start = statement?.startIndex ?? code.start;
    return { ...code, kind: startsThread({ ...code, start, end: code.start }) ? 'thread' : 'pointer' };
  };
  const { name, owner } = routine;
  if (!/^\w+$/.test(name) || routine.isDestructor)
    return [name ? { ...routine, kind: 'pointer' } : handedOver(routine)];
  return project.mentioning(name).flatMap((file) =>
    [...file.code.matchAll(new RegExp(wordPattern(name), 'g'))].flatMap(({ index: start }): Entry[] => {
      const word = { file, start, end: start + name.length, text: name };
      if (!calledBy(project, word).includes(routine)) return [];
      const node = nodeAt(word);
      const declarator = node && closest(node, /^(function|init)_declarator$/);
      const isDeclared = declarator && isWithin(node, declarator.childForFieldName('declarator'));
      const macro = macroAt(file, start);
      const isMacrosName = macro && start < macro.end - macro.body.length;
      const isOutside = !routineAround(word);
      if (isDeclared || isMacrosName || (name === owner && isOutside)) return [];
      const isCall = name === owner || !nodeAt(routine) || /^\s*(<[^;()]*>\s*)?\(/.test(around(word)[1]);
      return [isCall ? { ...word, kind: 'call' } : handedOver(word)];
    }),
  );
}

/** A node and those around it, as far as its function's body. */
export function withinRoutine(node: Node): Node[] {
  const all = [node, ...ancestorsOf(node)];
  const outermost = all.findIndex(
    ({ type }, index) => index > 0 && /^(function_definition|lambda_expression)$/.test(type),
  );
  return outermost < 0 ? [node] : all.slice(0, outermost);
}

/** The statements of its function that lie on the way to a node, the nearest first. */
export function statementsBefore(node: Node): Node[] {
  return withinRoutine(node).flatMap((each) =>
    /^(compound|case)_statement$/.test(each.parent?.type ?? '')
      ? (each.parent as Node).namedChildren.filter(({ endIndex }) => endIndex <= each.startIndex).reverse()
      : [],
  );
}

/** Whether OpenMP may run a node in several threads, by a directive in its own function. */
export function isInParallelRegion({ file, node }: Site): boolean {
  return withinRoutine(node).some(({ startIndex }) =>
    /#\s*pragma\s+omp\s+(parallel|task)\b.*\s*$/.test(
      file.code.slice(Math.max(0, startIndex - 400), startIndex).replace(/\\\r?\n/g, ' '),
    ),
  );
}
