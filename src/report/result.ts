import { type Answer, answerOf } from '../assessment/answer.ts';
import type { Result } from '../models/result.ts';
import { CURVE } from '../stats/method.ts';
import { count, figure, percent } from '../text/words.ts';
import { heading, table, wrap } from './layout.ts';
import { countOf, figuresOf, partsOf } from './phrases.ts';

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
