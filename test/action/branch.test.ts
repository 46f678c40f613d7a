import { describe, expect, it } from 'vitest';
import { readPull } from '../../src/bot/files.ts';
import { endingOf, mergeResults } from '../../src/bot/merging.ts';
import { outcomeOfModels } from '../../src/bot/models.ts';
import { publish } from '../../src/bot/publish.ts';
import { requestIn } from '../../src/bot/requests.ts';
import { Branch } from '../../src/github/branch.ts';
import { Client } from '../../src/github/client.ts';
import { unpack } from '../../src/input/packed.ts';
import { parseConfig } from '../../src/settings/config.ts';
import { onFirst } from '../github/routes.ts';
import { BRANCH, World } from '../github/world.ts';
import { diagnostic, times } from '../support/builders.ts';

/** What a run's merge job works with. */
function botOf({ world, workflow, html_url }, warn) {
  const token = world.github.token(workflow.jobs.merge.permissions);
  const client = new Client({ apiUrl: world.github.origin, token, owner: 'acme', repo: 'gateway' }, warn);
  const config = parseConfig('', 'settings');
  const links = { url: `${world.serverUrl}/acme/gateway`, branch: config.branch, workflow: config.workflow };
  const branch = new Branch(client, config.branch, false, warn);
  return { client, branch, config, links, runUrl: html_url, dryRun: false, warn, fail: warn };
}

