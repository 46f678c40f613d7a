import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { foldedText } from '../../src/profile/perf/folded.ts';
import { viewOf } from '../../src/profile/perf/views.ts';
import { hasShared, NEEDS_SHARED, readText, shared } from '../support/files.ts';
import { profileAt, profileOf } from '../support/perf.ts';

const files = hasShared
  ? readdirSync(shared('perf'), { recursive: true }).filter((path) => /\/.*\./.test(path))
  : [];
const read = (path) => profileAt(shared(`perf/${path}`));

/** Spelling differs between tools; the weight at each depth does not. */
function weightByDepth(folded) {
  const weights = {};
  for (const [, path, weight] of folded.matchAll(/^(.*) (\d+)$/gm))
    weights[path.split(';').length] = (weights[path.split(';').length] ?? 0) + Number(weight);
  return weights;
}

describe.skipIf(!hasShared)(`public perf output${NEEDS_SHARED}`, () => {
  it.each(files)('%s has no line that is not understood', async (path) => {
    expect((await read(path)).unreadLines).toBe(0);
  });

  it.each(files.filter((path) => path.includes('expected/')))('weights agree with %s', async (path) => {
    const text = readText(shared(`perf/${path.replace(/expected\/(.*?)(\.all)?\.folded/, '$1.txt')}`));
    // FlameGraph's script loses a last sample that no blank line follows.
    const { stacks } = await profileOf(
      path.includes('/fg-') ? text.slice(0, text.lastIndexOf('\n\n')) : text,
    );
    // These files fold the first event alone, and inferno takes "cycles:u" and "cycles" for one.
    const first = stacks.filter(
      ({ thread }) => thread.event.split(':')[0] === stacks[0].thread.event.split(':')[0],
    );
    expect(weightByDepth(foldedText(first))).toEqual(weightByDepth(readText(shared(`perf/${path}`))));
  });

  it.each([
    [
      'stat/text-hybrid-de-locale.txt',
      {
        'cpu_core/instructions/': 11012810078,
        'task-clock': 1101.01,
        'cpu_atom/dTLB-load-misses/': 162032,
        'cpu_atom/LLC-load-misses/': 0,
      },
    ],
    ['stat/text-user-suffix.txt', { 'cycles:u': 2015511676522, 'task-clock:u': 647202.51 }],
    ['stat/text-no-grouping.txt', { cycles: 83086398141, 'task-clock': 35574.95 }],
    ['stat/text-taskclock-unitless.txt', { 'task-clock:u': 178470528609, 'branch-misses:u': 33109047 }],
    ['stat/text-notcounted-group.txt', { 'cpu/event=0xd0,umask=0x81/': null }],
    ['stat/text-hybrid-topdown.txt', { 'cpu-clock': 32127.99, 'cpu_atom/cycles/': 257711907 }],
    ['stat/csv-hybrid-topdown.csv', { 'cpu-clock': 32139.34, 'cpu_atom/branch-misses/': 1020231 }],
    ['stat/json-hybrid-topdown.jsonl', { 'cpu-clock': 32131.530625, 'cpu_core/cycles/': 18685492 }],
    ['stat/csv-semicolon-notcounted.csv', { 'cpu/event=0x32,umask=0x2/u': null }],
    ['local/stat-csv-comma-fr_FR.csv', { 'task-clock': 16.66, 'page-faults': 8273, cycles: null }],
    ['local/stat-json-fr_FR-invalid.jsonl', { 'task-clock': 19.894658, 'page-faults': 8274 }],
    ['local/stat-csv-repeat.csv', { 'task-clock': 15.18, 'page-faults': 8248 }],
    ['local/stat-json-repeat.jsonl', { 'page-faults': 8250, cycles: null }],
    ['local/stat-text-percpu.txt', { 'cpu-clock': 102.62, 'page-faults': 61 }],
    ['local/stat-text-interval.txt', { 'task-clock': 0.59, 'page-faults': 54, cycles: null }],
    ['local/stat-text-repeat-fr_FR.txt', { 'task-clock': 15.07, 'page-faults': 8275 }],
    ['local/stat-text-repeat-de_CH.txt', { 'task-clock': 15.69, 'page-faults': 8273 }],
  ])('%s', async (path, expected) => {
    expect(
      Object.fromEntries((await read(path)).counters.map(({ name, value }) => [name, value])),
    ).toMatchObject(expected);
  });

  it('160 CPUs over two intervals add up', async () => {
    const rows = readText(shared('perf/stat/csv-interval-percpu.csv'))
      .split('\n')
      .map((line) => line.split(','));
    const { value, readings } = (await read('stat/csv-interval-percpu.csv')).counters.find(
      ({ name }) => name === 'cycles:D',
    );
    expect([value, readings.length]).toEqual([
      rows.filter((row) => row[4] === 'cycles:D').reduce((total, row) => total + Number(row[2]), 0),
      320,
    ]);
  });

  it.each([
    [
      'report/children-callgraph-cycles.txt',
      '(anonymous namespace)::BaselineCacheSim::run(csot::MemAccess const*, unsigned long)',
      0.5772,
      0.5906,
    ],
    ['report/flat-cpu-clock.txt', 'array_get_by_key', 0.1485, 0.1485],
    ['report/group-two-events.txt', 'facultaet', 0.8095, 0.8095],
    ['local/report-two-event-sections.txt', 'exc_page_fault', 0.1875, 0.1875],
  ])('%s', async (path, name, self, total) => {
    const [
      {
        period,
        symbols: [top],
      },
    ] = viewOf(await read(path));
    expect([top.name, top.self / period, top.total / period]).toEqual([
      name,
      expect.closeTo(self, 4),
      expect.closeTo(total, 4),
    ]);
  });

  it('the branch view has its 13 branches', async () => {
    const { branches } = await read('report/branch-stack.txt');
    expect([branches.length, branches[0]]).toEqual([
      13,
      {
        from: '_init',
        to: '__pthread_initialize_minimal_internal',
        count: 1,
        mispredicted: null,
        meanCycles: 6827,
      },
    ]);
  });

  it.each([
    [
      '2016-intel-4node.txt',
      { address: '0x602180', local: 2269, remote: 9834 },
      { offset: '0x0', transfers: 7710, symbol: 'read_write_func', source: 'false_sharing_example.c:144' },
    ],
    [
      'amd-ibs.txt',
      { local: 2092, remote: 4 },
      { offset: '0x30', transfers: 1041, object: 'perfgo.test.linux.amd64', source: '' },
    ],
    ['arm-spe-peer.txt', { address: '0x400816340', local: 1392, remote: 0 }, undefined],
  ])('c2c/%s', async (path, line, access) => {
    const [first] = (await read(`c2c/${path}`)).lines;
    expect(first).toMatchObject(line);
    expect(first.accesses[0]).toEqual(access && expect.objectContaining(access));
  });

  it('c2c --stats has only its summary', async () => {
    expect(await read('c2c/intel-stats-only.txt')).toMatchObject({
      lines: [],
      summary: { 'Load Local HITM': 19, 'Total records': 148076 },
    });
  });
});
