import { getOrCreate } from '../base/collections.ts';
import { winsNeeded } from './betting.ts';
import { POWER, SIGNIFICANCE } from './method.ts';
import { ascending, median } from './quantiles.ts';

/** No experiment runs more pairs than this, and no plan looks further. */
export const MAX_PAIRS = 2000;

/** By the number of pairs. A plan asks for the same number hundreds of times. */
const winsToDecide = new Map<number, number | undefined>();

/** The chance that `pairs` pairs decide, when each falls on the right side with probability `win`. */
export function powerOf(pairs: number, win: number): number {
  const needed = getOrCreate(winsToDecide, pairs, () => winsNeeded(pairs, SIGNIFICANCE));
  if (needed === undefined || win <= 0) return 0;
  if (win >= 1) return 1;
  let logTerm = pairs * Math.log(win);
  let tail = 0;
  for (let wins = pairs; wins >= needed; wins--) {
    tail += Math.exp(logTerm);
    logTerm += Math.log(wins / (pairs - wins + 1)) + Math.log((1 - win) / win);
  }
  return Math.min(1, tail);
}

/** The pairs that give the method's power; null past MAX_PAIRS. */
export function pairsFor(win: number): number | null {
  for (let pairs = 10; pairs <= MAX_PAIRS; pairs += Math.ceil(pairs / 50)) {
    if (powerOf(pairs, win) >= POWER) return pairs;
  }
  return null;
}

/** The run's own noise, made symmetric: how far each d lies from the median, on either side. */
function noiseOf(ds: readonly number[]): number[] {
  const centre = median(ds);
  return ascending(ds.flatMap((d) => [d - centre, centre - d]));
}

/** The chance that a pair falls on the right side of a threshold that lies `distance` from the truth. */
export function winChance(ds: readonly number[], disturbed: number, distance: number): number {
  return noiseOf(ds).filter((error) => error < distance).length / (2 * (ds.length + disturbed));
}

/** How far the truth had to be from the threshold for this many pairs, this noisy, to have the method's power. */
export function resolution(ds: readonly number[], disturbed: number): number | null {
  const pairs = ds.length + disturbed;
  const chances = Array.from({ length: 499 }, (_, step) => 0.501 + step / 1000);
  const needed = chances.find((chance) => powerOf(pairs, (chance * ds.length) / pairs) >= POWER);
  if (needed === undefined) return null;
  // That quantile of the noise. A few pairs understate a far one, so a logistic curve through their quartiles is its floor.
  const noise = noiseOf(ds);
  const logistic = (median(noise.slice(ds.length)) / Math.log(3)) * Math.log(needed / (1 - needed));
  return Math.max(logistic, noise[Math.ceil(needed * noise.length)] ?? 0);
}
