import type { Benchmark, Reading } from './reading.ts';
import { betterIn, NO_UNIT, unitOf } from './units.ts';

/** A row of Google Benchmark: a repetition of a benchmark, or a statistic of its repetitions. */
export interface Line extends Benchmark {
  aggregate?: string;
  /** Whether the row itself says which of the two it is. */
  isMarked?: boolean;
  iterations?: number;
  /** Tells namesakes apart, where the output does. */
  family?: string;
}

const PER_CPU_SECOND =
  "Google Benchmark's rates are per second of CPU time, which hides waiting. Compare the benchmark's time, or call UseRealTime().";

/** `suffix` is the "/s" or "s" of the table. The JSON has none, so there only a name can say. */
export function counter(name: string, number: Pick<Reading, 'value' | 'step'>, suffix = ''): Reading {
  const named = unitOf(/(?:_per_|\/)\w+$/.test(name) ? name : (/[_ ]([num]s)$/.exec(name)?.[1] ?? ''));
  const unit = suffix
    ? unitOf(suffix)
    : betterIn(named) === 'higher'
      ? { ...named, text: '/s' }
      : betterIn(named)
        ? named
        : NO_UNIT;
  return { name, ...number, unit };
}

export function withTimes(line: Line, real: Omit<Reading, 'name'>, cpu: Omit<Reading, 'name'>): Line {
  const isPerCpuSecond = ({ unit }: Reading): boolean =>
    unit.base.endsWith('/s') && !/\/(real|manual)_time/.test(line.name);
  const counters = (line.counters ?? []).map((each) =>
    isPerCpuSecond(each)
      ? { ...each, caveat: PER_CPU_SECOND, witness: { name: 'the real time', cost: real.value } }
      : each,
  );
  return {
    ...line,
    time: real,
    counters: [{ ...real, name: 'real_time' }, { ...cpu, name: 'cpu_time' }, ...counters],
  };
}

/** The table, and old JSON, mark a statistic only by a suffix, which a benchmark's own name may also have. */
function marked(lines: readonly Line[]): Line[] {
  const counted = new Set(lines.map(({ name, iterations }) => `${name} ${iterations}`));
  const isRepeated = (name: string, { iterations }: Line): boolean =>
    counted.has(`${name}_mean ${iterations}`) && counted.has(`${name}_stddev ${iterations}`);
  let mean: Line | undefined;
  return lines.map((line) => {
    if (line.isMarked) return line;
    const name = /^(.*)_mean$/.exec(line.name)?.[1];
    if (name && isRepeated(name, line)) mean = { ...line, name };
    // A benchmark's statistics follow its mean, and have the same count.
    const isStatistic =
      mean &&
      line.name.startsWith(`${mean.name}_`) &&
      line.iterations === mean.iterations &&
      !lines.some(({ name }) => name === `${line.name}_mean`);
    if (!isStatistic) mean = undefined;
    return mean ? { ...line, name: mean.name, aggregate: line.name.slice(mean.name.length + 1) } : line;
  });
}

/** Repetitions always end in statistics, so rows of one name that have none are namesakes. */
export function benchmarksOf(unmarked: readonly Line[]): Line[] {
  const lines = marked(unmarked);
  const groups: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    const group = groups.findLast(([first]) => first?.name === line.name && first.family === line.family);
    const hasEnded = group?.some(
      ({ aggregate }) => aggregate && (!line.aggregate || aggregate === line.aggregate),
    );
    const isRepetition =
      line.family ??
      line.failure ??
      lines.slice(index).find(({ name, aggregate }) => aggregate || name !== line.name)?.name === line.name;
    if (group && !hasEnded && isRepetition) group.push(line);
    else groups.push([line]);
  }
  return groups.flatMap((group) => typicalOf(group) ?? []);
}

/** The median repetition. Standard deviations, percentages and complexity fits are not times. */
function typicalOf(lines: readonly Line[]): Line | undefined {
  const repetitions = lines
    .filter(({ aggregate }) => !aggregate)
    .sort((a, b) => (a.time?.value ?? 0) - (b.time?.value ?? 0));
  const statistic = (name: string): Line | undefined => lines.find(({ aggregate }) => aggregate === name);
  return (
    lines.find(({ failure }) => failure) ??
    statistic('median') ??
    repetitions[repetitions.length >> 1] ??
    statistic('mean')
  );
}
