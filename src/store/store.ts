import { compareText, groupBy, groupsBy, sum } from '../base/collections.ts';
import type { StoredFinding } from '../models/stored-finding.ts';
import type { Label, Observation } from './observation.ts';

/** Oldest first. A store only ever gains entries, so any two merge without conflict. */
export type Store = readonly Observation[];

/** The union. It is commutative, associative and idempotent, which is what lets writers retry blindly. */
export function merge(...stores: Store[]): Store {
  const entries = groupsBy(stores.flat(), ({ id }) => id).map((copies): Observation => {
    const sites = groupBy(
      copies.flatMap((copy) => copy.sites),
      (site) => `${site.hypothesisId}\0${site.features}\0${site.scannerFeatures}`,
    );
    return {
      ...least(copies, (copy) => [
        // A trace given again, this time with its CPU, corrects the first.
        copy.cpuFamily === '',
        copy.at,
        copy.label,
        copy.quality,
        copy.cpuFamily,
        copy.note,
        copy.run?.runner,
        copy.run?.edited,
      ]),
      sites: [...sites]
        .sort(([a], [b]) => compareText(a, b))
        .map(([, alike]) => least<StoredFinding>(alike, (site) => [site.findingId, site.ruleId])),
    };
  });
  return entries.sort((a, b) => a.at - b.at || compareText(a.id, b.id));
}

/** Picks among copies that differ in detail, such as a finding's line, whatever order they came in. */
function least<T>(copies: readonly [T, ...T[]], detail: (copy: T) => unknown[]): T {
  return copies.reduce((a, b) => (String(detail(a)) <= String(detail(b)) ? a : b));
}

/** Without a share of its measurements: the oldest, and Positives last, since each keeps something in view. Decisions are kept. */
export function forgetOldest(store: Store, share: number): Store {
  const measured = store.filter(
    ({ origin }) => !['dismissal', 'restoration', 'scanner-suppression'].includes(origin),
  );
  const inOrder = measured.sort((a, b) => Number(a.label === 'positive') - Number(b.label === 'positive'));
  const forgotten = new Set(inOrder.slice(0, Math.ceil(measured.length * share)));
  return store.filter((entry) => !forgotten.has(entry));
}

/** All that identifies a label in the scanner's JSON, which has whole seconds and no observation id. */
export function exportedKey(hypothesisId: string, at: number, label: Label): string {
  return `${hypothesisId}/${Math.floor(at / 1000)}/${label}`;
}

export function exportedKeys(store: Store): Set<string> {
  return new Set(
    store.flatMap(({ at, label, sites }) => sites.map((site) => exportedKey(site.hypothesisId, at, label))),
  );
}

/** Without the imported copies of labels whose originals have since been merged in. */
export function withoutCopies(store: Store): Store {
  const isImported = ({ origin }: Observation): boolean => origin === 'scanner-record';
  if (!store.some(isImported)) return store;
  const originals = exportedKeys(store.filter((entry) => !isImported(entry)));
  return store.map((entry) => {
    if (!isImported(entry)) return entry;
    const { at, label, sites } = entry;
    return {
      ...entry,
      sites: sites.filter((site) => !originals.has(exportedKey(site.hypothesisId, at, label))),
    };
  });
}

/** An imported suppression is a point in the scanner's features, not a label on a finding. */
export function labelCount(store: Store): number {
  return sum(
    withoutCopies(store).map(({ origin, sites }) => (origin === 'scanner-suppression' ? 0 : sites.length)),
  );
}
