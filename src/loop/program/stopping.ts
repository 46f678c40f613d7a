import { directionOf } from '../../kinds/program/comparison.ts';
import type { Effect } from '../../stats/judge.ts';
import type { FixTrial } from './transcript.ts';

// When a trial has had pairs enough for its purpose. Every interval is valid at every look, so any rule may stop it.

type Effects = readonly (Effect | null)[];

/** The share of a comparison's budget that each purpose gets. Only a verdict needs all of it. */
export const BUDGET_SHARES: Record<FixTrial['purpose'], number> = {
  screen: 1 / 3,
  share: 1 / 3,
  ceiling: 1 / 3,
  confirm: 1,
  together: 1,
};

/** A screen also ends once its fixes are shown to gain less than `toBeat`. */
export function stoppingRule(
  purpose: FixTrial['purpose'],
  threshold: number,
  toBeat = 0,
): ((effects: Effects) => boolean) | undefined {
  const isBelow = (effect: Effect | null): boolean => (effect?.high ?? Infinity) < threshold;
  const isAboveZero = (effect: Effect | null): boolean => (effect?.low ?? 0) > 0;
  const isNoLoss = (effect: Effect | null): boolean => (effect?.estimate ?? 0) > -threshold;
  // A few noisy pairs often look like a loss, so one is pursued until it is shown or fades.
  const isNoGain = (effect: Effect | null): boolean =>
    isBelow(effect) && (isNoLoss(effect) || (effect?.high ?? 0) < 0);
  const screen = (effects: Effects): boolean =>
    effects.every((effect) => isNoGain(effect) || (effect?.high ?? Infinity) < toBeat) ||
    effects.some((effect) => isAboveZero(effect) && (effect?.estimate ?? 0) > threshold);
  return {
    screen,
    ceiling: screen,
    share: (effects: Effects) => effects.some(isAboveZero),
    // A loss is pursued until it is shown or ruled out; a mere absence of gain is not.
    confirm: (effects: Effects) =>
      effects.every((effect) => directionOf(effect, threshold) || (isBelow(effect) && isNoLoss(effect))),
    together: undefined,
  }[purpose];
}
