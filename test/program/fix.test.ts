import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diagnostic, scanJson } from '../support/builders.ts';
import { hazlab } from '../support/cli.ts';
import { readText, scratch } from '../support/files.ts';
import { CXX17, finding, fixesOf, patch, sharing } from '../support/rewriting.ts';

/** Fixes one finding in the last file, applies the patch with patch(1), and compiles the result with `check` after it. */
async function fixed(files, about, check = '') {
  const { project, fixes, reason } = await fixesOf(files, about);
  if (fixes.length === 0) return { reason };
  patch(project, fixes);
  const [directory, file] = [project.root, Object.keys(files).at(-1)];
  const language = file.endsWith('.c')
    ? ['-xc', '-std=c11']
    : ['-xc++', files.Makefile ? '-std=c++17' : '-std=c++11'];
  execFileSync('gcc', [...language, '-fsyntax-only', '-Wall', '-Werror', '-Wno-unused', '-I.', '-'], {
    cwd: directory,
    input: `#include "${file}"\n${check}\n`,
  });
  return { text: readFileSync(join(directory, file), 'latin1'), review: fixes[0].review };
}
const APART = (type) =>
  `#include <stddef.h>\n#include <assert.h>\nstatic_assert(__alignof__(${type}) >= 64 ? offsetof(${type}, b) / 64 > offsetof(${type}, a) / 64 : offsetof(${type}, b) - offsetof(${type}, a) >= 64, "");`;

describe('fields are separated', () => {
  it.each([
    ['in a template', 'template <class T> struct S { T a; T b; };', 'S<int>', 'S<int>'],
    [
      'in a nested type that has a namesake',
      'struct S { int a, b; };\nstruct O { struct S { int a; int b; }; };',
      'O::S',
      'O::S',
    ],
    ['in a typedef', 'typedef struct { int a; int b; } S;', 'S', 'S'],
    ['in one declaration', 'struct S { int x, a, *p, b = 2, y; };', 'S', 'S'],
    [
      'under macros',
      '#define API __attribute__((visibility("default")))\n#define GUARDED_BY(x)\nclass API S {\n public:\n  int m;\n  int a GUARDED_BY(m);\n  int b GUARDED_BY(m);\n};',
      'S',
      'S',
    ],
    [
      'in both branches of an #ifdef',
      'struct S {\n  int a;\n#ifdef WIDE\n  long b;\n#else\n  int b;\n#endif\n};',
      'S',
      'S',
    ],
    ['after the source has moved', '\n\n\n\nstruct S { int a; int b; };', 'S', 'S'],
  ])('%s', async (_, source, name, type) => {
    expect((await fixed({ ...CXX17, 's.h': `${source}\n` }, sharing(name), APART(type))).text).toContain(
      'alignas(64)',
    );
  });

  it("in the file's own encoding, indentation and line ends", async () => {
    const source = Buffer.from('// caf\xe9\r\nstruct S {\r\n\tint a, b; // \xe9\r\n};', 'latin1');
    expect((await fixed({ 's.h': source }, sharing('S'))).text).toBe(
      '// caf\xe9\r\nstruct S {\r\n\tint a;\r\n\talignas(64) int b; // \xe9\r\n};',
    );
  });
});

it('a type that malloc is seen to allocate is padded, even where no compiler is asked', async () => {
  const source =
    '#include <stdlib.h>\nstruct S {\n  int a;\n  int b;\n};\nvoid* make(void) { return malloc(sizeof(struct S)); }\n';
  expect((await fixed({ 's.c': source }, sharing('S'), APART('struct S'))).text).toContain(
    'char padding_before_b[64];',
  );
});

