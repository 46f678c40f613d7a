import { describe, expect, it } from 'vitest';
import { outcomesOfTraffic } from '../../src/fix/traced/writers.ts';
import { Project } from '../../src/source/project.ts';
import { scratch } from '../support/files.ts';
import { finding, fixesOf } from '../support/rewriting.ts';

// Each trace here saw nothing amiss, as when the workload does not take the path that matters. So the source decides.

/** The titles of the fixes and the reasons for none. The busy lines end in `// hot`, and `x` is what they write. */
async function outcomes(source, subjectOf) {
  const files = typeof source === 'string' ? { 'p.cc': source } : source;
  const lines = Object.entries(files).flatMap(([file, text]) =>
    text.split('\n').map((each, index) => ({ file, line: index + 1, text: each })),
  );
  const declared = { ...lines.find(({ text }) => /(atomic|flag_t|long).*\bx\b/i.test(text)), name: 'x' };
  const sites = lines.filter(({ text }) => text.endsWith('// hot'));
  const project = await Project.open(scratch(files));
  return [outcomesOfTraffic(project, { subject: subjectOf(declared), sites })]
    .flat()
    .map((each) => each.title ?? each)
    .join('; ');
}

describe('a weaker order', () => {
  const weakened = (source) =>
    outcomes(source, (x) => ({ kind: 'order', atomics: [{ ...x, hasOneWriter: true }], laterLoads: [] }));
  const XY = 'std::atomic<int> x, y;\n';
  const C = (text) => ({ 'p.c': `atomic_int x, y;\n${text}` });
  const RING =
    'std::atomic<long> x, head;\nlong items[8];\nvoid push(long n) {\n  if (x - head == 8) return;\n  items[x % 8] = n;\n  ++x;\n  AFTER\n}\nlong pop() { long n = items[head % 8]; ++head; return n; }\n';

  it.each([
    ['at once', `${XY}void f() { x = 1; while (y) {} }`],
    ['by a method', `${XY}void f() { x.store(1); if (y.load()) g(); }`],
    ['as an exchange', `${XY}void f() { x = 1; if (y.exchange(0)) g(); }`],
    ['as an addition whose result is used', `${XY}void f() { x++; if (y.fetch_add(0)) g(); }`],
    [
      'in a callee',
      `${XY}bool peek() { return y; }\nbool look() { return peek(); }\nvoid f() { x = 1; if (look()) g(); }`,
    ],
    [
      'in a caller',
      `${XY}void raise() { x = 1; }\nvoid enter() { raise(); }\nvoid f() { enter(); if (y) g(); }`,
    ],
    ['in the next round', `${XY}void f() { for (;;) { if (y) g(); x = 1; } }`],
    ['after a goto', `${XY}void f() { again: if (y) return; x = 1; goto again; }`],
    ['in a macro', `${XY}#define BUSY() (y != 0)\nvoid f() { x = 1; while (BUSY()) {} }`],
    [
      "after a macro's store",
      `${XY}#define RAISE x = 1\nvoid f() { RAISE; while (y) {} }\nvoid g() { x = 0; }`,
    ],
    [
      'after a store through a reference',
      `${XY}void enter(std::atomic<int>& own, std::atomic<int>& other) { own = 1; while (other) {} }\nvoid f() { enter(x, y); }\nvoid g() { x = 0; }`,
    ],
    ['of another element', 'std::atomic<int> x[2];\nvoid f(int me) { x[me] = 1; while (x[1 - me]) {} }'],
    [
      'of an object with the same name',
      'struct S { std::atomic<int> x; };\nvoid raise(S& s) { s.x = 1; }\nbool up(S& s) { return s.x; }\nvoid f() { raise(a); while (up(b)) {} }',
    ],
    [
      'of another object',
      'struct S { std::atomic<int> x; };\nvoid f(S* a, S* b) { a->x = 1; while (b->x) {} }',
    ],
    [
      'after a constructor',
      `${XY}struct Guard { Guard() { x = 1; } };\nvoid f() { Guard guard; if (y) g(); }`,
    ],
    ['after a lambda', `${XY}void f() { auto raise = [] { x = 1; }; raise(); if (y) g(); }`],
    ['after a callback', `${XY}void f() { each([] { x = 1; }); if (y) g(); }`],
    [
      'in a callback',
      `${XY}template <class F> void with(F look) { x = 1; look(); }\nvoid f() { with([] { if (y) g(); }); }`,
    ],
    [
      'of a type with another name',
      'using flag_t = std::atomic<int>;\nflag_t x;\nflag_t y;\nvoid f() { x.store(1); if (y) g(); }',
    ],
    [
      'in an operator',
      'std::atomic<int> x;\nstruct Flag { std::atomic<int> v; operator bool() const { return v.load(); } };\nFlag y;\nvoid f() { x = 1; if (y) g(); }',
    ],
    ['of a volatile', 'std::atomic<int> x;\nvolatile int y;\nvoid f() { x = 1; if (y) g(); }'],
    ['past a join that may be skipped', `${XY}void f() { x = 1; if (a) t.join(); if (y) g(); }`],
    ['in C11', C('void f(void) { atomic_store(&x, 1); while (atomic_load(&y)) {} }')],
    ['of _Atomic', { 'p.c': '_Atomic(int) x;\n_Atomic(int) y = 0;\nvoid f(void) { x = 1; while (y) {} }' }],
    [
      'in builtins',
      {
        'p.c':
          'long x, y;\nvoid f(void) { __atomic_store_n(&x, 1, __ATOMIC_SEQ_CST); if (__atomic_load_n(&y, __ATOMIC_SEQ_CST)) g(); }',
      },
    ],
    [
      'in another file',
      {
        ...C('void post(void) { x = 1; wake(); }'),
        'w.c': 'static atomic_int asleep;\nvoid wake(void) { if (asleep) g(); }',
      },
    ],
    ["within a ring's push", RING.replace('AFTER', 'if (x - head == 1) g();')],
    [
      "after a ring's push",
      `${RING.replace('AFTER', '')}std::atomic<bool> asleep;\nvoid f() { push(1); if (asleep) g(); }`,
    ],
    [
      'of a counter that indexes nothing',
      `${XY}void raise() { x++; }\nvoid f() { raise(); while (y & 1) {} }\nvoid g() { y++; }`,
    ],
  ])('is not offered where a load follows %s', async (_, source) => {
    expect(await weakened(source)).toMatch(/may be followed by a load of .+ at \w\.cc?:\d/);
  });

  it.each(['void (*hook)();', 'typedef void (*Hook)();\nHook hook;', 'std::function<void(int)> hook;'])(
    'is not offered before a call of %s',
    async (hook) => {
      expect(await weakened(`${XY}${hook}\nvoid f() { x = 1; hook(); }`)).toMatch(
        /call that hazlab cannot follow/,
      );
    },
  );

  it.each([
    ['that only publishes', `${XY}void f() { if (y) return; data = 1; x = 1; }\nvoid g() { while (!x) {} }`],
    ['that its own load follows', `${XY}void f() { for (;;) x = x + 1; }`],
    ['that another store follows', `${XY}void f() { x = 1; y = 1; y++; y.fetch_add(1); }`],
    ['that a join follows', `${XY}int main() { x = 1; t.join(); return y; }`],
    ["of a ring's cursor", `${RING.replace('AFTER', '')}void f() { for (;;) push(1); }`],
    [
      "of a ring's cursor in C",
      {
        'p.c':
          'struct ring { atomic_uint x, head; int items[8]; };\nint push(struct ring* r, int n) {\n  unsigned at = atomic_load(&r->x), next = (at + 1) % 8;\n  if (next == atomic_load(&r->head)) return 0;\n  r->items[at] = n;\n  atomic_store(&r->x, next);\n  return 1;\n}\nint pop(struct ring* r) {\n  unsigned at = atomic_load(&r->head);\n  int n = r->items[at];\n  atomic_store(&r->head, (at + 1) % 8);\n  return n;\n}\nvoid f(struct ring* r) { for (;;) push(r, 1); }',
      },
    ],
  ])('is offered for a store %s', async (_, source) => {
    expect(await weakened(source)).toMatch(/^weakening/);
  });

  it.each([
    ['a store', 'void f() { x = 1; if (y) g(); }\nint h() { return x; }', 'store', /followed by a load of y/],
    [
      "a load, for its writer's sake",
      'int f() { return x.load(); }\nvoid h() { x = 1; if (y) g(); }',
      'load',
      /followed by a load of y/,
    ],
    [
      'a store in a function that is passed on',
      'void f() { x = 1; }\nint h() { hook = f; return x; }',
      'store',
      /cannot follow/,
    ],
  ])('is not offered for %s that a scanner flagged', async (_, source, op_class, reason) => {
    const about = finding('FL010', 2, { var: 'x', op_class }, { functionName: 'f' });
    expect(await fixesOf({ 'p.cc': XY + source }, about)).toMatchObject({
      fixes: [],
      reason: expect.stringMatching(reason),
    });
  });
});

