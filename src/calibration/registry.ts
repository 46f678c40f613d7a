import * as z from 'zod';
import { getOrCreate, unique } from '../base/collections.ts';
import { type Finding, isProtected } from '../finding/finding.ts';
import { classNamed } from '../models/hazards/index.ts';
import { SCANNER_SIZE_AXIS, type StoredFinding } from '../models/stored-finding.ts';
import { NEGATIVES_NEEDED } from '../store/exchange.ts';
import type { Observation } from '../store/observation.ts';
import type { Store } from '../store/store.ts';
import { count, list } from '../text/words.ts';
import { type Neighbour, Neighbourhood } from './neighbourhood.ts';
import { programVerdicts } from './program-verdicts.ts';
import { nearCoreTest } from './separation.ts';

export const DEFAULT_MAX_AGE_DAYS = 30;

export function oldestCounted(maxAgeDays = DEFAULT_MAX_AGE_DAYS, now = Date.now()): number {
  return now - maxAgeDays * 86_400_000;
}

export const Suppression = z.object({
  reason: z.string(),
  /** The Negative measurements behind it, on the CPU family that has the fewest; 0 for a dismissal. */
  refutations: z.int(),
  /** The nearest of the observations behind it. */
  measurements: z.array(
    z.object({
      id: z.string(),
      origin: z.string(),
      cpuFamily: z.string(),
      date: z.string(),
      distance: z.number(),
    }),
  ),
});
export type Suppression = z.infer<typeof Suppression>;

/** A stored finding with its experiment and the scanner's rank, which the safety rail goes by. */
type RankedFinding = StoredFinding & Pick<Finding, 'severity' | 'tier'> & { experimentId: string };

export interface Standing {
  suppression: Suppression | null;
  /** Who dismissed it and why, even where the safety rail keeps it in view. */
  dismissal: string | null;
  /** Whether a Positive lies near it. */
  supported: boolean;
}

interface Support {
  vetoed: boolean;
  /** Negatives that may count, nearest first. */
  negatives: Neighbour[];
  /** What they come to for a finding with no history of its own. */
  suppression: Suppression | null;
}

const VETOED: Support = { vetoed: true, negatives: [], suppression: null };

/** Decides which findings the store suppresses. Every path that hides a finding goes through `standingOf`. */
export class Registry {
  private readonly measured = new Neighbourhood(0);
  private readonly imported = new Neighbourhood(SCANNER_SIZE_AXIS);
  /** Entries that speak for their own findings alone: edited bundles, traces' Negatives and people's decisions. */
  private readonly personal = new Map<string, Observation[]>();
  private readonly confirmedExperiments = new Set<string>();
  private readonly supports = new Map<string, Support>();
  private readonly inProgram: ReadonlyMap<string, Observation>;
  private readonly isOnNearCores: (observation: Observation) => boolean;
  private readonly cpuFamilies: readonly string[];

  /** A finding is suppressed only if it would be on each CPU family `named`; by default, on each that the store has measured. */
  constructor(
    store: Store,
    private readonly named: readonly string[] | undefined,
    private readonly oldest: number,
  ) {
    const measuredOn = store.filter(
      ({ at, cpuFamily, origin }) =>
        cpuFamily && at >= oldest && !origin.startsWith('scanner') && origin !== 'program',
    );
    this.cpuFamilies = named ?? unique(measuredOn.map(({ cpuFamily }) => cpuFamily));
    this.inProgram = programVerdicts(store);
    this.isOnNearCores = nearCoreTest(store);
    for (const entry of store) if (entry.origin !== 'program') this.index(entry);
  }

  private index(entry: Observation): void {
    const own = (id: string): unknown => getOrCreate(this.personal, id, () => []).push(entry);
    if (entry.origin === 'restoration') own(entry.note);
    if (entry.label !== 'positive' && entry.label !== 'negative') return;
    // That one function is cold in production says nothing about code that looks like it.
    if (
      entry.origin === 'dismissal' ||
      entry.run?.edited ||
      (entry.origin === 'trace' && entry.label === 'negative')
    ) {
      for (const id of unique(entry.sites.map((site) => site.hypothesisId))) own(id);
      return;
    }
    // The scanner's own Negatives count only once it has itself turned them into a suppression.
    if (entry.origin === 'scanner-record' && entry.label === 'negative') return;
    if (entry.run && entry.label === 'positive' && this.appliesHere(entry))
      this.confirmedExperiments.add(entry.run.experimentId);
    for (const site of entry.sites) {
      if (site.features.length > 0) this.measured.add(site.hazardClass, site.features, entry);
      else this.imported.add(site.hazardClass, site.scannerFeatures, entry);
    }
  }

