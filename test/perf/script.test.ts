import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/base/errors.ts';
import { foldedText } from '../../src/profile/perf/folded.ts';
import { filtered, viewOf } from '../../src/profile/perf/views.ts';
import { hazlab } from '../support/cli.ts';
import { ROOT, readText, scratch } from '../support/files.ts';
import { profileOf } from '../support/perf.ts';
import { mangled, RESAVED } from '../support/resaved.ts';

const frame = (text, address = '4011a0') => `\t${address.padStart(16)} ${text}\n`;
const CHAIN = frame('leaf+0x10 (/opt/app)') + frame('main+0x2 (/opt/app)', '401000');
const folded = async (text) => foldedText((await profileOf(text)).stacks);

describe("a sample's first line", () => {
  it.each([
    [
      'app 12 [003] 100.000001:        250 cpu-clock:ppp: ',
      { command: 'app', tid: 12, event: 'cpu-clock:ppp' },
      250,
    ],
    ['DOM Worker 2 11/12 100.000001: cycles: ', { command: 'DOM Worker 2', pid: 11, tid: 12 }, 1],
    [
      '[ET_NET 0]    12 [000] 100.000000001:          7 cpu/event=0x3c,umask=0/u: ',
      { command: '[ET_NET 0]', event: 'cpu/event=0x3c,umask=0/u' },
      7,
    ],
    ['python3 100.000001:         90 ', { command: 'python3', tid: null }, 90],
    ['app 15294 cpu-clock: ', { tid: 15294 }, 1],
    ['app      15294 cpu-clock: ', { tid: null }, 15294],
    ['dd 15294     250000 ', { command: 'dd', tid: 15294 }, 250000],
    [':-1    -1 [001] 100.000001:          5 cycles: ', { command: ':-1', tid: -1 }, 5],
    ['tâche à 12 100.000001: cycles: ', { command: 'tâche à' }, 1],
    ['', { command: '' }, 1],
  ])('"%s"', async (header, thread, period) => {
    expect(await profileOf(`${header}\n${CHAIN}\n`)).toMatchObject({
      unreadLines: 0,
      stacks: [{ thread, period, frames: [{ symbol: 'leaf' }, { symbol: 'main' }] }],
    });
  });

  it.each([
    '              dd    12 100.000001:          3 cycles:      7f0000001000 add+0x1 (/opt/app)',
    '              dd    12 100.000001:          3 cycles:     7ffc00000000     7f0000001000 add (/opt/app)',
    '              dd          3      7f0000001000 add',
  ])('with no call chain: "%s"', async (line) => {
    expect(await folded(`${line}\n${line}`)).toBe('dd;add 6');
  });
});

it.each([
  ['pick<(Side)0>::run+0x4 (/opt/app)', 'pick<(Side)0>::run', '/opt/app'],
  [
    'std::function<void (unsigned int)>::operator()(unsigned int) const (/opt/app)',
    'std::function<void (unsigned int)>::operator()(unsigned int) const',
    '/opt/app',
  ],
  ['apply(void (*)(int))', 'apply(void (*)(int))', ''],
  ['Ptr::operator->() (/opt/my app (deleted))', 'Ptr::operator->()', '/opt/my app (deleted)'],
  ['compiled ([JIT app cache])', 'compiled', '[JIT app cache]'],
  ['[unknown] (/lib/libm.so.6)', '[libm.so.6]', '/lib/libm.so.6'],
])('the frame "%s" is kept whole', async (text, symbol, object) => {
  expect((await profileOf(`app 1 1.000000: cycles:\n${frame(text)}`)).stacks[0].frames).toMatchObject([
    { symbol, object },
  ]);
});

it('inlined frames count in totals, and their function gets the self weight', async () => {
  const text = `app 1 1.000000: cycles:\n${frame('inner+0x1')}  util.h:3 (inlined)\n${frame('outer+0x1 (/opt/app)')}  app.cpp:9\n${frame('main (/opt/app)', '401000')}  ??:0\n`;
  const profile = await profileOf(text);
  expect(profile.stacks[0].frames.map(({ source }) => source)).toEqual(['util.h:3', 'app.cpp:9', '']);
  expect(viewOf(profile)[0].symbols).toEqual([
    { name: 'outer', self: 1, total: 1 },
    { name: 'inner', self: 0, total: 1 },
    { name: 'main', self: 0, total: 1 },
  ]);
});

const MIXED = [
  `app 1/1 10.000000:          5 cycles:\n${frame('fib (/opt/app)')}${frame('fib (/opt/app)')}${frame('main (/opt/app)')}`,
  `app 1/2 11.000000:          7 cycles:\n${frame('memcpy (/lib/libc.so.6)')}${frame('main (/opt/app)')}`,
  `cron 9/9 12.000000:         11 cycles:\n${frame('main (/bin/cron)')}`,
  `app 1/1 13.000000:          2 page-faults:\n${frame('main (/opt/app)')}`,
].join('\n');

