import { UserError } from '../base/errors.ts';
import { parseCommand } from '../bot/command-line.ts';
import { obey } from '../bot/commands.ts';
import { Comments } from '../github/comments.ts';
import type { Event } from '../github/event.ts';
import { markdown } from '../text/escape.ts';
import { connect, say, writeSummary } from './step.ts';

export async function command(event: Event): Promise<void> {
  const { comment, issue } = event;
  if (!comment || !issue)
    throw new UserError(`The mode command needs an issue_comment event, not ${event.name}.`);
  const spoken =
    event.action === 'created' &&
    issue.pull_request &&
    comment.user.type !== 'Bot' &&
    !comment.body.startsWith('<!-- hazlab');
  const given = spoken ? parseCommand(comment.body) : undefined;
  if (!given) return say('That is not a new /hazlab command on a pull request, so there is nothing to do.');

  const bot = await connect(event);
  const comments = new Comments(bot.client, issue.number, bot.config['bot-login']);
  const reply = async (text: string): Promise<void> => {
    writeSummary(text);
    if (!bot.dryRun) await comments.upsert(`<!-- hazlab:reply ${comment.id} -->\n${text}`);
  };
  if (!bot.dryRun) await comments.acknowledge(comment.id);
  const speaker = {
    login: comment.user.login,
    pull: issue.number,
    commentId: comment.id,
    at: Date.parse(comment.created_at),
  };
  const text = await obey(bot, given, speaker).catch(async (error) => {
    if (error instanceof UserError)
      await reply(`That failed: ${markdown(error.message)} [See the run](${bot.runUrl}).`);
    throw error;
  });
  await reply(text);
}
