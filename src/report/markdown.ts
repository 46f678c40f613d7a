import type { Answer } from '../assessment/answer.ts';
import type { AssessedFinding } from '../assessment/finding.ts';
import { type JudgedFinding, judgeFindings, type Report } from '../assessment/report.ts';
import { groupBy, groupsBy, unique } from '../base/collections.ts';
import { baseName } from '../finding/finding.ts';
import { BY_HAND } from '../fix/fix.ts';
import { isDecided } from '../models/summary.ts';
import type { ProgramAnswer } from '../search/answer.ts';
import { code, codeSpans, fenced, markdown } from '../text/escape.ts';
import { render } from '../text/templates.ts';
import { clip, count, sentence } from '../text/words.ts';
import { describeChecks } from './checks.ts';
import type { Entry, FoldedSection, Gain } from './entries.ts';
import { FOLDED, findingsIn, outlineOf, pictured } from './entries.ts';
import {
  costOf,
  countOf,
  DISCLAIMER,
  effectOf,
  evidenceOf,
  fixFor,
  gainOf,
  HOW_TO_MEASURE,
  headlineOf,
  heatOf,
  operationFor,
  partsOf,
  tallyOf,
  tellingRuleRows,
  titleOf,
  togetherOf,
  unsoundNotice,
} from './phrases.ts';
import { countsOf, ESTIMATES, standingOf } from './standing.ts';
import { trafficMarkdown } from './traffic.ts';

