import { areComplete } from '../check/checker.ts';
import type { Fix } from '../fix/fix.ts';
import { compareArms, isIdentical } from '../measure/comparison.ts';
import { SIGNIFICANCE } from '../stats/method.ts';
import { count, percent } from '../text/words.ts';
import type { ProgramAnswer } from './answer.ts';
import { patchOf, type Repairs } from './repairs.ts';
import type { FixTrial, Transcript } from './transcript.ts';
import { keyOfFixes, leadingMetric, showsNoGain, trialId, weightOfConfirmation } from './transcript.ts';

// What a search's raw pairs say of one fix.

export type Ruling = Pick<ProgramAnswer, 'verdict' | 'restsOn' | 'reason'> & Partial<ProgramAnswer>;

const UNCHECKED =
  'The search ended before this patch had all its checks. Raise --time-budget, or check it with `hazlab compare --check`.';

function figuresFrom(
  trial: FixTrial,
): Pick<ProgramAnswer, 'effect' | 'comparison' | 'bundle' | 'separationNs'> {
  const {
    effect,
    metric,
    unit,
    medians,
    typical,
    placement,
    footprint,
    pairs,
    seconds,
    caveats,
    separationNs,
  } = leadingMetric(trial);
  return {
    effect,
    comparison: { metric, unit, medians, typical, placement, footprint, pairs, seconds, caveats },
    bundle: trialId(trial),
    separationNs,
  };
}

/** `gaining` are the transcript's `gainingTrials`. */
export function rulingOnFix(
  fix: Fix,
  transcript: Transcript,
  gaining: readonly FixTrial[],
  repairs: Repairs,
): Ruling {
  const failure = transcript.dropped.find((each) => each.fix === fix.id);
  if (failure)
    return {
      verdict: 'unmeasurable',
      restsOn: null,
      title: fix.title,
      reason: `The fix was dropped. ${failure.words}`,
    };
  const own = transcript.trials
    .filter(({ added }) => added.includes(fix.id))
    .sort(
      (a, b) =>
        a.added.length - b.added.length || Number(b.purpose === 'confirm') - Number(a.purpose === 'confirm'),
    );
  const gain = own.find((trial) => gaining.includes(trial));
  if (gain) return rulingOnGain(fix, gain, transcript, repairs);
  const patch = patchOf([fix.id], repairs);
  if (transcript.setAside.includes(fix.id))
    return {
      ...patch,
      verdict: 'inconclusive',
      restsOn: 'estimate',
      reason: 'Its fix was skipped: by that estimate it cannot reach the threshold.',
    };
  return { ...patch, ...(rulingOnLoss(own) ?? rulingOnSilence(own) ?? rulingOnDoubt(own[0])) };
}

function rulingOnLoss(trials: readonly FixTrial[]): Ruling | undefined {
  const loss = trials.find(
    (trial) =>
      trial.purpose === 'confirm' && trial.added.length === 1 && leadingMetric(trial).verdict === 'faster',
  );
  if (!loss) return undefined;
  const slowdown = 1 / (1 + (leadingMetric(loss).effect?.estimate ?? 0)) - 1;
  return {
    ...figuresFrom(loss),
    verdict: 'refuted',
    restsOn: 'fix',
    harmful: true,
    reason: `The fix makes things worse: with it, the program is ${percent(slowdown)} slower.`,
  };
}

function rulingOnSilence(trials: readonly FixTrial[]): Ruling | undefined {
  for (const trial of trials) {
    const { effect, threshold } = leadingMetric(trial);
    const [estimate, size] = [effect?.estimate ?? 0, trial.added.length];
    // No larger group's silence counts against a part of it that seemed to gain, and a loss may be hiding a gain.
    if (!showsNoGain(trial) && estimate > threshold) break;
    if (!showsNoGain(trial) || (size > 1 && estimate < -threshold)) continue;
    const where =
      trial.base.length > 0
        ? `, with ${count(trial.base.length, 'other fix', 'other fixes')} already in`
        : '';
    const [most, limit] = [percent(Math.max(0, effect?.high ?? 0)), percent(threshold)];
    const gain = `${most === limit ? 'less than' : `at most ${most}, below`} the ${limit} threshold${where}.`;
    const reason = isIdentical(trial.measurement)
      ? `This workload runs the same code with the fix as without it${where}, so nothing was timed.`
      : size === 1
        ? `The fix gains ${gain}`
        : `It was tried in a group of ${size} fixes, which together gain ${gain} One fix's loss could hide another's gain.`;
    return { ...figuresFrom(trial), verdict: 'refuted', restsOn: size === 1 ? 'fix' : 'group', reason };
  }
  return undefined;
}

