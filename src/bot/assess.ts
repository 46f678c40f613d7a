import { NO_PRIORS, updatePriors } from '../calibration/priors.ts';
import { statsByRule } from '../calibration/rates.ts';
import { oldestCounted, Registry } from '../calibration/registry.ts';
import { benchOf, settledOutcome } from '../calibration/reuse.ts';
import type { Store } from '../calibration/store.ts';
import { unique } from '../collections.ts';
import type { Config } from '../config.ts';
import type { Experiment } from '../experiment/experiment.ts';
import { type Hypothesis, trialsOf } from '../experiment/hypothesis.ts';
import { classNamed } from '../hazards/index.ts';
import { type Item, itemOf, needsAnswer } from '../report/item.ts';
import { type Answer, queueOf, reusedAnswer } from '../report/report.ts';
import { isSameJob, type Job, type PullState } from './state.ts';

// What the store already says about a pull request's findings, and so what is left to measure.

export type Assessment = Pick<PullState, 'items' | 'experiments' | 'answers' | 'rules' | 'runners'>;

/** For the CPUs that these runners last had. One that has never measured has no verdicts, so nothing is suppressed by them. */
export function registryFor(store: Store, runners: readonly string[], config: Config): Registry {
  const families = unique(runners.map((runner) => benchOf(store, runner)?.cpuFamily));
  const known = families.filter((family) => family !== undefined);
  return new Registry(
    store,
    known.length === families.length ? known : [],
    oldestCounted(config['max-age-days']),
  );
}

export function settledAnswer(
  store: Store,
  { id, hazardClass }: Experiment,
  runner: string,
  config: Config,
): Answer | undefined {
  const bench = benchOf(store, runner);
  const outcome =
    bench &&
    settledOutcome(
      store,
      id,
      classNamed(hazardClass).percentile,
      bench,
      oldestCounted(config['max-age-days']),
    );
  return bench && outcome && reusedAnswer(outcome, id, bench.cpuFamily, runner);
}

export function assess(
  hypotheses: readonly Hypothesis[],
  store: Store,
  config: Config,
  heat?: ReadonlyMap<string, number>,
): Assessment {
  const { runners } = config;
  const knowledge = {
    registry: registryFor(store, runners, config),
    priors: updatePriors(NO_PRIORS, store),
    heat,
  };
  const experiments = trialsOf(hypotheses).map(({ experiment }) => experiment);
  const answers = runners.flatMap((runner) =>
    experiments.flatMap((experiment) => settledAnswer(store, experiment, runner, config) ?? []),
  );
  return {
    items: hypotheses.map((hypothesis) => itemOf(hypothesis, knowledge)),
    experiments,
    answers,
    rules: statsByRule(store),
    runners,
  };
}

/** The experiments of these findings on each runner, the most urgent first. */
export function jobsFor(items: readonly Item[], runners: readonly string[]): Job[] {
  return queueOf(items).flatMap((experimentId) => runners.map((runner) => ({ runner, experimentId })));
}

/** The jobs that findings in view still lack an answer from. */
export function unansweredJobs(
  { items, runners, answers }: Assessment,
  counts: (answer: Answer) => boolean = () => true,
): Job[] {
  const jobs = jobsFor(items.filter(needsAnswer), runners);
  return jobs.filter((job) => !answers.some((answer) => isSameJob(answer, job) && counts(answer)));
}
