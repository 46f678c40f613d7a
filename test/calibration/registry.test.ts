import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assessFinding } from '../../src/assessment/finding.ts';
import { judgeFindings } from '../../src/assessment/report.ts';
import { calibratedScan } from '../../src/calibration/calibrated-scan.ts';
import { weigh } from '../../src/calibration/knowledge.ts';
import { NO_PRIORS, updatePriors } from '../../src/calibration/priors.ts';
import { statsByRule } from '../../src/calibration/rates.ts';
import { oldestCounted, Registry } from '../../src/calibration/registry.ts';
import { settledResult } from '../../src/calibration/reuse.ts';
import { exportStore } from '../../src/calibration/scanner-export.ts';
import { SEVERITIES, TIERS } from '../../src/finding/finding.ts';
import { hypothesise, select } from '../../src/models/hypothesis.ts';
import { storedFindingOf } from '../../src/models/stored-finding.ts';
import { judgeRows } from '../../src/production/labels.ts';
import { importStore } from '../../src/store/exchange.ts';
import { dismissal, restoration, toolchainOf } from '../../src/store/observation.ts';
import { merge } from '../../src/store/store.ts';
import { diagnostic, entry, HOST, hypothesesOf, scanOf, times } from '../support/builders.ts';

const sized = (bytes, rest = {}) =>
  diagnostic({ ...rest, evidence: { type_name: `R${bytes}`, sizeof: `${bytes}B`, ...rest.evidence } });
const [subject, near, far, otherKernel] = hypothesesOf(
  sized(100),
  sized(118),
  sized(120),
  sized(101, { evidence: { atomics: 'no' } }),
);
const refutations = (hypotheses, overrides, n = 3) => times(n, () => entry(hypotheses, 1, overrides));
const knowledgeOf = (entries, families) => {
  const store = merge(entries);
  return { registry: new Registry(store, families, oldestCounted()), priors: updatePriors(NO_PRIORS, store) };
};
const suppression = (entries, hypothesis = subject, families = undefined) =>
  weigh(hypothesis, knowledgeOf(entries, families)).suppression;
const on = (cpuFamily) => ({ host: { ...HOST, cpuFamily } });
const LONG_AGO = { startedAt: '2020-01-01T00:00:00Z' };

describe('a finding is suppressed', () => {
  it('by refutations on near cores only until far ones have been seen', () => {
    const apart = (transferNs) => ({ separation: { transferNs } });
    const [onNear, onFar] = [refutations(subject, apart(40)), refutations(subject, apart(190))];
    const elsewhere = entry(otherKernel, 2, apart(200));
    expect(
      [onNear, [...onNear, elsewhere], [...onFar, elsewhere]].map((entries) => Boolean(suppression(entries))),
    ).toEqual([true, false, true]);
  });

  it('by three Negatives within the radius, and says which and how far', () => {
    const entries = refutations(near);
    expect(suppression(entries)).toMatchObject({
      reason: expect.stringContaining('3 independent measurements on zen4'),
      measurements: times(3, () => ({ distance: 0.239 })),
    });
    expect(
      suppression(entries)
        .measurements.map(({ id }) => id)
        .sort(),
    ).toEqual(entries.map(({ id }) => id).sort());
  });

  it.each([
    ['two', () => refutations(subject, {}, 2)],
    ['three beyond the radius', () => refutations(far)],
    ['three of another kernel', () => refutations(otherKernel)],
    ['three and a Positive', () => [...refutations(subject), entry(near, 2)]],
    ['three and an old Positive', () => [...refutations(subject), entry(near, 2, LONG_AGO)]],
    ['three and a Positive of its experiment, however far', () => [...refutations(subject), entry(far, 2)]],
    [
      'three and an old Positive on a CPU not seen since',
      () => [...refutations(subject), entry(near, 2, { ...LONG_AGO, ...on('zen2') })],
    ],
    [
      "three of a neighbour's traces",
      () => refutations(near).map((each) => ({ ...each, origin: 'trace', run: null })),
    ],
    ['three that have aged out', () => refutations(subject, LONG_AGO)],
    [
      'three on different CPU families',
      () => ['zen3', 'zen4', 'zen5'].map((family) => entry(subject, 1, on(family))),
    ],
    ['three at another percentile', () => refutations(subject, { percentile: 'p99.99' })],
    [
      'three of an earlier template',
      () => refutations(subject, { experimentId: 'false-sharing-0000000000' }),
    ],
    ["three of a neighbour's edited bundle", () => refutations(near, { edited: true })],
    ['three that were undecided', () => refutations(subject, { pairs: 5 })],
    ["a neighbour's dismissal", () => times(3, (at) => dismissal(storedFindingOf(near), 'someone: no', at))],
    [
      'three that a person has undone',
      () => [...refutations(subject), restoration(subject.finding.hypothesisId, Date.now())],
    ],
  ])('not by %s', (_, entries) => {
    expect(suppression(entries())).toBeNull();
  });

  it('by its own edited bundle', () => {
    expect(suppression(refutations(subject, { edited: true }))).not.toBeNull();
  });

  it('on its CPU family alone', () => {
    const entries = [...refutations(subject), entry(subject, 2, on('icelake-sp'))];
    expect(
      [['zen4'], ['icelake-sp'], ['zen5'], undefined].map(
        (families) => suppression(entries, subject, families) !== null,
      ),
    ).toEqual([true, false, false, false]);
  });
});

