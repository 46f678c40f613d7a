import type { Comparison } from '../kinds/program/comparison.ts';
import { count, figure } from '../text/words.ts';

// How a program's measurements are written.

function valueText(value: number, unit: string): string {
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

/** A regular expression is shown as the unit that it found. */
export function metricName({ metric, unit }: Pick<Comparison, 'metric' | 'unit'>): string {
  return /\(.*[\\[+*].*\)/.test(metric) && unit ? unit : metric;
}
