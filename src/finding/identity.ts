import { compareText, groupBy } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import { Evidence } from './evidence.ts';
import { baseName, type Finding } from './finding.ts';

/** What the finding is about, as a reader would name it. lshaz 0.2 names a record only in its `reasoning`. */
export function subjectOf(
  values: Finding['evidence'],
  functionName: string,
  file: string,
  reasoning: string,
): string {
  const evidence = new Evidence(values);
  const site = evidence.text('site')?.replace(/^(fn|type|var):/, '');
  return (
    site ??
    evidence.text('var', 'symbol') ??
    (functionName ||
      evidence.text('type_name', 'struct', 'function', 'caller') ||
      /^Struct '([^']{1,1000})'/.exec(reasoning)?.[1] ||
      baseName(file))
  );
}

/** Everything that tells findings apart, except where they are. */
export function signatureOf(finding: Finding): string {
  const detail = new Evidence(finding.evidence).text(
    'components',
    'component',
    'virtual_call',
    'alloc_type',
    'op',
  );
  return [finding.ruleId, finding.functionName, finding.subject, detail ?? ''].join('\0');
}

/**
 * Gives each finding its hypothesis id. Only the file's base name goes in, since nothing in a scan
 * says where its checkout starts. Findings that are still alike are numbered in source order.
 */
export function assignIds(findings: readonly Finding[]): void {
  const groups = groupBy(findings, (finding) => `${baseName(finding.file)}\0${signatureOf(finding)}`);
  for (const [key, alike] of groups) {
    alike.sort((a, b) => compareText(a.file, b.file) || a.line - b.line || compareEvidence(a, b));
    const id = `H-${alike[0].ruleId}-${digest(key, 12)}`;
    for (const [index, finding] of alike.entries()) finding.hypothesisId = index ? `${id}-${index + 1}` : id;
  }
}

function compareEvidence(a: Finding, b: Finding): number {
  const keys = Object.keys(a.evidence).filter((key) => a.evidence[key] !== b.evidence[key]);
  const first = keys.sort()[0];
  return first
    ? compareText(String(JSON.stringify(a.evidence[first])), String(JSON.stringify(b.evidence[first])))
    : 0;
}
