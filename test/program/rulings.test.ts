import { describe, expect, it } from 'vitest';
import { programVerdicts } from '../../src/calibration/program-verdicts.ts';
import { settledAnswer } from '../../src/calibration/reuse.ts';
import { nearCoreTest } from '../../src/calibration/separation.ts';
import { compareArms } from '../../src/measure/comparison.ts';
import { applicableFixes } from '../../src/pipeline/apply.ts';
import { conclude } from '../../src/pipeline/verify.ts';
import { comparisonsHtml, comparisonsMarkdown, comparisonsText } from '../../src/report/comparisons.ts';
import { evidenceOf } from '../../src/report/phrases.ts';
import { rooted } from '../../src/scan/paths.ts';
import { rulingByCount } from '../../src/search/conclusions.ts';
import { repairsOf } from '../../src/search/repairs.ts';
import { Transcript } from '../../src/search/transcript.ts';
import { Project } from '../../src/source/project.ts';
import { Workload } from '../../src/workload/workload.ts';
import { diagnostic, programMeasurement, scanOf } from '../support/builders.ts';
import { scratch } from '../support/files.ts';
import { pricedByLayout, recordFinding } from '../support/programs.ts';

// What is said of pairs that are written out here, so that nothing depends on the host's cores.

const startedAt = '2026-01-01T00:00:00.000Z';

const IDENTICAL = programMeasurement(1, { identical: true }, 0);
const [SHARING, GEOMETRY] = [recordFinding('S', 'a|b'), recordFinding('S')];

const PASSED = { name: 'address', outcome: 'passed', detail: 'it has no fault' };

async function concluded(finding, measurement, purpose = 'confirm', made = [PASSED]) {
  const files = pricedByLayout('struct S { long a; long b; };', '1', 'static struct S s; s.a++, s.b++;');
  const scan = scanOf([finding]);
  const project = await Project.open(scratch(files), 'make');
  const repairs = repairsOf(project, rooted(scan.findings, scan, project.files));
  const reach = {
    count: 9,
    threads: 2,
    unit: 'write',
    note: null,
    unreached: false,
    unshared: false,
    activity: 1,
  };
  const transcript = Transcript.parse({
    ...{ workload: 'w', startedAt, cpuFamily: 'generic', runSeconds: 1, dropped: [], builds: 1, seconds: 1 },
    reach: { [scan.findings[0].hypothesisId]: reach },
    trials: repairs.fixes.map(({ id }) => ({ purpose, base: [], added: [id], measurement })),
    checks: made.length > 0 ? repairs.fixes.map(({ id }) => ({ fixes: [id], made })) : [],
  });
  const { answers, observations: store } = conclude(
    transcript,
    Workload.parse({ name: 'w', run: 'a' }),
    repairs,
  );
  const isReusedAt = (nowNs) =>
    settledAnswer(store, store[0].program.question, {
      cpuFamily: 'generic',
      oldest: 0,
      isOnNearCores: nearCoreTest(store, nowNs),
    }) !== undefined;
  return {
    ...answers[0],
    isReusedAt,
    stands: programVerdicts(store).size > 0,
    applied: applicableFixes(answers, repairs),
  };
}

describe("the cores' separation", () => {
  it('is in a refutation of contention on near cores, which holds for those alone', async () => {
    const near = await concluded(SHARING, programMeasurement(1, { separationNs: 80 }));
    expect(near).toMatchObject({ verdict: 'refuted', separationNs: 80, stands: false });
    expect(near.reason).toContain('on near cores, 80 ns apart');
    expect([85, 110, 300].map(near.isReusedAt)).toEqual([true, false, false]);
  });

  it.each([
    ['a refutation on far cores', SHARING, 1, 250, 'refuted'],
    ['a refutation of another cost', GEOMETRY, 1, 30, 'refuted'],
    ['a confirmation', SHARING, 2, 30, 'confirmed'],
  ])('is recorded, and does not limit %s', async (_, finding, ratio, separationNs, verdict) => {
    const answer = await concluded(finding, programMeasurement(ratio, { separationNs }));
    expect(answer).toMatchObject({ verdict, separationNs, stands: true });
    expect(answer.reason).not.toContain('near');
    expect(answer.isReusedAt(300)).toBe(true);
  });
});

it('a fix that leaves the code as it was is refuted, with that reason', async () => {
  expect(await concluded(SHARING, IDENTICAL)).toMatchObject({
    verdict: 'refuted',
    reason: expect.stringContaining('runs the same code'),
  });
});

