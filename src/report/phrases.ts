import { type JudgedFinding, judgeFindings, type Report, type Status } from '../assessment/report.ts';
import { unique } from '../base/collections.ts';
import type { RuleStats } from '../calibration/rates.ts';
import type { Counter } from '../models/counters/collect.ts';
import { fixOf, isRunnable, operationOf } from '../models/experiment.ts';
import { CLASSES } from '../models/hazards/index.ts';
import type { ResultSummary } from '../models/summary.ts';
import { hasConfirmedPatch, type ProgramAnswer } from '../search/answer.ts';
import type { Effect } from '../stats/judge.ts';
import { change, count, figure, list, percent } from '../text/words.ts';
import { UNNAMED_WORKLOAD } from '../workload/workload.ts';
import { outlineOf } from './entries.ts';
import { costOfPatch, effortOf, valuesOf } from './quantities.ts';

// The words that every form of report shares. All are plain text, for the caller to escape.

export const DISCLAIMER = 'A model shows what a pattern can cost; it does not run your code.';

export const HOW_TO_MEASURE =
  'For what it does cost, give hazlab a workload: `hazlab verify SCAN --build COMMAND --run COMMAND`.';

/** A compound goes by its parts: "False sharing + atomic contention". */
export function titleOf({ item, experiment }: Pick<JudgedFinding, 'item' | 'experiment'>): string {
  const byRule = CLASSES.find(({ rule }) => rule === item.ruleId)?.name;
  const classes = experiment?.parts.map(({ hazardClass }) => hazardClass) ?? [byRule ?? item.hazardClass];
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

/** "79% slower (48% to 110%)". */
export function slowerBy(effect: Effect | null): string {
  return effectOf(effect).replace(' (', ' slower (').replaceAll('+', '');
}

/** "93% faster" could be read as 1.93 times the speed, so a gain is given as time. */
export function differenceOf(estimate: number): string {
  return estimate > 0 ? `is ${percent(estimate)} slower` : `takes ${percent(-estimate)} less time`;
}

/** The cost is of a typical operation, so a hazard that slows only the tail has none. */
export function costOf({ costNs, verdict }: Pick<ResultSummary, 'costNs' | 'verdict'>): string {
  if (costNs === null) return 'not measured';
  return verdict === 'confirmed' && costNs <= 0
    ? 'tail only'
    : `${costNs < 0 ? '' : '+'}${figure(costNs)} ns`;
}

/** "+2.7 ns per operation in a model, whose p99 changes by +53% (+41% to +60%)". */
export function figuresOf(outcome: ResultSummary): string {
  return `${costOf(outcome).replace(/ns$/, 'ns per operation')} in a model, whose ${outcome.percentile} changes by ${effectOf(outcome.effect)}`;
}

export function heatOf(heat: number, excludesCallees = false): string {
  if (heat === 0) return 'not seen';
  return `${heat < 0.001 ? 'under 0.1%' : percent(heat)}${excludesCallees ? ' in code that uses it' : ''}`;
}

export function rateOf({ falsePositiveRate, interval }: RuleStats): string {
  if (falsePositiveRate === null || !interval) return 'not known yet';
  return `${percent(falsePositiveRate)} (${percent(interval.low)} to ${percent(interval.high)})`;
}

export function countOf(value: Counter['treatment']): string {
  return value === null ? 'not counted' : figure(value);
}

/** The parts of a compound, the costliest first, and how they add up. */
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
  ['unreached', 'never run'],
  ['suppressed', 'suppressed'],
];

/** "33 findings: 20 confirmed, 13 refuted". Beside a program's verdicts, a model's confirmation is named as that. */
export function tallyOf(rows: readonly JudgedFinding[]): string {
  const isModelOnly = ({ status, basis, program }: JudgedFinding): boolean =>
    status === 'confirmed' && basis === 'model' && program.length > 0;
  const isInPatch = ({ status, program }: JudgedFinding): boolean =>
    status === 'undecided' && program.some(hasConfirmedPatch);
  const isPromising = (row: JudgedFinding): boolean =>
    row.status === 'undecided' && !isInPatch(row) && row.program.some(({ promising }) => promising);
  const tally: [number, string][] = TALLY.map(([status, words]) => [
    rows.filter((row) => row.status === status && !isModelOnly(row) && !isInPatch(row) && !isPromising(row))
      .length,
    words,
  ]);
  tally.splice(
    1,
    0,
    [rows.filter(isInPatch).length, 'in a patch that gains as a whole'],
    [rows.filter(isPromising).length, 'with a gain that may be below the threshold'],
    [rows.filter(isModelOnly).length, 'with only a model to go by'],
  );
  const parts = tally.flatMap(([number, words]) => (number > 0 ? [`${number} ${words}`] : []));
  return `${count(rows.length, 'finding')}${parts.length > 0 ? `: ${parts.join(', ')}` : ''}`;
}

