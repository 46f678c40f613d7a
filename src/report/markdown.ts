import { groupBy, unique } from '../base/collections.ts';
import type { RuleStats } from '../calibration/rates.ts';
import { fixOf, isRunnable, operationOf } from '../kinds/model/experiment.ts';
import type { Answer } from '../loop/answer.ts';
import type { AssessedFinding } from '../loop/finding.ts';
import { type JudgedFinding, judgeFindings, type Report, type Status } from '../loop/report.ts';
import { baseName } from '../scan/finding.ts';
import { MDE } from '../stats/method.ts';
import { code, markdown } from '../text/escape.ts';
import { render } from '../text/templates.ts';
import { change, clip, count, list, percent } from '../text/words.ts';
import {
  costOf,
  countOf,
  DISCLAIMER,
  heatOf,
  intervalOf,
  partsOf,
  rateOf,
  tallyOf,
  titleOf,
  unsoundNotice,
} from './phrases.ts';

/** What surrounds the findings. Its text is Markdown already. */
export interface Frame {
  marker: string;
  notices: string[];
  fixed: string[];
  footer: string;
  /** The bundle of an experiment, as `hazlab run` is given it, and the commands that fetch it. */
  bundlePath?: (experimentId: string) => string;
  fetchCommands: string[];
  lineUrl?: (item: AssessedFinding) => string;
  /** Says where the rest is, when rows have to be left out. */
  overflow: string;
}

export const BARE_FRAME: Frame = {
  marker: '',
  notices: [],
  fixed: [],
  footer: '',
  fetchCommands: [],
  overflow: 'Some rows are left out to fit a size limit.',
};

/** Rows in each section, tried in turn until the report fits. Folded sections give way first. */
const DETAIL = [Infinity, 200, 100, 50, 25, 10, 5, 0].map((folded) => ({
  confirmed: Math.max(folded, 100),
  folded,
}));
const LAST_RESORT = [50, 20, 5, 0].map((confirmed) => ({ confirmed, folded: 0 }));

/** The conclusion in plain text. */
export function headlineOf(report: Report, rows = judgeFindings(report)): string {
  const number = (status: Status): number => rows.filter((row) => row.status === status).length;
  const findings = count(rows.length, 'finding');
  if (number('confirmed') > 0) {
    const cpus = unique(
      rows.flatMap(({ answers }) =>
        answers.filter(({ verdict }) => verdict === 'confirmed').map(({ cpuFamily }) => cpuFamily),
      ),
    );
    return `${number('confirmed')} of ${findings} confirmed on ${list(cpus)}`;
  }
  if (number('pending') > 0) return `${count(number('pending'), 'hypothesis', 'hypotheses')} to measure`;
  if (report.unsound.length > 0) return 'the scan is unsound';
  if (number('undecided') > 0) return `no verdict on ${number('undecided')} of ${findings}`;
  if (rows.length > 0) return `no cost confirmed in ${findings}`;
  return report.unsupported.length > 0 ? 'no finding that can be measured' : 'nothing to measure';
}

export function reportMarkdown(report: Report, frame: Frame, maxBytes = Infinity): string {
  const rows = judgeFindings(report);
  let text = '';
  for (const limits of [...DETAIL, ...LAST_RESORT]) {
    text = renderWithin(report, rows, frame, limits);
    if (Buffer.byteLength(text) <= maxBytes) break;
  }
  return text;
}

function renderWithin(
  report: Report,
  rows: JudgedFinding[],
  frame: Frame,
  limits: { confirmed: number; folded: number },
): string {
  let dropped = 0;
  const section = <T>(
    all: readonly T[],
    view: (each: T) => object | string,
    limit = limits.folded,
  ): object => {
    dropped += Math.max(0, all.length - limit);
    return { total: all.length, rows: all.slice(0, limit).map(view), more: Math.max(0, all.length - limit) };
  };
  const having = (status: Status): JudgedFinding[] => rows.filter((row) => row.status === status);
  const view = (row: JudgedFinding): object => rowView(row, frame, report);
  const byExperiment = [
    ...groupBy(
      rows.filter(({ status }) => status !== 'suppressed'),
      ({ item }) => item.experimentId,
    ).values(),
  ];
  const example = (having('confirmed')[0] ?? rows[0])?.item.experimentId;
  const sections = {
    confirmed: section(having('confirmed'), view, limits.confirmed),
    pending: section(having('pending'), view),
    undecided: section(having('undecided'), view),
    refuted: section(having('refuted'), view),
    suppressed: section(having('suppressed'), view),
    fixed: section(frame.fixed, (text) => text),
    models: section(byExperiment, modelView),
    rules: section(
      ruleRows(report.rules).filter(({ rule }) => rows.some(({ item }) => item.ruleId === rule)),
      (rule) => rule,
    ),
  };
  return `${render('comments/report.md', {
    ...frame,
    ...sections,
    headline: markdown(headlineOf(report, rows)),
    tally:
      rows.length > 0
        ? `${having('pending').length < rows.length ? `${tallyOf(rows)}. ` : ''}${DISCLAIMER}`
        : '',
    unsound: report.unsound.length > 0 ? markdown(clip(unsoundNotice(report.unsound), 1500)) : '',
    unsupported: report.unsupported.slice(0, 10).map((text) => markdown(clip(text, 200))),
    hasHeat: rows.some(({ item }) => item.heat !== null),
    mde: percent(MDE),
    reproduce:
      example && frame.bundlePath ? [...frame.fetchCommands, `hazlab run ${frame.bundlePath(example)}`] : [],
    overflow: dropped > 0 ? frame.overflow : '',
  })
    .replace(/\n{3,}/g, '\n\n')
    .trim()}\n`;
}

