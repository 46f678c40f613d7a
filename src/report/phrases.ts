import type { RuleStats } from '../calibration/rates.ts';
import type { Counter } from '../counters/collect.ts';
import { CLASSES } from '../hazards/index.ts';
import type { ResultSummary } from '../kinds/model/summary.ts';
import type { JudgedFinding, Report, Status } from '../loop/report.ts';
import type { Effect } from '../stats/judge.ts';
import { change, count, figure, list, percent } from '../text/words.ts';

// The words that every form of report shares. All are plain text, for the caller to escape.

export const DISCLAIMER =
  "Each experiment models a finding from the scan's evidence; it does not run your code.";

/** A compound goes by its parts: "False sharing + atomic contention". */
export function titleOf({ item, experiment }: Pick<JudgedFinding, 'item' | 'experiment'>): string {
  const classes = experiment?.parts.map(({ hazardClass }) => hazardClass) ?? [item.hazardClass];
  return classes
    .map((name, index) => (index === 0 ? classTitle(name) : classTitle(name).toLowerCase()))
    .join(' + ');
}

export function classTitle(hazardClass: string): string {
  return CLASSES.find(({ name }) => name === hazardClass)?.title ?? hazardClass;
}

export function intervalOf({ low, high }: Effect): string {
  return low === null || high === null ? 'no interval yet' : `${change(low)} to ${change(high)}`;
}

export function effectOf(effect: Effect | null): string {
  return effect ? `${change(effect.estimate)} (${intervalOf(effect)})` : 'not measured';
}

/** The cost is of a typical operation, so a hazard that slows only the tail has none. */
export function costOf({ costNs, verdict }: Pick<ResultSummary, 'costNs' | 'verdict'>): string {
  if (costNs === null) return 'not measured';
  return verdict === 'confirmed' && costNs <= 0
    ? 'tail only'
    : `${costNs < 0 ? '' : '+'}${figure(costNs)} ns`;
}

/** "+53% (+41% to +60%) at p99, +2.7 ns per operation". */
export function figuresOf(outcome: ResultSummary): string {
  return `${effectOf(outcome.effect)} at ${outcome.percentile}, ${costOf(outcome).replace(/ns$/, 'ns per operation')}`;
}

export function heatOf(heat: number): string {
  if (heat === 0) return 'not seen';
  return heat < 0.001 ? 'under 0.1%' : percent(heat);
}

export function rateOf({ falsePositiveRate, interval }: RuleStats): string {
  if (falsePositiveRate === null || !interval) return 'not known yet';
  return `${percent(falsePositiveRate)} (${percent(interval.low)} to ${percent(interval.high)})`;
}

export function countOf(value: Counter['treatment']): string {
  return value === null ? 'not counted' : figure(value);
}

/** The parts of a compound, the dearest first, and how they add up. */
export function partsOf({
  parts,
  wholeOverSum,
}: Pick<ResultSummary, 'parts' | 'wholeOverSum'>): string | undefined {
  if (parts.length === 0) return undefined;
  const each = parts
    .toSorted((a, b) => (b.costNs ?? 0) - (a.costNs ?? 0))
    .map((part) => `${classTitle(part.hazardClass).toLowerCase()} ${costOf(part)} (${part.verdict})`);
  return `Each alone: ${list(each)}.${wholeOverSum === null ? '' : ` Together they cost ${wholeOverSum.toFixed(1)} times their sum.`}`;
}

const TALLY: [Status, string][] = [
  ['confirmed', 'confirmed'],
  ['pending', 'not measured yet'],
  ['undecided', 'without a verdict'],
  ['refuted', 'refuted'],
  ['suppressed', 'suppressed'],
];

/** "33 findings: 20 confirmed, 13 refuted". */
export function tallyOf(rows: readonly JudgedFinding[]): string {
  const parts = TALLY.flatMap(([status, words]) => {
    const { length } = rows.filter((row) => row.status === status);
    return length > 0 ? [`${length} ${words}`] : [];
  });
  return `${count(rows.length, 'finding')}${parts.length > 0 ? `: ${parts.join(', ')}` : ''}`;
}

export function unsoundNotice(reasons: readonly string[]): string {
  return `The scan is unsound, so findings may be missing: ${reasons.slice(0, 5).join('; ')}.`;
}

export function warningsOf({ unsound, unsupported }: Report): string[] {
  return [...(unsound.length > 0 ? [unsoundNotice(unsound)] : []), ...unsupported];
}
