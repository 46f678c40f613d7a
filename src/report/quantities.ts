import type { Comparison } from '../kinds/program/comparison.ts';
import type { Arm } from '../measure/metric.ts';
import { count, figure } from '../text/words.ts';

// How a program's measurements are written.

function bytesText(value: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, value)) / 10));
  return `${figure(Number((value / 1024 ** power).toPrecision(3)))} ${['B', 'KiB', 'MiB', 'GiB'][power]}`;
}

/** "Peak memory: 3.5 MiB against 3.4 MiB. Program size: 4 KiB in both.", with `first` before the other arm. */
export function footprintOf({ footprint }: Pick<Comparison, 'footprint'>, first: Arm = 'treatment'): string {
  const both = (label: string, sizes: Record<Arm, number> | null | undefined): string[] => {
    if (!sizes) return [];
    const [ours, theirs] = [sizes[first], sizes[first === 'control' ? 'treatment' : 'control']].map(
      bytesText,
    );
    return [`${label}: ${ours} ${ours === theirs ? 'in both' : `against ${theirs}`}.`];
  };
  return [
    ...both('Peak memory', footprint?.peakMemory),
    ...both('Program size', footprint?.programSize),
  ].join(' ');
}

function valueText(value: number, unit: string): string {
  if (unit === 'B') return bytesText(value);
  if (unit === 'ns' && value >= 1e4)
    return value < 1e6 ? valueText(value / 1e3, 'us') : valueText(value / 1e9, 's');
  if (unit === 's' && value < 1) return `${figure(value * 1000)} ms`;
  return `${figure(Number(value.toPrecision(4)))}${unit && !unit.startsWith('/') ? ' ' : ''}${unit}`;
}

/** "1.2 ms against 1.1 ms", the treatment first. */
export function mediansOf({ medians, unit }: Pick<Comparison, 'medians' | 'unit'>): string {
  return medians ? `${valueText(medians.treatment, unit)} against ${valueText(medians.control, unit)}` : '';
}

export function effortOf({ pairs, seconds }: Pick<Comparison, 'pairs' | 'seconds'>): string {
  return `${count(pairs, 'pair')} in ${figure(Number(seconds.toFixed(1)))} s`;
}

/** Results of earlier releases go by their regular expression, which is shown as the unit that it found. */
export function metricName({ metric, unit }: Pick<Comparison, 'metric' | 'unit'>): string {
  return /\(.*[\\[+*].*\)/.test(metric) && unit ? unit : metric;
}
