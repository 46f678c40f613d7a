import { type Experiment, hazardsOf } from './experiment.ts';
import type { Measurement, ModelPair, Series } from './measurement.ts';

// A kernel may use its pattern many times in one step, as a loop over 16 virtual calls does.
// Findings are ranked by cost, so each use must count as one operation.

export function burstOf(experiment: Experiment): number {
  const [part, ...others] = experiment.parts;
  return (part && others.length === 0 && hazardsOf(experiment)[0]?.burst?.(part.parameters)) || 1;
}

function seriesPerUse(series: Series, burst: number): Series {
  const scale = (ns: number): number => Number((ns / burst).toPrecision(6));
  const arm = ({ ns, medianNs, layout }: ModelPair['control']): ModelPair['control'] => ({
    ns: scale(ns),
    medianNs: scale(medianNs),
    layout,
  });
  const curve = <C extends Record<string, number>>(points: C): C => ({
    ...points,
    ...Object.fromEntries(Object.entries(points).map(([point, ns]) => [point, scale(ns)])),
  });
  return {
    ...series,
    batch: series.batch * burst,
    rawPairs: series.rawPairs.map((pair) => ({
      ...pair,
      treatment: arm(pair.treatment),
      control: arm(pair.control),
    })),
    latency: series.latency && {
      treatment: curve(series.latency.treatment),
      control: curve(series.latency.control),
    },
  };
}

/** Edited arms are taken at their word: a step is an operation. */
export function perUse(measurement: Measurement, experiment: Experiment): Measurement {
  const burst = measurement.edited ? 1 : burstOf(experiment);
  const scale = (count: number | null): number | null => count && Number((count / burst).toPrecision(4));
  const counters = measurement.counters.map(({ name, treatment, control }) => ({
    name,
    treatment: scale(treatment),
    control: scale(control),
  }));
  return { ...measurement, ...seriesPerUse(measurement, burst), counters };
}
