import { applyPatch, parsePatch, reversePatch } from 'diff';
import type { AssessedFinding } from '../../assessment/finding.ts';
import { groupsBy } from '../../base/collections.ts';
import { roomInMatrix } from '../../github/outputs.ts';
import { DEPENDABOT, isFork, isTrusted, type Pull } from '../../github/pulls.ts';
import { pack } from '../../input/packed.ts';
import type { Hypothesis } from '../../models/hypothesis.ts';
import { hasConfirmedPatch } from '../../search/answer.ts';
import { MAX_SHARDS } from '../../settings/config.ts';
import type { Bot } from '../bot.ts';
import type { Submission } from '../proposal.ts';
import type { PullState } from '../state.ts';
import { type EarlierGain, PortableFinding, type WorkloadState } from './state.ts';

/** What a new head's workloads start from. Undefined if the settings have none. */
export async function workloadsFor(
  bot: Bot,
  pull: Pull,
  hypotheses: readonly Hypothesis[],
  { relayed = false, scanned = true }: Pick<Submission, 'relayed' | 'scanned'>,
): Promise<WorkloadState | undefined> {
  const names = Object.keys(bot.config.workloads);
  if (names.length === 0) return undefined;
  const refusal = isFork(pull)
    ? 'fork'
    : pull.user?.login === DEPENDABOT || relayed
      ? 'dependabot'
      : !isTrusted(pull, bot.config['trusted-bots'])
        ? 'bot'
        : (await bot.perf.hasWorkloadJob())
          ? null
          : 'workflow';
  // The most severe come first, and are the ones kept.
  let findings = refusal ? [] : hypotheses.map(({ finding }) => PortableFinding.parse(finding));
  const room = roomInMatrix(Math.min(MAX_SHARDS, bot.config.shards * bot.config.runners.length));
  while (pack(findings).length > room) findings = findings.slice(0, Math.floor(0.8 * findings.length));
  return {
    names,
    refusal,
    base: pull.base.sha,
    find: bot.config.find || !scanned,
    findings,
    comparisons: [],
    failures: [],
    traces: [],
    reasons: [],
    accepted: [],
    suggestions: [],
    earlier: [],
  };
}

/** Carries over the patches that earlier heads confirmed, with whether the new head has them. `read` gives a file of it. */
export async function earlierGains(
  previous: PullState,
  items: readonly AssessedFinding[],
  read: (path: string) => Promise<Buffer | undefined>,
): Promise<EarlierGain[]> {
  const patched = (previous.program ?? []).filter(hasConfirmedPatch);
  const confirmed = groupsBy(patched, ({ title }) => title).flatMap((own): EarlierGain[] => {
    const [{ workload, title, patch, effect }] = own;
    if (!title || !patch || !effect) return [];
    return [
      {
        head: previous.head,
        workload,
        title,
        patch,
        effect,
        hypothesisIds: own.map(({ hypothesisId }) => hypothesisId),
        fate: 'open',
        traced: own.every((answer) =>
          previous.items.some((item) => item.hypothesisId === answer.hypothesisId && item.origin === 'trace'),
        ),
      },
    ];
  });
  const older = (previous.workloads?.earlier ?? []).filter(
    ({ title }) => !confirmed.some((each) => each.title === title),
  );
  const gains: EarlierGain[] = [];
  for (const gain of [...confirmed, ...older]) {
    const isGone = gain.traced
      ? gain.fate === 'gone'
      : !items.some(({ hypothesisId }) => gain.hypothesisIds.includes(hypothesisId));
    gains.push({ ...gain, fate: (await isApplied(gain.patch, read)) ? 'applied' : isGone ? 'gone' : 'open' });
  }
  return gains;
}

/** A patch is in a tree if it can be taken out again. */
async function isApplied(
  patch: string,
  read: (path: string) => Promise<Buffer | undefined>,
): Promise<boolean> {
  for (const file of parsePatch(patch)) {
    const content = await read(file.newFileName?.replace(/^b\//, '') ?? '');
    if (!content || applyPatch(String(content), reversePatch(file)) === false) return false;
  }
  return true;
}
