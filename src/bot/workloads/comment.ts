import { groupBy, unique, uniqueBy } from '../../base/collections.ts';
import { digest } from '../../base/hash.ts';
import { baseName } from '../../finding/finding.ts';
import type { InlineComment } from '../../github/threads.ts';
import { sureSignOf } from '../../measure/comparison.ts';
import type { Style } from '../../report/causes.ts';
import { briefReasonOf, caveatsOf, footprintsOf, openSizeOf } from '../../report/comparisons.ts';
import { outlineOf } from '../../report/entries.ts';
import { differenceOf, effectOf, evidenceOf, gainOf, intervalOf } from '../../report/phrases.ts';
import { effortOf, metricName, valuesOf } from '../../report/quantities.ts';
import { hasConfirmedPatch, type ProgramAnswer } from '../../search/answer.ts';
import { code, codeSpans, fenced, markdown, shellWord } from '../../text/escape.ts';
import { render } from '../../text/templates.ts';
import { clip, count, percent, sentence } from '../../text/words.ts';
import { failsOn, type PullState } from '../state.ts';
import { accountsForSlowdown, reasonFor, reasonNotices } from './reasons.ts';
import { regressionsOf, slowerWorkloads } from './regressions.ts';
import type { RunnerComparison, Suggestion, Tracing, WorkloadState } from './state.ts';

const REFUSALS: Record<NonNullable<WorkloadState['refusal']>, string> = {
  fork: "The workloads are not run, because a fork's code is never built on your runners. These findings get models only.",
  dependabot:
    "The workloads are not run, because Dependabot's changes are never built on your runners. These findings get models only.",
  bot: "The workloads are not run, because a bot's changes are built only if the setting `trusted-bots` names it. These findings get models only.",
  workflow:
    'The settings have `workloads`, but the workflows are from an earlier hazlab and cannot run them. Run `hazlab init --update` on the default branch, and commit what it changes.',
};
/** Each workload shows this many of its metrics in a sentence, the most changed first. */
const METRICS_SHOWN = 5;
/** How much of a comment all the workloads' causes and profiles may take. */
const REASON_BYTES = 24_000;

/** The regression, if there is one, or that the fix is in. Names are between backticks. */
export function workloadHeadline(state: PullState): string | undefined {
  const regressions = regressionsOf(state);
  const worst = regressions.find(({ acceptance }) => !acceptance) ?? regressions[0];
  if (worst) {
    const { workload, slowdown, acceptance } = worst;
    const base = slowdown?.isStale ? 'its former base' : 'the merge base';
    const fault = slowdown
      ? `is ${percent(slowdown.effect?.estimate ?? 0)} slower than ${base}`
      : 'fails, and works at the merge base';
    const [hunk] = (slowdown && reasonFor(state, slowdown).causes?.[0]?.hunks) ?? [];
    const where = hunk
      ? ` because of \`${clip(baseName(hunk.file), 80).replaceAll('`', '')}:${hunk.line}\``
      : '';
    return `\`${workload}\` ${fault}${where}${acceptance ? ', which is accepted' : ''}`;
  }
  const { failures = [], earlier = [], comparisons = [], names = [], refusal } = state.workloads ?? {};
  if (state.program?.some(hasConfirmedPatch)) return undefined;
  if (failures[0]) return `\`${failures[0].workload}\` could not be measured`;
  const applied = earlier.find(({ fate }) => fate === 'applied');
  if (applied) return `fixed by ${applied.title}`;
  if (refusal || names.length === 0) return undefined;
  if (comparisons.length === 0)
    return state.items.length > 0 ? undefined : `${count(names.length, 'workload')} to measure`;
  const open = comparisons.find(
    ({ verdict, effect, isNoSlower }) =>
      verdict === 'inconclusive' && !isNoSlower && sureSignOf(effect) === 'slower',
  );
  if (open) return `\`${open.workload}\` is slower than the merge base, ${openSizeOf(open)}`;
  return comparisons.every(
    ({ verdict, effect, isNoSlower }) => verdict === 'same' || isNoSlower || sureSignOf(effect) === 'faster',
  )
    ? 'no workload is slower than the merge base'
    : 'no verdict on whether this is slower than the merge base';
}

