// How often `compare` is wrong about a program, and what it costs.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy, sum } from '../src/base/collections.ts';
import { ProgramArms } from '../src/kinds/program/arms.ts';
import { type Build, Builder, type Variant, WORKING_TREE } from '../src/kinds/program/builder.ts';
import { type Comparison, compareArms, directionOf } from '../src/kinds/program/comparison.ts';
import type { ProgramMeasurement } from '../src/kinds/program/measurement.ts';
import { Workload } from '../src/kinds/program/workload.ts';
import { Workspace } from '../src/kinds/program/workspace.ts';
import { measureExperiment } from '../src/loop/measure.ts';
import { logRatios } from '../src/measure/metric.ts';
import { runPairs } from '../src/measure/pairs.ts';
import { type Session, withSession } from '../src/measure/session.ts';
import { median } from '../src/stats/quantiles.ts';
import { change, figure, percent } from '../src/text/words.ts';
import { seeded } from '../test/support/builders.ts';
import { pairsToAccept } from './sized-test.ts';
import { edited, placebo, SUBJECTS, type Subject } from './subjects.ts';
import { ROOT, report, runSections, SCRATCH, timed } from './support.ts';

/** More of the program that is quick to run and easy to fool. */
const PLACEBOS: Record<string, number> = { feed: 40, tally: 20, ledger: 140 };
const PLANTED: Record<string, number> = { feed: 40, tally: 20, ledger: 40 };
/** Each workspace draws its own code layouts, so a new one is opened this often. */
const RUNS_IN_A_WORKSPACE = 10;

async function repeat(
  { source, workload }: Pick<Subject, 'source' | 'workload'>,
  runs: number,
  each: (builder: Builder, session: Session, run: number) => Promise<void>,
): Promise<void> {
  for (let start = 0; start < runs; start += RUNS_IN_A_WORKSPACE) {
    await withSession({}, (session) =>
      Workspace.open({ source }, async (workspace) => {
        const builder = new Builder(workspace, workload, { runSeconds: 30 });
        for (let run = start; run < Math.min(runs, start + RUNS_IN_A_WORKSPACE); run++)
          await each(builder, session, run);
      }),
    );
  }
}

function measure(
  builder: Builder,
  session: Session,
  treatment: Variant,
  budgetSeconds: number,
): Promise<ProgramMeasurement> {
  return measureExperiment(
    'program',
    { builder, label: '', treatment, control: WORKING_TREE, budgetSeconds },
    session,
  );
}

/** The same pairs and test, on the two programs exactly as they were built, with nothing preloaded. */
async function withFixedLayout(
  { workspace, workload }: Builder,
  treatment: Build,
  control: Build,
): Promise<string> {
  const run = async ({ snapshot }: Build, seconds: number) => {
    workspace.mount(snapshot.copy);
    return workspace.run(workload.run, { seconds, timed: true });
  };
  const arms = new ProgramArms(
    { workload, run } as Builder,
    { treatment, control },
    { label: '', gateSize: 1 },
  );
  await runPairs(arms, { budgetSeconds: 5 });
  workspace.mount(undefined);
  return directionOf(arms.effects()[0] ?? null, workload['min-effect']) ?? 'inconclusive';
}

/** What ten runs of each would tell a reader who takes a 5% difference of the means at its word. */
function byHyperfine({ workload }: Builder, ...builds: Build[]): { ratio: number; beyondItsError: boolean } {
  const file = join(SCRATCH, 'hyperfine.json');
  timed('hyperfine', [
    '-N',
    '-w',
    '1',
    '-r',
    '10',
    '--export-json',
    file,
    ...builds.map(({ snapshot }) => join(snapshot.copy, workload.run)),
  ]);
  const [a, b] = JSON.parse(readFileSync(file, 'utf8')).results;
  const ratio = Math.max(a.mean / b.mean, b.mean / a.mean);
  return { ratio, beyondItsError: ratio - 1 > ratio * Math.hypot(a.stddev / a.mean, b.stddev / b.mean) };
}

function tally(verdicts: readonly string[]): string {
  return [...groupBy(verdicts, (verdict) => verdict)]
    .map(([verdict, { length }]) => `${length} ${verdict}`)
    .join(', ');
}

function effort(comparisons: readonly Comparison[]): string {
  return `median ${median(comparisons.map(({ pairs }) => pairs))} pairs, ${figure(median(comparisons.map(({ seconds }) => seconds)))} s`;
}

