import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { which } from '../../src/os/process.ts';
import { scripted, until } from '../support/cli.ts';
import { readText, scratch, writeTree } from '../support/files.ts';
import { fingerprint, git, ONE_LAYOUT, PRICED, repository, TOOK } from '../support/programs.ts';

const MAKE = ['--build', 'make', '--run', './bench', ...TOOK];
const compare = (directory, args, options) => scripted(directory, ['compare', '--json', ...args], options);
async function comparison(...args) {
  const { stderr, json, status } = await compare(...args);
  expect(status, stderr).toBe(0);
  return json().comparisons[0];
}
const costlier = (directory) => writeTree(directory, { 'cost.h': '#define COST 1200\n' });
const SLOWER = { verdict: 'slower', effect: { estimate: expect.closeTo(0.2, 2) }, caveats: [] };

describe('builds', () => {
  it('a changed header is rebuilt although the Makefile does not list it, and the tree is not written', async () => {
    const directory = repository(PRICED);
    execFileSync('make', { cwd: directory });
    const before = fingerprint(costlier(directory));
    const out = scratch();
    const reports = ['html', 'md'].flatMap((form) => ['--report', join(out, `r.${form}`)]);
    const { status, json } = await compare(directory, [...MAKE, '--fail-on', 'slower', ...reports]);
    expect(json().comparisons).toMatchObject([{ ...SLOWER, pairs: 10 }]);
    expect(status).toBe(1);
    expect(fingerprint(directory)).toBe(before);
    for (const form of ['html', 'md'])
      expect(readText(out, `r.${form}`)).toContain('the working tree is 20% slower than HEAD');
  });

  it('a CMake build directory is moved to the copy, and each arm loads its own shared library', async () => {
    const lists =
      'cmake_minimum_required(VERSION 3.13)\nproject(p C)\nadd_library(cost SHARED cost.c)\nadd_executable(bench main.c)\ntarget_link_libraries(bench cost)\n';
    const directory = repository({ ...PRICED, 'CMakeLists.txt': lists });
    execFileSync('cmake', ['-S', '.', '-B', 'build'], { cwd: directory });
    const before = fingerprint(costlier(directory));
    expect(
      await comparison(directory, [
        '--build',
        'cmake --build build',
        '--run',
        `${directory}/build/bench`,
        ...TOOK,
      ]),
    ).toMatchObject(SLOWER);
    expect(fingerprint(directory)).toBe(before);
  });

  it('the second build compiles only what the change reaches, in the environment of the user', async () => {
    const log = join(scratch(), 'log');
    const directory = costlier(repository(ONE_LAYOUT));
    await comparison(
      directory,
      ['--build', `echo "$LC_ALL $PWD" >>${log}; make >>${log}`, ...MAKE.slice(2)],
      { env: { LC_ALL: 'C.UTF-8' } },
    );
    const builds = readText(log)
      .split(/^C\.UTF-8 /m)
      .slice(1);
    expect(builds.map((text) => text.match(/\w+\.c$/gm))).toEqual([['main.c', 'cost.c'], ['cost.c']]);
    expect(new Set(builds.map((text) => text.split('\n')[0])).size).toBe(1);
  });

  it('untracked sources belong to the working tree, and a submodule goes back to its commit', async () => {
    const library = repository({ 'cost.h': PRICED['cost.h'] });
    const { 'cost.h': _, ...files } = PRICED;
    const directory = repository({
      ...files,
      'cost.c': '#include "cost.h"\nint extra;\nint cost(void) { return COST + extra; }\n',
    });
    git(directory, 'submodule', '-q', 'add', library, 'lib');
    git(directory, 'commit', '-qm', 'Add the library');
    writeTree(directory, {
      'lib/cost.h': '#define COST 1100\n',
      'new.c': 'extern int extra;\n__attribute__((constructor)) void more(void) { extra = 100; }\n',
    });
    expect(await comparison(directory, ['--build', 'cc -Ilib *.c -o bench', ...MAKE.slice(2)])).toMatchObject(
      SLOWER,
    );
  });

  it('a patch needs no repository, and a higher metric that is better gives a negative slowdown', async () => {
    const directory = scratch({
      ...ONE_LAYOUT,
      'p.diff': '--- a/cost.h\n+++ b/cost.h\n@@ -1 +1 @@\n-#define COST 1000\n+#define COST 1250\n',
    });
    expect(await comparison(directory, ['--patch', 'p.diff', ...MAKE, '--better', 'higher'])).toMatchObject({
      verdict: 'faster',
      effect: { estimate: expect.closeTo(-0.2, 2) },
      caveats: [
        expect.stringContaining('`better` is higher, but a figure in ms is better lower'),
        expect.stringContaining('bench has one layout: no linker was seen to make it'),
      ],
    });
  });

  it('a program that the build does not make again is refused', async () => {
    const directory = repository({ ...PRICED, Makefile: 'bench:\n\t$(CC) *.c -o $@\n' });
    execFileSync('make', { cwd: directory });
    expect(await compare(costlier(directory), MAKE)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the build did not make again'),
    });
  });

  it("a failed build or test is exit 2, in the compiler's or the test's words", async () => {
    const directory = repository(ONE_LAYOUT);
    expect(await compare(directory, [...MAKE, '--test', 'echo 2 of 3 passed; false'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('2 of 3 passed'),
    });
    writeTree(directory, { 'cost.h': '#define COST no_such_name\n' });
    expect(await compare(directory, MAKE)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/build of the working tree.*no_such_name/s),
    });
  });
});

