import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diagnostic, scanJson } from '../support/builders.ts';
import { CLI, SCRIPTED, scripted, start } from '../support/cli.ts';
import { readJson, readText, scratch, writeTree } from '../support/files.ts';
import { PRICED, pricedByLayout, TOOK } from '../support/programs.ts';
import { isValidSarif } from '../support/sarif.ts';
import { answers, project, STORE, verify } from '../support/verifying.ts';

// These programs print a cost that follows from their types' layout, so the verdicts do not depend on the host.

describe('the search', () => {
  it('confirms what gains, drops what breaks, reports what harms, and applies only the first', async () => {
    const directory = project(
      ['Idle', 'Fast', 'Wire', 'Harm', 'Tested', 'Also'],
      '1000 + 500 * Fast + 200 * Also - 300 * Harm',
      '_Static_assert(sizeof(struct Wire) == 8, "the wire format");',
    );
    const found = await answers(
      directory,
      '--apply',
      '--test',
      '! grep -q "_Alignas(64) long in_Tested" types.h || { echo 1 test failed; false; }',
      '--report',
      'r.sarif',
      '--report',
      'r.html',
    );
    expect(found).toMatchObject({
      Fast: {
        status: 'confirmed',
        basis: 'program',
        restsOn: 'fix',
        effect: { estimate: expect.closeTo(1400 / 900 - 1, 2) },
        patch: expect.stringContaining('+struct Fast { _Alignas(64)'),
      },
      Also: { verdict: 'confirmed' },
      Idle: { status: 'refuted', basis: 'program' },
      Harm: {
        verdict: 'refuted',
        reason: expect.stringContaining('makes things worse: with it, the program is 21% slower'),
      },
      Wire: { verdict: 'unmeasurable', basis: 'model', reason: expect.stringContaining('the wire format') },
      Tested: { verdict: 'unmeasurable', reason: expect.stringContaining('1 test failed') },
      workloads: [{ together: { estimate: expect.closeTo(1, 1) } }],
    });
    expect(readText(directory, 'types.h').match(/\w+(?= \{ _Alignas)/g)).toEqual(['Fast', 'Also']);

    const bundle = join(directory, 'experiments', found.Fast.bundle);
    expect(readdirSync(bundle)).toEqual(['README.md', 'experiment.json', 'fix.patch']);
    expect(readJson(bundle, 'experiment.json')).toMatchObject({
      purpose: 'confirm',
      workload: { run: './bench' },
    });
    const sarif = readJson(directory, 'r.sarif');
    expect(isValidSarif(sarif)).toBe(true);
    expect(sarif.runs[0].results[0].fixes[0].artifactChanges).toMatchObject([
      {
        artifactLocation: { uri: 'types.h' },
        replacements: [
          { deletedRegion: { startLine: 3, startColumn: 15 }, insertedContent: { text: '_Alignas(64) ' } },
        ],
      },
    ]);
    expect(readText(directory, 'r.html')).toMatch(/class="interval".*<span class="added">\+struct Fast/s);
  });

  it.each([
    ['add up', '1000 + 40 * One + 40 * Two'],
    ['only work together', '1000 + 80 * (One || Two)'],
  ])('gives a combination of fixes that %s, without the bystander', async (_, cost) => {
    const found = await answers(project(['One', 'Idle', 'Two'], cost));
    expect(found).toMatchObject({
      One: { verdict: 'confirmed', restsOn: 'combination', effect: { estimate: expect.closeTo(0.08, 2) } },
      Two: { verdict: 'confirmed', patch: found.One.patch },
      Idle: { verdict: 'refuted' },
    });
    expect(found.One.patch.match(/^\+struct \w+/gm)).toEqual(['+struct One', '+struct Two']);
  });

  it('keeps the gain of all fixes together when it is stopped before any part is confirmed', async () => {
    const directory = project(['One', 'Two', 'Three'], '1000 + 30 * (One + Two + Three)');
    // The first build that has only some of the fixes presses Ctrl-C.
    const build = 'case $(grep -c _Alignas types.h) in 1 | 2) kill -INT $HAZLAB; sleep 60 ;; esac; make';
    const running = start(
      'sh',
      [
        '-c',
        'HAZLAB=$$ exec "$@"',
        'sh',
        process.execPath,
        CLI,
        'verify',
        'scan.json',
        '--json',
        '--build',
        build,
        '--run',
        './bench',
        ...TOOK,
      ],
      { cwd: directory, env: { ...process.env, ...SCRIPTED } },
    );
    expect((await running).json().workloads[0].confirmed).toMatchObject([
      { effect: { estimate: expect.closeTo(0.09, 2) }, hypothesisIds: { length: 3 } },
    ]);
  });

  it('--apply refuses a file that has changed meanwhile', async () => {
    const directory = project(['Fast'], '1000 + 500 * Fast');
    const link = join(scratch(), 'link');
    execFileSync('ln', ['-s', directory, link]);
    expect(await verify(directory, '--apply', '--test', `echo // edited >>${link}/types.h`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('types.h has changed since'),
    });
    expect(readText(directory, 'types.h')).not.toContain('_Alignas');
  });
});

it('a verdict is reused until the code changes, leads the report, gates, and is exported', async () => {
  const log = join(scratch(), 'builds');
  const directory = project(['Fast', 'Idle'], '1000 + 500 * Fast');
  const args = [...STORE, '--build', `echo >>${log}; make`];
  const first = await verify(directory, ...args, '--fail-on', 'confirmed');
  expect(first.status).toBe(1);
  expect(first.stdout).toMatch(
    /^confirmed {2}Fast \(types.h:2\)\n {2}Aligning `Fast` to a cache line saves 33% of.*\+struct Fast.*Refuted: Idle/s,
  );

  execFileSync('rm', [log]);
  writeTree(directory, { 'README.md': 'Words change nothing.' });
  expect((await answers(directory, ...args)).Fast).toMatchObject({
    verdict: 'confirmed',
    reused: true,
    patch: expect.stringContaining('_Alignas'),
  });
  expect(existsSync(log)).toBe(false);
  const { program, rules } = (await scripted(directory, ['store', 'stats', ...STORE, '--json'])).json();
  expect(program).toEqual({ FL001: { confirmed: 1, refuted: 1, compared: 2, agreed: 1 } });
  expect(rules.FL001.measurements).toBe(2);
  expect(
    (await scripted(directory, ['store', 'export', ...STORE]))
      .json()
      .records.map(({ label }) => label)
      .sort(),
  ).toEqual(['negative', 'positive']);

  writeTree(directory, { 'cost.txt': readText(directory, 'cost.txt').replace('500', '0') });
  expect((await answers(directory, ...args)).Fast).toMatchObject({ verdict: 'refuted', reused: false });
});

it('a trace counts inlined, templated and constexpr code across threads, forks and programs, and through pointers', async () => {
  const source = `#include <atomic>
#include <mutex>
#include <thread>
#include <cstdio>
#include <sys/wait.h>
#include <unistd.h>
std::mutex busy_mutex;
int once, aliased;
struct Unused { Unused() : n(0) {} int n; };
constexpr int twice(int n) { return 2 * n; }
static_assert(twice(2) == 4, "");
template <class T> inline void locked(T) {
  std::lock_guard<std::mutex> guard(busy_mutex);
}
void never() { Unused u; delete new int(u.n); }
int main(int argc, char**) {
  once = twice(argc);
  int* alias = &aliased;
  *alias = 1;
  std::thread other([] { for (int i = 0; i < 30; ++i) locked(i); });
  for (int i = 0; i < 20; ++i) locked(1.0);
  other.join();
  if (argc > 1) return 0;
  if (fork() == 0) _exit(twice(0));
  wait(nullptr);
  printf("took 1.%03d ms\\n", getpid() % 9);
}
`;
  const at = (ruleID, line, structuralEvidence, functionName = '') =>
    diagnostic({ ruleID, file: 'p.cc', line, structuralEvidence, functionName });
  const findings = [
    at('FL012', 13, {}, 'locked'),
    at('FL050', 10, {}, 'twice'),
    at('FL020', 15, {}, 'never'),
    at('FL001', 9, { type_name: 'Unused' }),
    at('FL040', 8, { var: 'once' }),
    at('FL040', 8, { var: 'aliased' }),
  ];
  const directory = scratch({ 'p.cc': source, 'scan.json': scanJson(findings) });
  const found = await answers(
    directory,
    '--build',
    'g++ -std=c++11 -Wall -Werror p.cc -o p -pthread',
    '--run',
    './p again && ./p',
    '--budget',
    '1',
  );
  expect(found).toMatchObject({
    locked: { verdict: 'unmeasurable', basis: 'model', reach: { count: 100, threads: 4 } },
    twice: { reach: { count: 3, threads: 3 } },
    never: { verdict: 'unreached', status: 'unreached' },
    Unused: { verdict: 'unreached' },
    once: { reach: { count: 2 } },
    aliased: { reach: { count: 2 } },
  });
  expect(found.findings.find(({ subject }) => subject === 'locked')).toMatchObject({
    estimatedShare: expect.any(Number),
    assumptions: expect.arrayContaining([expect.stringContaining('100 locks from 4 threads')]),
  });
});

it('a lock that one thread takes is refuted, and a model alone does not trip the gate', async () => {
  const body =
    'static pthread_mutex_t m = PTHREAD_MUTEX_INITIALIZER;\n  pthread_mutex_lock(&m);\n  pthread_mutex_unlock(&m);';
  const findings = [
    diagnostic({ ruleID: 'FL012', file: 'cost.c', line: 5, functionName: 'cost' }),
    diagnostic({ file: 'types.h', evidence: { type_name: 'Elsewhere' } }),
  ];
  const directory = scratch({
    ...pricedByLayout('#include <pthread.h>', '1000', body),
    // A link that hazlab misses cannot be traced.
    Makefile: PRICED.Makefile,
    'scan.json': scanJson(findings),
  });
  expect(await answers(directory, '--fail-on', 'confirmed')).toMatchObject({
    cost: {
      status: 'refuted',
      restsOn: 'reach',
      reason: expect.stringContaining('Only one thread'),
      reach: { count: 1, threads: 1 },
    },
    Elsewhere: { status: 'confirmed', basis: 'model' },
  });
});