describe('views', () => {
  it('keep events apart, and count a recursive function once', async () => {
    const [cycles, faults] = viewOf(await profileOf(MIXED));
    expect(cycles).toEqual({
      name: 'cycles',
      samples: 3,
      period: 23,
      symbols: [
        { name: 'main', self: 11, total: 23 },
        { name: 'memcpy', self: 7, total: 7 },
        { name: 'fib', self: 5, total: 5 },
      ],
    });
    expect(faults).toMatchObject({ name: 'page-faults', period: 2 });
  });

  it.each([
    [{ comm: ['cron'] }, 11],
    [{ pid: ['1'] }, 12],
    [{ tid: ['2', '9'] }, 18],
    [{ dso: ['libc.so.6'] }, 7],
    [{ symbol: ['fib'] }, 5],
    [{ event: ['page-faults'] }, 2],
  ])('filter by %j', async (filter, period) => {
    expect(viewOf(filtered(await profileOf(MIXED), filter))[0].period).toBe(period);
  });

  it('filter by time and group by other keys', async () => {
    const [{ symbols }] = viewOf(await profileOf(MIXED, { time: { from: 10.5, to: 12 } }), ['comm', 'dso']);
    expect(symbols.map(({ name, self }) => [name, self])).toEqual([
      ['cron  cron', 11],
      ['app  libc.so.6', 7],
      ['app  app', 0],
    ]);
  });
});

it.each(
  Object.entries({
    ...RESAVED,
    gzipped: gzipSync,
    'with its tabs lost': (text) => text.replace(/^\t */gm, ''),
  }),
)('a profile reads the same %s', async (_, resave) => {
  expect(await folded(resave(MIXED))).toBe(await folded(MIXED));
});

it('a long profile, most of which takes the quick path, reads as the same text does a little at a time', async () => {
  const flat =
    '             app     7 [001] 12.500001:          9 cycles:u:      7f0000001000 add+0x1 (/opt/app)\n  a.cpp:3\n';
  const traced =
    'app 7 [001] 12.600000: raw_syscalls:sys_enter: NR 12 (0, 1)\napp 7 [001] 12.700000: syscalls:sys_enter_getpid:\n';
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.constant(MIXED + flat + traced), mangled(MIXED + flat + traced)),
      async (text) => {
        const [short, long] = await Promise.all(
          [1, 6000].map((lines) => profileOf(`app 1 11.000000: e:\n${'\n'.repeat(lines)}${text}`)),
        );
        expect({ ...long, warnings: [] }).toEqual({ ...short, warnings: [] });
      },
    ),
  );
});

it('folded stacks read back as they were written', async () => {
  const text = 'app;main;std::vector<int>::push_back(int const&) 12\napp;main;work 30';
  expect(await folded(text)).toBe(text);
});

describe('branch stacks', () => {
  it('by symbol give each edge with its mispredictions and cycles', async () => {
    const { branches, stacks } = await profileOf(readText(ROOT, 'test/fixtures/branches.txt'));
    expect(stacks).toMatchObject([{ samples: 2, frames: [{ symbol: 'run' }] }]);
    expect(branches).toEqual([
      {
        from: 'run+0x1c',
        to: 'Rule<std::pair<int, long> >::apply+0x0',
        count: 2,
        mispredicted: 1,
        meanCycles: 8,
      },
      {
        from: 'Rule<std::pair<int, long> >::apply+0x9',
        to: 'run+0x1e',
        count: 2,
        mispredicted: 0,
        meanCycles: 2,
      },
    ]);
  });

  it.each([
    ['alone', ' 0x40062f/0x4005b0/M/-/-/3  0x4005c5/0x400634/-/-/-/0\n'],
    [
      'after a call chain',
      `app 1 1.000000: cycles:\n${CHAIN} 0x40062f/0x4005b0/M/-/-/3/COND/-  0x4005c5/0x400634/-/-/-/0/RET/-\n\n`,
    ],
    ['after the event', 'app 1 1.000000: cycles:  0x40062f/0x4005b0/M/-/-/3  0x4005c5/0x400634/-/-/-/0\n'],
  ])('by address, %s', async (_, text) => {
    expect(await profileOf(text)).toMatchObject({
      unreadLines: 0,
      stacks: [{ samples: 1 }],
      branches: [
        { from: '0x40062f', to: '0x4005b0', count: 1, mispredicted: 1, meanCycles: 3 },
        { mispredicted: null, meanCycles: null },
      ],
    });
  });
});

