import { getOrCreate, unique } from '../base/collections.ts';
import { findingIdOf } from '../finding/finding.ts';
import type { Sku } from '../host/cpus.ts';
import { MDE, type Percentile, POWER, SIGNIFICANCE } from '../stats/method.ts';
import { percent, sentence } from '../text/words.ts';
import { countersOf } from './counters/plan.ts';
import { type Experiment, fixOf, hazardsOf } from './experiment.ts';
import { classNamed } from './hazards/index.ts';
import type { Hypothesis } from './hypothesis.ts';
import { latencyAt } from './measurement.ts';

const HARNESS_CONFOUNDS = [
  'compiler and flags',
  'input seed and batch size',
  'cores, with each thread pinned to its own',
  'order of the arms, by coin flip',
  'code and data layout, drawn for each process',
];

/** What is fixed before measuring, and so is the same for every finding that shares the experiment. */
export interface Protocol {
  hazardClass: string;
  experimentId: string;
  primaryMetric: { name: string; unit: string; percentile: Percentile };
  requiredCounters: string[];
  optionalCounters: string[];
  minimumDetectableEffect: number;
  significanceLevel: number;
  power: number;
  confoundControls: string[];
  verdict: 'pending';
}

export function protocolOf(experiment: Experiment, sku: Sku): Protocol {
  const { percentile } = classNamed(experiment.hazardClass);
  const { required, optional } = countersOf(hazardsOf(experiment), sku);
  const { name, unit, threshold } = latencyAt(percentile);
  return {
    hazardClass: experiment.hazardClass,
    experimentId: experiment.id,
    primaryMetric: { name, unit, percentile },
    requiredCounters: required.map(({ name }) => name),
    optionalCounters: optional.map(({ name }) => name),
    minimumDetectableEffect: threshold,
    significanceLevel: SIGNIFICANCE,
    power: POWER,
    confoundControls: unique([
      ...hazardsOf(experiment).flatMap(({ confounds }) => confounds),
      ...HARNESS_CONFOUNDS,
    ]),
    verdict: 'pending',
  };
}

export interface HypothesisText {
  hypothesisId: string;
  findingId: string;
  ruleId: string;
  H0: string;
  H1: string;
  evidenceTier: string;
  assumptions: string[];
}

const endings = new Map<Experiment, { H0: string; H1: string }>();

export function textOfHypothesis({ finding, experiment, pattern, assumptions }: Hypothesis): HypothesisText {
  const ending = getOrCreate(endings, experiment, () => {
    const raises = `raises ${classNamed(experiment.hazardClass).percentile} latency by`;
    const against = `${percent(MDE)} over the same work with ${fixOf(experiment)}`;
    return { H0: `${raises} at most ${against}`, H1: `${raises} more than ${against}` };
  });
  return {
    hypothesisId: finding.hypothesisId,
    findingId: findingIdOf(finding),
    ruleId: finding.ruleId,
    H0: sentence(`${pattern} ${ending.H0}`),
    H1: sentence(`${pattern} ${ending.H1}`),
    evidenceTier: finding.tier,
    assumptions,
  };
}
