import type { Series } from '../models/measurement.ts';
import type { Effect } from '../stats/judge.ts';
import { CURVE, MDE } from '../stats/method.ts';
import { change, figure } from '../text/words.ts';

// Coordinates for the page's plots. Both use logarithmic scales, since their quantities are ratios.

export interface Forest {
  /** Percentages of the plot's width. */
  zero: string;
  threshold: string;
  ticks: { x: string; label: string }[];
  x(effect: number): string;
  place(effect: Effect): { estimate: string; low: string; high: string };
}

/** The square root of the logarithm: on a plain one, a 50-fold effect would leave no room to see 5% in. */
function stretch(effect: number): number {
  const d = Math.log1p(Math.max(effect, -0.99));
  return Math.sign(d) * Math.sqrt(Math.abs(d));
}

export function forestOf(effects: readonly Effect[]): Forest {
  const values = effects.flatMap(({ estimate, low, high }) => [estimate, low ?? estimate, high ?? estimate]);
  const [least, most] = [Math.min(-0.1, ...values), Math.max(0.5, ...values)];
  const position = (effect: number): number =>
    4 + (92 * (stretch(effect) - stretch(least))) / (stretch(most) - stretch(least));
  const x = (effect: number): string => `${position(effect).toFixed(2)}%`;
  const ticks: number[] = [];
  for (const tick of [0, 1, 10, 100, 0.25, -0.5]) {
    const clear = ticks.every((other) => Math.abs(position(other) - position(tick)) > 17);
    if (tick >= least && tick <= most && position(tick) < 92 && clear) ticks.push(tick);
  }
  return {
    x,
    zero: x(0),
    threshold: x(MDE),
    ticks: ticks.map((tick) => ({ x: x(tick), label: change(tick) })),
    place: ({ estimate, low, high }) => ({
      estimate: x(estimate),
      low: x(low ?? least),
      high: x(high ?? most),
    }),
  };
}

const BOX = { left: 46, right: 322, top: 10, bottom: 140 };

export function curvesOf(latency: NonNullable<Series['latency']>): object {
  const all = [...Object.values(latency.treatment), ...Object.values(latency.control)];
  const [least, most] = [Math.min(...all) / 1.1, Math.max(...all) * 1.1];
  const y = (ns: number): number =>
    Math.round(BOX.bottom - ((BOX.bottom - BOX.top) * Math.log(ns / least)) / Math.log(most / least));
  const x = (index: number): number =>
    Math.round(BOX.left + ((BOX.right - BOX.left) * index) / (CURVE.length - 1));
  const line = (arm: 'treatment' | 'control'): string =>
    CURVE.map((point, index) => `${x(index)},${y(latency[arm][point])}`).join(' ');
  return {
    ...BOX,
    treatment: line('treatment'),
    control: line('control'),
    across: CURVE.map((label, index) => ({ x: x(index), label })).filter((_, index) => index % 2 === 0),
    up: [least * 1.1, Math.sqrt(least * most), most / 1.1].map((ns) => ({ y: y(ns), label: figure(ns) })),
  };
}
