import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { compatible, conflict } from '../../src/fix/fix.ts';
import { hazlab } from '../support/cli.ts';
import { ROOT, readTree, scratch } from '../support/files.ts';
import { finding, fixesOf, sanitisedOutput, sharing } from '../support/rewriting.ts';

// The rows of fixtures/fix-cases/README.md that `fix` alone decides.

const filesOf = (name) => readTree(join(ROOT, 'test/fixtures/fix-cases', name));
const fix = (files, ...flags) => hazlab(scratch(files), ['fix', 'scan.json', ...flags]);
const BUILD = ['--build', 'for f in *.c *.cc *.cpp; do [ ! -f $f ] || cc -c $f || exit; done'];
const fixed = async (name, ...flags) => (await fix(filesOf(name), '--json', ...flags)).json();

function patched(files, input) {
  const cwd = scratch(files);
  execFileSync('patch', ['-s', '-p1'], { cwd, input });
  return cwd;
}

it('hits: the length of the array is mended too', async () => {
  const files = filesOf('hits');
  files['hits.c'] = files['hits.c'].replace('argc < 2', 'argc < 1');
  const { stdout, stderr } = await fix(files, ...BUILD);
  expect(stdout).toContain('sizeof hits / sizeof hits[0]');
  expect(stderr).not.toContain('review');
  expect(await sanitisedOutput(patched(files, stdout), files)).toBe('6000000 hits\n');
});

it.each([
  ['slots-stride', 'h.cc:5'],
  ['reserve-filter', 'r.cc:7'],
])('%s is declined because of %s', async (name, place) => {
  expect(await fixed(name)).toMatchObject({
    fixes: [],
    unfixed: [{ reason: expect.stringContaining(place) }],
  });
});

it.each([
  ['shared-memory', 'ring.cc:9'],
  ['wire-header', 'p.c:10'],
])('%s has a review note that names %s', async (name, place) => {
  expect((await fixed(name, ...BUILD)).fixes).toMatchObject([{ review: expect.stringContaining(place) }]);
});

it('malloc-overaligned is padded without aligning', async () => {
  const files = filesOf('malloc-overaligned');
  files['s.cc'] +=
    '#include <cstdio>\nint main() { S* s = make(3); s[2].b = 1; printf("%zu %zu", alignof(S), sizeof(S)); }\n';
  const { fixes } = (await fix(files, '--json', ...BUILD)).json();
  expect(await sanitisedOutput(patched(files, fixes[0].patch), files)).toBe('8 80');
});

it('one-declaration is valid after each fix, and after both', async () => {
  const files = filesOf('one-declaration');
  const { fixes } = await fixed('one-declaration');
  expect(fixes).toHaveLength(2);
  for (const input of [...fixes.map(({ patch }) => patch), (await fix(files)).stdout])
    execFileSync('gcc', ['-fsyntax-only', '-Wall', '-Werror', 'g.c'], { cwd: patched(files, input) });
});

it.each([
  [
    'one-fix-two-findings',
    [
      [1, 0],
      [1, 1],
    ],
  ],
  [
    'two-pairs',
    [
      [1, 1],
      [1, 1],
    ],
  ],
  ['true-sharing', [[1, 0]]],
  ['twins', [[2, 0]]],
])('%s: each fix says which findings it addresses, and which wholly', async (name, counts) => {
  const { fixes, unfixed } = await fixed(name);
  expect(unfixed).toEqual([]);
  expect(fixes.map(({ hypothesisIds, wholly }) => [hypothesisIds.length, wholly.length]).sort()).toEqual(
    counts,
  );
});

it('fixes that edit the same text in different ways are kept apart', async () => {
  const {
    fixes: [one],
  } = await fixesOf({ 's.h': 'struct S { long a; long b; };\n' }, sharing('S'));
  const replacing = (start, end, text) => ({ ...one, edits: [{ path: 's.h', start, end, text }] });
  const [wide, narrow] = [replacing(11, 26, 'int a, b;'), replacing(11, 15, 'char')];
  expect([conflict(one, wide), conflict(one, narrow), conflict(wide, wide)]).toEqual([true, false, false]);
  expect(compatible([one, wide, narrow])).toEqual([one, narrow]);
});

it('a fix for one part of a compound leaves the rest', async () => {
  const { fixes } = await fixesOf(
    { 's.h': 'struct S { long a; long b; };\n' },
    finding('FL090', 1, { type_name: 'S', pair_fields: 'a|b' }),
  );
  expect(fixes).toMatchObject([{ addresses: [{ leaves: expect.stringContaining('one part') }] }]);
});
