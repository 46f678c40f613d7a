import { statSync } from 'node:fs';
import { UserError } from '../base/errors.ts';
import { programStatsByRule } from '../calibration/program-verdicts.ts';
import { statsByRule } from '../calibration/rates.ts';
import { oldestCounted } from '../calibration/registry.ts';
import { exportStore } from '../calibration/scanner-export.ts';
import { nameOf, readBytes, textOf } from '../input/read.ts';
import { wrap } from '../report/layout.ts';
import { agreementText, rulesText } from '../report/rules.ts';
import { isSqlite } from '../store/database.ts';
import { importStore } from '../store/exchange.ts';
import { restoration } from '../store/observation.ts';
import { labelCount, merge, type Store } from '../store/store.ts';
import { addToStore, readStore, readStoreIfAny } from '../store/store-file.ts';
import { count } from '../text/words.ts';
import { type ExitStatus, emit, emitJson, print, warn } from './io.ts';

export interface StoreOptions {
  calibrationStore: string;
  json?: boolean;
}

export async function stats({ calibrationStore, json }: StoreOptions): Promise<ExitStatus> {
  const store = await readStore(calibrationStore);
  const summary = {
    records: labelCount(store),
    observations: store.length,
    rules: statsByRule(store),
    program: programStatsByRule(store),
  };
  if (json) emitJson(summary);
  else
    print(
      `${rulesText(summary.rules)}\n\n${agreementText(summary.program)}${wrap(`${count(summary.records, 'label')} from ${count(store.length, 'observation')}.`)}`,
    );
  return 0;
}

async function add(entries: Store, { calibrationStore, json }: StoreOptions): Promise<ExitStatus> {
  const { store, added } = await addToStore(calibrationStore, entries, warn);
  const suppressions = entries.filter(({ origin }) => origin === 'scanner-suppression').length;
  const also =
    suppressions > 0 ? ` It now suppresses the scanner's ${count(suppressions, 'false positive')}.` : '';
  if (json) emitJson({ added, records: labelCount(store), suppressions });
  else
    print(
      wrap(`Added ${count(added, 'label')} to ${calibrationStore}, which has ${labelCount(store)}.${also}`),
    );
  return 0;
}

export async function importFrom(path: string, options: StoreOptions): Promise<ExitStatus> {
  const data = await readBytes(path);
  if (isSqlite(data))
    throw new UserError(`${path} is a SQLite store, not the scanner's JSON. Use: hazlab store merge ${path}`);
  const known = await readStoreIfAny(options.calibrationStore);
  return add(importStore(textOf(data, nameOf(path), warn), nameOf(path), known, warn), options);
}

export async function mergeFrom(path: string, options: StoreOptions): Promise<ExitStatus> {
  return add(await readStore(path), options);
}

export async function exportTo(
  path: string | undefined,
  options: StoreOptions & { config?: string },
): Promise<ExitStatus> {
  const store = await readStore(options.calibrationStore);
  if (path && statSync(path, { throwIfNoEntry: false })?.isFile())
    refuseToDestroy(await readBytes(path), path, store);
  const { readSettings } = await import('./settings.ts');
  const oldest = oldestCounted((await readSettings(options.config))['max-age-days']);
  emit(exportStore(store, oldest).trimEnd(), path);
  return 0;
}

function refuseToDestroy(data: Buffer, path: string, store: Store): void {
  const text = isSqlite(data) ? undefined : textOf(data, path, () => {});
  if (text?.trim() === '') return;
  if (!text || !/"records"/i.test(text))
    throw new UserError(
      `${path} is not the scanner's store, and the export would destroy it. Name another file.`,
    );
  const rows = importStore(text, path, store, () => {});
  if (merge(store, rows).length > store.length) {
    throw new UserError(
      `${path} has rows that this store lacks. Keep them with \`hazlab store import\` first, or name another file.`,
    );
  }
}

export async function restore(id: string, { calibrationStore, json }: StoreOptions): Promise<ExitStatus> {
  if (!/^H-[\w.-]+-[0-9a-f]{12}(-\d+)?$/.test(id)) {
    throw new UserError(
      `"${id}" is not a hypothesis id. \`hazlab calibrate\` gives each suppressed finding's, as suppression.hypothesisId.`,
    );
  }
  const known = await readStore(calibrationStore);
  if (!known.some(({ sites }) => sites.some((site) => site.hypothesisId === id)))
    warn(
      `The store has no label for ${id}. That is expected if measurements of similar findings suppressed it. Otherwise, check the id.`,
    );
  await addToStore(calibrationStore, [restoration(id, Date.now())], warn);
  if (json) emitJson({ restored: id });
  else print(wrap(`${id} is back in view. No Negative recorded so far counts against it.`));
  return 0;
}
