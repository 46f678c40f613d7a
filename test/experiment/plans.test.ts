import { describe, expect, it } from 'vitest';
import { Evidence } from '../../src/finding/evidence.ts';
import { CPUS, SKUS, skuOf } from '../../src/host/cpus.ts';
import { EVENTS } from '../../src/models/counters/events.ts';
import { partition, planOf } from '../../src/models/counters/plan.ts';
import { experimentOf, hazardsOf } from '../../src/models/experiment.ts';
import { partOf } from '../../src/models/hazards/hazard.ts';
import { HAZARDS } from '../../src/models/hazards/index.ts';
import { which } from '../../src/os/process.ts';
import { exampleHypotheses } from '../support/builders.ts';
import { start } from '../support/cli.ts';
import { hasShared, NEEDS_SHARED, readText, scratch, shared } from '../support/files.ts';

const single = (hazard) => experimentOf(hazard.name, [partOf(hazard, new Evidence({}))]);
const experiments = [...HAZARDS.map(single), ...exampleHypotheses().map(({ experiment }) => experiment)];
const named = (name) => experiments.find(({ hazardClass }) => hazardClass === name);

const X86 = {
  'skylake-sp': 'GenuineIntel-6-55-4',
  'icelake-sp': 'GenuineIntel-6-6A-6',
  'sapphire-rapids': 'GenuineIntel-6-8F-8',
  zen2: 'AuthenticAMD-23-31-0',
  zen3: 'AuthenticAMD-25-01-1',
  zen4: 'AuthenticAMD-25-11-1',
  zen5: 'AuthenticAMD-26-02-1',
};

it.each([
  ...Object.entries(X86),
  ['neoverse-v2', 'arm-0x41-0xd4f'],
  ['generic', 'GenuineIntel-6-55-7'],
  ['generic', 'AuthenticAMD-26-50-0'],
  ['generic', 'AuthenticAMD-23-01-1'],
])('%s is detected for %s', (sku, id) => {
  expect(skuOf(id)).toBe(sku);
});

describe('groups fit the counters', () => {
  const everything = (sku) => [
    ...new Map(
      Object.values(EVENTS[sku])
        .flat()
        .map((event) => [event.name, event]),
    ).values(),
  ];
  const namesIn = (sku) =>
    partition(everything(sku), CPUS[sku]).map((group) => group.map(({ name }) => name));

  it.each([
    ['skylake-sp', 4],
    ['icelake-sp', 8],
    ['sapphire-rapids', 8],
  ])('of %s: %i, and four for memory events', (sku, counters) => {
    for (const group of namesIn(sku)) {
      expect(group.filter((name) => name !== 'instructions').length).toBeLessThanOrEqual(counters);
      expect(
        group.filter((name) => /^(mem_|l2_rqsts|[di]tlb_|ocr|offcore)/.test(name)).length,
      ).toBeLessThanOrEqual(4);
    }
  });

  it.each(['zen2', 'zen3', 'zen4', 'zen5'])('of %s: five, as the watchdog holds one', (sku) => {
    expect(Math.max(...namesIn(sku).map(({ length }) => length))).toBe(5);
  });

  it.each(SKUS)('and on %s lose no event', (sku) => {
    expect(namesIn(sku).flat().sort()).toEqual(
      everything(sku)
        .map(({ name }) => name)
        .sort(),
    );
  });
});

it('recordings are planned only where the CPU has them', () => {
  expect(SKUS.filter((sku) => !planOf(hazardsOf(named('FalseSharing')), sku).c2c)).toEqual(['zen3']);
  expect(SKUS.filter((sku) => !planOf(hazardsOf(named('VirtualDispatch')), sku).branches)).toEqual([
    'zen2',
    'neoverse-n1',
    'neoverse-v1',
    'neoverse-v2',
  ]);
  expect(planOf(hazardsOf(named('StackPressure')), 'zen4')).toMatchObject({ c2c: false, branches: null });
});

describe.skipIf(!which('perf') || process.arch !== 'x64')(
  `perf accepts every planned group on a mock PMU${which('perf') ? '' : ' (skipped: no perf)'}`,
  () => {
    const FORMATS = {
      event: 'config:0-7,32-35',
      umask: 'config:8-15',
      edge: 'config:18',
      pc: 'config:19',
      any: 'config:21',
      inv: 'config:23',
      cmask: 'config:24-31',
      offcore_rsp: 'config1:0-63',
      ldlat: 'config1:0-15',
      frontend: 'config1:0-23',
    };

    it.each(Object.entries(X86))('of %s', async (sku, id) => {
      const SYSFS_PATH = scratch({
        'bus/event_source/devices/cpu/type': '4\n',
        ...Object.fromEntries(
          Object.entries(FORMATS).map(([name, bits]) => [
            `bus/event_source/devices/cpu/format/${name}`,
            `${bits}\n`,
          ]),
        ),
        ...Object.fromEntries(
          ['online', 'possible', 'present'].map((name) => [`devices/system/cpu/${name}`, '0-1\n']),
        ),
      });
      const complaint = async (groups) => {
        const { stderr } = await start(
          'perf',
          ['stat', '-x,', ...groups.flatMap((events) => ['-e', events]), 'true'],
          {
            env: { ...process.env, SYSFS_PATH, PERF_CPUID: id.replace(/-0(.)-/, '-$1-') },
          },
        );
        return /syntax error/.test(stderr) ? stderr : '';
      };
      const groups = experiments.flatMap((experiment) =>
        [false, true].flatMap((raw) => planOf(hazardsOf(experiment), sku, { raw }).groups),
      );
      const distinct = [...new Set(groups.map(String))];
      expect(await complaint(distinct)).toBe('');
      // perf reads every group: a fault in the last is still found.
      expect(await complaint([...distinct, 'no_such.event'])).toContain('no_such.event');
    });
  },
);

it.skipIf(!hasShared)(`names, codes and limits agree with the reference tables${NEEDS_SHARED}`, () => {
  const sections = readText(shared('../reference/pmu-events.md')).split('\n### ').slice(1);
  for (const [index, sku] of [...Object.keys(X86), 'neoverse-n1'].entries()) {
    for (const { name, raw, rawOnly, restricted } of Object.values(EVENTS[sku])
      .flat()
      .filter((event) => event.raw)) {
      const row = sections[index].split('\n').find((line) => line.includes(`| \`${name}\` | \`${raw}\` |`));
      expect(row, `${sku} ${name}`).toBeDefined();
      if (row.endsWith('| NO |')) expect(rawOnly, `${sku} ${name}`).toBe(true);
      if (row.includes('| 0-3 |') && CPUS[sku].counters > 4) expect(restricted, `${sku} ${name}`).toBe(true);
    }
  }
});
