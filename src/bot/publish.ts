import { UserError } from '../base/errors.ts';
import { setCheck } from '../github/checks.ts';
import { LockedError } from '../github/client.ts';
import { Comments } from '../github/comments.ts';
import { Threads } from '../github/threads.ts';
import type { Bot } from './bot.ts';
import { checkOf, commentOf } from './comment.ts';
import { readPull } from './files.ts';
import { hasSomethingToSay } from './gate.ts';
import { closingWordsOf, inlineCommentsOf, withPostedSuggestions } from './inline.ts';
import { isOpen, PullState, withOpenTicketsCancelled } from './state.ts';

const ROUNDS = 5;

/**
 * Shows a state on its pull request, and returns the comment's address. Another job may change the state meanwhile and
 * publish first, so the branch is read again afterwards: whoever writes last has written the newest. If GitHub refuses
 * the comment, the check or the review, the others are still written.
 */
export async function publish(bot: Bot, state: PullState): Promise<string | undefined> {
  if (bot.dryRun) return undefined;
  const { refusal } = bot.branch;
  const comments = new Comments(bot.client, state.number, bot.config['bot-login']);
  const threads = new Threads(bot.client, state.number, comments);
  const tolerant = <T>(write: () => Promise<T>): Promise<T | undefined> =>
    write().catch((error) => {
      if (!(error instanceof UserError)) throw error;
      (error instanceof LockedError ? bot.warn : bot.fail)(error.message);
      return undefined;
    });
  const unsaved = refusal && {
    ...withOpenTicketsCancelled(state, refusal),
    unsupported: state.tickets.some(isOpen) ? state.unsupported : [refusal, ...state.unsupported],
  };
  for (let [shown, round, isReviewed] = [unsaved || state, 1, false]; ; round++) {
    const marked = (await tolerant(() => withPostedSuggestions(shown, threads))) ?? shown;
    const url = await tolerant(() =>
      comments.upsert(commentOf(marked, bot.links, !refusal), hasSomethingToSay(shown)),
    );
    await tolerant(() =>
      setCheck(bot.client, shown.head, checkOf(marked, bot.links, !refusal), url ?? bot.runUrl),
    );
    const latest = refusal ? undefined : await readPull(await bot.branch.open(), state.number);
    if (latest && JSON.stringify(latest) !== JSON.stringify(PullState.parse(shown)) && round < ROUNDS) {
      shown = latest;
      continue;
    }
    const review = {
      commit: shown.head,
      summary: `hazlab confirmed these findings. [Its comment](${url}) has the rest.`,
      wanted: inlineCommentsOf(shown),
      limit: bot.config['max-inline-comments'],
      closingWords: (id: string) => closingWordsOf(shown, id),
    };
    // Without a comment there has never been a thread either, or else the conversation is locked.
    const hasOpened = url && !isReviewed && (await tolerant(() => threads.update(review)));
    // The review links to the comment, and the comment offers a suggestion only once it is posted.
    if (!hasOpened || !shown.workloads?.suggestions.length) return url;
    isReviewed = true;
  }
}
