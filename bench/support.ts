import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { choose } from '../src/input/suggest.ts';

export const ROOT = resolve(import.meta.dirname, '..');
export const CLI = join(ROOT, 'dist/cli.js');
export const EXAMPLE = join(ROOT, 'examples/gateway/scan.json');

// Node reads these certificates as it starts, which would slow the yardstick and flatter every ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

export const SCRATCH = mkdtempSync(join(tmpdir(), 'hazlab-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

/** One of the scans of other projects, which lie beside the checkout and not in it. */
export function sharedScan(name: string): string | undefined {
  const path = resolve(ROOT, '../shared/data/scans', name);
  if (existsSync(path)) return path;
  console.log(`skipped: ${path} is absent`);
  return undefined;
}

export interface Timed {
  seconds: number;
  stdout: string;
  stderr: string;
}

/** Runs a program to its end, which must be a good one. */
export function timed(program: string, args: readonly string[], cwd = SCRATCH): Timed {
  const started = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - started) / 1000, stdout, stderr };
}

export function hazlab(...args: string[]): Timed {
  return timed(process.execPath, [CLI, ...args]);
}

/** Prints a figure. One that misses its target fails the run. */
export function report(text: string, target?: { met: boolean; wanted: string }): void {
  console.log(
    target ? `${target.met ? 'ok    ' : 'MISSED'} ${text} (target: ${target.wanted})` : `       ${text}`,
  );
  if (target && !target.met) process.exitCode = 1;
}

/** Runs the sections named on the command line, or all. */
export async function runSections(sections: Record<string, () => Promise<void> | void>): Promise<void> {
  const asked = process.argv.slice(2).map((name) => choose('section', name, Object.keys(sections)));
  for (const name of asked.length > 0 ? asked : Object.keys(sections)) {
    console.log(`\n== ${name}`);
    await sections[name]?.();
  }
}

/** Abseil's findings again and again, under other file and type names, laid out as the scanner prints them. */
export function largeScan(findings: number): string | undefined {
  const source = sharedScan('abseil.json');
  if (!source) return undefined;
  const scan = JSON.parse(readFileSync(source, 'utf8'));
  const diagnostics = Array.from({ length: findings }, (_, index) => {
    const copy = Math.floor(index / scan.diagnostics.length);
    return JSON.parse(
      JSON.stringify(scan.diagnostics[index % scan.diagnostics.length]).replace(
        /absl(?=\/|::)/g,
        `absl${copy}`,
      ),
    );
  });
  const path = join(SCRATCH, `scan-${findings}.json`);
  writeFileSync(path, JSON.stringify({ ...scan, diagnostics }, null, 1));
  return path;
}
