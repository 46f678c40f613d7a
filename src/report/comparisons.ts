import { groupBy, unique } from '../base/collections.ts';
import type { Cause } from '../blame/cause.ts';
import type { PatchCheck } from '../check/checker.ts';
import type { Entry } from '../explain/difference.ts';
import type { Explanation } from '../explain/explanation.ts';
import { type Comparison, sureSignOf } from '../measure/comparison.ts';
import type { Arm } from '../measure/metric.ts';
import { code, markdown, plain } from '../text/escape.ts';
import { templateText } from '../text/template-files.ts';
import { render } from '../text/templates.ts';
import { change, clip, count, percent, sentence } from '../text/words.ts';
import { UNNAMED_WORKLOAD } from '../workload/workload.ts';
import type { Passage, Style } from './causes.ts';
import {
  amountText,
  causePassage,
  explanationPassages,
  foldedPatch,
  HTML,
  MARKDOWN,
  passageMarkdown,
  passageText,
  TERMINAL,
} from './causes.ts';
import { describeChecks } from './checks.ts';
import { differentialFlameGraph } from './flame-graph.ts';
import { heading, wrap } from './layout.ts';
import { differenceOf, effectOf, intervalOf } from './phrases.ts';
import { forestOf } from './plots.ts';
import { effortOf, footprintOf, metricName, valuesOf } from './quantities.ts';

export type WorkloadCheck = PatchCheck & { workload: string };

/** Two trees by name, and the verdict on each metric of each workload. */
export interface ComparisonReport extends Record<Arm, string> {
  comparisons: readonly Comparison[];
  checks?: readonly WorkloadCheck[];
  reasons?: readonly Reason[];
}

/** What is known of why one workload is slower or faster. */
export interface Reason {
  workload: string;
  explanation?: Explanation;
  /** The stacks behind the explanation. */
  entries?: readonly Entry[];
  causes?: readonly Cause[];
  shortfall?: string | null;
}

/** What is proved comes before what the profile suggests. */
function passagesOf(
  { workload, explanation, causes = [], shortfall }: Reason,
  { comparisons }: ComparisonReport,
  style: Style,
): Passage[] {
  const slowdownIn = ({ metric }: Cause): number =>
    comparisons.find((each) => each.workload === workload && each.metric === metric)?.effect?.estimate ?? 0;
  return [
    ...causes.map((cause) => causePassage(cause, slowdownIn(cause), style)),
    ...(shortfall ? [{ lead: style.text(shortfall), items: [] }] : []),
    ...(explanation ? explanationPassages(explanation, style) : []),
  ];
}

function whyOf({ workload, explanation }: Reason): string {
  return `Why ${workload === UNNAMED_WORKLOAD ? 'it' : workload} is ${explanation?.direction ?? 'slower'}`;
}

/** A paragraph on each workload's checks. */
function checksOf({ checks = [] }: ComparisonReport): string[] {
  return [...groupBy(checks, ({ workload }) => workload)].map(([workload, some]) =>
    plain(`Checks of ${workload}: ${describeChecks(some)}`),
  );
}

function conclusionOf(report: ComparisonReport): string {
  const failures = report.checks?.filter(({ outcome }) => outcome === 'failed').length ?? 0;
  return failures > 0 ? `${report.treatment} fails ${count(failures, 'check')}` : speedOf(report);
}

/** "the working tree is 12% slower than main". */
function speedOf({ treatment, control, comparisons }: ComparisonReport): string {
  const having = (verdict: Comparison['verdict']): Comparison[] =>
    comparisons.filter((each) => each.verdict === verdict);
  const broken = comparisons.filter(({ brokenIn }) => brokenIn === 'treatment').length;
  if (broken > 0) return `${treatment} fails ${count(broken, 'benchmark')} that ${control} runs`;
  const [verdict] = (['slower', 'faster'] as const).filter((each) => having(each).length > 0);
  if (verdict && comparisons.length > 1)
    return `${treatment} is ${verdict} than ${control} in ${having(verdict).length} of ${count(comparisons.length, 'metric')}`;
  if (verdict) return `${treatment} ${differenceOf(comparisons[0]?.effect?.estimate ?? 0)} than ${control}`;
  if (comparisons.length > 0 && having('same').length === comparisons.length)
    return comparisons.every(({ pairs }) => pairs === 0)
      ? `${treatment} runs the same code as ${control}`
      : `${treatment} is as fast as ${control}, within ${percent(Math.max(...comparisons.map(({ threshold }) => threshold)))}`;
  return (
    signOf({ treatment, control, comparisons }) ??
    `there is no verdict on whether ${treatment} is slower than ${control}`
  );
}

/** What is sure when no threshold is. */
function signOf({ treatment, control, comparisons }: ComparisonReport): string | undefined {
  const open = comparisons.filter(({ verdict }) => verdict === 'inconclusive');
  for (const sign of ['slower', 'faster'] as const) {
    const sure = open.filter(({ effect }) => sureSignOf(effect) === sign);
    const where =
      comparisons.length > 1 ? ` in ${sure.length} of ${count(comparisons.length, 'metric')}` : '';
    if (sure[0]) return `${treatment} is ${sign} than ${control}${where}, ${openSizeOf(sure[0])}`;
  }
  return undefined;
}

