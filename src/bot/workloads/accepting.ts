import { code, markdown } from '../../text/escape.ts';
import { clip, list } from '../../text/words.ts';
import type { Bot } from '../bot.ts';
import type { Command } from '../command-line.ts';
import { isStillFailed } from '../gate.ts';
import { amend } from '../requests.ts';
import type { PullState } from '../state.ts';
import { regressionsOf, withAcceptance } from './regressions.ts';

/** Carries out `/hazlab accept`, and returns the reply. Undefined if the head has moved on. */
export async function acceptSlowdown(
  bot: Bot,
  found: PullState,
  command: Command,
  by: string,
): Promise<string | undefined> {
  const names = found.workloads?.names ?? [];
  // A name may have spaces in it, so the longest that fits is meant.
  const words = `${command.target} ${command.reason.replace(/^([^`]*)`(?= |$)/, '$1')} `;
  const [workload] = names
    .filter((name) => words.toLowerCase().startsWith(`${name.toLowerCase()} `))
    .sort((a, b) => b.length - a.length);
  if (workload === undefined)
    return `No workload here is called ${code(clip(command.target, 80))}. ${names.length > 0 ? `There is ${list(names.map((name) => code(name)))}.` : 'The settings have none.'}`;
  const reason = words.slice(workload.length).trim();
  if (!reason) return "`accept` needs a reason after the workload's name.";
  if (!regressionsOf(found).some((each) => each.workload === workload) && !isStillFailed(found))
    return `${code(workload)} has not been shown to be slower at ${found.head.slice(0, 7)}, so there is nothing to accept.`;
  const state = await amend(
    bot,
    found,
    `Record that ${by} accepts the workload ${workload} of pull request ${found.number}`,
    (current) => withAcceptance(current, { workload, by, reason }),
  );
  if (!state) return undefined;
  return `${code(workload)} is accepted as it is at ${state.head.slice(0, 7)}: ${markdown(reason)}\n\nThat is recorded as a decision. It lapses if a later push is slower still.`;
}
