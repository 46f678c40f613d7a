import { type Check, check } from '../host/doctor.ts';
import { alphaOf, blindnessOf } from '../measure/comparison.ts';
import { pairsToDecide } from '../measure/effect.ts';
import { jobFor } from '../measure/job.ts';
import { logRatios } from '../measure/metric.ts';
import { runPairs } from '../measure/pairs.ts';
import { ProgramArms } from '../measure/program-arms.ts';
import type { Session } from '../measure/session.ts';
import { CONFIG_PATH } from '../settings/config.ts';
import { leastPairs } from '../stats/betting.ts';
import { MAX_PAIRS } from '../stats/power.ts';
import { median } from '../stats/quantiles.ts';
import { count, figure, percent } from '../text/words.ts';
import { WORKING_TREE } from '../workload/variant.ts';
import { type Workload, WorkloadFailure } from '../workload/workload.ts';
import type { Workspace } from '../workload/workspace.ts';

/** Pairs enough to see the noise, unless they would take longer than this many seconds. */
const TRIAL = { pairs: 24, seconds: 15 };

/** Builds a workload and times it against itself, for its noise and for how long a verdict will take. */
export async function examineWorkload(
  workspace: Workspace,
  workload: Workload,
  budgetSeconds: number,
  session: Session,
): Promise<Check> {
  const name = `workload ${workload.name}`;
  const { builder } = jobFor(workspace, workload, { budgetSeconds, deadline: Infinity }, session);
  try {
    const build = await builder.build(WORKING_TREE);
    await builder.test(build);
    const arms: ProgramArms = new ProgramArms(
      builder,
      { treatment: build, control: build },
      { label: name, gateSize: 1, isEnough: () => (arms.metrics[0]?.rawPairs.length ?? 0) >= TRIAL.pairs },
    );
    const { seconds, pairs } = await runPairs(arms, { budgetSeconds: TRIAL.seconds });
    const each = seconds / (pairs[0]?.length ?? 1);
    const noises = arms.metrics.map((metric) => logRatios(metric.rawPairs, metric));
    const noise = Math.max(...noises.map((ds) => Math.expm1(median(ds.map(Math.abs)))));
    const alpha = alphaOf({ metrics: arms.metrics, gateSize: 1 });
    const planned = arms.metrics.map((metric) =>
      metric.rawPairs.length < 3 ? 0 : (pairsToDecide(metric, alpha, 0) ?? MAX_PAIRS),
    );
    const needed = Math.max(leastPairs(alpha), ...planned);
    const blindness = arms.metrics.map((metric) => metric.doubt ?? blindnessOf(metric)).find(Boolean);
    const detail = [
      `It builds in ${figure(builder.buildSeconds[0] ?? 0)} s, and a typical pair of runs differs by ${percent(noise)}.`,
      `A verdict will take about ${count(needed, 'pair')}, or ${figure(Math.ceil(needed * each))} s.`,
      ...arms.caveats,
    ].join(' ');
    return check(
      name,
      !blindness && needed * each <= budgetSeconds,
      'note',
      detail,
      blindness ??
        `Set workload-budget to ${Math.ceil(2 * needed * each)} or more, or make the run shorter or steadier.`,
    );
  } catch (error) {
    if (!(error instanceof WorkloadFailure)) throw error;
    return { name, status: 'gap', detail: error.message, fix: `Correct its commands in ${CONFIG_PATH}.` };
  }
}
