import { unique } from '../base/collections.ts';
import { attempt, UserError } from '../base/errors.ts';
import { needsWritePermission, parseCommands } from '../bot/command-line.ts';
import { obey } from '../bot/commands.ts';
import { LockedError } from '../github/client.ts';
import { Comments } from '../github/comments.ts';
import type { Event } from '../github/event.ts';
import { isFork } from '../github/pulls.ts';
import { Threads } from '../github/threads.ts';
import { markdown } from '../text/escape.ts';
import { clip } from '../text/words.ts';
import { connect, say, warn, writeSummary } from './step.ts';

export async function command(event: Event): Promise<void> {
  const { comment, issue, pull_request: thread } = event;
  if (!comment)
    throw new UserError(
      `The mode command needs an issue_comment or pull_request_review_comment event, not ${event.name}.`,
    );
  const number = thread?.number ?? (issue?.pull_request ? issue.number : undefined);
  const spoken =
    event.action === 'created' && comment.user.type !== 'Bot' && !comment.body.startsWith('<!-- hazlab');
  const commands = spoken ? parseCommands(comment.body) : [];
  if (!number || commands.length === 0)
    return say('That is not a new /hazlab command on a pull request, so there is nothing to do.');
  if (thread && isFork(thread))
    return warn(
      "GitHub gives a read-only token to a comment in a review thread of a fork's pull request. Give the command in the main conversation.",
    );

  const bot = await connect(event);
  const comments = new Comments(bot.client, number, bot.config['bot-login']);
  if (!bot.dryRun) await comments.acknowledge(comment.id, thread ? 'pulls' : 'issues');
  const replies: string[] = [];
  for (const [position, given] of commands.entries()) {
    // A millisecond apart, so that a dismissal and a restoration in one comment keep their order.
    const speaker = {
      login: comment.user.login,
      pull: number,
      commentId: comment.id,
      position,
      at: Date.parse(comment.created_at) + position,
    };
    let trouble: string | undefined;
    const reply = await attempt(
      () => obey(bot, given, speaker),
      (message) => {
        bot.fail(message);
        trouble = message;
      },
    );
    trouble ??= needsWritePermission(given) ? bot.branch.refusal : undefined;
    replies.push(trouble ? `That failed: ${markdown(trouble)} [See the run](${bot.runUrl}).` : (reply ?? ''));
  }
  const text = unique(replies).join('\n\n---\n\n');
  writeSummary(text);
  if (bot.dryRun) return;
  const body = `<!-- hazlab:reply ${comment.id} -->\n${clip(text, 60_000)}`;
  try {
    await (thread
      ? new Threads(bot.client, number, comments).reply(comment.in_reply_to_id ?? comment.id, body)
      : comments.upsert(body));
  } catch (error) {
    if (!(error instanceof LockedError)) throw error;
    warn(error.message);
  }
}
