import type { Node } from 'web-tree-sitter';
import type { Project } from '../../source/project.ts';
import { LOOP_TYPES } from '../../source/syntax.ts';
import type { Code, Routine } from '../control-flow.ts';
import {
  calledBy,
  codeOf,
  entriesOf,
  isInParallelRegion,
  JOINS_THREAD,
  nodeAt,
  routineAround,
  startsThread,
  statementsBefore,
  textOf,
  withinRoutine,
  wordsIn,
} from '../control-flow.ts';

// Whether other threads may be at work when some code runs.

type Event = 'start' | 'end';

export const JOINS = /^(\w+_)?join(_?[aA]ll)?$/;
/** A wait with a time limit ends nothing. */
export const WAITS = /^(\w+_)?(join|[wW]ait)(_?(all|idle|All|Idle))?$/;

/** The last thing that a statement does to threads, itself or through its calls. */
function lastEventOf(project: Project, code: Code, ends: RegExp, seen: Set<Routine>): Event | undefined {
  const own = routineAround(code);
  // The body of a lambda is another thread's, or is counted where it is called.
  const words = wordsIn(code).filter((word) => routineAround(word) === own);
  const text = textOf(code);
  if (/^\{/.test(text) && /\bjthread\b/.test(text)) return 'end';
  for (const word of words.reverse()) {
    const call = {
      ...word,
      start: word.text === 'emplace_back' ? Math.max(code.start, word.start - 60) : word.start,
    };
    const rest = word.file.code.slice(word.end, code.end);
    if (
      /thread|thrd|async|emplace_back/.test(word.text) &&
      startsThread({ ...call, end: word.end + rest.search(/[({;]|$/) + 1 })
    )
      return 'start';
    if (ends.test(word.text) && /^\s*\(/.test(rest)) return 'end';
    if (/^\s*[,)]/.test(rest)) continue;
    const events = calledBy(project, word)
      .filter((routine) => !routine.isDestructor && !seen.has(routine) && seen.add(routine))
      .map((routine) => lastEventOf(project, routine, ends, seen));
    if (events.some(Boolean)) return events.includes('start') ? 'start' : 'end';
  }
  return undefined;
}

/** Whether some code runs only before any thread is started, or once they have all been waited for by one of `ends`. */
export function isQuiet(project: Project, code: Code, ends: RegExp, asked = new Set<Routine>()): boolean {
  const { file } = code;
  const [routine, node] = [routineAround(code), nodeAt(code)];
  if (!routine) return true;
  const eventOf = (each: Node): Event | undefined =>
    lastEventOf(project, codeOf({ file, node: each }), ends, new Set());
  if (node) {
    const enclosing = withinRoutine(node);
    if (isInParallelRegion({ file, node })) return false;
    const before = statementsBefore(node);
    const last = before.map(eventOf).find(Boolean);
    const loops = enclosing.filter(({ type }) => LOOP_TYPES.includes(type));
    // One thread has been joined, and the others have not.
    const later = { file, start: code.end, end: routine.end };
    const join = textOf(later).search(JOINS_THREAD);
    const isBetweenJoins =
      (join >= 0 && !startsThread({ ...later, end: later.start + join })) ||
      loops.some(
        (loop) =>
          eventOf(loop) === 'end' &&
          !startsThread(codeOf({ file, node: loop })) &&
          /join|wait/i.test(loop.text),
      );
    if (last === 'start' || (last && isBetweenJoins) || loops.some((loop) => eventOf(loop) === 'start'))
      return false;
    // A thread that has waited for something may still be one of many, so its callers are asked too.
    if (last && routine.name === 'main') return true;
    if (last) return entriesOf(project, routine).every(({ kind }) => kind !== 'thread');
  }
  if (asked.has(routine)) return true;
  asked.add(routine);
  return entriesOf(project, routine).every(
    (entry) => entry.kind === 'call' && isQuiet(project, entry, ends, asked),
  );
}
