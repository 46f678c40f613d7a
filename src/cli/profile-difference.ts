import { UserError } from '../base/errors.ts';
import { differenceOf } from '../explain/difference.ts';
import { matchByName } from '../explain/matching.ts';
import { profileOfStacks } from '../profile/perf/costs.ts';
import type { Samples } from '../profile/perf/profile.ts';
import { byEvent, mainEvent } from '../profile/perf/views.ts';
import { amountText, explanationPassages, passageText, TERMINAL } from '../report/causes.ts';
import { differentialFlameGraph } from '../report/flame-graph.ts';
import { wrap } from '../report/layout.ts';
import { change, clip } from '../text/words.ts';
import type { Sides } from '../workload/variant.ts';
import { emit, emitJson } from './io.ts';

const ONE_RUN =
  'Each file is one run, so only the noise of sampling is allowed for. `hazlab compare` also measures the noise between runs.';

/** Says what changed between two of perf's profiles, as `compare` does between two trees. */
export function emitDifference(samples: Sides<Samples>, format: string, output: string | undefined): void {
  if (format === 'folded')
    throw new UserError('--format folded shows one profile. For two, give text, json or svg.');
  const [event, later] = mainEvent(samples.candidate);
  const plainName = (name: string): string => name.replace(/:[a-zA-Z]+$/, '');
  const [, earlier] =
    [...byEvent(samples.baseline)].find(([name]) => plainName(name) === plainName(event)) ?? [];
  if (!earlier || later.length === 0)
    throw new UserError(
      `The two profiles must both have samples of one event, and only one has ${clip(event, 80) || 'any'}. Record both with the same \`perf record -e\`, or choose with --event.`,
    );
  // A clock's period is in nanoseconds, unless perf printed none and the samples were only counted.
  const isClock =
    /^(cpu|task)-clock/.test(event) &&
    [...earlier, ...later].every(({ period, samples }) => period > samples);
  const [unit, scale] = isClock ? ['s', 1e-9] : [event, 1];
  const profiles = { baseline: profileOfStacks(earlier, scale), candidate: profileOfStacks(later, scale) };
  const [before = 0, now = 0] = [profiles.baseline.seconds[0], profiles.candidate.seconds[0]];
  const direction = now >= before ? 'slower' : 'faster';
  const { entries, seconds, ...explanation } = differenceOf(profiles, matchByName, direction);
  const amount = (value: number): string => amountText(value, unit);
  if (format === 'json') emitJson({ event, unit, totals: seconds, ...explanation }, output);
  else if (format === 'svg') emit(differentialFlameGraph(entries, direction, amount).trimEnd(), output);
  else {
    const total = `${event}: ${amount(now)} against ${amount(before)} (${change(now / before - 1)}), the second file against the first.`;
    const passages = explanationPassages({ ...explanation, seconds }, TERMINAL, unit).map(passageText);
    emit([wrap(total), ...passages, wrap(ONE_RUN)].join('\n\n'), output);
  }
}