describe('layout', () => {
  const WHERE = `#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
int global;
static void* thread(void* log) { int local; fprintf(log, " %ld %ld %c\\n", (long)malloc(8) % 64, (long)&local % 64, getchar()); return 0; }
int main(int argc, char** argv) {
  void* heap = malloc(8);
  FILE* log = fopen(argv[1], "a");
  fprintf(log, "%ld %ld %ld %ld", (long)main % 64, (long)&global % 64, (long)heap % 64, (long)&log % 64);
  pthread_t other;
  pthread_create(&other, 0, thread, log);
  pthread_join(other, 0);
  puts("took 1 ms");
}
`;

  it.each(['', '-fuse-ld=gold -ffunction-sections -fdata-sections -Wl,--gc-sections'])(
    'code, globals, heaps and stacks all move (%s)',
    async (flags) => {
      const log = join(scratch(), 'log');
      const build = `cc -O2 ${flags} where.c -o made -pthread && strip made && mv made where`;
      const { verdict, reason } = await comparison(
        writeTree(repository({ 'where.c': WHERE, 'input.txt': 'old' }), { 'input.txt': 'new' }),
        ['--build', build, '--run', `./where ${log} <input.txt`, ...TOOK],
      );
      expect([verdict, reason]).toEqual(['inconclusive', expect.stringContaining('in every run')]);
      const rows = readText(log)
        .trim()
        .split('\n')
        .map((line) => line.split(' '));
      // After each arm's trial run come the pairs, whose first round has every layout.
      const [old, changed] = ['o', 'n'].map((input) => rows.slice(2, 18).filter((row) => row[6] === input));
      // Each arm has its own order of code layouts, so a mixture of the two may lack one.
      for (const arm of [old, changed])
        for (const column of [0, 1, 2, 3, 4, 5])
          expect(new Set(arm.map((row) => row[column])).size, `column ${column}`).toBeGreaterThanOrEqual(4);
      const heapsAndStacks = (row) => row.slice(2, 6);
      expect(changed.map(heapsAndStacks)).toEqual(old.map(heapsAndStacks));
    },
  );

  it.each([
    ['-static', 'linked statically'],
    ['-fsanitize=address', 'a sanitiser'],
    ['allocator.c', 'malloc comes from bench'],
  ])('with %s the verdict says that the heap was not varied', async (flag, words) => {
    const allocator =
      '#include <stddef.h>\nvoid* __libc_malloc(size_t);\nvoid* malloc(size_t n) { return __libc_malloc(n); }\n';
    const directory = costlier(repository({ ...PRICED, 'allocator.c': allocator }));
    const args = ['--build', `cc ${flag} main.c cost.c -o bench`, ...MAKE.slice(2)];
    expect(await comparison(directory, args, { env: { ASAN_OPTIONS: 'detect_leaks=0' } })).toMatchObject({
      verdict: 'slower',
      caveats: [expect.stringContaining(words)],
    });
  });
});

