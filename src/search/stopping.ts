import { directionOf } from '../measure/comparison.ts';
import type { Effect } from '../stats/judge.ts';
import type { FixTrial } from './transcript.ts';

// When a trial has had pairs enough for its purpose. Every interval is valid at every look, so any rule may stop it.

interface Look {
  effect: Effect | null;
  threshold: number;
}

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
  toBeat = 0,
): ((looks: readonly Look[]) => boolean) | undefined {
  const isBelow = ({ effect, threshold }: Look): boolean => (effect?.high ?? Infinity) < threshold;
  const isAboveZero = ({ effect }: Look): boolean => (effect?.low ?? 0) > 0;
  const isNoLoss = ({ effect, threshold }: Look): boolean => (effect?.estimate ?? 0) > -threshold;
  // A few noisy pairs often look like a loss, so one is pursued until it is shown or fades.
  const isNoGain = (look: Look): boolean => isBelow(look) && (isNoLoss(look) || (look.effect?.high ?? 0) < 0);
  const screen = (looks: readonly Look[]): boolean =>
    looks.every((look) => isNoGain(look) || isBelow({ ...look, threshold: toBeat })) ||
    looks.some((look) => isAboveZero(look) && (look.effect?.estimate ?? 0) > look.threshold);
  return {
    screen,
    ceiling: screen,
    share: (looks: readonly Look[]) => looks.some(isAboveZero),
    // A loss is pursued until it is shown or ruled out; a mere absence of gain is not.
    confirm: (looks: readonly Look[]) =>
      looks.every((look) => directionOf(look.effect, look.threshold) || (isBelow(look) && isNoLoss(look))),
    together: undefined,
  }[purpose];
}