describe('tracepoints', () => {
  const kernel = (from, to) =>
    `prev_comm=${from[0]} prev_pid=${from[1]} prev_prio=120 prev_state=R ==> next_comm=${to[0]} next_pid=${to[1]} next_prio=120`;
  const plugin = (from, to) => `${from.join(':')} [120] R ==> ${to.join(':')} [120]`;

  it.each([
    ['the kernel', kernel],
    ["libtraceevent's plugin", plugin],
  ])('sched_switch, as %s prints it, gives a summary of each task', async (_, format) => {
    const [idle, web, worker] = [
      ['swapper/0', 0],
      ['Web Content', 5],
      ['kworker/0:1', 6],
    ];
    const switches = [
      [0, idle, web],
      [1, web, worker],
      [3, worker, web],
      [5, web, idle],
      [9, idle, web],
      [15, web, idle],
    ];
    const text = switches
      .map(
        ([ms, from, to]) =>
          `${from[0].padStart(16)} ${from[1]} [000] ${(1 + ms / 1000).toFixed(6)}: sched:sched_switch: ${format(from, to)}`,
      )
      .join('\n');
    expect((await profileOf(text)).tasks).toEqual([
      {
        command: 'Web Content',
        tid: 5,
        runs: 3,
        runtimeMs: 9,
        meanMs: 3,
        medianMs: 2,
        minMs: 1,
        maxMs: 6,
        switchedOutMs: 6,
      },
      {
        command: 'kworker/0:1',
        tid: 6,
        runs: 1,
        runtimeMs: 2,
        meanMs: 2,
        medianMs: 2,
        minMs: 2,
        maxMs: 2,
        switchedOutMs: 0,
      },
    ]);
  });

  it('are counted by event and by system call', async () => {
    const lines = [
      'syscalls:sys_enter_futex: uaddr: 0x1',
      'syscalls:sys_enter_futex: uaddr: 0x2',
      'syscalls:sys_exit_futex: 0x0',
      'raw_syscalls:sys_enter: NR 12 (0, 1)',
    ];
    const profile = await profileOf(lines.map((line) => `app 1 [000] 1.000000: ${line}`).join('\n'));
    expect(Object.fromEntries(profile.syscalls)).toEqual({ futex: 2, 'NR 12': 1 });
    expect(viewOf(profile).map(({ samples }) => samples)).toEqual([2, 1, 1]);
  });
});

describe('what is not understood', () => {
  it('is counted and reported', async () => {
    const profile = await profileOf(
      `Warning:\nProcessed 9 events and lost 1 chunks!\n\n${MIXED}\tnot a frame\n`,
    );
    expect(profile).toMatchObject({
      unreadLines: 3,
      warnings: [expect.stringContaining('3 lines not understood')],
    });
    expect(viewOf(profile)[0].period).toBe(23);
  });

  it.each([
    '',
    'Dear reader,\nthis is a letter from 1999\n',
    '{"diagnostics": []}',
    Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0]),
  ])('in a file of another kind is refused with what was expected', async (content) => {
    await expect(profileOf(content)).rejects.toThrow('Expected the output of perf script');
  });

  it('never crashes a reader', async () => {
    const samples = [
      MIXED,
      ...['branches.txt', 'c2c.txt'].map((name) => readText(ROOT, 'test/fixtures', name)),
      '1,5,msec,task-clock,1,100,00,,\n',
      'a;b 1\na;c 2\n',
      "# Samples: 1 of event 'e'\n# Overhead  Symbol\n# ........  ......\n   100.00%  [.] f\n",
    ];
    await fc.assert(
      fc.asyncProperty(fc.oneof(...samples.map(mangled)), async (text) => {
        const outcome = await profileOf(text).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(UserError);
        else
          expect(
            JSON.stringify(outcome, (_, value) => (Number.isNaN(value) ? 'not a number' : value)),
          ).not.toContain('not a number');
      }),
      { numRuns: 400 },
    );
  });
});

it.each([
  [
    'the instruction',
    'app',
    `app 1 1.000000: cpu-clock:  ${'4011a0'.padStart(16)} leaf+0x10 (/opt/app) ilen: 3 insn: 48 8b 01`,
  ],
  ['registers', 'app', `app 1 1.000000: cpu-clock:  ${'4011a0'.padStart(16)} leaf ABI:2    AX:0x0    BX:0x3`],
  ['a page size', 'app', `app 1 1.000000: cpu-clock:  ${'4011a0'.padStart(16)} leaf (/opt/app) 4K`],
  [
    'fields after a call chain',
    'app',
    `app 1 1.000000: cpu-clock: \n${frame('leaf (/opt/app)')} insn: 85 c0`,
  ],
  [
    'the time of day',
    'app',
    `app 1 2026-01-02 09:48:14.176182 1.000000: cpu-clock: \n${frame('leaf (/opt/app)')}`,
  ],
  ['a name like a comment', '#pool', `#pool 1 1.000000: cpu-clock: \n${frame('leaf (/opt/app)')}`],
  ['a name like an event', 'db: main', `  db: main     1 cpu-clock:  ${'4011a0'.padStart(16)} leaf`],
])('a sample with %s keeps its thread and symbol', async (_, command, text) => {
  expect(await profileOf(text)).toMatchObject({
    unreadLines: 0,
    stacks: [{ thread: { command, tid: 1, event: 'cpu-clock' }, frames: [{ symbol: 'leaf' }] }],
  });
});

it('a gzip file that is cut short is an ordinary error', async () => {
  const text = Array.from(
    { length: 20_000 },
    (_, index) => `app 1 ${index}.000000: cpu-clock: \n${CHAIN}\n`,
  ).join('');
  const { status, stderr } = await hazlab(scratch({ cut: gzipSync(text).subarray(0, -100) }), [
    'profile',
    'cut',
  ]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: Cannot read cut \(unexpected end of file\)/),
  ]);
});
