import { diagnostic, scanOf } from './builders.ts';

// Ways to use a struct and an array. Each is a whole statement of `main`, after anything that it needs at file level.
// `clean` must get a fix with no review note. `doubtful` must be declined, or get a note that names a line.

const C_HEADERS = [
  'stddef',
  'stdint',
  'stdio',
  'stdlib',
  'string',
  'sys/mman',
  'sys/queue',
  'pthread',
  'unistd',
  'stdarg',
];
const CXX_HEADERS = [
  'new',
  'array',
  'vector',
  'memory',
  'numeric',
  'algorithm',
  'map',
  'functional',
  'variant',
];
const DUMP = 'fwrite(&t, sizeof t, 1, stdout);';
const BUMP = 'static void bump(S* s) { s->b++; }';

const use = (name, body, top = '', language = 'both') => ({ name, body, top, language });
const c = (name, body, top) => use(name, body, top, 'c');
const cxx = (name, body, top) => use(name, body, top, 'c++');

export const STRUCT = {
  definition: 'typedef struct S {\n  long a;\n  long b;\n} S;',
  finding: (n) => ({ ruleID: 'FL002', structuralEvidence: { type_name: `S${n}`, pair_fields: 'a|b' } }),
  clean: [
    use('a local', 'S s; s.a = 1; s.b = 2; P(s.a + s.b);'),
    use('a positional initialiser', 'S s = {1, 2}; P(s.a); P(s.b);'),
    use('an array with its braces left out', 'S s[2] = {1, 2, 3, 4}; P(s[1].a); P(s[1].b);'),
    use('a designated initialiser', 'S s = {.a = 3, .b = 4}; P(s.b);'),
    use('assignment', 'S s = {1, 2}, t; t = s; P(t.b);'),
    use(
      'passing by value',
      'S s = {1, 2}; P(swapped(s).a);',
      'static S swapped(S s) { S t = {s.b, s.a}; return t; }',
    ),
    use('passing by pointer', 'S s = {1, 2}; bump(&s); P(s.b);', 'static void bump(S* s) { s->b++; }'),
    use('memset to zero', 'S s; memset(&s, 0, sizeof s); P(s.b);'),
    use('memcpy between two', 'S s = {1, 2}, t; memcpy(&t, &s, sizeof(S)); P(t.b);'),
    use('malloc', 'S* s = (S*)malloc(3 * sizeof *s); s[2].b = 5; P(s[2].b); free(s);'),
    use('calloc', 'S* s = (S*)calloc(3, sizeof(S)); P(s[2].b); free(s);'),
    use(
      'realloc',
      'S* s = (S*)malloc(sizeof(S)); s->b = 4; s = (S*)realloc(s, 5 * sizeof(S)); s[4].b = s->b; P(s[4].b); free(s);',
    ),
    use('aligned_alloc', 'S* s = (S*)aligned_alloc(8, sizeof(S)); s->b = 4; P(s->b); free(s);'),
    use(
      'posix_memalign',
      'S* s; if (posix_memalign((void**)&s, 16, sizeof(S))) return 1; s->b = 4; P(s->b); free(s);',
    ),
    use(
      'a wrapper of malloc',
      'S* s = (S*)grab(sizeof(S)); s->b = 4; P(s->b); free(s);',
      'static void* grab(size_t n) { return malloc(n); }',
    ),
    use(
      'a private mapping',
      'S* s = (S*)mmap(0, 9 * sizeof(S), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0); P(s[8].b);',
    ),
    use('stepping a pointer', 'S s[3] = {{1, 2}, {3, 4}, {5, 6}}; for (S* p = s; p < s + 3; p++) P(p->b);'),
    use('counting an array', 'S s[3] = {{1, 2}}; P(sizeof s / sizeof s[0]);'),
    use('an alias', 'Twin* s = (Twin*)malloc(sizeof(Twin)); s->b = 1; P(s->b); free(s);', 'typedef S Twin;'),
    use(
      'a holder from malloc',
      'struct Holder* h = (struct Holder*)calloc(1, sizeof *h); h->inner.b++; P(h->inner.b); free(h);',
      'struct Holder { char tag; S inner; };',
    ),
    use(
      "a thread's argument",
      'S s = {1, 2}; pthread_t t; pthread_create(&t, 0, work, &s); pthread_join(t, 0); P(s.b);',
      'static void* work(void* p) { S* s = (S*)p; s->b++; return 0; }',
    ),
    use(
      'an atomic builtin on a field',
      'S s = {1, 2}; __atomic_fetch_add(&s.b, 1, __ATOMIC_RELAXED); P(s.b);',
    ),
    use(
      'qsort',
      'S s[2] = {{3, 4}, {1, 2}}; qsort(s, 2, sizeof(S), by_a); P(s[0].b);',
      'static int by_a(const void* x, const void* y) { return ((const S*)x)->a - ((const S*)y)->a; }',
    ),
    use('a macro that reads a field', 'S s = {1, 2}; P(B_OF(s));', '#define B_OF(x) ((x).b)'),
    use(
      'a macro that lends a field',
      'S s = {1, 2}; P(LOAD(&s));',
      '#define LOAD(x) __atomic_load_n(&(x)->b, __ATOMIC_RELAXED)',
    ),
    use('code under #if 0', '', '#if 0\nlong n = sizeof(S);\n#endif'),
    c('malloc without a cast', 'struct S* s; s = malloc(sizeof *s); s->b = 1; P(s->b); free(s);'),
    c('a compound literal', 'S* s = &(S){1, 2}; P(s->b);'),
    c(
      'a table of pointers',
      'S** all = calloc(2, sizeof *all); all[1] = calloc(1, sizeof **all); P(all[1]->b);',
    ),
    use('a pointer to a function', 'S s = {1, 2}; void (*f)(S*) = bump; f(&s); P(s.b);', BUMP),
    use(
      "a callback's context",
      'S s = {1, 2}; twice(step, &s); P(s.b);',
      'static void step(void* p) { ((S*)p)->b++; }\nstatic void twice(void (*f)(void*), void* context) { f(context); f(context); }',
    ),
    use(
      'a holder on a TAILQ',
      'TAILQ_HEAD(, Link) all; struct Link one, *each; one.s.b = 4; TAILQ_INIT(&all); TAILQ_INSERT_TAIL(&all, &one, next); TAILQ_FOREACH(each, &all, next) P(each->s.b);',
      'struct Link { S s; TAILQ_ENTRY(Link) next; };',
    ),
    cxx(
      'a structured binding',
      'std::map<int, S> m{{1, {2, 3}}}; for (auto& [k, s] : m) { auto [x, y] = s; P(k + y); }',
    ),
    cxx(
      'a pointer that a lambda takes over',
      'auto p = std::make_unique<S>(); [q = std::move(p)] { P(q->b); }();',
    ),
    cxx(
      "a class's own subscript",
      'Ring r{}; P(r[1].b);',
      'struct Ring { S v[2]; S& operator[](int i) { return v[i]; } };',
    ),
    cxx(
      'a stable sort',
      'std::vector<S> v(2); std::stable_sort(v.begin(), v.end(), [](const S& x, const S& y) { return x.a < y.a; });',
    ),
    cxx('new', 'S* s = new S[3](); P(s[2].b); delete[] s;'),
    cxx('a vector', 'std::vector<S> v(3); v.push_back(S{1, 2}); for (auto& s : v) P(s.b);'),
    cxx('a shared pointer', 'auto s = std::make_shared<S>(); P(s->b);'),
    cxx('a unique pointer', 'std::unique_ptr<S> s(new S{1, 2}); P(s->b);'),
    cxx('a map', 'std::map<int, S> m; m[1].b = 3; P(m[1].b);'),
    cxx(
      'a base class',
      'Derived* d = new Derived(); d->b = 1; P(d->b); delete d;',
      'struct Derived : S { long c; };',
    ),
    cxx(
      'a template that holds it',
      'Box<S> box{}; P(box.held.b);',
      'template <class T> struct Box { T held; };',
    ),
    cxx('a pointer to a member', 'S s{1, 2}; long S::*m = &S::b; P(s.*m);'),
    cxx(
      'sorting',
      'std::vector<S> v{{3, 4}, {1, 2}}; std::sort(v.begin(), v.end(), [](const S& x, const S& y) { return x.a < y.a; }); P(v[0].b);',
    ),
    cxx(
      'an iterator',
      'std::vector<S> v(2); for (std::vector<S>::iterator i = v.begin(); i != v.end(); ++i) P(i->b);',
    ),
    cxx(
      'a function template',
      'S s{1, 2}; P(b_of(s));',
      'template <class T> long b_of(const T& t) { return t.b; }',
    ),
    cxx('a lambda', 'S s{1, 2}; std::function<long()> f = [&s] { return s.b; }; P(f());'),
  ],
  doubtful: [
    use('printing its size', 'P(sizeof(S));'),
    use('printing its alignment', 'P(__alignof__(S));'),
    use('offsetof', 'P(offsetof(S, b));'),
    use('a hand-made offsetof', 'P((long)&((S*)0)->b);'),
    use('the distance between fields', 'S s; P(&s.b - &s.a);'),
    use('a cast to its first field', 'S s = {1}; P(((long*)&s)[1]);'),
    use('stepping from a field', 'S s = {1}; long* p = &s.a; P(p[1]);'),
    use(
      'a field passed on as an array',
      'S s = {1}; P(second(&s.a));',
      'static long second(long* p) { return p[1]; }',
    ),
    use(
      'a field copied with its neighbour',
      'S s = {1}; long t[2]; memcpy(t, &s.a, 2 * sizeof(long)); P(t[1]);',
    ),
    use("a field's address as a number", 'S s = {1}; P(*(long*)((uintptr_t)&s.a + 8));'),
    use('memcpy to an array', 'S s = {1}; long t[2]; memcpy(t, &s, sizeof t); P(t[1]);'),
    use('memcpy from an array', 'long t[2] = {1}; S s; memcpy(&s, t, sizeof s); P(s.b);'),
    use('memcpy of a fixed length', 'S s = {1}, t; memcpy(&t, &s, 16); P(t.b);'),
    use("memcpy by its fields' sizes", 'S s = {1}, t; memcpy(&t, &s, sizeof s.a + sizeof s.b); P(t.b);'),
    use('memset of a fixed length', 'S s = {1}; memset(&s, 0, 16); P(s.b);'),
    use('memcmp', 'S s = {1}, t = {1}; P(memcmp(&s, &t, sizeof s));'),
    use('fwrite', 'S s = {1}; fwrite(&s, sizeof s, 1, stdout);'),
    use(
      'a hash of its bytes',
      'S s = {1}; P(hash(&s, sizeof s));',
      'static long hash(const void* p, size_t n) { long h = 0; while (n--) h = h * 3 + ((const char*)p)[n]; return h; }',
    ),
    use('malloc of a fixed size', 'S* s = (S*)malloc(16); s->b = 1; P(s->b);'),
    use("malloc by a field's size", 'S* s = (S*)malloc(2 * sizeof(long)); s->b = 1; P(s->b);'),
    use(
      'realloc to a fixed size',
      'S* s = (S*)malloc(sizeof(S)); s = (S*)realloc(s, 32); s[1].b = 1; P(s[1].b);',
    ),
    use(
      'qsort by a fixed size',
      'S s[2] = {{3}, {1}}; qsort(s, 2, 16, by_first); P(s[0].b);',
      'static int by_first(const void* x, const void* y) { return ((const S*)x)->a - ((const S*)y)->a; }',
    ),
    use(
      'a size in a narrow variable',
      'unsigned char n = 8 * sizeof(S); S* s = (S*)malloc(n); s[7].b = 1; P(s[7].b);',
    ),
    use(
      'a wrapper with a fixed pool',
      'S* s = (S*)pool_alloc(sizeof(S)); s->b = 1; P(s->b);',
      'static long pool[2];\nstatic void* pool_alloc(size_t n) { return n <= sizeof pool ? pool : 0; }',
    ),
    use('a buffer of words', 'long t[2] = {1}; P(((S*)t)->b);'),
    use('a lookalike', 'S s = {1}; P(((struct Alike*)&s)->y);', 'struct Alike { long x, y; };'),
    use(
      'a lookalike by way of void',
      'S s = {1}; void* p = &s; P(((struct Like*)p)->y);',
      'struct Like { long x, y; };',
    ),
    use(
      'a union',
      'union Both u; u.s.a = 1; u.s.b = 2; P(u.words[1]);',
      'union Both { S s; long words[2]; };',
    ),
    use(
      'a union of pointers',
      'S s = {1}; union Pun u; u.whole = &s; P(u.word[1]);',
      'union Pun { S* whole; long* word; };',
    ),
    use(
      'a packed holder',
      'struct Frame f = {1, {2}}; P(f.inner.b);',
      'struct __attribute__((packed)) Frame { char tag; S inner; };',
    ),
    use(
      'a holder that is written out',
      'struct Record r = {{2}}; fwrite(&r, sizeof r, 1, stdout);',
      'struct Record { S inner; };',
    ),
    use(
      'a shared mapping',
      'S* s = (S*)mmap(0, sizeof(S), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0); P(s->b);',
    ),
    use('a macro that allocates', 'S* s = MAKE(S); s->b = 1; P(s->b);', '#define MAKE(T) (T*)malloc(16)'),
    use('a macro that casts', 'S s = {1}; P(WORD(s, 1));', '#define WORD(x, i) ((long*)&(x))[i]'),
    use('a macro that steps from a field', 'S s = {1}; P(NTH(s, 1));', '#define NTH(x, i) (&(x).a)[i]'),
    use('a macro for its name', 'P(sizeof(NAME));', '#define NAME S'),
    use('typeof', 'S s; __typeof__(s) t; P(sizeof t);'),
    use(
      'the size of what a call returns',
      'P(sizeof(made()));',
      'static S made(void) { S s = {1}; return s; }',
    ),
    use('the size of an array of arrays', 'S s[2][2]; P(sizeof s[0]);'),
    use(
      'a call through a pointer',
      'S s = {1}; long (*f)(void*) = peek; P(f(&s));',
      'static long peek(void* p) { return ((long*)p)[1]; }',
    ),
    use(
      'a variadic call',
      'S s = {1}; P(vary(1, &s));',
      'static long vary(int n, ...) { va_list l; va_start(l, n); return va_arg(l, long*)[1]; }',
    ),
    use(
      "a thread's result",
      'pthread_t t; void* p; pthread_create(&t, 0, give, 0); pthread_join(t, &p); P(((long*)p)[1]);',
      'static S given = {1};\nstatic void* give(void* p) { return &given; }',
    ),
    use('two fields read as one', 'S s = {1}; P(*(__int128*)&s.a >> 64);'),
    use('a pasted name', 'P(sizeof(GLUE(S, )));', '#define GLUE(x, y) x##y'),
    use('a long array on the stack', 'S s[MANY]; s[0].b = 1; P(s[0].b);', '#define MANY (100 * 1000)'),
    use(
      'a frame of a recursion',
      'P(deep(3));',
      'static long deep(int n) { S s = {n}; return n ? s.b + deep(n - 1) : 0; }',
    ),
    use('another buffer zeroed by its size', 'char room[16]; memset(room, 0, sizeof(S));'),
    use(
      "its size over a holder's",
      'P(sizeof(struct Outer) / sizeof(S));',
      'struct Outer { S s; long more[4]; };',
    ),
    use(
      "a library's callback",
      'subscribe(told);',
      'void subscribe(void (*)(S*));\nstatic void told(S* s) { P(s->b); }',
    ),
    use("a library's variable", 'P(theirs.b);', 'extern S theirs;'),
    use('a section of its own', 'P(entry.b);', '__attribute__((section("table")))\nS entry;'),
    cxx(
      "a holder's operator new",
      'P((new Pooled())->s.b);',
      'struct Pooled { S s; static void* operator new(size_t n) { return calloc(1, 32); } };',
    ),
    use('a chain of assignments', 'S s = {1}, *p; void* q; q = p = &s; P(((long*)q)[1]);'),
    cxx(
      'an algorithm with a generic lambda',
      'std::vector<S> v(1); std::for_each(v.begin(), v.end(), [](auto& s) { P(sizeof s); });',
    ),
    cxx('reinterpret_cast to a reference', 'S s{1}; P(reinterpret_cast<long(&)[2]>(s)[1]);'),
    cxx(
      'a template that takes its size',
      'S s{}; P(size_of(s));',
      'template <class T> long size_of(const T&) { return sizeof(T); }',
    ),
    cxx(
      'a template that writes it',
      'S s{1}; save(s);',
      'template <class T> void save(const T& t) { fwrite(&t, 16, 1, stdout); }',
    ),
    cxx(
      'a template that allocates',
      'S* s = make<S>(); s->b = 1; P(s->b);',
      'template <class T> T* make() { return (T*)malloc(16); }',
    ),
    cxx(
      'a generic method that takes its size',
      'S s{}; Sizer z; P(z.of(&s));',
      'struct Sizer { template <class T> long of(T*) { return sizeof(T); } };',
    ),
    c('a fixed size stored in a table', 'S* all[2]; all[1] = malloc(16);'),
    c('a statement expression', 'S s; fwrite(({ &s; }), 16, 1, stdout);'),
    c('an atomic object', '', '_Atomic S whole;'),
    use('a field given to the C library', 'S s; if (pipe((int*)&s.a)) return 1;'),
    use(
      'a list that forgets the type',
      'S s; struct Task t = {&s}; P(((long*)t.data)[1]);',
      'struct Task { void* data; };',
    ),
    use(
      'a holder under nested pragmas',
      'struct Frame f; P(f.s.b);',
      '#pragma pack(push, 1)\n#pragma pack(push, 2)\n#pragma pack(pop)\nstruct Frame { S s; };\n#pragma pack(pop)',
    ),
    use('a branch that the build leaves out', '', '#ifdef _WIN32\nlong size = sizeof(S);\n#endif'),
    cxx('a capture', `S s; [&t = s] { ${DUMP} }();`),
    cxx("a library function's result", `S s; auto t = std::make_pair(1, s); ${DUMP}`),
    cxx('a visitor', `std::variant<S> v; std::visit([](auto& t) { ${DUMP} }, v);`),
    cxx('a pack', 'S s; put(1, s);', 'template <class... T> void put(const T&... t) { (P(sizeof t), ...); }'),
    cxx(
      "a template's default",
      'Pool<> pool; P(pool.n);',
      'template <class T = S> struct Pool { long n = sizeof(T); };',
    ),
    cxx('decltype', 'S s; P(sizeof(decltype(s)));'),
    cxx("a vector's bytes", 'std::vector<S> v(2, S{1}); fwrite(v.data(), 16, 2, stdout);'),
    cxx("a vector's element type", 'P(sizeof(std::vector<S>::value_type));'),
    cxx("an iterator's bytes", 'std::map<int, S> m{{1, S{1}}}; for (auto& e : m) P(((long*)&e.second)[1]);'),
    cxx(
      'an algorithm with a generic function',
      'std::vector<S> v(1, S{1}); std::for_each(v.begin(), v.end(), Dump());',
      'struct Dump { template <class T> void operator()(T& t) { P(((long*)&t)[1]); } };',
    ),
    cxx('a reference to a field', 'S s{1}; long& r = s.a; P((&r)[1]);'),
    cxx('placement new in a small buffer', 'alignas(8) char room[16]; S* s = new (room) S{1}; P(s->b);'),
    cxx('placement new in words', 'long room[2]; S* s = new (room) S{1}; P(s->b);'),
  ],
};

