import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { candidatesAmong } from '../../src/search/alternatives.ts';
import { Confirmer } from '../../src/search/confirmer.ts';
import { Lab, OutOfTime } from '../../src/search/lab.ts';
import { Search } from '../../src/search/search.ts';
import { gainingTrials } from '../../src/search/transcript.ts';
import { triage } from '../../src/search/triage.ts';
import { Workload, WorkloadFailure } from '../../src/workload/workload.ts';
import { programMeasurement, times } from '../support/builders.ts';

const workload = Workload.parse({ name: 'w', run: './a' });
const idsOf = (fixes) => fixes.map(({ id }) => id);

/** A fix of a file, a subject and a finding of its own, unless it is given another's. */
const fixOf = (
  id,
  { path = id, finding = { hypothesisId: id, subject: id, confidence: 1 }, ...more } = {},
) => ({
  ...{ id, title: id, subject: finding.subject, review: null },
  edits: [{ path, start: 0, end: 1, text: id }],
  addresses: [{ finding, leaves: null }],
  ...more,
});
const fixesOf = (ids) => ids.split(' ').map((id) => fixOf(id));

/** A lab whose program is a formula: `cost` is given a 1 for each fix that a build has, and a 0 for the others. */
class FormulaLab extends Lab {
  built = new Set();

  constructor(cost, { broken = [], unsafe = [], mostTrials = Infinity }) {
    const builder = { workload, buildSeconds: [] };
    super({ builder, limits: { budgetSeconds: 60, deadline: Infinity }, session: {} }, {});
    Object.assign(this, { cost, broken, unsafe, mostTrials });
  }

  async failureOf(fixes) {
    const key = idsOf(fixes).sort().join();
    if (!this.built.has(key)) this.builder.buildSeconds.push(0);
    this.built.add(key);
    if (fixes.some(({ id }) => this.broken.includes(id))) return new WorkloadFailure('build', key, 'No.');
  }

  async check(fixes) {
    const outcome = fixes.some(({ id }) => this.unsafe.includes(id)) ? 'failed' : 'passed';
    return [{ name: 'address', outcome, detail: outcome }];
  }

  async trial(purpose, base, added, { gateSize = 1 } = {}) {
    if (this.trials.length >= this.mostTrials) throw new OutOfTime();
    const sides = [base, [...base, ...added]];
    for (const fixes of sides) if (await this.failureOf(fixes)) return undefined;
    const [without, within] = sides.map((fixes) =>
      this.cost(new Proxy({}, { get: (_, id) => Number(idsOf(fixes).includes(id)) })),
    );
    const measurement = programMeasurement(without / within, { gateSize }, 24);
    this.trials.push({ purpose, base: idsOf(base), added: idsOf(added), measurement });
    return this.trials.at(-1);
  }
}

async function search(plan, cost, faults = {}) {
  const lab = new FormulaLab(cost, faults);
  const confirmer = new Confirmer(lab, 1);
  await new Search(confirmer).run({ singledOut: [], rest: [], upperBounds: [], skipped: [], ...plan });
  return {
    lab,
    confirmed: idsOf(confirmer.confirmed),
    patches: gainingTrials(lab).map(({ added }) => added.join('+')),
    dropped: lab.dropped.map(({ fix }) => fix),
  };
}

describe('among fixes that are tried in groups', () => {
  const rest = fixesOf('a b c d');

  it('any one or two of 32 that gain are found, in fewer builds than there are fixes', async () => {
    const many = times(32, (index) => fixOf(`f${index}`));
    await fc.assert(
      fc.asyncProperty(fc.subarray(idsOf(many), { minLength: 1, maxLength: 2 }), async (gaining) => {
        const cost = (has) => gaining.reduce((left, id) => left - 300 * has[id], 1000);
        const { patches, lab } = await search({ rest: many }, cost);
        expect(patches).toEqual(gaining);
        expect(lab.built.size).toBeLessThan(many.length);
      }),
      { numRuns: 20 },
    );
  });

  it.each([
    ['nothing, where nothing gains', () => 1000, []],
    ['two that gain only together', ({ a, c }) => 1000 - 300 * a * c, ['a+c']],
    ['two small gains that add up', ({ b, d }) => 1000 - 40 * b - 40 * d, ['b+d']],
    ['a gain that a loss hides', ({ a, b }) => 1000 + 300 * a - 300 * b, ['b']],
    ['a gain beside a greater loss', ({ a, d }) => 1000 + 600 * a - 300 * d, ['d']],
  ])('it hands over %s', async (_, cost, expected) => {
    expect((await search({ rest }, cost)).patches).toEqual(expected);
  });

  it('one that breaks the build and one that fails a check are dropped, whatever they gain', async () => {
    const cost = ({ a, b, d }) => 1000 - 200 * (a + b + d);
    expect(await search({ rest }, cost, { broken: ['a'], unsafe: ['b'] })).toMatchObject({
      confirmed: ['d'],
      patches: ['d'],
      dropped: ['a', 'b'],
    });
  });

  it('two that edit the same text never share a build', async () => {
    const clashing = [fixOf('a'), fixOf('b', { path: 'a' })];
    const { patches, lab } = await search({ rest: clashing }, ({ b }) => 1000 - 300 * b);
    expect([patches, [...lab.built]]).toEqual([['b'], ['a', '', 'b']]);
  });

  it('the whole stands if time runs out before any part is confirmed', async () => {
    expect((await search({ rest }, ({ c }) => 1000 - 300 * c, { mostTrials: 2 })).patches).toEqual([
      'a+b+c+d',
    ]);
  });

  it('no confirmation is run twice, and each has a smaller chance of being false', async () => {
    const { lab } = await search({ rest }, ({ a, c }) => 1000 - 300 * a - 200 * c);
    const confirmations = lab.trials.filter(({ purpose }) => purpose === 'confirm');
    expect(confirmations.map(({ added, measurement }) => [added.join('+'), measurement.gateSize])).toEqual([
      ['a+b+c+d', 2],
      ['a', 6],
      ['c', 12],
    ]);
  });
});

