import { NO_PRIORS, updatePriors } from '../calibration/priors.ts';
import { type RuleStats, statsByRule } from '../calibration/rates.ts';
import { Registry } from '../calibration/registry.ts';
import { type Bench, settledResult } from '../calibration/reuse.ts';
import type { Experiment } from '../models/experiment.ts';
import { classNamed } from '../models/hazards/index.ts';
import { bundleSpecsOf, type Hypothesis } from '../models/hypothesis.ts';
import type { Percentile } from '../stats/method.ts';
import type { Store } from '../store/store.ts';
import { type Answer, reusedAnswer } from './answer.ts';
import { type AssessedFinding, assessFinding } from './finding.ts';

// What the store already says about a set of findings.

/** A store, with the machines and the period whose verdicts count. */
export interface Memory {
  store: Store;
  /** Each kind of runner by its labels; a local run has one, named "". The bench is absent until it is known. */
  runners: readonly { name: string; bench?: Bench }[];
  /** The CPU families that a suppression must hold on. With none, nothing measured suppresses. */
  cpuFamilies: readonly string[];
  /** Epoch milliseconds. */
  oldest: number;
  /** In place of each class's own. */
  percentile?: Percentile;
}

export interface Assessment {
  items: AssessedFinding[];
  experiments: Experiment[];
  /** Those that earlier runs have settled. */
  answers: Answer[];
  rules: Record<string, RuleStats>;
  runners: string[];
}

export function registryOf({ store, cpuFamilies, oldest }: Memory): Registry {
  return new Registry(store, cpuFamilies, oldest);
}

export function settledAnswers(
  { store, runners, oldest, percentile }: Memory,
  experiments: readonly Experiment[],
): Answer[] {
  return runners.flatMap(({ name, bench }) =>
    experiments.flatMap(({ id, hazardClass }) => {
      const settled =
        bench && settledResult(store, id, percentile ?? classNamed(hazardClass).percentile, bench, oldest);
      return bench && settled ? [reusedAnswer(settled, id, bench.cpuFamily, name)] : [];
    }),
  );
}

export function assess(
  hypotheses: readonly Hypothesis[],
  memory: Memory,
  heat?: ReadonlyMap<string, number>,
): Assessment {
  const knowledge = { registry: registryOf(memory), priors: updatePriors(NO_PRIORS, memory.store), heat };
  const experiments = bundleSpecsOf(hypotheses).map(({ experiment }) => experiment);
  return {
    items: hypotheses.map((hypothesis) => assessFinding(hypothesis, knowledge)),
    experiments,
    answers: settledAnswers(memory, experiments),
    rules: statsByRule(memory.store),
    runners: memory.runners.map(({ name }) => name),
  };
}
