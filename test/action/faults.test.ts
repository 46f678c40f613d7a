import { describe, expect, it } from 'vitest';
import { unpack } from '../../src/input/packed.ts';
import { onFirst, Refusal, refuse } from '../github/routes.ts';
import { BRANCH, World } from '../github/world.ts';
import { diagnostic } from '../support/builders.ts';

describe("GitHub's bad days", () => {
  it('writes that succeed but answer 502 are not repeated', async () => {
    const world = await World.create();
    const ambiguous = [
      'git/create-ref',
      'git/update-ref',
      'issues/create-comment',
      'checks/create',
      'actions/create-workflow-dispatch',
      'pulls/create-review',
    ];
    world.github.after = onFirst(ambiguous, () => refuse(502, 'Bad Gateway'));
    expect((await world.push(1, [diagnostic()])).failures).toEqual([]);
    await world.settle();
    expect(world.report(1)).toContain('1 of 1 finding confirmed');
    expect([world.dispatched.length, world.github.checks.length, world.github.reviewComments.length]).toEqual(
      [1, 1, 1],
    );
  });

  it('requests that fail outright, or lose a race in other words, are tried again', async () => {
    const world = await World.create();
    world.github.before = onFirst(['pulls/list-files', 'issues/create-comment', 'git/create-ref'], ({ id }) =>
      refuse(id === 'git/create-ref' ? 409 : 503, 'Reworded'),
    );
    expect((await world.push(1, [diagnostic()])).failures).toEqual([]);
    expect(world.report(1)).toContain('1 hypothesis');
  });

  it.each([
    [403, 'You have exceeded a secondary rate limit', () => ({ 'retry-after': '2' })],
    [429, 'Slow down', () => ({ 'retry-after': '2' })],
    [
      403,
      'API rate limit exceeded',
      () => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000) + 2) }),
    ],
  ])('a %i "%s" is waited out', async (status, message, headers) => {
    const world = await World.create();
    const attempts = [];
    world.github.before = ({ id }) => {
      if (id === 'issues/create-comment' && attempts.push(Date.now()) === 1)
        throw new Refusal(status, message, headers());
    };
    expect((await world.push(1, [diagnostic()])).failures).toEqual([]);
    expect(attempts[1] - attempts[0]).toBeGreaterThanOrEqual(1900);
    expect(world.reports(1)).toHaveLength(1);
  });

  it.each(['contents', 'pull-requests', 'checks', 'actions'])('a 403 names `%s: write`', async (scope) => {
    const world = await World.create();
    const run = world.stage(1, [diagnostic()]);
    run.workflow.jobs.propose.permissions[scope] = 'read';
    expect((await run.execute()).failures.join()).toContain(
      `Add \`${scope}: write\` to the job's permissions`,
    );
  });

  it.each([
    ['is missing', null],
    ['lacks the inputs', 'on:\n  workflow_dispatch: {}\njobs: {}\n'],
  ])(
    'a perf workflow that %s is explained on the pull request, and a re-run dispatches it once mended',
    async (_, content) => {
      const world = await World.create();
      const path = '.github/workflows/hazlab-perf.yml';
      const shipped = world.repository.read('main', path);
      world.repository.commit('refs/heads/main', { [path]: content });
      const run = await world.push(1, [diagnostic()]);
      expect(run.failures.join()).toContain('hazlab-perf.yml must be on main');
      expect(world.report(1)).toContain('The measurement could not be started');
      expect(world.check(1).status).toBe('completed');
      world.repository.commit('refs/heads/main', { [path]: shipped });
      await run.execute();
      expect(world.queued).toHaveLength(1);
    },
  );

  it('results that cannot be fetched fail the merge job, which a re-run mends', async () => {
    const world = await World.create({ hasArtifacts: true, config: 'fail-on: confirmed' });
    await world.push(1, [diagnostic()]);
    const [run] = world.queued;
    await world.planAndInvent(run);
    const [delivery] = unpack(run.jobs.measure.outputs['shard-0'], 'output');
    const commit = world.repository.commit('refs/heads/scratch', { 'result.json': JSON.stringify(delivery) });
    world.github.artifacts.add(
      run.id,
      'hazlab-result-1',
      world.repository.bytes(['archive', '--format=zip', commit]),
    );
    run.jobs.measure.outputs = {};
    world.github.artifacts.ListArtifacts = () => refuse(403, 'Unavailable');
    expect((await run.execute(['merge'])).step('merge').status).toBe(1);
    expect(world.report(1)).toMatch(/Only 0 of 1 experiment reached the merge job.*Re-run the job/);
    delete world.github.artifacts.ListArtifacts;
    expect((await run.execute(['merge'])).step('merge').status).toBe(0);
    expect(world.check(1).conclusion).toBe('failure');
  });

  it('a read of the branch that lags behind our own write does not undo the verdict', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    const [run] = world.queued;
    await world.planAndInvent(run);
    const before = world.repository.resolve(BRANCH);
    world.github.after = ({ id }, reply) => {
      if (id === 'git/get-ref') reply.json.object.sha = before;
    };
    await run.execute(['merge']);
    expect(world.report(1)).toContain('1 of 1 finding confirmed');
  });

  it('a review that GitHub refuses does not cost the verdict', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    world.github.before = onFirst(['pulls/create-review'], () => refuse(422, 'Line could not be resolved'));
    await world.settle();
    expect(world.report(1)).toContain('confirmed');
  });

  it('an event of the wrong shape is named', async () => {
    const world = await World.create();
    const run = world.stage(1, []);
    run.event = 'push';
    expect((await run.execute()).failures.join()).toContain('hazlab has nothing to do on push');
  });
});
