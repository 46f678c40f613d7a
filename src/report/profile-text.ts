import { userOnlyEvent } from '../profile/perf/event-names.ts';
import type { C2c, Samples, Stat } from '../profile/perf/profile.ts';
import type { EventView } from '../profile/perf/views.ts';
import { count, figure, grouped, percent } from '../text/words.ts';
import { table, wrap } from './layout.ts';

const ROWS = 20;

function share(weight: number, whole: number): string {
  return `${((100 * weight) / (whole || 1)).toFixed(2)}%`;
}

function section(title: string, rows: string[][], alignment: string): string[] {
  const [heading = [], ...body] = rows;
  const more =
    body.length > ROWS ? `\nand ${grouped(body.length - ROWS)} more; --format json has them all` : '';
  return body.length > 0 ? [`${title}\n${table([heading, ...body.slice(0, ROWS)], alignment)}${more}`] : [];
}

export function samplesText(
  { branches, syscalls, tasks }: Samples,
  events: readonly EventView[],
  heading: string,
): string {
  const weights = events.map(({ name, samples, period, symbols }) => {
    const rows = symbols.map((symbol) => [
      share(symbol.self, period),
      share(symbol.total, period),
      symbol.name,
    ]);
    return `${wrap(`${name}: ${count(samples, 'sample')}, ${grouped(period)} in all`)}\n${table([['self', 'total', heading], ...rows], 'rrl')}`;
  });
  const unknown = (value: number | null): string => (value === null ? '-' : figure(value));
  const calls = [...syscalls].sort(([, a], [, b]) => b - a).map(([name, n]) => [grouped(n), name]);
  return [
    ...weights,
    ...section(
      'Branches',
      [
        ['count', 'missed', 'cycles', 'from', 'to'],
        ...branches.map((b) => [
          grouped(b.count),
          unknown(b.mispredicted),
          unknown(b.meanCycles),
          b.from,
          b.to,
        ]),
      ],
      'rrrll',
    ),
    ...section('System calls', [['count', 'call'], ...calls], 'rl'),
    ...section(
      'Tasks, in ms',
      [
        ['task', 'runs', 'runtime', 'mean', 'median', 'min', 'max', 'out'],
        ...tasks.map((task) => [
          `${task.command}:${task.tid}`,
          grouped(task.runs),
          ...[task.runtimeMs, task.meanMs, task.medianMs, task.minMs, task.maxMs, task.switchedOutMs].map(
            (ms) => ms.toFixed(ms < 100 ? 2 : 0),
          ),
        ]),
      ],
      'lrrrrrrr',
    ),
  ].join('\n\n');
}

export function statText({ counters, combined, elapsedSeconds }: Stat): string {
  const several = counters.some(({ run }) => run > 1);
  const totals = combined.filter(({ parts }) => parts.length > 1);
  const rows = [...counters, ...totals].map((counter) => {
    const { name, value, unit, running, run } = counter;
    const { readings = [], variance = null } = 'readings' in counter ? counter : {};
    const remarks = [
      several && `run ${run}`,
      'parts' in counter && 'all kinds of core',
      userOnlyEvent(name) && 'user space only',
      readings.length > 1 && `sum of ${readings.length}`,
      variance !== null && value !== null && `+-${percent(variance)}`,
      running !== null && running < 1 && `scaled from ${percent(running)}`,
    ];
    const shown =
      value === null ? 'not counted' : Number.isInteger(value) ? grouped(value) : value.toFixed(2);
    return [shown, unit, name, remarks.filter(Boolean).join(', ')];
  });
  return [table(rows, 'rlll'), ...elapsedSeconds.map((seconds) => `${seconds} s elapsed`)].join('\n');
}

export function c2cText({ summary, lines }: C2c): string {
  const totals = Object.entries(summary).filter(([name]) =>
    /^Total (records|Shared)|^Load (Local|Remote) HITM|peer/i.test(name),
  );
  const details = lines.map(({ address, transfers, local, remote, accesses }) => {
    const rows = accesses.map(({ offset, transfers: own, symbol, source }) => [
      `  +${offset}`,
      grouped(own),
      symbol,
      source,
    ]);
    return [
      wrap(
        `${address}: ${count(transfers, 'transfer')} (${grouped(local)} local, ${grouped(remote)} remote)`,
      ),
      table(rows, 'lrll'),
    ]
      .join('\n')
      .trimEnd();
  });
  const body =
    details.length > 0
      ? details
      : ['The report lists no contended lines. One made with --stats has no tables.'];
  return [
    table(
      totals.map(([name, value]) => [name, grouped(value)]),
      'lr',
    ),
    ...body,
  ]
    .join('\n\n')
    .trimStart();
}