describe('the safety rail holds on every path', () => {
  const makers = {
    refutation: (hypothesis) => [entry(hypothesis, 1)],
    edited: (hypothesis) => [entry(hypothesis, 1, { edited: true })],
    dismissal: (hypothesis, index) => [dismissal(storedFindingOf(hypothesis), 'someone: no', index)],
    trace: (hypothesis, index) =>
      judgeRows(
        [{ function: '', file: 'a.h', line: 3, counter: 'l2d_cache_inval', value: index, seconds: 100 }],
        { hypotheses: [hypothesis], sku: 'zen4', thresholds: {} },
      ).entries,
    imported: (hypothesis) =>
      importStore(
        JSON.stringify({
          version: 1,
          records: [],
          false_positives: [
            {
              hazard_class: 'FalseSharing',
              features: storedFindingOf(hypothesis).scannerFeatures,
              refutations: 9,
            },
          ],
        }),
        'file',
        [],
        () => {},
      ),
  };

  it('for a Critical or High finding that is Proven, and for no other', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...SEVERITIES),
        fc.constantFrom(...TIERS),
        fc.constantFrom(...Object.keys(makers)),
        fc.integer({ min: 3, max: 60 }),
        (severity, evidenceTier, path, n) => {
          const scan = scanOf([diagnostic({ severity, evidenceTier })]);
          const [hypothesis] = hypothesise(scan.findings).hypotheses;
          const knowledge = knowledgeOf(times(n, (index) => makers[path](hypothesis, index)).flat());
          const calibrated = calibratedScan(scan, knowledge);
          const [{ status }] = judgeFindings({
            items: [assessFinding(hypothesis, knowledge)],
            experiments: [],
            answers: [],
          });
          const guarded = ['Critical', 'High'].includes(severity) && evidenceTier === 'proven';
          expect([calibrated.suppressed.length === 0, status !== 'suppressed']).toEqual([guarded, guarded]);
          if (guarded)
            expect(select(scanOf(calibrated.diagnostics).findings, { minConfidence: 0.9 })).toHaveLength(1);
        },
      ),
    );
  });
});

it('one measurement counts once, however many findings, copies and stores share it', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 100, max: 110 }), { minLength: 1, maxLength: 30 }),
      fc.integer({ min: 1, max: 5 }),
      (sizes, copies) => {
        const findings = hypothesesOf(...sizes.map((bytes) => sized(bytes)));
        const two = refutations(findings, {}, 2);
        const store = merge(
          ...times(copies, () => two),
          ...two.flatMap((each) => each.sites.map((site) => [{ ...each, sites: [site] }])),
        );
        expect(suppression(store)).toBeNull();
        expect(updatePriors(updatePriors(NO_PRIORS, store), store).classes.get('FalseSharing')).toEqual({
          confirmed: 0,
          refuted: 2,
        });
        expect(statsByRule(store).FL002).toMatchObject({
          negative: 2 * sizes.length,
          measurements: 2,
          interval: { low: expect.closeTo(0.342, 3) },
        });
        expect(JSON.parse(exportStore(store)).false_positives).toEqual([]);
      },
    ),
    { numRuns: 50 },
  );
});

describe('priors', () => {
  it('learn from decided observations alone, and move confidence by their weight', () => {
    const entries = [...refutations(far, {}, 10), ...refutations(far, { pairs: 5 }, 10)];
    expect(weigh(subject, knowledgeOf(entries)).confidence).toBeCloseTo(0.8 * 0.9 + 0.2 / 12, 4);
  });

  it('do not lower a finding that was confirmed', () => {
    expect(
      weigh(subject, knowledgeOf([...refutations(otherKernel, {}, 50), entry(subject, 2)])).confidence,
    ).toBe(0.9);
  });
});

it('a sound result from an untuned VM counts, at a lower quality than from a tuned host', () => {
  const [untuned, tuned] = [HOST, { ...HOST, turbo: false, governor: 'performance' }].map((host) =>
    entry(subject, 1, { host }),
  );
  expect([untuned, tuned]).toMatchObject([
    { label: 'negative', quality: 0.712 },
    { label: 'negative', quality: 0.95 },
  ]);
});

describe('a verdict is reused', () => {
  const bench = { cpuFamily: 'zen4', toolchain: toolchainOf(HOST) };
  const settled = (entries) =>
    settledResult(merge(entries), subject.experiment.id, 'p99', bench, oldestCounted())?.verdict;
  const runs = (ratios, overrides) => ratios.map((ratio) => entry(subject, ratio, overrides));

  it('when the last three decided runs agree', () => {
    expect(settled(runs([1, 2, 2, 2]))).toBe('confirmed');
    expect(settled([...runs([2, 2]), ...runs([2], { pairs: 3 }), ...runs([2])])).toBe('confirmed');
  });

  it.each([
    ['after two', () => runs([2, 2])],
    ['after a dissent', () => runs([2, 2, 2, 1])],
    ['once aged', () => runs([2, 2, 2], LONG_AGO)],
    ['on another CPU', () => runs([2, 2, 2], on('zen5'))],
    ['with another compiler', () => runs([2, 2, 2], { host: { ...HOST, compiler: 'clang' } })],
    ['from edited bundles', () => runs([2, 2, 2], { edited: true })],
    ['from confounded runs', () => runs([2, 2, 2], { stopped: { kind: 'confounded', reason: '' } })],
  ])('not %s', (_, entries) => {
    expect(settled(entries())).toBeUndefined();
  });
});
