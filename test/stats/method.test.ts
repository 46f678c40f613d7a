import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { interval, wealth, winsNeeded } from '../../src/stats/betting.ts';
import { decide, precisionOf, tripsGate } from '../../src/stats/judge.ts';
import { MDE } from '../../src/stats/method.ts';
import { powerOf } from '../../src/stats/power.ts';
import { wilson } from '../../src/stats/proportion.ts';
import { median, quantile } from '../../src/stats/quantiles.ts';
import { seeded, times } from '../support/builders.ts';

const THRESHOLD = Math.log1p(MDE);
const decideDefault = (ds, disturbed) => decide(ds, MDE, disturbed);
const precisionOfDefault = (ds) => precisionOf(ds, MDE);

const normal = (random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** The logarithm of one process's time, given the process's place in the run. */
const NOISES = {
  'heavy-tailed': (random) => 0.03 * Math.tan(Math.PI * (random() - 0.5)),
  tied: (random) => THRESHOLD * Math.round(normal(random) * 0.6),
  bimodal: (random) => (random() < 0.3 ? 0.7 : 0) + 0.01 * normal(random),
  drifting: (random, step) => 0.02 * step + 0.3 * Math.sin(step / 9) + 0.02 * normal(random),
};

/** Looks after every pair, as a real run does. */
function simulate(random, noise, truth, most = 120) {
  const ds = [];
  while (ds.length < most) {
    const [first, second] = [noise(random, 2 * ds.length), noise(random, 2 * ds.length + 1)];
    ds.push(truth + (random() < 0.5 ? first - second : second - first));
    const { verdict } = decideDefault(ds);
    if (verdict !== 'inconclusive') return verdict;
  }
  return 'inconclusive';
}

const shareOf = (verdict, runs, run) => times(runs, run).filter((each) => each === verdict).length / runs;

describe.each(Object.entries(NOISES))('on %s data', (_, noise) => {
  it('a truth at the threshold, the hardest case, is confirmed or refuted at most 1% of the time each', () => {
    const random = seeded(1);
    const verdicts = times(1000, () => simulate(random, noise, THRESHOLD, 80));
    for (const wrong of ['confirmed', 'refuted'])
      expect(verdicts.filter((verdict) => verdict === wrong).length).toBeLessThanOrEqual(10);
  });

  it('identical arms are never confirmed, and a large effect is confirmed', () => {
    const random = seeded(2);
    expect(shareOf('confirmed', 300, () => simulate(random, noise, 0))).toBe(0);
    expect(shareOf('confirmed', 100, () => simulate(random, noise, Math.log(1.3)))).toBeGreaterThan(0.9);
  });
});

describe('the betting test', () => {
  it('needs ten pairs', () => {
    expect([winsNeeded(9, 0.01), winsNeeded(10, 0.01)]).toEqual([undefined, 10]);
    expect(decideDefault(times(9, () => 1))).toMatchObject({
      verdict: 'inconclusive',
      effect: { low: null, high: null },
    });
  });

  it('is a fair game: under the null its expected wealth is 1', () => {
    const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
    expect(
      times(31, (wins) => (choose(30, wins) * wealth(wins, 30)) / 2 ** 30).reduce((a, b) => a + b),
    ).toBeCloseTo(1, 9);
  });

  it('counts a tie against both claims', () => {
    expect(decideDefault(times(500, () => THRESHOLD)).verdict).toBe('inconclusive');
  });

  it('has an interval that holds the median, mirrors, and only widens with disturbed pairs', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 10, maxLength: 60 }),
        fc.nat(20),
        (ds, disturbed) => {
          const { low, high } = interval(ds, 0, 0.01);
          expect(low <= median(ds) && median(ds) <= high).toBe(true);
          expect(
            interval(
              ds.map((d) => -d),
              0,
              0.01,
            ),
          ).toEqual({ low: -high, high: -low });
          const wider = interval(ds, disturbed, 0.01);
          expect(wider.low <= low && wider.high >= high).toBe(true);
        },
      ),
    );
  });

  it('corrects a gate for the number of experiments', () => {
    expect([
      tripsGate(wealth(10, 10), 1),
      tripsGate(wealth(10, 10), 40),
      tripsGate(wealth(16, 16), 40),
    ]).toEqual([true, false, true]);
  });
});

describe('planning', () => {
  const noise = (random) => 0.04 * normal(random);

  it('plans pairs that refute a true 0% and confirm twice the MDE nine times in ten', () => {
    const random = seeded(3);
    const { plannedPairs } = precisionOfDefault(times(1000, () => noise(random) - noise(random)));
    expect(plannedPairs).toBeLessThan(80);
    expect(shareOf('refuted', 300, () => simulate(random, noise, 0, plannedPairs))).toBeGreaterThanOrEqual(
      0.9,
    );
    expect(
      shareOf('confirmed', 300, () => simulate(random, noise, Math.log(1.1), plannedPairs)),
    ).toBeGreaterThanOrEqual(0.87);
  });

  it('reports an effect that a run of its length does detect', () => {
    const random = seeded(4);
    const effects = times(
      51,
      () => precisionOfDefault(times(30, () => noise(random) - noise(random))).detectableEffect,
    );
    expect(
      shareOf('confirmed', 300, () => simulate(random, noise, Math.log1p(median(effects)), 30)),
    ).toBeGreaterThanOrEqual(0.87);
  });

  it('computes power as the binomial tail', () => {
    expect(powerOf(10, 0.9)).toBeCloseTo(0.9 ** 10, 12);
  });
});

it('quantiles are by nearest rank', () => {
  const histogram = [
    [10, 9989],
    [20, 1],
    [30, 10],
  ];
  expect([0.5, 0.999, 0.9999].map((share) => quantile(histogram, share))).toEqual([10, 20, 30]);
});

it("Wilson's interval matches the textbook's", () => {
  expect(wilson(5, 10).low).toBeCloseTo(0.2366, 4);
  expect(wilson(0, 3)).toEqual({ low: 0, high: expect.closeTo(0.5615, 4) });
});

it('judges against the threshold that it is given', () => {
  const ds = times(20, () => Math.log(1.1));
  expect([0.05, 0.2].map((threshold) => decide(ds, threshold).verdict)).toEqual(['confirmed', 'refuted']);
});
