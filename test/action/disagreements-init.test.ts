import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse, parseDocument } from 'yaml';
import { workflowFiles } from '../../src/bot/workflows.ts';
import { parseConfig } from '../../src/settings/config.ts';
import { COSTLIER, SLOWER } from '../github/workloads.ts';
import { World } from '../github/world.ts';
import { hazlab } from '../support/cli.ts';
import { FORMAT_1, FORMAT_2, readText, readTree, scratch } from '../support/files.ts';
import { git, ONE_LAYOUT, repository } from '../support/programs.ts';

const pathOf = (name) => `.github/workflows/${name}.yml`;
const NAMES = ['hazlab', 'hazlab-perf', 'hazlab-bot'];
const TODAY = Object.fromEntries(
  NAMES.map((name) => [name, parse(workflowFiles('acme/hazlab@main')[pathOf(name)])]),
);
const INIT = ['init', '--action', 'acme/hazlab@main'];
const CONFIG = '.github/hazlab.yml';

/** A release's workflows after these edits, by file and dotted path, and `init --update`. A second update changes nothing. */
async function updated(release, edits = {}, others = {}) {
  const files = readTree(join(release, 'repository'));
  for (const [name, changes] of Object.entries(edits)) {
    const document = parseDocument(String(files[pathOf(name)]));
    for (const [path, value] of Object.entries(changes))
      if (value === undefined) document.deleteIn(path.split('.'));
      else document.setIn(path.split('.'), value);
    files[pathOf(name)] = String(document);
  }
  const directory = scratch({ ...files, ...others });
  await hazlab(directory, ['init', '--update']);
  const once = readTree(directory);
  await hazlab(directory, ['init', '--update']);
  expect(readTree(directory)).toEqual(once);
  return Object.fromEntries(NAMES.map((name) => [name, parse(readText(directory, pathOf(name)))]));
}

describe('init --update', () => {
  const DRAFT = '!github.event.pull_request.draft';
  const PINNED = `actions/checkout@${'a'.repeat(40)}`;

  it("brings the last release's unedited workflows to today's", async () => {
    expect(await updated(FORMAT_2)).toEqual(TODAY);
  });

  it("replaces the first release's conditions", async () => {
    const conditions = (files) =>
      Object.values(files).map(({ jobs }) => Object.values(jobs).map((job) => job.if));
    expect(conditions(await updated(FORMAT_1))).toEqual(conditions(TODAY));
  });

  it("keeps the user's guards beside today's conditions", async () => {
    const files = await updated(FORMAT_2, {
      hazlab: {
        concurrency: 'mine',
        'on.pull_request.types': ['opened', 'labeled'],
        'jobs.scan.if': `github.event.action != 'closed' && ${DRAFT}`,
        'jobs.propose.if': `\${{ (always() && needs.scan.result != 'cancelled') && (vars.A == ') && ' || vars.B) }}`,
      },
      'hazlab-perf': {
        concurrency: { group: 'lab', queue: 'max' },
        'jobs.wake': { 'runs-on': 'ubuntu-latest', steps: [{ run: 'true' }] },
        'jobs.workload.needs': ['plan', 'wake'],
        'jobs.workload.concurrency': 'bench',
        'jobs.plan.if': 'vars.A || vars.B',
      },
    });
    const { scan, propose } = TODAY.hazlab.jobs;
    expect(files.hazlab).toMatchObject({
      concurrency: { group: expect.stringMatching(/^mine\$.*edited/) },
      on: { pull_request: { types: ['opened', 'labeled', 'edited'] } },
      jobs: {
        scan: { if: `${scan.if} && ${DRAFT}` },
        propose: { if: propose.if.replace(' }}', " && (vars.A == ') && ' || vars.B) }}") },
      },
    });
    expect(files['hazlab-perf']).toMatchObject({
      concurrency: { group: 'lab', queue: 'max' },
      jobs: { plan: { if: 'vars.A || vars.B' }, workload: { needs: ['plan', 'wake'], concurrency: 'bench' } },
    });
  });

  it("guards both of the jobs that the first release's one becomes", async () => {
    const { hazlab } = await updated(FORMAT_1, {
      hazlab: {
        'jobs.lint': { 'runs-on': 'ubuntu-latest', steps: [{ run: 'true' }] },
        'jobs.propose.if': `\${{ ${DRAFT} }}`,
        'jobs.propose.needs': 'lint',
      },
    });
    expect(hazlab.jobs).toMatchObject({
      scan: { needs: 'lint', if: expect.stringContaining(DRAFT) },
      propose: {
        needs: ['scan', 'lint'],
        if: expect.stringContaining(`${DRAFT} && needs.lint.result == 'success'`),
      },
    });
  });

  it("keeps a pinned checkout and the user's choice of submodules, and adds LFS to them", async () => {
    const files = await updated(
      FORMAT_2,
      {
        hazlab: { 'jobs.scan.steps.0.uses': PINNED, 'jobs.scan.steps.0.with.submodules': false },
        'hazlab-perf': {
          'jobs.workload.steps.0.uses': PINNED,
          'jobs.workload.steps.0.with.submodules': true,
          'jobs.merge.steps.0.with.submodules': undefined,
        },
      },
      { '.gitattributes': '*.dat filter=lfs\n' },
    );
    const { workload, merge } = files['hazlab-perf'].jobs;
    expect(files.hazlab.jobs.scan.steps[0]).toMatchObject({ uses: PINNED, with: { submodules: false } });
    expect(workload.steps.slice(0, -1)).toMatchObject([
      { uses: PINNED, with: { ref: expect.stringContaining('merge-base'), lfs: true } },
      { uses: PINNED, with: { submodules: true, lfs: true } },
    ]);
    expect(merge.steps[0].with).not.toHaveProperty('submodules');
  });
});

