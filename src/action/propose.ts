import { attempt, UserError } from '../base/errors.ts';
import type { Bot } from '../bot/bot.ts';
import { type Proposal, proposalOf } from '../bot/proposal.ts';
import { forget } from '../bot/pruning.ts';
import { publish } from '../bot/publish.ts';
import { preview, record } from '../bot/recording.ts';
import { dispatchQueued } from '../bot/requests.ts';
import { isOpen } from '../bot/state.ts';
import { LSHAZ_URL } from '../bot/workflows.ts';
import { upload } from '../github/artifacts.ts';
import type { Event } from '../github/event.ts';
import { listTree, readBlob } from '../github/objects.ts';
import { DEPENDABOT, isAt, isFork, type Pull } from '../github/pulls.ts';
import { type ProductionData, readProductionData } from '../production/read.ts';
import { flameGraph } from '../report/flame-graph.ts';
import { NO_SCAN, type Scan } from '../scan/scan.ts';
import { CONFIG_PATH } from '../settings/config.ts';
import { readCollected } from './collect.ts';
import { handOff, takeOver } from './handoff.ts';
import { passMergeGroup } from './merge-group.ts';
import { type Committed, filesOf, scanOf, type Text, textsOf } from './sources.ts';
import { connect, input, present, say, setOutputs, warn } from './step.ts';

const SUPERSEDED = 'The pull request has moved on from this commit, so there is nothing to do.';

export async function propose(event: Event): Promise<void> {
  if (event.workflow_run) return proposeForFork(await connect(event), event, event.workflow_run);
  if (event.merge_group) return passMergeGroup(event, event.merge_group.head_sha);
  if (!event.pull_request)
    throw new UserError(`The mode propose needs a pull_request or workflow_run event, not ${event.name}.`);
  const bot = await connect(event, event.action === 'closed' ? undefined : event.pull_request.number);
  const readOnly =
    event.name === 'pull_request' && (isFork(event.pull_request) || event.actor === DEPENDABOT);
  if (event.action === 'closed') return readOnly ? undefined : forget(bot, event.pull_request.number);
  return proposeFromInputs(bot, event, event.pull_request, readOnly);
}

/** Stands in for a scan that is missing or unreadable, so that the pull request is told, and its workloads still run. */
function failedScan(cause: string): Scan {
  return { name: 'the scan', findings: [], unsound: [cause], sourceFiles: [], document: { diagnostics: [] } };
}

const NOTHING_TO_GO_ON = `the scan job gave no scan, and its log says why. Add a workload to ${CONFIG_PATH}, which needs no scanner, or install lshaz: ${LSHAZ_URL}`;
const SCAN_FAILED = 'the scan job gave no scan, and its log says why';

/** With workloads, having no scanner is a set-up like any other. A scanner that failed is still reported. */
function inPlaceOfScan({ config }: Bot, hasFailed: boolean): Scan {
  if (Object.keys(config.workloads).length === 0) return failedScan(NOTHING_TO_GO_ON);
  return hasFailed ? failedScan(SCAN_FAILED) : NO_SCAN;
}

async function proposeFromInputs(bot: Bot, event: Event, pull: Pull, readOnly: boolean): Promise<void> {
  const collected = await readCollected();
  const tree = collected?.tree ?? (await listTree(bot.client, pull.head.sha));
  const committed: Committed = async (path) => {
    const id = tree.get(path);
    return id === undefined ? undefined : readBlob(bot.client, id, path);
  };
  const pathsOf = async (name: string): Promise<string[]> =>
    input(name) ? filesOf(name, committed) : (collected?.filesOf(name) ?? []);
  if (!input('scan') && !input('conclusion') && !collected && Object.keys(bot.config.workloads).length === 0)
    throw new UserError(
      `The scan input is missing. Give it the file that \`lshaz scan . --format json\` wrote, or add a workload to ${CONFIG_PATH}.`,
    );
  const hasFailed = (input('conclusion') ?? 'success') !== 'success';
  let standIn = inPlaceOfScan(bot, hasFailed);
  const read = async (name: string): Promise<{ texts: Text[]; scan?: Scan }> => {
    const texts = await textsOf(await pathsOf(name));
    return { texts, scan: scanOf(texts) };
  };
  const head = await attempt(
    () => read('scan'),
    (message) => {
      bot.fail(message);
      standIn = failedScan(message.replace(/\.$/, ''));
    },
  );
  const base = head?.scan && (await attempt(() => read('baseline'), bot.fail));
  const [scan, scans, baselines] = [head?.scan ?? standIn, head?.texts ?? [], base?.texts ?? []];
  const { sku, thresholds } = bot.config;
  const readProduction = async (): Promise<ProductionData> =>
    readProductionData(
      scan.findings,
      { profiles: await pathsOf('profile'), traces: await pathsOf('pmu-trace'), sku, thresholds },
      warn,
    );
  const { heat, entries = [], samples } = (await attempt(readProduction, bot.fail)) ?? {};
  const flame = samples && flameGraph(samples, scan.findings);
  // A fork may have written the trace, so it must not quieten even that fork's own comment.
  const traces = isFork(pull) ? [] : entries;
  const proposal = await proposalOf(bot, pull, {
    scan,
    scanned: scan !== standIn,
    baseline: base?.scan,
    tree,
    read: committed,
    relayed: readOnly,
    heat,
    flame,
    traces,
  });
  if (!readOnly) return submit(bot, event, proposal);
  present(bot, await preview(bot, proposal), false);
  if (!bot.dryRun)
    await handOff(
      { pull: pull.number, scans, baselines, heat: heat && [...heat], scanless: scan === NO_SCAN },
      event.runAttempt,
    );
}

async function proposeForFork(
  bot: Bot,
  event: Event,
  run: NonNullable<Event['workflow_run']>,
): Promise<void> {
  const taken = await takeOver(bot, run);
  if (!taken)
    return say('That run handed on no scan for the head of an open pull request, so there is nothing to do.');
  const { handoff, pull } = taken;
  const scan = scanOf(handoff.scans) ?? inPlaceOfScan(bot, !handoff.scanless);
  const tree = await listTree(bot.client, run.head_sha);
  if (!isAt(pull, run.head_sha)) return say(SUPERSEDED);
  const heat = handoff.heat && new Map(handoff.heat);
  return submit(
    bot,
    event,
    await proposalOf(bot, pull, {
      scan,
      baseline: scanOf(handoff.baselines),
      tree,
      read: async () => undefined,
      heat,
      relayed: true,
      traces: [],
    }),
  );
}

async function submit(bot: Bot, event: Event, proposal: Proposal): Promise<void> {
  const recorded = await record(bot, proposal);
  if (!recorded) return say(SUPERSEDED);
  const { state, isNewHead } = recorded;
  present(bot, state, true);
  if (bot.dryRun) return say('This is a dry run: the report is in the job summary, and nothing was written.');
  await upload(`hazlab-bundles-${event.runAttempt}`, proposal.bundles, warn);
  // Published first: the run that the dispatch starts edits the comment, and must find it there.
  setOutputs({ 'comment-url': await publish(bot, state), request: state.tickets.findLast(isOpen)?.id });
  await dispatchQueued(bot, state, isNewHead);
}
