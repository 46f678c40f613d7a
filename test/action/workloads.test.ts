import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workloadShardsOf } from '../../src/bot/workloads/shards.ts';
import { workloadId } from '../../src/bot/workloads/state.ts';
import { parseConfig } from '../../src/settings/config.ts';
import { BRANCH, World } from '../github/world.ts';
import { diagnostic, times } from '../support/builders.ts';
import { hazlab, scripted } from '../support/cli.ts';
import { FORMAT_1, readText, readTree, scratch } from '../support/files.ts';
import { astrideThreshold, ONE_LAYOUT, pricedByLayout, recordFinding } from '../support/programs.ts';

const settings = (workload) =>
  `workloads:\n  reads: ${JSON.stringify({ build: 'make', run: './bench', metric: 'took (.*) ms', ...workload })}\n`;
const COSTLIER = { files: { 'cost.h': '#define COST 1200\n' } };

describe('who runs what', () => {
  it.each([
    ['a fork', { fork: true }, "a fork's code is never built"],
    ['Dependabot', { actor: 'dependabot[bot]' }, "Dependabot's changes are never built"],
  ])('%s gets models and a line saying why, even after /hazlab run', async (_, options, words) => {
    const trace = join(scratch(), 'built');
    const world = await World.create({
      hasArtifacts: true,
      files: ONE_LAYOUT,
      config: settings({ build: `touch ${trace}` }),
    });
    await world.follow(await world.push(1, [diagnostic()], options));
    await world.say(1, 'maintainer', '/hazlab run');
    const runs = [...(await world.drain()), await world.startByHand({ pr: '1' }).execute()];
    expect(runs.map(({ jobs }) => jobs.workload.result)).toEqual(['skipped', 'skipped']);
    expect(world.report(1)).toContain(words);
    expect(world.report(1)).toContain('1 of 1 finding confirmed');
    expect(existsSync(trace)).toBe(false);
  });

  it("the commands are the default branch's, they see no token, and their words are not workflow commands", async () => {
    const [seen, theirs] = [join(scratch(), 'env'), join(scratch(), 'theirs')];
    const world = await World.create({
      files: ONE_LAYOUT,
      config: settings({
        build: `env >${seen}; echo ::stop-commands::x; echo '@maintainer \`\`\` ##[error]x'; false`,
      }),
    });
    await world.push(1, [diagnostic()], {
      files: { 'src/a.h': '', '.github/hazlab.yml': settings({ build: `touch ${theirs}` }) },
    });
    const [, run] = await world.drain();
    expect(existsSync(theirs)).toBe(false);
    expect(readText(seen)).not.toMatch(/^(ACTIONS|INPUT|GITHUB|RUNNER)_|token-/m);
    expect(run.step('workload')).toMatchObject({
      inputs: { 'github-token': '' },
      permissions: { contents: 'read' },
    });
    expect(run.step('workload').stdout).not.toMatch(/^\s*::stop|##\[/m);
    expect(world.report(1)).toMatch(
      /`reads` failed, which is no verdict.*````text\nThe build of the head exited with status 1.*::stop-commands::x/s,
    );
    expect(world.report(1)).toContain('per operation** in a model');
    expect(world.check(1).conclusion).toBe('neutral');
  });
});

describe('a workload', () => {
  it('is compared without any finding, and gets a comment only if it has changed', async () => {
    const world = await World.create({
      files: ONE_LAYOUT,
      config: `${settings()}fail-on: slower`,
    });
    await world.push(1, [], { files: { 'notes.txt': 'x' } });
    await world.drain();
    expect([world.reports(1), world.check(1).conclusion]).toEqual([[], 'success']);

    await world.push(1, [], { files: { 'notes.txt': 'y' } });
    const [stale] = world.queued;
    await world.push(1, [], COSTLIER);
    expect(stale.cancelled).toBe(true);
    const [run] = await world.drain();
    expect(world.report(1)).toContain('### hazlab: `reads` is 20% slower than the merge base');
    expect([world.check(1).conclusion, run.step('merge').outputs.slower]).toEqual(['failure', '1']);
  });

  it('that runs the same code as the merge base is not timed, and passes', async () => {
    const world = await World.create({ files: ONE_LAYOUT, config: `${settings()}fail-on: slower` });
    await world.push(1, [diagnostic({ file: 'cost.c', line: 1 })], {
      files: { 'cost.c': `// A comment.\n${ONE_LAYOUT['cost.c']}` },
    });
    expect((await world.drain()).flatMap(({ failures }) => failures)).toEqual([]);
    expect(world.report(1)).toContain('`reads` runs the same code on the same files as the merge base');
    expect(world.report(1)).not.toContain('0 pairs');
    expect(world.check(1).conclusion).not.toBe('failure');
  });

  it('whose fix gains, but perhaps by less than the threshold, lists the patch and passes', async () => {
    const files = pricedByLayout(
      'struct Pair {\n  long a, b;\n};',
      `sizeof(struct Pair) < 64 ? ${astrideThreshold()} : 1000`,
      'static struct Pair p; p.a++;',
    );
    const world = await World.create({
      files,
      hasArtifacts: true,
      config: `${settings()}workload-budget: 1\nfail-on: any\n`,
    });
    await world.push(1, [recordFinding('Pair')], { files: { 'types.h': `${files['types.h']}// More.\n` } });
    expect((await world.drain()).flatMap(({ failures }) => failures)).toEqual([]);
    expect(world.report(1)).toMatch(/saves [45](\.\d)?%.*trips no gate.*\+ +_Alignas\(64\) long a/s);
    expect(world.check(1).conclusion).not.toBe('failure');
  });

  it('whose fix lies outside the diff gets a command that applies it from the branch', async () => {
    const files = pricedByLayout(
      'struct Pair {\n  long a, b;\n};\n\n\n\n',
      'sizeof(struct Pair) < 64 ? 2000 : 1000',
      'static struct Pair p; p.a++;',
    );
    const world = await World.create({ files, config: settings(), enterprise: true });
    await world.push(1, [recordFinding('Pair')], {
      files: { 'types.h': `${files['types.h']}${'\n'.repeat(9)}// More.\n` },
    });
    expect((await world.drain()).flatMap(({ failures }) => failures)).toEqual([]);
    expect(world.github.reviewComments).toEqual([]);
    const clone = scratch();
    const command = /^git fetch origin.*apply$/m.exec(world.report(1))[0];
    execFileSync('sh', ['-ec', `git clone -q ${world.repository.directory} .; ${command}`], {
      cwd: clone,
      stdio: 'pipe',
    });
    expect(readText(clone, 'types.h')).toContain('_Alignas(64) long a;\n  long b;');
    expect(world.repository.list(BRANCH).some(({ path }) => /program-\w+\/README\.md$/.test(path))).toBe(
      true,
    );
  });

  it('and groups of its fixes spread over the machines', () => {
    const shardsFor = (names, shards) => {
      const config = parseConfig(
        `shards: ${shards}\nworkloads: {${names.map((name) => `${name}: {run: x}`)}}`,
        'settings',
      );
      const jobs = names.map((name) => ({ runner: config.runners[0], experimentId: workloadId(name) }));
      return workloadShardsOf({ pull: {}, jobs, workloads: { findings: times(20, () => ({})) } }, config).map(
        ({ tasks }) => tasks.map(({ workload, part }) => workload.name + part).join(),
      );
    };
    expect([shardsFor(['a', 'b', 'c'], 2), shardsFor(['a', 'b'], 4)]).toEqual([
      ['a0,c0', 'b0'],
      ['a0', 'a1', 'b0', 'b1'],
    ]);
  });

  it('is tried by doctor', async () => {
    const directory = scratch({
      ...ONE_LAYOUT,
      '.github/hazlab.yml': `${settings()}  broken: {run: ./absent}\n`,
    });
    const { checks } = (await scripted(directory, ['doctor', '--json'])).json();
    expect(checks.slice(-2)).toMatchObject([
      {
        name: 'workload reads',
        status: 'ok',
        detail: expect.stringMatching(/differs by .*A verdict will take about 10 pairs/),
      },
      { name: 'workload broken', status: 'gap' },
    ]);
  });
});

it('the first workflows say how to update them, and init --update keeps the steps that were added', async () => {
  const old = readTree(join(FORMAT_1, 'repository'));
  const path = '.github/workflows/hazlab.yml';
  old[path] = String(old[path])
    .replace(/ {6}# Add the steps.*/, '      # Ours.\n      - run: echo installing\n')
    .concat('          rule: FL002\n');
  const world = await World.create({
    workflows: old,
    files: ONE_LAYOUT,
    config: settings(),
  });
  await world.push(1, [diagnostic()]);
  await world.drain();
  expect(world.report(1)).toMatch(/1 of 1 finding confirmed.*hazlab init --update/s);

  const directory = scratch(old);
  expect((await hazlab(directory, ['init', '--update'])).status).toBe(0);
  const updated = readTree(directory);
  expect(String(updated[path])).toMatch(/# Ours\.\n +- run: echo installing.*lshaz scan.*rule: FL002/s);
  await hazlab(directory, ['init', '--update']);
  expect(readTree(directory)).toEqual(updated);
  const next = await World.create({
    hasArtifacts: true,
    runsScanStep: true,
    workflows: updated,
    files: ONE_LAYOUT,
    config: settings(),
  });
  await next.push(1, [], COSTLIER);
  await next.drain();
  expect(next.report(1)).toContain('20% slower than the merge base');
});

it('init suggests a workload for a Make project', async () => {
  const directory = scratch(ONE_LAYOUT);
  await hazlab(directory, ['init', '--action', 'acme/hazlab@main']);
  const suggested = readText(directory, '.github/hazlab.yml')
    .split('`hazlab doctor`.\n')[1]
    .replace(/^# /gm, '');
  expect(parseConfig(suggested, 'settings').workloads).toMatchObject({
    bench: { build: 'make -j', run: './bench' },
  });
});
