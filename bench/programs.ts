// How often `compare` is wrong about a program, and what it costs.
import { groupBy, sum } from '../src/base/collections.ts';
import { type Comparison, compareArms } from '../src/measure/comparison.ts';
import { costsByLayout } from '../src/measure/effect.ts';
import { withSession } from '../src/measure/session.ts';
import { timeVariants } from '../src/measure/variants.ts';
import { centreOf, type LayoutCosts, mean, ratioOf } from '../src/stats/expected.ts';
import { LAYOUTS, SIGNIFICANCE } from '../src/stats/method.ts';
import { wilson } from '../src/stats/proportion.ts';
import { median } from '../src/stats/quantiles.ts';
import { change, figure, percent } from '../src/text/words.ts';
import { Builder } from '../src/workload/builder.ts';
import { Rounds } from '../src/workload/layout/rounds.ts';
import type { Variant } from '../src/workload/variant.ts';
import { WORKING_TREE } from '../src/workload/variant.ts';
import { Workspace } from '../src/workload/workspace.ts';
import { seeded } from '../test/support/builders.ts';
import {
  type Bounds,
  byExpectation,
  bySigns,
  errorRates,
  SHAPES,
  simulate,
  UNSEEN_IN_TEN,
  verdictOn,
} from '../test/support/simulated.ts';
import { edited, GAUGE, placebo, SUBJECTS, type Subject, shortened } from './subjects.ts';
import { report, runSections } from './support.ts';

/** For each program: the runs, and the seconds of timing that each may take. */
const PLACEBOS: Plan = { feed: [90, 4], tally: [40, 4], ledger: [70, 4] };
const PLANTED: Plan = { feed: [70, 20], tally: [15, 20], ledger: [15, 20] };
type Plan = Record<string, [runs: number, seconds: number]>;
/** Each placebo is built once and timed in several runs. */
const DISTINCT_PLACEBOS = 10;
/** A share of the runs, for a quick look: BENCH_SHARE=0.1. */
const SHARE = Number(process.env.BENCH_SHARE ?? 1);

interface Run {
  comparison: Comparison;
  pairs: LayoutCosts[];
}

/** Compares variants with the unchanged program, in one workspace, so that each is built once. */
function compare(
  { source, workload }: Pick<Subject, 'source' | 'workload'>,
  [runs, budgetSeconds]: Plan[string] = [0, 0],
  variantOf: (run: number) => Variant,
): Promise<Run[]> {
  return withSession({}, (session) =>
    Workspace.open({ source }, async (workspace) => {
      const builder = new Builder(workspace, workload, { runSeconds: 30 });
      const done: Run[] = [];
      for (let run = 0; run < runs * SHARE; run++) {
        const spec = { builder, label: '', candidate: variantOf(run), baseline: WORKING_TREE, budgetSeconds };
        const measurement = await timeVariants({ ...spec, alwaysTime: true }, session);
        const comparison = compareArms(measurement)[0] as Comparison;
        done.push({
          comparison,
          pairs: measurement.metrics.flatMap((metric) => costsByLayout(metric) ?? []),
        });
        process.stdout.write(`${run === 0 ? '       ' : ''}${MARKS[comparison.verdict]}`);
      }
      console.log();
      return done;
    }),
  );
}

const MARKS = { slower: '+', faster: '-', same: '=', inconclusive: '?', confounded: '!' };

function tally(words: readonly string[]): string {
  return [...groupBy(words, (word) => word)].map(([word, { length }]) => `${length} ${word}`).join(', ');
}

function having(runs: readonly Run[], ...verdicts: Comparison['verdict'][]): number {
  return runs.filter(({ comparison }) => verdicts.includes(comparison.verdict)).length;
}

function summarise(name: string, runs: readonly Run[]): void {
  const all = runs.map(({ comparison }) => comparison);
  const separations = all.flatMap(({ separationNs }) => separationNs ?? []);
  const [pairs, seconds] = [median(all.map((each) => each.pairs)), median(all.map((each) => each.seconds))];
  report(
    `${name}: ${tally(all.map(({ verdict }) => verdict))}; median ${pairs} pairs, ${figure(seconds)} s; cores ${Math.min(...separations)} to ${Math.max(...separations)} ns apart`,
  );
  // A run stops when its own test is done, so both tests are given the runs' whole rounds end to end.
  const stream = runs.flatMap((run) => run.pairs.slice(0, run.pairs.length - (run.pairs.length % LAYOUTS)));
  const length = Math.min(runs.length, 20);
  const starts = Array.from(
    { length },
    (_, index) => LAYOUTS * Math.floor((index * stream.length) / length / LAYOUTS),
  );
  const replays = starts.map((start) => [...stream.slice(start), ...stream.slice(0, start)].slice(0, 400));
  report(`${name}, replayed: ${bothTests(replays)}`);
  report(
    `${name}, replayed with each arm at a layout of its own: by signs ${outcome(replays.map(unmatched), bySigns)}`,
  );
}

