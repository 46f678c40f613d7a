import { execFileSync, execSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diagnostic, scanJson } from '../support/builders.ts';
import { scripted } from '../support/cli.ts';
import { readJson, readText, scratch, writeTree } from '../support/files.ts';
import { astrideThreshold, pricedByLayout, recordFinding } from '../support/programs.ts';
import { answers, project, STORE, verify } from '../support/verifying.ts';

// What a fix's pairs may say of a finding, and what may be done with the fix. The costs follow from the layout.

const global = (name, line) =>
  diagnostic({ ruleID: 'FL040', file: 'types.h', line, structuralEvidence: { var: name } });
const priced = (findings, ...program) =>
  scratch({ ...pricedByLayout(...program), 'scan.json': scanJson(findings) });
const verdictsOf = ({ findings }) =>
  Object.fromEntries(findings.map(({ hypothesisId, program }) => [hypothesisId, program[0]]));

describe('a finding is refuted only by a fix that wholly addresses it', () => {
  it('so neither one writer nor an idle alignment refutes a global', async () => {
    const found = await answers(
      priced([global('requests', 2)], 'static long requests;', '1000', 'requests++;'),
    );
    expect(found.requests).toMatchObject({
      verdict: 'unmeasurable',
      reason: expect.stringContaining('refutes nothing'),
    });
  });

  it('and one fix that separates two globals confirms both, in one entry', async () => {
    const directory = priced(
      [global('produced', 2), global('consumed', 3)],
      'static long produced;\nstatic long consumed;',
      '__alignof__(consumed) < 64 ? 2000 : 1000',
      'produced++, consumed++;',
    );
    const { workloads, produced, consumed } = await answers(directory);
    expect([produced.verdict, consumed.verdict]).toEqual(['confirmed', 'confirmed']);
    expect(workloads[0].confirmed).toMatchObject([{ hypothesisIds: { length: 2 } }]);
  });

  it('and two findings of one type are each judged by their own fix', async () => {
    const directory = priced(
      [recordFinding('S', 'a|b'), recordFinding('S', 'c|d')],
      '#include <pthread.h>\nstatic struct S { long a; long b; long c; long d; } s;\nstatic void* other(void* p) { s.b++, s.d++; return p; }',
      '(char*)&s.d - (char*)&s.c < 16 ? 2000 : 1000',
      'pthread_t t; pthread_create(&t, 0, other, 0); s.a++, s.c++; pthread_join(t, 0);',
    );
    const found = Object.values(verdictsOf(await answers(directory)));
    expect(found.map(({ verdict, patch }) => [verdict, /_Alignas\(64\) long (\w)/.exec(patch)[1]])).toEqual([
      ['confirmed', 'd'],
      ['refuted', 'b'],
    ]);
  });
});

it('a finding that has no model is still counted in the program', async () => {
  const unknown = diagnostic({ ruleID: 'FL777', file: 'cost.c', line: 4, functionName: 'cost' });
  const found = await answers(priced([unknown], '', '1000'), ...STORE);
  expect(found.findings).toMatchObject([{ ruleId: 'FL777', program: [{ verdict: 'unmeasurable' }] }]);
});

it('each confirmation of a search pays its share of the chance of a false one', async () => {
  const directory = project(['One', 'Two'], '1000 + 500 * One + 300 * Two');
  const { One, Two } = await answers(directory);
  const gateOf = ({ bundle }) =>
    readJson(directory, 'experiments', bundle, 'experiment.json').measurement.gateSize;
  // The two together were confirmed first.
  expect([One, Two].map(gateOf)).toEqual([6, 12]);
});

