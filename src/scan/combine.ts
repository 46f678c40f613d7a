import type { Scan } from './finding.ts';
import { assignIds, signatureOf } from './identity.ts';

/** Several scans as one. A finding in a header that two of them report is kept once. */
export function combine([first, ...rest]: readonly [Scan, ...Scan[]]): Scan {
  if (rest.length === 0) return first;
  const scans = [first, ...rest];
  const seenIn = new Map<string, Scan>();
  const findings = scans.flatMap((scan) =>
    scan.findings.filter((finding) => {
      const key = `${finding.file}:${finding.line}:${signatureOf(finding)}`;
      if (!seenIn.has(key)) seenIn.set(key, scan);
      return seenIn.get(key) === scan;
    }),
  );
  assignIds(findings);
  return {
    ...first,
    findings,
    unsound: scans.flatMap(({ unsound }) => unsound),
    sourceFiles: scans.flatMap(({ sourceFiles }) => sourceFiles),
  };
}