export const ARRAY = {
  definition: 'static long hits[4];',
  finding: (n) => ({ ruleID: 'FL003', structuralEvidence: { symbol: `hits${n}` } }),
  clean: [
    use('subscripts', 'for (int i = 0; i < 4; i++) hits[i] += i; P(hits[3]);'),
    use('a subscript in a subscript', 'hits[0] = 2; hits[hits[0]]++; P(hits[2]);'),
    use('its length by an element', 'P(sizeof hits / sizeof hits[0]); P(sizeof(hits) / sizeof(*hits));'),
    use('its length by the type', 'P(sizeof(hits) / sizeof(long));'),
    use('its length by a macro', 'P(COUNT(hits));', '#define COUNT(a) (sizeof(a) / sizeof((a)[0]))'),
    use('memset to zero', 'hits[3] = 1; memset(hits, 0, sizeof hits); P(hits[3]);'),
    use('an atomic builtin', '__atomic_fetch_add(&hits[1], 2, __ATOMIC_RELAXED); P(hits[1]);'),
    use('a pointer to one element', 'long* mine = &hits[2]; *mine += 3; P(hits[2]);'),
    use('a function of one element', 'add(&hits[2]); P(hits[2]);', 'static void add(long* p) { ++*p; }'),
    use('memcpy of one element', 'long n; memcpy(&n, &hits[1], sizeof hits[1]); P(n);'),
    use(
      "a thread's argument",
      'pthread_t t; pthread_create(&t, 0, count, &hits[1]); pthread_join(t, 0); P(hits[1]);',
      'static void* count(void* p) { ++*(long*)p; return 0; }',
    ),
    use('a local of the same name', 'long hits[2] = {5, 6}; P(*(hits + 1));'),
    use('a macro of one element', 'P(TWICE(hits[1]));', '#define TWICE(x) ((x) + (x))'),
    cxx('a range-for', 'for (auto& h : hits) h += 2; for (long h : hits) { P(h); }'),
    cxx('a reference', 'long& mine = hits[1]; mine++; P(hits[1]);'),
    cxx('a lambda', 'auto f = [&](int i) { return ++hits[i]; }; P(f(2));'),
    cxx('std::max', 'P(std::max(hits[0], hits[1]));'),
    cxx('std::accumulate', 'P(std::accumulate(std::begin(hits), std::end(hits), 0L));'),
  ],
  doubtful: [
    use('decay', 'long* p = hits; P(p[1]);'),
    use('an offset', 'P(*(hits + 1));'),
    use('a reversed subscript', 'P(1[hits]);'),
    use('stepping from an element', 'long* p = &hits[0]; p++; P(*p);'),
    use(
      'a function of many',
      'P(sum(&hits[0], 4));',
      'static long sum(const long* p, int n) { return n ? *p + sum(p + 1, n - 1) : 0; }',
    ),
    use('its size', 'P(sizeof hits);'),
    use('its length by a number', 'P(sizeof hits / 8);'),
    use('its length by another type', 'P(sizeof hits / sizeof(int));'),
    use('memset to ones', 'memset(hits, 1, 4 * sizeof(long)); P(hits[3]);'),
    use('memset from an element', 'memset(&hits[0], 0, sizeof(long) * 4); P(hits[3]);'),
    use('memcpy of all', 'long t[4]; memcpy(t, hits, sizeof t); P(t[1]);'),
    use('fwrite from an element', 'fwrite(&hits[0], sizeof(long), 4, stdout);'),
    use('the distance between elements', 'P(&hits[2] - &hits[0]);'),
    use('an address as a number', 'P((uintptr_t)&hits[1] - (uintptr_t)&hits[0]);'),
    use('a wider read', 'hits[1] = 7; P(((struct Two*)&hits[0])->y);', 'struct Two { long x, y; };'),
    use(
      'a wider read by way of void',
      'hits[1] = 7; void* p = &hits[0]; struct Duo* d = (struct Duo*)p; P(d->y);',
      'struct Duo { long x, y; };',
    ),
    use('a macro that names it', 'HIT(1); P(hits[1]);', '#define HIT(i) hits[i]++'),
    use('a macro that steps', 'P(NEXT(hits[0]));', '#define NEXT(x) (&x)[1]'),
    use(
      'a macro that steps by another',
      'P(AFTER(hits[0]));',
      '#define ADDRESS(x) (&(x))\n#define AFTER(x) ADDRESS(x)[1]',
    ),
    use('a macro that prints its argument', 'SHOW(hits[0]);', '#define SHOW(x) printf("%s %ld\\n", #x, x)'),
    use('a pasted name', 'P(JOIN(hi, ts)[1]);', '#define JOIN(x, y) x##y'),
    use(
      'a pointer in a struct',
      'struct View v = {&hits[0]}; P(v.first[1]);',
      'struct View { long* first; };',
    ),
    use('a pointer that is returned', 'P(start()[1]);', 'static long* start(void) { return &hits[0]; }'),
    use('a pointer from an assignment', 'long *p, *q; q = p = &hits[0]; P(q[1]);'),
    use('typeof', '__typeof__(hits) t; P(sizeof t);'),
    cxx('a captured element', '[&r = hits[0]] { P((&r)[1]); }();'),
    cxx('std::begin', 'P(std::begin(hits)[1]);'),
    cxx('a reference that is stepped from', 'long& r = hits[0]; P((&r)[1]);'),
    cxx('a reference from an increment', 'P((&++hits[0])[1]);'),
    cxx('a reference from std::max', 'P((&std::max(hits[0], hits[0]))[1]);'),
    cxx('the index of a loop variable', 'for (auto& h : hits) P(&h - &hits[0]);'),
    cxx('a template of arrays', 'P(length(hits));', 'template <int N> int length(long (&)[N]) { return N; }'),
  ],
};

