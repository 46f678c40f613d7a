import type { AssessedFinding } from '../assessment/finding.ts';
import { type Assignment, isAmong } from '../assessment/queue.ts';
import { judgeFindings } from '../assessment/report.ts';
import { baseName } from '../finding/finding.ts';
import type { Check } from '../github/checks.ts';
import { REPORT_MARKER } from '../github/comments.ts';
import { MARKDOWN } from '../report/causes.ts';
import { type Frame, reportMarkdown } from '../report/markdown.ts';
import { headlineOf } from '../report/phrases.ts';
import { CONFIG_PATH } from '../settings/config.ts';
import { code, codeSpans, markdown, urlPath } from '../text/escape.ts';
import { clip, count } from '../text/words.ts';
import type { Links } from './bot.ts';
import { blockingOf, isBlocked, isClean, isStillFailed } from './gate.ts';
import { isOpen, type PullState } from './state.ts';
import {
  gateNotices,
  leadOfGain,
  offerOf,
  oldContention,
  workloadHeadline,
  workloadNotices,
} from './workloads/comment.ts';
import { isWorkload, workloadAssignments } from './workloads/state.ts';

/** GitHub's limit is 65,536 characters, however it counts them; this many bytes is safe either way. */
const COMMENT_BYTES = 65_000;
export const SUMMARY_BYTES = 1_000_000;

export function reportPath(number: number): string {
  return `pulls/${number}.md`;
}

export function bundlesPath(number: number): string {
  return `bundles/${number}`;
}

export function bundlesUrl({ number }: PullState, { url, branch }: Links): string {
  return `${url}/tree/${branch}/${bundlesPath(number)}`;
}

export function lineUrl(
  { head }: PullState,
  { url }: Links,
  item: Pick<AssessedFinding, 'file' | 'line'>,
): string {
  return `${url}/blob/${head}/${urlPath(item.file)}#L${item.line}`;
}

/** One that several runners measure counts once. */
export function countExperiments(jobs: readonly Assignment[]): string {
  return count(
    new Set(jobs.map(({ experimentId }) => experimentId)).size,
    jobs.some(isWorkload) ? 'workload' : 'experiment',
  );
}

/** Where the measurements stand, a sentence or two each. */
export function progressOf(state: PullState, { url, workflow }: Links): string[] {
  if (state.installing)
    return [
      `This pull request adds hazlab. GitHub starts a workflow only from the default branch, so nothing is measured yet. Once it is merged, each pull request's findings are measured on your runners, and the verdicts appear in a comment like this one.`,
    ];
  const open = state.tickets.filter(isOpen);
  if (open.length > 0) {
    return open.map(({ jobs, runUrl }) => {
      const experiments = countExperiments(jobs);
      return runUrl
        ? `[Measuring ${experiments}](${runUrl}).`
        : `${experiments} [sent to the runners](${url}/actions/workflows/${workflow}).`;
    });
  }
  // An earlier run's trouble still matters while something that it was asked for has no answer.
  const waiting = workloadAssignments(state, { undecidedOnly: true });
  const lacks = (job: Assignment): boolean =>
    isWorkload(job) ? isAmong(waiting, job) : !isAmong(state.answers, job);
  const last = state.tickets.findLast(
    (ticket) => ticket.trouble && (ticket === state.tickets.at(-1) || ticket.jobs.some(lacks)),
  );
  if (last?.trouble) {
    return [
      `> [!CAUTION]\n> ${markdown(clip(last.trouble, 1000))}${last.runUrl ? ` [See the run](${last.runUrl}).` : ''} \`/hazlab run\` tries the rest again.`,
    ];
  }
  if (
    !judgeFindings(state).some(({ status }) => status === 'pending') &&
    (waiting.length === 0 || state.tickets.length > 0)
  )
    return [];
  if (state.dispatch === 'never')
    return ['Measuring is switched off (`dispatch: never`). The bundles can be run by hand.'];
  return [
    `${state.fork ? 'This comes from a fork, so nothing is measured until' : 'To measure them,'} someone with write permission comments \`/hazlab run\`.`,
  ];
}

