import { uniqueBy } from '../base/collections.ts';
import { conflict, type Fix, findingsOf } from '../fix/fix.ts';
import type { Confirmer } from './confirmer.ts';
import { leadingMetric } from './transcript.ts';

// Chooses among the fixes of one subject. They may gain only together, and one of them alone may do harm.

const MOST_CANDIDATES = 5;
/** A plainer patch is taken if it saves this much of what the best one does. */
const NEARLY = 0.95;

interface Candidate {
  fixes: Fix[];
  /** The share of the time that it seemed to save. */
  saving: number;
}

/** Two fixes for one finding are alternatives, so only those for different findings are combined. */
function areAlternatives(a: Fix, b: Fix): boolean {
  return conflict(a, b) || findingsOf(a).some((finding) => findingsOf(b).includes(finding));
}

/** Each fix with all the others that it can go with, and then each alone. */
export function candidatesAmong(fixes: readonly Fix[]): Fix[][] {
  const around = (first: Fix): Fix[] => {
    const chosen = [first];
    for (const fix of fixes) if (!chosen.some((other) => areAlternatives(fix, other))) chosen.push(fix);
    return fixes.filter((fix) => chosen.includes(fix));
  };
  const all = [...fixes.map(around), ...fixes.map((fix) => [fix])];
  return uniqueBy(all, (own) => own.map(({ id }) => id).join()).slice(0, MOST_CANDIDATES);
}

function needsReview({ fixes }: Candidate): boolean {
  return fixes.some(({ review }) => review);
}

/** Hands over the best patch for a subject. If none is confirmed, gives the likeliest, which may yet gain with others. */
export async function chooseAmong(confirmer: Confirmer, fixes: readonly Fix[]): Promise<Fix[]> {
  const { lab } = confirmer;
  const hand = async (base: Fix[], added: Fix[]): Promise<boolean> =>
    (await confirmer.isConfirmed(base, added)) &&
    (await lab.isSafe([...base, ...added])) &&
    confirmer.accept(added);
  if (fixes.length === 1) {
    // With nothing to choose between, no pairs are spent on choosing.
    if (await hand([], [...fixes])) return [];
    const trial = await confirmer.confirm([], fixes);
    return trial && leadingMetric(trial).verdict !== 'faster'
      ? fixes.filter((fix) => !lab.isDropped(fix))
      : [];
  }
  const candidates = await screened(confirmer, fixes);
  const sound = (): Candidate[] => candidates.filter((each) => !each.fixes.some((fix) => lab.isDropped(fix)));
  const gaining = (): Candidate[] => sound().filter(({ saving }) => saving > lab.threshold / 2);
  for (let best = plainestOf(gaining()); best; best = plainestOf(gaining())) {
    // A patch that needs no review can be applied at once, so it is handed over even where another gains more.
    const safe = needsReview(best) && plainestOf(gaining().filter((each) => !needsReview(each)));
    const base = safe && safe.saving > best.saving / 3 && (await hand([], safe.fixes)) ? safe.fixes : [];
    const shared = base.every((fix) => best.fixes.includes(fix)) ? base : [];
    const rest = best.fixes.filter((fix) => !shared.includes(fix));
    if ((await hand(shared, rest)) || base.length > 0) return [];
    if (!best.fixes.some((fix) => lab.isDropped(fix))) return best.fixes;
  }
  return sound().find(({ saving }) => saving > -lab.threshold)?.fixes ?? [];
}

/** The best first. */
async function screened({ lab }: Confirmer, fixes: readonly Fix[]): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const own of candidatesAmong(fixes)) {
    if (own.some((fix) => lab.isDropped(fix))) continue;
    const best = Math.max(0, ...candidates.map(({ saving }) => saving));
    const trial = await lab.trial('screen', [], own, { toBeat: best / 3 / (1 - best / 3) });
    const slowdown = trial && (leadingMetric(trial).effect?.estimate ?? 0);
    if (slowdown !== undefined) candidates.push({ fixes: own, saving: slowdown / (1 + slowdown) });
  }
  return candidates.sort((a, b) => b.saving - a.saving);
}

function plainestOf(bestFirst: readonly Candidate[]): Candidate | undefined {
  return bestFirst
    .filter(({ saving }) => saving >= NEARLY * (bestFirst[0]?.saving ?? 0))
    .sort((a, b) => Number(needsReview(a)) - Number(needsReview(b)) || a.fixes.length - b.fixes.length)[0];
}
