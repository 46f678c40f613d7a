import { compareText, getOrCreate, groupsBy } from '../base/collections.ts';
import { isDecided } from '../models/summary.ts';
import { isRefutedOnNearCores } from '../search/answer.ts';
import type { Label, Observation } from '../store/observation.ts';
import type { Store } from '../store/store.ts';
import { nearCoreTest } from './separation.ts';

/** Their fixes, and their counts of writers, covered only a part of the hazard. */
const PARTLY_FIXED = ['FL040', 'FL090', 'FL091', 'FL092'];

/**
 * Tells the refutations that format 2 recorded without a fix that wholly addressed the finding: those of a global or
 * a compound, and those of findings that had to share one fix. They stay in the store, and count for nothing.
 */
function unsoundTest(store: Store): (observation: Observation) => boolean {
  const old = store.filter(
    ({ label, program }) => label === 'negative' && program && program.answer.evidence === undefined,
  );
  const byFix = groupsBy(
    old,
    ({ at, program }) => `${at} ${program?.answer.workload} ${program?.answer.fixIds}`,
  );
  const unsound = new Set(
    byFix.flatMap((alike) =>
      alike.filter(
        ({ sites, program }) =>
          PARTLY_FIXED.includes(sites[0]?.ruleId ?? '') ||
          (alike.length > 1 && program?.answer.fixIds.length),
      ),
    ),
  );
  return (observation) => unsound.has(observation);
}

/** Each finding's standing verdict in the user's program: confirmed if any workload's latest is, or else refuted. */
export function programVerdicts(store: Store): Map<string, Observation> {
  const latest = new Map<string, Observation>();
  const [isUnsound, isOnNearCores] = [unsoundTest(store), nearCoreTest(store)];
  for (const observation of store) {
    const answer = observation.program?.answer;
    if (
      answer &&
      !isUnsound(observation) &&
      // Whoever reads an export may have far cores, even if this store has seen none.
      !isRefutedOnNearCores(answer) &&
      !isOnNearCores(observation) &&
      (isDecided(answer) || answer.verdict === 'unreached')
    )
      latest.set(`${answer.hypothesisId} ${answer.workload} ${answer.cpuFamily}`, observation);
  }
  const decided = [...latest.values()]
    .filter(({ label }) => label !== 'excluded')
    .sort((a, b) => Number(a.label === 'positive') - Number(b.label === 'positive'));
  return new Map(decided.map((observation) => [observation.program?.answer.hypothesisId ?? '', observation]));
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
