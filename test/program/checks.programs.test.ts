import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPatch } from 'diff';
import { describe, expect, it } from 'vitest';
import { Checker } from '../../src/check/checker.ts';
import { Builder } from '../../src/workload/builder.ts';
import { WORKING_TREE } from '../../src/workload/variant.ts';
import { Workload } from '../../src/workload/workload.ts';
import { Workspace } from '../../src/workload/workspace.ts';
import { hazlab, scripted } from '../support/cli.ts';
import { scratch, writeTree } from '../support/files.ts';
import { repository } from '../support/programs.ts';

const program = (body) =>
  `#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\nint main(int n, char** v) {\n${body}\nreturn 0;\n}\n`;

function withBuilder(files, settings, work) {
  const workload = Workload.parse({ name: 'w', run: './a', ...settings });
  return Workspace.open({ source: scratch(files) }, (workspace) =>
    work(new Builder(workspace, workload, { runSeconds: 30 })),
  );
}

/** The checks of each patched body of main, by name. */
function checked(settings, before, ...patches) {
  return withBuilder({ 'a.c': program(before) }, { build: 'cc a.c -o a', ...settings }, async (builder) => {
    const [checker, all] = [new Checker(builder, WORKING_TREE), []];
    for (const body of patches) {
      const changes = new Map([['a.c', { content: Buffer.from(program(body)) }]]);
      const checks = await checker.check({ name: 'the patch', changes });
      all.push(Object.fromEntries(checks.map((each) => [each.name, `${each.outcome}: ${each.detail}`])));
    }
    return all;
  });
}

describe.each(['gcc', 'clang'])('the sanitisers of %s', (cc) => {
  it('blame only new faults, though the command hides its output and status', async () => {
    const old =
      'char* p = malloc(8);\nvolatile char c = p[7 + n];\nvolatile int big = 2147483647;\nbig += n;\np = 0;';
    const [moved, overflow, misaligned, leak] = await checked(
      { build: `${cc} -Werror -s a.c -o a`, run: './a >/dev/null 2>&1; true' },
      old,
      `\n\n${old.replace('big += n', 'big = big + n')}`,
      `${old}\nchar* q = malloc(8);\nc = q[7 + n];\nfree(q);`,
      `${old}\nstruct { _Alignas(64) int a; _Alignas(64) int b; }* s = malloc(sizeof *s);\ns->a = 1;\nfree(s);`,
      `${old}\nfor (int i = 0; i < 9; i++) p = malloc(9);`,
    );
    expect(`${moved.address} ${moved.undefined}`).toMatch(/^passed.*original lacks passed.*original lacks/);
    expect(overflow.address).toBe('failed: heap-buffer-overflow (a read) at a.c:11');
    expect(misaligned.undefined).toMatch(/^failed: .*misaligned.* at a.c:11/);
    expect(leak.address).toBe('failed: memory leak at a.c:10');
  });
});

