import { UserError } from '../base/errors.ts';
import type { Bot } from '../bot/bot.ts';
import { type Proposal, proposalOf } from '../bot/proposal.ts';
import { forget } from '../bot/pruning.ts';
import { publish } from '../bot/publish.ts';
import { preview, record } from '../bot/recording.ts';
import { dispatchQueued } from '../bot/requests.ts';
import { isOpen } from '../bot/state.ts';
import { upload } from '../github/artifacts.ts';
import type { Event } from '../github/event.ts';
import { listTree, readBlob } from '../github/objects.ts';
import { DEPENDABOT, getPull, isAt, isFork, type Pull } from '../github/pulls.ts';
import { flameGraph } from '../report/flame-graph.ts';
import { handOff, takeOver } from './handoff.ts';
import { passMergeGroup } from './merge-group.ts';
import { productionDataOf } from './production.ts';
import { type Committed, scanOf, textsOf } from './sources.ts';
import { connect, present, say, setOutputs, warn } from './step.ts';

const SUPERSEDED = 'The pull request has moved on from this commit, so there is nothing to do.';

export async function propose(event: Event): Promise<void> {
  if (event.workflow_run) return proposeForFork(await connect(event), event, event.workflow_run);
  if (event.merge_group) return passMergeGroup(event, event.merge_group.head_sha);
  if (!event.pull_request)
    throw new UserError(`The mode propose needs a pull_request or workflow_run event, not ${event.name}.`);
  const bot = await connect(event);
  const readOnly =
    event.name === 'pull_request' && (isFork(event.pull_request) || event.actor === DEPENDABOT);
  if (event.action === 'closed') return readOnly ? undefined : forget(bot, event.pull_request.number);
  const pull = await getPull(bot.client, event.pull_request.number);
  if (!isAt(pull, event.pull_request.head.sha)) return say(SUPERSEDED);
  return proposeFromInputs(bot, event, pull, readOnly);
}

async function proposeFromInputs(bot: Bot, event: Event, pull: Pull, readOnly: boolean): Promise<void> {
  const tree = await listTree(bot.client, pull.head.sha);
  const committed: Committed = async (path) => {
    const id = tree.get(path);
    return id === undefined ? undefined : readBlob(bot.client, id, path);
  };
  const [scans, baselines] = [await textsOf('scan', committed), await textsOf('baseline', committed)];
  const scan = scanOf(scans);
  if (!scan)
    throw new UserError(
      'The scan input is missing. Give it the file that `lshaz scan . --format json` wrote.',
    );
  const { heat, entries, samples } = await productionDataOf(bot, scan, committed);
  const flame = samples && flameGraph(samples, scan.findings);
  // A fork may have written the trace, so it must not quieten even that fork's own comment.
  const traces = isFork(pull) ? [] : entries;
  const proposal = await proposalOf(bot, pull, {
    scan,
    baseline: scanOf(baselines),
    paths: [...tree.keys()],
    read: committed,
    relayed: readOnly,
    heat,
    flame,
    traces,
  });
  if (!readOnly) return submit(bot, event, proposal);
  present(bot, await preview(bot, proposal), false);
  if (!bot.dryRun)
    await handOff({ pull: pull.number, scans, baselines, heat: heat && [...heat] }, event.runAttempt);
}

async function proposeForFork(
  bot: Bot,
  event: Event,
  run: NonNullable<Event['workflow_run']>,
): Promise<void> {
  const taken = await takeOver(bot, run);
  const scan = taken && scanOf(taken.handoff.scans);
  if (!taken || !scan)
    return say('That run handed on no scan for the head of an open pull request, so there is nothing to do.');
  const { handoff, pull } = taken;
  const paths = [...(await listTree(bot.client, run.head_sha)).keys()];
  if (!isAt(pull, run.head_sha)) return say(SUPERSEDED);
  const heat = handoff.heat && new Map(handoff.heat);
  return submit(
    bot,
    event,
    await proposalOf(bot, pull, {
      scan,
      baseline: scanOf(handoff.baselines),
      paths,
      read: async () => undefined,
      heat,
      relayed: true,
      traces: [],
    }),
  );
}

async function submit(bot: Bot, event: Event, proposal: Proposal): Promise<void> {
  const state = await record(bot, proposal);
  if (!state) return say(SUPERSEDED);
  present(bot, state, true);
  if (bot.dryRun) return say('This is a dry run: the report is in the job summary, and nothing was written.');
  await upload(`hazlab-bundles-${event.runAttempt}`, proposal.bundles, warn);
  // Published first: the run that the dispatch starts edits the comment, and must find it there.
  setOutputs({ 'comment-url': await publish(bot, state), request: state.tickets.findLast(isOpen)?.id });
  await dispatchQueued(bot, state);
}
