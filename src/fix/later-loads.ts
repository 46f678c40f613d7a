import type { Node } from 'web-tree-sitter';
import { localOf } from '../source/bindings.ts';
import { placeOf } from '../source/concerns.ts';
import type { SourceFile } from '../source/file.ts';
import type { Project } from '../source/project.ts';
import { functionsIn, LOOP_TYPES, perFile } from '../source/syntax.ts';
import type { Code, Routine, Word } from './control-flow.ts';
import {
  around,
  codeOf,
  entriesOf,
  JOINS_THREAD,
  nodeAt,
  routineAround,
  startsThread,
  textOf,
  withinRoutine,
  wordsReached,
} from './control-flow.ts';

// Only seq_cst keeps a store from being overtaken by a later load of another atomic. Peterson's lock and every "publish,
// then see whether anyone sleeps" rely on that, and no sanitiser or test is likely to show it missing.

export interface Write extends Code {
  /** The atomic, as it is spelt there. */
  object: string;
}

export interface Allowances {
  /** A trace has seen what follows a call through a pointer. */
  isTraced?: boolean;
  /** For a write of a queue's cursor: whether a name is a cursor's too, which the queue's next operation may load. */
  isCursor?: (name: string, file: SourceFile) => boolean;
}

export const OVERTAKEN = 'With a weaker order, a load could overtake the write';

const PATH = String.raw`(?:\w+(?:\[[^\]]*\])*\s*(?:\.|->|::)\s*)*`;
const LOADS = /^(load|exchange|compare_exchange_\w+|test_and_set|fetch_\w+)$/;
const LOADS_ARGUMENT =
  /^_*(c11_)?(atomic|sync)_(?!store|init|\w*fence|\w*clear|synchronize|lock_release)\w+$/;
const WAKES = /^(sem_(post|\w*wait)|\w*(cond|cnd)_(signal|broadcast|\w*wait)|\w*futex\w*|notify_(one|all))$/;

/** The names that a file declares as atomic or volatile, and the types that it defines so. */
function declaredIn(code: string, types: string): { names: string[]; aliases: string[] } {
  const pattern = new RegExp(
    String.raw`(\btypedef\b[^;{]*?|\busing\s+(\w+)\s*=[^;]*?)?\b(?:${types})\b(?:(?<=_Atomic)\s*\([^()]*\)|(?!\s*\())([^;()]*[;()])`,
    'g',
  );
  const found = { names: [] as string[], aliases: [] as string[] };
  for (const [, definition, alias, rest = ''] of code.matchAll(pattern)) {
    const names =
      rest.replace(/=[^,;]*|\{[^{}]*\}|\[[^\]]*\]/g, '').match(/[A-Za-z_]\w*(?=\s*[,;()])/g) ?? [];
    found[definition ? 'aliases' : 'names'].push(...(alias ? [alias] : names));
  }
  return found;
}

const ATOMIC_TYPES = String.raw`atomic(?=\s*<)|atomic_\w+|_Atomic|volatile`;
const plainlyIn = perFile((file) => declaredIn(file.code, ATOMIC_TYPES));
const FUNCTION_POINTER =
  /\(\s*\*\s*(?:\w+\s+)?(\w+)(?:\[\w*\])?\s*\)\s*\(|\bfunction\s*<[^;{}]*?\)\s*>[\s&]*(\w+)/g;

/** The types whose operators load an atomic, so that naming an object of one may be a load. */
const wrappersIn = perFile((file): string[] => {
  const { names } = plainlyIn(file);
  if (names.length === 0 || !file.code.includes('operator')) return [];
  return functionsIn(file).flatMap(({ name, body }) =>
    name.at(-1)?.startsWith('operator') && body.text.match(/\w+/g)?.some((word) => names.includes(word))
      ? (name.at(-2) ?? [])
      : [],
  );
});

interface Names {
  atomics: Set<string>;
  /** Pointers to functions, and objects like them. */
  callbacks: Set<string>;
}