/** For a difference whose interval excludes zero and holds the threshold. */
export function openSizeOf({ effect, threshold }: Comparison): string {
  return `by ${effectOf(effect)}, which is too wide for a verdict at ${percent(threshold)}`;
}

/** Arms that run the same code are given an effect of nothing, which is no figure to show. */
function timedEffectOf({ effect, pairs }: Comparison): Comparison['effect'] {
  return pairs > 0 ? effect : null;
}

/** The reason, shortened for a table. It ends with the layout, which is kept whole. */
export function briefReasonOf({ reason, placement }: Comparison): string {
  const end = placement ? reason.lastIndexOf(' The cost depends on ') : -1;
  return end < 0 ? clip(reason, 1200) : clip(reason.slice(0, end), 400) + reason.slice(end);
}

export function comparisonsText(report: ComparisonReport, colour: boolean): string {
  const blocks = report.comparisons.map((each) => {
    const effect = timedEffectOf(each);
    const figures = effect ? [`${effectOf(effect)}: ${valuesOf(each)}, ${effortOf(each)}`] : [];
    return [
      heading(each.verdict, `${each.workload}: ${metricName(each)}`, colour),
      ...[...figures, each.reason].map((line) => wrap(line, '  ')),
    ].join('\n');
  });
  const closing = [
    ...footprintsOf(report.comparisons),
    ...caveatsOf(report.comparisons),
    ...checksOf(report),
    sentence(conclusionOf(report)),
  ];
  const reasons = (report.reasons ?? []).map(
    (reason) => `${whyOf(reason)}\n${passagesOf(reason, report, TERMINAL).map(passageText).join('\n\n')}`,
  );
  return [...blocks, ...reasons, ...closing.map((line) => wrap(line))].join('\n\n');
}

/** A sentence for each workload that was timed. */
export function footprintsOf(comparisons: readonly Comparison[]): string[] {
  const timed = groupBy(
    comparisons.filter(({ pairs, footprint }) => pairs > 0 && footprint),
    ({ workload }) => workload,
  );
  return [...timed].map(
    ([workload, [first]]) => `${timed.size > 1 ? `${workload}. ` : ''}${footprintOf(first)}`,
  );
}

export function caveatsOf(comparisons: readonly Pick<Comparison, 'caveats'>[]): string[] {
  return unique(comparisons.flatMap(({ caveats }) => caveats));
}

export function comparisonsTable(comparisons: readonly Comparison[]): string {
  return render('comments/comparisons.md', {
    rows: comparisons.map((each) => ({
      name: `${code(each.workload)} ${code(clip(metricName(each), 80))}`,
      verdict: each.verdict,
      effect:
        each.effect && each.pairs > 0
          ? `**${change(each.effect.estimate)}**<br>${intervalOf(each.effect)}`
          : '',
      values: markdown(valuesOf(each)),
      why: markdown(
        `${briefReasonOf(each)}${each.pairs > 0 ? ` From ${effortOf(each)} on ${each.cpuFamily}.` : ''}`,
      ),
    })),
    caveats: [...footprintsOf(comparisons), ...caveatsOf(comparisons)].map(markdown),
  });
}

export function comparisonsMarkdown(report: ComparisonReport): string {
  const table = report.comparisons.length > 0 ? [comparisonsTable(report.comparisons)] : [];
  const reasons = (report.reasons ?? []).flatMap((reason) => [
    `#### ${markdown(whyOf(reason))}`,
    ...passagesOf(reason, report, MARKDOWN).map(passageMarkdown),
    ...(reason.causes ?? []).map(({ patch }) => foldedPatch(patch)),
  ]);
  return [
    `### hazlab: ${markdown(conclusionOf(report))}`,
    ...checksOf(report).map(markdown),
    ...table,
    ...reasons,
  ].join('\n\n');
}

export function comparisonsHtml(report: ComparisonReport): string {
  const comparisons = report.comparisons.map((each) => ({ ...each, effect: timedEffectOf(each) }));
  const forest = forestOf(comparisons.flatMap(({ effect }) => effect ?? []));
  return render('report/comparisons.html', {
    style: templateText('report/page.css'),
    script: templateText('report/sort.js'),
    headline: plain(conclusionOf(report)),
    caveats: [...footprintsOf(comparisons), ...caveatsOf(comparisons)].map(plain),
    checks: checksOf(report),
    forest,
    reasons: (report.reasons ?? []).map((reason) => ({
      title: whyOf(reason),
      passages: passagesOf(reason, report, HTML),
      patches: (reason.causes ?? []).map(({ patch }) => patch),
      graph:
        reason.explanation && reason.entries?.length
          ? differentialFlameGraph(reason.entries, reason.explanation.direction, (seconds) =>
              amountText(seconds, 's'),
            )
          : '',
    })),
    rows: comparisons.map((each) => ({
      ...each,
      metric: plain(metricName(each)),
      text: each.effect ? effectOf(each.effect) : '',
      estimate: each.effect?.estimate ?? '',
      mark: each.effect && { ...forest.place(each.effect), threshold: forest.x(each.threshold) },
      values: plain(valuesOf(each)),
      effort: each.pairs > 0 ? effortOf(each) : '',
    })),
  });
}
