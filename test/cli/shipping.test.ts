import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { World } from '../github/world.ts';
import { diagnostic, scanJson } from '../support/builders.ts';
import { SCRIPTED, start } from '../support/cli.ts';
import { EXAMPLE, ROOT, readText, scratch } from '../support/files.ts';
import { pricedByLayout, recordFinding, TOOK } from '../support/programs.ts';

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

describe('installed outside the checkout, hazlab verifies by a model and by a workload, and writes fixes', () => {
  const sources = {
    'npm pack': (directory) => join(directory, sh(directory, 'npm', 'pack', '--silent').trim()),
    'a git URL': (directory) => {
      sh(
        directory,
        'sh',
        '-c',
        'git init -q && git config core.compression 0 && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm release',
      );
      return `git+file://${directory}`;
    },
  };

  it.each(Object.keys(sources))('from %s', async (source) => {
    const project = scratch({ 'package.json': {} });
    sh(project, 'npm', 'install', '--offline', '--no-audit', '--no-fund', sources[source](checkout()));
    expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['hazlab']);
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
});

it('the action runs from a checkout with no node_modules', async () => {
  const world = await World.create({ hasArtifacts: true });
  Object.assign(world, { actionRoot: checkout(), fresh: true });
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
