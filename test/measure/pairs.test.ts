import { describe, expect, it } from 'vitest';
import { runPairs } from '../../src/measure/pairs.ts';
import { ModelArms } from '../../src/models/arms.ts';
import { judgeSeries } from '../../src/models/result.ts';
import { seeded } from '../support/builders.ts';

/** Runs the real loop over processes whose timings `shape` dictates. */
async function run(shape, options = {}) {
  const launches = [];
  const launch = async (request) => {
    launches.push(request);
    const {
      ns = 10,
      tail = 0,
      presence = 1,
      pinned = true,
      checksum = 'same',
      other,
    } = shape(request.arm === 'treatment', launches.length);
    const batch = request.batch || Math.ceil(750 / ns);
    const slow = Math.ceil(request.samples / 20);
    return {
      batch,
      batchNs: batch * ns,
      clockStepNs: 10,
      checksum,
      threads: [
        { core: 0, pinned, operations: 1, presence },
        ...(other ? [{ core: 1, pinned, operations: 1, presence, ...other }] : []),
      ],
      histogram: [
        [batch * ns, request.samples - slow],
        [batch * ns + tail, slow],
      ],
    };
  };
  const settings = {
    arm: 'treatment',
    percentile: 'p99',
    budgetSeconds: 60,
    gateSize: 1,
    random: seeded(5),
    ...options,
  };
  const arms = new ModelArms(launch, settings);
  const series = arms.seriesOf(await runPairs(arms, settings));
  return { ...series, ...judgeSeries(series), launches: launches.slice(2) };
}

const slower =
  (ratio, rest = {}) =>
  (treatment) => ({ ns: treatment ? 10 * ratio : 10, ...rest });

it('stops at ten pairs when they agree, with one batch, long enough for the faster arm', async () => {
  const result = await run(slower(3));
  expect(result).toMatchObject({
    verdict: 'confirmed',
    pairs: 10,
    batch: 75,
    costNs: 20,
    effect: { estimate: expect.closeTo(2) },
  });
  expect(result.latency.treatment.p99).toBe(30);
});

it('shares a seed within a pair, and draws order and layouts by chance', async () => {
  const { launches, rawPairs } = await run(slower(3), { gateSize: 1000 });
  expect(rawPairs.length).toBeGreaterThan(20);
  expect(new Set(launches.map(({ seed }) => seed)).size).toBe(rawPairs.length);
  expect(rawPairs.map(({ first }) => first)).toEqual(
    launches.filter((_, index) => index % 2 === 0).map(({ arm }) => arm),
  );
  expect(new Set(rawPairs.map(({ first }) => first)).size).toBe(2);
  expect(
    new Set(rawPairs.map(({ treatment, control }) => treatment.layout - control.layout)).size,
  ).toBeGreaterThan(3);
});

it.each([
  ['p99', 30],
  ['p99.9', 20],
  ['p99.99', 10],
])('keeps samples beyond %s', async (percentile, beyond) => {
  const { samples } = await run(slower(50), { percentile });
  expect(samples * (1 - Number(percentile.slice(1)) / 100)).toBeGreaterThan(beyond - 0.01);
});

it('says how much more it needs when the budget runs out', async () => {
  expect(await run(slower(3), { budgetSeconds: 0 })).toMatchObject({
    verdict: 'inconclusive',
    reason: expect.stringContaining('It needs about 9 more'),
  });
});

it('says so when the fix is the slower arm', async () => {
  expect(await run(slower(0.5))).toMatchObject({
    verdict: 'refuted',
    reason: expect.stringContaining('The fix is the slower arm'),
  });
});

it('says how far apart two threads were', async () => {
  expect((await run(slower(1))).separation).toBeNull();
  expect(await run(slower(1, { other: { transferNs: 22, crowding: 1.02 } }))).toMatchObject({
    verdict: 'refuted',
    separation: { transferNs: 22, pairsOnOneCore: 0 },
    reason: expect.stringContaining('between cores 22 ns apart'),
  });
});

describe('a failed guard is never a refutation', () => {
  it.each([
    ['different work', (treatment) => ({ checksum: String(treatment) }), 'checksums differ'],
    ['a thread that moved', () => ({ pinned: false }), 'did not stay pinned'],
    ['work that takes no time', () => ({ ns: 0.001 }), 'the compiler has removed them'],
    [
      'a thread that was kept off its core',
      () => ({ presence: 0.3 }),
      'Something else took the measured cores in 30 of 30',
    ],
    [
      'threads that turn out to be siblings',
      slower(1, { other: { transferNs: 8, crowding: 1.9 } }),
      'shared a physical core in 10 of 10',
    ],
    ['a real cost under a tail of interruptions', slower(1.3, { tail: 20_000 }), 'a tail of interruptions'],
  ])('%s', async (_, shape, words) => {
    expect(await run(shape)).toMatchObject({
      verdict: 'confounded',
      effect: null,
      reason: expect.stringContaining(words),
    });
  });

  it('but a few disturbed pairs only cost time', async () => {
    expect(await run((_, launch) => ({ presence: launch === 5 ? 0 : 1 }))).toMatchObject({
      verdict: 'refuted',
      pairs: 14,
    });
  });
});
