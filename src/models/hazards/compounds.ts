import type { Evidence } from '../../finding/evidence.ts';
import { componentsOf, RULE_TABLE } from '../../finding/rules.ts';
import { list } from '../../text/words.ts';
import { atomicContention } from './atomic-contention.ts';
import { cacheGeometry } from './cache-geometry.ts';
import { given, record } from './common.ts';
import { falseSharing } from './false-sharing.ts';
import { type Compound, type Hazard, MAX_PARTS, type Part, partOf } from './hazard.ts';

const SEPARATE = 'Its parts run in one operation, each on data of its own.';

/** The parts of an operation cannot each keep their own pace, so what they assumed about that gives way. */
function atOnePace(parts: Part[], evidence: Evidence): Part[] {
  if (new Set(parts.map(({ parameters }) => parameters.work)).size > 1) {
    evidence.retract(/ cycles\.$/);
    evidence.assume(true, 'Every part runs as often as the most frequent one, which overstates the others.');
  }
  return parts;
}

export const hazardAmplification: Compound = {
  name: 'HazardAmplification',
  ...RULE_TABLE.FL090,
  slug: 'hazard-amplification',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `spreading ${given(evidence.number('atomic_fields'), (n) => `${n} `)}shared atomics over ${record(evidence, subject)}`,
  compose(evidence) {
    evidence.assume(true, SEPARATE);
    const crowded = (evidence.number('atomic_fields') ?? 0) > (evidence.number('atomic_lines') ?? Infinity);
    const hazards = [cacheGeometry, atomicContention, ...(crowded ? [falseSharing] : [])];
    return atOnePace(
      hazards.map((hazard) => partOf(hazard, evidence)),
      evidence,
    );
  },
};

/** FL091 joins any of `hazards`. */
export function synthesizedInteraction(hazards: readonly Hazard[]): Compound {
  const hazardOf = (rule: string): Hazard | undefined => hazards.find((hazard) => hazard.rule === rule);
  return {
    name: 'SynthesizedInteraction',
    ...RULE_TABLE.FL091,
    slug: 'interaction',
    percentile: 'p99',
    pattern: (evidence, subject) =>
      `having ${list(componentsOf(evidence).map((rule) => hazardOf(rule)?.title.toLowerCase() ?? rule))} together in ${subject}`,
    // The scanner places a compound where its first part is.
    compose(evidence) {
      const rules = componentsOf(evidence);
      if (rules.length < 2 || rules.length > MAX_PARTS || new Set(rules).size < rules.length) {
        return `FL091 must name 2 to ${MAX_PARTS} different components`;
      }
      const components = rules.flatMap((rule, index) => {
        const hazard = hazardOf(rule);
        return hazard ? [{ hazard, own: evidence.nested(`evidence_${'abcd'[index]}`) }] : [];
      });
      if (components.length < rules.length) return 'hazlab has no hazard class for a component of FL091';
      evidence.assume(
        true,
        components.some(({ hazard }) => hazard.encloses)
          ? 'Its other parts run while the lock is held.'
          : SEPARATE,
      );
      components.sort((a, b) => Number(b.hazard.encloses ?? 0) - Number(a.hazard.encloses ?? 0));
      return atOnePace(
        components.map(({ hazard, own }) => partOf(hazard, own)),
        evidence,
      );
    },
  };
}
