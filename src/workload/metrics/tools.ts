import * as z from 'zod';
import type { Benchmark, HarnessReader } from './reading.ts';
import { inNanoseconds, jsonValuesIn, parseNumber, withOthers } from './reading.ts';
import { unitOf } from './units.ts';

// Tools that choose their own number of iterations, or run for a set time, and print one line of results for each.

const FIGURE = String.raw`([\d.,]+(?:e[+-]?\d+)?)`;

function rowOf(name: string, digits = '', unit = ''): Benchmark {
  const number = parseNumber(digits);
  if (!number) return { name, failure: `its figure is "${digits}"` };
  return {
    name,
    time: unitOf(unit).base === 's' ? inNanoseconds(number, unit) : { ...number, unit: unitOf(unit) },
  };
}

function rowsOf(output: string, pattern: string, row: (groups: string[]) => Benchmark): Benchmark[] {
  return [...output.matchAll(new RegExp(pattern, 'gm'))].map(([, ...groups]) => row(groups));
}

const HyperfineExport = z.object({ results: z.array(z.object({ command: z.string(), mean: z.number() })) });

const readHyperfine: HarnessReader = (output) =>
  withOthers(
    (output.includes('"command"') ? jsonValuesIn(output) : [])
      .flatMap((value) => HyperfineExport.safeParse(value).data?.results ?? [])
      .map(({ command, mean }) => ({ name: command, time: inNanoseconds({ value: mean, step: 0 }, 's') })),
    rowsOf(
      output,
      String.raw`^Benchmark #?\d+: (.*)\n(?:(?!Benchmark #?\d).*\n)*?.* Time \((?:mean|abs)[^)]*\): +${FIGURE} (\S+)`,
      ([name = '', digits, unit]) => rowOf(name, digits, unit),
    ),
  );

/** Each of sysbench's tests counts its events, though only some print their rate. */
const readSysbench: HarnessReader = (output) =>
  output
    .split(/^sysbench \d+\.\d/m)
    .slice(1)
    .flatMap((run) => {
      const [rate, seconds, events] = [
        '(?:events per second|events/s \\(eps\\))',
        '(?:total time|time elapsed)',
        'total number of events',
      ].map((label) => new RegExp(`${label}: +${FIGURE}`).exec(run)?.[1]);
      if (rate) return [rowOf('events per second', rate, 'events/s')];
      const [time, total] = [parseNumber(seconds ?? ''), Number(events)];
      if (!time || !total) return [];
      const value = total / time.value;
      return [
        {
          name: 'events per second',
          time: { value, step: (value * time.step) / time.value, unit: unitOf('events/s') },
        },
      ];
    });

const readWrk: HarnessReader = (output) =>
  /^Running \S+ test @/m.test(output)
    ? rowsOf(output, `^Requests/sec: +${FIGURE}`, ([digits]) => rowOf('Requests/sec', digits, 'requests/s'))
    : [];

const readDbBench: HarnessReader = (output) =>
  rowsOf(output, String.raw`^(\w+) *: +${FIGURE} micros/op\b`, ([name = '', digits]) =>
    rowOf(name, digits, 'micros/op'),
  );

const readFolly: HarnessReader = (output) =>
  /\brelative +time\/iter +iters\/s/.test(output)
    ? rowsOf(
        output,
        String.raw`^(\S.*?) +(?:[\d.,]+% +)?${FIGURE}([fpnum]?s|min|hr) +(?:[\d.,]+[A-Za-z]?|Infinity)(?: .*)?$`,
        ([name = '', digits, unit]) =>
          unit === 'fs' ? { name, failure: 'it takes no time' } : rowOf(name, digits, unit),
      )
    : [];

export const TOOL_READERS = [readHyperfine, readSysbench, readWrk, readDbBench, readFolly];
