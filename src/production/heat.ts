import { getOrCreate } from '../base/collections.ts';
import { Matcher } from '../perf/matching.ts';
import { type Content, hasSamples, type Samples, type Stack } from '../perf/profile.ts';
import { mainEvent, periodOf, totalOf } from '../perf/views.ts';
import type { Finding } from '../scan/finding.ts';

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
  const matching = new Map<Finding, Stack[]>();
  for (const stack of stacks) {
    for (const finding of new Set(stack.frames.flatMap((frame) => matcher.match(frame))))
      getOrCreate(matching, finding, () => []).push(stack);
  }
  const whole = periodOf(profile, event, stacks) || 1;
  return [...matching].map(([finding, own]) => [finding, Math.min(1, totalOf(own) / whole)]);
}