describe('a check', () => {
  it('is made of a static program, and skipped where the sanitisers cannot see', async () => {
    const [fixed] = await checked(
      { build: 'cc -static a.c -o a' },
      '',
      'char b[4];\nvolatile char c = b[3 + n];',
    );
    expect(fixed.address).toMatch(/^failed: stack-buffer-overflow/);
    const [refused] = await checked({ build: 'cc -fsanitize=thread -c a.c && cc a.c -o a' }, '', ';');
    expect(refused.address).toMatch(/^skipped: with sanitisers, the build/);
    const [unseen] = await checked({ run: 'env -i ./a' }, '', ';');
    expect(unseen.undefined).toMatch(/^skipped: the run was not seen/);
  });

  it('fails a changed checksum, and no timing', async () => {
    const print = (sum, ms) => `printf("%d sum ${sum} in ${ms} ms, built " __TIME__ "\\n", getpid());`;
    const [good, bad, crash] = await checked(
      { test: './a | grep "sum 7"' },
      print(7, 20),
      print(7, 9),
      print(8, 20),
      'abort();',
    );
    expect(Object.values(good).map((each) => each.split(':')[0])).toEqual(Array(4).fill('passed'));
    expect(bad.output).toMatch(/^failed: it prints ".*sum 8.*sum 7/);
    expect(bad.test).toMatch(/^failed/);
    expect(crash.output).toMatch(/^failed: .*SIGABRT/);
  });

  it('makes compare exit with 1, and is in each report', async () => {
    const [before, after] = [program('puts("sum 1");'), program('puts("sum <b>");')];
    const cwd = scratch({ 'a.c': before, 'p.diff': createPatch('a.c', before, after) });
    const flags = '--check --patch p.diff --run ./a --budget 1 --json --report r.md --report r.html';
    const { status, stdout } = await hazlab(cwd, ['compare', '--build', 'cc a.c -o a', ...flags.split(' ')]);
    expect(JSON.parse(stdout).checks.map(({ outcome }) => outcome)).toEqual([
      'skipped',
      'passed',
      'passed',
      'failed',
    ]);
    expect(status).toBe(1);
    for (const name of ['r.md', 'r.html'])
      expect(readFileSync(join(cwd, name), 'utf8')).toMatch(
        /Failed the comparison of output: it prints (?!.*[^\\]<b>)/,
      );
  });
});

it.each([
  ['CMake and ccache', 'cmake -S . -B b -G Ninja -DCMAKE_C_COMPILER_LAUNCHER=ccache && cmake --build b'],
  ['Meson and Clang', 'CC=clang meson setup b -Dwerror=true -Db_lto=false && ninja -C b'],
])('adds flags to a build by %s', async (_, build) => {
  const files = {
    'a.c': 'int f(void);\nint main(void) { return f() + MARK; }\n',
    'f.c': 'int f(void) { return MARK; }\n',
    'CMakeLists.txt':
      'project(a C)\nadd_library(f SHARED f.c)\nadd_executable(a a.c)\ntarget_link_libraries(a f)\n',
    'meson.build': "project('a', 'c')\nexecutable('a', 'a.c', link_with: shared_library('f', 'f.c'))\n",
  };
  const flags = { compile: ['-DMARK=21'], link: ['-lm'] };
  const exit = await withBuilder(files, { build }, (builder) =>
    builder.withInstrumented({ ...WORKING_TREE, flags: { gcc: flags, clang: flags } }, (tree) =>
      builder.workspace.run(tree, 'b/a', { seconds: 30 }),
    ),
  );
  expect(exit.ending).toBe('exited with status 42');
});

describe('compare --check --base', () => {
  async function outcomes(before, after, build, run = './a') {
    const cwd = writeTree(repository({ 'a.cc': before }), { 'a.cc': after });
    const flags = '--check --base HEAD --budget 1 --json'.split(' ');
    const { status, json } = await scripted(cwd, ['compare', '--build', build, '--run', run, ...flags]);
    return {
      status,
      ...Object.fromEntries(json().checks.map((each) => [each.name, `${each.outcome}: ${each.detail}`])),
    };
  }

  it('blames the working tree for a fault in C++, and not for mending one', async () => {
    const source = (more) => `#include <cstdio>
#include <vector>
int main() {
  std::vector<int> all(4, 1);
  const int& first = all[0];
  ${more}
  volatile int seen = first;
  try { throw seen; } catch (int) { std::puts("caught"); }
}
`;
    const [sound, dangling] = [source(''), source('all.resize(99);')];
    expect(await outcomes(sound, dangling, 'g++ a.cc -o a')).toMatchObject({
      status: 1,
      address: 'failed: heap-use-after-free (a read) at a.cc:7',
    });
    expect(await outcomes(dangling, sound, 'g++ a.cc -o a')).toMatchObject({
      status: 0,
      address: 'passed: it has no fault',
      undefined: 'passed: it has no fault',
    });
  });

  it.skipIf(!existsSync('/usr/include/benchmark/benchmark.h')).each(['console', 'json'])(
    "ignores Google Benchmark's %s output, but not the program's own",
    async (format) => {
      const source = (work, sum) => `#include <benchmark/benchmark.h>
#include <cstdio>
static void Spin(benchmark::State& state) {
  for (auto _ : state) for (int i = 0; i < ${work}; i++) benchmark::DoNotOptimize(i);
  state.SetItemsProcessed(state.iterations());
}
BENCHMARK(Spin)->Arg(8);
static int printed = std::fprintf(stderr, "sum ${sum}\\n");
BENCHMARK_MAIN();
`;
      const commands = [
        'g++ a.cc -o a -lbenchmark -pthread',
        `./a --benchmark_min_time=0.01 --benchmark_format=${format}`,
      ];
      expect((await outcomes(source(900, 1), source(9, 1), ...commands)).output).toMatch(/^passed/);
      expect((await outcomes(source(900, 1), source(9, 2), ...commands)).output).toMatch(/^failed: .*sum 2/);
    },
  );
});