/** Gives each treatment the control of a pair in its own round, at random. */
function unmatched(pairs: readonly LayoutCosts[]): LayoutCosts[] {
  const rounds = new Rounds();
  return pairs.map((pair, index) => {
    const other = pairs[index - (index % LAYOUTS) + rounds.layoutOf(index)] ?? pair;
    return { ...pair, control: other.control };
  });
}

function outcome(runs: readonly LayoutCosts[][], bounds: Bounds): string {
  const ends = runs.map((pairs) => verdictOn(pairs, bounds));
  return `${median(ends.map(({ pairs }) => pairs))} (${tally(ends.map(({ verdict }) => verdict))})`;
}

function bothTests(runs: readonly LayoutCosts[][]): string {
  return `median pairs ${outcome(runs, byExpectation)}; by signs ${outcome(runs, bySigns)}`;
}

async function gauge(): Promise<void> {
  const runs = await compare(GAUGE, [20, 20], () => GAUGE.patched);
  summarise('gauge', runs);
  const all = runs.map(({ comparison }) => comparison);
  const named = all.flatMap(({ placement }) => placement?.replace(/.* at about /, 'at ') ?? 'at none');
  report(
    `median effect ${change(median(all.map(({ effect }) => effect?.estimate ?? 0)))}; placed: ${tally(named)}`,
  );
  const [faster, same] = [having(runs, 'faster'), having(runs, 'same')];
  report(
    `${faster} of ${runs.length} faster, in at most ${figure(Math.max(...all.map(({ seconds }) => seconds)))} s; ${same} same`,
    {
      met: faster >= 0.95 * runs.length && same === 0,
      wanted: 'at least 19 of 20 within 20 s, and never same',
    },
  );
}

async function placebos(): Promise<void> {
  const all: Run[] = [];
  for (const subject of SUBJECTS.map(shortened)) {
    const { name } = subject.workload;
    const runs = await compare(subject, PLACEBOS[name], (run) => placebo(subject, run % DISTINCT_PLACEBOS));
    summarise(name, runs);
    all.push(...runs);
  }
  const called = having(all, 'slower', 'faster');
  report(`${called} of ${all.length} placebos were called slower or faster`, {
    met: called <= all.length / 100,
    wanted: 'at most 1%',
  });
}

async function planted(): Promise<void> {
  const totals = { runs: 0, found: 0, covered: 0 };
  for (const subject of SUBJECTS) {
    const { name } = subject.workload;
    const runs = await compare(subject, PLANTED[name], () => edited(subject, 'planted', subject.planted));
    // A tenth more work need not take a tenth more time, so the truth is the plain mean cost of every run's pairs.
    const layouts = groupBy(
      runs.flatMap(({ pairs }) => pairs),
      ({ layout }) => layout,
    );
    const truth =
      ratioOf(
        centreOf(
          [...layouts.values()].map((pairs) => centreOf(pairs, mean)),
          mean,
        ),
      ) - 1;
    const covering = (value: number): number =>
      runs.filter(
        ({ comparison: { effect } }) =>
          (effect?.low ?? Infinity) <= value && value <= (effect?.high ?? Infinity),
      ).length;
    totals.runs += runs.length;
    totals.found += having(runs, 'slower');
    totals.covered += covering(truth);
    summarise(name, runs);
    report(`${name}: ${covering(truth)} cover the measured ${change(truth)}, ${covering(0.1)} cover +10%`);
  }
  const { runs, found, covered } = totals;
  report(`${found} of ${runs} found`, { met: found >= 0.9 * runs, wanted: 'at least 90%' });
  report(`${covered} of ${runs} intervals cover the truth`, {
    met: covered >= 0.95 * runs,
    wanted: 'at least 95%',
  });
}

/** Each bound's error rate over 64 pairs, looked at after every one, and the pairs that find a planted 10%. */
function simulated(): void {
  const [random, runs] = [seeded(1), Math.ceil(600 * SHARE)];
  const rates = Object.entries(SHAPES).flatMap(([name, shape]) => {
    const { low, high } = errorRates(shape, runs, 64, random);
    report(`${name}: the bounds are wrong in ${percent(low)} and ${percent(high)} of ${runs} runs`, {
      met: wilson(Math.round(Math.max(low, high) * runs), runs).low <= SIGNIFICANCE,
      wanted: "1%, within the simulation's error",
    });
    report(`  at +10%, ${bothTests(Array.from({ length: 20 }, () => simulate(shape, 1.1, 200, random)))}`);
    return [low, high];
  });
  const unseen = errorRates(UNSEEN_IN_TEN, runs, 64, random).high;
  report(
    `a known limit, one arm slow in 35% of its runs at random: wrong in ${percent(unseen)} of ${runs} runs`,
  );
  report(`over all shapes, a bound is wrong in ${percent(sum(rates) / rates.length)}`);
}

await runSections({ gauge, planted, placebos, simulated });