async function placebos(): Promise<void> {
  const isCalled = (verdict: string): boolean => verdict === 'slower' || verdict === 'faster';
  const all: Comparison[] = [];
  for (const subject of SUBJECTS) {
    const { name } = subject.workload;
    const rows: { varied: Comparison; fixed: string; ratio: number; beyondItsError: boolean }[] = [];
    await repeat(subject, PLACEBOS[name] ?? 0, async (builder, session, run) => {
      const variant = placebo(subject, run);
      const varied = compareArms(await measure(builder, session, variant, 10))[0] as Comparison;
      const builds = [await builder.build(variant), await builder.build(WORKING_TREE)] as const;
      rows.push({
        varied,
        fixed: await withFixedLayout(builder, ...builds),
        ...byHyperfine(builder, ...builds),
      });
      if (isCalled(varied.verdict))
        report(`${name}: the placebo ${run}, an unused ${variant.name}, was called ${varied.verdict}`);
    });
    const misled = rows.filter(({ ratio }) => ratio > 1.05);
    all.push(...rows.map(({ varied }) => varied));
    report(
      `${name}, layout varied: ${tally(rows.map(({ varied }) => varied.verdict))}; ${effort(rows.map(({ varied }) => varied))}`,
    );
    report(`${name}, layout fixed: ${tally(rows.map(({ fixed }) => fixed))}`);
    report(
      `${name}, hyperfine: means over 5% apart in ${misled.length} of ${rows.length}, ${misled.filter((row) => row.beyondItsError).length} of them beyond its ±; at most ${percent(Math.max(...rows.map(({ ratio }) => ratio - 1)))}`,
    );
  }
  const called = all.filter(({ verdict }) => isCalled(verdict)).length;
  report(`${called} of ${all.length} placebos were called slower or faster`, {
    met: called <= all.length / 100,
    wanted: 'at most 1%',
  });
}

async function planted(): Promise<void> {
  const totals = { runs: 0, found: 0, covered: 0 };
  for (const subject of SUBJECTS) {
    const { name } = subject.workload;
    const runs: ProgramMeasurement[] = [];
    await repeat(subject, PLANTED[name] ?? 0, async (builder, session) => {
      runs.push(await measure(builder, session, edited(subject, 'planted', subject.planted), 30));
    });
    // A tenth more work need not take a tenth more time, so the truth is the median of every run's pairs.
    const ds = runs.flatMap(({ metrics }) => metrics.flatMap((metric) => logRatios(metric.rawPairs, metric)));
    const truth = Math.expm1(median(ds));
    const comparisons = runs.flatMap(compareArms);
    const covering = (value: number): number =>
      comparisons.filter(
        ({ effect }) => (effect?.low ?? Infinity) <= value && value <= (effect?.high ?? -Infinity),
      ).length;
    totals.runs += runs.length;
    totals.found += comparisons.filter(({ verdict }) => verdict === 'slower').length;
    totals.covered += covering(truth);
    report(
      `${name}: ${tally(comparisons.map(({ verdict }) => verdict))}; ${effort(comparisons)}; ${covering(truth)} cover ${change(truth)}, ${covering(0.1)} cover +10%`,
    );
    rivalTests(name, ds);
  }
  const { runs, found, covered } = totals;
  report(`${found} of ${runs} found`, { met: found >= 0.9 * runs, wanted: 'at least 90%' });
  report(`${covered} of ${runs} intervals cover the truth`, {
    met: covered >= 0.95 * runs,
    wanted: 'at least 95%',
  });
}

/** Draws from real pairs, moved to a median of +10% for the pairs needed, and of exactly +5% for the false verdicts. */
function rivalTests(name: string, ds: readonly number[]): void {
  const [random, centre, bound, repeats] = [seeded(1), median(ds), Math.log(1.05), 1000];
  const draw = (at: number): number[] =>
    Array.from({ length: 400 }, () => (ds[Math.floor(random() * ds.length)] ?? 0) - centre + at);
  for (const [test, reach] of [
    ['signs', 0],
    ['sizes', 1],
  ] as const) {
    const pairs = Array.from(
      { length: repeats },
      () => pairsToAccept(draw(Math.log(1.1)), bound, reach) ?? 400,
    );
    const wrong = Array.from({ length: repeats }, () => pairsToAccept(draw(bound), bound, reach)).filter(
      Boolean,
    ).length;
    report(
      `${name}, by ${test}: ${figure(sum(pairs) / repeats)} pairs on average; wrong at the threshold in ${percent(wrong / repeats)}`,
    );
  }
}

/** A whole turn of the loop for a program that does nothing, against hyperfine's time for that program alone. */
async function overhead(): Promise<void> {
  const source = join(SCRATCH, 'idle');
  cpSync(join(ROOT, 'bench/idle.c'), join(source, 'idle.c'));
  const workload = Workload.parse({ name: 'idle', build: 'cc -O2 idle.c -o idle', run: './idle' });
  await repeat({ source, workload }, 1, async (builder, session) => {
    const spec = {
      builder,
      label: '',
      treatment: { name: 'a copy', changes: new Map([['note', { content: Buffer.alloc(0) }]]) },
      control: WORKING_TREE,
    };
    const { seconds, metrics } = await measureExperiment(
      'program',
      { ...spec, budgetSeconds: 2, isEnough: () => false },
      session,
    );
    const pairs = metrics[0]?.rawPairs ?? [];
    const file = join(SCRATCH, 'hyperfine.json');
    timed('hyperfine', [
      '-N',
      '-w',
      '10',
      '-r',
      '1000',
      '--export-json',
      file,
      join((await builder.build(WORKING_TREE)).snapshot.copy, 'idle'),
    ]);
    const bare = 1000 * JSON.parse(readFileSync(file, 'utf8')).results[0].mean;
    const [turn, seen] = [
      (1000 * seconds) / (2 * pairs.length),
      1000 * median(pairs.map(({ control }) => control)),
    ];
    report(
      `hyperfine -N: ${figure(bare)} ms. hazlab: ${figure(seen)} ms of wall time, ${figure(turn)} ms from one process to the next`,
      {
        met: turn - bare <= 3,
        wanted: 'at most 3 ms more',
      },
    );
  });
}

await runSections({ overhead, planted, placebos });
