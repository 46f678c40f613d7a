import type { Comparison } from '../measure/comparison.ts';
import type { Arm } from '../measure/metric.ts';
import { count, figure, sentence } from '../text/words.ts';

// How a program's measurements are written.

function bytesText(value: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, value)) / 10));
  return `${figure(Number((value / 1024 ** power).toPrecision(3)))} ${['B', 'KiB', 'MiB', 'GiB'][power]}`;
}

/** Each size that is known, as its label and its text in the treatment and in the control. */
function sizesOf({ footprint }: Pick<Comparison, 'footprint'>): (Record<Arm, string> & { label: string })[] {
  return Object.entries({
    'peak memory': footprint?.peakMemory,
    'program size': footprint?.programSize,
  }).flatMap(([label, sizes]) =>
    sizes ? { label, treatment: bytesText(sizes.treatment), control: bytesText(sizes.control) } : [],
  );
}

/** "Peak memory: 3.5 MiB against 3.4 MiB. Program size: 4 KiB in both." */
export function footprintOf(comparison: Pick<Comparison, 'footprint'>): string {
  return sizesOf(comparison)
    .map(({ label, treatment, control }) =>
      sentence(`${label}: ${treatment} ${treatment === control ? 'in both' : `against ${control}`}`),
    )
    .join(' ');
}

/** "With it, peak memory goes from 3.4 MiB to 3.5 MiB, and program size stays 4 KiB." The patched program is the control. */
export function costOfPatch(comparison: Pick<Comparison, 'footprint'>): string {
  const changes = sizesOf(comparison).map(
    ({ label, treatment, control }) =>
      `${label} ${treatment === control ? `stays ${control}` : `goes from ${treatment} to ${control}`}`,
  );
  return `With it, ${changes.join(', and ')}.`;
}

export function valueText(value: number, unit: string): string {
  if (unit === 'B') return bytesText(value);
  if (unit === 'ns' && value >= 1e4)
    return value < 1e6 ? valueText(value / 1e3, 'us') : valueText(value / 1e9, 's');
  if (unit === 's' && value < 1) return `${figure(value * 1000)} ms`;
  return `${figure(Number(value.toPrecision(4)))}${unit && !unit.startsWith('/') ? ' ' : ''}${unit}`;
}

/** "1.2 ms against 1.1 ms", the treatment first. Results of earlier releases have only medians. */
export function valuesOf({
  typical,
  medians,
  unit,
}: Pick<Comparison, 'typical' | 'medians' | 'unit'>): string {
  const values = typical ?? medians;
  return values ? `${valueText(values.treatment, unit)} against ${valueText(values.control, unit)}` : '';
}

export function effortOf({ pairs, seconds }: Pick<Comparison, 'pairs' | 'seconds'>): string {
  return `${count(pairs, 'pair')} in ${figure(Number(seconds.toFixed(1)))} s`;
}

/** Results of earlier releases go by their regular expression, which is shown as the unit that it found. */
export function metricName({ metric, unit }: Pick<Comparison, 'metric' | 'unit'>): string {
  return /\(.*[\\[+*].*\)/.test(metric) && unit ? unit : metric;
}
