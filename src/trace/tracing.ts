import { mkdirSync, rmSync } from 'node:fs';
import { sum, unique } from '../base/collections.ts';
import type { Trace } from '../finding/traffic.ts';
import { watchCrowding } from '../measure/crowding.ts';
import type { Session } from '../measure/session.ts';
import type { Project } from '../source/project.ts';
import { median } from '../stats/quantiles.ts';
import { figure, grouped } from '../text/words.ts';
import type { Builder } from '../workload/builder.ts';
import type { Compiled } from '../workload/compile.ts';
import { launch } from '../workload/runner.ts';
import type { ShellExit } from '../workload/shell.ts';
import { type Variant, WORKING_TREE } from '../workload/variant.ts';
import { failureOf, WorkloadFailure } from '../workload/workload.ts';
import { allocationsIn, fencesIn, waitsIn } from './counted.ts';
import { instrumentationFor, runtimeIn } from './instrumentation.ts';
import type { Ledger } from './ledger.ts';
import { withoutLineDirectives } from './line-directives.ts';
import { withReaders } from './meanwhile.ts';
import { Places } from './places.ts';
import { type Fault, LIMITS, type Recording, readRecording, recordingsIn } from './recording.ts';
import { hasNearMiss, sharingIn } from './sharing.ts';
import type { Sighting } from './sighting.ts';
import { summarise } from './summary.ts';
import { Symbols } from './symbols.ts';

/** malloc aligns to 16 bytes, so a block has four places in a line. */
const LAYOUTS = 4;
const STEP = 16;
/** No further layout is traced once the runs have taken this long. */
const ENOUGH_SECONDS = 20;
const UNPLACED_SECONDS = 0.002;
const MOST_FINDINGS = 200;

export interface TraceOptions {
  variant?: Variant;
  /** Is filled in with all that the run does. */
  ledger?: Ledger;
}

const FAULTS: Record<Fault, string> = {
  sites: `Some lines were not counted: a process may have ${grouped(LIMITS.sites)} sites, and a thread ${grouped(LIMITS.tallies)}.`,
  threads: `Threads beyond ${grouped(LIMITS.threads)} at once were not traced.`,
  events: `The log of ${grouped(LIMITS.events)} accesses filled up, so sharing late in the run was not seen. Counts are whole.`,
  allocator:
    'Heap blocks were not seen, because the program has its allocator linked into itself. Link that as a shared library.',
};