describe('among the alternatives for one subject', () => {
  const finding = { hypothesisId: 'h', subject: 'S' };
  const [a, b] = ['a', 'b'].map((id) => fixOf(id, { finding }));

  it('two for one finding are never combined', () => {
    expect(candidatesAmong([a, b, fixOf('c')]).map(idsOf)).toEqual([
      ['a', 'c'],
      ['b', 'c'],
      ['a'],
      ['b'],
      ['c'],
    ]);
  });

  it('a lone fix is confirmed with no screen', async () => {
    const { lab } = await search({ singledOut: [[a]] }, (has) => 1000 - 300 * has.a);
    expect(lab.trials).toMatchObject([{ purpose: 'confirm', added: ['a'] }]);
  });

  it.each([
    ['the one that gains most', [a, b], 100, {}, ['b']],
    ['the next, if that fails a check', [a, b], 100, { unsafe: ['b'] }, ['a']],
    ['one that needs no review, if it gains nearly as much', [a, { ...b, review: 'Look.' }], 390, {}, ['a']],
    [
      'both, if the one that needs review gains far more',
      [a, { ...b, review: 'Look.' }],
      200,
      {},
      ['a', 'b'],
    ],
  ])('it hands over %s', async (_, fixes, gainOfA, faults, expected) => {
    const cost = (has) => 1000 - Math.max(gainOfA * has.a, 400 * has.b);
    expect((await search({ singledOut: [fixes] }, cost, faults)).patches).toEqual(expected);
  });
});

it('two subjects that each hide the cost of the other are confirmed together', async () => {
  const singledOut = fixesOf('a b').map((fix) => [fix]);
  expect((await search({ singledOut }, ({ a, b }) => 1000 - 300 * a * b)).patches).toEqual(['a+b']);
});

it('an upper bound is measured and never handed over, and not measured once its finding is fixed', async () => {
  const [fixed, open] = fixesOf('fixed open');
  const upperBounds = [fixed, open].map(({ id, addresses }) => fixOf(`no-${id}`, { addresses }));
  const cost = (has) => 1000 - 300 * has.fixed - 500 * has['no-open'];
  const { patches, lab } = await search({ singledOut: [[fixed]], upperBounds }, cost);
  expect(patches).toEqual(['fixed']);
  expect(lab.trials.map(({ added }) => added)).toEqual([['fixed'], ['no-open']]);
});

describe('triage', () => {
  const traced = (id) => fixOf(id, { finding: { hypothesisId: id, subject: id, confidence: 1, trace: {} } });
  const fixes = [
    ...fixesOf('faint quiet unreached busy'),
    traced('hot'),
    { ...traced('bound'), isUpperBound: true },
  ];
  const counts = {
    faint: { activity: 1, share: 0.001 },
    quiet: { activity: 10, share: 0.02 },
    unreached: { activity: 0, share: 0, unreached: true },
    busy: { activity: 100, share: 0.2 },
    hot: { activity: 1000, share: 0.5 },
    bound: { activity: 1000, share: 0.5 },
  };

  it('singles out what a trace found costly, orders the rest, and skips what cannot matter', () => {
    const { singledOut, ...others } = triage(fixes, workload, { counts, runSeconds: 1 });
    expect(singledOut.map(idsOf)).toEqual([['hot']]);
    expect(others).toMatchObject({
      rest: [{ id: 'busy' }, { id: 'quiet' }],
      upperBounds: [{ id: 'bound' }],
      skipped: [{ id: 'faint' }],
    });
  });

  it('skips nothing in a run that is mostly start-up', () => {
    expect(triage(fixes, workload, { counts, runSeconds: 0.001 }).skipped).toEqual([]);
  });
});
