// How often `compare` explains and blames rightly, and what that costs.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Cause } from '../src/blame/cause.ts';
import type { Explanation } from '../src/explain/explanation.ts';
import type { Comparison } from '../src/measure/comparison.ts';
import { writeFiles } from '../src/os/files.ts';
import { provideSampler } from '../src/profile/sampler.ts';
import { marginOf, trimmedMean } from '../src/stats/differences.ts';
import { median } from '../src/stats/quantiles.ts';
import { change, figure } from '../src/text/words.ts';
import { Builder } from '../src/workload/builder.ts';
import { WORKING_TREE } from '../src/workload/variant.ts';
import { Workspace } from '../src/workload/workspace.ts';
import type { Planted } from '../test/support/planted.ts';
import { CAUSES, PLANTED_AT, plantedProgram } from '../test/support/planted.ts';
import { hazlab, ROOT, report, runSections, SCRATCH } from './support.ts';

const RUNS = 5;
const PLACEBOS = 50;
const PAIRS = 60;

interface Compared {
  comparisons: Comparison[];
  explanations: Explanation[];
  blame?: Cause[];
  seconds: number;
}

/** A repository whose commit has the first files, and whose working tree has the second. */
function changed(before: Record<string, string>, after: Record<string, string>): string {
  const root = mkdtempSync(join(SCRATCH, 'planted-'));
  writeFiles(root, before);
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid'];
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'Before'],
  ])
    execFileSync('git', [...identity, ...args], { cwd: root });
  writeFiles(root, after);
  return root;
}

function compare(source: string, ...flags: string[]): Compared {
  const { stdout, seconds } = hazlab(
    'compare',
    '--json',
    '--source',
    source,
    '--build',
    'make -j2',
    '--run',
    './bench',
    ...flags,
  );
  return { ...JSON.parse(stdout), seconds };
}

function namesOnly({ blame = [] }: Compared, causes: readonly Planted[]): boolean {
  const [hunks, wanted] = [
    blame.flatMap((cause) => cause.hunks),
    causes.flatMap((cause) => PLANTED_AT[cause]),
  ];
  const isNamed = ([file, text]: [string, string]): boolean =>
    hunks.some((hunk) => hunk.file === file && hunk.text.includes(text));
  return hunks.length === wanted.length && wanted.every(isNamed);
}

function planted(): void {
  for (const causes of [...CAUSES.map((cause) => [cause]), ['constant', 'sleep'] as const]) {
    const root = changed(plantedProgram(0), plantedProgram(30, causes));
    const runs = Array.from({ length: RUNS }, () => compare(root, '--blame'));
    const right = runs.filter((run) => namesOnly(run, causes)).length;
    const slowdown = change(median(runs.map(({ comparisons }) => comparisons[0]?.effect?.estimate ?? 0)));
    const seconds = figure(median(runs.map((run) => run.seconds)));
    report(
      `${causes.join(' and ')} (${slowdown}): named alone in ${right} of ${RUNS}, in a median of ${seconds} s`,
      {
        met: right >= RUNS - 1,
        wanted: `${RUNS - 1} of ${RUNS}`,
      },
    );
  }
}

/** Each has from 6 to 30 of the harmless hunks. One that compiles to the same code is not timed. */
function placebos(): void {
  const runs = Array.from({ length: PLACEBOS }, (_, run) =>
    compare(changed(plantedProgram(0), plantedProgram(30 - (run % 25))), '--blame', '--budget', '3'),
  );
  const having = (test: (run: Compared) => unknown): number => runs.filter(test).length;
  const blamed = having(({ blame, explanations }) => blame?.length || explanations.length);
  const [timed, open] = [
    having(({ comparisons }) => comparisons[0]?.pairs),
    having(({ comparisons }) => comparisons[0]?.verdict !== 'same'),
  ];
  report(
    `${blamed} of ${PLACEBOS} got an explanation or a cause; ${timed} were timed, and ${open} were not called the same`,
    {
      met: blamed === 0,
      wanted: 'none',
    },
  );
}

function duration(): void {
  const root = changed(plantedProgram(0, [], 80_000), plantedProgram(30, ['sleep'], 80_000));
  const runs = Array.from({ length: RUNS }, () => [compare(root), compare(root, '--no-explain')] as const);
  const added = runs.map(([explained, plain]) => explained.seconds - plain.seconds);
  const length = median(runs.map(([{ comparisons }]) => comparisons[0]?.medians?.treatment ?? 0));
  report(`explaining a run of ${figure(length)} s added ${added.map(figure).join(', ')} s`, {
    met: Math.max(...added) <= 15,
    wanted: 'at most 15 s',
  });
}

/** Each mode of bench/profiled.cpp does little but what costs the sampler most. */
async function overhead(): Promise<void> {
  const source = mkdtempSync(join(SCRATCH, 'profiled-'));
  writeFiles(source, { 'profiled.cpp': readFileSync(join(ROOT, 'bench/profiled.cpp'), 'utf8') });
  for (const mode of ['compute', 'allocate', 'write', 'lock', 'wake'])
    await Workspace.open({ source }, async (workspace) => {
      const commands = { build: 'c++ -O2 -pthread profiled.cpp -o profiled', run: `./profiled ${mode}` };
      const builder = new Builder(
        workspace,
        { name: mode, ...commands, 'min-effect': 0.05 },
        { runSeconds: 30 },
      );
      const [build, preloadFirst] = [await builder.build(WORKING_TREE), await provideSampler(workspace)];
      const ratios: number[] = [];
      for (let pair = 0; pair < PAIRS; pair++) {
        const logs = workspace.newPath('logs');
        mkdirSync(logs);
        let ratio = 0;
        for (const sign of pair % 2 ? [1, -1] : [-1, 1]) {
          const observer = sign > 0 ? { preloadFirst, env: { HAZLAB_PROFILE: logs } } : undefined;
          ratio += sign * Math.log((await builder.run(build, 30, undefined, undefined, observer)).seconds);
        }
        ratios.push(ratio);
        workspace.discard(logs);
      }
      const location = trimmedMean(ratios);
      const [low, middle, high] = [-1, 0, 1].map((side) =>
        change(Math.expm1(location.mean + side * marginOf(location, 2))),
      );
      report(`${mode}: ${middle} (${low} to ${high})`, {
        met: location.mean <= Math.log(1.1),
        wanted: 'at most +10%',
      });
    });
}

await runSections({ planted, placebos, duration, overhead });
