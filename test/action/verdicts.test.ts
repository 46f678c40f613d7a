import { describe, expect, it } from 'vitest';
import { fitting } from '../../src/bot/deliveries.ts';
import { pack, unpack } from '../../src/input/packed.ts';
import { BRANCH, byThreads, source, World } from '../github/world.ts';
import { diagnostic, HOST, harmless, hypothesesOf, measurement } from '../support/builders.ts';

describe('verdicts on a pull request', () => {
  it('lead with the costliest, fold the refuted, and fail the check only when asked', async () => {
    const world = await World.create({ config: 'fail-on: confirmed' });
    await world.push(1, [
      diagnostic({ severity: 'Critical', evidence: { type_name: 'Cheap', atomics: 'no' } }),
      diagnostic({ evidence: { type_name: 'Costly' } }),
      harmless(),
    ]);
    await world.settle(({ parts: [{ parameters }] }) =>
      parameters.threads === 1 ? 1 : 2 + parameters.atomic,
    );
    expect(world.report(1)).toMatch(
      /2 of 3 findings confirmed on zen4.*`Costly`.*\+19&nbsp;ns.*`Cheap`.*<details><summary>Refuted.*`Private`/s,
    );
    expect(world.check(1)).toMatchObject({
      conclusion: 'failure',
      head_sha: world.github.pulls.get(1).head.sha,
    });
    expect(world.dispatched[0].step('merge').outputs).toMatchObject({
      confirmed: '2',
      refuted: '1',
      blocked: 'true',
    });
    expect(String(world.repository.read(BRANCH, 'README.md'))).toMatch(/\| FL002 \| 33% \(.*\) \| 2 \| 1 \|/);
    expect(JSON.parse(world.repository.read(BRANCH, 'lshaz-calibration.json')).records).toHaveLength(3);
  });

  it.each([
    [30, 1],
    [0.01, 0],
  ])('an hour old, under a max-age-days of %d, export %d false positive', async (days, exported) => {
    const world = await World.create({ config: `max-age-days: ${days}` });
    for (const number of [1, 2, 3]) {
      await world.push(number, [harmless()]);
      await world.settle(byThreads);
    }
    expect(JSON.parse(world.repository.read(BRANCH, 'lshaz-calibration.json')).false_positives).toHaveLength(
      exported,
    );
  });

  it('do not fail the check on a confirmation too weak for the number of experiments', async () => {
    const world = await World.create({ config: 'fail-on: confirmed' });
    await world.push(1, [diagnostic(), harmless()]);
    await world.settle(byThreads, { 'self-hosted,hazlab': { pairs: 10 } });
    expect(world.report(1)).toContain('1 of 2 findings confirmed');
    expect(world.check(1).conclusion).toBe('neutral');
  });

  it('go inline only on lines in the diff, up to the cap, and never twice', async () => {
    const world = await World.create({
      files: { 'src/a.h': source(100) },
      config: 'max-inline-comments: 3',
    });
    const findings = [10, 101, 102, 103, 104].map((line) =>
      diagnostic({ line, evidence: { type_name: `R${line}` } }),
    );
    await world.push(1, findings.slice(0, 3), { files: { 'src/a.h': source(104) } });
    await world.settle();
    expect(world.github.reviewComments.map(({ line }) => line)).toEqual([101, 102]);
    await world.push(1, findings, { files: { 'src/a.h': source(105) } });
    await world.settle();
    expect(world.github.reviewComments.map(({ line }) => line)).toEqual([101, 102, 103]);
  });

  it('from an old head are stored, and leave the newer comment alone', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    const [late] = world.queued;
    await world.planAndInvent(late);
    await world.push(1, [diagnostic()]);
    const newer = world.report(1);
    expect((await late.execute(['merge'])).failures).toEqual([]);
    expect(world.report(1)).toBe(newer);
    expect(world.store()).toHaveLength(1);
    expect(world.github.checks.map(({ status }) => status)).toEqual(['completed', 'in_progress']);
  });

  it('are not undone by a later run that decides nothing', async () => {
    const world = await World.create({ config: 'fail-on: confirmed' });
    await world.push(1, [diagnostic()]);
    await world.settle();
    world.startByHand({ pr: '1' });
    await world.settle(undefined, { 'self-hosted,hazlab': { pairs: 3 } });
    expect(world.check(1).conclusion).toBe('failure');
  });

  it('are not refutations until every kind of runner has answered', async () => {
    const world = await World.create({ config: 'runners: [amd, intel]' });
    await world.push(1, [diagnostic()]);
    const [run] = world.queued;
    await world.planAndInvent(run, () => 1);
    run.jobs.measure = { result: 'failure', outputs: { 'shard-0': run.jobs.measure.outputs['shard-0'] } };
    await run.execute(['merge']);
    expect(world.report(1)).toMatch(/1 hypothesis to measure.*The run failed after 1 of 2/s);
    expect(world.check(1).conclusion).toBe('neutral');
  });

  it('are not awaited once the pull request is closed', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    world.queued[0].cancel();
    await world.close(1);
    expect(world.report(1)).toContain('closed before its measurement ended');
    expect(world.check(1).status).toBe('completed');
  });

  it('reach a pull request that was merged while they were measured, which is pruned afterwards', async () => {
    const world = await World.create();
    const kept = () => world.branchFiles().filter((path) => /^(bundles|pulls)\/1\b/.test(path));
    await world.push(1, [diagnostic()]);
    await world.close(1);
    await world.push(2, [harmless()]);
    expect(kept()).toEqual(['pulls/1.json', 'pulls/1.md']);
    await world.settle(byThreads);
    expect(world.report(1)).toContain('1 of 1 finding confirmed');
    await world.push(3, [harmless()]);
    expect(kept()).toEqual([]);
  });

  it('are reused after three runs agree, and three refutations suppress all but a Proven High twin', async () => {
    const world = await World.create();
    const findings = [
      diagnostic(),
      harmless(),
      harmless({ severity: 'High', evidenceTier: 'proven', evidence: { type_name: 'Twin' } }),
    ];
    for (const number of [1, 2, 3]) {
      await world.push(number, findings);
      expect(world.queued).toHaveLength(1);
      await world.settle(byThreads);
    }
    await world.push(5, [diagnostic({ evidence: { type_name: 'New' } })]);
    expect(
      world
        .store()
        .filter(({ label }) => label === 'positive')
        .map(({ sites }) => sites.length),
    ).toEqual([1, 1, 2]);
    await world.push(4, findings);
    expect(world.queued).toEqual([]);
    expect(world.report(4)).toContain('3 findings: 1 confirmed, 1 refuted, 1 suppressed');
    expect(world.report(4)).toMatch(
      /settled earlier.*Refuted.*`Twin`.*Suppressed.*`Private`.*Refuted by 3 independent measurements on zen4/s,
    );
    const id = /`Private`.*?(H-FL002-\w+)/.exec(world.report(4))[1];
    expect(
      (await world.say(4, 'stranger', `/hazlab explain ${id}`)).match(/on zen4, at distance 0/g),
    ).toHaveLength(3);
    await world.say(4, 'maintainer', `/hazlab restore ${id}`);
    expect(world.report(4)).toContain('1 confirmed, 2 refuted');
  });

  it('are kept apart for each CPU family', async () => {
    const world = await World.create({ config: 'runners: [amd, [self-hosted, intel]]' });
    await world.push(1, [diagnostic()]);
    await world.settle((_, runner) => (runner === 'amd' ? 1 : 2), {
      'self-hosted,intel': { host: { ...HOST, cpuFamily: 'icelake-sp' } },
    });
    expect(world.report(1)).toMatch(
      /confirmed on icelake-sp.*icelake-sp: \*\*\+[\d.]+&nbsp;ns.*zen4: Refuted/s,
    );
    expect(
      world
        .store()
        .map(({ cpuFamily, label }) => `${cpuFamily} ${label}`)
        .sort(),
    ).toEqual(['icelake-sp positive', 'zen4 negative']);
  });
});