function rulingOnGain(fix: Fix, trial: FixTrial, { trials, checks }: Transcript, repairs: Repairs): Ruling {
  const { effect, threshold, verdict } = leadingMetric(trial);
  const ids = [...trial.base, ...trial.added];
  const patch = patchOf(ids, repairs);
  const harmed = compareArms(trial.measurement)
    .filter((each) => each.verdict === 'faster')
    .map(({ metric }) => `It makes ${metric} worse.`);
  const { made = [], uses } = checks.find(({ fixes }) => keyOfFixes(fixes) === keyOfFixes(ids)) ?? {};
  const nth = trials.filter(({ purpose }) => purpose === 'confirm').indexOf(trial) + 1;
  const common = {
    ...patch,
    ...figuresFrom(trial),
    review: [patch.review ?? [], harmed, areComplete(made) ? [] : UNCHECKED].flat().join(' ') || null,
    checks: made,
    uses,
    ...(trial.base.length > 0 && {
      title: `${patchOf(trial.added, repairs).title}, after ${patchOf(trial.base, repairs).title},`,
    }),
  };
  const size = trial.added.length;
  const [without, least, limit] = [
    size === 1 ? 'Without the fix' : `Without these ${size} fixes`,
    percent(effect?.low ?? 0),
    percent(threshold),
  ];
  const after =
    trial.base.length > 0 ? ' That is once the other confirmed fixes are in, so the patch has them too.' : '';
  if (verdict !== 'slower')
    return {
      ...common,
      verdict: 'inconclusive',
      restsOn: size === 1 ? 'fix' : 'group',
      promising: true,
      reason: `${without}, the program is slower, by at least ${least}. Only whether that reaches the ${limit} threshold is open.${after}`,
    };
  const whole = `${without}, the program is at least ${least} slower, above the ${limit} threshold.${after}`;
  const confirmed = {
    ...common,
    verdict: 'confirmed',
    evidence: trial.measurement.gateSize / weightOfConfirmation(nth) / SIGNIFICANCE,
  } as const;
  if (size === 1) return { ...confirmed, restsOn: 'fix', reason: whole };
  // The fixes of one subject were chosen as one remedy, so they stand or fall together.
  if (repairs.fixes.every((other) => !trial.added.includes(other.id) || other.subject === fix.subject))
    return { ...confirmed, restsOn: 'combination', reason: whole };
  const share = trials.findLast(({ purpose, added }) => purpose === 'share' && added[0] === fix.id);
  const own = share && compareArms(share.measurement).find((each) => (each.effect?.low ?? 0) > 0)?.effect;
  return own
    ? {
        ...confirmed,
        restsOn: 'combination',
        reason: `${whole} This one adds ${percent(own.estimate)} to the others.`,
      }
    : {
        ...common,
        verdict: 'inconclusive',
        restsOn: 'combination',
        reason: `${whole} Whether this one adds anything to the others is not known.`,
      };
}

function rulingOnDoubt(trial: FixTrial | undefined): Ruling {
  if (!trial)
    return {
      verdict: 'inconclusive',
      restsOn: null,
      reason: 'The time ran out before its fix was tried. Raise --time-budget.',
    };
  if (trial.measurement.confound)
    return { verdict: 'confounded', restsOn: null, reason: trial.measurement.confound };
  const { verdict, reason, effect, threshold, pairs } = leadingMetric(trial);
  const isAlone = trial.added.length === 1;
  // The pairs that chose a fix do not also give its size.
  const figures = isAlone && trial.purpose === 'confirm' ? figuresFrom(trial) : { bundle: trialId(trial) };
  const why =
    trial.purpose === 'confirm' || pairs === 0
      ? verdict === 'inconclusive'
        ? reason
        : 'A smaller patch, or a check, took the place of that group.'
      : (effect?.estimate ?? 0) > threshold
        ? 'It seemed to gain, but was not judged on fresh pairs.'
        : (trial.measurement.metrics[0]?.doubt ??
          'It did not seem to gain, and was not timed long enough to be sure.');
  return {
    ...figures,
    verdict: 'inconclusive',
    restsOn: isAlone ? 'fix' : 'group',
    reason: isAlone ? why : `It was tried only in a group of ${trial.added.length} fixes. ${why}`,
  };
}
