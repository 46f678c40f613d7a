import type { Located } from '../finding/located.ts';
import type { RecordType } from '../source/records.ts';
import { recordsOfType, titleOfDeclared } from '../source/records.ts';
import type { Variable } from '../source/variables.ts';
import { isAtomic } from '../source/variables.ts';
import type { Pair } from './layout.ts';
import { alignRecord, separateFields } from './layout.ts';
import { inRecord } from './locating.ts';
import type { Outcome } from './rewrite.ts';

export function alignType(finding: Located): Outcome {
  return inRecord(finding, (type) =>
    alignRecord(
      finding.project,
      type,
      'The type is only padded, so an object may still start in the middle of a line.',
    ),
  );
}

export function separateSharers(finding: Located): Outcome {
  return inRecord(finding, (type) => {
    const flagged = flaggedPairs(finding, type);
    // A list of pairs that is missing or cut short leaves the atomics. One whose fields are gone is out of date.
    const names = finding.evidence.text('pair_fields')?.split(/[;|]/) ?? [];
    const pairs =
      flagged.length > 0 || names.length === 2 ? flagged : consecutive(type.fields.filter(isAtomic));
    return pairs.length > 0
      ? separateFields(finding.project, type, likeliest(pairs), { flagged: pairs })
      : `the fields that the scan flags are not two fields of ${titleOfDeclared(type)} as it is now`;
  });
}

export function separateQueueEnds(finding: Located): Outcome {
  return inRecord(finding, (type) => {
    const ends = type.fields.filter(({ name }) =>
      /head|tail|front|back$|(read|write|enq|deq|prod|cons)\w*(idx|index|pos)/i.test(name.at(-1) ?? ''),
    );
    const pairs = [
      likeliest(flaggedPairs(finding, type)),
      consecutive(ends),
      consecutive(type.fields.filter(isAtomic)),
    ].find(({ length }) => length > 0);
    return pairs
      ? separateFields(finding.project, type, pairs)
      : `${titleOfDeclared(type)} has no head and tail to part`;
  });
}

/**
 * The pairs of a type's own fields that the scan says share a line. It names the innermost fields, so a name may
 * stand for the member that holds it.
 */
function flaggedPairs({ project, evidence }: Located, { fields }: RecordType): Pair[] {
  const named = [
    ...(evidence
      .text('pair_fields')
      ?.split(';')
      .map((pair) => pair.split('|')) ?? []),
    ...evidence.quoted(/fields '(\w+)' and '(\w+)' share/),
  ];
  const own = (name: string | undefined): Variable[] =>
    fields.filter((field) => field.name.at(-1) === name?.trim());
  const holding = (name: string | undefined): Variable[] =>
    fields.filter(
      (field) =>
        field.isValue &&
        recordsOfType(project, field).some((inner) => inner.fields.some((each) => each.name.at(-1) === name)),
    );
  const pairsBy = (find: (name: string | undefined) => Variable[]): Pair[] =>
    named.flatMap(([a, b]) =>
      find(a).flatMap((first) =>
        find(b).flatMap((second): Pair[] =>
          first.name.at(-1) === second.name.at(-1) ? [] : [[first, second]],
        ),
      ),
    );
  const direct = pairsBy(own);
  return direct.length > 0 ? direct : pairsBy((name) => (own(name).length > 0 ? own(name) : holding(name)));
}

/** Of many pairs, those of atomics are the likeliest to be written by two threads. */
function likeliest(pairs: Pair[]): Pair[] {
  const withAtomics = (least: number): Pair[] =>
    pairs.filter((pair) => pair.filter(isAtomic).length >= least);
  return [withAtomics(2), withAtomics(1)].find(({ length }) => length > 0) ?? pairs;
}

/** Each field with the next of these. */
function consecutive(fields: readonly Variable[]): Pair[] {
  return fields.flatMap((field, index): Pair[] =>
    fields[index + 1] ? [[field, fields[index + 1] as Variable]] : [],
  );
}
