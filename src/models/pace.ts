import { groupBy } from '../base/collections.ts';
import type { ProgramAnswer } from '../search/answer.ts';
import { count, figure } from '../text/words.ts';
import { experimentOf } from './experiment.ts';
import { hazardNamed } from './hazards/index.ts';
import type { Hypothesis } from './hypothesis.ts';
import { isDecided } from './summary.ts';

/** A round of a model's arithmetic is about five cycles. */
const ROUND_NS = 1.5;

/** The model again, at the rate and with the threads that were counted, in place of what it had to assume. */
function atMeasuredPace(hypothesis: Hypothesis, { reach, runSeconds, workload }: ProgramAnswer): Hypothesis {
  const { count: passes, threads, unit } = reach;
  if (!passes || !threads) return hypothesis;
  const rounds = (runSeconds * 1e9 * threads) / passes / ROUND_NS;
  const nearest = (wanted: number, allowed: readonly number[] = [wanted]): number =>
    allowed.reduce((best, each) =>
      Math.abs(Math.log(each / wanted)) < Math.abs(Math.log(best / wanted)) ? each : best,
    );
  const parts = hypothesis.experiment.parts.map(({ hazardClass, parameters }) => {
    const allowed = hazardNamed(hazardClass).parameters;
    // One thread at this site says nothing of those that reach the same object elsewhere.
    const contenders = threads > 1 || reach.unshared ? nearest(threads, allowed.threads) : parameters.threads;
    return {
      hazardClass,
      parameters: { ...parameters, work: nearest(rounds, allowed.work), threads: contenders },
    };
  });
  const measured = `The model takes its nearest pace to what ${workload} did: ${count(passes, unit)} from ${count(threads, 'thread')} in ${figure(runSeconds)} s.`;
  const assumptions = hypothesis.assumptions.filter((text) => !/cycles\.$|in a loop: assumed/.test(text));
  return {
    ...hypothesis,
    experiment: experimentOf(hypothesis.experiment.hazardClass, parts),
    assumptions: [...assumptions, measured],
  };
}

/**
 * The models that are still worth running: of what the program could not try, at the pace that was counted. With a
 * store, also of what it did try, so that the store learns how often models agree with it.
 */
export function modelsAfter(
  answers: readonly ProgramAnswer[],
  all: readonly Hypothesis[],
  hasStore: boolean,
): { hypotheses: Hypothesis[]; wanted: Set<string> } {
  const byFinding = groupBy(answers, ({ hypothesisId }) => hypothesisId);
  const wanted = new Set<string>();
  const hypotheses = all.map((hypothesis) => {
    const own = byFinding.get(hypothesis.finding.hypothesisId) ?? [];
    const [busiest] = own
      .filter(({ verdict }) => verdict === 'unmeasurable')
      .sort((a, b) => (b.reach.count ?? 0) - (a.reach.count ?? 0));
    const paced = busiest ? atMeasuredPace(hypothesis, busiest) : hypothesis;
    if (busiest || (hasStore && own.some(isDecided))) wanted.add(paced.experiment.id);
    return paced;
  });
  return { hypotheses, wanted };
}
