import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hazlab } from '../support/cli.ts';
import { readText, scratch, writeTree } from '../support/files.ts';
import { repository } from '../support/programs.ts';

const HEADERS = ['fcntl', 'pthread', 'signal', 'stdio', 'stdlib', 'string', 'unistd']
  .map((name) => `#include <${name}.h>\n`)
  .join('');
const WORK = `static volatile unsigned long sink;
static void work(long n) {
  for (long i = 0; i < n; i++) sink = sink * 3 + i;
}
`;

/** Each change makes its program many times slower, so that the verdict is the same on any host. */
async function explained(body, [before, after], { compiler = 'gcc', flags = [], link = '' } = {}) {
  const source = (line) => ({ 'p.c': HEADERS + WORK + body.replace('CHANGE', line) });
  const root = writeTree(repository(source(before)), source(after));
  // Nothing in this build gives debug information or frame pointers, and its symbols are stripped.
  const build = `LD_PRELOAD=$(echo $LD_PRELOAD | sed 's/[^:]*link-watcher[^:]*//') ${compiler} -O2 -s -pthread p.c -o p ${link}`;
  const run = await hazlab(root, ['compare', '--json', '--build', build, '--run', './p', ...flags]);
  expect(run.status, run.stderr).toBe(0);
  const lineOf = (text) =>
    readText(root, 'p.c')
      .split('\n')
      .findIndex((line) => line.includes(text)) + 1;
  return { ...run.json().explanations[0], all: run.json().explanations, lineOf };
}

describe('compare says where the time went', () => {
  it.each(['gcc', 'clang'])(
    'in an inlined function, with its changed line, built by %s',
    async (compiler) => {
      const out = scratch();
      const { functions, accounts, lineOf } = await explained(
        `static inline void checksum(void) {\n  const long rounds = CHANGE;\n  for (long i = 0; i < rounds; i++) sink += i;\n}\nint main(void) {\n  work(1000000);\n  checksum();\n}\n`,
        ['1000', '200000000'],
        { compiler, flags: ['--report', join(out, 'r.html'), '--report', join(out, 'r.md')] },
      );
      expect(functions[0]).toMatchObject({
        ...{ name: 'checksum', file: 'p.c', line: lineOf('i < rounds'), activity: 'code', callers: ['main'] },
        changes: [{ file: 'p.c', line: lineOf('const long rounds') }],
      });
      expect(functions[0].candidate).toBeGreaterThan(10 * functions[0].baseline);
      expect(accounts).toBeGreaterThan(0.1);
      expect(readText(out, 'r.html')).toMatch(
        /<title>checksum: [^<]* against [^<]*<\/title><rect class="slower3"/,
      );
      expect(readText(out, 'r.md')).toContain('- `checksum` at `p.c:');
    },
  );

  it('in a sleep of a worker, and not in the threads that idle meanwhile', async () => {
    const { functions, lineOf } = await explained(
      `static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t never = PTHREAD_COND_INITIALIZER;
static void* pool(void* _) { pthread_mutex_lock(&lock); pthread_cond_wait(&never, &lock); return _; }
static void* ticker(void* _) { for (;;) usleep(20000); return _; }
static void* worker(void* _) {
  work(10000000);
  CHANGE
  work(1000000);
  return _;
}
int main(void) {
  pthread_t t;
  sigset_t all;
  sigfillset(&all), pthread_sigmask(SIG_BLOCK, &all, 0);
  pthread_create(&t, 0, pool, 0), pthread_create(&t, 0, ticker, 0), pthread_create(&t, 0, worker, 0);
  pthread_join(t, 0);
}\n`,
      ['', 'usleep(250000);'],
    );
    expect(functions).toMatchObject([
      { name: 'worker', line: lineOf('250000'), activity: 'sleep', call: 'usleep' },
    ]);
    expect(functions[0].candidate).toBeGreaterThan(0.2);
  });

  it('in a new lock, and not in the sleeps that it keeps apart', async () => {
    const { functions, lineOf } = await explained(
      `static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static void* job(void* _) {
  CHANGE
  usleep(20000);
  pthread_mutex_trylock(&lock), pthread_mutex_unlock(&lock);
  return _;
}
int main(void) {
  pthread_t threads[8];
  for (int i = 0; i < 8; i++) pthread_create(&threads[i], 0, job, 0);
  for (int i = 0; i < 8; i++) pthread_join(threads[i], 0);
}\n`,
      ['', 'pthread_mutex_lock(&lock);'],
    );
    expect(functions[0]).toMatchObject({ name: 'job', line: lineOf('mutex_lock'), activity: 'lock' });
  });

  it("in stdio's own system calls, which it counts", async () => {
    const { functions, counts, lineOf } = await explained(
      `static void note(FILE* log) {\n  fputc('x', log);\n  CHANGE\n}\nint main(void) {\n  FILE* log = tmpfile();\n  for (int i = 0; i < 200000; i++) note(log);\n}\n`,
      ['', 'fflush(log);'],
    );
    expect(functions[0]).toMatchObject({ name: 'note', line: lineOf('fflush'), activity: 'kernel' });
    expect(counts[0]).toMatchObject({
      name: 'system calls',
      file: 'p.c',
      line: lineOf('fflush'),
      call: 'write',
    });
    expect(counts[0].candidate).toBeCloseTo(200_000, -2);
  });

  it('in allocations that the change removed, counted exactly', async () => {
    const { direction, counts } = await explained(
      `static void scratch(void) {\n  CHANGE\n}\nint main(void) {\n  for (int i = 0; i < 4000000; i++) scratch();\n}\n`,
      ['void* volatile block = calloc(1, 100); free(block);', ''],
    );
    expect(direction).toBe('faster');
    const [allocations, bytes] = ['allocations', 'allocated bytes'].map((name) =>
      counts.find((each) => each.name === name),
    );
    expect(allocations).toMatchObject({ function: 'scratch', baseline: expect.closeTo(4e6, -2) });
    expect(bytes.baseline).toBeCloseTo(4e8, -5);
  });

  it('or says that it could not see into a static program', async () => {
    const { functions, gaps } = await explained('int main(void) { work(CHANGE); }\n', ['1000', '100000000'], {
      link: '-static',
    });
    expect(functions).toEqual([]);
    expect(gaps.join()).toMatch(/not sampled.*linked statically/);
  });

  it('unless it is told not to', async () => {
    const { all } = await explained('int main(void) { usleep(CHANGE); }\n', ['1', '50000'], {
      flags: ['--no-explain'],
    });
    expect(all).toEqual([]);
  });
});

it("profile says what changed between two of perf's recordings", async ({ skip }) => {
  const source = (n) =>
    `${HEADERS}${WORK}__attribute__((noinline)) void parse(void) { work(${n}); }\nint main(void) { work(30000000); parse(); }\n`;
  const root = scratch({ 'a.c': source(1000), 'b.c': source(200_000_000) });
  const record = (name) =>
    `gcc -O1 ${name}.c -o ${name} && perf record -q -e cpu-clock:u -o ${name}.data ./${name}`;
  try {
    execFileSync('sh', ['-c', `${record('a')} && ${record('b')}`], { cwd: root, stdio: 'pipe' });
  } catch {
    skip('perf cannot record here');
  }
  const { functions, unit } = (
    await hazlab(root, ['profile', 'a.data', 'b.data', '--format', 'json'])
  ).json();
  expect([functions[0].name, unit]).toEqual(['parse', 's']);
});
