import { expect, it } from 'vitest';
import { CXX17, checkedFixOf, finding, outputsOf, sharing } from '../support/rewriting.ts';

// Each patched program runs under the address and undefined-behaviour sanitisers, and must print what it did before.

const inMain = (ruleID, line, evidence) => finding(ruleID, line, evidence, { functionName: 'main' });
const slots = (symbol = 'hits', rest = {}) => finding('FL003', 1, { symbol }, rest);
const c = (text) => ({ 'main.c': `#include <stdio.h>\n${text}\n` });
const cxx = (text) => ({ ...CXX17, 'main.cc': `#include <cstdio>\n${text}\n` });

it.each([
  [
    'aligning a type',
    cxx(
      'struct S { char a; long b; };\nint main() { S* s = new S[3]{{1, 2}, {3, 4}}; printf("%ld", s[1].b); delete[] s; }',
    ),
    finding('FL001', 2, { type_name: 'S' }),
  ],
  [
    "separating a class's fields",
    cxx(
      '#include <atomic>\nclass S {\n public:\n  explicit S(long n) : a(n), b(n + 1) {}\n  long sum() const { return a + this->b.load(); }\n private:\n  std::atomic<long> a, b;\n};\nint main() { S s(2); printf("%ld", s.sum()); }',
    ),
    sharing('S'),
  ],
  [
    'separating the ends of a queue',
    c(
      '#include <stdlib.h>\nstruct Q { unsigned head, tail; int items[]; };\nint main(void) { struct Q* q = calloc(1, sizeof *q + 4 * sizeof(int)); q->items[q->tail++ + 3] = 5; printf("%d %u", q->items[3], q->head); }',
    ),
    finding('FL041', 3, { type_name: 'Q' }),
  ],
  [
    'separating a type that another file allocates',
    {
      's.h': 'struct S { long a; long b; };\nstruct S* make(void);\n',
      'make.c':
        '#include <stdlib.h>\n#include "s.h"\nstruct S* make(void) { return calloc(2, sizeof(struct S)); }\n',
      ...c('#include "s.h"\nint main(void) { printf("%ld", ++make()[1].b); }'),
    },
    { ...sharing('S'), file: 's.h' },
  ],
  [
    'slots that another file declares extern',
    {
      'hit.c': 'extern long hits[];\nvoid hit(int i) { hits[i]++; }\n',
      ...c('long hits[4];\nvoid hit(int);\nint main(void) { hit(3); printf("%ld", hits[3]); }'),
    },
    slots(),
  ],
  [
    'slots that a header declares',
    {
      'hits.h': 'extern long hits[4];\nvoid hit(int);\n',
      'hit.c': '#include "hits.h"\nvoid hit(int i) { hits[i]++; }\n',
      ...c('#include "hits.h"\nlong hits[4];\nint main(void) { hit(3); printf("%ld", hits[3]); }'),
    },
    slots(),
  ],
  [
    'slots in a struct from malloc',
    c(
      '#include <stdlib.h>\ntypedef struct { int n; long hits[4]; } Stats;\nint main(void) { Stats* s = calloc(1, sizeof(Stats)); s->hits[3]++; printf("%ld", s->hits[3]); }',
    ),
    slots(),
  ],
  [
    'slots in a class',
    cxx(
      '#include <array>\n#include <atomic>\nclass Stats {\n public:\n  void hit(int i) { hits[i].fetch_add(1); }\n  long sum() const { long n = 0; for (const auto& h : hits) n += h.load(); return n; }\n private:\n  std::array<std::atomic<long>, 4> hits{};\n};\nint main() { Stats s; s.hit(3); printf("%ld", s.sum()); }',
    ),
    slots('Stats::hits'),
  ],
  [
    'slots in a vector',
    cxx(
      '#include <vector>\nint main() {\n  std::vector<long> hits(4);\n  hits.back() = 2;\n  for (size_t i = 0; i < hits.size(); i++) printf("%ld", hits.at(i));\n}',
    ),
    slots(),
  ],
  [
    'slots of a struct',
    c(
      'struct Slot { long n; };\nstatic struct Slot hits[2] = {{1}, {2}};\nint main(void) { struct Slot* p = hits; printf("%ld", p[1].n); }',
    ),
    slots(),
  ],
  [
    'a line for a global',
    c('static long a = 1, *p = &a, b = 2;\nint main(void) { printf("%ld", *p + b++); }'),
    finding('FL040', 2, { var: 'p' }),
  ],
  [
    'huge pages',
    c(
      'static char table[1 << 22];\nint main(void) { table[99] = 3; printf("%d %zu", table[99], sizeof table); }',
    ),
    finding('FL070', 2, { symbol: 'table' }),
  ],
  [
    'a pause',
    c(
      '_Atomic int left = 5;\nint main(void) {\n  if (left) while (--left > 2); else left = 9;\n  printf("%d", left);\n}',
    ),
    inMain('FL013', 4, { polled: 'left' }),
  ],
  [
    'a weaker order',
    cxx('#include <atomic>\nstd::atomic<int> n;\nint main() {\n  n += 2;\n  printf("%d", n.load());\n}'),
    inMain('FL010', 5, { var: 'n', op_class: 'rmw' }),
  ],
  [
    'final',
    cxx(
      'struct B { virtual int f() = 0; };\nstruct D : B { int f() override { return 1; } };\nint main() { D d; B& b = d; printf("%d", b.f()); }',
    ),
    inMain('FL030', 4, { virtual_call: 'B::f', overriders: '1' }),
  ],
  [
    'reserving',
    cxx(
      '#include <vector>\nint main(int argc, char**) {\n  int n = argc - 5;\n  std::vector<int> v;\n  for (int i = 0; i < n; ++i) v.push_back(i);\n  printf("%zu", v.size());\n}',
    ),
    inMain('FL020', 6, { alloc_type: 'std::vector' }),
  ],
])('%s changes no output', async (_, files, about) => {
  const written = await checkedFixOf(files, about);
  expect(written.reason).toBeUndefined();
  expect(written.fixes.map(({ review }) => review)).toEqual([
    about.ruleID === 'FL010' ? expect.any(String) : null,
  ]);
  const [before, after] = await outputsOf(files, written);
  expect([after, before.length > 0]).toEqual([before, true]);
});
