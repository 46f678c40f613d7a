import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { World } from '../github/world.ts';
import { diagnostic, scanJson } from '../support/builders.ts';
import { SCRIPTED, start } from '../support/cli.ts';
import { EXAMPLE, ROOT, readText, scratch } from '../support/files.ts';
import { pricedByLayout, recordFinding, TOOK } from '../support/programs.ts';
import { checkout, installedFromGit, installedFromPack, sh } from '../support/shipping.ts';

let released = '';
beforeAll(() => {
  released = checkout();
});

describe('installed outside the checkout', () => {
  let project = '';
  beforeAll(() => {
    project = installedFromPack(released);
  });

  it('from npm pack, hazlab verifies by a model and by a workload, and writes fixes', async ({
    onTestFinished,
  }) => {
    // The package leaves out the module through which tests script their timings.
    const kinds = join(project, 'node_modules/hazlab/dist/rig.js');
    expect(existsSync(kinds)).toBe(false);
    cpSync(join(ROOT, 'dist/rig.js'), kinds);
    onTestFinished(() => rmSync(kinds));

    const { json } = await start(
      'node_modules/.bin/hazlab',
      ['verify', EXAMPLE, '--rule', 'FL002', '--calibration-store', 'c.db', '--report', 'r.html', '--json'],
      { cwd: project, env: { ...process.env, ...SCRIPTED } },
    );
    expect(json().results).toMatchObject([{ verdict: 'confirmed' }]);

    const program = scratch({
      ...pricedByLayout(
        'struct Pair { long a, b; };',
        'sizeof(struct Pair) < 64 ? 2000 : 1000',
        'static struct Pair p; p.a++;',
      ),
      'scan.json': scanJson([recordFinding('Pair')]),
    });
    const installed = (...args) =>
      start(join(project, 'node_modules/.bin/hazlab'), args, {
        cwd: program,
        env: { ...process.env, ...SCRIPTED },
      });
    const { stdout: patch } = await installed('fix', 'scan.json');
    expect(patch).toContain('+struct Pair { _Alignas(64)');
    const verified = await installed(
      'verify',
      'scan.json',
      '--build',
      'make',
      '--run',
      './bench',
      ...TOOK,
      '--json',
    );
    expect(verified.json().findings[0].program).toMatchObject([{ verdict: 'confirmed', patch }]);
  });

  it('from a git URL, it is the same files with the same modes', () => {
    const listing = (root) =>
      sh(
        join(root, 'node_modules'),
        'sh',
        '-ec',
        'find .bin hazlab -printf "%p %m %l\\n" | sort; find hazlab -type f | sort | xargs cksum',
      );
    expect(listing(installedFromGit(released))).toBe(listing(project));
  });
});

it('the action runs from a checkout with no node_modules', async () => {
  const world = await World.create({ hasArtifacts: true });
  Object.assign(world, { actionRoot: released, fresh: true });
  await world.push(1, [diagnostic()]);
  await world.queued[0].execute();
  expect(world.report(1)).toContain('1 of 1 finding confirmed');
});

it('dist/ carries the licences of what it bundles', () => {
  for (const name of ['zod', 'handlebars', 'node-sqlite3-wasm', '@octokit/rest', '@actions/artifact']) {
    expect(readText(ROOT, 'dist/LICENSES.txt')).toMatch(
      new RegExp(`^${name} \\d.*\\n\\n(?!The package ships no)`, 'm'),
    );
  }
});
