import { registryOf } from '../../assessment/assess.ts';
import { type AssessedFinding, withoutModel } from '../../assessment/finding.ts';
import { type Assignment, isAmong } from '../../assessment/queue.ts';
import { groupsBy } from '../../base/collections.ts';
import { attempt, UserError } from '../../base/errors.ts';
import { oldestCounted } from '../../calibration/registry.ts';
import { editsOf } from '../../fix/fix.ts';
import { changedFiles } from '../../github/pulls.ts';
import { compareArms, isNoSlower } from '../../measure/comparison.ts';
import { recall } from '../../pipeline/recall.ts';
import { type Conclusion, conclude } from '../../pipeline/verify.ts';
import { hasConfirmedPatch } from '../../search/answer.ts';
import { fixesNamed, repairsOf, withVettings } from '../../search/repairs.ts';
import { diffOf } from '../../source/diff.ts';
import { Project } from '../../source/project.ts';
import type { Store } from '../../store/store.ts';
import type { Workload } from '../../workload/workload.ts';
import type { Bot } from '../bot.ts';
import type { Outcome } from '../deliveries.ts';
import { peekStore } from '../files.ts';
import { memoryOf } from '../memory.ts';
import type { Request } from '../state.ts';
import { acceptWorkloads, type WorkloadDelivery } from './deliveries.ts';
import { credible } from './reasons.ts';
import { digestOfFixes, gateSizeOfWorkloads, selectionOf } from './shards.ts';
import { findingsToTry } from './sightings.ts';
import { findingOfPortable, type Origin, workloadId } from './state.ts';
import { suggestionOf } from './suggestions.ts';
import { type Verdicts, withVerdicts } from './verdicts.ts';

const OTHER_FIXES =
  "The fixes that were timed are not those that the head's source gives, so their verdicts are not used. Check the merge job's checkout.";

type Judged = Verdicts & Partial<Pick<Conclusion, 'observations' | 'bundles'>>;

/** What judging a search takes. Each of the functions asks GitHub once at most. */
interface Court {
  bot: Bot;
  request: Request;
  /** A checkout of the head. */
  root: string;
  store(): Promise<Store>;
  patches(): Promise<Map<string, string | undefined>>;
}

function jobOf({ workload, runner }: Origin): Assignment {
  return { runner, experimentId: workloadId(workload) };
}

function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= work();
    return result;
  };
}

/** Judges the raw pairs, and writes the patches anew from the findings and the checkout of the head at `root`. */
export async function outcomeOfWorkloads(
  bot: Bot,
  request: Request,
  received: readonly unknown[],
  root: string,
): Promise<Outcome> {
  const court: Court = {
    ...{ bot, request, root },
    store: once(() => peekStore(bot)),
    // Without the diff nothing becomes a suggestion, and the comment still has the patch.
    patches: once(async () => {
      const { pull } = request;
      const change =
        pull && (await attempt(() => changedFiles(bot.client, { number: pull.number }), bot.warn));
      return new Map(change?.files.map(({ path, patch }) => [path, patch]));
    }),
  };
  const judged: Judged[] = [];
  for (const [delivery, workload] of acceptWorkloads(request, received, bot.config, bot.warn))
    judged.push(await judge(court, delivery, workload));
  return {
    delivered: request.jobs.filter((job) => isAmong(judged.map(jobOf), job)),
    explainsFailure: judged.some(({ failure }) => failure),
    observations: judged.flatMap(({ observations = [] }) => observations),
    bundles: Object.assign({}, ...judged.map(({ bundles }) => bundles)),
    results: [],
    into: (state, jobs) =>
      judged
        .filter((each) => isAmong(jobs, jobOf(each)))
        // One machine's failure must not be taken for mended by another's share of the same search.
        .sort((a, b) => Number(Boolean(a.failure)) - Number(Boolean(b.failure)))
        .reduce(withVerdicts, state),
  };
}

async function judge(court: Court, delivery: WorkloadDelivery, workload: Workload): Promise<Judged> {
  const { runner, comparison, search, failure, step, isRegression } = delivery;
  const origin = { workload: workload.name, runner };
  const searched: Partial<Judged> = {};
  const refuse = (words: string): void => {
    searched.failure = { ...origin, words, step: 'search' };
  };
  // A search that cannot be judged must not cost the comparison its verdict.
  if (search)
    Object.assign(searched, await attempt(() => judgeSearch(court, search, workload, origin), refuse));
  return {
    ...origin,
    ...(failure && { failure: { ...origin, words: failure, step, isRegression } }),
    ...(comparison && {
      comparisons: compareArms(comparison).map((each, index) => {
        const metric = comparison.metrics[index];
        return { ...each, runner, isNoSlower: metric && isNoSlower(metric, comparison) };
      }),
    }),
    ...((delivery.explanation || delivery.blamed) && {
      reason: { ...origin, ...credible(delivery, court.root, [...(await court.patches()).keys()]) },
    }),
    ...searched,
  };
}

async function judgeSearch(
  court: Court,
  { transcript, fixes, traces, recalled }: NonNullable<WorkloadDelivery['search']>,
  workload: Workload,
  origin: Origin,
): Promise<Partial<Judged>> {
  const { config } = court.bot;
  const { findings = [], find } = court.request.workloads ?? {};
  const project = await Project.open(court.root, workload.build);
  const selection = find ? selectionOf(config) : undefined;
  const { findings: tried, tracing } = findingsToTry(
    project,
    findings.map(findingOfPortable),
    traces,
    selection,
  );
  const repairs = withVettings(repairsOf(project, tried), transcript?.vettings);
  if (digestOfFixes(repairs) !== fixes) throw new UserError(OTHER_FIXES);
  const { answers, observations, bundles } = conclude(transcript, workload, repairs, origin.runner);
  if (recalled) {
    const [store, oldest] = [await court.store(), oldestCounted(config['max-age-days'])];
    const settled = recall(recalled, repairs, {
      store,
      oldest,
      gateSize: gateSizeOfWorkloads(config),
      ...origin,
    });
    for (const answer of settled) {
      if (answers.some(({ hypothesisId }) => hypothesisId === answer.hypothesisId)) continue;
      answers.push(answer);
      if (answer.patch && answer.bundle)
        bundles[`${answer.bundle}/fix.patch`] ??= diffOf(
          project,
          editsOf(fixesNamed(repairs, answer.fixIds)),
        );
    }
  }
  const confirmed = groupsBy(answers.filter(hasConfirmedPatch), ({ fixIds }) => fixIds.join());
  const patches = confirmed.length > 0 ? await court.patches() : new Map();
  const sighted = repairs.findings.filter(({ trace }) => trace).map(withoutModel);
  return {
    observations,
    bundles,
    search: {
      answers,
      items: sighted.length > 0 ? withDismissals(court.bot, await court.store(), sighted) : [],
      suggestions: confirmed.flatMap(([{ fixIds }]) => suggestionOf(fixIds, repairs, patches) ?? []),
      tracing: tracing && { ...origin, ...tracing },
      sawAll: Boolean(traces?.head && !traces.head.blindness),
    },
  };
}

/** Only a person can quieten what was seen in the program itself. */
function withDismissals({ config }: Bot, store: Store, items: AssessedFinding[]): AssessedFinding[] {
  const registry = registryOf(memoryOf(store, config));
  return items.map((item) => {
    const { dismissal, suppression } = registry.standingOf(item);
    return dismissal ? { ...item, dismissal, suppression } : item;
  });
}
