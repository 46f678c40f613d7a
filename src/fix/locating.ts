import type { Node } from 'web-tree-sitter';
import type { Located } from '../finding/located.ts';
import { functionOf } from '../finding/located.ts';
import type { RecordType } from '../source/records.ts';
import { recordNamed } from '../source/records.ts';
import { siteAt } from '../source/syntax.ts';
import type { Outcome, Rewrite } from './rewrite.ts';

/** Finds the type that a finding names, and rewrites it. */
export function inRecord(finding: Located, rewrite: (record: RecordType) => Outcome): Outcome {
  const record = recordNamed(
    finding.file,
    finding.evidence.text('type_name', 'struct') ?? finding.subject,
    finding.line,
  );
  return typeof record === 'string' ? record : rewrite(record);
}

/** Finds the site in a function that a finding names, among those that `find` gives, and rewrites it. */
export function atSite(
  finding: Located,
  noun: string,
  find: (body: Node) => Node[],
  rewrite: (site: Node, body: Node) => Omit<Rewrite, 'target'> | string,
): Outcome {
  const { file, line, column } = finding;
  const around = functionOf(finding);
  const site = typeof around === 'string' ? around : siteAt(find(around.body), line, column, noun);
  if (typeof site === 'string' || typeof around === 'string') return String(site);
  const rewritten = site.hasError ? `hazlab cannot parse that ${noun}` : rewrite(site, around.body);
  return typeof rewritten === 'string' ? rewritten : { ...rewritten, target: { file, node: site } };
}
