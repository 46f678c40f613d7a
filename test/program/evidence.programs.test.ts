import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Checker } from '../../src/check/checker.ts';
import { lineCoverage } from '../../src/check/coverage.ts';
import { countUses } from '../../src/check/uses.ts';
import { describeChecks } from '../../src/report/checks.ts';
import { Project } from '../../src/source/project.ts';
import { Builder } from '../../src/workload/builder.ts';
import { WORKING_TREE } from '../../src/workload/variant.ts';
import { Workload } from '../../src/workload/workload.ts';
import { Workspace } from '../../src/workload/workspace.ts';
import { scanJson } from '../support/builders.ts';
import { scripted } from '../support/cli.ts';
import { readText, scratch } from '../support/files.ts';
import { recordFinding, TOOK } from '../support/programs.ts';

const HEADERS = ['pthread', 'stdatomic', 'stdio', 'unistd'].map((name) => `#include <${name}.h>\n`).join('');

function withBuilder(source, settings, work) {
  const workload = Workload.parse({ name: 'w', run: './a', ...settings });
  return Workspace.open({ source }, (workspace) =>
    work(new Builder(workspace, workload, { runSeconds: 30 })),
  );
}

/** One check's result for each patched text of a.c. */
function checked(name, cc, before, ...patches) {
  const build = `${cc} -O1 -pthread a.c -o a`;
  return withBuilder(scratch({ 'a.c': HEADERS + before }), { build }, async (builder) => {
    const [checker, all] = [new Checker(builder, WORKING_TREE), []];
    for (const text of patches) {
      const changes = new Map([['a.c', { content: Buffer.from(HEADERS + text) }]]);
      const check = (await checker.check({ name: 'the patch', changes })).find((each) => each.name === name);
      all.push(check && `${check.outcome}: ${check.detail}`);
    }
    return all;
  });
}

describe('a file that the run writes', () => {
  const writing = (path, statement) =>
    `int main(void) { FILE* f = fopen("${path}", "w"); ${statement}; return fclose(f); }`;

  it('is output, but for its timings and what varies anyway', async () => {
    const sum = (n, ms) => writing('out.txt', `fprintf(f, "pid %d\\nsum ${n} in ${ms} ms\\n", getpid())`);
    expect(await checked('output', 'cc', sum(6, 20), sum(6, 9), sum(3, 20))).toEqual([
      'passed: out.txt is the same, apart from what varies without the patch too',
      expect.stringMatching(/^failed: it writes "sum 3.* to out.txt where the original writes "sum 6/),
    ]);
  });

  it('is compared if it is binary, and outside the root', async () => {
    const bytes = (n) => writing(join(outside, 'out.bin'), `long n = ${n}; fwrite(&n, 8, 1, f)`);
    const outside = scratch();
    expect(await checked('output', 'cc', bytes(1), bytes('2 - 1'), bytes(2))).toEqual([
      expect.stringMatching(/^passed: .*out.bin is the same/),
      expect.stringMatching(/^failed: .*out.bin/),
    ]);
  });

  it('is no evidence if all of it varies', async () => {
    const pid = writing('out.txt', 'fprintf(f, "%d\\n", getpid())');
    expect(await checked('output', 'cc', pid, `\n${pid}`)).toEqual([
      expect.stringMatching(/^skipped: the run prints nothing to compare and out.txt varies/),
    ]);
  });
});

