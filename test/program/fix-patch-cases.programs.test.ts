import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hazlab } from '../support/cli.ts';
import { hasShared, NEEDS_SHARED, scratch, shared } from '../support/files.ts';

// Patches that once went wrong with no note. Those of synchronisation, and those that need a trace, are tested with `verify`.

const CASES = shared('patch-cases');
const OF_SYNCHRONISATION = ['peterson', 'sleep-wake', 'polled-getter', 'seeded-rand'];
const names = (hasShared ? readdirSync(CASES) : []).filter(
  (name) => existsSync(join(CASES, name, 'scan.json')) && !OF_SYNCHRONISATION.includes(name),
);

function behaviourOf(cwd) {
  execFileSync('make', ['-s'], { cwd, stdio: 'pipe' });
  const { status, signal, stdout } = spawnSync('./p', { cwd, encoding: 'utf8' });
  return { status, signal, stdout };
}

describe.skipIf(!hasShared)(`fix --build${NEEDS_SHARED}`, () => {
  it.each(names)('%s is patched rightly, or noted at a line, or refused', async (name) => {
    const directory = scratch({});
    cpSync(join(CASES, name), directory, { recursive: true });
    const cwd = join(directory, 'src');
    if (existsSync(join(directory, 'common'))) symlinkSync('../common', join(cwd, 'common'));
    const exit = await hazlab(cwd, ['fix', '../scan.json', '--build', 'make', '--json']);
    expect(exit.status, exit.stderr).toBe(0);
    const { fixes, unfixed } = exit.json();
    expect(fixes.length + unfixed.length).toBe(1);
    for (const { patch, review } of fixes) {
      if (review) {
        expect(review).toMatch(/ at [\w./-]+:\d+/);
        continue;
      }
      const before = behaviourOf(cwd);
      execFileSync('patch', ['-s', '-p1'], { cwd, input: patch });
      expect(behaviourOf(cwd)).toEqual(before);
    }
  });
});
