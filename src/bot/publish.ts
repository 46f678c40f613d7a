import { setCheck } from '../github/checks.ts';
import { Comments } from '../github/comments.ts';
import type { Bot } from './bot.ts';
import { checkOf, commentOf, inlineCommentsOf } from './comment.ts';
import { readPull } from './files.ts';
import { hasSomethingToSay, PullState } from './state.ts';

const ROUNDS = 5;

/**
 * Shows a state on its pull request, and returns the comment's address. Another job may change the state meanwhile and
 * publish first, so the branch is read again afterwards: whoever writes last has written the newest.
 */
export async function publish(bot: Bot, state: PullState): Promise<string | undefined> {
  if (bot.dryRun) return undefined;
  const comments = new Comments(bot.client, state.number, bot.config['bot-login']);
  for (let [shown, round] = [state, 1]; ; round++) {
    const url = await comments.upsert(commentOf(shown, bot.links), hasSomethingToSay(shown));
    await setCheck(bot.client, shown.head, checkOf(shown, bot.links));
    const latest = await readPull(await bot.branch.open(), state.number);
    if (!latest || JSON.stringify(latest) === JSON.stringify(PullState.parse(shown)) || round === ROUNDS) {
      const summary = `hazlab confirmed these findings. [Its comment](${url}) has the rest.`;
      await comments.review(shown.head, summary, inlineCommentsOf(shown), bot.config['max-inline-comments']);
      return url;
    }
    shown = latest;
  }
}
