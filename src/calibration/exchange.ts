import * as z from 'zod';
import { getOrCreate } from '../collections.ts';
import { UserError, type Warn } from '../errors.ts';
import { digest } from '../hash.ts';
import { BY_COMPONENT, CLASSES } from '../hazards/index.ts';
import { parseJson } from '../input/json.ts';
import { anyCase, numeric, word } from '../input/lenient.ts';
import { describeIssue, validate } from '../input/validate.ts';
import { SEVERITIES } from '../scan/finding.ts';
import { count } from '../words.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { type Entry, LABELS } from './observation.ts';
import { NEGATIVES_NEEDED, oldestCounted, Registry } from './registry.ts';
import { SCANNER_SIZE_AXIS, type Site } from './site.ts';
import { exportedKey, exportedKeys, merge, type Store, withoutCopies } from './store.ts';

// The JSON that `lshaz scan --calibration-store` reads and writes.

/** The scanner has no class for these rules, and refuses a whole file over one that it does not know. */
const UNKNOWN_TO_SCANNER = ['FL013', 'FL070', BY_COMPONENT];
/** Keeps the copy on the branch within GitHub's limit on a blob. Only false positives change what the scanner does. */
const RECORDS_EXPORTED = 50_000;

function isExportable({ ruleId }: Site): boolean {
  return !UNKNOWN_TO_SCANNER.includes(ruleId);
}

export function exportStore(store: Store, oldest = oldestCounted()): string {
  const labelled = withoutCopies(store).filter(
    ({ origin, run }) =>
      (origin === 'experiment' && !run?.edited) || origin === 'trace' || origin === 'scanner-record',
  );
  const records = labelled.flatMap((entry) =>
    entry.sites.filter(isExportable).map((site) => ({
      finding_id: site.findingId,
      hypothesis_id: site.hypothesisId,
      hazard_class: site.hazardClass,
      features: site.scannerFeatures,
      label: entry.label,
      label_quality: entry.quality,
      effect_size: entry.run?.outcome.effect?.estimate ?? 0,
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
  const points = new Map<string, { site: Site; refutations: number }>();
  const judged = new Set<string>();
  for (const entry of store.toReversed()) {
    for (const site of entry.sites) {
      if (entry.label === 'positive') positives.add(site.hazardClass, site.scannerFeatures, entry);
      const key = `${site.hazardClass}/${site.scannerFeatures}`;
      const speaks =
        isExportable(site) && !['dismissal', 'scanner-record'].includes(entry.origin) && !entry.run?.edited;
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

const Amount = numeric(z.number());
const Located = { hazard_class: z.string().trim(), features: z.array(Amount).length(10) };
const ScannerRecord = anyCase({
  ...Located,
  finding_id: z.string().max(4200),
  hypothesis_id: z.string().max(200),
  label: word(LABELS),
  label_quality: numeric(z.number().min(0).max(1)),
  effect_size: Amount.nullish(),
  sku_family: z.string().max(64).default(''),
  ts: numeric(z.int().min(0).max(1e11, 'expected epoch seconds')),
});
const FalsePositive = anyCase({ ...Located, refutations: numeric(z.int().min(0)) });
const ScannerStore = anyCase({
  version: numeric(z.number().min(1).max(1)),
  records: z.array(z.unknown()),
  false_positives: z.array(z.unknown()).default([]),
});

/** The scanner's store as entries. Rows that `known` has already, because it exported them, are left out. */
export function importStore(text: string, name: string, known: Store, warn: Warn): Store {
  const given = validate(
    ScannerStore,
    parseJson(text, name),
    name,
    'Pass the JSON store that `lshaz scan --calibration-store` keeps.',
  );
  const faults: string[] = [];
  const read = <T extends { hazard_class: string; features: number[] }>(
    field: 'records' | 'false_positives',
    schema: z.ZodType<T>,
  ): [T, Site][] =>
    given[field].flatMap((raw, index): [T, Site][] => {
      const parsed = schema.safeParse(raw);
      const hazard = CLASSES.find(
        (each) => each.name.toLowerCase() === parsed.data?.hazard_class.toLowerCase(),
      );
      if (parsed.data && hazard) {
        return [
          [
            parsed.data,
            {
              hypothesisId: '',
              findingId: '',
              ruleId: hazard.rule,
              hazardClass: hazard.name,
              features: [],
              scannerFeatures: parsed.data.features,
            },
          ],
        ];
      }
      faults.push(
        `${field}[${index}]: ${parsed.error ? describeIssue(parsed.error, raw) : 'its hazard_class is unknown'}`,
      );
      return [];
    });

  const own = exportedKeys(known);
  const records = read('records', ScannerRecord)
    .filter(([row]) => !own.has(exportedKey(row.hypothesis_id, row.ts * 1000, row.label)))
    .map(
      ([row, site]): Entry => ({
        // The labels of one run agree in all of these, and so become one measurement again.
        id: digest(
          JSON.stringify([
            site.hazardClass,
            row.ts,
            row.label,
            row.effect_size,
            row.label_quality,
            row.sku_family,
          ]),
        ),
        origin: 'scanner-record',
        label: row.label,
        quality: row.label_quality,
        at: row.ts * 1000,
        cpuFamily: row.sku_family,
        note: '',
        run: null,
        sites: [{ ...site, hypothesisId: row.hypothesis_id, findingId: row.finding_id }],
      }),
    );
  // Our own suppressions age out. Imported back, they never would.
  const measuredHere = new Set(
    known.flatMap(({ run, sites }) =>
      run ? sites.map((site) => `${site.hazardClass}/${site.scannerFeatures}`) : [],
    ),
  );
  const suppressions = read('false_positives', FalsePositive)
    .filter(
      ([row, site]) =>
        row.refutations >= NEGATIVES_NEEDED &&
        !measuredHere.has(`${site.hazardClass}/${site.scannerFeatures}`),
    )
    .map(
      ([row, site]): Entry => ({
        id: digest(JSON.stringify([site.hazardClass, row.features])),
        origin: 'scanner-suppression',
        label: 'negative',
        quality: 0,
        at: 0,
        cpuFamily: '',
        note: '',
        run: null,
        sites: [site],
      }),
    );
  const skipped = `${name}: ${count(faults.length, 'row')} could not be read, the first being ${faults[0]}.`;
  if (faults.length > 0 && faults.length === given.records.length + given.false_positives.length)
    throw new UserError(`${skipped} Check that it is the scanner's store.`);
  if (faults.length > 0) warn(skipped);
  return merge(records, suppressions);
}