describe('the artifact branch', () => {
  async function measured(pulls) {
    const world = await World.create();
    for (const number of times(pulls, (index) => index + 1))
      await world.push(number, [diagnostic({ evidence: { type_name: `Record${number}` } })]);
    const runs = world.queued;
    for (const run of runs) await world.planAndInvent(run);
    // No merge reads the bundles, and listing them would be most of each attempt.
    const bundles = world.branchFiles().filter((path) => path.startsWith('bundles/'));
    world.repository.commit(BRANCH, Object.fromEntries(bundles.map((path) => [path, null])));
    world.github.log = [];
    return { world, runs };
  }

  function expectNoneLost(world, pulls) {
    expect(world.github.log.filter(({ id }) => id === 'git/update-ref').length).toBeGreaterThan(pulls);
    expect(new Set(world.store().map(({ sites }) => sites[0].hypothesisId)).size).toBe(pulls);
    for (const number of world.github.pulls.keys())
      expect(world.report(number)).toContain('1 of 1 finding confirmed');
  }

  it('loses no record to merge jobs that write at the same moment', async () => {
    const { world, runs } = await measured(2);
    const waiting = [];
    world.github.before = ({ id }) =>
      id === 'git/update-ref' &&
      new Promise((resolve) => {
        if (waiting.push(resolve) >= runs.length) for (const release of waiting) release();
      });
    await Promise.all(runs.map((run) => run.execute(['merge'])));
    expect(runs.flatMap(({ failures }) => failures)).toEqual([]);
    expect(runs.map((run) => run.step('merge').stdout).join()).not.toMatch(/::(warning|error)/);
    expectNoneLost(world, 2);
  });

  // Each merge has a client and a view of the branch of its own, but not a process: twenty take long to start.
  it('loses no record to 20 merges at once', async () => {
    const { world, runs } = await measured(20);
    const complaints = [];
    await Promise.all(
      runs.map(async (run) => {
        const bot = botOf(run, (message) => complaints.push(message));
        const state = await readPull(await bot.branch.open(), Number(run.payload.inputs.pr));
        const request = requestIn(state, run.jobs.plan.outputs.request);
        const accepted = outcomeOfModels(
          request,
          unpack(run.jobs.measure.outputs['shard-0'], 'results'),
          bot.warn,
        );
        const merged = await mergeResults(bot, request, accepted, endingOf(request, accepted, 'success'));
        await publish(bot, merged.state);
      }),
    );
    expect(complaints).toEqual([]);
    expectNoneLost(world, 20);
  });

  it('is made once when two first runs race', async () => {
    const world = await World.create();
    const runs = await Promise.all(
      [1, 2].map((number) => world.stage(number, [diagnostic()])).map((run) => run.execute()),
    );
    expect(runs.flatMap(({ failures }) => failures)).toEqual([]);
    expect(world.branchFiles()).toEqual(expect.arrayContaining(['pulls/1.json', 'pulls/2.json']));
  });

  it('does not change when a result is merged twice', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    await world.settle();
    const [commit, comment] = [world.repository.resolve(BRANCH), world.report(1)];
    expect((await world.dispatched[0].execute(['merge'])).failures).toEqual([]);
    expect([world.repository.resolve(BRANCH), world.report(1), world.github.reviewComments.length]).toEqual([
      commit,
      comment,
      1,
    ]);
  });

  it.each([
    ['empty', ''],
    ['garbage', 'not a database'],
  ])('keeps a store that is %s, says so, and merges once it is mended', async (_, content) => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    world.repository.commit(BRANCH, { 'calibration.db': content });
    const [run] = world.queued;
    await world.planAndInvent(run);
    expect((await run.execute(['merge'])).failures.join()).toContain('is left as it is');
    expect(String(world.repository.read(BRANCH, 'calibration.db'))).toBe(content);
    expect(world.report(1)).toContain('The results could not be stored');
    expect((await world.push(2, [diagnostic()])).step('propose')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Nothing is suppressed or reused'),
    });
    world.repository.commit(BRANCH, { 'calibration.db': null });
    await run.execute(['merge']);
    expect(world.report(1)).toContain('1 of 1 finding confirmed');
  });

  it('does not trust a blob that arrives damaged', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    await world.settle();
    world.github.after = ({ id }, reply) =>
      id === 'git/get-blob' && Object.assign(reply.json, { content: '' });
    const { failures } = await world.dispatched[0].execute(['merge']);
    expect(failures.join()).toContain('does not match its id');
  });

  it("is refused when it is somebody else's", async () => {
    const world = await World.create({ config: 'branch: main' });
    const main = world.repository.resolve('main');
    expect((await world.push(1, [diagnostic()])).failures.join()).toContain(
      "The branch main is not hazlab's",
    );
    expect(world.repository.resolve('main')).toBe(main);
  });

  it('is pruned of closed pull requests and old requests, also when its listing is cut short', async () => {
    const world = await World.create();
    for (const number of [1, 2, 3]) await world.push(number, [diagnostic()]);
    world.repository.commit(BRANCH, { 'requests/2020-01-01/0000000000000000.json': '{}' });
    for (const run of world.queued) run.cancel();
    world.github.treeLimit = 30;
    await world.close(1);
    world.github.pulls.get(2).state = 'closed';
    await world.push(4, [diagnostic()]);
    expect(
      new Set(world.branchFiles().flatMap((path) => /^(?:bundles|pulls)\/(\d+)/.exec(path)?.[1] ?? [])),
    ).toEqual(new Set(['3', '4']));
    expect(world.branchFiles().join()).not.toContain('2020');
  });

  it("loses a closed pull request's damaged state without failing another's job", async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    world.repository.commit(BRANCH, { 'pulls/1.json': '{}' });
    world.github.pulls.get(1).state = 'closed';
    expect((await world.push(2, [diagnostic()])).failures).toEqual([]);
    expect(world.branchFiles()).not.toContain('pulls/1.json');
  });

  it("is not overwritten by an older push's job that finishes late", async () => {
    const world = await World.create();
    const older = world.stage(1, [diagnostic({ evidence: { type_name: 'Older' } })]);
    world.github.after = onFirst(['pulls/list-files'], () =>
      world.push(1, [diagnostic({ evidence: { type_name: 'Newer' } })]),
    );
    await older.execute();
    expect(world.report(1)).toContain('Newer');
    expect(world.dispatched).toHaveLength(1);
  });
});
