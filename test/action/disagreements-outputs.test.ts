import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { unpack } from '../../src/input/packed.ts';
import { COSTLIER, SLOWER, settings } from '../github/workloads.ts';
import { World } from '../github/world.ts';
import { diagnostic, times } from '../support/builders.ts';
import { ONE_LAYOUT } from '../support/programs.ts';

it('a command that looks like a secret reaches the workload job', async () => {
  const config = settings({ build: 'make # Authorization: Bearer none' });
  const world = await World.create({ files: ONE_LAYOUT, config });
  await world.push(1, [], COSTLIER);
  await world.drain();
  expect(world.report(1)).toContain(SLOWER);
});

it('the findings of eight workload jobs fit the outputs of the plan job', async () => {
  const world = await World.create({ hasArtifacts: true, config: `${settings()}shards: 8\n` });
  const noise = (seed) => createHash('shake256', { outputLength: 600 }).update(`${seed}`).digest('base64');
  const findings = times(150, (index) => ({
    ...diagnostic({ line: index + 1, evidence: { type_name: `T${index}` } }),
    escalations: [noise(index)],
  }));
  await world.push(1, findings);
  const { jobs } = await world.queued.at(-1).execute(['plan']);
  expect(jobs.plan.result).toBe('success');
  expect(JSON.parse(jobs.plan.outputs['workload-matrix']).include).toHaveLength(8);
});

it('a job still takes its shard as plain JSON', async () => {
  const world = await World.create();
  await world.push(1, [diagnostic()]);
  const run = await world.queued[0].execute(['plan']);
  const [shard] = unpack(JSON.parse(run.jobs.plan.outputs.matrix).include[0].shard, 'the shard');
  const step = await run.action(
    'measure',
    { mode: 'measure', shard: JSON.stringify(shard), 'dry-run': 'true' },
    {},
  );
  expect(step.stdout).toContain('1 experiment would be measured');
});