function comparisonLine(comparison: RunnerComparison, isAlone: boolean): string {
  const { workload, verdict, effect, threshold, cpuFamily, pairs, placement } = comparison;
  const name = isAlone
    ? code(workload)
    : `${code(workload)} ${code(clip(metricName(comparison), 80))} on ${markdown(cpuFamily)}`;
  if (verdict === 'same' && pairs === 0)
    return `${name} runs the same code on the same files as the merge base, so nothing was timed.`;
  const where = placement ? ` It is ${markdown(placement)}.` : '';
  const range = effect ? ` (${intervalOf(effect)})` : '';
  const figures = effect
    ? ` <sub>${markdown(`${valuesOf(comparison)}; ${effortOf(comparison)} on ${cpuFamily}`)}</sub>`
    : '';
  if (comparison.isStale)
    return `${name} was worse than the pull request's former base. That stands until it is compared with the new one.`;
  if (verdict === 'slower' || verdict === 'faster')
    return `**${name} ${differenceOf(effect?.estimate ?? 0)} than the merge base**${range}.${where}${figures}`;
  if (verdict === 'same')
    return `${name} is as fast as the merge base, within ${percent(threshold)}${range}.${figures}`;
  if (comparison.isNoSlower)
    return `${name} is not slower than the merge base by ${percent(threshold)} or more${range}.${figures}`;
  return `${name} is ${verdict} against the merge base${range}. ${markdown(briefReasonOf(comparison).replace(/--budget (\d+)/, 'workload-budget: $1'))}`;
}

/** A paragraph for each workload, from before it has run, and for each earlier fix that this head has dealt with. */
export function workloadNotices(state: PullState, style: Style): string[] {
  const { workloads } = state;
  if (!workloads) return [];
  if (workloads.refusal) return [REFUSALS[workloads.refusal]];
  const size = ({ effect, verdict }: RunnerComparison): number =>
    Number(verdict !== 'same') + Math.abs(effect?.estimate ?? 0);
  let room = REASON_BYTES;
  const fits = (text: string): boolean => {
    room -= Buffer.byteLength(text);
    return room >= 0;
  };
  const worstFirst = unique([...slowerWorkloads(state).map(({ workload }) => workload), ...workloads.names]);
  const paragraphs = worstFirst.flatMap((name) => {
    const comparisons = workloads.comparisons
      .filter(({ workload }) => workload === name)
      .sort((a, b) => size(b) - size(a));
    const failures = uniqueBy(
      workloads.failures.filter(({ workload }) => workload === name),
      ({ words }) => words,
    );
    if (comparisons.length + failures.length === 0) return [`${code(name)} is not measured yet.`];
    const explained = comparisons.find((each) => reasonNotices(state, each, style).length > 0);
    const rest = comparisons.length - METRICS_SHOWN;
    return [
      ...comparisons
        .slice(0, METRICS_SHOWN)
        .flatMap((each) => [
          comparisonLine(each, comparisons.length === 1),
          ...(each === explained ? reasonNotices(state, each, style).filter(fits) : []),
        ]),
      ...(rest > 0 ? [`${code(name)} has ${count(rest, 'more metric')}, none of which changed more.`] : []),
      ...footprintsOf(comparisons)
        .slice(0, 2)
        .map((text) => `<sub>${markdown(text)}</sub>`),
      ...unique([
        ...caveatsOf(comparisons),
        ...workloads.traces.flatMap((each) => (each.workload === name ? each.warnings : [])),
      ])
        .slice(0, 3)
        .map((text) => `<sub>${markdown(clip(text, 300))}</sub>`),
      ...failures
        .slice(0, 2)
        .map(
          ({ words, isRegression }) =>
            `${isRegression ? `**${code(name)} fails, and works at the merge base**` : `${code(name)} failed, which is no verdict on its speed`}:\n\n${fenced(clip(words, 2000), 'text')}`,
        ),
    ];
  });
  const settled = workloads.earlier
    .filter(({ fate }) => fate !== 'open')
    .map(({ fate, title, effect, workload, head, traced }) => {
      const gain = `At ${head.slice(0, 7)}, ${code(workload)} was ${effectOf(effect)} slower without`;
      return fate === 'applied'
        ? `**Fixed** by ${codeSpans(title)}. ${gain} it.`
        : `**Fixed**: the ${traced ? 'trace' : 'scan'} no longer has the finding that called for ${codeSpans(title)}. ${gain} that.`;
    });
  return [...paragraphs, ...settled];
}

