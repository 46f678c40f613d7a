import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { ranSideBySide } from '../../src/workload/layout/census.ts';
import { lastWords } from '../../src/workload/shell.ts';
import { Workspace } from '../../src/workload/workspace.ts';
import { scratch } from '../support/files.ts';

it('a command that hangs is ended at its limit, and a long output keeps its end', async () => {
  await Workspace.open({ source: scratch() }, async (workspace) => {
    const tree = { path: workspace.source };
    expect(await workspace.run(tree, 'echo started; sleep 100', { seconds: 0.3 })).toMatchObject({
      ok: false,
      timedOut: true,
      stdout: 'started\n',
    });
    const { ok, stdout } = await workspace.run(tree, 'head -c 40000000 /dev/zero; echo end', { seconds: 60 });
    expect([ok, stdout.slice(-4), stdout.length < 2 ** 25]).toEqual([true, 'end\n', true]);
  });
});

it.each([
  ['the start of a pipeline', { seconds: 0.002, cpuSeconds: 0.003 }, false, false],
  ['one busy process', { seconds: 1, cpuSeconds: 1.01 }, false, false],
  ['two busy processes', { seconds: 0.1, cpuSeconds: 0.19 }, false, true],
  ["a static program's threads, in a short run", { seconds: 0.002, cpuSeconds: 0.003 }, true, true],
])('tells whether %s can contend', (_, exit, isStatic, expected) => {
  expect(ranSideBySide(exit, isStatic)).toBe(expected);
});

it.each([
  ['cc a.c -lnowhere', 'cannot find -lnowhere'],
  ['clang a.c a.c', 'multiple definition'],
  ['cc a.c -Wl,--no-such-flag', 'no-such-flag'],
])('a failed link, as of %s, is shown with its cause', (command, cause) => {
  const cwd = scratch({ 'a.c': 'int main(void) { return 0; }\n' });
  expect(lastWords(spawnSync('sh', ['-c', command], { cwd, encoding: 'utf8' }))).toContain(cause);
});