  standingOf(finding: RankedFinding): Standing {
    const own = this.personal.get(finding.hypothesisId) ?? [];
    const restoredAt = own.findLast(({ origin }) => origin === 'restoration')?.at ?? -1;
    const dismissed = own.findLast(({ origin, at }) => origin === 'dismissal' && at > restoredAt);
    const direct = own
      .filter(({ run, origin }) => run || origin === 'trace')
      .map((entry) => ({ entry, distance: 0 }));
    const shared = this.supportOf(finding);
    const supported =
      shared.vetoed ||
      this.inProgram.get(finding.hypothesisId)?.label === 'positive' ||
      direct.some(({ entry }) => entry.label === 'positive' && this.appliesHere(entry));
    const standing = { suppression: null, dismissal: dismissed?.note ?? null, supported };
    if (isProtected(finding)) return standing;
    if (dismissed)
      return {
        ...standing,
        suppression: suppression(`Dismissed by ${dismissed.note}`, 0, [{ entry: dismissed, distance: 0 }]),
      };
    if (supported) return standing;
    if (own.length === 0) return { ...standing, suppression: shared.suppression };
    const negatives = [...direct.filter(({ entry }) => this.counts(entry, finding)), ...shared.negatives];
    return {
      ...standing,
      suppression: this.suppressionBy(negatives.filter(({ entry }) => entry.at > restoredAt)),
    };
  }

  private supportOf(finding: RankedFinding): Support {
    const { experimentId, hazardClass, features, scannerFeatures } = finding;
    if (this.confirmedExperiments.has(experimentId)) return VETOED;
    return getOrCreate(
      this.supports,
      `${experimentId}/${features}/${this.imported.isEmpty || scannerFeatures}`,
      () => {
        const near = this.measured
          .near(hazardClass, features)
          .concat(this.imported.near(hazardClass, scannerFeatures));
        if (near.some(({ entry }) => entry.label === 'positive' && this.appliesHere(entry))) return VETOED;
        const negatives = near
          .filter(({ entry }) => this.counts(entry, finding))
          .sort((a, b) => a.distance - b.distance || b.entry.at - a.entry.at);
        return { vetoed: false, negatives, suppression: this.suppressionBy(negatives) };
      },
    );
  }

  /** A Positive never ages, and holds on every CPU unless both its own and ours are known. */
  private appliesHere({ cpuFamily, origin }: Observation): boolean {
    return (
      cpuFamily === '' ||
      origin === 'scanner-record' ||
      !this.named?.length ||
      this.cpuFamilies.includes(cpuFamily)
    );
  }

  /** A Negative must be recent, from today's templates, from cores that were far enough apart, and of the percentile that the class declares. */
  private counts(observation: Observation, { experimentId, hazardClass }: RankedFinding): boolean {
    const { label, origin, at, run } = observation;
    if (label !== 'negative' || this.isOnNearCores(observation)) return false;
    if (origin === 'scanner-suppression') return true;
    const comparable =
      !run ||
      (run.experimentId === experimentId && run.outcome.percentile === classNamed(hazardClass).percentile);
    return at >= this.oldest && comparable;
  }

  private suppressionBy(negatives: readonly Neighbour[]): Suppression | null {
    const byFamily = this.cpuFamilies.map((family) =>
      negatives.filter(({ entry }) => entry.cpuFamily === family),
    );
    if (byFamily.length > 0 && byFamily.every((some) => some.length >= NEGATIVES_NEEDED)) {
      const nearest = byFamily.flatMap((some) => some.slice(0, NEGATIVES_NEEDED));
      const within = Math.max(...nearest.map(({ distance }) => distance)).toFixed(2);
      const runs = count(byFamily.flat().length, 'independent measurement');
      const edited = byFamily.flat().filter(({ entry }) => entry.run?.edited).length;
      return suppression(
        `Refuted by ${runs}${edited > 0 ? ` (${edited} of an edited bundle)` : ''} on ${list(this.cpuFamilies)}, the nearest within distance ${within}, and confirmed by none`,
        Math.min(...byFamily.map(({ length }) => length)),
        nearest,
      );
    }
    const imported = negatives.find(({ entry }) => entry.origin === 'scanner-suppression');
    return imported
      ? suppression("A false positive in the scanner's own store, as imported", NEGATIVES_NEEDED, [imported])
      : null;
  }
}

function suppression(reason: string, refutations: number, neighbours: readonly Neighbour[]): Suppression {
  return {
    reason: `${reason.replace(/\.$/, '')}.`,
    refutations,
    measurements: neighbours.map(({ entry: { id, origin, cpuFamily, at }, distance }) => ({
      id,
      origin,
      cpuFamily,
      date: new Date(at).toISOString().slice(0, 10),
      distance: Number(distance.toFixed(3)),
    })),
  };
}