it.each([
  ['a macro for the size', '#define CACHE_LINE 128', 'alignas(CACHE_LINE) int b'],
  ['a constant', 'constexpr int kCacheLineSize = 64;', 'alignas(kCacheLineSize) int b'],
  [
    'a macro that aligns',
    '#define CACHELINE_ALIGNED __attribute__((aligned(64)))',
    'CACHELINE_ALIGNED int b',
  ],
  [
    'a macro that pads',
    '#include <stdlib.h>\n#define CACHE_PAD(name) char name[64]\n#define NEW malloc(sizeof(S))',
    'CACHE_PAD(padding_before_b);',
  ],
  ['nothing for a line that is too short', '#define CACHE_LINE 32', 'alignas(64) int b'],
])("a fix takes from the project's header %s", async (_, header, expected) => {
  const files = {
    'port.h': `${header}\n`,
    's.cc': '#include "port.h"\nstruct S {\n  int a;\n  int b;\n};\n',
  };
  expect((await fixed(files, sharing('S'), APART('S'))).text).toContain(expected);
});

it('a fix follows .clang-format, on its own lines alone', async () => {
  const files = {
    '.clang-format': 'BasedOnStyle: LLVM\nIndentWidth: 3\n',
    's.cc': 'int   loose;\n\nlong hits[4];\n',
  };
  expect((await fixed(files, finding('FL003', 3, { symbol: 'hits' }))).text).toBe(
    'int   loose;\n\nstruct HitsSlot {\n   alignas(64) long value;\n};\nHitsSlot hits[4];\n',
  );
});

it.each([
  ['a library', 'add_library(s s.cc)', expect.stringMatching(/public header at include\/s.h:1/)],
  ['an application', 'add_executable(s s.cc)', null],
])('the include folder of %s is public only if others can use it', async (_, recipe, review) => {
  const files = { 'CMakeLists.txt': recipe, 'include/s.h': 'struct S { int a; int b; };\n' };
  expect((await fixed(files, sharing('S'))).review).toEqual(review);
});

it.each([
  ['FL001', 's.h', 'class S { long a; };', finding('FL001', 1, { type_name: 'S' }), 'class alignas(64) S'],
  [
    'FL001 in C',
    's.c',
    'struct S { long a; };',
    finding('FL001', 1, { type_name: 'S' }),
    '_Alignas(64) long a',
  ],
  [
    'FL041',
    's.h',
    'struct Q { long head; long tail; };',
    finding('FL041', 1, { type_name: 'Q' }),
    'alignas(64) long tail',
  ],
  [
    'FL003',
    's.cc',
    '#include <array>\nstd::array<long, 4> hits{};\nlong f(int i) { long n = hits[i]++; for (long h : hits) n += h; return n; }',
    finding('FL003', 2, { symbol: 'hits' }),
    'hits[i].value++; for (auto& h_slot : hits) { long h = h_slot.value; n += h; }',
  ],
  [
    'FL040',
    's.cc',
    'static int before, g = 1;\nconst int k = 2;',
    finding('FL040', 1, { var: 'g' }),
    'alignas(64) static int g = 1;\nconst int k',
  ],
  [
    'FL013',
    's.c',
    'void f(_Atomic int* ready) {\n  while (!*ready);\n}',
    finding('FL013', 2, { polled: 'ready' }, { functionName: 'f' }),
    '{\n#if defined(__x86_64__)',
  ],
  [
    'FL070',
    's.c',
    '#include <stdio.h>\nstatic char table[1 << 23];',
    finding('FL070', 2, { symbol: 'table' }),
    '<stdio.h>\n#include <sys/mman.h>\n_Alignas(2 * 1024 * 1024) static',
  ],
  [
    'FL010',
    's.cc',
    '#include <atomic>\nstd::atomic<int> n;\nvoid f() { n = 1 + 2; }',
    finding('FL010', 3, { var: 'n', op_class: 'store' }, { functionName: 'f' }),
    'n.store(1 + 2, std::memory_order_release)',
  ],
  [
    'FL010 in C',
    's.c',
    '#include <stdatomic.h>\natomic_int n;\nvoid f(void) { atomic_fetch_add(&n, 1); }',
    finding('FL010', 3, { var: 'n', op_class: 'rmw' }, { functionName: 'f' }),
    'atomic_fetch_add_explicit(&n, 1, memory_order_acq_rel)',
  ],
  [
    'FL030',
    's.cc',
    'struct B { virtual int f() = 0; };\nstruct D : B { int f() override { return 1; } };',
    finding('FL030', 2, { virtual_call: 'B::f' }, { escalations: ['the call is monomorphic'] }),
    'int f() final {',
  ],
  [
    'FL020',
    's.cc',
    '#include <vector>\nvoid f(int n) {\n  std::vector<int> v;\n  for (int i = 0; i < n; ++i) v.push_back(i);\n}',
    finding('FL020', 3, { alloc_type: 'std::vector' }, { functionName: 'f' }),
    '  if (n > 0) v.reserve(n);\n  for',
  ],
])('%s is fixed', async (_, file, source, about, expected) => {
  const { text, reason, review } = await fixed({ [file]: `${source}\n` }, about);
  expect(text ?? reason).toContain(expected);
  expect(review !== null).toBe(about.ruleID === 'FL010');
});

