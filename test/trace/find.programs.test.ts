import { describe, expect, it } from 'vitest';
import { hazlab, scripted } from '../support/cli.ts';
import { readText, scratch } from '../support/files.ts';
import { BUILDS, find, MEETING, threadsInC, threadsInCxx } from '../support/finding.ts';

const PAIR = 'struct pair { _Alignas(64) long a; long b; } pair;';
const FALSE_SHARING = threadsInC(PAIR, 'if (id) pair.a++; else pair.b++;');
const READERS = threadsInC('volatile long table[8];', '(void)table[i % 8];');
const IN_PAIR = 'False sharing between `a` and `b` in `pair`';

describe.each(['gcc', 'clang'])('with %s, find', (compiler) => {
  it.each([
    [
      'a nested type of a template',
      threadsInCxx(
        'template <class T> struct Intake { struct alignas(64) Shard { T produced, consumed; }; Shard shard; };',
        'if (id) intake->shard.produced++; else intake->shard.consumed++;',
        { before: 'auto intake = std::make_unique<Intake<long>>();' },
      ),
      'FL002',
      /`produced` and `consumed` in `Intake::Shard`/,
    ],
    [
      'neighbouring blocks that memset writes',
      threadsInC('char *buffers[2];', 'memset(own, (int)i, 20);', {
        before: 'for (int t = 0; t < 2; t++) buffers[t] = malloc(20);',
        own: 'char *own = buffers[id];',
      }),
      'FL003',
      /the buffers from `malloc` at p.c:\d+/,
    ],
    [
      'generated code, at its own lines',
      threadsInC('#line 700 "/gone/p.m4"\natomic_long hits;', '\n# 2 "p.c"\nhits++;'),
      'FL011',
      /same bytes of `hits`/,
    ],
    ['true sharing', threadsInC('atomic_long hits;', 'hits++;'), 'FL011', /same bytes of `hits`/],
    [
      'a lock',
      threadsInCxx('std::mutex door; long inside;', 'std::lock_guard<std::mutex> guard(door); inside += id;'),
      'FL012',
      /the lock `door`/,
    ],
    [
      'short-lived blocks',
      threadsInC('', 'void *volatile block = malloc(40); free(block);'),
      'FL020',
      /about 40 bytes from `malloc`/,
    ],
  ])('sees and names %s', async (_, files, ruleID, title) => {
    const { diagnostics } = await find(files, { compiler });
    expect(diagnostics[0]).toMatchObject({
      ruleID,
      title: expect.stringMatching(title),
      trace: { threads: 2 },
    });
    expect(diagnostics[0].trace.sites[0]).toMatchObject({ file: expect.stringMatching(/^p\.cc?$/) });
  });
});

it('says who writes a field that is contended only in a second object of its type', async () => {
  const { diagnostics } = await find(
    threadsInC(
      'volatile struct box { _Alignas(64) long a; long b, seen; } one, two;',
      'if (id) one.a++, two.b++; else (void)one.seen, (void)two.seen;',
    ),
  );
  const { fields } = diagnostics[0].trace.subject;
  expect(Object.fromEntries(fields.map(({ name, writers }) => [name, writers]))).toEqual({
    a: [2],
    b: [2],
    seen: [],
  });
});

it('finds the sharing that shows at one heap layout in four', async () => {
  const gauge = threadsInC(
    'struct gauge { long in; char gap[40]; long out; } *gauge;',
    'if (id) own->in++; else own->out++;',
    { before: 'gauge = calloc(1, sizeof *gauge);', own: 'struct gauge *own = gauge;' },
  );
  const { diagnostics } = await find(gauge);
  expect(diagnostics.find(({ ruleID }) => ruleID === 'FL002').trace.placements).toEqual({ seen: 1, of: 4 });
});

it.each([
  ['data that is only read', READERS],
  [
    'threads that never overlap',
    {
      'p.c': FALSE_SHARING['p.c']
        .replace(MEETING.meet, '')
        .replace('(void *)t);', '(void *)t), pthread_join(threads[t], NULL);')
        .replace(/\n.*t\+\+\) pthread_join.*/, ''),
    },
  ],
  [
    'a block that is freed and used again',
    threadsInC(
      '',
      // Only the middle is written, since small blocks that happen to be neighbours really do share a line.
      'volatile long *block = malloc(256); for (int n = 0; n < 3000; n++) block[16] = n; free((void *)block);',
      { rounds: 400 },
    ),
  ],
])('is quiet about %s', async (_, files) => {
  expect(await find(files)).toMatchObject({ titles: [], blindness: null });
});

