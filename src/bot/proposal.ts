import type { Assessment } from '../assessment/assess.ts';
import { unique } from '../base/collections.ts';
import { type Finding, severityRank } from '../finding/finding.ts';
import { changeOf, isFork, type Pull } from '../github/pulls.ts';
import { bundleFiles } from '../models/bundle.ts';
import {
  bundleSpecsOf,
  describeUnsupported,
  type Hypothesis,
  hypothesise,
  parseRules,
  select,
} from '../models/hypothesis.ts';
import type { Files } from '../os/files.ts';
import type { Scan } from '../scan/scan.ts';
import { isInDiff, scopeOf } from '../scan/scope.ts';
import type { Observation } from '../store/observation.ts';
import { clip, count } from '../text/words.ts';
import type { Bot } from './bot.ts';
import type { PullState } from './state.ts';
import { workloadsFor } from './workloads/proposing.ts';

export interface Submission {
  scan: Scan;
  /** False if there is no scanner, or it gave nothing. The workloads are then traced. */
  scanned?: boolean;
  baseline?: Scan;
  /** The blob id of every file at the head, by path. */
  tree: ReadonlyMap<string, string>;
  /** Fetches one of them. */
  read(path: string): Promise<Buffer | undefined>;
  heat?: ReadonlyMap<string, number>;
  /** The profile as SVG. */
  flame?: string;
  /** It came through workflow_run from a run that may not write, whose findings are measured only on command. */
  relayed?: boolean;
  /** Labels from production traces, to add to the store. */
  traces: Observation[];
}

/** A pull request's findings in scope, before the store has had its say. */
export interface Proposal {
  state: Omit<PullState, keyof Assessment>;
  hypotheses: Hypothesis[];
  /** By "experiment id/path". */
  bundles: Files;
  submission: Submission;
}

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
  const change = await changeOf(bot.client, pull, submission.tree);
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
  const bundles = bundleSpecsOf(hypotheses).flatMap((spec) =>
    Object.entries(bundleFiles(spec, config.sku)).map(([path, text]) => [
      `${spec.experiment.id}/${path}`,
      text,
    ]),
  );
  const fork = isFork(pull);
  const installing = patches.has(`.github/workflows/${config.workflow}`) && !(await bot.perf.isInstalled());
  const workloads = await workloadsFor(bot, pull, hypotheses, submission);
  return {
    state: {
      number: pull.number,
      head: pull.head.sha,
      baseRef: pull.base.ref,
      runUrl: bot.runUrl,
      fork,
      ...(installing && { installing }),
      dispatch: installing
        ? 'never'
        : (fork || submission.relayed) && config.dispatch === 'auto'
          ? 'command'
          : config.dispatch,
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
      // Its workloads are not read until it is merged, so it may well need no scanner.
      unsound: installing && submission.scanned === false ? [] : scope.unsound,
      unsupported: [
        ...caveats.flatMap((caveat) => caveat || []),
        ...describeUnsupported(unsupported).slice(0, MOST.causes),
      ],
      tickets: [],
      ...(workloads && { workloads }),
      ...(workloads && !workloads.refusal && { program: [] }),
    },
    hypotheses,
    bundles: Object.fromEntries(bundles),
    submission,
  };
}