it.each([
  ['a type that has gone', 'struct T { int a; int b; };', sharing('S'), 'no definition of the type S'],
  ['a field that has gone', 'struct S { int a; int c; };', sharing('S'), 'as it is now'],
  [
    'fields that are apart already',
    'struct S { int a; alignas(64) int b; };',
    sharing('S'),
    'already on different',
  ],
  [
    'namesakes at other lines',
    '\n#ifdef X\nstruct S { int a, b; };\n#else\nstruct S { long a, b; };\n#endif',
    sharing('S'),
    'more than once',
  ],
  [
    'an array that decays',
    'long hits[4];\nlong* f() { return hits; }',
    finding('FL003', 1, { symbol: 'hits' }),
    'wrong stride',
  ],
  [
    'a method with two overriders',
    'struct B { virtual void f() {} };\nstruct D : B { void f() {} };',
    finding('FL030', 1, { virtual_call: 'B::f', overriders: '1' }),
    'more than one implementation',
  ],
  [
    'a method that an heir makes pure again',
    'struct B { virtual void f() = 0; };\nstruct D : B { void f() {} };\nstruct E : D { void f() = 0; };',
    finding('FL030', 1, { virtual_call: 'B::f', overriders: '1' }),
    'E declares f pure again',
  ],
  [
    'a loop that seldom pushes',
    '#include <vector>\nvoid f(long n) {\n  std::vector<long> v;\n  for (long i = 0; i < n; ++i) if (i % 9999 == 0) v.push_back(i);\n}',
    finding('FL020', 3, { alloc_type: 'std::vector' }, { functionName: 'f' }),
    'far fewer elements',
  ],
  ['a rule with no mechanical fix', 'void f() {}', finding('FL012', 1, {}), 'hazlab compare --patch'],
])('%s is declined', async (_, source, about, words) => {
  expect((await fixed({ 's.cc': `${source}\n` }, about)).reason).toContain(words);
});

it('fix prints one diff that git applies, and follows no path out of the root', async () => {
  const outside = scratch({ 'o.h': 'struct S { int a, b; };\n' });
  const directory = scratch({ 'src/a b.h': 'struct S { int a; int b; };' });
  symlinkSync(outside, join(directory, 'link'));
  const files = ['src/a b.h', 'link/o.h', `../${outside.split('/').at(-1)}/o.h`, `${outside}/o.h`];
  const input = JSON.stringify(scanJson(files.map((file) => diagnostic({ file, ...sharing('S') }))));
  const { fixes, unfixed } = (await hazlab(directory, ['fix', '-', '--json'], { input })).json();
  expect([fixes.length, unfixed.length]).toEqual([1, 3]);
  expect(fixes[0].review).toMatch(/at src\/a b.h:1 was not checked .*--build/);
  const { stdout } = await hazlab(directory, ['fix', '-'], { input });
  expect(stdout).toBe(fixes[0].patch);
  execFileSync('git', ['apply'], { cwd: directory, input: stdout });
  expect(readText(directory, 'src/a b.h')).toBe('struct S { int a; alignas(64) int b; };');
});
