import type { Entry } from '../calibration/observation.ts';
import { labelsByReuse } from '../calibration/reuse.ts';
import { merge, type Store } from '../calibration/store.ts';
import { unique } from '../collections.ts';
import { UserError } from '../errors.ts';
import { bundleFiles } from '../experiment/bundle.ts';
import {
  describeUnsupported,
  type Hypothesis,
  hypothesise,
  parseRules,
  select,
  trialsOf,
} from '../experiment/hypothesis.ts';
import type { Files } from '../experiment/sources.ts';
import type { Draft } from '../github/branch.ts';
import { changedFiles, getPull, isAt, isFork, openPulls, type Pull } from '../github/pulls.ts';
import { type Finding, type Scan, severityRank } from '../scan/finding.ts';
import { isInDiff, scopeOf } from '../scan/scope.ts';
import { clip, count } from '../words.ts';
import { type Assessment, assess, unansweredJobs } from './assess.ts';
import type { Bot } from './bot.ts';
import {
  extendStore,
  readPull,
  readStore,
  removePull,
  trackedPulls,
  writeBundles,
  writeFlameGraph,
  writePull,
  writeReadme,
} from './files.ts';
import { publish } from './publish.ts';
import { enqueue, requestId, withoutDeadRuns } from './requests.ts';
import { hasSomethingToSay, isOpen, type PullState, withAnswers, withOpenTicketsCancelled } from './state.ts';

export interface Submission {
  scan: Scan;
  baseline?: Scan;
  /** Every file at the head. */
  paths: readonly string[];
  heat?: ReadonlyMap<string, number>;
  /** The profile as SVG. */
  flame?: string;
  /** It came through workflow_run from a run that may not write, whose findings are measured only on command. */
  relayed?: boolean;
  /** Labels from production traces, to add to the store. */
  traces: Entry[];
}

/** A pull request's findings in scope, before the store has had its say. */
export interface Proposal {
  state: Omit<PullState, keyof Assessment>;
  hypotheses: Hypothesis[];
  /** By "experiment id/path". */
  bundles: Files;
  submission: Submission;
}

/** A missed "closed" event is made up for by later runs, a few at a time. */
const PRUNED_AT_ONCE = 3;

export function selected({ config }: Bot, findings: readonly Finding[]): Finding[] {
  return select(findings, { rules: parseRules(config.rule), minConfidence: config['min-confidence'] });
}

/** Far above real use. They bound what one scan, which may be a stranger's, can write to the branch. */
const MOST = { findings: 5000, experiments: 200, causes: 20 };

function withinLimits(hypotheses: readonly Hypothesis[]): Hypothesis[] {
  const ranked = hypotheses.toSorted((a, b) => severityRank(b.finding) - severityRank(a.finding));
  const experiments = new Set(unique(ranked.map(({ experiment }) => experiment)).slice(0, MOST.experiments));
  return ranked.filter(({ experiment }) => experiments.has(experiment)).slice(0, MOST.findings);
}

export async function proposalOf(bot: Bot, pull: Pull, submission: Submission): Promise<Proposal> {
  const { config } = bot;
  const change = { ...(await changedFiles(bot.client, pull)), paths: submission.paths };
  if (change.truncated)
    bot.warn('GitHub lists only 3,000 of the changed files, so findings in every file are in scope.');
  // A finding that now needs another experiment, such as a record that grew, is a new claim.
  const experimentFor = (finding: Finding): string =>
    hypothesise([finding]).hypotheses[0]?.experiment.id ?? '';
  const scope = scopeOf(submission.scan, submission.baseline, change, experimentFor);
  const { hypotheses: all, unsupported } = hypothesise(selected(bot, scope.findings));
  const hypotheses = withinLimits(all);
  const caveats = [
    hypotheses.length < all.length &&
      `The least severe ${count(all.length - hypotheses.length, 'finding')} are over the limit for one pull request, and are left out.`,
    all.length > 0 &&
      scope.baselineUnsound.length > 0 &&
      `The baseline is unsound, so old findings may show as new: ${scope.baselineUnsound[0]}.`,
  ];
  const patches = new Map(change.files.map(({ path, patch }) => [path, patch]));
  const bundles = trialsOf(hypotheses).flatMap((trial) =>
    Object.entries(bundleFiles(trial, config.sku)).map(([path, text]) => [
      `${trial.experiment.id}/${path}`,
      text,
    ]),
  );
  const fork = isFork(pull);
  return {
    state: {
      number: pull.number,
      head: pull.head.sha,
      runUrl: bot.runUrl,
      fork,
      dispatch: (fork || submission.relayed) && config.dispatch === 'auto' ? 'command' : config.dispatch,
      failOn: config['fail-on'],
      inDiff: hypotheses
        .filter(({ finding }) => isInDiff(patches.get(finding.file), finding.line))
        .map(({ finding }) => finding.hypothesisId),
      fixed: selected(bot, scope.fixed)
        .slice(0, MOST.findings)
        .map(({ ruleId, file, subject }) => ({
          ruleId,
          file,
          subject: clip(subject, 200),
        })),
      preexisting: scope.preexisting,
      unsound: scope.unsound,
      unsupported: [
        ...caveats.flatMap((caveat) => caveat || []),
        ...describeUnsupported(unsupported).slice(0, MOST.causes),
      ],
      tickets: [],
    },
    hypotheses,
    bundles: Object.fromEntries(bundles),
    submission,
  };
}

