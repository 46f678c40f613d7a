import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { workflowFiles } from '../../src/bot/workflows.ts';
import { lfsPointer } from '../github/checkout.ts';
import { onFirst, refuse } from '../github/routes.ts';
import { COSTLIER, SLOWER, settings } from '../github/workloads.ts';
import { World } from '../github/world.ts';
import { diagnostic, scanJson } from '../support/builders.ts';
import { hazlab, scripted } from '../support/cli.ts';
import { readText, readTree, scratch, writeTree } from '../support/files.ts';
import { git, ONE_LAYOUT, repository, TOOK } from '../support/programs.ts';

const create = (options = {}) => World.create({ files: ONE_LAYOUT, config: settings(), ...options });

describe('a checkout that belongs to another user, as in a container,', () => {
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };

  it('is scanned and measured', async () => {
    const world = await create({ env, runsScanStep: true });
    const run = await world.push(1, [], { ...COSTLIER, baseline: scanJson([]) });
    expect(run.jobs.scan.result).toBe('success');
    await world.drain();
    expect(world.report(1)).toContain(SLOWER);
  });

  it('is named as the cause if git still refuses it', async () => {
    const real = String(execFileSync('sh', ['-c', 'command -v git'])).trim();
    const bin = scratch({ git: `#!/bin/sh\nunset GIT_CONFIG_COUNT\nexec ${real} "$@"\n` });
    execFileSync('chmod', ['+x', `${bin}/git`]);
    const world = await create({ env: { ...env, PATH: `${bin}:${process.env.PATH}` } });
    await world.push(1, [], COSTLIER);
    const [run] = await world.drain();
    expect(run.step('workload').stdout).toMatch(/belongs to another user.*safe\.directory/);
  });
});

describe('a base that was force-pushed away', () => {
  async function rewritten() {
    const world = await create({ fetches: true, runsScanStep: true });
    const fork = world.repository.resolve('main');
    world.repository.setRef('refs/pull/1/head', fork);
    world.repository.commit('refs/heads/main', { 'gone.txt': 'x' });
    const old = diagnostic({ file: 'cost.h', line: 1 });
    const run = world.stage(1, [old], { ...COSTLIER, baseline: scanJson([old]) });
    world.repository.setRef('refs/heads/main', fork);
    await run.execute();
    return world;
  }

  it('costs neither the baseline nor the comparison', async () => {
    const world = await rewritten();
    await world.drain();
    expect(world.report(1)).toContain(SLOWER);
    expect(world.report(1)).toContain('1 finding of the baseline not shown');
  });

  it('is named as the cause if GitHub gives no merge base either', async () => {
    const world = await rewritten();
    world.github.before = onFirst(['repos/compare-commits-with-basehead'], () => refuse(404, 'Not Found'));
    const { stdout } = (await world.drain())[0].step('workload');
    expect(stdout).toContain('force-pushed');
    expect(stdout).not.toContain('fetch-depth');
  });
});

describe('a file in Git LFS', () => {
  const attributes = { '.gitattributes': '*.dat filter=lfs -text\n' };
  /** The workload prints the file, which the pull request changes. */
  async function measured(options) {
    const world = await create({
      fetches: true,
      config: settings({ run: 'cat cost.dat; ./bench', metric: 'cost (.*) ms' }),
      ...options,
    });
    world.repository.commit('refs/heads/main', {
      ...attributes,
      'cost.dat': lfsPointer(world, 'cost 1000 ms\n'),
    });
    await world.push(1, [], {
      files: { ...COSTLIER.files, 'cost.dat': lfsPointer(world, 'cost 1200 ms\n') },
    });
    await world.drain();
    return world.report(1);
  }

  it('reaches both arms through the workflows that init writes', async () => {
    const directory = scratch(attributes);
    await hazlab(directory, ['init', '--action', 'acme/hazlab@main']);
    const workflows = readTree(directory);
    await hazlab(directory, ['init', '--update']);
    expect(readTree(directory)).toEqual(workflows);
    const config = settings({ run: 'grep -q ^cost cost.dat && ./bench' });
    expect(await measured({ workflows, config })).toContain(SLOWER);
  });

  it('gives no verdict if a workload reads its pointer', async () => {
    const report = await measured({ config: settings({ run: 'cat cost.dat; ./bench' }) });
    expect(report).toMatch(/cost\.dat.*Git LFS pointer.*init --update/);
    expect(report).not.toContain(SLOWER);
  });

  it('does not matter to a workload that leaves it alone', async () => {
    expect(await measured({ config: settings() })).toContain(SLOWER);
  });
});

it("the scan job reads each commit with that commit's submodules", () => {
  const { steps } = parse(workflowFiles('acme/hazlab@main')['.github/workflows/hazlab.yml']).jobs.scan;
  expect(steps[0].with.submodules).toBe('recursive');
  const root = repository({ 'a.c': '' });
  git(root, 'submodule', 'add', repository({ version: 'old' }), 'lib');
  git(root, 'commit', '-qm', 'Add a library');
  const BASE = git(root, 'rev-parse', 'HEAD').trim();
  writeTree(root, { 'lib/version': 'new' });
  for (const directory of [`${root}/lib`, root]) git(directory, 'commit', '-qam', 'Update it');
  execFileSync('bash', ['-ec', `lshaz() { cat lib/version; }\n${steps.find(({ run }) => run).run}`], {
    cwd: root,
    env: { PATH: process.env.PATH, BASE },
    stdio: 'pipe',
  });
  expect(['baseline', 'scan'].map((name) => readText(root, `lshaz-${name}.json`))).toEqual(['old', 'new']);
});

describe("an hour's wait for the host takes nothing from the time budget", () => {
  const env = { SCRIPTED_WAIT: '3600' };

  it('of a workload job', async () => {
    const world = await create();
    await world.push(1, [], COSTLIER);
    await Object.assign(world, { env, fresh: true }).drain();
    expect(world.report(1)).toContain(SLOWER);
  });

  it('of compare', async () => {
    const root = repository(ONE_LAYOUT);
    writeTree(root, COSTLIER.files);
    const args = [
      'compare',
      '--build',
      'make',
      '--run',
      './bench',
      ...TOOK,
      '--time-budget',
      '600',
      '--json',
    ];
    const { stdout } = await scripted(root, args, { env, fresh: true });
    expect(stdout).toContain('"verdict": "slower"');
  });

  it('of verify', async () => {
    const root = scratch({ 'scan.json': scanJson([diagnostic()]) });
    const done = await scripted(root, ['verify', 'scan.json', '--time-budget', '600'], { env, fresh: true });
    expect(done.stdout).toContain('1 finding: 1 confirmed');
  });
});