it.each([
  ['FL012', {}, 'refuted'],
  ['FL040', {}, undefined],
  ['FL092', { component: 'FL040' }, undefined],
])(
  'one writer refutes a lock, but no global, which may have a neighbour (%s)',
  (ruleID, evidence, verdict) => {
    const [finding] = scanOf([diagnostic({ ruleID, structuralEvidence: evidence })]).findings;
    expect(rulingByCount({ unreached: false, unshared: true }, finding)?.verdict).toBe(verdict);
  },
);

it('pairs overrule a claim that the code is the same', async () => {
  const claimed = programMeasurement(2, { identical: true });
  expect(compareArms(claimed)).toMatchObject([{ verdict: 'slower' }]);
  expect((await concluded(SHARING, claimed)).verdict).toBe('confirmed');
});

it('a fix that gains is handed over though the time ran out before its checks', async () => {
  expect(await concluded(SHARING, programMeasurement(1.05), 'confirm', [])).toMatchObject({
    verdict: 'inconclusive',
    promising: true,
    review: expect.stringContaining('compare --check'),
    applied: [],
  });
});

it.each([
  ['had no checks', [], false],
  [
    'had no time for one check',
    [PASSED, { name: 'output', outcome: 'skipped', detail: 'there was no time left; raise --time-budget' }],
    false,
  ],
  [
    'had every check that can be made',
    [PASSED, { name: 'test', outcome: 'skipped', detail: 'the workload has no test command' }],
    true,
  ],
])(
  'a confirmed patch that %s is applied and reused only if more time would add nothing',
  async (_, made, isWhole) => {
    const { verdict, applied, review, isReusedAt } = await concluded(
      GEOMETRY,
      programMeasurement(2),
      'confirm',
      made,
    );
    expect(verdict).toBe('confirmed');
    expect([applied.length > 0, review === null, isReusedAt(0)]).toEqual([isWhole, isWhole, isWhole]);
  },
);

it("a fix's gain names the layouts that it comes from, in place of medians that miss it", async () => {
  const measurement = programMeasurement(1);
  for (const pair of measurement.metrics[0].rawPairs) if (pair.placement % 4 === 0) pair.treatment *= 2.2;
  expect(evidenceOf(await concluded(SHARING, measurement))).toMatch(
    /30% slower \(.*\): 2.2 times slower at about one layout in four\./,
  );
});

it('a screen that there was no time for claims nothing, and says which budget to raise', async () => {
  const untimed = programMeasurement(1, { budget: { seconds: 100, cutByDeadline: true } }, 0);
  const { reason } = await concluded(SHARING, untimed, 'screen');
  expect(reason).toContain('a larger --time-budget');
  expect(reason).not.toMatch(/ --budget|did not seem/);
});

describe('each report of a comparison', () => {
  const reportsOf = (comparisons) =>
    [comparisonsText, comparisonsMarkdown, comparisonsHtml].map((write) =>
      write({ treatment: 'new', control: 'old', comparisons }, false).replace(/\s+/g, ' '),
    );

  it('has no figure where nothing was timed', () => {
    for (const text of reportsOf(compareArms(IDENTICAL))) {
      expect(text).toMatch(/new runs the same code as old/i);
      expect(text).not.toMatch(/0% to|0 pairs|<circle/);
    }
  });

  it('shows times whose ratio is the effect, though the medians are equal', () => {
    const measurement = programMeasurement(1);
    for (const pair of measurement.metrics[0].rawPairs) if (pair.placement === 0) pair.treatment *= 3;
    const [{ effect, medians, typical }] = compareArms(measurement);
    expect(effect.estimate).toBeGreaterThan(2 * (medians.treatment / medians.control - 1) + 0.1);
    expect(typical.control).toBe(1000);
    expect(typical.treatment / typical.control - 1).toBeCloseTo(effect.estimate, 6);
  });

  it.each([
    ['faster', 1 / 1.05],
    ['slower', 1.05],
  ])('says that a tree is %s when only the threshold is open', (sign, ratio) => {
    for (const text of reportsOf(compareArms(programMeasurement(ratio)))) {
      expect(text).toMatch(
        new RegExp(`is ${sign} than old, by .*[45][\\d.]*% \\(.*\\), which is too wide for a verdict at 5%`),
      );
      expect(text).not.toContain('no verdict');
    }
  });

  it('keeps the layout after a long reason', () => {
    const measurement = programMeasurement(1, { confound: 'Busy. '.repeat(90) });
    for (const pair of measurement.metrics[0].rawPairs) if (pair.placement % 4 === 0) pair.treatment *= 1.2;
    for (const text of reportsOf(compareArms(measurement)))
      expect(text).toContain('20% slower at about one layout in four');
  });
});
