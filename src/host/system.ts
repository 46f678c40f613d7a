import { readFileSync } from 'node:fs';
import { unlessThrown } from '../base/errors.ts';

/** Reads a file of /sys or /proc, trimmed; undefined where this host has none. */
export type System = (path: string) => string | undefined;

export const CPU_DIR = '/sys/devices/system/cpu';

/** The real host, or a copy of its /sys and /proc under `root`. */
export function systemAt(root = ''): System {
  return (path) => unlessThrown(() => readFileSync(root + path, 'utf8').trim());
}

/** The kernel's list form: "0-2,5" is 0, 1, 2 and 5. */
export function parseList(text: string | undefined): number[] {
  return [...(text ?? '').matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(([, first, last]) =>
    Array.from({ length: Number(last ?? first) - Number(first) + 1 }, (_, offset) => Number(first) + offset),
  );
}

/** The first value of "name : value" in a file such as /proc/cpuinfo. */
export function fieldOf(text: string | undefined, name: string): string | undefined {
  return new RegExp(`^${name}[ \\t]*:[ \\t]*(.*)$`, 'm').exec(text ?? '')?.[1];
}
