import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readProductionData } from '../../src/production/read.ts';
import { viewOf } from '../../src/profile/perf/views.ts';
import { heatOf as heatPhrase } from '../../src/report/phrases.ts';
import { statText } from '../../src/report/profile-text.ts';
import { readScan } from '../../src/scan/read.ts';
import { ROOT, readText, scratch } from '../support/files.ts';
import { profileAt, profileOf } from '../support/perf.ts';

const CASES = join(ROOT, 'test/fixtures/perf-cases');
const text = (name: string): string => readText(CASES, `${name}.txt`);
const sample = (...frames: string[]): string =>
  `mill 71 5.000000: 100 cycles:\n${frames.map((frame) => (frame.startsWith('  ') ? frame : `\t            1200 ${frame}`)).join('\n')}\n\n`;
const report = (...rows: string[]): string =>
  `${text('report-inlined').split('\n', 6).join('\n')}\n${rows.join('\n')}\n`;

async function against(scan: string, content: string) {
  const warnings: string[] = [];
  const { findings } = await readScan(join(CASES, `${scan}.scan.json`), () => {});
  const profiles = [join(scratch({ perf: content }), 'perf')];
  const sources = { profiles, traces: [], sku: 'generic' as const, thresholds: {} };
  const { heat, entries } = await readProductionData(findings, sources, (warning) => warnings.push(warning));
  const hot = findings.flatMap(({ functionName, hypothesisId }) =>
    heat?.get(hypothesisId)
      ? [[functionName.replace(/\(\)::\(anon.*/, ' lambda'), heat.get(hypothesisId)]]
      : [],
  );
  return { heat: Object.fromEntries(hot), entries, warnings: warnings.join('\n') };
}

describe('heat', () => {
  it.each([
    ['folded-cut-at-bracket', 'names', { 'mill::Sieve::operator()': 0.5, 'main lambda': 0.5 }],
    ['hybrid-report', 'mill', { 'mill::grind': 0.999, 'mill::warm_up': 0.001 }],
    ['inlined-namesake', 'names', {}],
    ['less-than-in-template', 'names', { 'mill::pack': 1 }],
    ['report-inlined', 'names', { 'mill::Hopper::push': 0.9 }],
    ['thread-lambda', 'names', { 'mill::start lambda': 1 }],
    ['two-reports', 'mill', { 'mill::grind': 1 }],
  ])('from %s', async (name, scan, heat) => {
    expect((await against(scan, text(name))).heat).toEqual(heat);
  });

  it('adds up the kinds of core in perf script, whatever their precision', async () => {
    const on = (event: string, name: string): string => sample(`${name} (/mill)`).replace('cycles', event);
    const script =
      on('cpu_atom/cycles:pp/', 'mill::warm_up') + on('cpu_core/cycles/P', 'mill::grind').repeat(3);
    expect((await against('mill', script)).heat).toEqual({ 'mill::grind': 0.75, 'mill::warm_up': 0.25 });
  });

  it.each([
    [
      'mill::start lambda',
      'void* std::__1::__thread_proxy[abi:v160006]<std::__1::tuple<int, mill::start()::$_0> >(void*)',
    ],
    [
      'mill::start lambda',
      '_ZNSt6thread11_State_implINS_8_InvokerISt5tupleIJZN4mill5startEvEUlvE_EEEEE6_M_runEv',
    ],
    [
      'mill::spread lambda',
      'tbb::start_for<tbb::range<int>, mill::spread(int) const::{lambda(int)#2}>::execute',
    ],
    ['mill::start lambda', 'std::thread::_State_impl<std::thread::_Invoker<std::tuple<mill::start'],
    ['main lambda', '_ZZ4mainENKUlvE_clEv'],
    ['mill::Sieve::operator()', '_ZNK4mill5SieveclEi'],
    ['mill::Hopper::push', '_ZN4mill6HopperISt6vectorIiSaIiEELm8EE4pushB5cxx11Ev.isra.0'],
    ['mill::Hopper::push', 'mill::abi_v2::Hopper<((3)>(8))>::push'],
    ['mill::Hopper::push', 'mill::Hopper::pu...'],
    ['mill::pack', 'std::enable_if<(3)>=(8), void>::type mill::pack<3>()'],
    ['mill::pack', 'std::enable_if<(1)<<(3), void>::type mill::pack<3>()'],
    ['mill::pack', 'std::enable_if<3 < 8, void>::type mill::pack<3>()'],
    ['mill::pack', 'std::enable_if<a::value<b::value, void>::type mill::pack<3>()'],
    ['mill::pack', 'decltype ({parm#1}->size()) mill::pack<int*>(int*)'],
    ['mill::pack', 'void mill::pack<std::pair<int, lo'],
  ])('of %s comes from %s', async (name, symbol) => {
    expect((await against('names', `main;${symbol} 1`)).heat).toEqual({ [name]: 1 });
  });

  it.each([
    ['a thread being started', sample('std::thread::thread<mill::start()::{lambda()#1}, , void> (/mill)')],
    ['a name cut in its class', 'main;mill::Hop... 1'],
    [
      'a standard name in a report',
      report('    90.00%     0.00%  mill     mill           [.] lock (inlined)'),
    ],
    ['a standard name in folded stacks', 'main;lock_[i] 1'],
    ['a name with another owner', 'main;push_[i] 1\nmain;other::Queue::push 1'],
    ['a name in another file', sample('push (inlined)', '  stl_queue.h:9', 'main (/mill)')],
  ])('does not come from %s, and the user is told', async (_, content) => {
    expect(await against('names', content)).toEqual({
      heat: {},
      entries: [],
      warnings: expect.stringContaining('matches no finding'),
    });
  });

  it.each([
    ['mill::Hopper::push', 'main;push_[i] 1'],
    ['mill::Hopper::push', sample('push (inlined)')],
    ['mill::SpinGate::lock', sample('lock (inlined)', '  mill.cpp:52', 'main (/mill)')],
    ['mill::SpinGate::lock', sample('lock (inlined)', 'mill::SpinGate::enter (/mill)')],
    ['mill::start lambda', sample('operator() (inlined)', 'mill::start (/mill)')],
  ])('of %s comes from its inlined frame in %j', async (name, content) => {
    expect((await against('names', content)).heat).toEqual({ [name]: 1 });
  });

  it('is doubted where an unknown namespace may be inline', async () => {
    expect((await against('mill', 'main;mill::stable::grind 1')).warnings).toContain('inline namespace');
  });

  it('of a type says what it is', () => {
    expect(heatPhrase(0.12, true)).toBe('12% in code that uses it');
  });
});

it('a symbol that perf c2c cut confirms its finding, with a warning', async () => {
  expect(await against('belt', text('c2c-cut-symbols'))).toMatchObject({
    entries: [{ label: 'positive' }],
    warnings: expect.stringContaining('--full-symbols'),
  });
});

it.each([
  [text('annotate'), 'perf annotate'],
  ["Samples: 9  of event 'cycles', 200 Hz\nf() /mill\nPercent\n 60.00    add $1,%rax", 'perf annotate'],
  [text('report-tui-dump'), 'interactive view'],
  [text('simpleperf-report'), 'simpleperf'],
  [text('stat-topdown-only'), /perf stat.*metrics.*no counts/],
  [
    "# Event 'cycles'\n# Baseline  Delta Abs  Symbol\n# ........  .........  ......\n  60.00%  +1.00%  [.] f",
    'perf diff',
  ],
  ['  mill-71  [000] d..2  5.000000: sched_wakeup: comm=x', 'ftrace'],
  ['  4,000      cycles\n', 'Performance counter stats'],
  ['a;b 10 20\na;c 5 6', 'two weights'],
  ['', 'is empty'],
  [
    `Start of headers:    64 (bytes)\n  [ 1] .interp   0000000000000318  0318\n${'  Flags: none\n'.repeat(9)}`,
    'no samples',
  ],
  ['apples 12\npears 30', 'no samples'],
  ['250,kg,flour\n3,,eggs', 'no samples'],
  ['flour              123456 kg\nbran                 4000 kg', 'no samples'],
  ['worker 12.345678: started: 5 orders (ok)\nworker 13.345678: 5 orders (ok)', 'no samples'],
  [`${'Some prose.\n'.repeat(9)}${sample('f (/mill)')}`, 'mostly other text'],
])('%j is refused as %s', async (content, cause) => {
  await expect(profileOf(content)).rejects.toThrow(cause);
});

describe('perf report', () => {
  it.each([
    ['report-indented', 100, 1000],
    ['report-samples-only', 10, 10],
    ['two-reports', 200, 10_000],
  ])('%s', async (name, samples, period) => {
    expect(viewOf(await profileOf(text(name)))).toEqual([
      { name: 'cycles', samples, period, symbols: [{ name: 'mill::grind', self: period, total: period }] },
    ]);
  });

  it('never gives over 100% where the second report has lost its headings', async () => {
    const profile = await profileOf(
      report(...Array(2).fill('   100.00%   100.00%  mill     mill           [.] f')),
    );
    expect(viewOf(profile)).toMatchObject([{ period: 2000, symbols: [{ self: 2000, total: 2000 }] }]);
    expect(profile.warnings).toEqual([expect.stringContaining('over 100%')]);
  });

  it('reads a row whose padding is gone, and counts one that it cannot read', async () => {
    const profile = await profileOf(report('60.00% 60.00% mill mill [.] f', '          N/A  mill  [.] g'));
    expect([profile.unreadLines, viewOf(profile)[0].symbols]).toEqual([
      1,
      [{ name: 'f', self: 600, total: 600 }],
    ]);
  });

  it('reads the symbols of -v without their addresses', async () => {
    const profile = await profileOf(
      report('    60.00%    60.00%  mill     /opt/mill      0x11c0             B [.] f'),
    );
    expect(viewOf(profile)[0].symbols).toEqual([{ name: 'f', self: 600, total: 600 }]);
  });

  it('of memory accesses has a row for each level, and says what its weights are', async () => {
    const profile = await profileOf(
      "# Samples: 9  of event 'mem-loads'\n# Total weight : 500\n# Overhead  Samples  Memory access\n# ........  .......  .............\n    80.00%        2  L3 hit\n    20.00%        7  L1 hit",
    );
    expect(viewOf(profile)[0].symbols.map(({ name, self }) => `${name} ${self}`)).toEqual([
      'L3 hit 400',
      'L1 hit 100',
    ]);
    expect(profile.warnings).toEqual([expect.stringContaining('latencies')]);
  });
});

it('two reports of perf c2c keep their lines apart', async () => {
  const { lines } = await profileOf(text('c2c-cut-symbols').repeat(2));
  expect(lines.map(({ transfers, accesses }) => [transfers, accesses.length])).toEqual([
    [400, 2],
    [400, 2],
  ]);
});

describe('perf stat', () => {
  it.each([
    ['stat-csv-summary', 0, [{ name: 'page-faults', value: 12 }]],
    ['stat-msec-in-brackets', 0, [{ name: 'task-clock', value: 1500.25, unit: 'msec' }, { value: 4000 }]],
    ['stat-program-output-between-runs', 2, [1, 2].map((run) => ({ name: 'cycles', value: 4000, run }))],
  ])('%s', async (name, unreadLines, counters) => {
    expect(await profileAt(join(CASES, `${name}.txt`))).toMatchObject({ unreadLines, counters });
  });

  it('keeps apart runs of intervals that nothing separates', async () => {
    const { counters } = await profileOf(
      '1.000100000,5,,cs,9,100.00,,\n2.000100000,6,,cs,9,100.00,,\n'.repeat(2),
    );
    expect(counters.map(({ value }) => value)).toEqual([11, 11]);
  });

  it.each([
    ['whole CPUs', '100.00', '100.00', 1400],
    ['a program that moved between them', '75.00', '25.00', 850],
  ])('combines the kinds of core for %s', async (_, core, atom, value) => {
    const stat = await profileOf(`1000,,cpu_core/cycles/u,9,${core},,\n400,,cpu_atom/cycles/u,9,${atom},,`);
    expect(stat.combined).toMatchObject([{ name: 'cycles:u', value, running: 1 }]);
    expect(statText(stat)).toMatch(/cycles:u +all kinds of core, user space only/);
  });

  it('says that a signal ended the program', async () => {
    expect((await profileOf('./mill: Killed\n1;;cs;27;100.00;;')).warnings).toEqual([
      expect.stringContaining('(Killed)'),
    ]);
  });
});

describe.each(['  ', '\t', '> ', '\u00a0 \u00a0 '])('pasted with the margin %j', (margin) => {
  it.each([
    ['a report', text('hybrid-report')],
    ['c2c', text('c2c-cut-symbols')],
    ['folded stacks', text('folded-cut-at-bracket')],
    ['call chains', sample('push (inlined)', '  mill.cpp:4', 'main (/mill)')],
    ['flat samples', '      dd 7 1.000000: 5 cycles:      7f0000001000 add (/dd)\n  a.cpp:3\n'],
    ['call chains without tabs', sample('f (/mill)', 'main (/mill)').replaceAll('\t', ' ')],
    ['stat', text('stat-msec-in-brackets')],
    ['stat as CSV', '# started on Monday\n\n5,,cycles,9,100.00,,\n'],
    ['stat as JSON', '{"counter-value" : "5.000000", "event" : "cs"}\n'],
  ])('%s reads as the original does', async (_, content) => {
    expect(await profileOf(content.replace(/^/gm, margin))).toEqual(await profileOf(content));
  });
});
