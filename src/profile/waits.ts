import { getOrCreate } from '../base/collections.ts';
import type { Thread, Wait } from './log.ts';
import type { WaitKind } from './profile.ts';

// Most blocked time is no cost: a pool waits for work, and main waits for the pool. A wait is known to delay the run
// only during a stall, when no working thread runs.

/** A thread works if it uses this share of the CPU time of the busiest. Timers and idle pools use less. */
const WORKING = 0.05;
/** A thread that is woken runs within about this many nanoseconds. */
const WAKE_UP = 1e6;

const KINDS: [RegExp, WaitKind][] = [
  [/mutex|rwlock|mtx|flock/, 'lock'],
  [/cond_|cnd_|sem_|barrier|futex/, 'condition'],
  [/sleep|pause|^sig/, 'sleep'],
  [/join|^wait|^system$|^pclose$/, 'join'],
];

const known = new Map<string, WaitKind>();

export function kindOf(call: string): WaitKind {
  return getOrCreate(known, call, () => KINDS.find(([pattern]) => pattern.test(call))?.[1] ?? 'io');
}

/** How a wait's nanoseconds divide: `time` held up the whole run, and the rest is of one other measure. */
export interface Charge {
  time: number;
  rest: 'overlap' | 'idle';
}

/** Takes the threads of all of a run's processes. */
export function chargesOf(threads: readonly Thread[]): Map<Wait, Charge> {
  const busiest = threads.reduce((most, { totals }) => Math.max(most, totals.cpu), 0);
  const works = ({ totals }: Thread): boolean => totals.cpu >= WORKING * busiest;
  const [working, light] = [threads.filter(works), threads.filter((thread) => !works(thread))];
  const charges = new Map<Wait, Charge>();
  for (const thread of threads)
    for (const wait of thread.waits) {
      const kind = kindOf(wait.call);
      // A thread that wants a lock has work to do, however little it runs.
      charges.set(wait, {
        time: 0,
        rest: kind === 'lock' || (kind !== 'join' && works(thread)) ? 'overlap' : 'idle',
      });
    }
  const charge = (wait: Wait, time: number): void => {
    const own = charges.get(wait);
    if (own) own.time += time;
  };
  for (const { start, end, first, last } of stallsOf(working)) {
    const waker = kindOf(last.wait.call) !== 'sleep' && end - start > WAKE_UP && wakerAt(light, start, end);
    if (waker) for (const wait of waker) charge(wait, wait.end - Math.max(start, wait.start));
    else {
      // Where two threads hand work back and forth, the wake-ups of both delay the one that started the other.
      const isHandOver = first && [first, last].every(({ wait }) => kindOf(wait.call) === 'condition');
      charge(
        (isHandOver && end - start <= WAKE_UP && first.thread.start < last.thread.start ? first : last).wait,
        end - start,
      );
    }
  }
  return charges;
}

interface Waiter {
  thread: Thread;
  wait: Wait;
}

/** Each span in which none of these threads ran, with the waits whose start began it and whose end ended it. */
function* stallsOf(
  threads: readonly Thread[],
): Generator<{ start: number; end: number; first?: Waiter; last: Waiter }> {
  const runs = threads.flatMap((thread) =>
    [undefined, ...thread.waits].map((after, index) => {
      const until = thread.waits[index];
      return { thread, after, until, from: after?.end ?? thread.start, to: until?.start ?? thread.end };
    }),
  );
  let reached = 0;
  let first: Waiter | undefined;
  for (const { thread, after, until, from, to } of runs.sort((a, b) => a.from - b.from)) {
    if (after && from > reached) yield { start: reached, end: from, first, last: { thread, wait: after } };
    if (Math.max(from, to) < reached) continue;
    [reached, first] = [Math.max(from, to), until && { thread, wait: until }];
  }
}

/** The waits during a stall of the light thread that ran just before its end, and so most likely ended it. */
function wakerAt(light: readonly Thread[], start: number, end: number): Wait[] | undefined {
  const endOf = (waits: readonly Wait[]): number => waits.at(-1)?.end ?? 0;
  return light
    .map(({ waits }) => waits.filter((wait) => start < wait.end && wait.end <= end))
    .filter((waits) => end - endOf(waits) < WAKE_UP)
    .sort((a, b) => endOf(b) - endOf(a))[0];
}
