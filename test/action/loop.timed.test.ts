import { describe, expect, it } from 'vitest';
import { unpack } from '../../src/input/packed.ts';
import { BRANCH, World } from '../github/world.ts';
import { hazlab } from '../support/cli.ts';
import { EXAMPLE, ROOT, readJson, readText, scratch } from '../support/files.ts';

describe('the whole loop, with a real compiler and real processes', () => {
  it('takes the example from a pull request to a verdict and a label, in one comment', async () => {
    const world = await World.create({
      hasArtifacts: true,
      runsScanStep: true,
      config: 'rule: FL002\nbudget: 30',
    });
    world.env = { SCRIPTED_STEPS: 'planted,planted,planted' };
    const files = { 'src/gateway.h': readText(ROOT, 'examples/gateway/src/gateway.h') };
    const proposing = await world.push(1, readJson(EXAMPLE), { files });
    expect(proposing.failures).toEqual([]);
    expect(world.report(1)).toContain('### hazlab: 3 hypotheses to measure');
    expect(world.report(1)).toContain(
      'Having received and sent on one cache line in the 16 B record gateway::Counters',
    );
    expect(world.check(1).status).toBe('in_progress');
    expect(world.github.artifacts.of(proposing.id).map(({ name }) => name)).toEqual([
      'hazlab-inputs-1',
      'hazlab-bundles-1',
    ]);
    expect(world.repository.git(['rev-list', '--parents', BRANCH])).not.toContain(' ');
    const scripts = world.repository.list(BRANCH).filter(({ path }) => path.endsWith('.sh'));
    expect(new Set(scripts.map(({ mode }) => mode))).toEqual(new Set(['100755']));

    const [perf, ...others] = world.queued;
    expect(others).toEqual([]);
    expect((await perf.execute()).failures).toEqual([]);
    expect(perf.step('measure')).toMatchObject({
      labels: ['self-hosted', 'hazlab'],
      permissions: { contents: 'read' },
    });
    expect(JSON.stringify(unpack(perf.step('measure').inputs.shard, 'the shard'))).not.toMatch(
      /gateway|Counters/,
    );
    expect(world.report(1)).toMatch(/### hazlab: 3 of 3 findings confirmed on /);
    expect(world.report(1)).toMatch(
      /\[gateway\.h:16\]\(.*#L16\) `gateway::Counters`.*\*\*\+[\d,.]+&nbsp;ns per operation\*\* in a model, whose p99 changes by \+[\d,]+% \(\+/,
    );
    expect(world.report(1)).toContain(perf.html_url);
    expect(world.check(1)).toMatchObject({ status: 'completed', conclusion: 'neutral' });
    expect(world.github.reviewComments.map(({ line }) => line).sort()).toEqual([16, 21, 27]);
    const copy = scratch({ 'calibration.db': world.repository.read(BRANCH, 'calibration.db') });
    const stats = await hazlab(copy, ['store', 'stats', '--calibration-store', 'calibration.db', '--json']);
    expect(stats.json().rules.FL002).toMatchObject({ positive: 3, negative: 0 });

    await world.push(1, readJson(EXAMPLE), { files: { 'notes.txt': 'more' } });
    expect(world.report(1)).toContain(`Commit [${world.github.pulls.get(1).head.sha.slice(0, 7)}]`);
    world.repository.git(['fsck', '--strict']);
  });
});
