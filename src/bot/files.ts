import { isUtf8 } from 'node:buffer';
import { isDeepStrictEqual } from 'node:util';
import type * as z from 'zod';
import { unique } from '../base/collections.ts';
import { attempt } from '../base/errors.ts';
import { statsByRule } from '../calibration/rates.ts';
import { oldestCounted } from '../calibration/registry.ts';
import { exportStore } from '../calibration/scanner-export.ts';
import type { Draft } from '../github/branch.ts';
import { readFileAt } from '../github/objects.ts';
import { parseJson } from '../input/json.ts';
import { validate } from '../input/validate.ts';
import type { Files } from '../os/files.ts';
import { ruleRows } from '../report/phrases.ts';
import { decodeStore, encodeStore } from '../store/database.ts';
import { merge, type Store } from '../store/store.ts';
import { render } from '../text/templates.ts';
import type { Bot, Links } from './bot.ts';
import { bundlesPath, fullReport, reportPath } from './comment.ts';
import { PullState, Request } from './state.ts';

// The layout of the artifact branch. docs/formats.md describes it.

const STORE = 'calibration.db';
const EXPORT = 'lshaz-calibration.json';
/** A queued job waits a day at most, and may run for five. */
const REQUEST_DAYS = 14;

async function readJson<T>(
  draft: Draft,
  path: string | undefined,
  schema: z.ZodType<T>,
): Promise<T | undefined> {
  const data = path === undefined ? undefined : await draft.read(path);
  const name = `${path} on the artifact branch`;
  return (
    data &&
    validate(
      schema,
      parseJson(String(data), name),
      name,
      'Delete that file, then push to the pull request again.',
    )
  );
}

function writeJson<T>(draft: Draft, path: string, schema: z.ZodType<T>, value: T): void {
  // Parsing puts the keys in the schema's order, so that equal values give equal files.
  draft.write(path, `${JSON.stringify(schema.parse(value))}\n`);
}

/** Empty if the branch has none. One that cannot be read is an error, never an empty store. */
export async function readStore(draft: Draft): Promise<Store> {
  const data = await draft.read(STORE);
  return data ? decodeStore(data, `${STORE} on the artifact branch`) : [];
}

/** For a job that only consults the store. One that cannot be read has settled nothing. */
export async function peekStore({ branch, warn }: Bot): Promise<Store> {
  return (await attempt(async () => readStore(await branch.open()), warn)) ?? [];
}

/** Adds entries to the store, and rewrites what is derived from it. */
export function extendStore({ config, warn }: Bot, draft: Draft, before: Store, entries: Store): Store {
  const store = merge(before, entries);
  if (isDeepStrictEqual(store, before)) return before;
  draft.write(STORE, encodeStore(store, warn));
  draft.write(EXPORT, exportStore(store, oldestCounted(config['max-age-days'])));
  writeReadme(draft, store);
  return store;
}

export function writeReadme(draft: Draft, store: Store): void {
  draft.write('README.md', render('comments/branch-readme.md', { rules: ruleRows(statsByRule(store)) }));
}

export function readPull(draft: Draft, number: number): Promise<PullState | undefined> {
  return readJson(draft, statePath(number), PullState);
}

export function statePath(number: number): string {
  return `pulls/${number}.json`;
}

/** A pull request's state in one request, for a job that will not write. Undefined if it is absent or unreadable. */
export async function peekPull({ client, branch }: Bot, number: number): Promise<PullState | undefined> {
  const data = await readFileAt(client, statePath(number), branch.name);
  return data && attempt(() => PullState.safeParse(parseJson(String(data), statePath(number))).data);
}

export function writePull(draft: Draft, state: PullState, links: Links): void {
  writeJson(draft, statePath(state.number), PullState, state);
  draft.write(reportPath(state.number), fullReport(state, links));
}

export function trackedPulls(draft: Draft): number[] {
  return unique(draft.paths('pulls/').map((path) => Number.parseInt(path.slice('pulls/'.length), 10))).filter(
    Number.isInteger,
  );
}

/** Replaces a pull request's bundles. Those of its workloads are kept for as long as the head is the same. */
export function writeBundles(draft: Draft, number: number, files: Files, isSameHead = false): void {
  const folder = `${bundlesPath(number)}/`;
  for (const path of draft.paths(folder))
    if (!isSameHead || !path.startsWith(`${folder}program-`)) draft.changes.set(path, null);
  addBundles(draft, number, files);
}

export function addBundles(draft: Draft, number: number, files: Record<string, string | Buffer>): void {
  // Text needs no request of its own.
  for (const [path, content] of Object.entries(files))
    draft.write(
      `${bundlesPath(number)}/${path}`,
      typeof content !== 'string' && isUtf8(content) ? String(content) : content,
    );
}

export function writeFlameGraph(draft: Draft, number: number, svg: string | undefined): void {
  if (svg) draft.write(`pulls/${number}.svg`, svg);
  else draft.removeAll(`pulls/${number}.svg`);
}

export async function readFlameGraph(draft: Draft, number: number): Promise<string | undefined> {
  return (await draft.read(`pulls/${number}.svg`))?.toString();
}

export function removePull(draft: Draft, number: number): void {
  draft.removeAll(`pulls/${number}.`);
}

// A request's folder is the day that it was made, so that old ones are pruned without being read.

function dayOf(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

function requestPath(draft: Draft, id: string): string | undefined {
  return draft.paths('requests/').find((path) => path.endsWith(`/${id}.json`));
}

export function readRequest(draft: Draft, id: string): Promise<Request | undefined> {
  return readJson(draft, requestPath(draft, id), Request);
}

export function writeRequest(draft: Draft, request: Request): void {
  const cutoff = `requests/${dayOf(Date.now() - REQUEST_DAYS * 86_400_000)}`;
  for (const path of draft.paths('requests/')) if (path < cutoff) draft.removeAll(path);
  writeJson(
    draft,
    requestPath(draft, request.id) ?? `requests/${dayOf(Date.now())}/${request.id}.json`,
    Request,
    request,
  );
}
