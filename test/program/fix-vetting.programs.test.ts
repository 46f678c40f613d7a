import { expect, it } from 'vitest';
import { diagnostic, scanJson } from '../support/builders.ts';
import { hazlab } from '../support/cli.ts';
import { scratch } from '../support/files.ts';
import { checkedFixOf, sharing } from '../support/rewriting.ts';

const PAIR = 'struct S {\n  long a;\n  long b;\n};\n';
const added = ({ fixes }) => fixes[0].edits.map(({ text }) => text).join('');

it.each(['g++', 'clang++'])('%s: the standard is that of the real command', async (compiler) => {
  const files = { 's.cc': `${PAIR}S* make() { return new S; }\n` };
  const [old, recent] = [14, 17].map((year) =>
    checkedFixOf(files, sharing('S'), `${compiler} -std=c++${year} -c s.cc`),
  );
  expect([added(await old), added(await recent)]).toEqual([
    expect.stringContaining('char padding_before_b[64]'),
    'alignas(64) ',
  ]);
});

it.each(['gcc', 'clang'])('%s: padding that would take a listed value is refused', async (compiler) => {
  const files = {
    's.c': `#include <stdlib.h>\n${PAIR}struct S one = {1, 2};\nvoid f(void) { free(malloc(sizeof one)); }\n`,
  };
  expect((await checkedFixOf(files, sharing('S'), `${compiler} -c s.c`)).reason).toContain(
    'listed in order at s.c:6',
  );
});

it('a new warning refuses a form, and an old one does not', async () => {
  const files = {
    's.cc':
      'class S {\n  long a = 0;\n  long b = 0;\n public:\n  long f() { int idle; return a + b; }\n};\nS* s = new S;\n',
  };
  expect(added(await checkedFixOf(files, sharing('S'), 'clang++ -std=c++11 -Wall -c s.cc'))).toContain(
    '__attribute__((unused))',
  );
});

it('the uses are lines of the unpatched tree, through macros', async () => {
  const files = {
    's.c': `#include <stdlib.h>\n${PAIR}#define B(s) (s)->b\nlong f(void) {\n  struct S* s = calloc(1, sizeof *s);\n  return B(s);\n}\n`,
  };
  expect((await checkedFixOf(files, sharing('S'))).fixes).toMatchObject([
    { review: null, uses: [{ file: 's.c', line: 9 }] },
  ]);
});

it.each([
  [
    'a file that is not compiled',
    { 'tool.c': '#include "s.h"\nint size = sizeof(struct S);\n' },
    'cc -c s.c',
    /did not compile, at tool.c:2/,
  ],
  ['a build that calls no compiler', {}, 'true', /not seen to compile the change at s.h:3/],
])('%s gets a note', async (_, more, build, note) => {
  const files = { ...more, 's.c': '#include "s.h"\nstruct S s;\n', 's.h': PAIR };
  expect((await checkedFixOf(files, sharing('S'), build)).fixes[0].review).toMatch(note);
});

it('a header outside the root that names the type gets a note', async () => {
  const outside = scratch({ 'dump.h': 'static int size = sizeof(struct S);\n' });
  const { fixes } = await checkedFixOf(
    { 's.c': `${PAIR}#include <dump.h>\n` },
    sharing('S'),
    `cc -I${outside} -c s.c`,
  );
  expect(fixes[0].review).toContain(`outside the root, at ${outside}/dump.h:1`);
});

it.each([
  ['false', /The build of the working tree exited with status 1/],
  [' ', /--build is empty/],
])('fix --build %j is an error', async (build, words) => {
  const input = JSON.stringify(scanJson([diagnostic({ file: 's.c', ...sharing('S') })]));
  const { status, stderr } = await hazlab(scratch({ 's.c': PAIR }), ['fix', '-', '--build', build], {
    input,
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(words)]);
});