describe('a local sum', () => {
  const summed = (source) => outcomes(source, (variable) => ({ kind: 'shared', variable }));
  const program = (main, { inLoop = '', more = '' } = {}) => `std::atomic<long> x;
long progress() { return x.load(); }
${more}
void work() {
  for (int i = 0; i < 1000; i++) {
    x.fetch_add(1); // hot
    ${inLoop}
  }
}
int main() {
  ${main}
}`;
  const RUN = 'std::thread t(work); work(); t.join();';

  it.each([
    ['the loop polls a getter', program(RUN, { inLoop: 'if (progress() > limit) stop();' })],
    ['the loop polls a macro', program(RUN, { more: '#define DONE (x > 9)', inLoop: 'if (DONE) stop();' })],
    [
      'a monitor looks once',
      program(`std::thread m(watch); ${RUN}`, { more: 'void watch() { sleep(1); print(progress()); }' }),
    ],
    ['a lambda looks', program(`std::thread m([] { print(progress()); }); ${RUN}`)],
    ['main looks before the join', program('std::thread t(work); sleep(1); print(progress()); t.join();')],
    [
      'main looks between two joins',
      program('std::thread t(work), u(work); t.join(); print(progress()); u.join();'),
    ],
    [
      'main looks after a helper starts them',
      program('start(); print(progress());', {
        more: 'void work();\nvoid start() { pool.emplace_back(work); }\nstd::vector<std::thread> pool;',
      }),
    ],
    [
      'a signal handler looks',
      program(`signal(2, report); ${RUN}`, { more: 'void report(int) { print(progress()); }' }),
    ],
    ['another thread resets it', program('std::thread t(work); x = 0; t.join();')],
    [
      'a thread copies its record',
      {
        'p.c':
          'struct S { long x; } s;\nvoid* work(void* p) {\n  for (;;) {\n    __sync_fetch_and_add(&s.x, 1); // hot\n  }\n}\nvoid* watch(void* p) { struct S copy = s; save(&copy); }\nint main(void) { pthread_create(&t, 0, watch, 0); }',
      },
    ],
    ['its address is lent', program(`watch(1, &x); ${RUN}`)],
    [
      'another file looks',
      {
        'p.cc': program(`std::thread m(watch); ${RUN}`),
        'w.cc': 'long progress();\nvoid watch() { while (progress() < 9) {} }',
      },
    ],
    [
      'a thread in C looks',
      {
        'p.c':
          'atomic_long x;\nvoid* work(void* p) {\n  for (;;) {\n    atomic_fetch_add(&x, 1); // hot\n  }\n}\nvoid* watch(void* p) { printf("%ld", atomic_load(&x)); }\nint main(void) { pthread_create(&t, 0, watch, 0); }',
      },
    ],
    [
      'an OpenMP thread looks',
      'long x;\nlong progress() { return x; }\nint main() {\n#pragma omp parallel for\n  for (int i = 0; i < 9; i++) {\n#pragma omp atomic\n    x += 1; // hot\n    print(progress());\n  }\n}',
    ],
  ])('is not offered where %s', async (_, source) => {
    const found = await summed(source);
    expect(found).toMatch(/^x may be read or set at \w\.cc?:\d+ while threads are still adding/);
    expect(found).not.toMatch(/locally|reduction|leaving out/);
  });

  it('is not offered where the loop tells a waiting thread to look', async () => {
    const source = program('std::thread t(work); sem_wait(&half); print(progress());', {
      inLoop: 'sem_post(&half);',
    });
    expect(await summed(source)).toMatch(/^x may be read or set at/);
  });

  it('and no shard is offered where the trace saw a reader', async () => {
    const readMeanwhile = { file: 'p.cc', line: 2 };
    expect(await outcomes(program(RUN), (variable) => ({ kind: 'shared', variable, readMeanwhile }))).toBe(
      'x is read at p.cc:2 while threads are still adding to it',
    );
  });

  it.each([
    ['after the join', program(`x = 0; ${RUN} print(progress());`)],
    [
      'after a helper that joins',
      program('run(); report();', {
        more: `void work();\nvoid run() { ${RUN} }\nvoid report() { print(progress()); }`,
      }),
    ],
    [
      'after a loop of joins',
      program(
        'std::vector<std::thread> all; for (int i = 0; i < 2; i++) all.emplace_back(work); for (auto& t : all) t.join(); print(x.load());',
      ),
    ],
    ['between rounds', program(`for (int r = 0; r < 3; r++) { x = 0; ${RUN} print(progress()); }`)],
  ])('is offered where it is read %s', async (_, source) => {
    expect(await summed(source)).toMatch(/^adding up `x` locally/);
  });
});

