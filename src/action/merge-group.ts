import { setCheck } from '../github/checks.ts';
import type { Event } from '../github/event.ts';
import { connect } from './step.ts';

/** A merge queue waits for every required check on a commit of its own, which has no scan. */
export async function passMergeGroup(event: Event, head: string): Promise<void> {
  const bot = await connect(event);
  if (bot.dryRun) return;
  await setCheck(bot.client, head, {
    conclusion: 'neutral',
    title: 'Judged on each pull request',
    summary: 'A pull request passes this check before it joins the queue. Nothing is measured again here.',
  });
}
