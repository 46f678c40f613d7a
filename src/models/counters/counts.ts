import { isBlindInUserSpace, userOnlyEvent } from '../../profile/perf/event-names.ts';
import type { Stat } from '../../profile/perf/profile.ts';
import { percent } from '../../text/words.ts';
import type { Plan } from './plan.ts';

/** One event of a plan, in one run of one arm. */
export interface Count {
  name: string;
  /** Null where it was not counted, or could only be 0. */
  value: number | null;
  userOnly: boolean;
  /** The share of the time that it was on a counter. */
  running: number;
}

/** Scaling over less of the time than this moves a count by more than its rounding. */
const WHOLE_TIME = 0.995;

/** The counts under the plan's own names, whichever kinds of core and modifiers perf added. */
export function countsOf({ counters, combined }: Stat, names: Plan['names']): Count[] {
  const parts = new Set(combined.flatMap((counter) => counter.parts));
  return [...counters.filter(({ name }) => !parts.has(name)), ...combined].map(({ name, value, running }) => {
    const event = userOnlyEvent(name) ?? name;
    return {
      name: names[event] ?? event,
      value: isBlindInUserSpace(name) ? null : value,
      userOnly: event !== name,
      running: running ?? 1,
    };
  });
}

/** What a reader must know before comparing these counts. */
export function caveatsOf(counts: readonly Count[]): string[] {
  const scaled = new Map<string, number>();
  for (const { name, value, running } of counts)
    if (value !== null && running < WHOLE_TIME) scaled.set(name, Math.min(running, scaled.get(name) ?? 1));
  const shares = [...scaled].slice(0, 20).map(([name, running]) => `${name} (${percent(running)})`);
  return [
    counts.some(({ userOnly }) => userOnly) &&
      'Counted in user space only: work in the kernel is left out, and context switches cannot be counted. Fix: sudo sysctl kernel.perf_event_paranoid=1.',
    shares.length > 0 &&
      `Estimated from part of the time, since the counters were multiplexed: ${shares.join(', ')}. Fix: stop whatever else uses them, such as another perf or the NMI watchdog.`,
  ].flatMap((caveat) => caveat || []);
}