describe('--apply', () => {
  it('writes no fix that changes what the program prints', async () => {
    const directory = priced(
      [recordFinding('Fast')],
      '#include <stdio.h>\nstruct Fast { long n; };',
      '_Alignof(struct Fast) < 64 ? (puts("sum is odd"), 1500) : (puts("sum is even"), 1000)',
      'static struct Fast f; f.n++;',
    );
    const { Fast } = await answers(directory, '--apply');
    expect(Fast).toMatchObject({
      verdict: 'unmeasurable',
      patch: null,
      reason: expect.stringContaining('sum is even'),
    });
    expect(readText(directory, 'types.h')).not.toContain('_Alignas');
  });

  it('writes no fix that has failed since it was confirmed', async () => {
    const directory = project(['Fast'], '1000 + 500 * Fast');
    // Only the patched tree looks for this file, so the stored verdict does not depend on it.
    const outage = join(scratch(), 'outage');
    const args = [...STORE, '--test', `! { grep -q _Alignas types.h && test -e ${outage}; }`];
    expect((await answers(directory, ...args)).Fast.verdict).toBe('confirmed');
    writeFileSync(outage, '');
    expect((await answers(directory, ...args, '--remeasure')).Fast.verdict).toBe('unmeasurable');
    expect((await answers(directory, ...args, '--apply')).Fast).toMatchObject({
      verdict: 'unmeasurable',
      reused: false,
    });
    expect(readText(directory, 'types.h')).not.toContain('_Alignas');
  });

  it('writes no fix that failed in a workload of an earlier run, until that passes', async () => {
    const directory = project(['Fast'], '1000 + 500 * Fast');
    const run = (testOfB, ...args) => {
      const workload = (test) =>
        JSON.stringify({ build: 'make', run: './bench', metric: 'took (.*) ms', test });
      writeTree(directory, {
        '.github/hazlab.yml': `workloads:\n  a: ${workload('true')}\n  b: ${workload(testOfB)}\n`,
      });
      return scripted(directory, ['verify', 'scan.json', ...STORE, ...args]);
    };
    const strict = '! grep -q _Alignas types.h';
    await run(strict, '--workload', 'b');
    expect((await run(strict, '--workload', 'a', '--apply')).stderr).toMatch(/add\s+--workload\s+b/);
    expect(readText(directory, 'types.h')).not.toContain('_Alignas');
    await run('true', '--workload', 'a', '--workload', 'b', '--apply');
    expect(readText(directory, 'types.h')).toContain('_Alignas');
  });

  it('writes no fix that fails in another workload', async () => {
    const workload = (test) =>
      JSON.stringify({ build: 'make', run: './bench', metric: 'took (.*) ms', test });
    const directory = writeTree(project(['Fast'], '1000 + 500 * Fast'), {
      '.github/hazlab.yml': `workloads:\n  a: ${workload('true')}\n  b: ${workload('! grep -q _Alignas types.h')}\n`,
    });
    const { json } = await scripted(directory, [
      'verify',
      'scan.json',
      '--workload',
      'a',
      '--workload',
      'b',
      '--apply',
      '--json',
    ]);
    expect(json().findings[0].program.map(({ verdict }) => verdict)).toEqual(['confirmed', 'unmeasurable']);
    expect(readText(directory, 'types.h')).not.toContain('_Alignas');
  });
});

it('a fix that gains, but perhaps by less than the threshold, is listed and no more', async () => {
  const directory = project(['Edge'], `Edge ? ${astrideThreshold()} : 1000`);
  const flags = '--apply --fail-on confirmed --budget 1 --report r.md --report r.html'.split(' ');
  const { Edge, workloads } = await answers(directory, ...flags);
  expect(Edge).toMatchObject({ verdict: 'inconclusive', reason: expect.stringContaining('slower') });
  expect(workloads).toMatchObject([
    {
      confirmed: [],
      promising: [
        { effect: { estimate: expect.closeTo(0.05, 2) }, patch: expect.stringContaining('_Alignas') },
      ],
    },
  ]);
  const { stdout } = await verify(directory, ...flags);
  expect(stdout).toContain('1 finding: 1 with a gain that may be below the threshold');
  for (const text of [stdout, readText(directory, 'r.md'), readText(directory, 'r.html')])
    expect(text.replace(/\s+/g, ' ')).toMatch(
      /saves [45](\.\d)?%.*trips no gate and is not applied.*\+struct Edge/,
    );
  expect(readText(directory, 'types.h')).not.toContain('_Alignas');
});

