import { compareText, getOrCreate } from '../base/collections.ts';
import { isDecided } from '../kinds/model/summary.ts';
import type { ProgramAnswer } from '../kinds/program/answer.ts';
import { hasConfirmedPatch } from '../kinds/program/answer.ts';
import type { Label, Observation } from '../store/observation.ts';
import type { Store } from '../store/store.ts';
import { AGREEING_RUNS } from './reuse.ts';

/** Each finding's standing verdict in the user's program: confirmed if any workload's latest is, or else refuted. */
export function programVerdicts(store: Store): Map<string, Observation> {
  const latest = new Map<string, Observation>();
  for (const observation of store) {
    const answer = observation.program?.answer;
    if (answer && (isDecided(answer) || answer.verdict === 'unreached'))
      latest.set(`${answer.hypothesisId} ${answer.workload} ${answer.cpuFamily}`, observation);
  }
  const decided = [...latest.values()]
    .filter(({ label }) => label !== 'excluded')
    .sort((a, b) => Number(a.label === 'positive') - Number(b.label === 'positive'));
  return new Map(decided.map((observation) => [observation.program?.answer.hypothesisId ?? '', observation]));
}

/**
 * The answer to reuse for an unchanged question. A program's runs are dear, so one verdict is enough. An undecided
 * question is tried again until that has happened three times, and a confounded one always is.
 */
export function settledProgramAnswer(
  earlier: readonly Observation[],
  question: string,
  cpuFamily: string,
  oldest: number,
): ProgramAnswer | undefined {
  const answers = earlier.flatMap(({ program, at }) =>
    program?.question === question && program.answer.cpuFamily === cpuFamily && at >= oldest
      ? [program.answer]
      : [],
  );
  const usable = answers.filter(
    ({ verdict, restsOn }) => verdict !== 'confounded' && (verdict !== 'inconclusive' || restsOn !== null),
  );
  const settled =
    usable.findLast((answer) => answer.verdict !== 'inconclusive' || hasConfirmedPatch(answer)) ??
    (usable.length >= AGREEING_RUNS ? usable.at(-1) : undefined);
  return settled && { ...settled, reused: true };
}

export interface ProgramStats {
  /** Findings, by their standing verdict in a program. */
  confirmed: number;
  refuted: number;
  /** Those of them on which a model has decided too, and on how many its latest verdict is the same. */
  compared: number;
  agreed: number;
}

export function programStatsByRule(store: Store): Record<string, ProgramStats> {
  const models = new Map<string, Label>();
  for (const { origin, run, label, sites } of store)
    if (origin === 'experiment' && !run?.edited && (label === 'positive' || label === 'negative'))
      for (const { hypothesisId } of sites) models.set(hypothesisId, label);
  const stats = new Map<string, ProgramStats>();
  for (const [id, { label, sites }] of programVerdicts(store)) {
    const own = getOrCreate(stats, sites[0]?.ruleId ?? '', () => ({
      confirmed: 0,
      refuted: 0,
      compared: 0,
      agreed: 0,
    }));
    own[label === 'positive' ? 'confirmed' : 'refuted']++;
    own.compared += Number(models.has(id));
    own.agreed += Number(models.get(id) === label);
  }
  return Object.fromEntries([...stats].sort(([a], [b]) => compareText(a, b)));
}
