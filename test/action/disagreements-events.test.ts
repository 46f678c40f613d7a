import { describe, expect, it } from 'vitest';
import { COSTLIER, SLOWER, settings } from '../github/workloads.ts';
import { World } from '../github/world.ts';
import { diagnostic } from '../support/builders.ts';
import { ONE_LAYOUT } from '../support/programs.ts';

const gated = (options = {}) =>
  World.create({ files: ONE_LAYOUT, config: `${settings()}fail-on: slower\n`, ...options });

describe('editing a pull request', () => {
  /** Its first commit, which is also the branch `lower`, is slower than main. Its second changes no code. */
  async function stacked() {
    const world = await gated();
    world.repository.setRef('refs/heads/lower', world.stage(1, [], COSTLIER).payload.pull_request.head.sha);
    const first = await world.push(1, [], { files: { 'notes.txt': 'x' } });
    return { world, first };
  }

  it("to have another base is measured against that base, which clears the old one's failure", async () => {
    const { world } = await stacked();
    await world.drain();
    expect(world.status(1)).toBe('failure');
    const edit = world.stageEdit(1, { base: 'lower' });
    expect(edit.isSubscribed).toBe(true);
    await edit.execute();
    expect(world.status(1)).toBe('failure');
    await world.drain();
    expect(world.check(1).conclusion).toBe('success');
  });

  it('to have another base leaves no say to the runs for the old one', async () => {
    const { world, first } = await stacked();
    const [old] = world.queued;
    await old.execute(['plan', 'measure', 'workload']);
    await world.stageEdit(1, { base: 'lower' }).execute();
    await old.execute(['merge']);
    expect(world.status(1)).toBe('pending');
    await world.drain();
    await first.execute();
    expect([world.check(1).conclusion, world.queued]).toEqual(['success', []]);
  });

  it('in its title runs no job and cancels no run', async () => {
    const world = await World.create();
    const push = world.stage(1, [diagnostic()]);
    const edit = await world.stageEdit(1).execute();
    expect(Object.values(edit.jobs).map(({ result }) => result)).toEqual(['skipped', 'skipped']);
    expect(edit.group).not.toBe(push.group);
    expect(world.stageEdit(1, { base: 'main' }).group).toBe(push.group);
  });
});

describe('a scan', () => {
  it('that runs out of time is reported, and the check concludes', async () => {
    const world = await World.create();
    await Object.assign(world.stage(1, [diagnostic()]), { overdue: ['scan'] }).execute();
    expect(world.report(1)).toContain('scan job');
    expect(world.check(1).conclusion).toBe('neutral');
  });

  it('that a newer push cancels is not', async () => {
    const world = await World.create();
    const run = world.stage(1, [diagnostic()]);
    run.cancel();
    expect((await run.execute()).steps).toEqual([]);
  });

  it('without lshaz succeeds, and warns of nothing', async () => {
    const world = await World.create({ runsScanStep: true });
    const run = await world.stage(1, undefined).execute(['scan']);
    expect(run.jobs.scan.result).toBe('success');
    expect(run.logs.join()).not.toContain('::warning');
  });
});

it("no job that runs a pull request's code can write a cache", async () => {
  const world = await gated();
  const runs = [await world.push(1, [], COSTLIER), ...(await world.drain())];
  expect(world.report(1)).toContain(SLOWER);
  expect(runs.flatMap(({ cacheWriters }) => cacheWriters)).toEqual(['propose', 'plan', 'merge']);
});

it('re-running a failed workload job replaces its failure', async () => {
  const config = settings({ build: 'test -z "$BROKEN" && make' });
  const world = await gated({ config, hasArtifacts: true, env: { BROKEN: '1' } });
  await world.push(1, [], COSTLIER);
  const [run] = await world.drain();
  expect(run.jobs.workload.result).toBe('failure');
  world.env = {};
  for (const _ of ['mends it', 'measures again']) {
    await run.execute(['workload', 'merge']);
    expect(world.report(1)).not.toContain('failed');
    expect(world.report(1).match(/^\*\*`reads`.*slower than the merge base/gm)).toHaveLength(1);
  }
});

describe("a bot's pull request", () => {
  it.each([
    ['renovate[bot]', '', false],
    ['renovate[bot]', 'trusted-bots: [other]', false],
    ['renovate[bot]', 'trusted-bots: [Renovate]', true],
    ['renovate[bot]', 'trusted-bots: renovate[bot]', true],
    ['dependabot[bot]', 'trusted-bots: [dependabot]', false],
  ])('from %s, with the settings "%s", is built: %s', async (actor, setting, isBuilt) => {
    const world = await gated({ config: settings() + setting, hasArtifacts: true });
    await world.follow(await world.push(1, [diagnostic()], { actor }));
    await world.say(1, 'maintainer', '/hazlab run');
    const heads = [];
    for (const run of world.queued) heads.push((await run.execute(['plan'])).jobs.plan.outputs.head);
    expect(heads.some(Boolean)).toBe(isBuilt);
    expect(world.report(1).includes('The workloads are not run')).toBe(!isBuilt);
  });
});