it('a fix that changes no code of the workload is refuted without timing', async () => {
  const directory = priced(
    [recordFinding('Local')],
    'struct Local { long n; };',
    '1000',
    'struct Local l = {0}; l.n++;',
  );
  expect((await answers(directory, '--build', 'make CFLAGS=-O2')).Local).toMatchObject({
    verdict: 'refuted',
    pairs: 0,
    reason: expect.stringContaining('runs the same code'),
  });
});

describe('reuse', () => {
  const library = (value) => `echo 'int v(void) { return ${value}; }' | cc -fPIC -c -xc - -o ../v.o`;
  const linking = (flags) => ['--build', `LD_PRELOAD= cc main.c cost.c ${flags} -o bench`];
  const padding = 'head -c 12000000 /dev/zero | tr "\\0" "\\n"';
  it.each([
    ['a vendored .a', (n) => `${library(n)} && ar rcs libv.a ../v.o`, linking('libv.a')],
    ['a vendored .so', (n) => `${library(n)} && cc -shared ../v.o -o libv.so`, linking('./libv.so')],
    [
      'a symlinked source',
      (n) => `echo 'int v(void) { return ${n}; }' >../v.c; ln -sf "$PWD/../v.c" v.c`,
      linking('v.c'),
    ],
    [
      'a very large source',
      (n) => `{ ${padding}; echo 'int v(void) { return ${n}; }'; } >v.c`,
      linking('v.c'),
    ],
  ])('ends when %s has changed', async (_, write, build) => {
    const files = pricedByLayout(
      'struct Fast { long n; };\nint v(void);',
      '1000 + v() * (_Alignof(struct Fast) < 64)',
      'static struct Fast f; f.n++;',
    );
    const cwd = writeTree(join(scratch(), 'project'), {
      ...files,
      'scan.json': scanJson([recordFinding('Fast')]),
    });
    const answer = async () => (await answers(cwd, ...STORE, ...build)).Fast;
    execSync(write(500), { cwd });
    expect(await answer()).toMatchObject({ verdict: 'confirmed', reused: false });
    expect(await answer()).toMatchObject({ verdict: 'confirmed', reused: true });
    execSync(write('000'), { cwd });
    expect(await answer()).toMatchObject({ verdict: 'refuted', reused: false });
  });

  it.skipIf(availableParallelism() < 2)(
    'of a refutation of contention ends on cores further apart',
    async () => {
      const directory = project(['Idle'], '1000');
      await verify(directory, ...STORE);
      const isReusedFrom = async (separationNs, refutesContention) => {
        const changed = `json_patch(program, '${JSON.stringify({ answer: { separationNs, refutesContention } })}')`;
        execFileSync('sqlite3', [
          join(directory, 'calibration.db'),
          `UPDATE observations SET program = ${changed} WHERE origin = 'program'`,
        ]);
        return (await answers(directory, ...STORE)).Idle.reused;
      };
      expect(await isReusedFrom(1, false)).toBe(true);
      expect(await isReusedFrom(1e9, true)).toBe(true);
      expect(await isReusedFrom(1, true)).toBe(false);
    },
  );

  it('ends when a page of prose that the run reads has changed', async () => {
    const directory = writeTree(project(['Fast'], '1000 + 500 * Fast'), { 'input.md': 'one' });
    const args = [...STORE, '--run', 'cat input.md >/dev/null; ./bench'];
    await verify(directory, ...args);
    expect((await answers(directory, ...args)).Fast.reused).toBe(true);
    writeTree(directory, { 'input.md': 'two' });
    expect((await answers(directory, ...args)).Fast).toMatchObject({ verdict: 'confirmed', reused: false });
  });

  it('does not keep a fix out because its test once failed', async () => {
    const flake = join(scratch({ flake: '' }), 'flake');
    const directory = project(['Fast'], '1000 + 500 * Fast');
    const args = [...STORE, '--test', `! { grep -q _Alignas types.h && test -e ${flake}; }`];
    expect((await answers(directory, ...args)).Fast.verdict).toBe('unmeasurable');
    rmSync(flake);
    expect((await answers(directory, ...args)).Fast).toMatchObject({ verdict: 'confirmed', reused: false });
  });
});
