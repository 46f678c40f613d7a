import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, shareWon } from '../../blame/cause.ts';
import type { Place } from '../../explain/explanation.ts';
import { confined } from '../../os/paths.ts';
import type { Style } from '../../report/causes.ts';
import { causePassage, explanationPassages, foldedPatch, passageMarkdown } from '../../report/causes.ts';
import type { ProgramAnswer } from '../../search/answer.ts';
import { clip } from '../../text/words.ts';
import type { PullState } from '../state.ts';
import type { WorkloadDelivery } from './deliveries.ts';
import { slowerWorkloads } from './regressions.ts';
import type { Origin, Reason, RunnerComparison } from './state.ts';

// Why a workload is slower. It comes from a job that ran the pull request's code, so it is shown only as text, only
// beside a verdict that the merge job reached itself, and it never decides the check.

const LONGEST_PATCH = 4000;
const MOST_HUNKS = 100;
/** A fix accounts for a slowdown if it wins back this share of it. */
const MOST_OF_IT = 0.5;

/**
 * What of a delivery can be true of the head at `root`, with each cause judged again from its pairs. `changed` is the
 * pull request's files, or empty if GitHub would not list them.
 */
export function credible(
  { explanation, blamed, workload }: WorkloadDelivery,
  root: string,
  changed: readonly string[],
): Omit<Reason, keyof Origin> {
  const isThere = (file: string): boolean =>
    !file.includes('\0') && Boolean(confined(root, file)) && existsSync(join(root, file));
  // A file that was renamed or deleted is listed by another name, if at all.
  const isChanged = ({ file }: Place): boolean =>
    changed.length === 0 || changed.includes(file) || !isThere(file);
  const located = <T extends Place>(each: T): T =>
    isThere(each.file) ? each : { ...each, file: '', line: 0 };
  const causes = blamed?.suspects
    .filter(({ hunks }) => hunks.every(isChanged))
    .flatMap((suspect) => causeOf(suspect) ?? [])
    .map((cause) => ({
      ...cause,
      hunks: cause.hunks.slice(0, MOST_HUNKS),
      patch: clip(cause.patch, LONGEST_PATCH),
    }));
  return {
    ...(explanation && {
      explanation: {
        ...{ ...explanation, workload, counts: explanation.counts.map(located) },
        functions: explanation.functions.map((each) => ({
          ...located(each),
          changes: each.changes.filter(isChanged),
        })),
      },
    }),
    ...(blamed && { causes, shortfall: blamed.shortfall }),
  };
}

/** What is known about a verdict that still stands. */
export function reasonFor(
  { workloads }: PullState,
  { workload, runner, verdict, isStale }: RunnerComparison,
): Partial<Reason> {
  const { explanation, ...proof } =
    workloads?.reasons.find((each) => each.workload === workload && each.runner === runner) ?? {};
  if (isStale) return {};
  return { ...(verdict === 'slower' && proof), ...(explanation?.direction === verdict && { explanation }) };
}

/** The proof first. Beside one, the profile is folded away. */
export function reasonNotices(state: PullState, comparison: RunnerComparison, style: Style): string[] {
  const { explanation, causes = [], shortfall } = reasonFor(state, comparison);
  const profile = (explanation ? explanationPassages(explanation, style) : []).map(passageMarkdown);
  const doubt = shortfall ? [`<sub>${style.text(shortfall)}</sub>`] : [];
  if (causes.length === 0) return [...profile, ...doubt];
  const slowdownIn = (metric: string): number =>
    slowerWorkloads(state).find((each) => each.workload === comparison.workload && each.metric === metric)
      ?.effect?.estimate ??
    comparison.effect?.estimate ??
    0;
  return [
    ...causes.map((cause) => passageMarkdown(causePassage(cause, slowdownIn(cause.metric), style))),
    ...doubt,
    ...causes.map(({ patch }) => foldedPatch(patch)),
    ...(profile.length > 0
      ? [`<details><summary>Where the time went</summary>\n\n${profile.join('\n\n')}\n\n</details>`]
      : []),
  ];
}

/**
 * Whether a finding may be called the cause of its workload's slowdown. Its fix must win back most of that, the merge
 * base must be known to lack it, and whatever the profile or the proof points at must be in its files.
 */
export function accountsForSlowdown(state: PullState, answer: ProgramAnswer): boolean {
  const slowdown = slowerWorkloads(state).find(({ workload }) => workload === answer.workload);
  if (!slowdown?.effect || shareWon(answer.effect?.estimate ?? 0, slowdown.effect.estimate) < MOST_OF_IT)
    return false;
  if (state.workloads?.traces.some(({ ages }) => ages[answer.hypothesisId] === 'unknown')) return false;
  const { causes = [], explanation } = reasonFor(state, slowdown);
  const suspected = [...causes.flatMap(({ hunks }) => hunks), ...(explanation?.functions ?? [])];
  const item = state.items.find(({ hypothesisId }) => hypothesisId === answer.hypothesisId);
  const files = [item?.file, ...(item?.sighting?.trace.sites ?? []).map(({ file }) => file)];
  return suspected.length === 0 || suspected.some(({ file }) => files.includes(file));
}
