// The programs that bench/programs.ts times, and the edits that it makes to them.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { changesByPatch } from '../src/workload/tree/patch.ts';
import type { Variant } from '../src/workload/variant.ts';
import { Workload } from '../src/workload/workload.ts';
import { ROOT, SCRATCH } from './support.ts';

type Edit = [file: string, from: string | RegExp, to: string];

export interface Subject {
  source: string;
  workload: Workload;
  main: string;
  /** The file of the hot loop. */
  hot: string;
  /** Where a struct ends. */
  structEnd: [file: string, text: string];
  linkOrder?: Edit;
  /** A quarter of the work, so that hundreds of comparisons fit in minutes. */
  shorter?: Edit;
  /** A slowdown of a tenth. */
  planted: Edit;
}

const SHARED = resolve(ROOT, '../shared/data/programs');

const ALL: Subject[] = [
  {
    source: join(SHARED, 'feed'),
    workload: Workload.parse({
      name: 'feed',
      build: 'cmake -S . -B build -DCMAKE_BUILD_TYPE=Release && cmake --build build -j2',
      run: 'build/feed',
      metric: '(\\d+) ticks/s',
      better: 'higher',
    }),
    main: 'src/main.cpp',
    hot: 'src/feed.cpp',
    structEnd: ['src/feed.h', 'closed{0};'],
    linkOrder: ['CMakeLists.txt', 'src/feed.cpp src/main.cpp', 'src/main.cpp src/feed.cpp'],
    shorter: ['src/main.cpp', "2'000'000", "500'000"],
    planted: ['src/main.cpp', /s\(kTicks\)/g, 's(kTicks * 11 / 10)'],
  },
  {
    source: join(SHARED, 'tally'),
    workload: Workload.parse({ name: 'tally', build: 'make', run: './tally' }),
    main: 'tally.c',
    hot: 'tally.c',
    structEnd: ['tally.c', 'atomic_long finished;'],
    shorter: ['tally.c', '3000000', '750000'],
    planted: ['tally.c', 'round < ROUNDS', 'round < ROUNDS * 11 / 10'],
  },
  {
    source: join(ROOT, 'bench/ledger'),
    workload: Workload.parse({ name: 'ledger', build: 'make', run: './ledger', metric: '([\\d.]+) ms' }),
    main: 'main.c',
    hot: 'post.c',
    structEnd: ['ledger.h', 'atomic_ulong balance;'],
    linkOrder: ['Makefile', 'main.o post.o', 'post.o main.o'],
    // Its time does not grow in step with its work, so it spins for a tenth of the time that it has taken.
    planted: [
      'main.c',
      'pthread_join(other, NULL);',
      '$&\n  for (const double end = start + 1.1 * (now_ms() - start); now_ms() < end;) {}',
    ],
  },
];

export const SUBJECTS = ALL.filter(
  ({ source }) => existsSync(source) || console.log(`skipped: ${source} is absent`),
);

const GAUGE_SOURCE = join(ROOT, 'bench/gauge');

/** Its two counters share a cache line at one heap offset in four, and its patch separates them. */
export const GAUGE = {
  source: GAUGE_SOURCE,
  workload: Workload.parse({ name: 'gauge', build: 'make', run: './gauge' }),
  patched: {
    name: 'the patched tree',
    changes: changesByPatch(GAUGE_SOURCE, readFileSync(join(GAUGE_SOURCE, 'part.patch')), 'part.patch'),
  },
};

export function shortened(subject: Subject): Subject {
  if (!subject.shorter) return subject;
  const source = join(SCRATCH, subject.workload.name);
  cpSync(subject.source, source, { recursive: true });
  writeFileSync(join(source, subject.shorter[0]), textAfter(subject, subject.shorter));
  return { ...subject, source };
}

function textAfter({ source }: Subject, [file, from, to]: Edit): string {
  const text = readFileSync(join(source, file), 'utf8');
  if (text.replace(from, to) === text) throw new Error(`${file} no longer has ${from}`);
  return text.replace(from, to);
}

export function edited(subject: Subject, name: string, edit: Edit): Variant {
  return { name, changes: new Map([[edit[0], { content: Buffer.from(textAfter(subject, edit)) }]]) };
}

/** The nth of a series of patches that do no work, and only move things. */
export function placebo(subject: Subject, n: number): Variant {
  const { main, hot, structEnd, linkOrder } = subject;
  const size = 1 + Math.floor(n / 5);
  const allocation: Edit = [
    main,
    /int main\(.*\{/,
    `$&\n  void* volatile unused = __builtin_malloc(${8 + 16 * size});`,
  ];
  const edits: [string, Edit][] = [
    ['allocation', allocation],
    [
      'function',
      [hot, /^/, `__attribute__((hot)) void unused_function(void) { __asm__(".skip ${13 * size}"); }\n`],
    ],
    ['global', [hot, /^/, `char unused_global[${8 * size}];\n`]],
    // At most 16 bytes, so that no object moves to another size class of malloc's, which would be a real change.
    ['field', [structEnd[0], structEnd[1], `$& char unused_field_${size}[${1 + (size % 16)}];`]],
    linkOrder
      ? ['link order', [linkOrder[0], linkOrder[1], linkOrder[2] + ' '.repeat(size)]]
      : ['allocation', [main, allocation[1], allocation[2].replace(/\(\d+\)/, `(${1000 + 16 * size})`)]],
  ];
  const [name, edit] = edits[n % edits.length] as [string, Edit];
  return edited(subject, name, edit);
}
