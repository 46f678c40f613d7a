// How often verdicts are wrong, and how long they take, with real processes. Run it on an idle machine.
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy, sum } from '../src/base/collections.ts';
import { pin } from '../src/host/pinning.ts';
import { ARMS } from '../src/measure/metric.ts';
import { runPairs } from '../src/measure/pairs.ts';
import { type Session, withSession } from '../src/measure/session.ts';
import { ModelArms } from '../src/models/arms.ts';
import { build, findToolchain, flagsOf } from '../src/models/build.ts';
import { writeBundle } from '../src/models/bundle-disk.ts';
import { DEFAULT_BUDGET_SECONDS } from '../src/models/bundle-run.ts';
import { burstOf } from '../src/models/bursts.ts';
import { type Experiment, threadsOf } from '../src/models/experiment.ts';
import { type Launcher, launcherOf, type Timings } from '../src/models/harness.ts';
import { bundleSpecsOf, hypothesise } from '../src/models/hypothesis.ts';
import type { Series } from '../src/models/measurement.ts';
import { type Judgement, judgeSeries, modelLogRatios } from '../src/models/result.ts';
import { isOnOneCore, transfersOf } from '../src/models/series.ts';
import { sourcesOf } from '../src/models/sources.ts';
import type { Files } from '../src/os/files.ts';
import { writeFiles } from '../src/os/files.ts';
import { costOf } from '../src/report/phrases.ts';
import { readScan } from '../src/scan/read.ts';
import { estimateOf } from '../src/stats/judge.ts';
import { median } from '../src/stats/quantiles.ts';
import { change, percent } from '../src/text/words.ts';
import { diagnostic, hypothesesOf } from '../test/support/builders.ts';
import { EXAMPLE, hazlab, ROOT, report, runSections, SCRATCH, sharedScan, timed } from './support.ts';

type Run = Judgement & Series;
type Measure = (budgetSeconds?: number) => Promise<Run>;

const { findings } = await readScan(EXAMPLE, console.error);
const example = bundleSpecsOf(hypothesise(findings).hypotheses).map(({ experiment }) => experiment);
/** The example has no FL090, so one is made from a record's evidence. FL060 cannot be measured on one node. */
const amplified = findings
  .filter(({ ruleId, subject }) => ruleId === 'FL001' && subject.endsWith('Book'))
  .map((finding) => ({ ...finding, ruleId: 'FL090' }));
const everyClass = [...example, ...hypothesise(amplified).hypotheses.map(({ experiment }) => experiment)];

async function buildArms(
  session: Session,
  experiment: Experiment,
  arms: Files = {},
  threads = threadsOf(experiment),
): Promise<Launcher> {
  const directory = mkdtempSync(join(SCRATCH, 'bundle-'));
  writeFiles(directory, { ...sourcesOf(experiment), ...arms });
  await build(directory, ARMS, await findToolchain(), await flagsOf(directory));
  const placement = pin(session.topology, { threads, remoteNode: false });
  if (typeof placement === 'string') throw new Error(placement);
  return launcherOf(directory, placement);
}

/** Builds once, and returns a function that reaches a verdict afresh each time. */
async function prepare(...what: Parameters<typeof buildArms>): Promise<Measure> {
  const launch = await buildArms(...what);
  return async (budgetSeconds = DEFAULT_BUDGET_SECONDS.p99) => {
    const arms = new ModelArms(launch, { label: '', arm: 'treatment', percentile: 'p99', gateSize: 1 });
    const series = arms.seriesOf(await runPairs(arms, { budgetSeconds }));
    return { ...series, ...judgeSeries(series) };
  };
}

function having(runs: readonly Run[], verdict: string): number {
  return runs.filter((run) => run.verdict === verdict).length;
}

function tally(runs: readonly Run[]): string {
  return [...groupBy(runs, ({ verdict }) => verdict)]
    .map(([verdict, { length }]) => `${length} ${verdict}`)
    .join(', ');
}

/** Where the hypervisor had the cores meanwhile, which sets what contention costs. */
function reportSeparation(runs: readonly Run[]): void {
  const paired = runs.filter(({ separation }) => separation);
  const transfers = paired.flatMap(({ separation }) => separation?.transferNs ?? []);
  const onOneCore = sum(paired.map(({ separation }) => separation?.pairsOnOneCore ?? 0));
  report(
    `cores ${Math.min(...transfers)} to ${Math.max(...transfers)} ns apart, median ${median(transfers)}; ` +
      `taken for siblings in ${onOneCore} of ${sum(paired.map(({ pairs }) => pairs))} pairs`,
  );
}