const DECLARED = /(?:struct|union|#define|typedef S) (\w+)|(\w+)\([^{;]*\) \{|(\w+)(?:\[2\]| = .*)?;$/gm;

/** One program with many uses, each on a subject of its own, so that one build serves them all. */
export function programOf(subject, uses, language) {
  const headers = [...C_HEADERS.map((name) => `${name}.h`), ...(language === 'c' ? [] : CXX_HEADERS)];
  const file = language === 'c' ? 'main.c' : 'main.cc';
  const lines = [
    ...headers.map((name) => `#include <${name}>`),
    'static void P(long n) { printf("%ld\\n", n); }',
  ];
  const findings = uses.map(({ body, top }, n) => {
    const own = [...top.matchAll(DECLARED)]
      .map((match) => match.slice(1).find(Boolean))
      .filter((name) => !/^(operator|new|__attribute__|for)$/.test(name));
    const names = new RegExp(`\\b(${['S', 'hits', 'ts', ...own].join('|')})\\b`, 'g');
    const line = lines.length + 1;
    const text = `${subject.definition}\n${top}\nstatic int use${n}(void) { ${body} return 0; }`;
    lines.push(...text.replace(names, (name) => name + n).split('\n'));
    return diagnostic({ file, line, ...subject.finding(n) });
  });
  lines.push(`int main(void) { ${uses.map((_, n) => `use${n}();`).join(' ')} }\n`);
  return { files: { [file]: lines.join('\n') }, scan: scanOf(findings) };
}
