import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BRANCH, World } from '../github/world.ts';
import { diagnostic, harmless } from '../support/builders.ts';
import { FORMAT_1, readJson, readTree } from '../support/files.ts';

const workflows = readTree(join(FORMAT_1, 'repository'));

describe('the workflows and settings that commit 65144e8 wrote', () => {
  it('take a pull request to its verdicts, obey a command, and prune it once closed', async () => {
    const world = await World.create({ hasArtifacts: true, workflows });
    expect((await world.push(1, [diagnostic(), harmless()])).failures).toEqual([]);
    expect((await world.queued[0].execute()).failures).toEqual([]);
    expect(world.report(1)).toContain('2 findings: 1 confirmed, 1 refuted');
    expect(world.check(1).status).toBe('completed');
    expect(world.store()).toHaveLength(2);
    expect(await world.say(1, 'maintainer', '/hazlab status')).toContain('1 confirmed, 1 refuted');
    expect((await world.close(1)).failures).toEqual([]);
    expect(world.branchFiles()).not.toContain('pulls/1.json');
  });

  it("measure a fork's pull request on a maintainer's word", async () => {
    const world = await World.create({ hasArtifacts: true, workflows });
    expect((await world.follow(await world.push(1, [diagnostic()], { fork: true }))).failures).toEqual([]);
    await world.say(1, 'maintainer', '/hazlab run');
    expect((await world.queued[0].execute()).failures).toEqual([]);
    expect(world.report(1)).toContain('1 of 1 finding confirmed');
  });
});

it('a request that commit 65144e8 left in flight is completed, in its comment and its check', async () => {
  const world = await World.create({ hasArtifacts: true, workflows });
  const { comments, checks, inputs } = readJson(FORMAT_1, 'in-flight.json');
  world.stage(1, []).payload.pull_request.head.sha = checks[0].head_sha;
  Object.assign(world.github, { comments, checks, nextId: 2000 });
  // The fixture leaves out bundles/, which no job reads.
  world.repository.commit(BRANCH, readTree(join(FORMAT_1, 'branch')));
  expect(world.report(1)).toContain('2 hypotheses to measure');

  expect((await world.github.onDispatch('hazlab-perf.yml', inputs).execute()).failures).toEqual([]);
  expect(world.report(1)).toContain('2 findings: 1 confirmed, 1 refuted');
  expect(world.github.checks).toMatchObject([{ status: 'completed', conclusion: 'neutral' }]);
  expect(
    world
      .store()
      .map(({ label }) => label)
      .sort(),
  ).toEqual(['negative', 'positive']);
});
