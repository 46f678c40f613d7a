import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { hazlab } from '../support/cli.ts';
import { scratch } from '../support/files.ts';
import { BUILDS, COMPILERS, find, MEETING, threadsInC, threadsInCxx } from '../support/finding.ts';
import { sanitisedOutput } from '../support/rewriting.ts';

/** The same lines without the barrier, across which no sum may be held back. */
const withoutMeeting = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace(MEETING.meet, '')]));

/** The fixes for what a real trace of the program shows under one rule. */
async function fixesFor(files, rule) {
  const { scan } = await find(files);
  const directory = scratch(withoutMeeting(files));
  const flags = ['--json', '--rule', rule, '--build', files['p.c'] ? BUILDS.c : BUILDS.cc];
  return (await hazlab(directory, ['fix', '-', ...flags], { input: scan, env: COMPILERS.gcc })).json();
}

function patched(files, patch) {
  const cwd = scratch(withoutMeeting(files));
  execFileSync('patch', ['-s', '-p1'], { cwd, input: patch });
  execFileSync('sh', ['-c', files['p.c'] ? BUILDS.c : BUILDS.cc], {
    cwd,
    env: { ...process.env, ...COMPILERS.clang },
  });
  return cwd;
}

const print = (...values) =>
  `printf("${'%ld '.repeat(values.length)}", ${values.map((each) => `(long)${each}`).join(', ')});`;
const INTERLEAVED =
  'struct stats {\n  long sent; // by the first\n  long got;\n  long sent_bytes;\n  long got_bytes;\n};';
const BY_TURNS = 'if (id) s.got++, s.got_bytes += i; else s.sent++, s.sent_bytes += i;';