export function placeOf(item: AssessedFinding, frame: Pick<Frame, 'lineUrl'>): string {
  const text = `${clip(baseName(item.file), 80)}:${item.line}`;
  return frame.lineUrl ? `[${markdown(text)}](${frame.lineUrl(item)})` : code(text);
}

export function effectCell({ effect, percentile }: Pick<Answer, 'effect' | 'percentile'>): string {
  return effect ? `**${change(effect.estimate)}** at ${percentile}<br>${intervalOf(effect)}` : '';
}

export function fixFor({ experiment }: JudgedFinding): string {
  return experiment && isRunnable(experiment) ? fixOf(experiment) : 'see the bundle';
}

export function operationFor(experiment: JudgedFinding['experiment']): string {
  return experiment && isRunnable(experiment) ? operationOf(experiment).join(' ') : '';
}

function rowView(row: JudgedFinding, frame: Frame, report: Report): object {
  const { item, answers } = row;
  const several = new Set(report.answers.map(({ runner }) => runner)).size > 1;
  const each = (cell: (answer: Answer) => string): string =>
    answers
      .map((answer) => `${several ? `${markdown(answer.cpuFamily)}: ` : ''}${cell(answer)}`)
      .join('<br>');
  const parts = answers[0] && partsOf(answers[0]);
  return {
    finding: `${placeOf(item, frame)} ${code(clip(item.subject, 80))}<br><sub>${titleOf(row)} · ${item.hypothesisId}</sub>`,
    effect: each(
      (answer) =>
        (effectCell(answer) || answer.verdict) + (answer.reused ? '<br><sub>settled earlier</sub>' : ''),
    ),
    cost: each((answer) => costOf(answer).replace(' ', '&nbsp;')),
    heat: item.heat === null ? '' : heatOf(item.heat),
    fix: [
      fixFor(row),
      ...[parts, item.dismissal && `Dismissed by ${item.dismissal}`].flatMap((text) =>
        text ? [`<sub>${markdown(text)}</sub>`] : [],
      ),
    ].join('<br>'),
    why: each(({ verdict, reason }) => `**${verdict}**. ${markdown(clip(reason, 300))}`),
    H1: markdown(item.H1),
    suppression: markdown(item.suppression?.reason ?? ''),
  };
}

function modelView(rows: [JudgedFinding, ...JudgedFinding[]]): object {
  const [{ item, experiment, answers }] = rows;
  const counts = answers.flatMap(({ counters }) =>
    counters.filter(({ treatment, control }) => treatment !== null || control !== null),
  );
  const counted = counts.map(
    ({ name, treatment, control }) => `${name} ${countOf(treatment)} against ${countOf(control)}`,
  );
  const details = [
    ...unique(rows.flatMap((row) => row.item.assumptions)).slice(0, 12),
    ...(counted.length > 0 ? [`Per operation, treatment against control: ${counted.join('; ')}.`] : []),
    ...unique(answers.flatMap(({ notes }) => notes)),
  ];
  return {
    id: item.experimentId,
    findings: count(rows.length, 'finding'),
    operation: operationFor(experiment),
    details: details.map((text) => markdown(clip(text, 800))),
  };
}

export function ruleRows(rules: Record<string, RuleStats>): (RuleStats & { rule: string; rate: string })[] {
  return Object.entries(rules).map(([rule, stats]) => ({ ...stats, rule, rate: rateOf(stats) }));
}
