import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../base/errors.ts';
import { calibratedScan } from '../calibration/calibrated-scan.ts';
import { NO_PRIORS, type Priors, updatePriors } from '../calibration/priors.ts';
import { formatPriors, type PriorsFile, parsePriors } from '../calibration/priors-file.ts';
import { oldestCounted, Registry } from '../calibration/registry.ts';
import { readText } from '../input/read.ts';
import { followLinks, writeAtomically } from '../os/files.ts';
import { withLock } from '../os/lock.ts';
import { readProductionData } from '../production/read.ts';
import { jsonPieces } from '../report/json-pieces.ts';
import { readScan } from '../scan/read.ts';
import type { Store } from '../store/store.ts';
import { addToStore, readStoreIfAny } from '../store/store-file.ts';
import { count } from '../text/words.ts';
import { type ExitStatus, emitPieces, note, warn } from './io.ts';
import { refuseToOverwrite } from './outputs.ts';
import { readSettings } from './settings.ts';
import { skuOption } from './values.ts';

interface CalibrateOptions {
  calibrationStore: string;
  pmuTrace?: string[];
  pmuPriors?: string;
  profile?: string[];
  sku: string;
  config?: string;
  output?: string;
}

export async function calibrate(path: string, options: CalibrateOptions): Promise<ExitStatus> {
  const { calibrationStore, pmuPriors } = options;
  // A scan may be calibrated in place, since nothing of it is lost.
  refuseToOverwrite(options.output, [
    calibrationStore,
    pmuPriors,
    options.config,
    ...(options.pmuTrace ?? []),
    ...(options.profile ?? []),
  ]);
  if (/\.sarif$/i.test(options.output ?? ''))
    throw new UserError(
      `-o is ${options.output}, but calibrate writes lshaz's JSON. Name a .json file; \`verify --report\` writes SARIF.`,
    );
  const sku = skuOption(options.sku);
  const settings = await readSettings(options.config);
  const scan = await readScan(path, warn, { withSuppressed: true });
  // Every input is read before anything is written.
  if (pmuPriors) await readPriors(pmuPriors);
  if (pmuPriors && statSync(pmuPriors, { throwIfNoEntry: false })?.size === 0)
    warn(`${pmuPriors} is empty, so its priors start anew.`);
  const field = await readProductionData(
    scan.findings,
    { profiles: options.profile ?? [], traces: options.pmuTrace ?? [], sku, thresholds: settings.thresholds },
    warn,
  );
  if (field.entries.length === 0 && !existsSync(calibrationStore))
    warn(`${calibrationStore} does not exist yet, so no earlier verdict applies.`);
  const { store, added } =
    field.entries.length > 0
      ? await addToStore(calibrationStore, field.entries, warn)
      : { store: await readStoreIfAny(calibrationStore), added: 0 };
  const priors = pmuPriors ? await persistPriors(pmuPriors, store) : updatePriors(NO_PRIORS, store);
  const registry = new Registry(
    store,
    sku === 'generic' ? undefined : [sku],
    oldestCounted(settings['max-age-days']),
  );
  const calibrated = calibratedScan(scan, { registry, priors, heat: field.heat });
  await emitPieces(
    jsonPieces({ ...calibrated, ...(options.pmuTrace && { traceRows: field.rows }) }),
    options.output,
  );
  note(
    `${count(calibrated.diagnostics.length, 'finding')} kept, ${calibrated.suppressed.length} suppressed; ${count(added, 'new label')}.`,
  );
  return 0;
}

async function readPriors(path: string): Promise<PriorsFile> {
  return parsePriors(existsSync(path) ? await readText(path, warn) : '', path);
}

function persistPriors(path: string, store: Store): Promise<Priors> {
  return withLock(dirname(followLinks(path)), async () => {
    const file = await readPriors(path);
    const priors = updatePriors(file, store);
    if (priors.seen.size > file.seen.size || !existsSync(path))
      writeAtomically(path, formatPriors(priors, file));
    return priors;
  });
}
