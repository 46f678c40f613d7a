import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BRANCH, World } from '../github/world.ts';
import { hazlab } from '../support/cli.ts';
import { FORMAT_2, readJson, readTree, scratch } from '../support/files.ts';
import { ONE_LAYOUT, recordFinding } from '../support/programs.ts';
import { STORE } from '../support/verifying.ts';

// The stored state names the commits that these files make.
const files = {
  ...ONE_LAYOUT,
  'types.h': '#pragma once\nstruct Pair {\n  long a, b;\n};\n',
  'cost.c':
    '#include <stddef.h>\n#include "types.h"\nint cost(void) {\n  \n  return sizeof(struct Pair) < 64 ? 2000 : 1000;\n}\n',
};
const create = () =>
  World.create({
    hasArtifacts: true,
    workflows: readTree(join(FORMAT_2, 'repository')),
    files,
    config: "workloads:\n  reads: {build: make, run: ./bench, metric: 'took (.*) ms'}\nfail-on: any\n",
  });
const edited = (word) => ({ files: { 'types.h': `${files['types.h']}// ${word}.\n` } });

it("a3a08f2's workflows take a pull request to a measured patch", async () => {
  const world = await create();
  expect((await world.push(1, [recordFinding('Pair')], edited('One'))).failures).toEqual([]);
  expect((await world.drain()).flatMap(({ failures }) => failures)).toEqual([]);
  expect(world.report(1)).toContain('saves 50% of the time of `reads`');
  expect(world.check(1).conclusion).toBe('failure');
});

it("a3a08f2's verdicts on the branch stand, and its requests in flight are completed", async () => {
  const world = await create();
  const { comments, checks, inputs } = readJson(FORMAT_2, 'in-flight.json');
  const branch = readTree(join(FORMAT_2, 'branch'), null);
  const heads = [edited('One'), edited('Two')].map((change, index) => [
    JSON.parse(branch[`pulls/${index + 1}.json`]).head,
    world.stage(index + 1, [], change).payload.pull_request.head.sha,
  ]);
  expect(heads.map(([stored, now]) => stored === now)).toEqual([true, true]);
  Object.assign(world.github, { comments, checks, nextId: 5000 });
  world.repository.commit(BRANCH, branch);
  const before = world.store();

  expect(await world.say(1, 'maintainer', '/hazlab status')).toContain('1 confirmed');
  expect(world.check(1).conclusion).toBe('failure');
  for (const each of inputs)
    expect((await world.github.onDispatch('hazlab-perf.yml', each).execute()).failures).toEqual([]);
  expect(world.report(2)).toContain('saves 50% of the time of `reads`');
  expect(world.check(2).conclusion).toBe('failure');
  expect(world.store()).toEqual(expect.arrayContaining(before));
});

it("a3a08f2's store and bundle open whole, and the refutations that no whole fix supports leave the export", async () => {
  const directory = scratch();
  cpSync(FORMAT_2, directory, { recursive: true });
  const run = async (...args) => (await hazlab(directory, [...args, ...STORE, '--json'])).json();
  const before = await run('store', 'stats');
  expect(before.records).toBe(10);
  expect((await run('feedback', 'bundle')).results).toMatchObject([{ verdict: 'confirmed' }]);
  expect(await run('store', 'stats')).toEqual(before);
  expect(before.program).toEqual({ FL001: expect.objectContaining({ confirmed: 1, refuted: 1 }) });

  const refuted = ({ records }) =>
    records
      .filter(({ label }) => label === 'negative')
      .map(({ hypothesis_id }) => hypothesis_id.slice(2, 7))
      .sort();
  expect(refuted(readJson(FORMAT_2, 'export.json'))).toEqual(['FL001', 'FL002', 'FL002', 'FL040']);
  expect(refuted(await run('store', 'export'))).toEqual(['FL001']);
});
