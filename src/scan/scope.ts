import { groupBy } from '../base/collections.ts';
import type { Finding } from '../finding/finding.ts';
import { signatureOf } from '../finding/identity.ts';
import { withoutRepeats } from './combine.ts';
import { pathMapper } from './paths.ts';
import type { Scan } from './scan.ts';

export interface ChangedFile {
  path: string;
  previousPath?: string;
  /** Absent for binary files, pure renames and very large diffs. */
  patch?: string;
}

export interface Change {
  files: readonly ChangedFile[];
  /** Every file at the head. */
  paths: readonly string[];
  /** GitHub lists 3,000 files at most. If it cut the list, any file may have changed. */
  truncated: boolean;
}

export interface Scope {
  /** With paths relative to the repository. */
  findings: Finding[];
  fixed: Finding[];
  /** How many findings in the changed files the baseline has too. */
  preexisting: number;
  unsound: string[];
  /** Why the baseline may lack findings, which would then count as new. */
  baselineUnsound: string[];
}

/** Whether a line of the new file lies in one of the patch's hunks, the only places where a review comment may go. */
export function isInDiff(patch: string | undefined, line: number): boolean {
  const hunks = [...(patch ?? '').matchAll(/^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/gm)];
  return hunks.some(
    ([, start, length = 1]) => line >= Number(start) && line < Number(start) + Number(length),
  );
}

/**
 * The findings that a change answers for. `variantOf` tells apart two findings on the same subject:
 * one whose variant differs from the baseline's has changed, and counts as new.
 */
export function scopeOf(
  scan: Scan,
  baseline: Scan | undefined,
  change: Change,
  variantOf: (finding: Finding) => string,
): Scope {
  const changed = new Set(change.files.map(({ path }) => path));
  const inChange = ({ file }: Finding): boolean => change.truncated || changed.has(file);
  const { mapped, unsound } = relocate(scan, new Set([...change.paths, ...changed]));
  const current = mapped.filter(inChange);
  if (!baseline) return { findings: current, fixed: [], preexisting: 0, unsound, baselineUnsound: [] };

  const renamed = new Map(
    change.files.flatMap(({ path, previousPath }) => (previousPath ? [[previousPath, path] as const] : [])),
  );
  const base = relocate(baseline, new Set([...change.paths, ...changed, ...renamed.keys()]));
  const before = base.mapped
    .map((finding) => ({ ...finding, file: renamed.get(finding.file) ?? finding.file }))
    .filter(inChange);
  const subject = (finding: Finding): string => `${finding.file}\0${signatureOf(finding)}`;
  const variant = (finding: Finding): string => `${subject(finding)}\0${variantOf(finding)}`;
  const findings = without(current, before, variant);
  // A finding that an unsound scan lacks may only have been missed.
  const fixed = unsound.length > 0 ? [] : without(before, current, subject);
  return {
    findings,
    fixed,
    preexisting: current.length - findings.length,
    unsound,
    baselineUnsound: base.unsound,
  };
}

function relocate(scan: Scan, repository: ReadonlySet<string>): { mapped: Finding[]; unsound: string[] } {
  const unsound = [...scan.unsound];
  const parts = (scan.parts ?? [scan]).map((part) => {
    const map = pathMapper(part, repository);
    const mapped = part.findings.flatMap((finding) => {
      const file = map(finding.file);
      return file === undefined ? [] : [{ ...finding, file }];
    });
    const [stray] = part.findings;
    // Findings may all lie in dependencies. A scan of another project has no source file here either.
    if (stray && mapped.length === 0 && !part.sourceFiles.some(map))
      unsound.push(
        `none of its findings is in a file of this repository (the first is in ${stray.file.slice(0, 200)})`,
      );
    return mapped;
  });
  return { mapped: withoutRepeats(parts).flat(), unsound };
}

/** The difference of two multisets: each of `others` cancels one finding with its key. */
function without(
  findings: readonly Finding[],
  others: readonly Finding[],
  keyOf: (finding: Finding) => string,
): Finding[] {
  const left = groupBy(others, keyOf);
  return findings.filter((finding) => left.get(keyOf(finding))?.pop() === undefined);
}