/** An unreadable store costs a proposal its memory, not its comment. Undefined says that it must not be written to. */
async function storeIfReadable(bot: Bot, draft: Draft): Promise<Store | undefined> {
  try {
    return await readStore(draft);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    bot.warn(`${error.message} Nothing is suppressed or reused meanwhile.`);
    return undefined;
  }
}

function stateOf(bot: Bot, { state, hypotheses, submission }: Proposal, store: Store): PullState {
  return withAnswers({ ...state, ...assess(hypotheses, store, bot.config, submission.heat) }, []);
}

/** The state that recording would give, for a job that may only read. */
export async function preview(bot: Bot, proposal: Proposal): Promise<PullState> {
  return stateOf(bot, proposal, (await storeIfReadable(bot, await bot.branch.open())) ?? []);
}

/** Commits the state, the bundles and a request. Undefined if a newer push has been recorded meanwhile. */
export function record(bot: Bot, proposal: Proposal): Promise<PullState | undefined> {
  const { number, head } = proposal.state;
  return bot.branch.update(`Propose experiments for #${number} at ${head.slice(0, 7)}`, async (draft) => {
    const previous = await readPull(draft, number);
    if (previous?.head !== head && !isAt(await getPull(bot.client, number), head)) return undefined;
    const known = await storeIfReadable(bot, draft);
    const { traces } = proposal.submission;
    const store = known ? merge(known, traces) : [];
    let state = stateOf(bot, proposal, store);
    if (known && !state.fork)
      extendStore(draft, known, [...traces, ...labelsByReuse(store, state.answers, state.items)], bot.warn);
    if (previous?.head === head) {
      const current = previous.answers.filter(
        ({ experimentId, reused }) => !reused && state.experiments.some(({ id }) => id === experimentId),
      );
      state = await withoutDeadRuns(bot, { ...withAnswers(state, current), tickets: previous.tickets });
    }
    if (!previous && !hasSomethingToSay(state)) return state;
    const jobs = unansweredJobs(state);
    if (state.dispatch === 'auto') state = enqueue(draft, state, requestId(number, head, jobs), jobs);
    if (!draft.base.commit) writeReadme(draft, store);
    writeBundles(draft, number, proposal.bundles);
    writeFlameGraph(draft, number, proposal.submission.flame);
    writePull(draft, state, bot.links);
    await pruneClosed(bot, draft, number);
    return state;
  });
}

async function pruneClosed(bot: Bot, draft: Draft, current: number): Promise<void> {
  const others = trackedPulls(draft).filter((number) => number !== current);
  if (others.length === 0) return;
  // Listed after the draft was read, so a pull request that the draft has and the list lacks is closed, not new.
  const open = new Set((await openPulls(bot.client)).map(({ number }) => number));
  for (const number of others.filter((each) => !open.has(each)).slice(0, PRUNED_AT_ONCE)) {
    if ((await getPull(bot.client, number)).state === 'closed') removePull(draft, number);
  }
}

/** Prunes a closed pull request. Its comment and check would otherwise wait for ever for a run that no longer reports to them. */
export async function forget(bot: Bot, number: number): Promise<void> {
  const last = await bot.branch.update(`Prune the bundles of #${number}`, async (draft) => {
    removePull(draft, number);
    return readPull(draft, number);
  });
  if (last?.tickets.some(isOpen))
    await publish(
      bot,
      withOpenTicketsCancelled(last, 'The pull request was closed before its measurement ended.'),
    );
}
