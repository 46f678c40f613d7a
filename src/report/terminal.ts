import { groupBy, unique } from '../base/collections.ts';
import type { RuleStats } from '../calibration/rates.ts';
import { fixOf } from '../kinds/model/experiment.ts';
import type { Result } from '../kinds/model/result.ts';
import type { Answer } from '../loop/answer.ts';
import { answerOf } from '../loop/answer.ts';
import { type JudgedFinding, judgeFindings, type Report } from '../loop/report.ts';
import { baseName } from '../scan/finding.ts';
import { CURVE } from '../stats/method.ts';
import { clip, count, figure, percent } from '../text/words.ts';
import { heading, table, wrap } from './layout.ts';
import {
  countOf,
  DISCLAIMER,
  figuresOf,
  heatOf,
  partsOf,
  rateOf,
  tallyOf,
  titleOf,
  unsoundNotice,
} from './phrases.ts';

const FINDINGS_SHOWN = 5;
const INDENT = '  ';

function indented(text: string): string {
  return text.replace(/^/gm, INDENT);
}

function describe(answer: Answer): string[] {
  const { effect, pairs, reason, reused } = answer;
  const basis = reused ? 'settled by earlier runs' : count(pairs, 'pair');
  const figures = effect ? [`${figuresOf(answer)}, ${basis}`] : [];
  const why = answer.verdict === 'confirmed' ? [] : [reason];
  const counted = answer.counters.filter(
    ({ treatment, control }) => (treatment ?? 0) >= 0.001 || (control ?? 0) >= 0.001,
  );
  const counters = counted.map(
    ({ name, treatment, control }) =>
      `${name} per operation: ${countOf(treatment)} against ${countOf(control)}`,
  );
  return [...figures, ...why, ...[partsOf(answer) ?? []].flat(), ...counters].map((line) =>
    wrap(line, INDENT),
  );
}

/** One bundle's result in full. */
export function resultText(result: Result, colour: boolean): string {
  const lines = [
    heading(result.verdict, `${result.experimentId}${result.edited ? ' (edited)' : ''}`, colour),
    ...describe(answerOf(result)),
  ];
  const { latency, host, detectableEffect, separation } = result;
  if (latency) {
    const points = CURVE.filter((point) => point === 'p50' || point.startsWith('p99') || point === 'p90');
    const row = (arm: 'treatment' | 'control'): string[] => [
      arm,
      ...points.map((point) => figure(latency[arm][point])),
    ];
    lines.push(
      indented(table([['ns per operation', ...points], row('treatment'), row('control')], 'lrrrrr')),
    );
    const power =
      detectableEffect === null || result.verdict === 'confirmed'
        ? ''
        : ` A run like it would confirm ${percent(detectableEffect)} nine times in ten.`;
    const apart = separation ? `, ${separation.transferNs} ns apart` : '';
    lines.push(
      wrap(
        `Batches of ${result.batch} on ${host.cpu} (${host.cpuFamily}), CPU ${result.cores.join(' and ')}${apart}.${power}`,
        INDENT,
      ),
    );
  }
  return [...lines, ...result.notes.map((note) => wrap(note, INDENT))].join('\n');
}

function experimentText(rows: readonly [JudgedFinding, ...JudgedFinding[]], colour: boolean): string {
  const [{ item, experiment, answers, status }] = rows;
  const [answer] = answers;
  const verdict = status === 'suppressed' ? status : (answer?.verdict ?? 'not measured');
  const place = ({ item: { file, line, subject, heat } }: JudgedFinding): string =>
    wrap(
      clip(`${baseName(file)}:${line} ${heat === null ? '' : `(${heatOf(heat)}) `}${subject}`, 76),
      INDENT + INDENT,
    );
  return [
    heading(verdict, `${titleOf(rows[0])} (${item.experimentId})`, colour),
    ...(status === 'suppressed'
      ? [wrap(item.suppression?.reason ?? '', INDENT)]
      : answer
        ? describe(answer)
        : []),
    ...(status === 'confirmed' && experiment ? [wrap(`Fix: ${fixOf(experiment)}.`, INDENT)] : []),
    ...rows.slice(0, FINDINGS_SHOWN).map(place),
    ...(rows.length > FINDINGS_SHOWN ? [`${INDENT}${INDENT}and ${rows.length - FINDINGS_SHOWN} more`] : []),
  ].join('\n');
}

/** Each experiment with its findings. A terminal shows the end of its output, so the conclusion comes last. */
export function reportText(report: Report, colour: boolean): string {
  const rows = judgeFindings(report);
  const groups = groupBy(rows, ({ item, status }) => `${item.experimentId} ${status}`);
  const closing = [
    ...unique(report.answers.flatMap(({ notes }) => notes)),
    ...(rows.length > 0 ? [`${DISCLAIMER} Each bundle's README names what it assumes.`] : []),
    ...report.unsupported,
    ...(report.unsound.length > 0 ? [unsoundNotice(report.unsound)] : []),
    `${tallyOf(rows)}.`,
  ];
  return [
    ...[...groups.values()].map((group) => experimentText(group, colour)),
    ...closing.map((line) => wrap(line)),
  ].join('\n\n');
}

export function rulesText(rules: Record<string, RuleStats>): string {
  const rows = Object.entries(rules).map(([rule, stats]) => [
    rule,
    ...[stats.positive, stats.negative, stats.unlabeled, stats.excluded].map(String),
    rateOf(stats),
  ]);
  return table(
    [['rule', 'positive', 'negative', 'unlabeled', 'excluded', 'false positives (95% interval)'], ...rows],
    'lrrrrl',
  );
}