const cached = perFile((): { names?: Names } => ({}));

function namesSeenFrom(project: Project, file: SourceFile): Names {
  const entry = cached(file);
  if (!entry.names) {
    const visible = [...project.includes.of(file)];
    const declaredAs = (types: readonly string[]): string[] =>
      types.length > 0 ? visible.flatMap(({ code }) => declaredIn(code, types.join('|')).names) : [];
    const aliases = visible.flatMap((each) => [...plainlyIn(each).aliases, ...wrappersIn(each)]);
    // One of these may name a type, and not a pointer.
    const pointers = visible.flatMap(({ code }) =>
      [...code.matchAll(FUNCTION_POINTER)].map(([, plain, wrapped]) => plain ?? wrapped ?? ''),
    );
    entry.names = {
      atomics: new Set([...visible.flatMap((each) => plainlyIn(each).names), ...declaredAs(aliases)]),
      callbacks: new Set([...pointers, ...declaredAs(pointers)]),
    };
  }
  return entry.names;
}

/** The atomic that a word loads, as it is spelt. An addition whose result is thrown away loads nothing. */
function loadedAt(project: Project, word: Word): string | undefined {
  const { text, file } = word;
  const isCall = LOADS.test(text) || LOADS_ARGUMENT.test(text);
  if (!isCall && !namesSeenFrom(project, file).atomics.has(text)) return undefined;
  const [before, after] = around(word);
  const path = new RegExp(`${PATH}$`).exec(before)?.[0] ?? '';
  const lead = before.slice(0, before.length - path.length);
  const isStatement = /([;{}]|\)\s|\belse)\s*(\+\+|--)?$/.test(lead);
  if (isCall && /^\s*\(/.test(after)) {
    if (isStatement && /fetch/.test(text)) return undefined;
    if (!LOADS.test(text)) return /^\s*\(\s*&?([^,)]*)/.exec(after)?.[1]?.trim();
    return /(\.|->)\s*$/.test(before) ? path.replace(/(\.|->)\s*$/, '') : undefined;
  }
  if (isCall) return undefined;
  const [, index = '', rest = ''] = /^((?:\[[^\]]*\])*)\s*(.*)/s.exec(after) ?? [];
  const isHandledAbove =
    /^(\.|->)\s*(store|load|exchange|compare_exchange_\w+|fetch_\w+|clear)\b/.test(rest) ||
    /(atomic|sync)_\w+\s*\(\s*&?$/.test(lead);
  const isWritten = /^(=(?!=)|\{)/.test(rest) || (isStatement && /^(\+\+|--|[-+&|^]=|;)/.test(rest));
  return isHandledAbove || isWritten ? undefined : `${path}${text}${index}`;
}

/** The rest of a routine after some code. `goesOn` is false if every way on starts or joins a thread, which is a fence. */
function restAfter(code: Code, routine: Routine): { next: Code[]; again: Code[]; goesOn: boolean } {
  const { file } = code;
  const start = nodeAt(code);
  if (!start) return { next: [routine], again: [], goesOn: true };
  const [next, again]: [Code[], Code[]] = [[], /\bgoto\b/.test(textOf(routine)) ? [routine] : []];
  for (const node of withinRoutine(start).slice(0, -1)) {
    const parent = node.parent as Node;
    const rest = { file, start: node.endIndex, end: parent.endIndex };
    if (LOOP_TYPES.includes(parent.type)) again.push(codeOf({ file, node: parent }));
    else if (parent.type === 'compound_statement')
      for (const later of parent.namedChildren.filter(({ startIndex }) => startIndex >= node.endIndex)) {
        const statement = codeOf({ file, node: later });
        const isFence =
          /^(expression_statement|declaration|for_\w+)$/.test(later.type) &&
          later.descendantsOfType('expression_statement').length <= 1 &&
          (JOINS_THREAD.test(later.text) || startsThread(statement));
        const maySkip = next.some((each) => /\b(return|break|continue|goto)\b/.test(textOf(each)));
        if (isFence && !maySkip) return { next, again, goesOn: false };
        next.push(statement);
      }
    // A function may be handed the atomic, or a callback to run after its own store.
    else if (parent.type === 'call_expression' && node.type === 'argument_list')
      next.push({ file, start: parent.startIndex, end: node.startIndex });
    else if (parent.type === 'call_expression')
      next.push(...parent.descendantsOfType('lambda_expression').map((each) => codeOf({ file, node: each })));
    else if (parent.type !== 'if_statement' || node.type === 'condition_clause') next.push(rest);
  }
  return { next, again, goesOn: true };
}

/** Why a write must stay sequentially consistent, if another atomic may be loaded after it, here or in any caller. */
function loadAfter(project: Project, write: Write, { isTraced, isCursor }: Allowances): string | undefined {
  const home = routineAround(write);
  const root = nodeAt(write)
    ?.descendantsOfType('identifier')
    .find(({ text }) => write.object.startsWith(text));
  // Only a global is the same object in another function.
  const isGlobal =
    !!root && !home?.owner && !write.object.includes('->') && !localOf({ file: write.file, node: root });
  const isOwn = (object: string, word: Word): boolean =>
    object === write.object && !object.includes('[') && (routineAround(word) === home || isGlobal);
  const reason = (what: string, { file, start }: Code): string =>
    `the write of ${write.object} at ${placeOf(write.file, write.start)} ${what} at ${placeOf(file, start)}. ${OVERTAKEN}`;
  const [called, left] = [new Set<Routine>(), new Set<Routine>()];
  /** The objects whose methods lead to the write. The trace judges what a queue's other methods load. */
  const queues = new Set<string>();
  const follows = (word: Word): boolean => !queues.has(receiverOf(word));
  const places: Code[] = [write];
  for (const place of places) {
    // A lambda that is handed over stands in the routine around it.
    const routine = routineAround(place === write ? place : { ...place, start: place.start - 1 });
    if (!routine) continue;
    const { next, again, goesOn } = restAfter(place, routine);
    for (const code of [...next, ...again])
      for (const word of wordsReached(project, code, called, follows)) {
        if (isCursor && WAKES.test(word.text)) return reason('is followed by a wait or a wake-up', word);
        if (namesSeenFrom(project, word.file).callbacks.has(word.text) && /^[\s)]*[([]/.test(around(word)[1]))
          return reason('is followed by a call that hazlab cannot follow,', word);
        const object = loadedAt(project, word);
        if (object === undefined || isOwn(object, word)) continue;
        const isNextOperation = place !== write || again.includes(code);
        if (!(isNextOperation && isCursor?.(/\w*$/.exec(object)?.[0] ?? '', word.file)))
          return reason(`may be followed by a load of ${object || 'another atomic'}`, word);
      }
    if (!goesOn || left.has(routine)) continue;
    left.add(routine);
    for (const entry of entriesOf(project, routine)) {
      if (entry.kind === 'pointer' && !isTraced)
        return reason('may return to code that hazlab cannot follow,', entry);
      if (isCursor && (routine.name === routine.owner || entry.kind !== 'call')) continue;
      if (isCursor && receiverOf(entry)) queues.add(receiverOf(entry));
      if (entry.kind !== 'thread') places.push(entry);
    }
  }
  return undefined;
}

/** Why one of these writes must keep its order, if one must. */
export function firstObjection(
  project: Project,
  writes: readonly Write[],
  allowances: Allowances = {},
): string | undefined {
  for (const write of writes) {
    const objection = loadAfter(project, write, allowances);
    if (objection) return objection;
  }
  return undefined;
}

function receiverOf(code: Code): string {
  return /(\w+)\s*(\.|->)\s*$/.exec(around(code)[0].slice(-60))?.[1] ?? '';
}