/** The same code after a random amount of padding in its text and data. */
function shifted(source: string): string {
  const bytes = (): number => 8 * (1 + Math.floor(Math.random() * 512));
  return `asm(".text\\n.skip ${bytes()}\\n.bss\\n.skip ${bytes()}\\n.text");\n${source}`;
}

async function identicalArms(session: Session): Promise<void> {
  const runs: (Run & { group: string })[] = [];
  for (const experiment of everyClass) {
    for (const [arm, layout] of ARMS.flatMap((each) => [
      [each, 'same'],
      [each, 'shifted'],
    ])) {
      const source = sourcesOf(experiment)[`src/${arm}.cpp`] ?? '';
      const measure = await prepare(session, experiment, {
        'src/treatment.cpp': layout === 'same' ? source : shifted(source),
        'src/control.cpp': source,
      });
      for (let repeat = 0; repeat < 3; repeat++)
        runs.push({ ...(await measure()), group: `idle, ${layout} layout` });
      const neighbour = spawn('sh', ['-c', 'while :; do :; done'], { timeout: 60_000 });
      runs.push({
        ...(await measure(3).finally(() => neighbour.kill())),
        group: 'beside a busy neighbour, 3 s budget',
      });
      const odd = runs.slice(-4, -1).filter(({ verdict }) => verdict !== 'refuted');
      if (odd.length > 0) report(`${experiment.id}, ${arm} twice, ${layout} layout: ${tally(odd)}`);
    }
  }
  for (const [group, some] of groupBy(runs, (run) => run.group))
    report(`${group}: ${tally(some)}; median ${median(some.map(({ pairs }) => pairs))} pairs`);
  reportSeparation(runs);
  const idle = runs.filter(({ group }) => group.startsWith('idle'));
  report(`confirmed ${having(runs, 'confirmed')} of ${runs.length}`, {
    met: having(runs, 'confirmed') <= 0.01 * runs.length,
    wanted: 'at most 1%',
  });
  report(`idle, refuted ${having(idle, 'refuted')} of ${idle.length}`, {
    met: having(idle, 'refuted') >= 0.9 * idle.length,
    wanted: 'at least 90%',
  });
}

function plantedArms(rounds: number): Files {
  const source = readFileSync(join(ROOT, 'bench/planted.cpp'), 'utf8');
  return {
    'src/treatment.cpp': `#define ROUNDS ${rounds}\n${source}`,
    'src/control.cpp': `#define ROUNDS 100\n${source}`,
  };
}

const carrier = example.find(
  (experiment) => threadsOf(experiment) === 1 && experiment.parts.length === 1,
) as Experiment;

async function plantedSlowdowns(session: Session): Promise<void> {
  for (const extra of [20, 10]) {
    const measure = await prepare(session, carrier, plantedArms(100 + extra), 1);
    const runs: Run[] = [];
    while (runs.length < 100) runs.push(await measure());
    // Computed as the bounds are. On a quiet host pairs tie, and the truth can equal a bound to the last bit.
    const effectOf = (some: readonly Run[]): number =>
      estimateOf(some.flatMap(({ rawPairs }) => modelLogRatios(rawPairs)));
    // Each run is held to the median of all the other runs' pairs.
    const covered = runs.filter((run) => {
      const truth = effectOf(runs.filter((other) => other !== run));
      return (run.effect?.low ?? Infinity) <= truth && truth <= (run.effect?.high ?? -Infinity);
    }).length;
    const text = `${extra}% more rounds, measured ${change(effectOf(runs))}: ${tally(runs)}; the interval covers it in ${covered}; median ${median(runs.map(({ pairs }) => pairs))} pairs`;
    report(
      text,
      extra === 20
        ? { met: having(runs, 'confirmed') >= 90 && covered >= 95, wanted: '90 confirmed, 95 covered' }
        : undefined,
    );
  }
}

/** Findings whose verdict is known beforehand, on any host with two idle cores. */
async function expectedVerdicts(session: Session): Promise<void> {
  for (const [name, verdict, ruleID, evidence] of [
    ['false sharing in a loop', 'confirmed', 'FL002', {}],
    ['a lock in a loop', 'confirmed', 'FL012', { lock_type: 'std::mutex', in_loop: 'yes' }],
    ['a write-once global', 'refuted', 'FL040', { write_once: 'yes' }],
    ['slots of a whole line', 'refuted', 'FL003', { elem_size: '64', atomic_elem: 'yes' }],
    ['a virtual call outside a loop', 'refuted', 'FL030', { in_loop: 'no' }],
  ] as const)
    for (const { experiment } of bundleSpecsOf(hypothesesOf(diagnostic({ ruleID, evidence })))) {
      const run = await (await prepare(session, experiment))();
      report(`${name}: ${run.verdict}`, { met: run.verdict === verdict, wanted: verdict });
    }
}

