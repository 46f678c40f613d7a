import './wasm-flags.ts';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sqlite, { type Database } from 'node-sqlite3-wasm';
import * as z from 'zod';
import { getOrCreate } from '../base/collections.ts';
import { messageOf, UserError, type Warn } from '../base/errors.ts';
import { StoredFinding } from '../models/stored-finding.ts';
import { templateText } from '../text/template-files.ts';
import { bytes, clip, count } from '../text/words.ts';
import { type Observation, ObservationRow } from './observation.ts';
import { forgetOldest, type Store } from './store.ts';

// node-sqlite3-wasm does not roll back after a crash, and leaves its lock behind. So it only ever
// opens a private copy: a store goes in and comes out as bytes.

export const STORE_FORMAT = 3;
/** GitHub refuses a blob of about 40 MiB. */
export const STORE_BYTES = 36 * 2 ** 20;
const APPLICATION_ID = 0x687a6c62;

export function isSqlite(data: Buffer): boolean {
  return data.subarray(0, 16).toString('latin1') === 'SQLite format 3\0';
}

function withDatabase<T>(content: Buffer, work: (database: Database, path: string) => T): T {
  const directory = mkdtempSync(join(tmpdir(), 'hazlab-store-'));
  try {
    const path = join(directory, 'calibration.db');
    writeFileSync(path, content);
    const database = new sqlite.Database(path);
    try {
      return work(database, path);
    } finally {
      database.close();
    }
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

export function decodeStore(data: Buffer, name: string): Store {
  const refuse = (
    cause: string,
    remedy = 'Restore it from a backup or from git, or move it aside to start anew.',
  ): UserError => new UserError(`${name} ${cause}, and is left as it is. ${remedy}`);
  if (data.length === 0) throw refuse('exists but is empty, as after an interrupted copy');
  if (
    !isSqlite(data) &&
    /"(false_positives|records)"/.test(data.subarray(0, 4096).toString('latin1').replaceAll('\0', ''))
  ) {
    throw refuse(
      "is the scanner's JSON store, not hazlab's",
      `Import it with: hazlab store import ${name} --calibration-store hazlab.db`,
    );
  }
  if (!isSqlite(data) || data.length < 100) throw refuse('is not a SQLite database');
  if (data.readUInt32BE(68) !== APPLICATION_ID)
    throw refuse("is another program's database", 'Name another file.');
  const format = data.readUInt32BE(60);
  if (format > STORE_FORMAT)
    throw refuse(`has format ${format}, newer than this hazlab's ${STORE_FORMAT}`, 'Upgrade hazlab.');
  try {
    return withDatabase(data, readEntries);
  } catch (error) {
    throw refuse(
      `is corrupt (${clip(error instanceof z.ZodError ? 'a row is invalid' : messageOf(error), 200)})`,
    );
  }
}

// Rows cross into and out of WebAssembly as JSON text, several times faster than one by one.
const ROW_AS_JSON = {
  observations: `'[' || json_object('id', id, 'origin', origin, 'label', label, 'quality', quality, 'at', at,
    'cpuFamily', cpu_family, 'note', note) || ',' || ifnull(run, 'null') || ',' || ifnull(program, 'null') || ']'`,
  findings: `json_object('hypothesisId', hypothesis_id, 'findingId', finding_id, 'ruleId', rule_id,
    'hazardClass', hazard_class, 'features', json(features), 'scannerFeatures', json(scanner_features))`,
  observed: 'json_array(observation, finding)',
};
/** Few enough that the unvalidated copies die young, where collecting them costs nothing. */
const ROWS_AT_ONCE = 1000;
const Page = z.object({ numbers: z.string(), rows: z.instanceof(Uint8Array) });
const decoder = new TextDecoder();

function eachRow(
  database: Database,
  table: keyof typeof ROW_AS_JSON,
  take: (row: unknown[], number: number) => void,
): void {
  const query = `SELECT json_group_array(rowid) AS numbers, CAST('[' || ifnull(group_concat(json), '') || ']' AS BLOB) AS rows
    FROM (SELECT rowid, ${ROW_AS_JSON[table]} AS json FROM ${table} WHERE rowid > ? ORDER BY rowid LIMIT ${ROWS_AT_ONCE})`;
  for (let last: number | undefined = Number.MIN_SAFE_INTEGER; last !== undefined; ) {
    const page = Page.parse(database.get(query, last));
    const numbers: number[] = JSON.parse(page.numbers);
    const rows: unknown[][] = JSON.parse(decoder.decode(page.rows));
    if (rows.length !== numbers.length) throw new Error('a run is not one JSON value');
    for (const [index, number] of numbers.entries()) take(rows[index] ?? [], number);
    last = numbers.at(-1);
  }
}

function readEntries(database: Database): Store {
  const check = database.get('PRAGMA quick_check(1)')?.quick_check;
  if (check !== 'ok') throw new Error(String(check));
  // Format 1 lacks only this column. The database is a private copy, so the user's file changes when it is next written.
  if (database.get('PRAGMA user_version')?.user_version === 1)
    database.exec('ALTER TABLE observations ADD COLUMN program TEXT');
  const sites = new Map<unknown, StoredFinding>();
  const entries = new Map<unknown, Observation>();
  eachRow(database, 'findings', (row, number) => sites.set(number, StoredFinding.parse(row)));
  eachRow(database, 'observations', ([fields, run, program, ...more], number) => {
    if (more.length > 0) throw new Error('a run is not one JSON value');
    const observation = ObservationRow.parse(
      Object.assign(Object(fields), { run }, program ? { program } : {}),
    );
    entries.set(number, Object.assign(observation, { sites: [] }));
  });
  eachRow(database, 'observed', ([observation, finding]) => {
    const entry = entries.get(observation);
    const site = sites.get(finding);
    if (!entry || !site) throw new Error('a label points at a row that is not there');
    entry.sites.push(site);
  });
  return [...entries.values()];
}

/** Equal stores give equal bytes. Past the size limit, the oldest measurements are left out. */
export function encodeStore(store: Store, warn: Warn, limit = STORE_BYTES): Buffer {
  for (let kept = store; ; ) {
    const data = writeEntries(kept);
    const fewer = data.length > limit ? forgetOldest(kept, 1 - (0.9 * limit) / data.length) : kept;
    if (fewer.length === kept.length) {
      const forgotten = store.length - kept.length;
      if (forgotten > 0)
        warn(
          `The store reached ${bytes(limit)}, so its oldest ${count(forgotten, 'measurement')} were dropped.`,
        );
      return data;
    }
    kept = fewer;
  }
}

function writeEntries(store: Store): Buffer {
  const numbers = new Map<string, number>();
  const findings: unknown[][] = [];
  const numberOf = (site: StoredFinding): number => {
    const row = [
      site.hypothesisId,
      site.findingId,
      site.ruleId,
      site.hazardClass,
      site.features,
      site.scannerFeatures,
    ];
    return getOrCreate(numbers, JSON.stringify(row), () => findings.push([findings.length + 1, ...row]));
  };
  const observed = store.flatMap(({ sites }, index) => sites.map((site) => [index + 1, numberOf(site)]));
  const tables = {
    observations: store.map(({ id, origin, label, quality, at, cpuFamily, note, run, program }, index) => [
      ...[index + 1, id, origin, label, quality, at, cpuFamily, note],
      // Parsing puts the keys in the schema's order.
      ObservationRow.shape.run.parse(run),
      ObservationRow.shape.program.parse(program) ?? null,
    ]),
    findings,
    observed,
  };
  return withDatabase(Buffer.alloc(0), (database, path) => {
    database.exec(`PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; ${templateText('store.sql')}`);
    for (const [table, rows] of Object.entries(tables)) {
      const columns = rows[0]?.map((_, column) => `value ->> ${column}`);
      if (columns)
        database.run(`INSERT INTO ${table} SELECT ${columns} FROM json_each(?)`, JSON.stringify(rows));
    }
    return readFileSync(path);
  });
}
