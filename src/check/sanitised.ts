import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../os/files.ts';
import type { Builder } from '../workload/builder.ts';
import type { Compiled } from '../workload/compile.ts';
import { launch } from '../workload/runner.ts';
import type { ShellExit } from '../workload/shell.ts';
import { lastWords } from '../workload/shell.ts';
import { walk } from '../workload/tree/changes.ts';
import { Snapshot } from '../workload/tree/snapshot.ts';
import type { Flags, Variant } from '../workload/variant.ts';
import { WorkloadFailure } from '../workload/workload.ts';
import type { Fault } from './faults.ts';
import { readFaults } from './faults.ts';
import type { Outputs } from './written.ts';
import { watchOutputs } from './written.ts';

/** One command, run under the sanitisers. */
export interface SanitisedRun {
  step: 'test' | 'run';
  exit: ShellExit;
  faults: Fault[];
  outputs: Outputs;
  /** How it ended, if that may have been early. */
  cutShort?: string;
  /** How many of its processes had the sanitisers, and whether they all had the sanitiser's malloc too. */
  processes: number;
  watchesHeap: boolean;
}

// Recovering keeps an old fault from hiding those after it. Sanitisers bring new warnings, which -Werror would refuse.
const COMMON = [
  '-fsanitize=address,undefined',
  '-fsanitize-recover=all',
  '-fno-omit-frame-pointer',
  '-U_FORTIFY_SOURCE',
  '-g',
  '-w',
];
const FLAGS: Flags = {
  // These two checks need type information that libraries built with -fno-rtti lack.
  gcc: { compile: [...COMMON, '-fno-sanitize=vptr'], link: [] },
  clang: { compile: [...COMMON, '-fno-sanitize=vptr,function', '-gdwarf-4'], link: [] },
  // The address sanitiser needs the dynamic linker, and Clang leaves its symbols undefined in a shared library.
  dropped: ['-static', '--static', '-static-pie', '-Wl,--no-undefined', '-Wl,-z,defs'],
};
// The thread sanitiser cannot share a build with the address sanitiser.
const THREAD = ['-fno-sanitize=all', '-fsanitize=thread', '-U_FORTIFY_SOURCE', '-g', '-w'];
const THREAD_FLAGS: Flags = {
  gcc: { compile: THREAD, link: [] },
  clang: { compile: [...THREAD, '-gdwarf-4'], link: [] },
  dropped: FLAGS.dropped,
};
const THREAD_OPTIONS = 'exitcode=0:report_thread_leaks=0:report_signal_unsafe=0:atexit_sleep_ms=0';
/** A build may run programs that it has made. */
const IN_BUILD = {
  ASAN_OPTIONS: 'verify_asan_link_order=0:detect_leaks=0:halt_on_error=0:detect_odr_violation=0',
  TSAN_OPTIONS: 'report_bugs=0',
};
// With exitcode=0, an old leak does not stop the commands that follow it.
const ADDRESS_OPTIONS =
  'verify_asan_link_order=0:halt_on_error=0:exitcode=0:handle_abort=1:handle_sigill=1:detect_odr_violation=0:allocator_may_return_null=1';
/** Wide red zones happen to align blocks to a cache line, which hides a type that needs more than malloc promises. */
const NARROW_RED_ZONES = 'max_redzone=16';
/** The address sanitiser ends a process without a word after this many (kAsanBuggyPcPoolSize). */
const MOST_REPORTS = 25;
const LARGEST_LOG = 2 ** 25;

/**
 * Builds a variant with the sanitisers, and runs the test and the workload. Gives the cause if it cannot. A `baseline`
 * is searched harder, since a fault that is missed there would be blamed on a patch. `threads` asks for the
 * thread sanitiser in place of the others.
 */
