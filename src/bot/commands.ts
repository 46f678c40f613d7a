import { registryOf } from '../assessment/assess.ts';
import type { AssessedFinding } from '../assessment/finding.ts';
import { judgeFindings } from '../assessment/report.ts';
import { statsByRule } from '../calibration/rates.ts';
import { isProtected } from '../finding/finding.ts';
import { canWrite, getPull } from '../github/pulls.ts';
import { isLive, type Run, serves } from '../github/workflows.ts';
import { StoredFinding } from '../models/stored-finding.ts';
import { tallyOf } from '../report/phrases.ts';
import { dismissal, type Observation, restoration } from '../store/observation.ts';
import { code, markdown } from '../text/escape.ts';
import { render } from '../text/templates.ts';
import { clip, count, list } from '../text/words.ts';
import type { Bot } from './bot.ts';
import { type Command, needsWritePermission } from './command-line.ts';
import { countExperiments, progressOf } from './comment.ts';
import { explain } from './explain.ts';
import { extendStore, readPull, readStore } from './files.ts';
import { memoryOf } from './memory.ts';
import { amend, dispatchQueued, enqueueOnDemand, requestId, withoutDeadRuns } from './requests.ts';
import { isOpen, type PullState, withOpenTicketsCancelled } from './state.ts';
import { acceptSlowdown } from './workloads/accepting.ts';

/** Who gave a command, and where. */
export interface Speaker {
  login: string;
  pull: number;
  commentId: number;
  /** Which of the comment's commands it is, from 0. */
  position: number;
  /** Epoch milliseconds. */
  at: number;
}

const MOVED = 'A new commit has arrived meanwhile. Give the command again once its scan is in.';

/** Carries a command out, and returns the reply in Markdown. */
export async function obey(bot: Bot, command: Command, speaker: Speaker): Promise<string> {
  if (command.name === 'help') return `${command.mistake ?? ''}\n\n${render('comments/help.md', {})}`.trim();
  if (needsWritePermission(command) && !(await canWrite(bot.client, speaker.login))) {
    return `\`/hazlab ${command.name}\` needs write permission on this repository, so nothing was done.`;
  }
  const state = await readPull(await bot.branch.open(), speaker.pull);
  if (!state)
    return 'hazlab has no findings for this pull request. Either its scan has not finished, or it found nothing in the changed files.';
  if (command.name === 'status') {
    const progress = progressOf(await withoutDeadRuns(bot, state), bot.links);
    return [`At ${state.head.slice(0, 7)}, ${tallyOf(judgeFindings(state))}.`, ...progress].join('\n\n');
  }
  if (command.name === 'cancel') return cancel(bot, state);
  if (command.name === 'accept') return (await acceptSlowdown(bot, state, command, speaker.login)) ?? MOVED;

  const named = itemsNamed(state, command.target);
  const [item] = named;
  if (command.target && !item)
    return `No finding here is called ${code(clip(command.target, 80))}. An ID is the \`H-…\` under a finding in hazlab's comment.`;
  if (command.name === 'run') return run(bot, state, command.target ? named : undefined, speaker);
  if (!item || named.length > 1)
    return `That names ${count(named.length, 'finding')}. Give one ID, such as \`${item?.hypothesisId}\`.`;
  if (command.name === 'explain') return explain(state, item, bot.links);
  if (command.name === 'restore') {
    return (await decide(bot, state, restoration(item.hypothesisId, speaker.at)))
      ? `\`${item.hypothesisId}\` is back in view.`
      : MOVED;
  }
  if (
    !(await decide(
      bot,
      state,
      dismissal(StoredFinding.parse(item), `${speaker.login}: ${command.reason}`, speaker.at),
    ))
  )
    return MOVED;
  const rail = isProtected(item)
    ? ` It stays in view, being ${item.severity} and proven, but no longer fails the check.`
    : '';
  return `\`${item.hypothesisId}\` is dismissed: ${markdown(command.reason)}\n\nThat is recorded as a decision, not a measurement.${rail}`;
}

function itemsNamed({ items }: PullState, target: string): AssessedFinding[] {
  return items.filter(({ hypothesisId, experimentId, ruleId }) =>
    [hypothesisId, experimentId, ruleId].some((name) => name && name.toLowerCase() === target.toLowerCase()),
  );
}

async function run(
  bot: Bot,
  found: PullState,
  named: AssessedFinding[] | undefined,
  speaker: Speaker,
): Promise<string> {
  if (found.dispatch === 'never')
    return 'Measuring is switched off (`dispatch: never`), so nothing was started.';
  const head = (await getPull(bot.client, found.number)).head.sha;
  if (head !== found.head)
    return `The scan of ${head.slice(0, 7)} is not in yet. Give the command again once it is.`;
  const id = requestId('command', speaker.commentId, ...(speaker.position > 0 ? [speaker.position] : []));
  const state = await amend(
    bot,
    found,
    `Request a measurement for pull request ${found.number}`,
    (current, draft) => enqueueOnDemand(bot, draft, current, id, named),
  );
  if (!state) return MOVED;
  await dispatchQueued(bot, state);
  const started = state.tickets.filter((each) => each.id === id || each.id === requestId(id, 'workloads'));
  if (started.length > 0)
    return `Measuring ${list(started.map(({ jobs }) => countExperiments(jobs)))} for ${head.slice(0, 7)}. The verdicts will appear in hazlab's comment.`;
  return state.tickets.some(isOpen) ? 'That is already being measured.' : 'There is nothing to measure.';
}

async function cancel(bot: Bot, found: PullState): Promise<string> {
  const open = found.tickets.filter(isOpen);
  // The runs of earlier commits have no ticket, but have the pull request in their names.
  const isOurs = (each: Run): boolean =>
    open.some((ticket) => serves(each, ticket)) || each.display_title.split(' ').includes(`#${found.number}`);
  const runs = (await bot.perf.runs()).filter((each) => isLive(each) && isOurs(each));
  for (const each of bot.dryRun ? [] : runs) await bot.perf.cancel(each);
  // A run cancelled in the queue has no merge job to say so.
  await amend(bot, found, `Cancel the measurements of pull request ${found.number}`, (current) =>
    withOpenTicketsCancelled(current, 'The run was cancelled.'),
  );
  return open.length + runs.length > 0
    ? 'Cancelled. What was measured is kept.'
    : 'Nothing is being measured.';
}

/** Records a person's decision, and shows its effect on the finding. False if the head has moved on. */
async function decide(bot: Bot, found: PullState, decision: Observation): Promise<boolean> {
  const target = decision.sites[0]?.hypothesisId ?? decision.note;
  const state = await amend(
    bot,
    found,
    `Record a ${decision.origin} of ${target}`,
    async (current, draft) => {
      const store = extendStore(bot, draft, await readStore(draft), [decision]);
      const registry = registryOf(memoryOf(store, bot.config, current.runners));
      const items = current.items.map((item) =>
        item.hypothesisId === target ? { ...item, ...registry.standingOf(item) } : item,
      );
      return { ...current, items, rules: statsByRule(store) };
    },
  );
  return state !== undefined;
}
