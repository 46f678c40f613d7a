import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { viewOf } from '../../src/profile/perf/views.ts';
import { ROOT, readText } from '../support/files.ts';
import { profileOf } from '../support/perf.ts';

const BANNER = "\n Performance counter stats for './app':\n\n";
const values = async (text) => {
  const { counters, unreadLines } = await profileOf(text);
  expect(unreadLines).toBe(0);
  return counters.map(({ name, value }) => [name, value]);
};

describe('perf stat', () => {
  it('as text reads the same in any locale', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'cs-CZ'),
        fc.maxSafeNat(),
        fc.nat(),
        async (locale, count, hundredths) => {
          const decimal = (value) => value.toLocaleString(locale, { minimumFractionDigits: 2 });
          const text = `${BANNER}  ${count.toLocaleString(locale)}      cycles:u   #  ${decimal(3.1)} GHz  (${decimal(49.5)}%)\n  ${decimal(hundredths / 100)} msec task-clock\n`;
          expect((await profileOf(text)).counters).toMatchObject([
            { name: 'cycles:u', value: count, running: 0.495 },
            { value: hundredths / 100, unit: 'msec' },
          ]);
        },
      ),
    );
  });

  it.each([
    [
      'a decimal comma that is also the separator',
      '16,25,msec,task-clock,16250000,100,00,0,CPUs utilized\n81,,page-faults,16250000,100,00,4,K/sec',
      [
        ['task-clock', 16.25],
        ['page-faults', 81],
      ],
    ],
    [
      'cells that a spreadsheet has quoted and padded',
      '"15.25"; "msec"; "task-clock"; "9"; "100.00"',
      [['task-clock', 15.25]],
    ],
    [
      'spaces for a separator',
      '0.46 msec task-clock 460683 100.00 0.389 CPUs utilized\n3  cs 460683 100.00 0.000 /sec\n<not supported>  cycles 0 100.00  ',
      [
        ['task-clock', 0.46],
        ['cs', 3],
        ['cycles', null],
      ],
    ],
    ['commas in an event', '7,,cpu/event=0xd1,umask=0x8/u,100,100.00,,', [['cpu/event=0xd1,umask=0x8/u', 7]]],
    [
      'placeholders',
      '<not counted>;;cycles;0;100.00;;\n<not supported>;;branches;0;100.00;;\n0;;faults;9;100.00;;',
      [
        ['cycles', null],
        ['branches', null],
        ['faults', 0],
      ],
    ],
    [
      'hybrid names',
      '5,,cpu_core/cycles/,9,99.97,,\n<not counted>,,cpu_atom/cycles/,0,0.00,,\n,,,,,13.8,% tma_retiring',
      [
        ['cpu_core/cycles/', 5],
        ['cpu_atom/cycles/', null],
      ],
    ],
    [
      'intervals and CPUs',
      ['1.000100000,CPU0,5', '1.000100000,CPU1,6', '2.000200000,CPU0,7', 'summary,CPU0,12']
        .map((row) => `     ${row},,cycles,9,100.00,,`)
        .join('\n'),
      [['cycles', 18]],
    ],
    [
      'sockets',
      'S0,8,101.25,msec,cpu-clock,9,100.00,,\nS1,8,100.25,msec,cpu-clock,9,100.00,,',
      [['cpu-clock', 201.5]],
    ],
    ['threads', 'my app-1394,12,,faults,9,100.00,,\nio-1395,3,,faults,9,100.00,,', [['faults', 15]]],
    [
      'cores, as text',
      `${BANNER}S0-D0-C0           2            1,200      cycles\nS0-D0-C1           2              300      cycles`,
      [['cycles', 1500]],
    ],
    [
      'an event asked for twice',
      '5,,cycles,9,50.00,,\n6,,cycles,9,50.00,,',
      [
        ['cycles', 5],
        ['cycles', 6],
      ],
    ],
    [
      'JSON with decimal commas',
      '{"interval" : 1,000100000, "cpu" : "0", "counter-value" : "19,500000", "unit" : "msec", "event" : "task-clock", "pcnt-running" : 100,00}',
      [['task-clock', 19.5]],
    ],
  ])('with %s', async (_, text, expected) => {
    expect(await values(text)).toEqual(expected);
  });

  it("gives repeats' variance, and does not take the program's own output for counters", async () => {
    const profile = await profileOf(
      `500 orders\n${BANNER}   8,273      page-faults   #  537.114 K/sec   ( +-  1.50% )\n\n  0.018 +- 0.001 seconds time elapsed  ( +-  1.83% )`,
    );
    expect(profile).toMatchObject({
      unreadLines: 1,
      elapsedSeconds: [0.018],
      counters: [{ value: 8273, variance: 0.015 }],
    });
  });

  it('keeps appended runs apart, and says so', async () => {
    const profile = await profileOf(
      `${BANNER} 1.50 Joules power/energy-pkg/\n${BANNER} 2.25 Joules power/energy-pkg/\n`,
    );
    expect(profile).toMatchObject({
      counters: [
        { run: 1, value: 1.5 },
        { run: 2, value: 2.25 },
      ],
      warnings: [expect.stringContaining('2 runs')],
    });
  });
});

