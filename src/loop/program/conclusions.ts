import { getOrCreate } from '../../base/collections.ts';
import type { Fix, Unfixed } from '../../fixes/fix.ts';
import { editsOf, findingsOf } from '../../fixes/fix.ts';
import type { Experiment } from '../../kinds/model/experiment.ts';
import type { Hypothesis } from '../../kinds/model/hypothesis.ts';
import type { ProgramAnswer, Reach } from '../../kinds/program/answer.ts';
import { compareArms } from '../../kinds/program/comparison.ts';
import { diffOf, patchText } from '../../source/diff.ts';
import type { Project } from '../../source/project.ts';
import { count, percent } from '../../text/words.ts';
import { titleOfFixes } from './lab.ts';
import { verdictByReach } from './reach.ts';
import type { FixTrial, Transcript } from './transcript.ts';
import { leadingMetric, showsNoGain, trialId } from './transcript.ts';

/** A project's fixes for a set of findings. */
export interface Repairs {
  project: Project;
  hypotheses: readonly Hypothesis[];
  fixes: readonly Fix[];
  unfixed: readonly Unfixed[];
}

type Ruling = Pick<ProgramAnswer, 'verdict' | 'restsOn' | 'reason'> & Partial<ProgramAnswer>;

/** Judges a search from its raw pairs, and gives each finding that it was asked about an answer. */
export function answersFrom(transcript: Transcript, repairs: Repairs, runner = ''): ProgramAnswer[] {
  const { workload, cpuFamily, runSeconds } = transcript;
  const together = transcript.trials.findLast(({ purpose }) => purpose === 'together');
  const rulings = new Map<Fix, Ruling>();
  return repairs.hypotheses.flatMap(({ finding, experiment }): ProgramAnswer[] => {
    const { hypothesisId } = finding;
    const reach = Object.hasOwn(transcript.reach, hypothesisId) ? transcript.reach[hypothesisId] : undefined;
    if (!reach) return [];
    const fix = repairs.fixes.find((fix) => findingsOf(fix).includes(finding));
    const byFix = fix && getOrCreate(rulings, fix, () => rulingOnFix(fix, transcript, repairs));
    const unfixed: Ruling = {
      verdict: 'unmeasurable',
      restsOn: null,
      reason: repairs.unfixed.find((each) => each.finding === finding)?.reason ?? '',
    };
    // A measured gain outranks a count.
    const ruling =
      byFix?.verdict === 'confirmed' ? byFix : (rulingByReach(reach, experiment) ?? byFix ?? unfixed);
    const blank = {
      effect: null,
      comparison: null,
      fixIds: [],
      title: null,
      patch: null,
      review: null,
      harmful: false,
      bundle: null,
    };
    return [
      {
        ...{ hypothesisId, workload, runner, cpuFamily },
        ...blank,
        ...ruling,
        together: (together && ruling.verdict === 'confirmed' && leadingMetric(together).effect) || null,
        ...{ reach, runSeconds, reused: false },
      },
    ];
  });
}

function rulingByReach(reach: Reach, experiment: Experiment): Ruling | undefined {
  const verdict = verdictByReach(reach, experiment);
  const reason =
    verdict === 'unreached'
      ? 'This workload never runs it. Another may.'
      : 'Only one thread touches it in this workload, so nothing contends for it.';
  return verdict && { verdict, restsOn: 'reach', reason };
}

export function patchOf(
  ids: readonly string[],
  { project, fixes }: Repairs,
): Pick<ProgramAnswer, 'fixIds' | 'title' | 'patch' | 'review'> {
  const own = fixes.filter(({ id }) => ids.includes(id));
  const reviews = own.flatMap(({ review }) => review ?? []);
  return {
    fixIds: own.map(({ id }) => id),
    title: titleOfFixes(own),
    patch: patchText(diffOf(project, editsOf(own))).patch,
    review: reviews.join(' ') || null,
  };
}

function figuresFrom(trial: FixTrial): Pick<ProgramAnswer, 'effect' | 'comparison' | 'bundle'> {
  const { effect, metric, unit, medians, pairs, seconds, caveats } = leadingMetric(trial);
  return { effect, comparison: { metric, unit, medians, pairs, seconds, caveats }, bundle: trialId(trial) };
}

