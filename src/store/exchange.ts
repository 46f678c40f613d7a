import * as z from 'zod';
import { UserError, type Warn } from '../base/errors.ts';
import { digest } from '../base/hash.ts';
import { parseJson } from '../input/json.ts';
import { anyCase, numeric, word } from '../input/lenient.ts';
import { describeIssue, validate } from '../input/validate.ts';
import { CLASSES } from '../models/hazards/index.ts';
import type { StoredFinding } from '../models/stored-finding.ts';
import { count } from '../text/words.ts';
import { LABELS, type Observation } from './observation.ts';
import { exportedKey, exportedKeys, merge, type Store } from './store.ts';

// The JSON that `lshaz scan --calibration-store` writes.

/** The refutations that suppress a finding, here and in the scanner. */
export const NEGATIVES_NEEDED = 3;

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
  ): [T, StoredFinding][] =>
    given[field].flatMap((raw, index): [T, StoredFinding][] => {
      const parsed = schema.safeParse(raw);
      const hazard = CLASSES.find(
        (each) => each.name.toLowerCase() === parsed.data?.hazard_class.toLowerCase(),
      );
      if (parsed.data && hazard) {
        const site = {
          hypothesisId: '',
          findingId: '',
          ruleId: hazard.rule,
          hazardClass: hazard.name,
          features: [],
          scannerFeatures: parsed.data.features,
        };
        return [[parsed.data, site]];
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
      ([row, site]): Observation => ({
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
      ([row, site]): Observation => ({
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
