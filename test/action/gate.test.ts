import { describe, expect, it } from 'vitest';
import { pack, unpack } from '../../src/input/packed.ts';
import { Run } from '../github/runner.ts';
import { BRANCH, World } from '../github/world.ts';
import { diagnostic, scanJson } from '../support/builders.ts';
import { ONE_LAYOUT, price, pricedByLayout, recordFinding } from '../support/programs.ts';

const settings = (failOn, workload = {}) =>
  `fail-on: ${failOn}\nworkloads:\n  reads: ${JSON.stringify({ build: 'make', run: './bench', metric: 'took (.*) ms', ...workload })}\n`;
const costing = (cost) => ({ files: { 'cost.h': `#define COST ${cost}\n` } });
const PAIR = pricedByLayout(
  'struct Pair {\n  long a, b;\n};',
  'sizeof(struct Pair) < 64 ? 2000 : 1000',
  'static struct Pair p; p.a++;',
);
const TOUCH_PAIR = { files: { 'types.h': `${PAIR['types.h']}// More.\n` } };
const standing = (world) => [world.check(1).conclusion, world.status(1)];
const FAILED = ['failure', 'failure'];

describe('a failed check', () => {
  it('stays when the head is scanned again with other findings, which are then measured', async () => {
    const world = await World.create({ files: ONE_LAYOUT, config: settings('slower') });
    const scan = await world.push(1, [], costing(1200));
    await world.drain();
    expect(standing(world)).toEqual(FAILED);
    scan.scan = scanJson([diagnostic({ file: 'cost.h', line: 1 })]);
    await scan.execute();
    expect(standing(world)).toEqual(FAILED);
    expect((await world.drain()).map(({ jobs }) => jobs.workload.result)).toContain('success');
    expect(standing(world)).toEqual(FAILED);
  });

  it.each([
    ['a model', { config: 'fail-on: confirmed' }, [[diagnostic()]], (world) => world.settle()],
    [
      'the program',
      { files: PAIR, config: settings('confirmed') },
      [[recordFinding('Pair')], TOUCH_PAIR],
      (world) => world.drain(),
    ],
  ])('stays when a second scan loses the finding that %s confirmed', async (_, options, push, measure) => {
    const world = await World.create(options);
    const scan = await world.push(1, ...push);
    await measure(world);
    scan.scan = scanJson([]);
    await scan.execute();
    expect(standing(world)).toEqual(FAILED);
    expect(world.report(1)).toContain('The check fails on 1 confirmed finding');
  });

  it('stays when /hazlab run is cancelled between the comparison and the search', async () => {
    const world = await World.create({ files: PAIR, config: settings('confirmed') });
    await world.push(1, [recordFinding('Pair')], TOUCH_PAIR);
    await world.drain();
    await world.say(1, 'maintainer', '/hazlab run');
    const run = world.queued.at(-1);
    await run.execute(['plan', 'measure', 'workload']);
    const compared = unpack(run.jobs.workload.outputs['shard-0'], 'results').filter(
      (each) => each.comparison,
    );
    expect(compared).toHaveLength(1);
    run.jobs.workload = { result: 'cancelled', outputs: { 'shard-0': pack(compared) } };
    await run.execute(['merge']);
    expect(standing(world)).toEqual(FAILED);
  });

  it('stays when the pull request is reopened, until the commit is measured again', async () => {
    const world = await World.create({ files: ONE_LAYOUT, config: settings('slower') });
    const { payload } = await world.push(1, [], costing(1200));
    await world.drain();
    await world.close(1);
    payload.pull_request.state = 'open';
    await new Run(
      world,
      'hazlab.yml',
      'pull_request',
      { ...payload, action: 'reopened' },
      { scan: scanJson([]) },
    ).execute();
    await world.say(1, 'maintainer', '/hazlab cancel');
    expect(standing(world)).toEqual(FAILED);
    expect(world.report(1)).toContain('This commit has failed the check before');
    world.repository.commit('refs/heads/main', {
      '.github/hazlab.yml': settings('slower', { 'min-effect': 0.5 }),
    });
    await world.say(1, 'maintainer', '/hazlab run');
    await world.drain();
    expect(standing(world)).toEqual(['success', 'success']);
  });
});