describe("a thread's own generator", () => {
  const replaced = (main, more = '', name = 'rand') =>
    outcomes(
      {
        'p.c': `int roll(void) {\n  return ${name}(); // hot\n}\nvoid* work(void* p) { roll(); }\nint main(void) { ${main} }`,
        'other.c': more,
      },
      () => ({ kind: 'library', functions: [name] }),
    );
  const RUN = 'pthread_create(&t, 0, work, 0); pthread_join(t, 0);';

  it.each([
    ['after the threads', `${RUN} srand(7); roll();`],
    ['twice', 'srand(1); roll(); srand(1);'],
    ['in each round', `for (;;) { srand(7); ${RUN} }`],
    ['through a function in another file', `${RUN} reset();`, 'void reset(void) { srand(7); }'],
    ['through a macro', `${RUN} RESET;`, '#define RESET srandom(7)'],
    ['in a thread', 'pthread_create(&t, 0, seed, 0);', 'void* seed(void* p) { srand(7); }'],
    ["in a library's function", RUN, 'void set_seed(int n) { srand(n); }'],
    ['in an OpenMP region', '\n#pragma omp parallel\n{ srand(id()); roll(); }'],
    ['through a pointer', `hook = srand; ${RUN}`],
    ['of the rand48 family', `${RUN} seed48(s);`, '', 'drand48'],
  ])('is not offered with seeding %s', async (_, ...program) => {
    expect(await replaced(...program)).toMatch(/at \w+\.c:\d may run once numbers have been drawn/);
  });

  it.each([
    ['no seeding', RUN],
    ['seeding at the start', `srand(time(0)); ${RUN}`],
    [
      'seeding in a set-up that draws data',
      `set_up(); ${RUN}`,
      'void set_up(void) { srand(1); data = rand(); }',
    ],
    ["another family's seeding", `${RUN} srand48(1);`],
  ])('is offered with %s', async (_, ...program) => {
    expect(await replaced(...program)).toMatch(/^giving each thread/);
  });
});