describe('init --hosted', () => {
  it("writes a set-up that measures on GitHub's runners once its workload is filled in", async () => {
    const directory = scratch(ONE_LAYOUT);
    const { stdout } = await hazlab(directory, [...INIT, '--hosted']);
    expect(stdout.replace(/\s+/g, ' ')).toMatch(
      /Next: 1\. [^.]*workload.*lshaz is optional.*can show.*cannot/,
    );
    expect(stdout).not.toContain('label "hazlab"');
    const [before, suggested] = readText(directory, CONFIG).split('`hazlab doctor`.\n');
    const config = `${before}\n${suggested.replace(/^# /gm, '')}    metric: took (.*) ms\n`;
    const world = await World.create({ workflows: readTree(directory), config, runsScanStep: true });
    await world.push(1, undefined, COSTLIER);
    const [run] = await world.drain();
    expect(run.step('workload').labels).toEqual(['ubuntu-latest']);
    expect(world.report(1)).toContain(SLOWER.replace('reads', 'bench'));
  });

  it.each([
    ['shards: 2', ['ubuntu-latest'], /^$/],
    ['runners: [mine]', ['mine'], /already names runners/],
  ])('leaves the settings "%s" with the runners %j', async (text, runners, warning) => {
    const directory = scratch({ [CONFIG]: text });
    expect((await hazlab(directory, [...INIT, '--hosted'])).stderr).toMatch(warning);
    expect(readText(directory, CONFIG)).toContain(text);
    expect(parseConfig(readText(directory, CONFIG), 'settings').runners).toEqual(runners);
  });
});

it.each([
  ['git@github.com:acme/gateway.git', true],
  ['https://github.localhost/acme/gateway.git', false],
])('init, in a clone of %s, writes cache-mode: %s', async (url, isWritten) => {
  const directory = repository({ 'a.c': '' });
  git(directory, 'remote', 'add', 'origin', url);
  const { stderr } = await hazlab(directory, INIT);
  expect(readText(directory, pathOf('hazlab-perf')).includes('cache-mode')).toBe(isWritten);
  expect(stderr.includes('cache-mode')).toBe(!isWritten);
});