/** For each workload that is worse: who has accepted that, or how to. */
export function gateNotices(state: PullState): string[] {
  return [...groupBy(regressionsOf(state), ({ workload }) => workload)].flatMap(([name, own]) => {
    const decision = state.workloads?.accepted.find(({ workload }) => workload === name);
    const who = decision && `${code(decision.by)} accepted ${code(name)} at ${decision.head.slice(0, 7)}`;
    if (own.every(({ acceptance }) => acceptance)) return `${who}: ${markdown(decision?.reason ?? '')}`;
    if (!failsOn(state, 'slower')) return [];
    const cause = own.some(({ slowdown }) => !slowdown) ? 'fails' : 'is slower';
    const lapse = who ? ` ${who}, and that has lapsed, since it is worse now.` : '';
    return `The check fails because a workload ${cause}.${lapse} If that is intended, someone with write permission comments ${code(`/hazlab accept ${name} REASON`)}.`;
  });
}

export function oldContention({ workloads }: PullState): Tracing['old'] {
  const all = workloads?.traces.flatMap(({ old }) => old) ?? [];
  return uniqueBy(all, (each) => JSON.stringify(each));
}

/** After a regression, a gain is given on the regression's own scale. */
export function leadOfGain(state: PullState, answer: ProgramAnswer): string {
  const lost = slowerWorkloads(state).find(({ workload }) => workload === answer.workload)?.effect?.estimate;
  if (lost === undefined) return gainOf(answer);
  if (!accountsForSlowdown(state, answer))
    return `${gainOf(answer)}, but that does not account for the slowdown`;
  const won = answer.effect?.estimate ?? 0;
  return `${answer.title} wins back ${percent(won)}${won > lost ? ', which covers the slowdown' : ''}`;
}

export function suggestionFor({ workloads }: PullState, { fixIds }: ProgramAnswer): Suggestion | undefined {
  return workloads?.suggestions.find((each) => each.fixIds.join() === fixIds.join());
}

/** How to get a patch into the branch. */
export function offerOf(state: PullState, answer: ProgramAnswer, branch: string, bundles: string): string {
  const command = `git fetch origin ${shellWord(branch)} && git show FETCH_HEAD:${bundles}/${answer.bundle}/fix.patch | git apply`;
  const suggestion = suggestionFor(state, answer);
  const lead = suggestion?.isPosted
    ? 'Commit the suggested change in the review, or run this'
    : `${answer.promising || suggestion ? '' : 'It does not fit one suggested change. '}To apply it, run this`;
  return `${lead} at the root of the branch:\n\n${fenced(command, 'sh')}`;
}

export function suggestionComments(state: PullState): InlineComment[] {
  return outlineOf(state).gains.flatMap(({ answer, entries }) => {
    const suggestion = suggestionFor(state, answer);
    if (!suggestion || entries.flat().every(({ item }) => item.dismissal)) return [];
    const { path, startLine, line, text } = suggestion;
    const body = render('comments/suggestion.md', {
      id: entries[0]?.[0].item.hypothesisId,
      patch: digest(`${path}\0${text}`, 8),
      lead: codeSpans(sentence(leadOfGain(state, answer))),
      evidence: markdown(evidenceOf(answer)),
      review: answer.review && markdown(clip(answer.review, 2000)),
      suggestion: fenced(`${text}\n`, 'suggestion'),
    });
    return [
      { path, line, ...(startLine < line && { start_line: startLine, start_side: 'RIGHT' as const }), body },
    ];
  });
}
