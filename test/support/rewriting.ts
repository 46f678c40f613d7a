import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { compatible, editsOf } from '../../src/fix/fix.ts';
import { writeFixes } from '../../src/fix/write.ts';
import { rooted } from '../../src/scan/paths.ts';
import { diffOf } from '../../src/source/diff.ts';
import { Project } from '../../src/source/project.ts';
import { diagnostic, scanOf } from './builders.ts';
import { scratch } from './files.ts';

export const CXX17 = { Makefile: 'CXXFLAGS = -std=c++17\n' };

export const finding = (ruleID, line, structuralEvidence, rest = {}) => ({
  ruleID,
  line,
  structuralEvidence,
  ...rest,
});
export const sharing = (type_name, pair_fields = 'a|b', line = 1) =>
  finding('FL002', line, { type_name, pair_fields });

export function patch(project, fixes, cwd = project.root) {
  execFileSync('patch', ['-s', '-p1', '--binary'], { cwd, input: diffOf(project, editsOf(fixes)) });
}

/** Writes the fixes for some findings, which are in the last file unless they say otherwise. */
export async function fixesOf(files, ...findings) {
  const file = Object.keys(files).at(-1);
  const scan = scanOf(findings.map((about) => diagnostic({ file, ...about })));
  const project = await Project.open(scratch(files));
  const { fixes, unfixed } = writeFixes(project, rooted(scan.findings, scan, project.files));
  return { project, fixes: compatible(fixes), reason: unfixed[0]?.reason };
}

const run = promisify(execFile);

/** Builds a directory's sources under the address and undefined-behaviour sanitisers, and runs them. Throws at a fault. */
export async function sanitisedOutput(cwd, files) {
  const sources = Object.keys(files).filter((path) => /\.(c|cc|cpp)$/.test(path));
  const isC = sources.every((path) => path.endsWith('.c'));
  const standard = isC ? '-std=gnu11' : (/-std=\S+/.exec(files.Makefile ?? '')?.[0] ?? '-std=c++11');
  const flags = '-fsanitize=address,undefined -fno-sanitize-recover=all -w -pthread -pipe -o program'.split(
    ' ',
  );
  await run(isC ? 'gcc' : 'g++', [standard, ...flags, ...sources], { cwd });
  const env = { ASAN_OPTIONS: 'detect_leaks=0:symbolize=0' };
  return (await run('./program', { cwd, env, encoding: 'latin1', timeout: 20_000 })).stdout;
}

/** What a program prints before and after its fixes. */
export async function outputsOf(files, { project, fixes }) {
  const patched = scratch(files);
  patch(project, fixes, patched);
  return Promise.all([project.root, patched].map((directory) => sanitisedOutput(directory, files)));
}
