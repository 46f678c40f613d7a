import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { hazlab, scripted } from '../support/cli.ts';
import { readText, scratch, writeTree } from '../support/files.ts';
import { plantedProgram } from '../support/planted.ts';
import { fingerprint, git, PRICED, repository, TOOK } from '../support/programs.ts';

/** The cost that it prints is the sum of its terms, each in a hunk of its own. */
const terms = (values, more = {}) => ({
  ...PRICED,
  'cost.c': `#include "cost.h"\nint cost(void) {\n  int sum = COST;\n${values.map((value, n) => `  /* ${n} */\n  sum += ${value};\n`).join('')}  return sum;\n}\n`,
  Makefile: 'bench: main.o cost.o\n\tLD_PRELOAD= $(CC) $^ -o $@\n',
  ...more,
});
function commit(root, files, subject) {
  git(writeTree(root, files), 'add', '-A');
  git(root, 'commit', '-qm', subject);
  return git(root, 'rev-parse', 'HEAD').trim();
}
async function blamed(root, ...args) {
  const run = await scripted(root, [
    'compare',
    '--json',
    '--blame',
    '--no-explain',
    '--build',
    'make',
    '--run',
    './bench',
    ...TOOK,
    ...args,
  ]);
  expect(run.status, run.stderr).toBe(0);
  return run.json();
}
const textsOf = ({ hunks }) => hunks.map(({ text }) => text);

describe('compare --blame', () => {
  it('finds the commit among some that do not build, and gives a patch that undoes only the cause', async () => {
    const root = repository(terms([0, 0, 0, 0]));
    git(root, 'tag', 'start');
    commit(root, terms(['1 - 1', 0, 0, 0]), 'Harmless');
    commit(root, terms(['1 - 1', 'oops', 0, 0]), 'Broken');
    const culprit = commit(root, terms(['1 - 1', 'oops', 500, '0 * 2']), 'Costly, and still broken');
    commit(root, terms(['1 - 1', '2 - 2', 500, '0 * 2']), 'Mended');
    commit(root, { 'README.md': 'Words\n' }, 'Words');
    const before = fingerprint(root);
    const { blame, unproved } = await blamed(root, '--base', 'start');
    expect(blame).toMatchObject([
      { commit: culprit, hunks: [{ file: 'cost.c', line: 9 }], effect: { estimate: expect.closeTo(0.5, 1) } },
    ]);
    expect([unproved, fingerprint(root)]).toEqual([[], before]);
    execFileSync('git', ['apply'], { cwd: root, input: blame[0].patch });
    expect(readText(root, 'cost.c')).toBe(terms(['1 - 1', '2 - 2', 0, '0 * 2'])['cost.c']);
  });

  it('names two causes, one of them uncommitted', async () => {
    const root = repository(terms([0, 0, 0]));
    const first = commit(root, terms([400, '1 - 1', 0]), 'First');
    const { blame } = await blamed(writeTree(root, terms([400, '1 - 1', 600])), '--base', 'HEAD^');
    expect(blame.map((cause) => [cause.commit, textsOf(cause)])).toEqual([
      [null, ['sum += 600;']],
      [first, ['sum += 400;']],
    ]);
  });

  it('blames the commit that began to use costly code, and one inside a merge', async () => {
    const root = repository(terms([0, 0]));
    git(root, 'tag', 'start');
    commit(root, { 'cost.h': '#define COST 1000\n#define AUDIT 700\n' }, 'Define it');
    git(root, 'checkout', '-qb', 'side');
    const culprit = commit(root, { 'cost.c': terms(['AUDIT', 0])['cost.c'] }, 'Use it');
    commit(root, { 'cost.c': terms(['AUDIT', '1 - 1'])['cost.c'] }, 'Harmless');
    git(root, 'checkout', '-q', '-');
    git(root, 'merge', '-q', '--no-ff', 'side', '-m', 'Merge');
    const { blame } = await blamed(root, '--base', 'start');
    expect(blame.map((cause) => [cause.commit, textsOf(cause)])).toEqual([[culprit, ['sum += AUDIT;']]]);
  });

  it('keeps together hunks that build only together, a new file and the build among them', async () => {
    const root = repository(terms([0, 0]));
    const { 'cost.c': source, Makefile } = terms(['1 - 1', 0]);
    commit(
      root,
      {
        'cost.c': source,
        'audit.c':
          'int cost(void), __real_cost(void);\nint __wrap_cost(void) { return 2 * __real_cost(); }\n',
        Makefile: Makefile.replace('cost.o', 'cost.o audit.o').replace('$^', '$^ -Wl,--wrap=cost'),
      },
      'Audit',
    );
    const { blame } = await blamed(root, '--base', 'HEAD^');
    expect(blame.flatMap(({ hunks }) => hunks.map(({ file }) => file))).toEqual(['Makefile']);
  });

  it('works on a patch, and has nothing to say of one that is no slower', async () => {
    const root = repository(terms([0, 0]));
    const patchFor = (values) => {
      const patch = git(writeTree(root, terms(values)), 'diff');
      git(root, 'checkout', '-q', '.');
      return `${scratch({ 'a.patch': patch })}/a.patch`;
    };
    expect((await blamed(root, '--patch', patchFor([300, '1 - 1']))).blame).toMatchObject([
      { commit: null, hunks: [{ line: 5 }] },
    ]);
    expect(await blamed(root, '--patch', patchFor([1, '1 - 1']))).toMatchObject({ blame: [], unproved: [] });
  });

  it('names a sleep alone among 30 harmless hunks, by the wall time', async () => {
    const root = writeTree(repository(plantedProgram(0, [], 1)), plantedProgram(30, ['sleep'], 1));
    writeTree(root, { 'main.cpp': readText(root, 'main.cpp').replace('usleep(2000)', 'usleep(80000)') });
    const { stdout, stderr } = await hazlab(root, [
      'compare',
      '--blame',
      '--build',
      'make',
      '--run',
      './bench',
      '--min-effect',
      '0.5',
    ]);
    expect(stdout.replace(/\s+/g, ' '), stderr).toMatch(
      /the cause is this hunk, from uncommitted work.* - main.cpp:8 `if .*usleep/,
    );
  });
});
