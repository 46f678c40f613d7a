import { groupsBy } from '../base/collections.ts';
import type { SiteCounts } from '../finding/counts.ts';
import type { Finding } from '../finding/finding.ts';
import { type Fix, findingsOf } from '../fix/fix.ts';
import { median } from '../stats/quantiles.ts';
import { leastEffectOf, type Workload } from '../workload/workload.ts';
import { rulingByCount } from './conclusions.ts';

/** How a search spends its time. Each list has the likeliest first. */
export interface Triage {
  /** The fixes of each subject whose traffic alone could reach the threshold. */
  singledOut: Fix[][];
  /** Those that are tried in groups. */
  rest: Fix[];
  upperBounds: Fix[];
  /** Those whose traffic, all together, is too small to reach it. */
  skipped: Fix[];
}

export interface Evidence {
  counts: Readonly<Record<string, SiteCounts>>;
  /** By hypothesis id, from a profile. */
  heat?: ReadonlyMap<string, number>;
  runSeconds: number;
}

/** An estimate may be this many times too low, as on the cores of two sockets. */
const DOUBT = 4;
/** A shorter run is mostly start-up, so a share of it says nothing. */
const LEAST_RUN_SECONDS = 0.02;
const MOST_SINGLED_OUT = 4;

export function triage(
  fixes: readonly Fix[],
  workload: Workload,
  { counts, heat, runSeconds }: Evidence,
): Triage {
  const threshold = leastEffectOf(workload);
  const countsOf = ({ hypothesisId }: Finding): SiteCounts | undefined => counts[hypothesisId];
  const openOf = (fix: Fix): Finding[] =>
    findingsOf(fix).filter((finding) => {
      const own = countsOf(finding);
      return own && !rulingByCount(own, finding);
    });
  const most = (fix: Fix, value: (finding: Finding) => number): number => Math.max(...openOf(fix).map(value));
  // What could not be counted goes between the busy and the idle.
  const typical = median(Object.values(counts).flatMap(({ activity }) => activity || [])) || 1;
  const merits: ((finding: Finding) => number)[] = [
    (finding) => countsOf(finding)?.activity ?? typical,
    ({ hypothesisId }) => heat?.get(hypothesisId) ?? 0,
    ({ confidence }) => confidence,
  ];
  const ordered = fixes
    .filter((fix) => openOf(fix).length > 0)
    .sort((a, b) => merits.map((merit) => most(b, merit) - most(a, merit)).find(Boolean) ?? 0);

  // A program's own metric may time a small part of the run, which is then taken to hold the busiest traffic.
  const busiest = Math.max(0, ...Object.values(counts).map(({ share }) => share ?? 0));
  const scale = (workload.metric ?? workload.metrics) && busiest > 0 ? Math.max(1, threshold / busiest) : 1;
  const subjects = groupsBy(ordered, ({ subject }) => subject).map((own) => ({
    own,
    share:
      scale * Math.max(...own.map((fix) => most(fix, (finding) => countsOf(finding)?.share ?? Infinity))),
  }));
  const skipped: Fix[] = [];
  let total = 0;
  for (const { own, share } of subjects.toSorted((a, b) => a.share - b.share || 0)) {
    total += share;
    if (runSeconds >= LEAST_RUN_SECONDS && total * DOUBT < threshold) skipped.push(...own);
  }
  const isTried = (fix: Fix): boolean => !fix.isUpperBound && !skipped.includes(fix);
  const singledOut = subjects
    .filter(
      ({ own, share }) => share >= threshold && own.some((fix) => openOf(fix).some(({ trace }) => trace)),
    )
    .map(({ own }) => own.filter(isTried))
    .filter(({ length }) => length > 0)
    .slice(0, MOST_SINGLED_OUT);
  return {
    singledOut,
    rest: ordered.filter((fix) => isTried(fix) && !singledOut.flat().includes(fix)),
    upperBounds: ordered.filter((fix) => fix.isUpperBound && !skipped.includes(fix)),
    skipped,
  };
}
