import { judgeFindings } from '../assessment/report.ts';
import { markerOf } from '../github/comments.ts';
import type { InlineComment, Threads } from '../github/threads.ts';
import { effectOf, figuresOf, fixFor, partsOf, titleOf } from '../report/phrases.ts';
import { standingOf } from '../report/standing.ts';
import { hasConfirmedPatch } from '../search/answer.ts';
import { code, codeSpans, markdown } from '../text/escape.ts';
import { render } from '../text/templates.ts';
import { clip } from '../text/words.ts';
import { isOpen, type PullState } from './state.ts';
import { suggestionComments } from './workloads/comment.ts';

export function inlineCommentsOf(state: PullState): InlineComment[] {
  // Beside a workload, only what was measured in the program is worth a thread.
  if (state.program) return suggestionComments(state);
  return judgeFindings(state).flatMap((row) => {
    const {
      item,
      answers: [answer],
    } = row;
    if (row.status !== 'confirmed' || !answer || item.dismissal || !state.inDiff.includes(item.hypothesisId))
      return [];
    const body = render('comments/inline.md', {
      id: item.hypothesisId,
      title: titleOf(row),
      cpu: markdown(answer.cpuFamily),
      subject: code(item.subject),
      figures: figuresOf(answer),
      fix: fixFor(row),
      fork: state.fork,
      parts: partsOf(answer),
    });
    return [{ path: item.file, line: item.line, body }];
  });
}

/** The state with those suggestions marked that a reader will find in the review. GitHub can refuse one, and so can the limit. */
export async function withPostedSuggestions(state: PullState, threads: Threads): Promise<PullState> {
  const { workloads } = state;
  if (!workloads?.suggestions.length) return state;
  const standing = (await threads.standing()).map(({ body }) => markerOf(body));
  const suggestions = workloads.suggestions.map((suggestion) => ({
    ...suggestion,
    isPosted: suggestionComments({ ...state, workloads: { ...workloads, suggestions: [suggestion] } }).some(
      ({ body }) => standing.includes(markerOf(body)),
    ),
  }));
  return { ...state, workloads: { ...workloads, suggestions } };
}

/** Why a finding's thread is settled, in Markdown. Undefined while it is not, or that is not known. */
export function closingWordsOf(state: PullState, hypothesisId: string): string | undefined {
  const finding = judgeFindings(state).find(({ item }) => item.hypothesisId === hypothesisId);
  const at = state.head.slice(0, 7);
  const applied = state.workloads?.earlier.find(
    ({ fate, hypothesisIds }) => fate === 'applied' && hypothesisIds.includes(hypothesisId),
  );
  if (applied)
    return `**Fixed** at ${at} by ${codeSpans(applied.title)}. The workload was ${effectOf(applied.effect)} slower without it.`;
  const traced = state.workloads?.earlier.find(
    (each) => each.traced && each.hypothesisIds.includes(hypothesisId),
  );
  if (traced && !finding)
    return traced.fate === 'gone' ? `**Fixed**: the trace of ${at} no longer shows this.` : undefined;
  // Until the workloads have run on this head, neither a model nor the lack of a finding settles a suggestion.
  if (state.program && state.tickets.some(isOpen) && !finding?.item.dismissal) return undefined;
  // A scan that missed files may have missed this finding.
  if (!finding)
    return state.unsound.length > 0 ? undefined : `**Fixed**: the scan of ${at} no longer has this finding.`;
  if (finding.item.dismissal) return `**Dismissed** by ${markdown(finding.item.dismissal)}`;
  if (['refuted', 'unreached', 'suppressed'].includes(finding.status))
    return `**No longer confirmed** at ${at}. ${markdown(clip(standingOf(finding), 700))}`;
  return finding.program.some(hasConfirmedPatch)
    ? `**Outdated**: hazlab's comment has the patch for ${at}.`
    : undefined;
}