describe('the perf workflow', () => {
  it('measures the most severe first, within the time budget, and says what was left', async () => {
    const world = await World.create({ config: 'time-budget: 13' });
    await world.push(1, [diagnostic(), harmless({ severity: 'Critical' })]);
    const [run] = world.queued;
    const [shard] = await world.planAndInvent(run, byThreads);
    expect(shard.experiments.map(({ id }) => id)).toEqual([hypothesesOf(harmless())[0].experiment.id]);
    await run.execute(['merge']);
    expect(world.report(1)).toContain(
      'The run delivered 1 of 2 experiments; the rest did not fit the time budget',
    );
  });

  it('can be started by hand with a number, with none, or with a wrong one', async () => {
    const world = await World.create({ config: 'dispatch: command' });
    expect((await world.startByHand().execute()).step('plan').summary).toContain('nothing to measure');
    await world.push(1, [diagnostic()]);
    world.startByHand({ pr: '#1' });
    await world.settle();
    expect(world.report(1)).toContain('1 of 1 finding confirmed');
    world.startByHand();
    await world.settle();
    expect(world.store()).toHaveLength(2);
    expect((await world.startByHand({ pr: '7' }).execute()).failures.join()).toContain(
      'hazlab has no findings for #7',
    );
  });

  it('is not dispatched again while in flight, whichever reply GitHub gives', async () => {
    const world = await World.create();
    world.github.dispatchReturnsRun = true;
    const run = await world.push(1, [diagnostic()]);
    await run.execute();
    expect(await world.say(1, 'maintainer', '/hazlab run')).toContain('already being measured');
    expect(world.dispatched).toHaveLength(1);
  });

  it('refuses results that match no request, and ignores a claimed verdict', async () => {
    const world = await World.create({ hasArtifacts: true });
    await world.push(1, [diagnostic()]);
    const [run] = world.queued;
    await world.planAndInvent(run, () => 1);
    const [honest] = unpack(run.jobs.measure.outputs['shard-0'], 'results');
    const forged = [
      { ...honest, request: '0'.repeat(16) },
      { ...honest, runner: 'other' },
      { ...honest, measurement: measurement(hypothesesOf(harmless())[0].experiment, 2) },
      { ...honest, measurement: { ...honest.measurement, edited: true } },
      { ...honest, measurement: { ...honest.measurement, startedAt: '2999-01-01T00:00:00Z' } },
      { nonsense: true },
    ];
    run.jobs.measure.outputs = {
      'shard-0': pack([
        ...forged,
        { ...honest, measurement: { ...honest.measurement, verdict: 'confirmed' } },
      ]),
      'shard-1': 'damaged',
    };
    world.github.artifacts.add(
      run.id,
      'hazlab-result-damaged',
      world.repository.bytes(['archive', '--format=zip', 'main']),
    );
    world.github.artifacts.all.at(-1).hash = `sha256:${'0'.repeat(64)}`;
    await run.execute(['merge']);
    expect(run.step('merge').stdout.match(/::warning::A result was refused/g)).toHaveLength(7);
    expect(run.step('merge').stdout).toMatch(/::warning::Cannot download .* does not match its digest/);
    expect(world.store().map(({ label }) => label)).toEqual(['negative']);
  });

  it.each([
    [
      'a value outside the list',
      (part) => Object.assign(part.parameters, { work: 10 ** 9 }),
      'does not take that value',
    ],
    [
      'text for a number',
      (part) => Object.assign(part.parameters, { atomic: '1; system("x")' }),
      'expected number',
    ],
    ['a path for a class', (part) => Object.assign(part, { hazardClass: '../../x' }), 'hazardClass'],
    [
      "another experiment's parameters",
      (part) => Object.assign(part.parameters, { threads: 1 }),
      'another release',
    ],
  ])('has the runner refuse %s', async (_, tamper, words) => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    const [run] = world.queued;
    const [shard] = await world.planAndInvent(run);
    tamper(shard.experiments[0].parts[0]);
    expect(await run.action('measure', { shard: JSON.stringify(shard) }, {})).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(words),
    });
  });
});

it("without artifacts, all shards' results fit one environment variable, and the decided ones are kept", () => {
  const [{ experiment }] = hypothesesOf(diagnostic());
  const deliveries = [400, 10, 400, 24].map((pairs) => ({
    measurement: measurement(experiment, 2, { pairs }),
  }));
  const kept = fitting(deliveries, 8);
  expect(8 * pack(kept).length).toBeLessThan(128 * 1024);
  expect(kept.map((each) => each.measurement.rawPairs.length)).toEqual([10, 24, 400]);
});
