import { getOrCreate } from '../base/collections.ts';
import type { SiteCounts } from '../finding/counts.ts';
import type { Finding } from '../finding/finding.ts';
import { CONTENTION, partsOf } from '../finding/rules.ts';
import type { Fix } from '../fix/fix.ts';
import { isRefutedOnNearCores, type ProgramAnswer } from './answer.ts';
import { fixesFor, type Repairs } from './repairs.ts';
import { type Ruling, rulingOnFix } from './rulings.ts';
import { gainingTrials, leadingMetric, type Transcript } from './transcript.ts';

const BLANK = {
  effect: null,
  evidence: 0,
  comparison: null,
  bundle: null,
  separationNs: null,
  refutesContention: false,
  ...{ fixIds: [], title: null, patch: null, review: null, promising: false, harmful: false, checks: [] },
};

/** Judges a search from its raw pairs, and gives each finding that it was asked about an answer. */
export function answersFrom(transcript: Transcript, repairs: Repairs, runner = ''): ProgramAnswer[] {
  const { workload, cpuFamily, runSeconds, trials, dropped } = transcript;
  const together = trials.findLast(({ purpose }) => purpose === 'together');
  const gaining = gainingTrials(transcript);
  const rulings = new Map<Fix, Ruling>();
  const rulingOn = (fix: Fix): Ruling =>
    getOrCreate(rulings, fix, () => rulingOnFix(fix, transcript, gaining, repairs));
  return repairs.findings.flatMap((finding): ProgramAnswer[] => {
    const { hypothesisId } = finding;
    const counts = Object.hasOwn(transcript.reach, hypothesisId) ? transcript.reach[hypothesisId] : undefined;
    if (!counts) return [];
    const all = fixesFor(repairs, finding);
    const fixes = all.filter(({ isUpperBound }) => !isUpperBound);
    const [best] = fixes
      .map((fix) => asAnswerTo(finding, fix, rulingOn(fix)))
      .sort((a, b) => rankOf(a) - rankOf(b));
    const unfixed: Ruling = {
      verdict: 'unmeasurable',
      restsOn: null,
      reason:
        repairs.unfixed.find((each) => each.finding === finding)?.reason ??
        'No safe patch can be written for it.',
    };
    // A measured gain outranks a count.
    const ruling = best?.verdict === 'confirmed' ? best : (rulingByCount(counts, finding) ?? best ?? unfixed);
    const bound = trials.find(
      ({ purpose, added }) => purpose === 'ceiling' && all.some(({ id }) => id === added[0]),
    );
    return [
      {
        ...{ hypothesisId, workload, runner, cpuFamily },
        ...BLANK,
        ...ruling,
        unfit: fixes
          .filter((fix) => rulingOn(fix).harmful || dropped.some((each) => each.fix === fix.id))
          .map(({ id }) => id),
        ceiling: (bound && leadingMetric(bound).effect) ?? null,
        together: (together && ruling.verdict === 'confirmed' && leadingMetric(together).effect) || null,
        ...{ reach: counts, runSeconds, reused: false },
      },
    ];
  });
}

/** Of the rulings on a finding's alternative fixes the lowest stands: a gain, then a doubt, then a refutation. */
function rankOf({ verdict, restsOn, promising, effect }: Ruling): number {
  if (verdict === 'confirmed') return -(effect?.estimate ?? 0);
  if (restsOn === 'combination') return 1;
  if (promising) return 2;
  if (verdict === 'refuted') return restsOn === 'fix' ? 4 : 5;
  if (verdict === 'unmeasurable') return restsOn ? 7 : 8;
  return restsOn === 'estimate' ? 6 : 3;
}

/** A fix that leaves part of a hazard can confirm it, but its silence refutes nothing. */
function asAnswerTo(finding: Finding, { addresses }: Fix, ruling: Ruling): Ruling {
  const leaves = addresses.find((each) => each.finding === finding)?.leaves;
  if (ruling.verdict !== 'refuted') return ruling;
  if (!leaves) return withCores(finding, ruling);
  return {
    ...ruling,
    verdict: 'unmeasurable',
    effect: null,
    reason: `${ruling.reason} That refutes nothing. ${leaves}`,
  };
}

/** A refutation of contention holds only for cores that are no further apart than those that it was timed on. */
function withCores(finding: Finding, refutation: Ruling): Ruling {
  const { separationNs = null, reason } = refutation;
  const refutesContention =
    separationNs !== null && partsOf(finding).some((rule) => CONTENTION.includes(rule));
  return {
    ...refutation,
    refutesContention,
    reason: isRefutedOnNearCores({ refutesContention, separationNs })
      ? `${reason} That was on near cores, ${separationNs} ns apart. It may cost more on far ones: choose them with --cores.`
      : reason,
  };
}

/** The answer that the count alone gives, if any. */
export function rulingByCount({ unreached, unshared }: SiteCounts, finding: Finding): Ruling | undefined {
  if (unreached)
    return { verdict: 'unreached', restsOn: 'reach', reason: 'This workload never runs it. Another may.' };
  // A global's one writer may still share its line with a neighbour that another thread writes.
  return unshared && partsOf(finding).every((rule) => CONTENTION.includes(rule) && rule !== 'FL040')
    ? {
        verdict: 'refuted',
        restsOn: 'reach',
        reason: 'Only one thread touches it in this workload, so nothing contends for it.',
      }
    : undefined;
}