export async function runSanitised(
  builder: Builder,
  variant: Variant,
  { seconds, baseline, threads }: { seconds: number; baseline: boolean; threads: boolean },
): Promise<SanitisedRun[] | string> {
  const { workspace, workload } = builder;
  if (!workload.build) return 'the workload has no build command';
  const work = async (tree: Compiled): Promise<SanitisedRun[] | string> => {
    if (tree.units === 0) return 'the build was not seen to compile anything with GCC or Clang';
    const names = new Set([...walk(workspace.home)].map(([, { name }]) => name));
    const snapshot = await Snapshot.take(workspace.home, workspace.newPath('snapshot'));
    const runs: SanitisedRun[] = [];
    const run = async (step: SanitisedRun['step'], options = ''): Promise<void> => {
      const command = workload[step];
      if (!command || runs.some(({ exit }) => exit.timedOut)) return;
      const logs = workspace.newPath('sanitised');
      writeFiles(logs, { seen: '' });
      const shared = `log_path=${logs}/report:color=never:allow_addr2line=1`;
      const observed = {
        seconds: Math.min(step === 'run' ? seconds : 10 * seconds, builder.secondsLeft()),
        preload: workspace.tools.sanitiserProbe,
        env: {
          HAZLAB_SANITISED: logs,
          ASAN_OPTIONS: `${ADDRESS_OPTIONS}:${shared}:${options}`,
          TSAN_OPTIONS: `${THREAD_OPTIONS}:${shared}`,
          UBSAN_OPTIONS: `print_stacktrace=1:${shared}`,
          // A stale pointer on a stack can hide a leak in one build and not in the next.
          LSAN_OPTIONS: baseline ? 'use_stacks=0:use_registers=0' : '',
        },
      };
      const outputsOf = watchOutputs(builder);
      const exit = await (step === 'run'
        ? launch(workspace, workload, tree, observed)
        : workspace.run(tree, command, observed));
      const outputs = outputsOf(exit, step === 'run' ? snapshot.changed(workspace.home) : []);
      runs.push({ step, exit, outputs, ...readLogs(logs, exit, workspace.home, names) });
      rmSync(logs, { recursive: true, force: true });
      snapshot.restore(workspace.home);
    };
    for (let round = 0; round < (baseline ? 2 : 1); round++) {
      await run('run');
      if (baseline || !threads) await run('run', NARROW_RED_ZONES);
      await run('test');
      // A test that fails once may be flaky.
      if (!baseline && runs.at(-1)?.cutShort) await run('test');
    }
    workspace.discard(snapshot.copy);
    return runs;
  };
  try {
    return await builder.withInstrumented(
      { ...variant, flags: threads ? THREAD_FLAGS : FLAGS, env: { ...variant.env, ...IN_BUILD } },
      work,
    );
  } catch (error) {
    if (!(error instanceof WorkloadFailure && error.exit)) throw error;
    const words = error.exit.timedOut ? '; raise --time-budget' : `:\n${lastWords(error.exit)}`;
    return `with sanitisers, the build of ${variant.name} ${error.exit.ending}${words}`;
  }
}

function readLogs(
  directory: string,
  exit: ShellExit,
  home: string,
  names: ReadonlySet<string>,
): Omit<SanitisedRun, 'step' | 'exit' | 'outputs'> {
  const paths = readdirSync(directory)
    .filter((name) => name.startsWith('report'))
    .map((name) => join(directory, name));
  const readable = paths.filter((path) => statSync(path).size <= LARGEST_LOG);
  // A command that sets the sanitisers' options itself has their reports on standard error.
  const logs = [...readable.map((path) => readFileSync(path, 'utf8')), exit.stderr, exit.stdout];
  const wasStopped = (log: string): boolean =>
    /==ABORTING|Sanitizer:? CHECK failed/.test(log) ||
    log.split('ERROR: AddressSanitizer').length > MOST_REPORTS;
  const seen = readFileSync(join(directory, 'seen'), 'utf8').split('\n').filter(Boolean);
  let cutShort: string | undefined;
  if (!exit.ok) cutShort = exit.ending;
  else if (logs.some(wasStopped)) cutShort = 'was stopped by a fault';
  else if (readable.length < paths.length) cutShort = 'had too many faults to read';
  return {
    faults: logs.flatMap((log) => readFaults(log, home, names)),
    cutShort,
    processes: seen.length,
    watchesHeap: !seen.includes('no heap'),
  };
}