/** What surrounds the findings. Its text is Markdown already. */
export interface Frame {
  marker: string;
  /** In place of the findings' own. */
  headline?: string;
  /** One line on how to get a verdict in the program. */
  howToMeasure: string;
  /** What a confirmed patch is said to gain. */
  lead?: (answer: ProgramAnswer) => string;
  /** What to say under a confirmed patch, such as how to apply it. */
  offer?: (answer: ProgramAnswer) => string;
  notices: string[];
  fixed: string[];
  /** What the merge base has too. */
  old?: string[];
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
  howToMeasure: HOW_TO_MEASURE,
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
  const { gains, open, folded } = outlineOf(report, rows);
  const view = (entry: Entry): object => entryView(entry, frame, report);
  const modelled = rows.filter(({ status, basis }) => status !== 'suppressed' && basis === 'model');
  const models = groupsBy(modelled, ({ item }) => item.experimentId);
  const example = (open[0]?.[0] ?? modelled[0] ?? rows[0])?.item.experimentId;
  const sections = {
    gains: section(gains, (gain) => gainView(gain, frame, limits.folded), Math.max(1, limits.confirmed)),
    seen: open
      .filter(([{ item }]) => item.sighting)
      .slice(0, limits.confirmed)
      .map((entry) => seenMarkdown(entry, frame)),
    open: section(
      open.filter(([{ item }]) => !item.sighting),
      view,
      limits.confirmed,
    ),
    folded: (Object.keys(FOLDED) as FoldedSection[]).map((name) => ({
      title: FOLDED[name],
      ...section(folded[name], view),
      total: findingsIn(folded[name]),
    })),
    fixed: section(frame.fixed, (text) => text),
    old: section(frame.old ?? [], (text) => text),
    models: section(models, modelView),
    rules: section(
      tellingRuleRows(report.rules).filter(({ rule }) => rows.some(({ item }) => item.ruleId === rule)),
      (rule) => rule,
    ),
  };
  return `${render('comments/report.md', {
    ...frame,
    ...sections,
    headline: frame.headline ?? markdown(headlineOf(report, rows)),
    together: togetherOf(report).map(codeSpans),
    hasProgram: Boolean(report.program),
    tally:
      rows.length > 0
        ? [
            rows.some(({ status }) => status !== 'pending') && `${tallyOf(rows)}.`,
            modelled.length > 0 && DISCLAIMER,
            report.program && open.length > 0 && `${ESTIMATES} ${BY_HAND.replace(/hazlab .*/, '`$&`')}`,
            !report.program && frame.howToMeasure,
          ]
            .filter(Boolean)
            .join(' ')
        : '',
    unsound: report.unsound.length > 0 ? markdown(clip(unsoundNotice(report.unsound), 1500)) : '',
    unsupported: [...(report.untraced ?? []), ...report.unsupported]
      .slice(0, 10)
      .map((text) => markdown(clip(text, 400))),
    hasHeat: rows.some(({ item }) => item.heat !== null),
    reproduce:
      example && frame.bundlePath && (!report.program || modelled.length > 0)
        ? [...frame.fetchCommands, `hazlab run ${frame.bundlePath(example)}`]
        : [],
    overflow: dropped > 0 ? frame.overflow : '',
  })
    // Blank lines inside a fenced block are part of a patch.
    .replace(/(^(`{3,}).*\n[\s\S]*?^\2$)|\n{3,}/gm, (_, block) => block ?? '\n\n')
    .trim()}\n`;
}

export function placeOf(item: AssessedFinding, frame: Pick<Frame, 'lineUrl'>): string {
  const text = `${clip(baseName(item.file), 80)}:${item.line}`;
  return frame.lineUrl ? `[${markdown(text)}](${frame.lineUrl(item)})` : code(text);
}

export function sightingMarkdown(sighting: AssessedFinding['sighting']): string {
  return sighting ? `${codeSpans(sighting.title)}:\n\n${trafficMarkdown(sighting.trace)}` : '';
}

function seenMarkdown([finding]: Entry, frame: Frame): string {
  const { item } = finding;
  return [
    `**${codeSpans(item.sighting?.title ?? '')}** (${placeOf(item, frame)}). ${markdown(clip(standingOf(finding), 900))} <sub>${item.hypothesisId}</sub>`,
    item.sighting ? trafficMarkdown(item.sighting.trace) : '',
  ].join('\n\n');
}

/** A patch longer than this is left to its bundle once the report has to be shortened. */
const SHORT_PATCH = 3000;

function gainView({ answer, entries }: Gain, frame: Frame, detail: number): object {
  const findings = (entry: Entry): string =>
    entry.map((finding) => `${titleOf(finding)} · ${finding.item.hypothesisId}`).join('<br>');
  const patch = answer.patch ?? '';
  return {
    lead: codeSpans(sentence((frame.lead ?? gainOf)(answer))),
    evidence: markdown(
      [
        evidenceOf(answer),
        entries.length === 1 ? countsOf(answer) : '',
        describeChecks(answer.checks, answer.uses),
        ...(answer.comparison?.caveats ?? []),
      ].join(' '),
    ),
    sighting: sightingMarkdown(pictured(entries)?.item.sighting),
    review: answer.review && markdown(clip(answer.review, 2000)),
    patch: patch.length > SHORT_PATCH && detail < 50 ? '' : fenced(patch, 'diff'),
    offer: frame.offer?.(answer) ?? '',
    places: entries
      .slice(0, Math.max(5, detail))
      .map(
        (entry) =>
          `${placeOf(entry[0].item, frame)} ${code(clip(entry[0].item.subject, 80))}<br><sub>${findings(entry)}</sub>`,
      ),
  };
}

function entryView(entry: Entry, frame: Frame, report: Report): object {
  const [{ item }] = entry;
  const several = new Set(report.answers.map(({ runner }) => runner)).size > 1;
  const describe = (finding: JudgedFinding): string => {
    const {
      status,
      answers,
      program,
      item: { dismissal },
    } = finding;
    const dismissed =
      dismissal && status !== 'suppressed' ? `<br><sub>${markdown(`Dismissed by ${dismissal}`)}</sub>` : '';
    if (program.length > 0 || answers.length === 0 || status === 'suppressed')
      return markdown(clip(standingOf(finding), 700)) + dismissed;
    const each = answers.map(
      (answer) => `${several ? `${markdown(answer.cpuFamily)}: ` : ''}${modelCell(answer)}`,
    );
    const parts = answers[0] && partsOf(answers[0]);
    const fix =
      status === 'confirmed'
        ? [`Fix: ${fixFor(finding)}`, ...(parts ? [`<sub>${markdown(parts)}</sub>`] : [])]
        : [];
    return [...each, ...fix].join('<br>') + dismissed;
  };
  return {
    subject: `${placeOf(item, frame)} ${code(clip(item.subject, 80))}`,
    findings: [...groupBy(entry, describe)]
      .map(
        ([text, findings]) =>
          `${text}<br><sub>${findings.map((each) => `${titleOf(each)} · ${each.item.hypothesisId}`).join('<br>')}</sub>`,
      )
      .join('<br><br>'),
    heat: item.heat === null ? '' : heatOf(item.heat, item.heatExcludesCallees),
  };
}

function modelCell(answer: Answer): string {
  const { verdict, effect, reason, percentile, reused } = answer;
  const settled = reused ? ', settled earlier' : '';
  if (!effect || !isDecided(answer)) return `**${verdict}**${settled}. ${markdown(clip(reason, 300))}`;
  const cost = costOf(answer).replace(' ns', '&nbsp;ns per operation');
  return `${verdict === 'confirmed' ? `**${cost}**` : 'Refuted'} in a model, whose ${percentile} changes by ${effectOf(effect)}${settled}`;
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