describe('a workload that works at the merge base', () => {
  const body = (text) => ({ files: { 'cost.c': `#include <stdlib.h>\nint cost(void) { ${text} }\n` } });

  it.each([
    ['does not build', body('return }')],
    ['crashes', body('abort();')],
    ['prints no metric', body('exit(0);')],
    ['fails its test', { files: { broken: '' } }],
  ])('and %s at the head fails the check', async (_, change) => {
    const world = await World.create({
      files: ONE_LAYOUT,
      config: settings('slower', { test: 'test ! -e broken' }),
    });
    await world.push(1, [], change);
    await world.drain();
    expect(standing(world)).toEqual(FAILED);
    expect(world.report(1)).toContain('### hazlab: `reads` fails, and works at the merge base');
  });

  it('is told from one that fails there too, which is no verdict', async () => {
    const world = await World.create({
      files: ONE_LAYOUT,
      config: settings('slower', { run: './bench; false' }),
    });
    await world.push(1, [], costing(1200));
    await world.drain();
    expect(world.check(1).conclusion).toBe('neutral');
  });

  it('and loses one benchmark at the head fails the check, while the others get their verdicts', async () => {
    const rows = (second) =>
      JSON.stringify({
        context: {},
        benchmarks: [
          {
            name: 'first',
            run_type: 'iteration',
            iterations: 1,
            real_time: '@',
            cpu_time: '@',
            time_unit: 'ns',
          },
          {
            name: 'second',
            run_type: 'iteration',
            iterations: 1,
            real_time: '@',
            cpu_time: '@',
            time_unit: 'ns',
            ...second,
          },
        ],
      });
    const run = `sed "s/\\"@\\"/$(./bench | cut -d' ' -f2)/g" rows.json`;
    const world = await World.create({
      files: { ...ONE_LAYOUT, 'rows.json': rows() },
      config: settings('slower', { run, metric: undefined }),
    });
    await world.push(1, [], {
      files: { 'rows.json': rows({ error_occurred: true, error_message: 'no disk' }) },
    });
    await world.drain();
    expect(standing(world)).toEqual(FAILED);
    expect(world.report(1)).toMatch(/`first`.* is as fast as the merge base/);
    expect(world.report(1)).toContain('no disk');
  });
});

describe('/hazlab accept', () => {
  it('lets a slowdown through on the word of someone who can write, until a push is slower still', async () => {
    const world = await World.create({ files: ONE_LAYOUT, config: settings('slower') });
    await world.push(1, [], costing(1200));
    expect(await world.say(1, 'maintainer', '/hazlab accept reads in advance')).toContain(
      'nothing to accept',
    );
    await world.drain();
    expect(world.report(1)).toContain('`/hazlab accept reads REASON`');
    expect(await world.say(1, 'stranger', '/hazlab accept reads please')).toContain('needs write permission');
    expect(await world.say(1, 'maintainer', '/hazlab accept raeds typo')).toContain('There is `reads`');
    expect(await world.say(1, 'maintainer', '/hazlab accept reads')).toContain('and a reason');
    expect(standing(world)).toEqual(FAILED);

    await world.say(1, 'maintainer', '/hazlab accept `reads` it checks <b>sums</b> now');
    expect(standing(world)).toEqual(['neutral', 'success']);
    expect(world.report(1)).toMatch(/which is accepted.*`maintainer` accepted `reads` at \w{7}: it checks /s);
    expect(world.report(1)).not.toContain('<b>');
    expect(String(world.repository.read(BRANCH, 'pulls/1.json'))).toContain('it checks <b>sums</b> now');

    await world.push(1, [], { files: { 'notes.txt': 'x' } });
    await world.drain();
    expect(standing(world)).toEqual(['neutral', 'success']);
    await world.push(1, [], costing(1260));
    await world.drain();
    expect(standing(world)).toEqual(FAILED);
    expect(world.report(1)).toContain('that has lapsed');
  });
});

it('a verdict in the program is reused by the next push, until the program changes or a person asks', async () => {
  const fixesBuilt = (runs) => runs.some((run) => /building the fix/.test(run.step('workload')?.stdout));
  const world = await World.create({ files: PAIR, config: settings('confirmed') });
  const finding = [recordFinding('Pair')];
  await world.push(1, finding, TOUCH_PAIR);
  expect(fixesBuilt(await world.drain())).toBe(true);

  await world.push(1, finding, { files: { 'README.md': 'Another word.\n' } });
  expect(fixesBuilt(await world.drain())).toBe(false);
  expect(standing(world)).toEqual(FAILED);
  const patch = /FETCH_HEAD:(\S+fix\.patch)/.exec(world.report(1))[1];
  expect(String(world.repository.read(BRANCH, patch))).toContain('_Alignas(64)');

  await world.say(1, 'maintainer', '/hazlab run');
  expect(fixesBuilt(await world.drain())).toBe(true);
  await world.push(1, finding, { files: { 'cost.txt': price('sizeof(struct Pair) < 64 ? 3000 : 1000') } });
  expect(fixesBuilt(await world.drain())).toBe(true);
});

it('with no scanner, a pull request that changes nothing in the workload passes with no warning and no comment', async () => {
  const world = await World.create({ files: ONE_LAYOUT, config: settings('any'), runsScanStep: true });
  const scan = await world.push(1, undefined, { files: { 'notes.txt': 'x' } });
  const runs = [scan, ...(await world.drain())];
  const printed = runs.flatMap(({ logs, steps }) => [...logs, ...steps.map(({ stdout }) => stdout)]);
  expect(printed.join('\n')).not.toMatch(/::(warning|error)/);
  expect([world.reports(1), world.check(1).conclusion]).toEqual([[], 'success']);
});