describe('perf report', () => {
  const head = (events) => `# Samples: 2K of event${events}\n# Event count (approx.): 20000\n#\n`;

  it('with Children and Self, a call graph, and names that hold spaces', async () => {
    const text = `${head(" 'cycles'")}# Children      Self  Command     Symbol
# ........  ........  ..........  ......
    90.00%    10.00%  DOM Worker  [.] std::map<int, long>::find(int const&) const
            |
            ---main
                --80.00%--leaf
    80.00%    80.00%  app         [k] leaf
`;
    const profile = await profileOf(text);
    expect(profile.unreadLines).toBe(0);
    expect(viewOf(profile)).toEqual([
      {
        name: 'cycles',
        samples: 2000,
        period: 20000,
        symbols: [
          { name: 'leaf', self: 16000, total: 16000 },
          { name: 'std::map<int, long>::find(int const&) const', self: 2000, total: 18000 },
        ],
      },
    ]);
  });

  it('with a group of events, in colour', async () => {
    const text = `${head("s 'anon group { cycles, branches }'")}#         Overhead  Symbol\n# ................  ......\n   100.00%  \x1b[31m25,00%\x1b[m  [.] f\n`;
    expect(viewOf(await profileOf(text)).map(({ name, symbols }) => [name, symbols[0].self])).toEqual([
      ['cycles', 20000],
      ['branches', 5000],
    ]);
  });

  it('with other keys, exact periods and a separator', async () => {
    const text = `${head(" 'cycles'")}# Overhead;Period;Source:Line;Symbol\n 33.33% ;6667 ;a.cpp:3 ;[.] f\n`;
    expect((await profileOf(text)).stacks).toMatchObject([
      { period: 6667, frames: [{ symbol: 'f', source: 'a.cpp:3' }] },
    ]);
  });

  it('in the branch view', async () => {
    const text = `${head(" 'cycles'")}# Overhead  Source Symbol  Target Symbol  Basic Block Cycles\n# ........  .............  .............  ..................\n    10.00%  [.] f          [.] g          -\n`;
    expect((await profileOf(text)).branches).toEqual([
      { from: 'f', to: 'g', count: 2000, mispredicted: null, meanCycles: null },
    ]);
  });
});

it('perf c2c gives lines, offsets, symbols and sources, by heading', async () => {
  expect(await profileOf(readText(ROOT, 'test/fixtures/c2c.txt'))).toMatchObject({
    unreadLines: 0,
    summary: { 'Load Local HITM': 1000 },
    lines: [
      {
        address: '0x5500c0',
        local: 960,
        remote: 40,
        accesses: [
          {
            offset: '0x0',
            transfers: 280,
            symbol: 'gateway::receive(gateway::Counters&, gateway::Book&, int)',
            source: 'gateway.cpp:16',
          },
          { offset: '0x8', transfers: 720 },
        ],
      },
      { transfers: 40 },
    ],
  });
});

describe('perf stat, among other lines', () => {
  const INTERVALS = '#  time  counts unit events\n  0.030211060   29   cs\n  0.059303913   58   cs\n';
  const json = (value, rest = '') => `{${rest}"counter-value" : "${value}.000000", "event" : "cs"}\n`;

  it.each([
    ['text', `${INTERVALS}${BANNER}   87   cs\n`],
    ['CSV', '0.033098135,29,,cs,1,100.00,,\n0.051890395,58,,cs,1,100.00,,\n87,,cs,2,100.00,,\n'],
    ['JSON', json(29, '"interval" : 0.03, ') + json(58, '"interval" : 0.05, ') + json(87)],
  ])('counts intervals with their summary once, as %s', async (_, text) => {
    expect(await values(text)).toEqual([['cs', 87]]);
  });

  it.each([INTERVALS, '87,,cs,2,100.00,,\n'])(
    "does not take the program's output for counters",
    async (text) => {
      expect(await profileOf(`100 requests done\n${text}5 errors\n`)).toMatchObject({
        counters: [{ name: 'cs', value: 87 }],
        unreadLines: 2,
      });
    },
  );
});

describe("perf report's other forms", () => {
  const report = (headings, ...rows) =>
    profileOf(
      [
        "# Samples: 10  of event 'cpu-clock'",
        '# Event count (approx.): 1000',
        `# ${headings}`,
        `# ${headings.replace(/\S( (?=\S))?/g, (text) => '.'.repeat(text.length))}`,
        ...rows,
      ].join('\n'),
    );

  it.each([
    ['Command  Overhead  Symbol', '  app        40.00%  [.] f'],
    ['Symbol  Overhead', '  [.] f     40.00%'],
    ['Overhead  Symbol', '    40.00%\u00a0 [.]\u00a0f'],
    ['Period  Symbol', '     400  [.] f'],
  ])('are read with the columns %s', async (headings, row) => {
    expect(viewOf(await report(headings, row))[0].symbols).toEqual([{ name: 'f', self: 400, total: 400 }]);
  });

  it('add Children between threads, and not between caller and callee', async () => {
    const rows = ['one  [.] main', 'one  [.] f', 'two  [.] main', 'two  [.] f'].map(
      (rest) => `  50.00%  10.00%  ${rest}`,
    );
    const profile = await report('Children  Self  Command  Symbol', ...rows);
    expect(viewOf(profile)[0].symbols.map(({ total }) => total)).toEqual([1000, 1000]);
    expect(viewOf(profile, ['comm'])[0].symbols.map(({ total }) => total)).toEqual([500, 500]);
  });

  it('are refused without headings, which alone tell Children from an event of a group', async () => {
    await expect(profileOf('   100.00%     0.00%  app      app      [.] main\n')).rejects.toThrow(
      'without -q',
    );
  });

  it('are refused as a hierarchy', async () => {
    await expect(report('Overhead  Command / Symbol', '  40.00%  app')).rejects.toThrow('--hierarchy');
  });
});