export function unsoundNotice(reasons: readonly string[]): string {
  return `The scan is unsound, so findings may be missing: ${reasons.slice(0, 5).join('; ')}.`;
}

export function warningsOf({ unsound, untraced = [], unsupported }: Report): string[] {
  return [...(unsound.length > 0 ? [unsoundNotice(unsound)] : []), ...untraced, ...unsupported];
}

export function fixFor({ experiment }: JudgedFinding): string {
  return experiment && isRunnable(experiment) ? fixOf(experiment) : 'see the bundle';
}

export function operationFor(experiment: JudgedFinding['experiment']): string {
  return experiment && isRunnable(experiment) ? operationOf(experiment).join(' ') : '';
}

export function ruleRows(rules: Record<string, RuleStats>): (RuleStats & { rule: string; rate: string })[] {
  return Object.entries(rules).map(([rule, stats]) => ({ ...stats, rule, rate: rateOf(stats) }));
}

/** The conclusion in plain text. */
export function headlineOf(report: Report, rows = judgeFindings(report)): string {
  const number = (status: Status): number => rows.filter((row) => row.status === status).length;
  const findings = count(rows.length, 'finding');
  if (report.program?.length) {
    const [best, ...others] = outlineOf(report, rows).gains;
    if (best)
      return `${gainOf(best.answer).replaceAll('`', '')}${others.length > 0 ? `, and ${count(others.length, 'more fix gains', 'more fixes gain')} too` : ''}`;
    return `no fix was shown to speed up ${list(unique(report.program.map(({ workload }) => workloadOf(workload)))).replaceAll('`', '')}`;
  }
  if (number('confirmed') > 0) {
    const cpus = unique(
      rows.flatMap(({ answers }) =>
        answers.filter(({ verdict }) => verdict === 'confirmed').map(({ cpuFamily }) => cpuFamily),
      ),
    );
    return `${number('confirmed')} of ${findings} confirmed on ${list(cpus)}, in models`;
  }
  if (number('pending') > 0) return `${count(number('pending'), 'hypothesis', 'hypotheses')} to measure`;
  if (report.unsound.length > 0) return 'the scan is unsound';
  if (rows.length === 0 && report.untraced)
    return report.untraced.length > 0 ? 'the trace may have missed hazards' : 'the trace saw no hazard';
  if (number('undecided') > 0) return `no verdict on ${number('undecided')} of ${findings}`;
  if (rows.length > 0) return `no cost confirmed in ${findings}`;
  return report.unsupported.length > 0 ? 'no finding that can be measured' : 'nothing to measure';
}

/** The share of the time that a fix saves, if the program is this much slower without it. */
export function timeSaved(slowdown: number): number {
  return slowdown / (1 + slowdown);
}

/** "separating `Progress::bids` and `asks` saves 44% of the time of `reads`". Names are between backticks. */
export function gainOf({ title, effect, workload }: ProgramAnswer): string {
  return `${title} saves ${percent(timeSaved(effect?.estimate ?? 0))} of the time of ${workloadOf(workload)}`;
}

/** One that was given by flags has no name of its own. */
export function workloadOf(name: string): string {
  return name === UNNAMED_WORKLOAD ? 'your program' : `\`${name}\``;
}

/** What a confirmed patch's verdict rests on. */
export function evidenceOf(answer: ProgramAnswer): string {
  const { effect, comparison, cpuFamily, reused, verdict } = answer;
  // Typical times hide a cost that most layouts lack.
  const detail = comparison ? `: ${comparison.placement ?? valuesOf(comparison)}` : '';
  const effort = reused
    ? 'Settled by an earlier run'
    : `From ${comparison ? effortOf(comparison) : 'no pairs'}`;
  const doubt = answer.promising
    ? ' It gains, but may fall short of the threshold, so it trips no gate and is not applied.'
    : verdict === 'confirmed'
      ? ''
      : ' Only the whole patch was confirmed: any one part of it may gain nothing.';
  return `Without it the program is ${slowerBy(effect)}${detail}. ${effort} on ${cpuFamily}.${doubt}${comparison?.footprint ? ` ${costOfPatch(comparison)}` : ''}`;
}

/** The gain of all confirmed fixes together, for each workload that has several. */
export function togetherOf({ program = [] }: Report): string[] {
  return unique(
    program.flatMap(({ together, workload }) =>
      together
        ? [
            `Together, the confirmed fixes save ${percent(timeSaved(together.estimate))} of the time of ${workloadOf(workload)}, which is ${slowerBy(together)} without them.`,
          ]
        : [],
    ),
  );
}

/** A rate that rests on one measurement says nothing that its verdict does not. */
export function tellingRuleRows(rules: Record<string, RuleStats>): ReturnType<typeof ruleRows> {
  return ruleRows(rules).filter(({ measurements }) => measurements > 1);
}
