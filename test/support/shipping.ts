import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, scratch } from './files.ts';
import { git } from './programs.ts';

export const sh = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** The project's files, without node_modules or tests, and with nothing beside them. */
export function checkout() {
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

export function installedFromPack(released) {
  const directory = scratch();
  return projectWith(join(directory, sh(directory, 'npm', 'pack', '--silent', released).trim()));
}

export function installedFromGit(released) {
  const remote = scratch();
  git(remote, 'init', '-q');
  git(remote, 'config', 'core.compression', '0');
  git(remote, '--work-tree', released, 'add', '-A');
  git(remote, 'commit', '-qm', 'A release');
  return projectWith(`git+file://${remote}`);
}
