import { getOrCreate, unique } from '../base/collections.ts';
import { type Finding, isProtected } from '../finding/finding.ts';
import type { Store } from '../store/store.ts';

/** The counts of a Beta(1 + confirmed, 1 + refuted) belief that a class's findings are real. */
export interface Prior {
  confirmed: number;
  refuted: number;
}

export interface Priors {
  classes: ReadonlyMap<string, Prior>;
  /** The observations that are in the counts. */
  seen: ReadonlySet<string>;
}

export const NO_PRIORS: Priors = { classes: new Map(), seen: new Set() };

/** With this many observations the prior outweighs the scanner's confidence entirely, as in the scanner. */
const FULL_WEIGHT = 50;

/** Counts each decided measurement once, however many findings it labels and however often it is offered. */
export function updatePriors(priors: Priors, store: Store): Priors {
  const classes = new Map([...priors.classes].map(([name, prior]) => [name, { ...prior }]));
  const seen = new Set(priors.seen);
  for (const { id, origin, label, run, sites } of store) {
    const measured = origin === 'trace' || (origin === 'experiment' && !run?.edited);
    if (!measured || (label !== 'positive' && label !== 'negative') || seen.has(id)) continue;
    seen.add(id);
    for (const name of unique(sites.map(({ hazardClass }) => hazardClass))) {
      getOrCreate(classes, name, () => ({ confirmed: 0, refuted: 0 }))[
        label === 'positive' ? 'confirmed' : 'refuted'
      ]++;
    }
  }
  return { classes, seen };
}

export function meanOf({ confirmed, refuted }: Prior): number {
  return (1 + confirmed) / (2 + confirmed + refuted);
}

/** It is never lowered for a finding that the safety rail protects, or that a Positive supports. */
export function adjustedConfidence(finding: Finding, prior: Prior | undefined, supported: boolean): number {
  const original = finding.originalConfidence ?? finding.confidence;
  if (!prior) return original;
  const weight = Math.min(1, (prior.confirmed + prior.refuted) / FULL_WEIGHT);
  const blended = Number(((1 - weight) * original + weight * meanOf(prior)).toFixed(4));
  return supported || isProtected(finding) ? Math.max(original, blended) : blended;
}
