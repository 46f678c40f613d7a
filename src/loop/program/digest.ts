import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Workload } from '../../kinds/program/workload.ts';
import { followLinks } from '../../os/files.ts';
import { isInside } from '../../os/paths.ts';
import { execute } from '../../os/process.ts';
import { BUILD_FILE, C_SOURCE } from '../../source/names.ts';
import type { Project } from '../../source/project.ts';

const ENVIRONMENT = ['CC', 'CXX', 'CFLAGS', 'CXXFLAGS', 'CPPFLAGS', 'LDFLAGS', 'LD_PRELOAD'];
const PROSE = /\.(md|rst|html|sarif)$/i;

/**
 * A digest of what a workload's verdicts depend on: its commands, the compilers, every source and build file, and
 * any other file or folder that one of those names, such as a script or its input. `ignored` are hazlab's own files.
 */
export async function digestOfProgram(
  project: Project,
  workload: Workload,
  ignored: readonly string[],
): Promise<string> {
  const hash = createHash('sha256');
  const { name: _, ...settings } = workload;
  const compilers = await Promise.all(
    [process.env.CC || 'cc', process.env.CXX || 'c++'].map((command) =>
      execute('/bin/sh', ['-c', `${command} --version`], { seconds: 30 }),
    ),
  );
  hash.update(
    JSON.stringify([
      Object.entries(settings).sort(),
      compilers.map(({ stdout }) => stdout),
      ENVIRONMENT.map((name) => process.env[name]),
    ]),
  );
  const named = new Set<string>();
  const take = (path: string, text: string): void => {
    hash.update(`${path}\0${text.length}\0`).update(text, 'latin1');
    const mentions = C_SOURCE.test(path)
      ? (text.match(/"[^"\n]*"/g) ?? []).join(' ')
      : text.length < 2 ** 20
        ? text
        : '';
    for (const word of mentions.match(/[\w.+-]+/g) ?? []) named.add(word);
  };
  take('', [workload.build, workload.run, workload.test].join(' '));
  for (const { path, text } of project.files.values()) take(path, text);
  const skipped = ignored.map(followLinks);
  const others = new Set(
    project.otherPaths.filter(
      (path) => !PROSE.test(path) && !skipped.some((each) => isInside(each, join(project.root, path))),
    ),
  );
  for (let size = Infinity; others.size < size; ) {
    size = others.size;
    for (const path of others) {
      if (!BUILD_FILE.test(basename(path)) && !path.split('/').some((part) => named.has(part))) continue;
      others.delete(path);
      const { size: length, mtimeMs } = statSync(join(project.root, path));
      const text =
        length > 2 ** 27 ? `${length} ${mtimeMs}` : readFileSync(join(project.root, path), 'latin1');
      // What the user's own build has left there is made again.
      if (!text.startsWith('\x7fELF') && !/\.[ado]$/.test(path)) take(path, text);
    }
  }
  return hash.digest('hex').slice(0, 16);
}
