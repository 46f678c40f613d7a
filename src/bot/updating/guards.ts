import { isDeepStrictEqual } from 'node:util';
import { type Document, isMap, isSeq, type YAMLMap } from 'yaml';
import { unique } from '../../base/collections.ts';
import { IDLE_EDIT_SUFFIX } from '../workflows.ts';
import { guarded, overridesSuccess } from './conditions.ts';
import { entriesOf, put, wordsOf } from './nodes.ts';

// What decides when a workflow and its jobs run.

/** Adds the user's `needs` and `if` to today's job of that name. */
export function carryGuards(earlier: YAMLMap, job: YAMLMap, name: string, fresh: Document): void {
  const ours = wordsOf(job.get('needs'));
  const added = wordsOf(earlier.get('needs')).filter((need) => !ours.includes(need));
  const needs = [...ours, ...added];
  if (added.length > 0)
    put(job, 'needs', fresh.createNode(needs.length > 1 ? needs : needs[0], { flow: true }));
  const [today, theirs] = [String(job.get('if') ?? ''), String(earlier.get('if') ?? '')];
  const implied = overridesSuccess(today) && !overridesSuccess(theirs) ? added : [];
  const condition = guarded(name, today, [
    theirs,
    ...implied.map((need) => `needs.${need}.result == 'success'`),
  ]);
  if (condition) put(job, 'if', condition);
}

/** Keeps the user's events and their filters. Among a pull request's types, `edited` is how a change of base arrives. */
export function carryEvents(old: Document, fresh: Document): void {
  const path = ['on', 'pull_request', 'types'];
  const ours = fresh.getIn(path);
  for (const [event, filters] of entriesOf(old.get('on')))
    if (event !== 'workflow_dispatch' && (isMap(filters) || !fresh.hasIn(['on', event])))
      fresh.setIn(['on', event], filters);
  const theirs = wordsOf(fresh.getIn(path));
  if (!isSeq(ours) || theirs.includes('edited')) return;
  const types = unique([...theirs, 'edited']);
  const isOurs = theirs.length === 0 || isDeepStrictEqual(types.toSorted(), wordsOf(ours).sort());
  fresh.setIn(path, isOurs ? ours : fresh.createNode(types, { flow: true }));
}

/** Keeps the user's concurrency, but for the runs that do nothing, which must not cancel a scan. */
export function carryConcurrency(old: Document, fresh: Document): void {
  const [given, ours] = [old.get('concurrency'), fresh.get('concurrency')];
  if (!given || !isMap(fresh.contents)) return;
  const theirs = isMap(given) ? given : fresh.createNode({ group: given });
  const group = String(theirs.get('group'));
  if (ours && !group.includes(IDLE_EDIT_SUFFIX)) theirs.set('group', group + IDLE_EDIT_SUFFIX);
  if (!isMap(ours) || !isDeepStrictEqual(theirs.toJSON(), ours.toJSON()))
    put(fresh.contents, 'concurrency', theirs);
}
