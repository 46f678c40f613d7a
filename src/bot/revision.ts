import { getPull, isAt } from '../github/pulls.ts';
import type { Bot } from './bot.ts';
import { readPull } from './files.ts';
import type { PullState } from './state.ts';

/** What a pull request's verdicts are about. With another base branch, the same head is another change. */
type Revision = Pick<PullState, 'number' | 'head' | 'baseRef' | 'workloads'>;

export function isSameRevision(stored: Revision | undefined, proposed: Revision): boolean {
  if (stored?.head !== proposed.head) return false;
  // Without the branch's name, only its tip can show that it is another.
  return stored.baseRef === undefined
    ? !stored.workloads || !proposed.workloads || stored.workloads.base === proposed.workloads.base
    : stored.baseRef === proposed.baseRef;
}

/** Whether a commit's check is still in use. A request for an earlier base branch ends late on the same head. */
export async function isFollowed(
  bot: Bot,
  { number, head }: { number: number; head: string },
): Promise<boolean> {
  return (await readPull(await bot.branch.open(), number))?.head === head;
}

/** Whether GitHub has the pull request open at this revision. A run that is started again has its first event. */
export async function isCurrent({ client }: Bot, { number, head, baseRef }: Revision): Promise<boolean> {
  const pull = await getPull(client, number);
  return isAt(pull, head) && pull.base.ref === baseRef;
}
