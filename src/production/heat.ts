import { getOrCreate, sum } from '../base/collections.ts';
import { type Finding, isOnData } from '../finding/finding.ts';
import { Matcher } from '../profile/perf/matching.ts';
import { type Content, hasSamples, type Samples, type Stack } from '../profile/perf/profile.ts';
import { mainEvent, ownerOf, totalOf, wholeOf } from '../profile/perf/views.ts';

/** What one profile says of the findings. */
export interface ProfileHeat {
  /** Of each finding that has a frame in it. */
  shares: Map<Finding, number>;
  /** Names of inlined functions that may be a finding's or a namesake's. */
  undecided: string[];
}

/**
 * A function's heat is its share of the samples, callees included. A type's or variable's is the share taken in the
 * own code of its methods and users: its layout can slow their loads and stores, but not what they call.
 */
export function heatFrom(profile: Samples, findings: readonly Finding[]): ProfileHeat {
  const [, stacks] = mainEvent(profile);
  const matcher = new Matcher(findings, true, stacks);
  const matching = new Map<Finding, Stack[]>();
  for (const stack of stacks) {
    const { frames } = stack;
    const owner = frames.indexOf(ownerOf(stack));
    for (const index of frames.keys()) {
      for (const finding of matcher.matchAt(frames, index)) {
        const own = getOrCreate(matching, finding, () => []);
        if (own.at(-1) !== stack && (index <= owner || !isOnData(finding))) own.push(stack);
      }
    }
  }
  const whole = wholeOf(profile, stacks, 'period') || 1;
  const shares = [...matching].map(([finding, own]): [Finding, number] => {
    const weight = isOnData(finding) ? sum(own.map(({ period }) => period)) : totalOf(own);
    return [finding, Math.min(1, weight / whole)];
  });
  return { shares: new Map(shares), undecided: matcher.undecided };
}

/** Each finding's largest heat, by hypothesis id. Undefined without a profile. */
export function hottestOf(heats: readonly ProfileHeat[]): Map<string, number> | undefined {
  if (heats.length === 0) return undefined;
  const heat = new Map<string, number>();
  for (const [{ hypothesisId }, share] of heats.flatMap(({ shares }) => [...shares]))
    heat.set(hypothesisId, Math.max(share, heat.get(hypothesisId) ?? 0));
  return heat;
}

export function heatOf(
  profiles: readonly Content[],
  findings: readonly Finding[],
): Map<string, number> | undefined {
  return hottestOf(profiles.filter(hasSamples).map((profile) => heatFrom(profile, findings)));
}