describe.each(['gcc', 'clang'])('with %s', (cc) => {
  it('an operation of std::atomic, which is always inlined, has a counter', async () => {
    const source = scratch({
      'a.cc':
        '#include <atomic>\nstd::atomic<int> n;\nint main() {\n  n.fetch_add(1, std::memory_order_relaxed);\n}\n',
    });
    const build = `${cc === 'gcc' ? 'g++' : 'clang++'} -O2 a.cc -o a`;
    const coverage = await withBuilder(source, { build }, (builder) =>
      lineCoverage(builder, WORKING_TREE, ['a.cc'], 30),
    );
    expect(coverage.get('a.cc').get(4)).toBe(true);
  });

  it('the thread sanitiser blames only a new race, and only a change of synchronisation has it', async () => {
    const handing = (order) => `volatile int old, data;
atomic_int ready;
void* other(void* p) {
  old++;
  while (!atomic_load_explicit(&ready, memory_order_acquire)) usleep(100);
  return data ? p : 0;
}
int main(void) {
  pthread_t t;
  pthread_create(&t, 0, other, 0);
  usleep(20000);
  old++;
  data = 1;
  atomic_store_explicit(&ready, 1, memory_order_${order});
  return pthread_join(t, 0);
}`;
    const [before, ...patches] = ['seq_cst', 'release', 'relaxed'].map(handing);
    expect(await checked('thread', cc, before, ...patches, `\n${before}`)).toEqual([
      'passed: it has no fault that the original lacks',
      expect.stringMatching(/^failed: data race at a.c:(10|17)$/),
      undefined,
    ]);
  });

  it('the uses that the run and the test reach are counted', async () => {
    const source = scratch({
      'src/n.h':
        'extern int n;\nstatic inline void never(void) {\n  n = 9;\n}\nstatic inline void step(void) { n++; }\n',
      'src/a.c':
        '#include "n.h"\nint n;\nint main(int argc, char** v) {\n  step();\n  if (argc == 2)\n    n--;\n  if (argc == 3)\n    n = !v;\n  return 0;\n}\n',
    });
    const opened = await Project.open(source);
    const uses = [...[4, 6, 8].map((line) => ({ file: 'src/a.c', line })), { file: 'src/n.h', line: 3 }];
    const settings = { build: `cd src && ${cc} -O2 -c a.c && ${cc} a.o -o ../a`, test: './a x' };
    const coverage = await withBuilder(source, settings, (builder) =>
      lineCoverage(builder, WORKING_TREE, ['src/a.c', 'src/n.h'], 30),
    );
    const described = async (fix, found = coverage) =>
      describeChecks([], await countUses(opened, [{ edits: [], ...fix }], async () => found));
    expect(await described({ uses })).toMatch(
      /^The patch touches 4 uses, and the checks ran 2. Not run: src.a.c:8. Another 1 could not be counted/,
    );
    const file = opened.files.get('src/a.c');
    const edits = ['int n', 'step()', 'n = !v'].map((text) => file.insert(file.text.indexOf(text), ' '));
    expect(await described({ edits })).toMatch(/^The patch edits 2 lines of code, and the checks ran 1\./);
    expect(await described({ uses }, 'gcov is not installed')).toBe(
      'The patch touches 4 uses. How many the checks ran could not be counted: gcov is not installed.',
    );
  });
});

it('--apply writes nothing where only a timing is printed, until there is a test', async () => {
  const directory = scratch({
    'a.c':
      'static struct Pair { long a; long b; } pair;\nint main(void) {\n  pair.a++;\n  return pair.b++;\n}\n',
    'scan.json': scanJson([recordFinding('Pair', undefined, { file: 'a.c', line: 1 })]),
  });
  const run = './a; grep -q 64 a.c && ms=1000 || ms=2000; echo took $ms.$(($$ % 97)) ms';
  const verify = (...more) =>
    scripted(directory, [
      'verify',
      'scan.json',
      '--build',
      'cc a.c -o a',
      '--run',
      run,
      ...TOOK,
      '--apply',
      ...more,
    ]);
  const { stderr } = await verify();
  expect(stderr.replace(/\s+/g, ' ')).toMatch(/not applied.*no test command.*only timings.*Give a --test/);
  expect(readText(directory, 'a.c')).not.toContain('64');
  const { json } = await verify('--json', '--test', './a');
  expect(json().findings[0].program[0].uses).toMatchObject({ ran: expect.any(Number), note: null });
  expect(readText(directory, 'a.c')).toContain('64');
});
