import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { World } from '../github/world.ts';
import { diagnostic, scanJson } from '../support/builders.ts';
import { SCRIPTED, start } from '../support/cli.ts';
import { EXAMPLE, ROOT, readText, scratch } from '../support/files.ts';
import { git, pricedByLayout, recordFinding, TOOK } from '../support/programs.ts';

const sh = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** The project's files, without node_modules or tests, and with nothing beside them. */
function checkout() {
  const directory = join(scratch(), 'hazlab');
  for (const path of sh(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
    '--',
    '.',
    ':!dist',
    ':!test',
  )
    .split('\0')
    .filter(Boolean)
    .concat('dist')) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    cpSync(join(ROOT, path), join(directory, path), { recursive: true });
  }
  return directory;
}

/** A new project with hazlab installed from this source. */
function projectWith(source) {
  const project = scratch({ 'package.json': {} });
  sh(project, 'npm', 'install', '--offline', '--no-audit', '--no-fund', source);
  expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['hazlab']);
  return project;
}

let released = '';
beforeAll(() => {
  released = checkout();
});

describe('installed outside the checkout', () => {
  let project = '';
  beforeAll(() => {
    const directory = scratch();
    project = projectWith(join(directory, sh(directory, 'npm', 'pack', '--silent', released).trim()));
  });

  it('from npm pack, hazlab verifies by a model and by a workload, and writes fixes', async ({
    onTestFinished,
  }) => {
    // The package leaves out the module through which tests script their timings.
    const kinds = join(project, 'node_modules/hazlab/dist/kinds.js');
    expect(existsSync(kinds)).toBe(false);
    cpSync(join(ROOT, 'dist/kinds.js'), kinds);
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
    const remote = scratch();
    git(remote, 'init', '-q');
    git(remote, 'config', 'core.compression', '0');
    git(remote, '--work-tree', released, 'add', '-A');
    git(remote, 'commit', '-qm', 'A release');
    const listing = (root) =>
      sh(
        join(root, 'node_modules'),
        'sh',
        '-ec',
        'find .bin hazlab -printf "%p %m %l\\n" | sort; find hazlab -type f | sort | xargs cksum',
      );
    expect(listing(projectWith(`git+file://${remote}`))).toBe(listing(project));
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
