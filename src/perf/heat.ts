import { sum } from '../collections.ts';
import type { Finding } from '../scan/finding.ts';
import { Matcher } from './matching.ts';
import { type Content, hasSamples, type Samples } from './profile.ts';
import { mainEvent, periodOf } from './views.ts';

/**
 * Each finding's share of the samples, callees included, by hypothesis id. With several profiles it is the
 * largest. Undefined if none has samples.
 */
export function heatOf(
  profiles: readonly Content[],
  findings: readonly Finding[],
): Map<string, number> | undefined {
  const sampled = profiles.filter(hasSamples);
  if (sampled.length === 0) return undefined;
  const matcher = new Matcher(findings, true);
  const heat = new Map<string, number>();
  for (const profile of sampled) {
    for (const [{ hypothesisId }, share] of sharesOf(profile, matcher))
      heat.set(hypothesisId, Math.max(share, heat.get(hypothesisId) ?? 0));
  }
  return heat;
}

function sharesOf(profile: Samples, matcher: Matcher): [Finding, number][] {
  const [event, stacks] = mainEvent(profile);
  const weights = new Map<Finding, { own: number[]; widest: number }>();
  for (const { frames, period, children = 0 } of stacks) {
    for (const finding of new Set(frames.flatMap((frame) => matcher.match(frame)))) {
      const weight = weights.get(finding) ?? { own: [], widest: 0 };
      weight.own.push(period);
      // Two rows of `perf report` may be caller and callee, so their Children do not add up.
      weights.set(finding, { own: weight.own, widest: Math.max(weight.widest, children) });
    }
  }
  const whole = periodOf(profile, event, stacks) || 1;
  return [...weights].map(([finding, { own, widest }]) => [
    finding,
    Math.min(1, Math.max(sum(own), widest) / whole),
  ]);
}