describe('a cost at one heap offset in four', () => {
  const source = (before, extra) => `#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
static void* idle(void* nothing) { return nothing; }
int main(void) {
  void* volatile before = malloc(${before});
  long offset = (long)malloc(8) % 64;
  pthread_t other;
  pthread_create(&other, 0, idle, 0);
  pthread_join(other, 0);
  printf("took %.3f ms\\n", (1000 + (offset ? 0 : ${extra})) * (1 + getpid() * 7919L % 1000 / 5e5));
}
`;
  const between = (old, changed) =>
    comparison(writeTree(repository({ 'a.c': old }), { 'a.c': changed }), [
      '--build',
      'cc a.c -o a -pthread',
      '--run',
      './a',
      ...TOOK,
    ]);

  it('counts for a quarter, and is named', async () => {
    const where = '2.2 times slower at about one layout in four';
    expect(await between(source(8, 0), source(8, 1200))).toMatchObject({
      verdict: 'slower',
      effect: { estimate: expect.closeTo(0.3, 2) },
      placement: where,
      reason: expect.stringContaining(where),
      separationNs: availableParallelism() > 1 ? expect.any(Number) : null,
    });
  });

  it('is no change when it only moves to another offset', async () => {
    expect(await between(source(8, 1200), source(40, 1200))).toMatchObject({
      verdict: expect.stringMatching(/same|confounded/),
      effect: { estimate: expect.closeTo(0, 2) },
      placement: null,
    });
  });
});

describe('trees that run the same code', () => {
  const files = { ...ONE_LAYOUT, 'input.txt': '1', 'run.sh': './bench\n' };
  const comment = { 'cost.c': `// A comment.\n${PRICED['cost.c']}` };
  const changedBy = (changes, run = 'sh run.sh') =>
    comparison(writeTree(repository(files), changes), ['--build', 'make CFLAGS=-g', '--run', run, ...TOOK]);

  it('are the same at once', async () => {
    expect(await changedBy(comment)).toMatchObject({
      verdict: 'same',
      pairs: 0,
      reason: expect.stringContaining('the same code on the same files'),
    });
  });

  it('are the same at once beside new and changed files that the run does not use', async () => {
    const changes = { ...comment, 'input.txt': '2', 'docs/new.md': 'Words.', 'tools/new.py': '' };
    expect(await changedBy(changes)).toMatchObject({ verdict: 'same', pairs: 0 });
  });

  it('are the same at once under CMake, whose notes differ between builds', async () => {
    const lists = 'cmake_minimum_required(VERSION 3.13)\nproject(p C)\nadd_executable(bench main.c cost.c)\n';
    const directory = writeTree(repository({ ...PRICED, 'CMakeLists.txt': lists }), comment);
    const build = 'cmake -S . -B build -DCMAKE_BUILD_TYPE=RelWithDebInfo && cmake --build build';
    expect(await comparison(directory, ['--build', build, '--run', 'build/bench', ...TOOK])).toMatchObject({
      verdict: 'same',
      pairs: 0,
    });
  });

  it.each([
    ['a data file that it reads differs', { 'input.txt': '2' }, 'cat input.txt; ./bench'],
    ['it asks the size of a file that differs', { 'input.txt': '' }, 'test -s input.txt; ./bench'],
    ['it looks for a file that is new', { 'other.h': '' }, 'test -e other.h; ./bench'],
    ['it lists a folder with a new file', { 'other.h': '' }, 'ls; ./bench'],
    ['a file is new, and the run cannot be watched', { 'other.h': '' }, 'env -i ./bench'],
    ['a script differs', { 'run.sh': './bench # again\n' }],
    ['a global has grown', { 'cost.c': `${PRICED['cost.c']}char spare[64];\n` }],
    ['the run reads the source', comment, 'cksum cost.c; ./bench'],
  ])('are timed if %s', async (_, changes, run) => {
    expect((await changedBy(changes, run)).pairs).toBeGreaterThanOrEqual(10);
  });
});