function frameOf(state: PullState, links: Links, published: boolean): Frame {
  const runUrl = state.tickets.findLast((ticket) => ticket.runUrl)?.runUrl ?? state.runUrl;
  const blocking = blockingOf(state).length;
  const headline = workloadHeadline(state);
  const footer = [
    `Commit [${state.head.slice(0, 7)}](${links.url}/commit/${state.head})`,
    `[Run](${runUrl})`,
    ...(published && state.items.some(({ experimentId }) => experimentId)
      ? [`[Bundles](${bundlesUrl(state, links)})`]
      : []),
    ...(state.preexisting > 0 ? [`${count(state.preexisting, 'finding')} of the baseline not shown`] : []),
    '`/hazlab help`',
  ];
  return {
    marker: REPORT_MARKER,
    howToMeasure: state.workloads ? '' : `For what it does cost, add \`workloads\` to \`${CONFIG_PATH}\`.`,
    headline: headline && codeSpans(headline),
    lead: (answer) => leadOfGain(state, answer),
    offer: (answer) => (published ? offerOf(state, answer, links.branch, bundlesPath(state.number)) : ''),
    notices: [
      ...workloadNotices(state, {
        ...MARKDOWN,
        place: (place) => `[${MARKDOWN.place(place)}](${lineUrl(state, links, place)})`,
      }),
      ...gateNotices(state),
      ...(isStillFailed(state)
        ? [
            `This commit has failed the check before (${markdown(state.inherited ?? '')}). That stands until it is measured again, or another is pushed.`,
          ]
        : []),
      ...progressOf(state, links),
      ...(blocking > 0
        ? [
            `The check fails on ${count(blocking, 'confirmed finding')}. Fix ${blocking > 1 ? 'them' : 'it'}, or \`/hazlab dismiss ID reason\`.`,
          ]
        : []),
    ],
    fixed: state.fixed.map(
      ({ ruleId, file, subject }) =>
        `${markdown(ruleId)} ${code(clip(subject, 80))} in ${code(clip(file, 120))}`,
    ),
    old: oldContention(state).map(
      (each) =>
        `${codeSpans(each.title)} ([${markdown(`${baseName(each.file)}:${each.line}`)}](${lineUrl(state, links, each)}))`,
    ),
    footer: footer.join(' · '),
    fetchCommands: [
      `git fetch origin ${links.branch}`,
      `git archive FETCH_HEAD ${bundlesPath(state.number)} | tar x`,
    ],
    bundlePath: (id) => `${bundlesPath(state.number)}/${id}`,
    lineUrl: (item) => lineUrl(state, links, item),
    overflow: `Some rows are left out to fit GitHub's size limit.${published ? ` [The full report](${links.url}/blob/${links.branch}/${reportPath(state.number)}) has them all.` : ''}`,
  };
}

export function commentOf(state: PullState, links: Links, published = true): string {
  return reportMarkdown(state, frameOf(state, links, published), COMMENT_BYTES);
}

/** For the job's page. `published` is false where nothing was written to the branch. */
export function summaryOf(state: PullState, links: Links, published: boolean): string {
  return reportMarkdown(state, frameOf(state, links, published), SUMMARY_BYTES);
}

export function fullReport(state: PullState, links: Links): string {
  return reportMarkdown(state, frameOf(state, links, true));
}

/** Success says that there is nothing to see. Trouble in measuring is neutral: only a verdict fails the check. */
export function checkOf(state: PullState, links: Links, published = true): Check {
  const waiting = state.tickets.some(isOpen);
  return {
    conclusion: isBlocked(state) ? 'failure' : waiting ? null : isClean(state) ? 'success' : 'neutral',
    title: (workloadHeadline(state)?.replaceAll('`', '') ?? headlineOf(state)).replace(/^./, (first) =>
      first.toUpperCase(),
    ),
    summary: commentOf(state, links, published),
  };
}
