import { isSameName, partsOfName } from '../source/names.ts';
import type { Finding } from './finding.ts';

/** The rules under which a scanner may report what a trace reports under the first. */
const KINDRED: Partial<Record<string, string[]>> = { FL002: ['FL041', 'FL040'], FL011: ['FL040'] };

export function isSighting(traced: Finding, scanned: Finding): boolean {
  const { path = scanned.file } = scanned;
  if (traced.hypothesisId === scanned.hypothesisId) return true;
  if (![traced.ruleId, ...(KINDRED[traced.ruleId] ?? [])].includes(scanned.ruleId)) return false;
  const isNamed = traced.subject
    .split(', ')
    .some((name) => isSameName(partsOfName(name), partsOfName(scanned.subject)));
  return (
    (isNamed && path === traced.file) ||
    (traced.trace?.sites ?? []).some(({ file, line }) => file === path && line === scanned.line)
  );
}

/** A scan's findings and a trace's as one list. What both report keeps the scan's id, and gains what the trace saw. */
export function joinFindings(scanned: readonly Finding[], traced: readonly Finding[]): Finding[] {
  const seen = new Set<Finding>();
  const joined = scanned.map((finding): Finding => {
    const sighting = traced.find((each) => isSighting(each, finding));
    if (!sighting) return finding;
    seen.add(sighting);
    const { title, mitigation, trace } = sighting;
    return { ...finding, title, mitigation, trace, origin: 'both' };
  });
  return [...traced.filter((each) => !seen.has(each)), ...joined];
}
