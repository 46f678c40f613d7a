import type { Finding } from '../finding/finding.ts';
import { assignIds, signatureOf } from '../finding/identity.ts';
import type { Scan } from './scan.ts';

/** A finding in a header that two scans report is kept in the first alone. */
export function withoutRepeats(scans: readonly (readonly Finding[])[]): Finding[][] {
  const firstIn = new Map<string, number>();
  return scans.map((findings, index) =>
    findings.filter((finding) => {
      const key = `${finding.file}:${finding.line}:${signatureOf(finding)}`;
      if (!firstIn.has(key)) firstIn.set(key, index);
      return firstIn.get(key) === index;
    }),
  );
}

/** Several scans as one. */
export function combine([first, ...rest]: readonly [Scan, ...Scan[]]): Scan {
  if (rest.length === 0) return first;
  const scans = [first, ...rest];
  const kept = withoutRepeats(scans.map(({ findings }) => findings));
  assignIds(kept.flat());
  const parts = scans.map((scan, index) => ({ ...scan, findings: kept[index] ?? [] }));
  return { ...first, findings: kept.flat(), unsound: scans.flatMap(({ unsound }) => unsound), parts };
}
