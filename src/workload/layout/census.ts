import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { unique } from '../../base/collections.ts';
import type { ShellExit } from '../shell.ts';

/** What one run of a workload consisted of, as templates/program/layout.c listed it. */
export interface Census {
  /** Programs and shared libraries, by absolute path. */
  loaded: string[];
  threaded: boolean;
  /** What kept heap layout from being varied. */
  caveats: string[];
}

export function readCensus(path: string): Census {
  const lines = unique(readFileSync(path, 'utf8').split('\n'));
  const details = (fact: string): string[] =>
    lines.filter((line) => line.startsWith(`${fact} `)).map((line) => line.slice(fact.length + 1));
  const obstacles = [
    ...details('sanitiser').map(() => 'the program is built with a sanitiser'),
    ...details('allocator').map((file) => `malloc comes from ${basename(file)}, not from the C library`),
  ];
  return {
    loaded: details('loaded'),
    threaded: details('thread').length > 0,
    caveats: obstacles.map(heapCaveat),
  };
}

/** The stages of a shell pipeline start side by side, which is most of a short run, and no sign of shared memory. */
const START_UP_SECONDS = 0.02;

/** Tells what a census cannot: that several processes worked at once, or a static program's threads. */
export function ranSideBySide(
  { seconds, cpuSeconds }: Pick<ShellExit, 'seconds' | 'cpuSeconds'>,
  isStatic: boolean,
): boolean {
  return cpuSeconds > 1.2 * seconds + (isStatic ? 0 : START_UP_SECONDS);
}

export function heapCaveat(cause: string): string {
  return `Heap layout was not varied, because ${cause}. A few percent may be luck.`;
}

export function codeCaveat(cause: string): string {
  return `Code layout was not varied, because ${cause}. A few percent may be luck.`;
}
