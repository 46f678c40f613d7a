import { describe, expect, it } from 'vitest';
import { compareArms } from '../../src/measure/comparison.ts';
import { ProgramMeasurement } from '../../src/measure/measurement.ts';
import { mean } from '../../src/stats/expected.ts';
import { median } from '../../src/stats/quantiles.ts';
import { Rounds } from '../../src/workload/layout/rounds.ts';
import { seeded, times } from '../support/builders.ts';
import { byExpectation, bySigns, errorRates, SHAPES, simulate, verdictOn } from '../support/simulated.ts';

/** Quiet pairs whose treatment costs `factor(layout, pair)` times as much. */
const scaled = (factor, length, random) =>
  simulate(SHAPES.quiet, 1, length, random).map((pair, index) => ({
    ...pair,
    treatment: pair.treatment * factor(pair.layout, index),
  }));
const verdicts = (factor) => {
  const random = seeded(2);
  return new Set(times(20, () => verdictOn(scaled(factor, 160, random), byExpectation).verdict));
};

it('every round has each layout once, in an order of its own', () => {
  const rounds = new Rounds(seeded(1));
  const dealt = times(5, (round) => times(8, (pair) => rounds.layoutOf(8 * round + pair)));
  for (const round of dealt) expect(round.toSorted()).toEqual(times(8, (layout) => layout));
  expect(new Set(dealt.map(String)).size).toBe(5);
});

describe('the cost to expect', () => {
  it('has bounds that are wrong in at most 1% of runs, though looked at after every pair', () => {
    const random = seeded(1);
    const rates = Object.values(SHAPES).flatMap((shape) => Object.values(errorRates(shape, 60, 32, random)));
    expect(rates.reduce((a, b) => a + b) / rates.length).toBeLessThanOrEqual(0.01);
    // Four of 60 would happen to a 1% bound once in 300 times.
    expect(Math.max(...rates)).toBeLessThan(4 / 60);
  });

  it.each([4, 8])('counts a layout in %i that is costly', (period) => {
    const factor = (layout) => (layout % period === 0 ? 2.2 : 1);
    expect(verdicts(factor)).toEqual(new Set(['slower']));
    expect(byExpectation(scaled(factor, 160, seeded(1))).estimate).toBeCloseTo(1 + 1.2 / period, 1);
  });

  it('sees through a host that doubles runs of both arms at random, and still counts a costly layout', () => {
    const random = seeded(4);
    const on = (factor) =>
      times(10, () => {
        const pairs = simulate(SHAPES['a restless host'], 1, 400, random);
        const scaledPairs = pairs.map((pair) => ({
          ...pair,
          treatment: pair.treatment * factor(pair.layout),
        }));
        return verdictOn(scaledPairs, byExpectation).verdict;
      });
    expect(new Set(on(() => 1.12))).toEqual(new Set(['slower']));
    expect(on((layout) => (layout % 4 === 0 ? 2.2 : 1))).not.toContain('same');
  });

  it.each([0, 9, 1e3].map((wild) => wild + 0.01))(
    'is not decided by one run that takes %f times as long',
    (wild) => {
      for (const at of [0, 8])
        expect(verdicts((_, pair) => (pair === at ? wild : 1))).toEqual(new Set(['same']));
    },
  );

  it.each(['almost no noise', 'quiet', 'noisy', 'drifting'])(
    'takes no more pairs than signs do: %s',
    (name) => {
      const random = seeded(3);
      const runs = times(name === 'drifting' ? 1500 : 300, () => simulate(SHAPES[name], 1.1, 100, random));
      // Signs can stop at only a few numbers of pairs, and with drift the median falls between two of those.
      const typical = name === 'drifting' ? mean : median;
      const pairs = (bounds) => typical(runs.map((run) => verdictOn(run, bounds).pairs));
      expect(pairs(byExpectation)).toBeLessThanOrEqual(pairs(bySigns));
    },
  );
});

describe('a comparison', () => {
  const judge = (pairs, rest = {}) =>
    compareArms(
      ProgramMeasurement.parse({
        ...{ workload: 'w', startedAt: '2026-01-01T00:00:00Z', cpu: '', cpuFamily: 'zen4' },
        ...{ seconds: 5, pairSeconds: 0.1, gateSize: 1, confound: null, caveats: [], ...rest },
        metrics: [
          {
            ...{ name: 'm', unit: '', better: 'lower', threshold: 0.05, rounding: 0 },
            rawPairs: pairs.map(({ layout, ...pair }) => ({
              ...pair,
              placement: layout,
              first: 'control',
              disturbed: false,
            })),
          },
        ],
      }),
    )[0];

  it('judges pairs that were stored without a layout by their median', () => {
    const pairs = scaled((layout) => (layout === 0 ? 2.2 : 1), 80, seeded(1));
    expect(judge(pairs)).toMatchObject({
      verdict: 'slower',
      placement: '2.2 times slower at about one layout in eight',
    });
    expect(judge(pairs.map(({ layout: _, ...pair }) => pair))).toMatchObject({
      verdict: 'same',
      placement: null,
    });
  });

  it('names no layout for a cost that all have', () => {
    expect(judge(scaled(() => 1.3, 80, seeded(1)))).toMatchObject({ verdict: 'slower', placement: null });
  });

  it('says what is sure of a gain near the threshold, and asks for no smaller budget', () => {
    const { verdict, reason } = judge(
      scaled(() => 0.945, 24, seeded(1)),
      { budget: { seconds: 500, cutByDeadline: false } },
    );
    expect(verdict).toBe('inconclusive');
    expect(reason).toMatch(/^It is faster, and only whether that reaches the 5% threshold is open/);
    expect(Number(/--budget (\d+)/.exec(reason)[1])).toBeGreaterThan(500);
  });

  it('gives a gain in the terms of the threshold', () => {
    const pairs = simulate(SHAPES['almost no noise'], 1 / 1.052, 10, seeded(1));
    expect(judge(pairs).reason).toBe('It takes at least 4.9% less time, and a gain counts from 4.8%.');
  });

  it('does not believe that arms are identical against their own pairs', () => {
    expect(
      judge(
        scaled(() => 1.3, 16, seeded(1)),
        { identical: true },
      ).verdict,
    ).toBe('slower');
  });
});