describe('a traced hazard gets a fix that keeps the output, under the sanitisers', () => {
  it.each([
    [
      'fields that a list fills, left in order',
      'FL002',
      threadsInC(`${INTERLEAVED}\nstruct stats s = {1, 2, 3, 4};`, BY_TURNS, {
        after: print('s.got', 's.sent_bytes'),
      }),
      /long got;\n\+.*long sent_bytes;\n\+.*long got_bytes;/,
    ],
    [
      'globals',
      'FL002',
      threadsInC('long made, used;', 'if (id) made++; else used++;', { after: print('made', 'used') }),
      /_Alignas\(64\) long used/,
    ],
    [
      'a vector of a local type',
      'FL003',
      threadsInCxx('', 'slots[id].n++;', {
        before: 'struct Slot { long n = 0; };\n  std::vector<Slot> slots(2);',
        after: print('slots[1].n'),
      }),
      /struct alignas\(64\) Slot/,
    ],
    [
      'a vector of scalars',
      'FL003',
      threadsInCxx('', 'sums[id] += i;', {
        before: 'std::vector<long> sums(2, 0);',
        after: print('std::accumulate(sums.begin(), sums.end(), 0L)'),
      }),
      /std::vector<SumsSlot>/,
    ],
    [
      'new[]',
      'FL003',
      threadsInCxx('', 'counts[id]++;', {
        before: 'int* counts = new int[2]();',
        after: `${print('counts[1]')} delete[] counts;`,
      }),
      /new int\[2 \* 16\]/,
    ],
    [
      'placement new',
      'FL003',
      threadsInCxx('struct Lock { long held; };', 'locks[id].held++;', {
        before: 'void* memory = malloc(2 * sizeof(Lock));\n  Lock* locks = new (memory) Lock[2]();',
        after: print('locks[1].held'),
      }),
      /char trailing_padding\[64\]/,
    ],
    [
      'a member array',
      'FL003',
      threadsInCxx('struct Pool {\n  long taken[2] = {};\n};', 'pool.taken[id]++;', {
        before: 'Pool pool;',
        after: print('pool.taken[1]'),
      }),
      /TakenSlot taken\[2\]/,
    ],
    [
      'rows',
      'FL003',
      threadsInC('int bins[2][4];', 'bins[id][i % 4]++;', { after: print('bins[1][3]') }),
      /int value\[4\];.*bins\[id\]\.value\[i % 4\]/s,
    ],
    [
      'blocks from malloc',
      'FL003',
      threadsInC('long *blocks[2];', '*own += i;', {
        before: 'for (int t = 0; t < 2; t++) *(blocks[t] = malloc(sizeof(long))) = 0;',
        own: 'long *own = blocks[id];',
        after: print('*blocks[1]'),
      }),
      /malloc\(sizeof\(long\) \+ 64\)/,
    ],
    [
      'blocks from calloc',
      'FL003',
      threadsInC('long *blocks[2];', '*own += i;', {
        before: 'for (int t = 0; t < 2; t++) blocks[t] = calloc(2, sizeof(long));',
        own: 'long *own = blocks[id];',
        after: print('blocks[1][1]'),
      }),
      /= calloc\(2 \+ 63 \/ sizeof\(long\) \+ 1, /,
    ],
    [
      'vectors side by side',
      'FL003',
      threadsInCxx('', 'rows[id][i % 4]++;', {
        before: 'std::vector<std::vector<int>> rows(2, std::vector<int>(4));',
        after: print('rows[1][3]'),
      }),
      /rows_row.reserve/,
    ],
  ])('%s, with no note', async (_, rule, files, text) => {
    const { fixes, unfixed } = await fixesFor(files, rule);
    expect(fixes[0], unfixed[0]?.reason).toMatchObject({ patch: expect.stringMatching(text), review: null });
    const [before, after] = await Promise.all(
      [scratch(files), patched(files, fixes[0].patch)].map((cwd) => sanitisedOutput(cwd, files)),
    );
    expect(after).toBe(before);
  });

  const RING = `class Ring {
 public:
  bool push(long n) {
    if (tail_ - head_ == 64) return false;
    items_[tail_ % 64] = n;
    ++tail_;
    return true;
  }
  bool pop(long& n) {
    if (head_ == tail_) return false;
    n = items_[head_ % 64];
    head_ += 1;
    return true;
  }
 private:
  using Cursor = std::atomic<unsigned long>;
  Cursor head_{0};
  Cursor tail_{0};
  long items_[64];
};`;
  it.each([
    [
      'a vector that is passed on',
      'FL003',
      threadsInCxx('void add(std::vector<long>& to, int id) { to[id]++; }', 'add(sums, id);', {
        before: 'std::vector<long> sums(2);',
        after: print('sums[sums.size() - 1]'),
      }),
      [/to\[id \* 8\]/],
    ],
    [
      'malloc',
      'FL003',
      threadsInC('long *counts;', '(*own)++;', {
        before: 'counts = malloc(2 * sizeof *counts);\n  memset(counts, 0, 2 * sizeof *counts);',
        own: 'long *own = counts + id;',
        after: `${print('counts[1]')} free(counts);`,
      }),
      [/counts \+ id \* 8/],
    ],
    [
      'an index and a length that are macros',
      'FL003',
      threadsInC('#define last 0 + 1\n#define BYTES 8 + 8\nlong *counts;', 'counts[id]++;', {
        before: 'counts = calloc(BYTES, 1);',
        after: print('counts[last]'),
      }),
      [/calloc\(\(BYTES\) \* 8, 1\).*counts\[\(last\) \* 8\]/s],
    ],
    [
      'orders over a class',
      'FL010',
      threadsInCxx(RING, 'long n = 0; while (id ? !ring.pop(n) : !ring.push(i)) {} if (id) sum += n;', {
        before: 'Ring ring; long sum = 0;',
        after: print('sum'),
        rounds: 300_000,
      }),
      [
        /const auto tail = tail_.load\(std::memory_order_relaxed\);.*tail_.store\(tail \+ 1, std::memory_order_release\)/s,
      ],
    ],
    [
      'orders in C',
      'FL010',
      threadsInC('_Alignas(64) atomic_long done;', 'if (id) done++;', { after: print('done') }),
      [/atomic_store_explicit\(&done, atomic_load_explicit/],
    ],
    [
      'a generator',
      'FL012',
      threadsInC('', 'if (rand() < 0) puts("below zero");', { rounds: 300_000 }),
      [/thread_rand\(\) < 0/],
    ],
    [
      'a statistic in C',
      'FL011',
      threadsInC('atomic_long hits;', 'atomic_fetch_add(&hits, i % 3);', {
        after: print('atomic_load(&hits)'),
      }),
      [/if \(hits_here\) atomic_fetch_add\(&hits, hits_here\)/],
    ],
    [
      'a statistic in C++',
      'FL011',
      threadsInCxx('std::atomic<long> hits{5};', 'hits += id + 1;', {
        after: print('hits.load()'),
      }),
      [/hits_here \+= id \+ 1/, /ShardedHits hits\{5\}/],
    ],
  ])('%s, with a note', async (_, rule, files, texts) => {
    const { fixes, unfixed } = await fixesFor(files, rule);
    expect(fixes.slice(0, texts.length), unfixed[0]?.reason).toMatchObject(
      texts.map((text) => ({
        patch: expect.stringMatching(text),
        review: expect.stringContaining('Check that'),
      })),
    );
    const trees = [scratch(files), ...fixes.map(({ patch }) => patched(files, patch))];
    expect(new Set(await Promise.all(trees.map((cwd) => sanitisedOutput(cwd, files)))).size).toBe(1);
  });
});

it.each([
  [
    'an array that is copied whole',
    'FL003',
    threadsInC('long *counts, copy[2];', 'counts[id]++;', {
      before: 'counts = calloc(2, sizeof(long));',
      after: 'memcpy(copy, counts, sizeof copy);',
    }),
    /used as a whole/,
  ],
  [
    'a pointer that may hold another array',
    'FL003',
    threadsInC('long *counts, spare[2];', 'counts[id]++;', {
      before: 'counts = calloc(2, sizeof(long));',
      after: 'counts = spare; counts[1] = 1;',
    }),
    /shares a variable/,
  ],
  [
    'a count of references',
    'FL011',
    threadsInC('atomic_long references;', 'references++; references--;'),
    /more with references than add/,
  ],
  [
    'a counter that a loop waits for',
    'FL011',
    threadsInC('atomic_long done;', 'done++;', { after: 'while (done < 10) continue;' }),
    /a loop watches done/,
  ],
])('%s gets no fix, and the reason', async (_, rule, files, reason) => {
  expect(await fixesFor(files, rule)).toMatchObject({
    fixes: [],
    unfixed: [{ reason: expect.stringMatching(reason) }],
  });
});
