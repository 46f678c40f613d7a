import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pack, unpack } from '../../src/input/packed.ts';
import { Run } from '../github/runner.ts';
import { World } from '../github/world.ts';
import { diagnostic, harmless, measurement, scanJson, seeded, times } from '../support/builders.ts';

// Events arrive in any order, and the timings are made up. A commit that has failed may pass only once a measurement
// that was never merged before has cleared it, or a person has decided.

const SCANS = [[diagnostic()], [], [diagnostic(), harmless({ line: 9 })]];
const GATES = {
  slower: 'fail-on: slower\nworkloads: {reads: {run: ./bench}}',
  confirmed: 'fail-on: confirmed',
};
/** The treatment's cost, and how many pairs there are. */
const TIMINGS = { worse: [2, 48], same: [1, 48], undecided: [1, 2] };

function comparison(ratio, pairs, random) {
  const noisy = (value) => value * (1 + random() / 500);
  const rawPairs = times(pairs, (index) => ({
    ...{ first: index % 2 ? 'control' : 'treatment', disturbed: false, placement: index % 8 },
    ...{ treatment: noisy(ratio), control: noisy(1) },
  }));
  return {
    ...{ workload: 'reads', startedAt: new Date().toISOString(), cpu: '', cpuFamily: 'generic' },
    ...{ seconds: 1, pairSeconds: 0.1, gateSize: 1, confound: null, caveats: [] },
    metrics: [{ name: 'time', unit: 's', better: 'lower', threshold: 0.05, rounding: 0, rawPairs }],
  };
}

class Play {
  scans = [];
  /** Runs that have measured, with whether their timings would clear a failure and whether they have been merged. */
  measured = [];
  random = seeded(1);

  constructor(world) {
    this.world = world;
  }

  get pull() {
    return this.world.github.pulls.get(1);
  }

  /** Each event returns whether it may clear a failure. */
  async push(choice) {
    this.scans.push(await this.world.push(1, SCANS[choice % SCANS.length]));
  }

  async pushBack(choice) {
    const { payload } = this.scans[choice % this.scans.length];
    this.world.github.pulls.set(1, payload.pull_request);
    await this.#announce('synchronize');
  }

  async reopen() {
    await this.world.close(1);
    this.pull.state = 'open';
    await this.#announce('reopened');
  }

