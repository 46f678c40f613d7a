import { posix } from 'node:path';
import { unique } from '../base/collections.ts';
import type { Finding } from '../finding/finding.ts';
import type { Scan } from './scan.ts';

function normalise(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/'));
}

/**
 * Maps a scan's paths onto a repository's. The scan may have run anywhere, so its root is taken to be the
 * prefix that explains the most of its files. Matching each file by its tail alone would take
 * third_party/x/src/a.h for src/a.h.
 */
export function pathMapper(
  scan: Scan,
  repository: Pick<ReadonlySet<string>, 'has'>,
): (path: string) => string | undefined {
  const paths = unique([...scan.findings.map(({ file }) => file), ...scan.sourceFiles].map(normalise));
  const votes = new Map<string, number>();
  for (const path of paths) {
    for (let start = 0; start >= 0; start = path.indexOf('/', start) + 1 || -1) {
      if (repository.has(path.slice(start)))
        votes.set(path.slice(0, start), (votes.get(path.slice(0, start)) ?? 0) + 1);
    }
  }
  const [root] = [...votes].sort(([a, forA], [b, forB]) => forB - forA || a.length - b.length)[0] ?? [];
  return (path) => {
    const whole = normalise(path);
    const relative = root !== undefined && whole.startsWith(root) ? whole.slice(root.length) : whole;
    return repository.has(relative) ? relative : undefined;
  };
}

/** Some of a scan's findings, each with its path from the root. */
export function rooted(
  findings: readonly Finding[],
  scan: Scan,
  repository: Pick<ReadonlySet<string>, 'has'>,
): Finding[] {
  const pathOf = pathMapper(scan, repository);
  return findings.map((finding) => ({ ...finding, path: pathOf(finding.file) ?? '' }));
}
