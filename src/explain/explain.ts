import { groupBy, unique } from '../base/collections.ts';
import { attempt } from '../base/errors.ts';
import type { MeasuredMetric } from '../measure/effect.ts';
import { costsByLayout } from '../measure/effect.ts';
import type { Job } from '../measure/job.ts';
import { provideSampler, Sampler } from '../profile/sampler.ts';
import { marginOf, trimmedMean } from '../stats/differences.ts';
import { ratioOf } from '../stats/expected.ts';
import { median } from '../stats/quantiles.ts';
import { clip } from '../text/words.ts';
import type { Sides } from '../workload/variant.ts';
import { WorkloadFailure } from '../workload/workload.ts';
import type { Hunk, Side } from './diff.ts';
import { fileIn, SIDES } from './diff.ts';
import type { Difference } from './difference.ts';
import { differenceOf } from './difference.ts';
import type { Explanation } from './explanation.ts';
import { matchBySource } from './matching.ts';

/** Profiled runs of each tree. */
const RUNS = { least: 3, most: 40 };
/** Profiling ends after the first if the difference is clear by then, and otherwise after the second. */
const SECONDS = { least: 4, most: 10 };

export interface Question extends Sides {
  hunks: readonly Hunk[];
  direction: Explanation['direction'];
  /** The metric that changed most. */
  metric: MeasuredMetric;
}

/** Profiles both trees in turn, apart from the timed runs. If that cannot be done, the result says why and lists nothing. */
export async function explain(job: Job, question: Question): Promise<Difference> {
  const { direction } = question;
  let trouble = '';
  const found = await attempt(
    () => profileBoth(job, question),
    (message) => {
      trouble = clip(message, 2000);
    },
  );
  const nothing = { functions: [], counts: [], entries: [], accounts: null, runs: 0 };
  return typeof found === 'object'
    ? found
    : { ...nothing, direction, seconds: { baseline: 0, candidate: 0 }, gaps: [found ?? trouble] };
}

async function profileBoth(
  { builder, limits, session }: Job,
  question: Question,
): Promise<Difference | string> {
  const { workspace, workload } = builder;
  session.progress?.step?.(`${workload.name}: profiling both trees`);
  const library = await provideSampler(workspace);
  const layout = { index: tellingLayoutOf(question), seed: 0 };
  const builds = {
    baseline: await builder.build(question.baseline),
    candidate: await builder.build(question.candidate),
  };
  const samplerOf = (side: Side): Sampler => new Sampler(builder, builds[side], library, layout);
  const samplers = { baseline: samplerOf('baseline'), candidate: samplerOf('candidate') };
  const pairSeconds = builds.baseline.trial.seconds + builds.candidate.trial.seconds;
  if (performance.now() + 1000 * RUNS.least * pairSeconds > limits.deadline)
    return 'No time was left to profile the trees. Raise the time budget.';

  const started = performance.now();
  const isDone = (runs: number): boolean => {
    if (runs < RUNS.least) return false;
    const end = performance.now() + 1000 * pairSeconds;
    const lengths = trimmedMean(
      samplers.candidate.seconds.map((seconds, run) => seconds - (samplers.baseline.seconds[run] ?? 0)),
    );
    const isClear = marginOf(lengths, 3) < Math.abs(lengths.mean) / 2;
    return (
      runs >= RUNS.most ||
      end > Math.min(limits.deadline, started + 1000 * SECONDS[isClear ? 'least' : 'most'])
    );
  };
  try {
    for (let runs = 0; !isDone(runs); runs++)
      for (const side of runs % 2 ? SIDES : SIDES.toReversed())
        await samplers[side].run(10 * Math.max(1, pairSeconds));
  } catch (error) {
    if (!(error instanceof WorkloadFailure)) throw error;
    return `A profiled run of ${error.tree} ${error.exit?.ending}, though the timed runs worked. The fault is most likely hazlab's, and the verdict stands.`;
  }

  const profileOf = (side: Side): ReturnType<Sampler['profile']> =>
    samplers[side].profile((path) => fileIn(workspace.root, question[side], path) !== null);
  const profiles = { baseline: await profileOf('baseline'), candidate: await profileOf('candidate') };
  const files = SIDES.flatMap((side) =>
    profiles[side].costs.flatMap(({ frames }) => frames.map(({ file }) => file)),
  );
  const match = await matchBySource(workspace.root, question, question.hunks, unique(files));
  return differenceOf(profiles, match, question.direction);
}

/** The layout at which the trees differed most, since a cost such as false sharing may show at only a few. */
function tellingLayoutOf({ metric, direction }: Question): number {
  const ratios = [...groupBy(costsByLayout(metric) ?? [], ({ layout }) => layout)]
    .map(([layout, pairs]) => ({
      layout,
      ratio: median(pairs.map(ratioOf)),
    }))
    .sort((a, b) => a.ratio - b.ratio);
  return ratios.at(direction === 'slower' ? -1 : 0)?.layout ?? 0;
}
