import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PullState, Request } from '../../src/bot/state.ts';
import { decodeStore } from '../../src/store/database.ts';
import { BRANCH, World } from '../github/world.ts';
import { hazlab, scripted } from '../support/cli.ts';
import { FORMAT_3, readJson, readText, readTree, scratch, writeTree } from '../support/files.ts';
import { price, recordFinding } from '../support/programs.ts';
import { STORE } from '../support/verifying.ts';

// The stored state names the commits that these files make. The program prints a cost that follows from Pair's size.
const files = readTree(join(FORMAT_3, 'project'));
const workflows = readTree(join(FORMAT_3, 'repository'));
const config = `${workflows['.github/hazlab.yml']}
max-age-days: 3650
fail-on: any
workloads:
  reads: {build: make, run: ./bench, metric: 'took (.*) ms'}
`;
const packed = (word) => ({
  'types.h': files['types.h'].replace('  char gap[64];\n', '').replace('long b;', `long b; // ${word}.`),
});
const create = () => World.create({ hasArtifacts: true, runsScanStep: true, workflows, files, config });
const failuresOf = (runs) => runs.flatMap(({ failures }) => failures);

it("7b82e48's workflows and settings take a pull request to a measured patch, and prune it once closed", async () => {
  const world = await create();
  const scan = [recordFinding('Pair', 'a|b', { line: 3 })];
  expect(failuresOf([await world.push(1, scan, { files: packed('One') }), ...(await world.drain())])).toEqual(
    [],
  );
  expect(world.report(1)).toMatch(/`reads` is 100% slower than the merge base.*wins back/s);
  expect(world.check(1).conclusion).toBe('failure');
  expect((await world.close(1)).failures).toEqual([]);
  expect(world.branchFiles()).not.toContain('pulls/1.json');
});

describe("7b82e48's branch", () => {
  // The fixture leaves out bundles/, which no job reads.
  const branch = readTree(join(FORMAT_3, 'branch'), null);

  /** Pull request 1 has a traced finding with its patch. 2 has a scan, whose workload and models are yet to run. */
  async function resumed() {
    const world = await create();
    const { inputs, ...github } = readJson(FORMAT_3, 'in-flight.json');
    for (const [index, word] of ['One', 'Two'].entries()) {
      const { head } = world.stage(index + 1, [], { files: packed(word) }).payload.pull_request;
      expect(head.sha).toBe(JSON.parse(branch[`pulls/${index + 1}.json`]).head);
    }
    Object.assign(world.github, github, { nextId: 5000 });
    world.repository.commit(BRANCH, branch);
    return { world, inputs };
  }

  it('is read with no field lost', () => {
    const stored = Object.keys(branch).filter((path) => /^(pulls|requests)\/.*json$/.test(path));
    expect(stored).toHaveLength(5);
    for (const path of stored) {
      const json = JSON.parse(branch[path]);
      expect((path.startsWith('pulls') ? PullState : Request).parse(json), path).toMatchObject(json);
    }
  });

  it('keeps a traced finding, its slowdown and its patch, which commands act on', async () => {
    const { world } = await resumed();
    const [id] = world.report(1).match(/H-FL002-\w+/);
    expect(await world.say(1, 'maintainer', '/hazlab status')).toContain('1 confirmed');
    await world.say(1, 'maintainer', '/hazlab accept reads it is meant');
    expect(world.report(1)).toMatch(
      /it is meant.*wins back 100%.*pair\.b +written by thread 1.*\+ +_Alignas\(64\)/s,
    );
    expect(world.check(1).conclusion).toBe('failure');
    await world.say(1, 'maintainer', `/hazlab dismiss ${id} it is meant too`);
    expect(world.check(1).conclusion).not.toBe('failure');
  });

  it('has its requests in flight completed, and loses nothing from its store', async () => {
    const { world, inputs } = await resumed();
    const before = world.store();
    for (const each of inputs)
      expect((await world.github.onDispatch('hazlab-perf.yml', each).execute()).failures).toEqual([]);
    expect(world.report(2)).toMatch(/`reads` is 100% slower than the merge base.*wins back/s);
    expect(world.check(2)).toMatchObject({ status: 'completed', conclusion: 'failure' });
    expect(world.store()).toEqual(expect.arrayContaining(before));
    expect(world.store().length).toBeGreaterThan(before.length);
  });
});

describe("7b82e48's", () => {
  const before = readJson(FORMAT_3, 'read-back.json');
  function copy() {
    const directory = scratch();
    cpSync(FORMAT_3, directory, { recursive: true });
    return writeTree(directory, { ...files, ...packed('One') });
  }

  it('store gives the same figures and export, and knows the result in its bundle', async () => {
    const directory = copy();
    const run = async (...args) => (await hazlab(directory, [...args, ...STORE, '--json'])).json();
    const { verdict, effect, pairs } = readJson(FORMAT_3, 'bundle/results/result.json');
    expect(await run('feedback', 'bundle')).toMatchObject({
      labelsAdded: 0,
      results: [{ verdict, effect, pairs }],
    });
    expect(await run('store', 'stats')).toEqual(before.stats);
    expect(await run('store', 'export')).toEqual(before.export);
    const opened = (root) => decodeStore(readFileSync(join(root, 'calibration.db')), 'calibration.db');
    expect(opened(directory)).toEqual(opened(FORMAT_3));
  });

  it('bundle runs again as unedited', async () => {
    const { experiment } = readJson(FORMAT_3, 'bundle/hypothesis.json');
    expect((await scripted(copy(), ['run', 'bundle', '--json'])).json().results).toMatchObject([
      { experimentId: experiment.id, verdict: 'confirmed', edited: false },
    ]);
  });

  it('file from `find -o` gives the same hypothesis and patch, which is measured and applied', async () => {
    const directory = copy();
    // A second copy of the type, which is not built, would get the fix a note.
    rmSync(join(directory, 'project'), { recursive: true });
    writeTree(directory, { 'cost.txt': price(readText(directory, 'cost.txt')) });
    const [{ hypothesisId, H1 }] = before.hypotheses.hypotheses;
    expect((await hazlab(directory, ['hyp', 'found.json'])).json().hypotheses).toMatchObject([
      { hypothesisId, H1 },
    ]);
    const workload = ['--build', 'make', '--run', './bench', '--metric', 'took (.*) ms', '--test', './bench'];
    const { json, stderr } = await scripted(directory, [
      'verify',
      'found.json',
      ...workload,
      '--apply',
      '--json',
    ]);
    const patch = before.patch.slice(before.patch.indexOf('--- a/'));
    expect(json().findings, stderr).toMatchObject([
      { hypothesisId, program: [{ verdict: 'confirmed', patch, review: null }] },
    ]);
    expect(readText(directory, 'types.h')).toContain('_Alignas(64) atomic_long b;');
  });
});
