import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { compatible, editsOf, findingsOf } from '../../src/fix/fix.ts';
import { writeFixes } from '../../src/fix/write.ts';
import { offerFixes } from '../../src/pipeline/fix.ts';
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

const scanIn = (files, findings) =>
  scanOf(findings.map((about) => diagnostic({ file: Object.keys(files).at(-1), ...about })));

/** Writes the fixes for some findings, which are in the last file unless they say otherwise. No compiler is asked. */
export async function fixesOf(files, ...findings) {
  const scan = scanIn(files, findings);
  const project = await Project.open(scratch(files));
  const { fixes, unfixed } = writeFixes(project, rooted(scan.findings, scan, project.files));
  return { project, fixes: compatible(fixes), reason: unfixed[0]?.reason };
}

/** The same for one finding, as `fix --build` gives it. By default GCC builds each source. */
export async function checkedFixOf(
  files,
  about,
  build = `${compilerFor(files).join(' ')} -w -c ${sourcesOf(files).join(' ')}`,
) {
  const { project, fixes, outcomes } = await vettedFixesOf(files, scanIn(files, [about]), build);
  return { project, fixes: compatible(fixes), reason: outcomes[0].fix ? undefined : outcomes[0].objection };
}

const sourcesOf = (files) => Object.keys(files).filter((path) => /\.(c|cc|cpp)$/.test(path));

function compilerFor(files) {
  const isC = sourcesOf(files).every((path) => path.endsWith('.c'));
  return isC ? ['gcc', '-std=gnu11'] : ['g++', /-std=\S+/.exec(files.Makefile ?? '')?.[0] ?? '-std=c++11'];
}

/** What `fix --build` makes of a scan, by each finding's index. */
export async function vettedFixesOf(files, scan, build) {
  const project = await Project.open(scratch(files), build);
  const findings = rooted(scan.findings, scan, project.files);
  const { fixes, unfixed } = await offerFixes(project, findings, build);
  const outcomes = findings.map((each) => {
    const fix = fixes.find((one) => findingsOf(one).includes(each));
    return { fix, objection: fix ? fix.review : unfixed.find(({ finding }) => finding === each).reason };
  });
  return { project, fixes, outcomes };
}

const run = promisify(execFile);

/** Builds a directory's sources under the address and undefined-behaviour sanitisers, and runs them. Throws at a fault. */
export async function sanitisedOutput(cwd, files) {
  const [compiler, standard] = compilerFor(files);
  const flags = '-fsanitize=address,undefined -fno-sanitize-recover=all -w -pthread -pipe -o program'.split(
    ' ',
  );
  await run(compiler, [standard, ...flags, ...sourcesOf(files)], { cwd });
  const env = { ASAN_OPTIONS: 'detect_leaks=0:symbolize=0' };
  return (await run('./program', { cwd, env, encoding: 'latin1', timeout: 20_000 })).stdout;
}

/** What a program prints before and after its fixes. */
export async function outputsOf(files, { project, fixes }) {
  const patched = scratch(files);
  patch(project, fixes, patched);
  return Promise.all([project.root, patched].map((directory) => sanitisedOutput(directory, files)));
}
