import { describe, expect, it } from 'vitest';
import { BRANCH, World } from '../github/world.ts';
import { diagnostic } from '../support/builders.ts';

describe('a job killed before each write in turn, then run again, ends in the same state', () => {
  const stages = {
    propose: async (world) => [await world.stage(1, [diagnostic()]).execute(['scan']), ['propose']],
    'a plan started by hand': async (world) => {
      world.inputs.propose = { dispatch: 'command' };
      await world.push(1, [diagnostic()]);
      return [world.startByHand({ pr: '1' }), ['plan']];
    },
    merge: async (world) => {
      await world.push(1, [diagnostic()]);
      await world.planAndInvent(world.queued[0]);
      return [world.dispatched[0], ['merge']];
    },
    'a dismissal': async (world) => {
      await world.push(1, [diagnostic()]);
      return [world.stageComment(1, 'maintainer', '/hazlab dismiss FL002 cold'), ['command']];
    },
    '/hazlab run': async (world) => {
      world.inputs.propose = { dispatch: 'command' };
      await world.push(1, [diagnostic()]);
      return [world.stageComment(1, 'maintainer', '/hazlab run'), ['command']];
    },
  };

  it.each(Object.keys(stages))('%s', async (stage) => {
    const world = await World.create({ hasArtifacts: true });
    const [run, jobs] = await stages[stage](world);
    const { github, repository } = world;
    const visible = () =>
      structuredClone({
        comments: github.comments,
        reviewComments: github.reviewComments,
        checks: github.checks,
        nextId: github.nextId,
      });
    const start = {
      state: visible(),
      runs: [...github.runs],
      artifacts: [...github.artifacts.all],
      commit: repository.resolve(BRANCH),
    };
    const outcome = async (killAt) => {
      Object.assign(github, structuredClone(start.state), { runs: [...start.runs] });
      github.artifacts.all = [...start.artifacts];
      repository.setRef(BRANCH, start.commit);
      let writes = 0;
      // To GitHub, a job that is killed is one of which nothing more arrives.
      github.before = ({ write }) => {
        if (write && ++writes === killAt) github.isCutOff = true;
      };
      await run.execute(jobs);
      expect(github.isCutOff).toBe(killAt > 0);
      github.isCutOff = false;
      if (killAt) await run.execute(jobs);
      expect(run.steps.at(-1).status).toBe(0);
      return {
        writes,
        state: {
          ...visible(),
          tree: repository.resolve(`${BRANCH}^{tree}`),
          dispatched: world.dispatched.length,
        },
      };
    };
    const undisturbed = await outcome(0);
    expect(undisturbed.writes).toBeGreaterThan(3);
    for (let killAt = 1; killAt <= undisturbed.writes; killAt++)
      expect((await outcome(killAt)).state, `write ${killAt}`).toEqual(undisturbed.state);
  });
});
