import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/base/errors.ts';
import { formatPriors, parsePriors } from '../../src/calibration/priors-file.ts';
import { textOf } from '../../src/input/read.ts';
import { judgeProfile, judgeRows } from '../../src/production/labels.ts';
import { parseTrace } from '../../src/production/trace-file.ts';
import { merge } from '../../src/store/store.ts';
import { World } from '../github/world.ts';
import { diagnostic, exampleHypotheses, scanJson, times } from '../support/builders.ts';
import { hazlab } from '../support/cli.ts';
import { EXAMPLE, ROOT, readJson, readText, scratch } from '../support/files.ts';
import { profileOf } from '../support/perf.ts';
import { mangled, RESAVED } from '../support/resaved.ts';

const STORE = ['--calibration-store', 'calibration.db'];
const judging = { hypotheses: exampleHypotheses(), sku: 'generic', thresholds: {} };
const decoded = (content) => textOf(Buffer.from(content), 'file', () => {});
const labels = (entries) =>
  entries.flatMap(({ label, sites }) => sites.map(({ ruleId }) => `${ruleId} ${label}`)).sort();
const neverCrashes = (text, read) =>
  fc.assert(
    fc.property(mangled(text), (each) => {
      try {
        expect(
          JSON.stringify(read(each), (_, value) =>
            typeof value === 'number' && !Number.isFinite(value) ? 'not finite' : value,
          ),
        ).not.toContain('not finite');
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    }),
  );

it('a trace counts once whatever the thresholds, and learns its CPU when given again', () => {
  const rows = parseTrace('gateway::classify\t\t\tbranch-misses\t20\t1000000000', 'trace', expect.fail).rows;
  const [first, again] = [
    judging,
    { ...judging, sku: 'zen4', thresholds: { DeepConditional: { branchMiss: 10 } } },
  ].map((each) => judgeRows(rows, each).entries);
  expect([labels(first), labels(again)]).toEqual([['FL050 negative'], ['FL050 positive']]);
  expect(merge(first, again)).toMatchObject([{ cpuFamily: 'zen4' }]);
});

describe('a trace', () => {
  it('takes neither a timestamp nor an unknown column for a duration', () => {
    expect(() => read('f\ta.c\t1\tcycles\t5\t1766223831000000000')).toThrow('is that a timestamp?');
    expect(read('function,file,line,counter,value,cpu\nf,a.c,1,cycles,5,3').rows[0].seconds).toBeNull();
  });

  const CELLS = [
    ['ns::Map<int, long>::find', 'src/a.cpp', '1204', 'dtlb_walk', '48200000', '2000000000'],
    ['ns::f', 'src/a.cpp', '7', 'branch-misses', '1500', '1000000000'],
  ];
  const joined = (delimiter, cell = (text) => text) =>
    `${CELLS.map((row) => row.map(cell).join(delimiter)).join('\n')}\n`;
  const grouped = (locale) => (text) => (/^\d+$/.test(text) ? Number(text).toLocaleString(locale) : text);
  const read = (content, warnings = []) =>
    parseTrace(decoded(content), 'trace', (message) => warnings.push(message));

  it.each(
    Object.entries({
      ...RESAVED,
      'with commas': () => joined(','),
      'with quoted commas and grouped digits': () => joined(',', (text) => `"${grouped('en-US')(text)}"`),
      'with semicolons and German digits': () => joined(';', grouped('de-DE')),
      'with French digits': () => joined('\t', grouped('fr-FR')),
      'with a title, a header, comments and blank rows': (text) =>
        `Counters, March\n\nFunction\tFile\tLine\tCounter\tValue\tDuration (ns)\n# note\n\t\t\t\n${text}\n`,
      'with timestamps and CPUs': () =>
        `timestamp\ttime\tfunction\tfile\tline\tcounter\tvalue\telapsed_ns\tcpu\n${CELLS.map((row) => [1.7e18, '12:00', ...row, 3].join('\t')).join('\n')}`,
      ...Object.fromEntries(
        Object.entries({ duration_ms: 1e6, 'Duration (µs)': 1e3, seconds: 1e9 }).map(([heading, ns]) => [
          `with a column called ${heading}`,
          () =>
            `function;file;line;counter;value;${heading}\n${CELLS.map((row) => row.with(5, row[5] / ns).join(';')).join('\n')}`,
        ]),
      ),
      'with its columns in another order': () =>
        `value\tduration_ns\tfunction\tfile\tline\tevent\n${CELLS.map((row) => [...row.slice(4), ...row.slice(0, 4)].join('\t')).join('\n')}`,
    }),
  )('reads the same %s', (_, resave) => {
    expect(read(resave(joined('\t')))).toEqual({
      unreadable: 0,
      rows: [
        {
          function: 'ns::Map<int, long>::find',
          file: 'src/a.cpp',
          line: 1204,
          counter: 'dtlb_walk',
          value: 48200000,
          seconds: 2,
        },
        { function: 'ns::f', file: 'src/a.cpp', line: 7, counter: 'branch-misses', value: 1500, seconds: 1 },
      ],
    });
  });

  it.each([
    ['f\ta.cpp\t1\tcycles\t1.234', 'could be a decimal or a grouped number'],
    ['f,a.cpp,1,cycles,12,345', 'commas may be grouping digits or separating columns'],
    ['f\ta.cpp\t1\tcycles\t<not counted>', '"<not counted>" is not a count'],
  ])('is not guessed at: %s', (row, words) => {
    expect(() => read(row)).toThrow(words);
  });

  it('has its unreadable rows counted, with their lines', () => {
    const warnings = [];
    expect(read(`${joined('\t')}broken\n`, warnings).unreadable).toBe(1);
    expect(warnings).toEqual([expect.stringContaining('1 row unreadable: line 3')]);
  });

  it('never crashes its reader', () => neverCrashes(joined('\t'), read));
});

describe('a rate at a finding', () => {
  const atCounters = (counter, value) => ({
    function: '',
    file: 'src/gateway.h',
    line: 16,
    counter,
    value,
    seconds: 2,
  });
  const falseSharing = {
    ...judging,
    hypotheses: judging.hypotheses.filter(({ finding }) => finding.ruleId === 'FL002'),
  };

  it.each([
    'MEM_LOAD_L3_HIT_RETIRED.XSNP_HITM',
    'cpu_core/mem_load_l3_hit_retired.xsnp_fwd/',
    'ls_dmnd_fills_from_sys.near_cache:u',
    'l2d_cache_inval',
  ])('of %s confirms, refutes or says nothing', (counter) => {
    expect(
      [20_000, 19_999, 201, 200].flatMap((value) =>
        labels(judgeRows([atCounters(counter, value)], falseSharing).entries),
      ),
    ).toEqual(['FL002 positive', 'FL002 unlabeled', 'FL002 unlabeled', 'FL002 negative']);
  });

  it('of L3 misses says nothing about false sharing', () => {
    expect(
      judgeRows(
        [atCounters('MEM_LOAD_RETIRED.L3_MISS', 1e9), { ...atCounters('cycles', 1), line: 999 }],
        falseSharing,
      ),
    ).toEqual({ entries: [], irrelevant: 1, unmatched: 1 });
  });

  it('is held to the threshold in the settings', () => {
    const lenient = { ...falseSharing, thresholds: { FalseSharing: { lineTransfer: 50 } } };
    expect(labels(judgeRows([atCounters('l2d_cache_inval', 200)], lenient).entries)).toEqual([
      'FL002 positive',
    ]);
  });

  it('by raw code is read only for a named CPU', () => {
    expect(
      ['generic', 'zen4'].map(
        (sku) => judgeRows([atCounters('r443', 1e9)], { ...falseSharing, sku }).entries.length,
      ),
    ).toEqual([0, 1]);
  });
});

describe('a profile', () => {
  it('from c2c confirms the findings on its contended lines, and no others', async () => {
    const entries = judgeProfile(await profileOf(readText(ROOT, 'test/fixtures/c2c.txt')), judging);
    expect(labels(entries)).toEqual(expect.arrayContaining(['FL002 positive', 'FL011 positive']));
    expect(labels(entries).join()).not.toMatch(/FL012|FL010|negative/);
  });

  it('of a counter confirms where it is frequent, and refutes nowhere', async () => {
    const sample = (symbol, period) => (index) =>
      `app 1 ${index + 1}.000000: ${period} branch-misses:u:      7f0000001000 ${symbol} (/app)`;
    const profile = await profileOf(
      [...times(11, sample('gateway::classify', 100_000)), ...times(11, sample('gateway::route', 1))].join(
        '\n',
      ),
    );
    expect(labels(judgeProfile(profile, judging))).toEqual(['FL050 positive']);
  });
});

describe('priors in a file', () => {
  const TEXT =
    '# the scanner wrote this\nFalseSharing 0.9 0.1 0.9 12 9 1\nDeepConditional 0.25 0.75 0.25 4 1 3\n';
  const read = (content) => parsePriors(decoded(content), 'priors');
  const JSON_TEXT = formatPriors(read(TEXT), read(''));

  it.each(Object.entries({ ...RESAVED, 'in another case': (text) => text.toLowerCase() }))(
    'read the same %s',
    (_, resave) => {
      for (const text of [TEXT, JSON_TEXT])
        expect(Object.fromEntries(read(resave(text)).classes)).toEqual({
          FalseSharing: { confirmed: 9, refuted: 1 },
          DeepConditional: { confirmed: 1, refuted: 3 },
        });
    },
  );

  it('never crash their reader', () => {
    for (const text of [TEXT, JSON_TEXT]) neverCrashes(text, (each) => [...read(each).classes]);
  });

  it.each([
    ['text', TEXT],
    ['json', JSON_TEXT],
  ])('keep their %s form, and count a trace once even with a new store', async (form, priors) => {
    const directory = scratch({ 'priors.json': priors });
    const args = [
      'calibrate',
      EXAMPLE,
      '--pmu-trace',
      join(ROOT, 'examples/gateway/trace.tsv'),
      '--pmu-priors',
      'priors.json',
    ];
    const outputs = [];
    for (const store of ['a.db', 'a.db', 'b.db'])
      outputs.push([
        (await hazlab(directory, [...args, '--calibration-store', store])).stdout,
        readText(directory, 'priors.json'),
      ]);
    expect(outputs).toEqual(times(3, () => outputs[0]));
    const file = read(outputs[0][1]);
    expect([
      file.form,
      file.classes.get('DeepConditional'),
      file.classes.get('AtomicContention'),
      file.classes.has('VirtualDispatch'),
    ]).toEqual([form, { confirmed: 1, refuted: 4 }, { confirmed: 1, refuted: 0 }, false]);
    if (form === 'text')
      expect(outputs[0][1]).toMatch(/^#.*\nFalseSharing 0.9 0.1 0.9 12 9 1\n(\w+( [\d.]+){6}\n)+$/);
  });

  it('that cannot be read stop the command before anything is written', async () => {
    const directory = scratch({ priors: 'FalseSharing lots' });
    const { status, stderr } = await hazlab(directory, [
      'calibrate',
      EXAMPLE,
      ...STORE,
      '--pmu-trace',
      join(ROOT, 'examples/gateway/trace.tsv'),
      '--pmu-priors',
      'priors',
    ]);
    expect([status, readText(directory, 'priors'), existsSync(join(directory, 'calibration.db'))]).toEqual([
      2,
      'FalseSharing lots',
      false,
    ]);
    expect(stderr).toContain('priors:1');
  });
});

it('calibrate keeps all that it does not judge, and calibrating twice is calibrating once', async () => {
  const scan = {
    ...scanJson([
      diagnostic({ extra: 1 }),
      diagnostic({ ruleID: 'FL999' }),
      'malformed',
      diagnostic({ line: 9, evidence: { type_name: 'Other', sizeof: '900B' } }),
    ]),
    custom: true,
  };
  const traces = Object.fromEntries(
    times(3, (index) => [`${index}.tsv`, `\ta.h\t3\tl2d_cache_inval\t${index}\t1000000000`]),
  );
  const directory = scratch({ 'scan.json': scan, ...traces });
  const flags = [...STORE, '--sku', 'neoverse-v2'];
  await hazlab(directory, [
    'calibrate',
    'scan.json',
    ...flags,
    ...Object.keys(traces).flatMap((name) => ['--pmu-trace', name]),
    '-o',
    'once.json',
  ]);
  const once = readJson(directory, 'once.json');
  expect(once).toMatchObject({
    custom: true,
    suppressed: [{ extra: 1, reason: expect.stringContaining('neoverse-v2') }],
    diagnostics: [scan.diagnostics[1], 'malformed', { confidence: 0.858, originalConfidence: 0.9 }],
  });
  expect((await hazlab(directory, ['calibrate', 'once.json', ...flags])).json()).toEqual(once);
  expect((await hazlab(directory, ['hyp', 'once.json'])).json().hypothesesGenerated).toBe(1);
});

it("in the action, a trace's labels go into the store on the branch, once, and never from a fork", async () => {
  const world = await World.create({ hasArtifacts: true });
  world.inputs.propose = { 'pmu-trace': 'trace.tsv' };
  const traced = (value) => ({
    workspace: { 'trace.tsv': `\ta.h\t3\tl2d_cache_inval\t${value}\t1000000000` },
  });
  for (const number of [1, 2]) await world.push(number, [diagnostic()], traced(50_000));
  await world.follow(await world.push(3, [diagnostic()], { fork: true, ...traced(0) }));
  expect(world.store()).toMatchObject([{ origin: 'trace', label: 'positive' }]);
});

it('in the action, a trace that is given again with its CPU corrects the first', async () => {
  const world = await World.create();
  const workspace = { 'trace.tsv': '\ta.h\t3\tl2d_cache_inval\t0\t1000000000' };
  for (const [index, sku] of ['generic', 'neoverse-n1'].entries()) {
    world.inputs.propose = { 'pmu-trace': 'trace.tsv', sku };
    await world.push(1 + index, [diagnostic()], { workspace });
  }
  expect(world.store()).toMatchObject([{ label: 'negative', cpuFamily: 'neoverse-n1' }]);
});
