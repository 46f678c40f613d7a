import type { Node } from 'web-tree-sitter';
import type { Rewrite } from '../source/layout.ts';
import type { RecordType } from '../source/records.ts';
import { recordNamed, recordsOfType } from '../source/records.ts';
import type { FunctionDefinition } from '../source/syntax.ts';
import { functionsIn, siteAt, theOne } from '../source/syntax.ts';
import type { Variable } from '../source/variables.ts';
import { isAtomic } from '../source/variables.ts';
import type { Located } from './hazard.ts';

/** Finds the type that a finding names, and rewrites it. */
export function inRecord(
  finding: Located,
  rewrite: (record: RecordType) => Rewrite | string,
): Rewrite | string {
  const record = recordNamed(
    finding.file,
    finding.evidence.text('type_name', 'struct') ?? finding.subject,
    finding.line,
  );
  return typeof record === 'string' ? record : rewrite(record);
}

export function functionOf({ file, line, evidence, functionName }: Located): FunctionDefinition | string {
  const name = (evidence.text('function', 'caller') ?? functionName).replace(
    /::\((lambda|anonymous class).*$/,
    '',
  );
  return theOne(functionsIn(file), name, line, 'function');
}

/** Finds the site in a function that a finding names, among those that `find` gives, and rewrites it. */
export function atSite(
  finding: Located,
  noun: string,
  find: (body: Node) => Node[],
  rewrite: (site: Node, body: Node) => Omit<Rewrite, 'target'> | string,
): Rewrite | string {
  const { file, line, column } = finding;
  const around = functionOf(finding);
  const site = typeof around === 'string' ? around : siteAt(find(around.body), line, column, noun);
  if (typeof site === 'string' || typeof around === 'string') return String(site);
  const rewritten = site.hasError ? `hazlab cannot parse that ${noun}` : rewrite(site, around.body);
  return typeof rewritten === 'string' ? rewritten : { ...rewritten, target: { file, node: site } };
}

/**
 * The pairs of a type's own fields that the scan says share a line. It names the innermost fields, so a name may
 * stand for the member that holds it. Of many pairs, those of atomics are the ones that two threads write.
 */
export function flaggedPairs({ project, evidence }: Located, { fields }: RecordType): [Variable, Variable][] {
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
  const pairsBy = (find: (name: string | undefined) => Variable[]): [Variable, Variable][] =>
    named.flatMap(([a, b]) =>
      find(a).flatMap((first) =>
        find(b).flatMap((second): [Variable, Variable][] =>
          first.name.at(-1) === second.name.at(-1) ? [] : [[first, second]],
        ),
      ),
    );
  const direct = pairsBy(own);
  const withAtomics = (least: number): [Variable, Variable][] =>
    direct.filter((pair) => pair.filter(isAtomic).length >= least);
  return (
    [withAtomics(2), withAtomics(1), direct].find(({ length }) => length > 0) ??
    pairsBy((name) => (own(name).length > 0 ? own(name) : holding(name)))
  );
}

/** Each field with the next of these. */
export function consecutive(fields: readonly Variable[]): [Variable, Variable][] {
  return fields.flatMap((field, index): [Variable, Variable][] =>
    fields[index + 1] ? [[field, fields[index + 1] as Variable]] : [],
  );
}
