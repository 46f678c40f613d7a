import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Builder } from '../../src/workload/builder.ts';
import { inputsOf, isUnchanged } from '../../src/workload/inputs.ts';
import { WORKING_TREE } from '../../src/workload/variant.ts';
import { Workload } from '../../src/workload/workload.ts';
import { Workspace } from '../../src/workload/workspace.ts';
import { scratch } from '../support/files.ts';
import { fingerprint, git, PRICED, repository } from '../support/programs.ts';

it('reuses a verdict until something that was read changes', async () => {
  const outside = scratch({ data: '1' });
  const Makefile = 'bench: $(patsubst %.c,%.o,$(wildcard *.c)) v.a\n\t$(CC) $^ -o $@\n';
  const source = scratch({ ...PRICED, Makefile, 'v.a': '!<arch>\n', 'in.md': 'a', 'README.md': 'a' });
  const workload = Workload.parse({ name: 'w', build: 'make', run: `./bench < in.md; cat ${outside}/data` });
  const inputs = await Workspace.open({ source }, async (workspace) => {
    const builder = new Builder(workspace, workload, { runSeconds: 30 });
    await builder.build(WORKING_TREE);
    return inputsOf(builder, [join(source, 'out')]);
  });
  const survives = (change) => {
    const cwd = scratch({});
    execSync(`cp -r ${source}/. . && ${change}`, { cwd });
    return isUnchanged(inputs, cwd, workload, [join(cwd, 'out')]);
  };
  for (const change of ['true', 'echo b > README.md', 'make', 'mkdir out; touch out/a.c'])
    expect(await survives(change), change).toBe(true);
  for (const change of [
    'echo >> v.a',
    'echo b > in.md',
    'echo >> cost.h',
    'touch new.c',
    `echo 2 > ${outside}/data`,
  ])
    expect(await survives(change), change).toBe(false);
  expect(await isUnchanged({ digest: 'a', paths: 'damaged' }, source, workload, [])).toBe(false);
});

it('lets a build use git, and leaves the repository alone', async () => {
  const [top, library] = [repository({ 'a.c': '', 'sub/b.c': '' }), repository({ 'c.c': '' })];
  git(top, 'submodule', 'add', library, 'sub/lib');
  git(top, 'commit', '-qm', 'Add a library');
  git(top, 'tag', '-am', 'One', 'v1');
  const linked = join(scratch({}), 'linked');
  git(top, 'worktree', 'add', linked);
  const before = fingerprint(top);
  for (const source of [top, join(top, 'sub'), linked]) {
    const { stdout, stderr } = await Workspace.open({ source }, (workspace) =>
      workspace.run({ path: workspace.source }, 'git status -s && git describe --dirty && git tag v2', {
        seconds: 30,
      }),
    );
    expect(stdout + stderr, source).toBe('v1\n');
  }
  expect(fingerprint(top)).toBe(before);
});
