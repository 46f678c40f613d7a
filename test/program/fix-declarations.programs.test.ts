import { execFileSync, execSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { readText, scratch } from '../support/files.ts';
import { checkedFixOf, finding, outputsOf, patch, sharing } from '../support/rewriting.ts';

// Each row is a name, a standard, what stands at file level, the body of `main`, and a finding or a trace's subject.
// These are about the lines that end in `//@`.

const HEADERS = {
  'stdio.h': 'printf',
  'stdlib.h': 'alloc',
  vector: 'vector',
  array: 'std::array',
  algorithm: 'std::fill',
  'string.h': 'memset',
  atomic: 'std::atomic',
  'stdatomic.h': 'atomic_long',
  numeric: 'accumulate',
  deque: 'deque',
  compare: '<=>',
};
const BESIDE = {
  'hit.h': '#define HIT(i) hits[i]++\n',
  'values.inc': '1, 2, 3, 4\n',
};

async function written(standard, top, body, about, build = undefined) {
  const file = standard.includes('++') ? 'main.cc' : 'main.c';
  const own = `static void P(long n) { printf("%ld ", n); }\n${top}\nint main(void) {\n${body}\n}\n`;
  const headers = Object.keys(HEADERS).filter((name) => own.includes(HEADERS[name]));
  const text = headers.map((name) => `#include <${name}>\n`).join('') + own;
  const files = { ...BESIDE, Makefile: `FLAGS = -std=${standard}\n`, [file]: text };
  const sites = text
    .split('\n')
    .flatMap((line, index) => (line.endsWith('//@') ? { file, line: index + 1 } : []));
  const line = sites[0]?.line ?? 1;
  const subject = about.ruleID ? undefined : about((name) => ({ file, line, name }), sites);
  const traced = { ruleID: 'FL003', trace: { count: 1, unit: 'transfers', threads: 2, sites, subject } };
  return { files, file, ...(await checkedFixOf(files, { ...(subject ? traced : about), line }, build)) };
}

const SLOTS = finding('FL003', 1, { symbol: 'hits' });
const GLOBAL = finding('FL040', 1, { var: 'g' });
const RESERVE = finding('FL020', 1, { alloc_type: 'std::vector' }, { functionName: 'main' });
const heap =
  (call, name = 'long') =>
  (at, [site]) => ({
    kind: 'slots',
    allocation: { ...site, call, function: 'main' },
    element: { name, size: 8, declaration: name === 'long' ? undefined : at(name) },
  });
const blocks = (call) => (_, sites) => ({
  kind: 'blocks',
  allocations: sites.map((site) => ({ ...site, call, function: 'main' })),
});
const rows = (at) => ({ kind: 'slots', array: at('bins') });
const statistic = (at) => ({ kind: 'shared', variable: at('hits') });
const interleaved = (at) => ({
  kind: 'fields',
  type: at('S'),
  fields: [...'abcd'].map((name, index) => ({ name, isContended: true, writers: [index % 2], readers: [] })),
});
const [STRIDE_OF_VECTOR, STRIDE_OF_GLOBAL] = [heap('new'), heap('posix_memalign')];
const NOTED = [statistic, STRIDE_OF_VECTOR, STRIDE_OF_GLOBAL];
const FOUR = 'struct S {\n  long a;\n  long b;\n  long c;\n  long d;\n';
const HIT = 'hits[1]++; P(hits[1]);';
const ADD = 'void add(std::vector<long>& to) { to[1]++; }';

it.each([
  ['a vector with a named length', 'c++17', '', `int n = 4; std::vector<long> hits(n); ${HIT}`, SLOTS],
  ['a global one', 'c++17', 'const int N = 4;\nstd::vector<long> hits(N);', HIT, SLOTS],
  [
    'one that is passed on',
    'c++17',
    ADD,
    'int n = 2;\nstd::vector<long> v(n); //@\nadd(v); P(v[1]);',
    STRIDE_OF_VECTOR,
  ],
  [
    'a member that is refilled',
    'c++17',
    'struct T { std::vector<long> hits; } t;',
    't.hits.assign(3, 0); P(t.hits[1]);',
    SLOTS,
  ],
  [
    'a static member',
    'c++17',
    'struct T { static long hits[4]; }; //@\nlong T::hits[4];',
    'P(++T::hits[1]);',
    SLOTS,
  ],
  [
    'one array of several names',
    'gnu11',
    'static unsigned long n, hits[4], *p = &n;',
    `${HIT} P(*p);`,
    SLOTS,
  ],
  ['a list of values', 'gnu11', 'long hits[] = {1, /* two */ 2, 3};', `${HIT} P(hits[2]);`, SLOTS],
  ['a list of atomics', 'c++20', '', `std::array<std::atomic<int>, 3> hits = {1, 2, 3}; ${HIT}`, SLOTS],
  ['a list in two pairs of braces', 'c++11', 'std::array<long, 2> hits{{4, 5}};', HIT, SLOTS],
  ['fill', 'c++17', 'std::array<long, 4> hits;', `hits.fill(7); ${HIT}`, SLOTS],
  [
    'std::fill',
    'c++17',
    'std::vector<long> hits(4);',
    `std::fill(hits.begin(), hits.end(), 7); ${HIT}`,
    SLOTS,
  ],
  [
    'posix_memalign',
    'gnu11',
    'long* hits;',
    `if (posix_memalign((void**)&hits, 64, 2 * sizeof(long))) abort(); //@\nmemset(hits, 0, 2 * sizeof(long)); ${HIT}`,
    STRIDE_OF_GLOBAL,
  ],
  [
    'padding that is too short',
    'gnu11',
    'struct S {\n  long a;\n  long pad[1];\n  long b;\n} s;',
    'P(s.b);',
    interleaved,
  ],
  ['_Atomic(long)', 'gnu11', 'static _Atomic(long) hits[4];', HIT, SLOTS],
  ['a lesser alignment', 'c++17', 'alignas(16) long hits[4];', HIT, SLOTS],
  ['an attribute on the line above', 'c++17', '[[maybe_unused]]\nstatic long hits[4];', HIT, SLOTS],
  ['extern "C"', 'c++17', 'extern "C" long hits[4];\nlong hits[4]; //@', HIT, SLOTS],
  [
    'a static of an unnamed type',
    'gnu11',
    'long tick(void) {\n  static struct { long hits[4]; } all;\n  return ++all.hits[1];\n}',
    'tick(); P(tick());',
    SLOTS,
  ],
  ['rows that are counted', 'gnu11', 'int bins[2][4];', 'P(sizeof bins / sizeof bins[0]);', rows],
  [
    'rows in a flat list',
    'gnu11',
    'struct T { int bins[2][2]; };',
    'struct T t = {1, 2, 3, 4}; P(t.bins[1][0]);',
    rows,
  ],
  ['C++98', 'c++98', 'struct S { long a, b; };', 'S s = {1, 2}; P(s.b);', sharing('S')],
  [
    'a neighbour that is more aligned',
    'gnu11',
    'struct Big { _Alignas(128) long x; };\nlong g;\nstruct Big big;',
    'P(g);',
    GLOBAL,
  ],
  [
    'a neighbour that is defined later',
    'gnu11',
    'long h;\nlong g;\nvoid f(void);\nlong h = 2;',
    'P(h);',
    GLOBAL,
  ],
  [
    'static members side by side',
    'c++17',
    'struct T { static long a, b; }; //@\nlong T::a;\nlong T::b;',
    'P(T::a);',
    (at) => ({
      kind: 'variables',
      variables: ['T::a', 'T::b'].map((name) => ({ ...at(name), writers: [], readers: [] })),
    }),
  ],
  [
    'calloc in two namespaces',
    'c++17',
    'namespace a { void* f() { return calloc(1, 8); } } //@\nnamespace b { void* f() { return calloc(1, 8); } } //@',
    'P(*(long*)a::f() + *(long*)b::f());',
    blocks('calloc'),
  ],
  [
    'a list in a macro',
    'gnu11',
    `${FOUR}};\n#define INIT {1, 2, 3, 4}`,
    'struct S s = INIT; P(s.b);',
    interleaved,
  ],
  ['a list in a file', 'gnu11', `${FOUR}} s = {\n#include "values.inc"\n};`, 'P(s.b);', interleaved],
  [
    'a defaulted comparison',
    'c++20',
    `${FOUR}  auto operator<=>(const S&) const = default;\n};`,
    'S x{}, y{}; x.b = y.c = 1; P(x < y);',
    interleaved,
  ],
  [
    'a sum of fractions',
    'c++20',
    'using Total = std::atomic<double>;\nTotal hits;',
    'for (int i = 0; i < 8; i++) {\n  hits += 0.5; //@\n}\nP(hits.load());',
    statistic,
  ],
])(
  '%s: the patch builds with GCC and Clang, and changes no output',
  async (_, standard, top, body, about) => {
    const { files, file, project, fixes, reason } = await written(standard, top, body, about);
    expect(fixes, reason).toMatchObject([{ review: NOTED.includes(about) ? expect.any(String) : null }]);
    const [before, after] = await outputsOf(files, { project, fixes });
    expect(after).toBe(before);
    patch(project, fixes);
    execFileSync('clang', [`-std=${standard}`, '-w', '-fsyntax-only', file], { cwd: project.root });
  },
);

it.each([
  [
    'a loop that threads divide',
    '#pragma omp parallel for\nfor (int i = 0; i < 99; i++) {\n  #pragma omp atomic\n  hits += i; //@\n}',
    'parallel for reduction(+ : hits)\nfor (int i = 0; i < 99; i++) {\n  hits += i;',
  ],
  [
    "a loop of each thread's own",
    '#pragma omp parallel num_threads(2)\n{\n  for (int i = 0; i < 99; i++) {\n    #pragma omp atomic\n    hits++; //@\n  }\n}',
    /\{\n +\+\+hits_here;.*#pragma omp atomic\n +hits \+= hits_here;/s,
  ],
])("OpenMP's atomic addition in %s leaves the loop", async (_, loop, expected) => {
  const { files, project, fixes, reason } = await written(
    'gnu11',
    'long hits;',
    `${loop}\nprintf("%ld", hits); P(0);`,
    statistic,
    'gcc -fopenmp -Wall -c main.c',
  );
  expect(fixes, reason).toHaveLength(1);
  const directory = scratch(files);
  const output = () =>
    execSync('gcc -fopenmp -Wall -Werror main.c && ./a.out', { cwd: directory, encoding: 'utf8' });
  const before = output();
  patch(project, fixes, directory);
  expect(readText(directory, 'main.c')).toMatch(expected);
  expect(output()).toBe(before);
});

it.each([
  ['a copy of a vector', 'c++17', 'std::vector<long> load();', 'std::vector<long> hits(load());', SLOTS],
  ['a vector of one zero', 'c++17', '', 'std::vector<long> hits{0};', SLOTS],
  [
    'a list of structs without braces',
    'gnu11',
    '#include <time.h>\nstruct timespec hits[2] = {1, 2, 3, 4};',
    '',
    SLOTS,
  ],
  ['a list from a macro', 'gnu11', '#define TWO 1, 2\nlong hits[2] = {TWO};', '', SLOTS],
  [
    'a part of an element that is filled',
    'gnu11',
    '',
    'long* hits = calloc(2, sizeof(long)); //@\nmemset(hits, 1, 4);',
    heap('calloc'),
  ],
  ['a vector of bits', 'c++17', '', 'std::vector<bool> hits(4);', SLOTS],
  [
    'a sum in C++11',
    'c++11',
    'std::vector<long> hits(4);',
    'std::accumulate(hits.begin(), hits.end(), 0);',
    SLOTS,
  ],
  ['a vector in a list', 'c++17', 'struct T { std::vector<long> hits; };', 'T t{{4}};', SLOTS],
  [
    'a member that is bound',
    'c++17',
    'struct T { int n; long hits[2]; };',
    'T t; auto& [n, all] = t; P(sizeof all);',
    SLOTS,
  ],
  [
    'a declaration in each branch',
    'gnu11',
    '#ifdef WIDE\nlong hits[4];\n#else\nint hits[4]; //@\n#endif',
    '',
    SLOTS,
  ],
  ['a macro among the specifiers', 'gnu11', '#define TLS __thread\nstatic TLS long hits[4];', '', SLOTS],
  ["a header's macro", 'gnu11', '#include "hit.h"\nstatic long hits[4];', 'HIT(1);', SLOTS],
  ['rows that are walked from the first', 'gnu11', 'int bins[2][2];', 'int* all = bins[0]; P(all[3]);', rows],
  [
    'a field that is more aligned',
    'c++17',
    'struct alignas(128) Big {};\nstruct S { long a; Big b; };',
    '',
    sharing('S'),
  ],
  [
    'padding in a definition',
    'gnu11',
    'struct S { enum { X } a, b; };',
    'malloc(sizeof(struct S));',
    sharing('S'),
  ],
  ['a section on the line above', 'gnu11', '__attribute__((section("table")))\nlong g;', '', GLOBAL],
  [
    'a block with a namesake',
    'gnu11',
    'struct A { long* data; } x;\nstruct B { long data[4]; } y;',
    'x.data = calloc(4, 8); //@\ny.data[3] = 1;',
    heap('calloc'),
  ],
  [
    'a function that a macro calls too',
    'gnu11',
    'long other[2];\nlong get(long* p) { return p[1]; }\n#define OTHER get(other)',
    'long* own = calloc(2, 8); //@\nP(get(own) + OTHER);',
    heap('calloc'),
  ],
  [
    'vectors that are compared',
    'c++17',
    ADD,
    'std::vector<long> v(2), w{0, 1}; //@\nadd(v); P(v == w);',
    heap('new'),
  ],
  [
    'elements that count themselves',
    'c++17',
    'int next;\nstruct W { long id = next++; };',
    'W* all = new W[2]; //@\nP(sizeof(W));',
    heap('new[]', 'W'),
  ],
  [
    'elements that cannot move',
    'c++17',
    'struct W { std::atomic<long> n; };',
    'std::vector<W> v(2); //@',
    blocks('new'),
  ],
  [
    'a vector that a field points into',
    'c++17',
    'struct W {\n  W() : v(2) {} //@\n  std::vector<long> v;\n  long* p = v.data();\n};',
    '',
    blocks('new'),
  ],
  [
    'a deque of vectors',
    'c++17',
    '',
    'std::deque<std::vector<int>> q;\nfor (int i = 0; i < 4; i++) q.push_back({}); //@',
    RESERVE,
  ],
  [
    'an index that flips',
    'gnu11',
    'atomic_long hits[2];',
    'int k = 0;\nwhile (rand()) {\n  hits[k]++; //@\n  k ^= 1;\n}',
    statistic,
  ],
  [
    'an index that a call moves',
    'gnu11',
    'atomic_long hits[2];\nint k;',
    'while (step()) {\n  hits[k]++; //@\n}',
    statistic,
  ],
])('%s: there is no patch, or its note names the line', async (_, standard, top, body, about) => {
  const { fixes, reason } = await written(standard, top, body, about);
  expect(String(reason)).not.toMatch(/no definition of|cannot tell which|has no push_back|do more with/);
  for (const { review } of fixes) expect(review).toMatch(/ at main\.cc?:\d+\b/);
});