function rulingOnFix(fix: Fix, { trials, dropped }: Transcript, repairs: Repairs): Ruling {
  const failure = dropped.find((each) => each.fix === fix.id);
  if (failure)
    return {
      verdict: 'unmeasurable',
      restsOn: null,
      title: fix.title,
      reason: `The fix was dropped. ${failure.words}`,
    };
  const own = trials
    .filter(({ added }) => added.includes(fix.id))
    .sort(
      (a, b) =>
        a.added.length - b.added.length || Number(b.purpose === 'confirm') - Number(a.purpose === 'confirm'),
    );
  const confirmations = trials.filter(
    (trial) => trial.purpose === 'confirm' && leadingMetric(trial).verdict === 'slower',
  );
  // A combination that was pruned and confirmed again gives way to the smaller one.
  const isSuperseded = ({ added }: FixTrial): boolean =>
    confirmations.some(
      (other) => other.added.length < added.length && other.added.every((id) => added.includes(id)),
    );
  const confirmation = own.find((trial) => confirmations.includes(trial) && !isSuperseded(trial));
  if (confirmation) return rulingOnGain(fix, confirmation, trials, repairs);

  const patch = patchOf([fix.id], repairs);
  const loss = own.find(
    (trial) =>
      trial.purpose === 'confirm' && trial.added.length === 1 && leadingMetric(trial).verdict === 'faster',
  );
  if (loss) {
    const slowdown = 1 / (1 + (leadingMetric(loss).effect?.estimate ?? 0)) - 1;
    return {
      ...patch,
      ...figuresFrom(loss),
      verdict: 'refuted',
      restsOn: 'fix',
      harmful: true,
      reason: `The fix makes things worse: with it, the program is ${percent(slowdown)} slower.`,
    };
  }
  for (const trial of own) {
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
    const reason =
      size === 1
        ? `The fix gains ${gain}`
        : `It was tried in a group of ${size} fixes, which together gain ${gain} One fix's loss could hide another's gain.`;
    return {
      ...patch,
      ...figuresFrom(trial),
      verdict: 'refuted',
      restsOn: size === 1 ? 'fix' : 'group',
      reason,
    };
  }
  return { ...patch, ...rulingOnDoubt(own[0]) };
}

function rulingOnGain(fix: Fix, trial: FixTrial, trials: readonly FixTrial[], repairs: Repairs): Ruling {
  const { effect, threshold } = leadingMetric(trial);
  const patch = patchOf([...trial.base, ...trial.added], repairs);
  const harmed = compareArms(trial.measurement)
    .filter(({ verdict }) => verdict === 'faster')
    .map(({ metric }) => `It makes ${metric} worse.`);
  const common = {
    ...patch,
    ...figuresFrom(trial),
    review: [patch.review ?? [], harmed].flat().join(' ') || null,
  };
  const slower = `the program is at least ${percent(effect?.low ?? 0)} slower, above the ${percent(threshold)} threshold.`;
  const after =
    trial.base.length > 0 ? ' That is once the other confirmed fixes are in, so the patch has them too.' : '';
  if (trial.added.length === 1)
    return { ...common, verdict: 'confirmed', restsOn: 'fix', reason: `Without the fix, ${slower}${after}` };
  const share = trials.findLast(({ purpose, added }) => purpose === 'share' && added[0] === fix.id);
  const own = share && compareArms(share.measurement).find((each) => (each.effect?.low ?? 0) > 0)?.effect;
  const whole = `Without these ${trial.added.length} fixes, ${slower}${after}`;
  return own
    ? {
        ...common,
        verdict: 'confirmed',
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
  const { verdict, reason } = leadingMetric(trial);
  const isAlone = trial.added.length === 1;
  if (trial.measurement.confound)
    return { verdict: 'confounded', restsOn: null, reason: trial.measurement.confound };
  // The pairs that chose a fix do not also give its size.
  const figures = isAlone && trial.purpose === 'confirm' ? figuresFrom(trial) : { bundle: trialId(trial) };
  const why =
    verdict === 'inconclusive'
      ? reason
      : 'There was no time to judge it on fresh pairs. Raise --time-budget.';
  return {
    ...figures,
    verdict: 'inconclusive',
    restsOn: isAlone ? 'fix' : 'group',
    reason: isAlone ? why : `It was tried only in a group of ${trial.added.length} fixes. ${why}`,
  };
}
