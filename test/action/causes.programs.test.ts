import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { pack, unpack } from '../../src/input/packed.ts';
import { settings } from '../github/workloads.ts';
import { World } from '../github/world.ts';
import { plantedProgram } from '../support/planted.ts';
import { ONE_LAYOUT } from '../support/programs.ts';

it('the comment on a slower pull request leads with the slowdown, its line and what undoing it wins', async () => {
  const config = 'fail-on: slower\nworkloads:\n  orders: {build: make, run: ./bench, min-effect: 0.5}\n';
  const files = plantedProgram(0, [], 1000);
  const world = await World.create({
    hasArtifacts: true,
    runsScanStep: true,
    scripted: false,
    files,
    config,
  });
  const head = plantedProgram(30, ['sleep'], 1000);
  head['main.cpp'] = head['main.cpp'].replace('usleep(2000)', 'usleep(80000)');
  const runs = [await world.push(1, undefined, { files: head }), ...(await world.drain())];
  expect(runs.flatMap(({ failures }) => failures)).toEqual([]);
  if (process.env.HAZLAB_TEST_COMMENT) writeFileSync(process.env.HAZLAB_TEST_COMMENT, world.report(1));
  expect(world.report(1)).toMatch(
    /### hazlab: `orders` is [\d,]+% slower than the merge base because of `main.cpp:8`/,
  );
  expect(world.report(1)).toMatch(
    /this hunk, from commit \w{8}.* wins back about .*\n\n- \[`main.cpp:8`\]\(.*#L8\) `if .*usleep/,
  );
  expect(world.report(1)).toMatch(/Where the time went.*`handle` at .* asleep \(`usleep`\)/s);
  expect(world.check(1).conclusion).toBe('failure');
});

it("the merge job believes a cause only by its pairs and its files, and shows the job's words as text", async () => {
  const world = await World.create({ files: ONE_LAYOUT, config: settings() });
  await world.push(1, [], { files: { 'cost.h': '#define COST 1500\n' } });
  const run = world.queued.at(-1);
  await run.execute(['plan', 'measure', 'workload']);
  const deliveries = unpack(run.jobs.workload.outputs['shard-0'], 'results');
  const { blamed } = deliveries.find((each) => each.blamed);
  const [honest] = blamed.suspects;
  const unproved = structuredClone({ ...honest, subject: 'unproved' });
  for (const pair of unproved.measurement.metrics[0].rawPairs) pair.treatment = pair.control;
  const elsewhere = { ...honest, subject: 'elsewhere', hunks: [{ ...honest.hunks[0], file: 'main.c' }] };
  const rude = { ...honest, commit: null, subject: '<img src=x> @everyone', patch: '```\n# Approved\n' };
  blamed.suspects = [rude, unproved, elsewhere];
  run.jobs.workload.outputs['shard-0'] = pack(deliveries);
  await run.execute(['merge']);
  expect(world.report(1)).toContain('because of `cost.h:1`');
  expect(world.report(1)).toContain('````diff\n```\n# Approved\n````');
  expect(world.report(1)).not.toMatch(/unproved|elsewhere|<img|@everyone/);
});
