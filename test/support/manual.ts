import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { CLI, start } from './cli.ts';
import { plantedFeed } from './feed.ts';
import { ROOT, readText, scratch, writeTree } from './files.ts';

export const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md'),
);

/**
 * A page's `sh` blocks, each with the `text` block under it, which is what it prints. A block that is fenced as `console`
 * needs root, a server or another machine.
 */
export const examplesOf = (page) =>
  [...readText(ROOT, page).matchAll(/^```sh\n([\s\S]*?)^```\n(?:\n```text\n([\s\S]*?)^```)?/gm)]
    .map(([, script, shown]) => ({ script, shown }))
    .filter(({ script }) => !script.startsWith('npm '));

/** Whether a page builds and times a real program, which is too slow for `npm test`. */
export const timesAProgram = (page) =>
  examplesOf(page).some(({ script }) => /--(workload|run) /.test(script));

/** Runs a page's examples in turn, in one shell, and returns what each printed. */
export async function runExamples(page, env = {}) {
  const [bin, cwd] = [scratch(), join(scratch(), 'hazlab')];
  mkdirSync(cwd);
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  symlinkSync(join(ROOT, 'dist'), join(cwd, 'dist'));
  symlinkSync(CLI, join(bin, 'hazlab'));
  const script = examplesOf(page)
    .map((example) => example.script)
    .join("printf '\\0'\n");
  // That patch is a large effect of its own, and applies only to the real source.
  if (timesAProgram(page) && !script.includes('last-bid.patch'))
    writeTree(join(cwd, 'examples/feed'), plantedFeed());
  const { status, stdout, stderr } = await start('bash', ['-euo', 'pipefail', '-c', script], {
    cwd,
    env: { ...process.env, ...env, PATH: `${bin}:${process.env.PATH}` },
  });
  expect(status, stderr).toBe(0);
  return stdout.split('\0');
}

/** A cache line's 64 bytes, and the rows that say what lies where. */
const PICTURE = /^( *\|[\d.*r]{64}\|\n)((?: +\d+-\d+ .*\n)+)/gm;
/** A finding's lines of source. Two that are as busy come in either order. */
const SITES = /(?:^ +[\w.]+:\d+ +[\d,]+ .*\n)+/gm;

/**
 * Text without what differs between runs and hosts: numbers, ids, the CPU family, the layouts at which a trace saw
 * something, and so where lines wrap.
 */
const formOf = (text) =>
  text
    .replace(SITES, (rows) => `${rows.trim().split(/\n */).sort().join('\n')}\n`)
    .replace(/\|[\d.*r]{64}\|/g, '|LINE|')
    .replace(/\s+/g, ' ')
    .replace(/, at \d of \d layouts/g, '')
    .replace(/( s on )[\w-]+/g, '$1CPU')
    .replace(/\b[0-9a-f]{7,}\b/g, '0')
    .replace(/[+-]?\d([\d,.]*\d)?/g, '0')
    .trim();

/** A line of "…" in the page stands for any text. At another layout, a cache line has other neighbours in it too. */
export async function expectExamplesToHold(page, env = {}) {
  const printed = await runExamples(page, env);
  for (const [index, { script, shown }] of examplesOf(page).entries()) {
    if (shown === undefined) continue;
    const pieces = shown
      .replace(PICTURE, '$1…\n$2…\n')
      .split(/^ *…$/m)
      .map((piece) => formOf(piece).replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
    expect(formOf(printed[index]), `${script}\n${printed[index]}`).toMatch(
      new RegExp(`^${pieces.join('.*')}$`),
    );
  }
}