  #announce(action) {
    const payload = { ...this.scans[0].payload, action, pull_request: this.pull };
    return new Run(this.world, 'hazlab.yml', 'pull_request', payload, { scan: scanJson(SCANS[0]) }).execute();
  }

  async rescan(choice) {
    const run = this.scans.at(-1 - ((choice >> 2) % this.scans.length));
    run.scan = choice % 4 === 3 ? 'not a scan' : scanJson(SCANS[choice % 4]);
    await run.execute();
  }

  async command(choice) {
    const [login, words] = [
      ['maintainer', 'run'],
      ['maintainer', 'cancel'],
      ['maintainer', 'run'],
      ['stranger', 'accept reads why not'],
    ][choice % 4];
    await this.world.say(1, login, `/hazlab ${words}`);
  }

  async decide() {
    await this.world.say(1, 'maintainer', '/hazlab accept reads intended\n/hazlab dismiss FL002 intended');
    return true;
  }

  async cancel() {
    this.world.queued[0]?.cancel();
  }

  async measure(choice) {
    const timing = Object.keys(TIMINGS)[choice % 3];
    const [ratio, pairs] = TIMINGS[timing];
    for (const run of this.world.queued) {
      await run.execute(['plan']);
      const { matrix = '{"include":[]}', 'workload-matrix': programs = matrix } = run.jobs.plan.outputs;
      const job = (given, deliveriesOf) => {
        const shards = JSON.parse(given).include.map(({ shard }) => unpack(shard, 'the shard')[0]);
        const deliveries = shards.flatMap(({ request, runner, ...shard }) =>
          deliveriesOf(shard).map((each) => ({ request, runner, ...each })),
        );
        return {
          result: choice % 5 === 4 ? 'cancelled' : 'success',
          outputs: { 'shard-0': pack(deliveries) },
        };
      };
      run.jobs.measure = job(matrix, ({ experiments }) =>
        experiments.map((each) => ({ measurement: measurement(each, ratio, { pairs }) })),
      );
      run.jobs.workload = job(programs, () => [
        choice % 7 === 6
          ? { workload: 'reads', failure: 'The disk is full.', step: 'comparison' }
          : { workload: 'reads', comparison: comparison(ratio, pairs, this.random) },
      ]);
      run.status = 'in_progress';
      this.measured.push({ run, clears: timing === 'same' });
    }
  }

  async merge() {
    const waiting = this.measured.filter(({ isMerged }) => !isMerged);
    for (const each of waiting.reverse()) {
      await each.run.execute(['merge']);
      each.isMerged = true;
    }
    return waiting.some(({ clears }) => clears);
  }

  async mergeAgain(choice) {
    const merged = this.measured.filter(({ isMerged }) => isMerged);
    await merged[choice % merged.length]?.run.execute(['merge']);
  }

  /** A merge job is re-run when its results can no longer be had. */
  async mergeNothing(choice) {
    const merged = this.measured.filter(({ isMerged }) => isMerged);
    const { run } = merged[choice % merged.length];
    const { jobs } = run;
    const lost = (job) => ({ ...job, outputs: {} });
    run.jobs = { ...jobs, measure: lost(jobs.measure), workload: lost(jobs.workload) };
    await run.execute(['merge']);
    run.jobs = jobs;
  }

  /** The commits whose check and status both fail. */
  get failing() {
    const { checks, statuses } = this.world.github;
    return this.scans
      .map(({ payload }) => payload.pull_request.head.sha)
      .filter(
        (sha) =>
          checks.findLast(({ head_sha }) => head_sha === sha)?.conclusion === 'failure' &&
          statuses[`${sha} hazlab`] === 'failure',
      );
  }
}

const WEIGHTS = {
  push: 1,
  pushBack: 1,
  reopen: 1,
  rescan: 4,
  command: 4,
  decide: 1,
  cancel: 1,
  measure: 4,
  merge: 4,
  mergeAgain: 2,
  mergeNothing: 2,
};
const event = fc.tuple(
  fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([name, weight]) => times(weight, () => name))),
  fc.nat(419),
);
const ORDERS = Number(process.env.HAZLAB_TEST_ORDERS ?? 3);

it.each(Object.keys(GATES))('no order of events clears a failure of fail-on: %s', async (gate) => {
  const property = fc.asyncProperty(fc.array(event, { minLength: 12, maxLength: 12 }), async (events) => {
    const play = new Play(await World.create({ config: GATES[gate] }));
    for (const [name, choice] of [['push', 0], ['measure', 0], ['merge']]) await play[name](choice);
    expect(play.failing).toHaveLength(1);
    for (const [name, choice] of events) {
      const before = play.failing;
      if (!(await play[name](choice))) expect(play.failing, name).toEqual(expect.arrayContaining(before));
    }
  });
  await fc.assert(property, { seed: 27, numRuns: ORDERS, unbiased: true, endOnFailure: true });
});

it.each(Object.keys(GATES))(
  'an old pass does not come back once the results of a later failure are lost, under fail-on: %s',
  async (gate) => {
    const play = new Play(await World.create({ config: GATES[gate] }));
    await play.push(0);
    await play.measure(1);
    await play.merge();
    expect(play.failing).toEqual([]);
    const passing = play.measured.length;
    await play.world.say(1, 'maintainer', `/hazlab run${gate === 'confirmed' ? ' FL002' : ''}`);
    await play.measure(0);
    await play.merge();
    expect(play.failing).toHaveLength(1);
    for (let run = passing; run < play.measured.length; run++) await play.mergeNothing(run);
    for (let run = 0; run < passing; run++) await play.mergeAgain(run);
    expect(play.failing).toHaveLength(1);
  },
);