/** Builds a traced copy and runs it. Throws a WorkloadFailure, with the cause, if nothing can be traced. */
export async function traceWorkload(
  builder: Builder,
  project: Project,
  session: Session,
  { variant = WORKING_TREE, ledger }: TraceOptions = {},
): Promise<Trace> {
  const { workspace, workload } = builder;
  session.progress?.step?.(`${workload.name}: building a traced copy of ${variant.name}`);
  const runtime = await runtimeIn(workspace);
  const flags = await instrumentationFor(workspace, runtime, ledger?.seesCalls);
  return builder.withInstrumented({ ...withoutLineDirectives(variant, project), flags }, async (tree) => {
    const symbols = new Symbols(project, workspace.home);
    const [runs, exits, gaps, blindness]: [Sighting[][], ShellExit[], string[], (string | undefined)[]] = [
      [],
      [],
      [],
      [],
    ];
    let threads = 0;
    for (let layout = 0, isWorthMore = true; layout < LAYOUTS && isWorthMore; layout++) {
      session.progress?.step?.(`${workload.name}: tracing at layout ${layout + 1}`);
      const directory = workspace.newPath('trace');
      const crowding = watchCrowding(session);
      const exit = await runTraced(builder, tree, runtime, directory, layout);
      const crowded = crowding(exit.seconds, exit.cpuSeconds);
      const { paths, isPartial } = recordingsIn(directory);
      if (paths.length === 0) throw new WorkloadFailure('run', tree.name, whyUntraced(tree, isPartial));
      if (isPartial) gaps.push(`Processes beyond the first ${LIMITS.processes} were not traced.`);
      if (isPartial && ledger) ledger.isWhole = false;
      const sightings: Sighting[] = [];
      // The first run decides whether another layout could show more.
      isWorthMore = layout > 0;
      for (const path of paths) {
        const recording = readRecording(path);
        const places = new Places(recording, symbols);
        sightings.push(
          ...withReaders(places, sharingIn(places, STEP * layout)),
          ...waitsIn(places),
          ...fencesIn(places),
          ...allocationsIn(places),
        );
        gaps.push(...recording.faults.map((fault) => FAULTS[fault]));
        threads = Math.max(threads, recording.threads.length);
        if (recording.threads.length > 1) blindness.push(crowded ?? oneCpu(recording));
        isWorthMore ||=
          recording.threads.length > 1 && (!haveOverlapped(recording) || hasNearMiss(recording.accesses));
        ledger?.add(places, layout);
      }
      rmSync(directory, { recursive: true });
      runs.push(sightings);
      exits.push(exit);
      const spent = exit.seconds * exits.length;
      if (
        isWorthMore &&
        exits.length < LAYOUTS &&
        spent > Math.min(ENOUGH_SECONDS, builder.secondsLeft() / 4)
      ) {
        gaps.push(
          `Only ${exits.length} of ${LAYOUTS} heap layouts could be traced in the time, so some false sharing may be missed. Make the run shorter.`,
        );
        break;
      }
    }
    gaps.push(...unplacedIn(runs));
    const cpuSeconds = median(exits.map((exit) => exit.cpuSeconds));
    return {
      workload: workload.name,
      traffic: summarise(runs, cpuSeconds).slice(0, MOST_FINDINGS),
      cpuSeconds,
      blindness:
        (blindness.filter(Boolean).length * 2 >= blindness.length && blindness.find(Boolean)) || null,
      gaps: unique(gaps),
      threads,
      runSeconds: exits.map(({ seconds }) => Number(seconds.toPrecision(3))),
    };
  });
}

async function runTraced(
  builder: Builder,
  tree: Compiled,
  runtime: string,
  directory: string,
  layout: number,
): Promise<ShellExit> {
  mkdirSync(directory);
  const exit = await launch(builder.workspace, builder.workload, tree, {
    seconds: builder.secondsLeft(),
    layout: { index: layout, seed: 0 },
    preloadFirst: runtime,
    env: { HAZLAB_TRACE: directory },
  });
  if (exit.ok) return exit;
  throw failureOf('run', tree.name, exit, 'traced ');
}

/** What happens wholly outside the project's own lines is no finding, but neither is it nothing. */
function unplacedIn(runs: readonly (readonly Sighting[])[]): string[] {
  const unplaced = runs.flat().filter(({ sites }) => sites.length === 0);
  const seconds = sum(unplaced.map((each) => each.seconds)) / runs.length;
  return seconds < UNPLACED_SECONDS
    ? []
    : [
        `Traffic of an estimated ${figure(seconds * 1000)} ms could not be tied to any line under the root. It may lie in generated code, or in a dependency outside --source.`,
      ];
}

function whyUntraced({ units }: Compiled, couldNotWrite: boolean): string {
  if (couldNotWrite)
    return 'The trace could not be written. It needs a sparse file of 1.1 GiB: lift `ulimit -f`, or set TMPDIR to another disk.';
  return units === 0
    ? 'Nothing was traced, because the build compiled nothing with GCC or Clang here. Give a --build that compiles the program from its source, and not in a container or on another machine.'
    : 'Nothing was traced: the run started no program that the build made, or cleared its environment first. Run the built program by its path from the root.';
}

function oneCpu({ threads }: Recording): string | undefined {
  const known = threads.filter(({ cpus }) => cpus > 0);
  return known.length > 1 &&
    known.every(({ cpus, firstCpu }) => cpus === 1 && firstCpu === known[0]?.firstCpu)
    ? 'The run keeps all its threads on one CPU, where they take turns and cannot contend. Let it use two or more.'
    : undefined;
}

function haveOverlapped({ accesses }: Recording): boolean {
  const logged = accesses.filter(({ window }) => window);
  const turns = logged.filter(
    (each, index) => each.window === logged[index - 1]?.window && each.thread !== logged[index - 1]?.thread,
  );
  return turns.length > logged.length / 100;
}