async function repeats(session: Session): Promise<void> {
  const subjects: { experiment: Experiment; measure: Measure; runs: Run[] }[] = [];
  for (const experiment of example)
    subjects.push({ experiment, measure: await prepare(session, experiment), runs: [] });
  // In rotation, so that each experiment's repeats span the host's moods.
  for (let round = 0; round < 20; round++)
    for (const { measure, runs } of subjects) runs.push(await measure());
  reportSeparation(subjects.flatMap(({ runs }) => runs));
  for (const { experiment, runs } of subjects.sort((a, b) =>
    a.experiment.id.localeCompare(b.experiment.id),
  )) {
    const effect = change(median(runs.flatMap((run) => run.effect?.estimate ?? [])));
    const cost = costOf({
      verdict: runs[0]?.verdict ?? 'error',
      costNs: median(runs.flatMap((run) => run.costNs ?? [])) / burstOf(experiment),
    });
    const opposite = Math.min(having(runs, 'confirmed'), having(runs, 'refuted'));
    report(
      `${experiment.id} ${JSON.stringify(experiment.parts.map(({ parameters }) => parameters))}: ${tally(runs)}; ${effect}, ${cost}`,
      { met: opposite <= 1, wanted: 'opposite at most once' },
    );
  }
}

/** Holds the guard against hidden SMT siblings to a sign that it does not read: siblings pass a line far faster. */
async function siblings(session: Session): Promise<void> {
  const launch = await buildArms(session, example.find((each) => threadsOf(each) === 2) as Experiment);
  const processes: Timings[] = [];
  while (processes.length < 10_000)
    processes.push(
      await launch({ arm: 'control', layout: 0, seed: 1, batch: 1, samples: 1000, seconds: 10 }),
    );
  for (const [flagged, some] of groupBy(processes, isOnOneCore)) {
    const transfers = some.flatMap(transfersOf);
    report(
      `${flagged ? '' : 'not '}taken for siblings: ${some.length} processes, ` +
        `${Math.min(...transfers)} to ${Math.max(...transfers)} ns apart, median ${median(transfers)}`,
    );
  }
}

function timeToVerdict(): void {
  const fresh = (experiment: Experiment): string =>
    writeBundle(mkdtempSync(join(SCRATCH, 'new-')), { experiment, hypotheses: [] }, 'generic')?.directory ??
    '';
  const seconds = example.map((experiment) => hazlab('run', fresh(experiment)).seconds);
  report(
    `\`hazlab run\` on each of ${example.length} new bundles: median ${median(seconds).toFixed(2)} s, longest ${Math.max(...seconds).toFixed(2)} s`,
    { met: median(seconds) <= 2.5, wanted: 'median 2.5 s' },
  );

  const directory = fresh(carrier);
  writeFiles(directory, plantedArms(120));
  const ours = median(Array.from({ length: 5 }, () => hazlab('run', directory).seconds));
  const main = timed(
    'g++',
    ['-O2', '-Isrc', '-c', join(ROOT, 'bench/google-benchmark.cpp'), '-o', 'main.o'],
    directory,
  );
  let theirs = 0;
  for (const arm of ARMS) {
    theirs += timed(
      'g++',
      ['-O2', '-Isrc', `src/${arm}.cpp`, 'main.o', '-lbenchmark', '-pthread', '-o', arm],
      directory,
    ).seconds;
    theirs += timed(`./${arm}`, ['--benchmark_repetitions=9'], directory).seconds;
  }
  report(
    `the planted 20%: hazlab ${ours.toFixed(2)} s; Google Benchmark, 9 repetitions, ${theirs.toFixed(2)} s (its main, ${main.seconds.toFixed(1)} s, not counted); ${percent(ours / theirs)} of its time`,
  );
}

function abseil(): void {
  const scan = sharedScan('abseil.json');
  if (!scan) return;
  const { seconds, stdout } = hazlab('verify', scan, '--json');
  const { results, findings: all } = JSON.parse(stdout);
  const statuses = [...groupBy<{ status: string }, string>(all, ({ status }) => status)].map(
    ([status, { length }]) => `${length} ${status}`,
  );
  report(
    `${all.length} findings (${statuses.join(', ')}) in ${results.length} experiments (${tally(results)}), ${seconds.toFixed(0)} s`,
    { met: results.length <= 40 && seconds <= 120, wanted: '40 experiments, 120 s' },
  );
}

await runSections({
  repeats: () => withSession({}, repeats),
  expected: () => withSession({}, expectedVerdicts),
  identical: () => withSession({}, identicalArms),
  planted: () => withSession({}, plantedSlowdowns),
  siblings: () => withSession({}, siblings),
  time: timeToVerdict,
  abseil,
});
