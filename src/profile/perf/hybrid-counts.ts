import { groupsBy, sum } from '../../base/collections.ts';
import { eventKey, onAnyCore } from './event-names.ts';
import type { CombinedCounter, StatCounter } from './profile.ts';

/** perf rounds each share of the time, and some releases cut it to a whole percent. */
const ROUNDING = 0.02;

/** One count for each event that perf split by kind of core. `perCpu` says that it watched CPUs, and not a program. */
export function combineCoreKinds(counters: readonly StatCounter[], perCpu: boolean): CombinedCounter[] {
  const split = counters.filter(({ name }) => onAnyCore(name) !== name);
  // An event that was asked for twice is still two counters.
  const occurrence = (counter: StatCounter): number =>
    split.filter(({ run, name }) => run === counter.run && name === counter.name).indexOf(counter);
  const events = groupsBy(
    split,
    (counter) => `${counter.run} ${occurrence(counter)} ${eventKey(counter.name)}`,
  );
  return events.map((parts) => ({
    name: onAnyCore(parts[0].name),
    unit: parts[0].unit,
    run: parts[0].run,
    parts: parts.map(({ name }) => name),
    ...countOf(parts, perCpu),
  }));
}

/**
 * A program is on one kind of core at a time, yet perf scales each kind's count up to the whole run. Those counts are
 * weighted by their shares of the time, since their sum would count the run once for each kind.
 */
function countOf(parts: readonly StatCounter[], perCpu: boolean): Pick<StatCounter, 'value' | 'running'> {
  const counted = parts.flatMap(({ value, running }) =>
    value === null ? [] : { value, share: running ?? 1 },
  );
  if (counted.length === 0) return { value: null, running: null };
  const covered = sum(counted.map(({ share }) => share));
  if (perCpu || covered === 0 || covered > 1 + ROUNDING)
    return {
      value: sum(counted.map(({ value }) => value)),
      running: Math.min(...counted.map(({ share }) => share)),
    };
  return {
    value: Math.round(sum(counted.map(({ value, share }) => value * share)) / covered),
    running: covered > 1 - ROUNDING ? 1 : covered,
  };
}
