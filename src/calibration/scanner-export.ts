import { getOrCreate } from '../base/collections.ts';
import { SEVERITIES } from '../finding/finding.ts';
import { BY_COMPONENT } from '../finding/rules.ts';
import { CLASSES } from '../models/hazards/index.ts';
import { SCANNER_SIZE_AXIS, type StoredFinding, UNMODELLED } from '../models/stored-finding.ts';
import { NEGATIVES_NEEDED } from '../store/exchange.ts';
import type { Observation } from '../store/observation.ts';
import { type Store, withoutCopies } from '../store/store.ts';
import { count } from '../text/words.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { programVerdicts } from './program-verdicts.ts';
import { oldestCounted, Registry } from './registry.ts';

// The JSON that `lshaz scan --calibration-store` reads.

/** The scanner has no class for these rules, and refuses a whole file over one that it does not know. */
const UNKNOWN_TO_SCANNER = ['FL013', 'FL070', BY_COMPONENT];

/** Keeps the copy on the branch within GitHub's limit on a blob. Only false positives change what the scanner does. */
const RECORDS_EXPORTED = 50_000;

function isExportable({ ruleId, hazardClass }: StoredFinding): boolean {
  return hazardClass !== UNMODELLED && !UNKNOWN_TO_SCANNER.includes(ruleId);
}

export function exportStore(store: Store, oldest = oldestCounted()): string {
  const inProgram = programVerdicts(store);
  const isModel = ({ origin, run }: Observation): boolean => origin === 'experiment' && !run?.edited;
  // A finding that has a verdict in the program goes out with that, in place of its model's.
  const labelled = withoutCopies(store).flatMap((entry): Observation[] => {
    if (isModel(entry))
      return [{ ...entry, sites: entry.sites.filter(({ hypothesisId }) => !inProgram.has(hypothesisId)) }];
    const stands = entry.origin === 'program' && inProgram.get(entry.sites[0]?.hypothesisId ?? '') === entry;
    return stands || entry.origin === 'trace' || entry.origin === 'scanner-record' ? [entry] : [];
  });
  const records = labelled.flatMap((entry) =>
    entry.sites.filter(isExportable).map((site) => ({
      finding_id: site.findingId,
      hypothesis_id: site.hypothesisId,
      hazard_class: site.hazardClass,
      features: site.scannerFeatures,
      label: entry.label,
      label_quality: entry.quality,
      effect_size: (entry.run?.outcome ?? entry.program?.answer)?.effect?.estimate ?? 0,
      // The reciprocal of an e-value is a valid p-value. Without a test there is none, and 1 claims nothing.
      p_value: 1 / Math.max(1, entry.run?.outcome.evidence ?? 1),
      sku_family: entry.cpuFamily,
      kernel: entry.run?.kernel ?? '',
      schema: '1.0.0',
      ts: Math.floor(entry.at / 1000),
    })),
  );
  const lines = (rows: object[]): string =>
    `[${rows.map((row) => `\n  ${JSON.stringify(row)}`).join(',')}\n ]`;
  return `{\n "version": 1,\n "records": ${lines(records.slice(-RECORDS_EXPORTED))},\n "false_positives": ${lines(falsePositives(store, oldest))}\n}\n`;
}

/**
 * The scanner matches on ten numbers that leave out most of the evidence, so a point goes out only
 * if every finding known there is one that we would suppress, and no Positive is near it.
 */
function falsePositives(store: Store, oldest: number): object[] {
  const registry = new Registry(store, undefined, oldest);
  const positives = new Neighbourhood(SCANNER_SIZE_AXIS);
  const points = new Map<string, { site: StoredFinding; refutations: number }>();
  const judged = new Set<string>();
  for (const entry of store.toReversed()) {
    for (const site of entry.sites) {
      if (entry.label === 'positive') positives.add(site.hazardClass, site.scannerFeatures, entry);
      const key = `${site.hazardClass}/${site.scannerFeatures}`;
      const speaks =
        isExportable(site) &&
        !['dismissal', 'scanner-record', 'program'].includes(entry.origin) &&
        !entry.run?.edited;
      const identity = `${site.hypothesisId}/${site.features}/${key}`;
      if (!speaks || judged.has(identity) || !CLASSES.some(({ name }) => name === site.hazardClass)) continue;
      judged.add(identity);
      // The store has no tiers. The scanner applies the safety rail itself.
      const { suppression } = registry.standingOf({
        ...site,
        experimentId: entry.run?.experimentId ?? '',
        severity: SEVERITIES[0],
        tier: 'likely',
      });
      const point = getOrCreate(points, key, () => ({ site, refutations: Infinity }));
      point.refutations = Math.min(point.refutations, suppression?.refutations ?? 0);
    }
  }
  return [...points.values()]
    .filter(
      ({ site, refutations }) =>
        refutations >= NEGATIVES_NEEDED &&
        positives.near(site.hazardClass, site.scannerFeatures).length === 0,
    )
    .map(({ site, refutations }) => ({
      hazard_class: site.hazardClass,
      features: site.scannerFeatures,
      reason: `Refuted by ${count(refutations, 'measurement')}`,
      refutations,
    }));
}
