import { describe, expect, it } from 'vitest';
import { ARRAY, programOf, STRUCT } from '../support/idioms.ts';
import { fixesOf } from '../support/rewriting.ts';

// Each row is a name, the body of `main`, and anything that it needs at file level.

const DUMP = 'fwrite(&t, sizeof t, 1, stdout);';
const BUMP = 'void bump(S* s) { s->b++; }';

const HARMLESS = {
  c: [
    ['a table of pointers', 'S** all = calloc(2, sizeof *all); all[1] = calloc(1, sizeof **all);'],
    ['a pointer to a function', 'S s; void (*f)(S*) = bump; f(&s);', BUMP],
    ['one with a typedef', 'S s; Step f = bump; f(&s);', `typedef void (*Step)(S*);\n${BUMP}`],
    ['an atomic pointer', 'P(head->b);', '_Atomic(struct S*) head;'],
    [
      "a field that is zeroed by its type's size",
      'struct O o; memset(&o.key, 0, sizeof(struct Key));',
      'struct Key { int x, y; };\nstruct O { S s; struct Key key; };',
    ],
  ],
  'c++17': [
    ['a structured binding', 'std::map<int, S> m; for (auto& [k, s] : m) P(k + s.b);'],
    [
      'a pointer that a lambda takes over',
      'auto p = std::make_unique<S>(); [q = std::move(p)] { P(q->b); }();',
    ],
    [
      'pointers declared in other ways',
      'S s; if (auto* p = &s) P(p->b); S* q{&s}; for (S* r : {q, &s}) P(r->b);',
    ],
    [
      "a class's own subscript",
      'Ring r; P(r[1].b);',
      'struct Ring { S v[2]; S& operator[](int i) { return v[i]; } };',
    ],
  ],
};

const DOUBTFUL = {
  c: [
    ['a fixed size stored in a table', 'S* all[2]; all[1] = malloc(16);'],
    [
      'raw memory that a macro passes too',
      'S s; peek(&s); PEEK;',
      'long two[2];\nvoid peek(void* p) { P(((S*)p)->b); }\n#define PEEK peek(two)',
    ],
    ['a statement expression', 'S s; fwrite(({ &s; }), 16, 1, stdout);'],
    ['an atomic object', '', '_Atomic S whole;'],
    ['a generic atomic builtin', 'S s, t; __atomic_load(&s, &t, __ATOMIC_SEQ_CST);'],
    ["a function pointer's result", 'S* (*f)(void) = 0; fwrite(f(), 16, 1, stdout);'],
    [
      'a holder under nested pragmas',
      '',
      '#pragma pack(push, 1)\n#pragma pack(push, 2)\n#pragma pack(pop)\nstruct Frame { S s; };\n#pragma pack(pop)',
    ],
  ],
  'c++17': [
    ['a structured binding', `std::map<int, S> m; for (auto& [k, t] : m) ${DUMP}`],
    ['a copy in braces', `S s; auto t{s}; ${DUMP}`],
    ['a capture', `S s; [&t = s] { ${DUMP} }();`],
    ['a trailing return type', `auto t = make(); ${DUMP}`, 'auto make() -> S { return {1, 2}; }'],
    ["a lambda's result", `auto make = [] { return S{1, 2}; }; auto t = make(); ${DUMP}`],
    ["a std::function's result", `std::function<S()> make; auto t = make(); ${DUMP}`],
    ["a method's result", `std::vector<S> v; auto& t = v.emplace_back(); ${DUMP}`],
    ["a library function's result", `S s; auto t = std::make_pair(1, s); ${DUMP}`],
    ["a subscript's result", `Ring r; auto& t = r[0]; ${DUMP}`, 'struct Ring { S& operator[](int); };'],
    ["a span's bytes", 'std::span<S> v; P(v.size_bytes());'],
    ['a visitor', `std::variant<S> v; std::visit([](auto& t) { ${DUMP} }, v);`],
    [
      'a generic operator',
      'S s; Out out; out << 1 << s;',
      `struct Out { template <class T> Out& operator<<(const T& t) { ${DUMP} return *this; } };`,
    ],
    [
      'a generic functor',
      'S s; Out out; out(s);',
      `struct Out { template <class T> void operator()(T& t) { ${DUMP} } };`,
    ],
    ['a pack', 'S s; put(1, s);', 'template <class... T> void put(const T&... t) { (P(sizeof t), ...); }'],
    ['a concept', 'S s; put(s);', 'template <Plain T> void put(T& t) { P(sizeof(T)); }'],
    [
      'a generic vector',
      'std::vector<S> v; put(v);',
      'template <class T> void put(std::vector<T>& v) { P(sizeof(T)); }',
    ],
    [
      "a template's default",
      'Pool<> pool; P(pool.n);',
      'template <class T = S> struct Pool { long n = sizeof(T); };',
    ],
    [
      'a template of pointers',
      'Sizer<S*> z; P(z.n());',
      'template <class T> struct Sizer { T p; long n() { return sizeof *p; } };',
    ],
  ],
};

async function fixOf(subject, dialect, body, top = '') {
  const { fixes, reason } = await fixesOf(
    programOf([subject], [{ body, top }], dialect),
    subject.findings[0],
  );
  return { objection: reason ?? fixes[0].review, text: fixes[0]?.edits.map(({ text }) => text).join() };
}

describe.each(['c', 'c++17'])('a struct in %s', (dialect) => {
  it.each(HARMLESS[dialect])('gets a fix with no note after %s', async (_, body, top = '') => {
    expect((await fixOf(STRUCT, dialect, body, top)).objection).toBeNull();
  });

  it.each(DOUBTFUL[dialect])('is declined or noted, with the line, after %s', async (_, body, top = '') => {
    expect((await fixOf(STRUCT, dialect, body, top)).objection).toMatch(/ at main\.cc?:\d+/);
  });
});

// The address sanitiser's own heap is aligned well enough to hide these.
it.each([
  ['a stable sort', 'c++17', 'std::vector<S> v; std::stable_sort(v.begin(), v.end());'],
  ['a throw', 'c++17', 'throw S{1, 2};'],
  ['a capture by default', 'c++14', 'S s; std::function<long()> f = [=] { return s.b; };'],
  ['new auto', 'c++14', 'S s; new auto(s);'],
])('a struct that %s copies to unaligned memory is only padded', async (_, dialect, body) => {
  expect(await fixOf(STRUCT, dialect, body)).toEqual({
    objection: null,
    text: expect.stringContaining(': 64'),
  });
});

it.each(['[&r = hits[0]] { P((&r)[1]); }();', 'auto& r{hits[0]}; P((&r)[1]);'])(
  'an array is declined after %s',
  async (body) => {
    expect((await fixOf(ARRAY, 'c++17', body)).objection).toContain('wrong stride');
  },
);