describe('a run that', () => {
  const script = (run, ...args) =>
    compare(writeTree(repository({ data: 'y' }), { data: 'x' }), ['--run', `: <data; ${run}`, ...args]);
  const isAlive = (file) => existsSync(`/proc/${readText(file).trim()}`);

  it.each([
    ['crashes', 'echo last words; kill -SEGV $$', /killed by SIGSEGV.*last words/s],
    ['floods its output', 'yes', /printed more than 16 MiB/],
  ])('%s is an error', async (_, run, words) => {
    expect(await script(run)).toMatchObject({ status: 2, stderr: expect.stringMatching(words) });
  });

  it('reads its input, writes files and leaves a daemon starts afresh each time', async () => {
    const pid = join(scratch(), 'pid');
    const run = `cat; setsid sleep 100 & echo $! >${pid}; echo x >>data; echo x >>new; echo "took $(cat data new | wc -c)00.$(($$ % 7)) ms"`;
    expect((await script(run, ...TOOK)).json().comparisons).toMatchObject([
      {
        verdict: 'same',
        medians: { control: expect.closeTo(500, -1) },
        caveats: expect.arrayContaining([expect.stringContaining('leaves processes behind')]),
      },
    ]);
    expect(isAlive(pid)).toBe(false);
  });

  it.each(['SIGINT', 'SIGKILL'])('is under way at %s is killed', async (signal) => {
    const [pid, TMPDIR] = [join(scratch(), 'pid'), scratch()];
    const running = compare(
      repository({ data: 'x' }),
      ['--run', `setsid sleep 100 & echo $! >${pid}.new; mv ${pid}.new ${pid}; wait`],
      { env: { TMPDIR }, fresh: true },
    );
    await until(() => existsSync(pid));
    running.child.kill(signal);
    expect((await running).status).toBe(signal === 'SIGINT' ? 2 : null);
    await until(() => !isAlive(pid));
    if (signal === 'SIGINT') expect(readdirSync(TMPDIR)).toEqual([]);
  });

  it('is too slow for the budget is told what it would take', async () => {
    expect((await script('sleep 0.2', '--budget', '1')).json().comparisons).toMatchObject([
      { verdict: 'inconclusive', reason: expect.stringMatching(/at least 10 pairs\. Give it --budget \d+/) },
    ]);
  });

  it('is cut short by --time-budget is told to raise that', async () => {
    const [{ reason }] = (await script('sleep 0.3', '--budget', '100', '--time-budget', '4')).json()
      .comparisons;
    expect(reason).toContain('a larger --time-budget');
    expect(reason).not.toContain(' --budget');
  });
});

it("hazlab's own tools are compiled once, and each time where there is no usable cache", async () => {
  const [directory, cache] = [repository({ data: 'x' }), join(scratch(), 'a cache')];
  const bin = scratch({ cc: `#!/bin/sh\necho >>"$0.log"\nexec ${which('cc')} "$@"\n`, 'cc.log': '' });
  chmodSync(join(bin, 'cc'), 0o755);
  const compilations = [];
  for (const XDG_CACHE_HOME of [cache, cache, join(directory, 'data'), 'relative']) {
    const env = { XDG_CACHE_HOME, PATH: `${bin}:${process.env.PATH}` };
    expect((await compare(directory, ['--run', 'exit 7'], { env })).stderr).toContain('status 7');
    compilations.push(readText(bin, 'cc.log').length);
  }
  const [tools] = compilations;
  expect(tools).toBeGreaterThanOrEqual(3);
  expect(compilations).toEqual([tools, tools, 2 * tools, 3 * tools]);
  expect(git(directory, 'status', '--porcelain')).toBe('');
});

it('each workload of the settings is compared, and flags override its parts', async () => {
  const settings =
    'workloads:\n  a: {build: make, run: ./bench, metric: "took (.*) ms"}\n  b: {build: make, run: ./bench, metric: "took (.*) ms", min-effect: 0.5}\n';
  const directory = costlier(repository({ ...ONE_LAYOUT, '.github/hazlab.yml': settings }));
  expect((await compare('/', ['--source', directory])).json().comparisons).toMatchObject([
    { workload: 'a', verdict: 'slower' },
    { workload: 'b', verdict: 'same' },
  ]);
  expect((await compare(directory, ['--workload', 'c'])).stderr).toContain('Known: a, b');
  expect((await compare(directory, ['--workload', 'a', '--min-effect', '5'])).stderr).toContain(
    '0.05 for 5%',
  );
});