it('says that it is blind on one CPU, and does not say that there is nothing', async () => {
  const args = ['find', '--build', BUILDS.c.replace('$CC', 'cc'), '--run', 'taskset -c 0 ./p'];
  const { stdout } = await scripted(scratch(READERS), args);
  expect(stdout).toMatch(/cannot see contention.*one CPU.*Contention could not be seen/s);
});

it('keeps its ids when lines move, and draws the line in the terminal and in HTML', async () => {
  const idsOf = async (files) => {
    const { directory, scan } = await find(files, { flags: ['--report', 'r.html'] });
    expect(readText(directory, 'r.html')).toMatch(/<svg class="line".*pair\.a: written by thread 2/s);
    return (await hazlab(directory, ['hyp', '-'], { input: scan })).stdout.match(/H-FL002-\w+/)[0];
  };
  expect(await idsOf({ 'p.c': `\n\n${FALSE_SHARING['p.c']}` })).toBe(await idsOf(FALSE_SHARING));
  const { stdout } = await scripted(scratch(FALSE_SHARING), [
    'find',
    '--build',
    'cc -O2 -pthread p.c',
    '--run',
    './a.out',
  ]);
  expect(stdout).toContain(`|2222222211111111${'.'.repeat(48)}|`);
});

describe('it fits', () => {
  const library = {
    'l.c': FALSE_SHARING['p.c'].replace('int main', 'int start'),
    'p.c': 'int start(void);\nint main(void) { start(); }\n',
  };
  library['l.c'] = library['l.c'].replace(/\}\n$/, 'return 0; }\n');
  it.each([
    [
      'CMake with LTO',
      {
        'CMakeLists.txt':
          'cmake_minimum_required(VERSION 3.16)\nproject(p C)\nset(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON)\nadd_executable(p p.c)\n',
      },
      'cmake -B b -DCMAKE_BUILD_TYPE=Release && cmake --build b',
      'b/p',
    ],
    [
      'Meson',
      { 'meson.build': "project('p', 'c')\nexecutable('p', 'p.c', dependencies: dependency('threads'))\n" },
      'meson setup b --buildtype release --werror && ninja -C b',
      'b/p',
    ],
    [
      'Make, with ccache and a compiler named by its path',
      { Makefile: 'p: p.c\n\tccache /usr/bin/gcc -O2 -s -static -pthread p.c -o p\n' },
      'CCACHE_DIR=$PWD/cache make',
      './p',
    ],
    [
      'a shared library',
      library,
      'cc -O2 -shared -fPIC -Wl,-z,defs l.c -o libl.so && cc p.c -L. -ll -o p',
      'LD_LIBRARY_PATH=. ./p',
    ],
    ['another allocator', {}, `${BUILDS.c} -Wl,--no-as-needed -ljemalloc`, './p'],
    [
      'a workload that forks',
      threadsInC(`#include <sys/wait.h>\n#include <unistd.h>\n${PAIR}`, 'if (id) pair.a++; else pair.b++;', {
        before: 'if (fork()) return wait(NULL) < 0;',
      }),
      BUILDS.c,
      './p',
    ],
  ])('%s', async (_, files, build, run) => {
    expect(await find({ ...FALSE_SHARING, ...files }, { build, run })).toMatchObject({
      titles: [IN_PAIR],
      gaps: [],
    });
  });

  it('200 threads at once, and 2,000 in turn, and computes what the plain program does', async () => {
    const source = `#include <pthread.h>
#include <stdatomic.h>
atomic_long hits;
pthread_barrier_t gate;
static void *work(void *unused) { for (int i = 0; i < 200; i++) { if (i % 10 == 0) pthread_barrier_wait(&gate); hits++; } return unused; }
int main(void) {
  pthread_t threads[200];
  pthread_barrier_init(&gate, 0, 200);
  for (int round = 0; round < 10; round++) {
    for (int t = 0; t < 200; t++) pthread_create(&threads[t], 0, work, 0);
    for (int t = 0; t < 200; t++) pthread_join(threads[t], 0);
  }
  return hits != 400000;
}\n`;
    const { titles, gaps } = await find({ 'p.c': source });
    expect(titles[0]).toContain('`hits`');
    expect(gaps.join()).not.toContain('Threads beyond');
  });

  it('and says why a program that it did not build cannot be traced', async () => {
    expect(
      await scripted(scratch(FALSE_SHARING), ['find', '--build', 'true', '--run', 'true']),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the build compiled nothing'),
    });
  });
});
