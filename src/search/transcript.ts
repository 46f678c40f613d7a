import * as z from 'zod';
import { digest } from '../base/hash.ts';
import { PatchCheck } from '../check/checker.ts';
import { UseCount } from '../check/uses.ts';
import { SiteCounts } from '../finding/counts.ts';
import { FixId } from '../fix/fix.ts';
import { Vetting } from '../fix/vetting/vetting.ts';
import { Host } from '../host/host.ts';
import { type Comparison, compareArms, isIdentical, isNoSlower, objectionTo } from '../measure/comparison.ts';
import { ProgramMeasurement } from '../measure/measurement.ts';
import { Inputs } from '../workload/inputs.ts';
import { WorkloadName } from '../workload/workload.ts';

// All that a search observed, with no verdict and no patch in it. Whoever reads it judges it again.

const Words = z.string().max(8000);

/** The program without some fixes, as the treatment, against the program with them. */
export const FixTrial = z.object({
  /** `screen` chooses fixes and `confirm` judges them afresh. `share` asks what one adds to a combination. */
  purpose: z.enum(['screen', 'confirm', 'share', 'together', 'ceiling']),
  /** The fixes that both arms have, and those that only the control has. */
  base: z.array(FixId).max(5000),
  added: z.array(FixId).min(1).max(5000),
  measurement: ProgramMeasurement,
});
export type FixTrial = z.infer<typeof FixTrial>;

export const Transcript = z.object({
  workload: WorkloadName,
  startedAt: z.iso.datetime(),
  cpuFamily: Host.shape.cpuFamily,
  /** By hypothesis id, for each finding that was asked about. */
  reach: z.record(z.string().max(200), SiteCounts),
  /** How long one run of the unchanged program takes. */
  runSeconds: z.number().min(0),
  /** The fixes that broke the build, the test or the run, with its words. */
  dropped: z.array(z.object({ fix: FixId, words: Words })).max(5000),
  /** The fixes whose traffic is too small to be worth a build. */
  setAside: z.array(FixId).max(5000).default([]),
  /** What the compiler said of each fix that was to be tried. */
  vettings: z.array(Vetting).max(5000).optional(),
  trials: z.array(FixTrial).max(1000),
  /** What was done to show that each patch keeps the program whole. */
  checks: z
    .array(
      z.object({
        fixes: z.array(FixId).max(5000),
        made: z.array(PatchCheck).max(8),
        uses: UseCount.optional(),
      }),
    )
    .max(1000)
    .default([]),
  /** What the build, the test and the run read. Without it no verdict is reused. */
  inputs: Inputs.optional(),
  builds: z.int().min(0),
  seconds: z.number().min(0),
});
export type Transcript = z.infer<typeof Transcript>;

/** The metric that the added fixes help most, or, if they help none and harm one, that one. */
export function leadingMetric({ measurement }: FixTrial): Comparison {
  const order = ['slower', 'faster', 'confounded', 'inconclusive', 'same'];
  const [leading] = compareArms(measurement).sort(
    (a, b) =>
      order.indexOf(a.verdict) - order.indexOf(b.verdict) ||
      (b.effect?.estimate ?? 0) - (a.effect?.estimate ?? 0),
  );
  return leading as Comparison;
}

/** Whether the trial shows that the added fixes gain less than the threshold, in every metric. */
export function showsNoGain({ measurement }: FixTrial): boolean {
  return isIdentical(measurement) || measurement.metrics.every((metric) => isNoSlower(metric, measurement));
}

export function trialId({ purpose, base, added, measurement }: FixTrial): string {
  return `program-${digest(JSON.stringify([measurement.workload, purpose, base, added]), 10)}`;
}

/**
 * The share of a search's chance of a false confirmation that its nth confirmation gets is one over this. The shares
 * add up to one, however many are tried: 1/2 + 1/6 + 1/12 + …
 */
export function weightOfConfirmation(nth: number): number {
  return nth * (nth + 1);
}

export function keyOfFixes(ids: readonly string[]): string {
  return ids.toSorted().join();
}

/** Whether fresh pairs show that the added fixes gain, by the threshold or perhaps by less. */
function showsGain(trial: FixTrial): boolean {
  const { verdict, effect, threshold } = leadingMetric(trial);
  const isDisputed = trial.measurement.metrics.some((metric) => objectionTo('slower', metric));
  return (
    trial.purpose === 'confirm' &&
    (verdict === 'slower' ||
      (verdict === 'inconclusive' &&
        (effect?.low ?? 0) > 0 &&
        (effect?.high ?? Infinity) >= threshold &&
        !isDisputed))
  );
}

/**
 * The trials whose patches are handed over: they gain, and none of their fixes has failed. A patch gives way to a
 * smaller one that gains as certainly, and one that may fall short of the threshold gives way to any confirmed overlap.
 */
export function gainingTrials({
  trials,
  dropped,
  checks,
}: Pick<Transcript, 'trials' | 'dropped' | 'checks'>): FixTrial[] {
  const isSound = ({ base, added }: FixTrial): boolean => {
    const ids = [...base, ...added];
    const made = checks.find(({ fixes }) => keyOfFixes(fixes) === keyOfFixes(ids))?.made ?? [];
    return !dropped.some(({ fix }) => ids.includes(fix)) && !made.some(({ outcome }) => outcome === 'failed');
  };
  const gaining = trials.filter((trial) => showsGain(trial) && isSound(trial));
  const confirmed = gaining.filter((trial) => leadingMetric(trial).verdict === 'slower');
  const isPartOf = (part: FixTrial, { added }: FixTrial): boolean =>
    part.added.length < added.length && part.added.every((id) => added.includes(id));
  return gaining.filter((trial) =>
    confirmed.includes(trial)
      ? !confirmed.some((other) => isPartOf(other, trial))
      : !gaining.some((other) => isPartOf(other, trial)) &&
        !confirmed.some(({ added }) => added.some((id) => trial.added.includes(id))),
  );
}
