import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RADIUS } from '../../src/calibration/neighbourhood.ts';
import { isRunnable } from '../../src/models/experiment.ts';
import { HAZARDS, RULES } from '../../src/models/hazards/index.ts';
import { bundleSpecsOf, hypothesise, select } from '../../src/models/hypothesis.ts';
import { textOfHypothesis } from '../../src/models/hypothesis-json.ts';
import { readScan } from '../../src/scan/read.ts';
import { diagnostic, exampleHypotheses, hypothesesOf, scanOf } from '../support/builders.ts';
import { EXAMPLE, hasShared, NEEDS_SHARED, readJson, shared } from '../support/files.ts';

const of = (ruleID, structuralEvidence, rest = {}) =>
  hypothesesOf({ ...diagnostic({ ruleID, ...rest }), structuralEvidence })[0];
const parameters = (...args) => of(...args).experiment.parts[0].parameters;

it('every finding of the example gets sentences of its own, with nothing left unfilled', () => {
  const claims = exampleHypotheses().map(textOfHypothesis);
  expect(claims).toHaveLength(33);
  for (const { H0, H1 } of claims)
    expect(`${H0} ${H1}`).toMatch(
      /^(?!.*(undefined|NaN|[{}]))[A-Z].* at most 5% .*\. [A-Z].* more than 5% .*\.$/,
    );
  expect(claims.map(({ H1 }) => H1)).toContain(
    'The 16 KiB stack frame of gateway::encode raises p99 latency by more than 5% over the same work with a small frame.',
  );
});

describe('kernels follow the evidence', () => {
  it.each([
    [
      'a write-once global is only read',
      'FL040',
      { write_once: 'yes', global_loop_writes: '0' },
      { written: 0 },
    ],
    [
      'a hot counter is written in a loop',
      'FL040',
      { write_once: 'no', global_loop_writes: '2' },
      { written: 1, work: 1, threads: 2 },
    ],
    [
      'one write site may still be a hot counter',
      'FL040',
      { write_once: 'no', global_write_count: '1', global_loop_writes: '0' },
      { written: 1 },
    ],
    ['data that no other thread reaches has one thread', 'FL002', { thread_escape: 'false' }, { threads: 1 }],
    [
      'a slot of a line keeps its width',
      'FL003',
      { elem_size: '64', atomic_elem: 'yes' },
      { width: 64, atomic: 1 },
    ],
    [
      'a load is a load',
      'FL010',
      { op_class: 'load', ordering: 'seq_cst', in_loop: 'no' },
      { operation: 2, work: 64 },
    ],
    [
      'a spin lock is no mutex',
      'FL012',
      { lock_type: 'pthread_spin_lock', nested: 'yes' },
      { kind: 1, nested: 1 },
    ],
    ['a switch has its cases', 'FL050', { type: 'switch', cases: '40' }, { depth: 0, cases: 64 }],
  ])('%s', (_, rule, evidence, expected) => {
    expect(parameters(rule, evidence)).toMatchObject(expected);
  });

  it('and say what they assume where it is silent', () => {
    expect(of('FL020', {}).assumptions).toContain(
      'The scan does not say whether it is in a loop: assumed so.',
    );
    expect(of('FL020', { in_loop: 'yes' }).assumptions.join()).not.toContain('in a loop');
  });

  it('whatever it holds, within the values that a runner accepts', () => {
    const keys = [
      ...new Set(
        readJson(EXAMPLE).diagnostics.flatMap(({ structuralEvidence }) => Object.keys(structuralEvidence)),
      ),
    ];
    const values = fc.oneof(
      fc.string(),
      fc.nat().map(String),
      fc.double(),
      fc.constantFrom('yes', 'no', '0', '1e400', '9TB', null, [], {}),
    );
    fc.assert(
      fc.property(
        fc.constantFrom(...RULES),
        fc.dictionary(fc.constantFrom(...keys), values, { minKeys: 20 }),
        (rule, evidence) => {
          const hypothesis = of(rule, { ...evidence, components: 'FL012+FL020', component: 'FL090' });
          expect(isRunnable(hypothesis.experiment)).toBe(true);
          expect(textOfHypothesis(hypothesis).H1).not.toMatch(/undefined|NaN|Infinity/);
        },
      ),
      { numRuns: 500 },
    );
  });
});

describe('compounds', () => {
  it.each([
    ['IX-004', ['AtomicContention', 'NUMALocality']],
    ['IX-006', ['VirtualDispatch', 'DeepConditional']],
    ['IX-007', ['CacheGeometry', 'AtomicContention', 'NUMALocality']],
  ])('%s has its parts', (interaction, parts) => {
    expect(of('FL091', { interaction }).experiment.parts.map(({ hazardClass }) => hazardClass)).toEqual(
      parts,
    );
  });

  it("FL092 shares its component's experiment", () => {
    expect(of('FL092', { component: 'FL002' }).experiment).toBe(of('FL002', {}).experiment);
  });
});

it('a rule with no class is reported, never mapped to another', () => {
  const findings = scanOf([
    diagnostic({ ruleID: 'FL999' }),
    diagnostic({ ruleID: 'FL091', evidence: { components: 'FL002+FL999' } }),
    diagnostic({ ruleID: 'FL092' }),
  ]).findings;
  expect(hypothesise(findings)).toMatchObject({
    hypotheses: [],
    unsupported: [{ reason: 'hazlab has no hazard class for FL999' }, {}, {}],
  });
});

it('any two values of a parameter are further apart than the neighbourhood reaches', () => {
  for (const values of HAZARDS.flatMap((hazard) => Object.values(hazard.parameters))) {
    for (const [index, value] of values.slice(1).entries())
      expect(Math.log2(1 + value) - Math.log2(1 + values[index])).toBeGreaterThan(RADIUS);
  }
});

describe.skipIf(!hasShared)(`the shared scans${NEEDS_SHARED}`, () => {
  it.each([
    ['gateway.json', 33],
    ['gateway-lshaz-0.2.json', 22],
    ['leveldb.json', 103],
    ['leveldb-lshaz-0.2.json', 97],
    ['abseil.json', 401],
  ])('%s has %i hypotheses, each with its own id', async (name, number) => {
    const { hypotheses } = hypothesise((await readScan(shared(`scans/${name}`), () => {})).findings);
    expect(new Set(hypotheses.map(({ finding }) => finding.hypothesisId)).size).toBe(number);
  });

  it("Abseil's 212 need at most 40 experiments", async () => {
    const { hypotheses } = hypothesise(
      select((await readScan(shared('scans/abseil.json'), () => {})).findings, { minConfidence: 0.5 }),
    );
    expect(hypotheses).toHaveLength(212);
    expect(bundleSpecsOf(hypotheses).length).toBeLessThanOrEqual(40);
  });
});
