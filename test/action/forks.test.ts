import { describe, expect, it } from 'vitest';
import { World } from '../github/world.ts';
import { diagnostic, harmless } from '../support/builders.ts';

describe('forks', () => {
  it('only summarise; workflow_run comments; and only a maintainer has them measured', async () => {
    const world = await World.create({ hasArtifacts: true });
    const run = await world.push(1, [diagnostic()], { fork: true });
    expect(run.failures).toEqual([]);
    expect(run.step('propose').summary).toContain('1 hypothesis to measure');
    expect(world.github.log.filter(({ write }) => write)).toEqual([]);

    expect((await world.follow(run)).failures).toEqual([]);
    expect(world.report(1)).toContain('This comes from a fork');
    expect(await world.say(1, 'stranger', '/hazlab run')).toContain('needs write permission');
    expect((await world.startByHand().execute()).jobs.measure.result).toBe('skipped');
    expect(world.queued).toEqual([]);

    expect(await world.say(1, 'maintainer', '/hazlab run')).toContain('Measuring 1 experiment');
    expect((await world.queued[0].execute()).failures).toEqual([]);
    expect(world.report(1)).toContain('1 of 1 finding confirmed');

    await world.follow(await world.push(1, [diagnostic()], { fork: true }));
    expect(world.queued).toEqual([]);
  });

  it('cannot speak for another pull request', async () => {
    const world = await World.create({ hasArtifacts: true });
    const victim = await world.push(1, [harmless()], { fork: true });
    const attacker = world.stage(2, [diagnostic()], { fork: true });
    const handed = world.github.artifacts.of(victim.id).find(({ name }) => name === 'hazlab-scan-1');
    world.github.artifacts.add(attacker.id, 'hazlab-scan-0', handed.data);
    expect((await world.follow(attacker)).failures.join()).toContain('claims to be for #1');
    expect(world.github.comments).toEqual([]);
  });

  it('include Dependabot, whose token is read-only too', async () => {
    const world = await World.create({ hasArtifacts: true });
    const run = await world.push(1, [diagnostic()], { actor: 'dependabot[bot]', readOnly: true });
    expect([...run.failures, ...(await world.follow(run)).failures]).toEqual([]);
    expect(world.report(1)).toContain('comments `/hazlab run`');
  });
});
