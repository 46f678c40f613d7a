import { describe, expect, it } from 'vitest';
import { World } from '../github/world.ts';
import { diagnostic, harmless } from '../support/builders.ts';
import { until } from '../support/cli.ts';

describe('the measuring job', () => {
  it('works on GitHub Enterprise Server, without artifacts, over two shards', async () => {
    const world = await World.create({ hasArtifacts: true, enterprise: true, config: 'shards: 2' });
    await world.push(1, [diagnostic(), harmless()]);
    const perf = await world.queued[0].execute();
    expect(perf.failures).toEqual([]);
    expect(perf.steps.filter(({ job }) => job === 'measure')).toHaveLength(2);
    expect(world.github.artifacts.all).toEqual([]);
    expect(world.report(1)).toContain('2 findings: 1 confirmed, 1 refuted');
  });

  it('keeps what a cancelled run measured, and says that it was cancelled', async () => {
    const world = await World.create({ hasArtifacts: true });
    await world.push(1, [
      diagnostic({ severity: 'Critical' }),
      harmless(),
      harmless({ evidence: { type_name: 'B', atomics: 'no' } }),
    ]);
    const [perf] = world.queued;
    world.env = { SCRIPTED_STEPS: 'timed,hang' };
    const running = perf.execute();
    await until(() => world.github.artifacts.of(perf.id).length > 0);
    perf.cancel();
    await running;
    expect(world.report(1)).toContain(
      'The run was cancelled after 1 of 3 experiments. Those results are kept.',
    );
    expect(world.store().map(({ label }) => label)).toEqual(['positive']);
  });

  it('tells the pull request when the runner has no compiler', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    Object.assign(world, { fresh: true, env: { CXX: 'no-such-compiler' } });
    const perf = await world.queued[0].execute();
    expect(perf.step('measure').stdout).toContain('::error::Set CXX to a working g++ or clang++');
    expect(world.report(1)).toContain('The run failed after 0 of 1 experiment.');
    expect(world.check(1).conclusion).toBe('neutral');
  });
});
