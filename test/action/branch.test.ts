import { describe, expect, it } from 'vitest';
import { onFirst } from '../github/routes.ts';
import { BRANCH, World } from '../github/world.ts';
import { diagnostic, times } from '../support/builders.ts';

describe('the artifact branch', () => {
  it('loses no record to 20 merges at once', async () => {
    const world = await World.create({ hasArtifacts: false });
    for (const number of times(20, (index) => index + 1))
      await world.push(number, [diagnostic({ evidence: { type_name: `Record${number}` } })]);
    const runs = world.queued;
    for (const run of runs) await world.planAndInvent(run);
    await Promise.all(runs.map((run) => run.execute(['merge'])));
    expect(runs.flatMap(({ failures }) => failures)).toEqual([]);
    expect(world.github.log.filter(({ id }) => id === 'git/update-ref').length).toBeGreaterThan(59);
    expect(new Set(world.store().map(({ sites }) => sites[0].hypothesisId)).size).toBe(20);
    for (const number of world.github.pulls.keys())
      expect(world.report(number)).toContain('1 of 1 finding confirmed');
    expect(runs.map((run) => run.step('merge').stdout).join()).not.toMatch(/::(warning|error)/);
  });

  it('is made once when two first runs race', async () => {
    const world = await World.create({ hasArtifacts: false });
    const runs = await Promise.all(
      [1, 2].map((number) => world.stage(number, [diagnostic()])).map((run) => run.execute()),
    );
    expect(runs.flatMap(({ failures }) => failures)).toEqual([]);
    expect(world.branchFiles()).toEqual(expect.arrayContaining(['pulls/1.json', 'pulls/2.json']));
  });

  it('does not change when a result is merged twice', async () => {
    const world = await World.create({ hasArtifacts: false });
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
    const world = await World.create({ hasArtifacts: false });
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
    const world = await World.create({ hasArtifacts: false });
    await world.push(1, [diagnostic()]);
    await world.settle();
    world.github.after = ({ id }, reply) =>
      id === 'git/get-blob' && Object.assign(reply.json, { content: '' });
    const { failures } = await world.dispatched[0].execute(['merge']);
    expect(failures.join()).toContain('does not match its id');
  });

  it("is refused when it is somebody else's", async () => {
    const world = await World.create({ hasArtifacts: false, config: 'branch: main' });
    const main = world.repository.resolve('main');
    expect((await world.push(1, [diagnostic()])).failures.join()).toContain(
      "The branch main is not hazlab's",
    );
    expect(world.repository.resolve('main')).toBe(main);
  });

  it('is pruned of closed pull requests and old requests, also when its listing is cut short', async () => {
    const world = await World.create({ hasArtifacts: false });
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
    const world = await World.create({ hasArtifacts: false });
    await world.push(1, [diagnostic()]);
    world.repository.commit(BRANCH, { 'pulls/1.json': '{}' });
    world.github.pulls.get(1).state = 'closed';
    expect((await world.push(2, [diagnostic()])).failures).toEqual([]);
    expect(world.branchFiles()).not.toContain('pulls/1.json');
  });

  it("is not overwritten by an older push's job that finishes late", async () => {
    const world = await World.create({ hasArtifacts: false });
    const older = world.stage(1, [diagnostic({ evidence: { type_name: 'Older' } })]);
    world.github.after = onFirst(['pulls/list-files'], () =>
      world.push(1, [diagnostic({ evidence: { type_name: 'Newer' } })]),
    );
    await older.execute();
    expect(world.report(1)).toContain('Newer');
    expect(world.dispatched).toHaveLength(1);
  });
});
