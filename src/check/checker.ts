import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { getOrCreate, unique } from '../base/collections.ts';
import { newFailure } from '../measure/gauges.ts';
import { clip } from '../text/words.ts';
import type { Build, Builder } from '../workload/builder.ts';
import { lastWords } from '../workload/shell.ts';
import type { Variant } from '../workload/variant.ts';
import { WorkloadFailure } from '../workload/workload.ts';
import type { Edits, Fault, Sanitiser } from './faults.ts';
import { describeFault, newFaults, OPENMP_RACE } from './faults.ts';
import { compareOutputs } from './output.ts';
import type { SanitisedRun } from './sanitised.ts';
import { runSanitised } from './sanitised.ts';
import { changesSynchronisation } from './synchronisation.ts';
import type { Outputs } from './written.ts';
import { watchOutputs } from './written.ts';

/** One way in which a patch was, or could not be, shown to leave the program working. */
export const PatchCheck = z.object({
  name: z.enum(['test', 'address', 'undefined', 'thread', 'output']),
  outcome: z.enum(['passed', 'failed', 'skipped']),
  detail: z.string().max(4000),
});
export type PatchCheck = z.infer<typeof PatchCheck>;

type Result = Omit<PatchCheck, 'name'>;

const passed = (detail: string): Result => ({ outcome: 'passed', detail });
const failed = (detail: string): Result => ({ outcome: 'failed', detail });
const skipped = (detail: string): Result => ({ outcome: 'skipped', detail });

const NO_TIME = 'there was no time left; raise --time-budget';

/** Whether a patch's checks were all made, as far as more time could have made them. */
export function areComplete(checks: readonly PatchCheck[]): boolean {
  return (
    checks.length > 0 &&
    !checks.some(({ outcome, detail }) => outcome === 'skipped' && detail.endsWith('raise --time-budget'))
  );
}

/** Whether a patch's results were compared with the original's. The sanitisers cannot tell a wrong result. */
export function haveCompared(checks: readonly PatchCheck[]): boolean {
  return checks.some(({ name, outcome }) => (name === 'test' || name === 'output') && outcome === 'passed');
}

/** Checks patches of one tree in one workload. Only what the original does not also do counts against a patch. */
export class Checker {
  /** By whether they had the thread sanitiser. */
  private readonly baselines = new Map<boolean, Promise<SanitisedRun[] | string>>();

  constructor(
    private readonly builder: Builder,
    private readonly original: Variant,
  ) {}

  /**
   * Throws a WorkloadFailure if the patched tree does not build, or the original does not build and run. The thread
   * sanitiser is for a patch that is known to change how threads synchronise, or whose text shows that.
   */
  async check(patched: Variant, { synchronises = false } = {}): Promise<PatchCheck[]> {
    const { builder } = this;
    const before = await builder.build(this.original);
    // The test is run below, where one that is flaky gets a second try.
    const after = await orFailure(builder.build({ ...patched, tested: false }));
    if (after instanceof WorkloadFailure && after.step === 'build') throw after;
    const seconds = 30 + 50 * before.trial.seconds;
    const test = await this.checkTest(before, after);
    const sanitised = async (threads: boolean): Promise<SanitisedRun[] | string> =>
      this.hasTime(0) ? runSanitised(builder, patched, { seconds, baseline: false, threads }) : NO_TIME;
    const runs = await sanitised(false);
    const address = await this.checkSanitiser('address', patched, runs, seconds);
    const undefinedBehaviour = await this.checkSanitiser('undefined', patched, runs, seconds);
    // What a faulty program prints under the sanitisers says nothing about its timings.
    const isSound =
      typeof runs !== 'string' && ![address, undefinedBehaviour].some(({ outcome }) => outcome === 'failed');
    const slowed = isSound ? runs.filter(({ step, cutShort }) => step === 'run' && !cutShort) : [];
    const output = await this.checkOutput(before, after, slowed);
    const thread =
      synchronises ||
      (after instanceof WorkloadFailure
        ? false
        : after.threaded && changesSynchronisation(this.editsOf(patched)))
        ? await this.checkSanitiser('thread', patched, await sanitised(true), seconds)
        : undefined;
    const results = { test, address, undefined: undefinedBehaviour, thread, output };
    return PatchCheck.shape.name.options.flatMap((name) => {
      const result = results[name];
      return result ? { name, outcome: result.outcome, detail: clip(result.detail, 3000) } : [];
    });
  }

  private async checkTest(before: Build, after: Build | WorkloadFailure): Promise<Result> {
    const { builder } = this;
    if (!builder.workload.test) return skipped('the workload has no test command');
    if (after instanceof WorkloadFailure && after.step !== 'test') return skipped('the run failed first');
    const attempt = async (): Promise<unknown> =>
      after instanceof WorkloadFailure ? after : orFailure(builder.test(after));
    const failure = await attempt();
    if (!(failure instanceof WorkloadFailure)) return passed('the test passes');
    if (failure.exit?.timedOut) return skipped(NO_TIME);
    if (!(await attempt())) return skipped('the test failed once and then passed');
    const old = await orFailure(builder.test(before));
    if (old) return skipped(old.exit?.timedOut ? NO_TIME : 'the test fails without the patch too');
    return failed(failure.message);
  }

  private async checkSanitiser(
    sanitiser: Sanitiser,
    patched: Variant,
    runs: SanitisedRun[] | string,
    seconds: number,
  ): Promise<Result> {
    if (typeof runs === 'string') return skipped(runs);
    const faults = faultsOf(runs, sanitiser);
    if (faults.some(({ kind }) => kind === OPENMP_RACE))
      return skipped("it cannot see OpenMP's barriers, so its reports of races mean nothing here");
    const ofStep = (all: SanitisedRun[], step: SanitisedRun['step']): SanitisedRun[] =>
      all.filter((run) => run.step === step);
    const broken = runs.find(({ step }) => ofStep(runs, step).every(({ cutShort }) => cutShort));
    // A failure with no report is laid to the address sanitiser, which changes the program more.
    const unexplained = sanitiser !== 'undefined' && broken && !broken.exit.timedOut ? broken : undefined;
    if (faults[0] || unexplained) {
      const threads = sanitiser === 'thread';
      const old = await getOrCreate(this.baselines, threads, () =>
        runSanitised(this.builder, this.original, { seconds, baseline: true, threads }),
      );
      const doubt = (cause: string): Result =>
        skipped(`${faults[0] ? describeFault(faults[0]) : 'its failure'} may not be new, since ${cause}`);
      if (typeof old === 'string') return doubt(old);
      const fresh = newFaults(faults, faultsOf(old, sanitiser), this.editsOf(patched));
      // The original may have ended before it came to the same fault.
      const early = old.find(
        ({ step, exit }) =>
          exit.timedOut || (step !== broken?.step && ofStep(old, step).every(({ cutShort }) => cutShort)),
      );
      const isDoubtful = (fault: Fault): boolean =>
        Boolean(early?.exit.timedOut) ||
        runs.every(({ step, faults }) => step === early?.step || !faults.some(({ id }) => id === fault.id));
      const sure = fresh.filter((fault) => !isDoubtful(fault));
      if (sure.length > 0) return failed(unique(sure.map(describeFault)).slice(0, 3).join('; '));
      if (early && fresh.length > 0) return doubt(`without the patch the ${early.step} ${early.cutShort}`);
      if (unexplained && !early && ofStep(old, unexplained.step).every(({ cutShort }) => !cutShort))
        return failed(
          `with sanitisers the ${unexplained.step} ${unexplained.cutShort}, and without the patch it does not:\n${lastWords(unexplained.exit)}`,
        );
    }
    const stopped = broken ?? runs.find(({ exit }) => exit.timedOut);
    if (stopped) return skipped(`with sanitisers the ${stopped.step} ${stopped.cutShort}`);
    if (ofStep(runs, 'run').some(({ processes }) => processes === 0))
      return skipped('the run was not seen to start a program that has the sanitisers');
    if (sanitiser === 'address' && runs.some(({ watchesHeap }) => !watchesHeap))
      return skipped('the program has a malloc of its own, whose memory cannot be watched');
    return passed(faults.length > 0 ? 'it has no fault that the original lacks' : 'it has no fault');
  }

  private async checkOutput(
    before: Build,
    after: Build | WorkloadFailure,
    slowed: readonly SanitisedRun[],
  ): Promise<Result> {
    const { builder } = this;
    if (after instanceof WorkloadFailure)
      return after.step === 'run' ? failed(after.message) : skipped('the test failed first');
    const broken = await orFailure((async () => newFailure(builder.workload, before, after))());
    if (typeof broken === 'string') return failed(broken);
    const pairSeconds = before.trial.seconds + after.trial.seconds;
    let running = before;
    const run = async (build: Build): Promise<Outputs> => {
      let outputs: Outputs = new Map();
      const outputsOf = watchOutputs(builder);
      running = build;
      await builder.run(build, 10 * Math.max(1, pairSeconds), undefined, (exit, written) => {
        outputs = outputsOf(exit, written);
      });
      return outputs;
    };
    const again = async (): Promise<[Outputs, Outputs] | undefined> =>
      this.hasTime(pairSeconds) ? [await run(before), await run(after)] : undefined;
    const compare = async (): Promise<Result> => {
      // The files that the first runs wrote are gone by now.
      const [original, patched] = (await again()) ?? [];
      if (!original || !patched) return skipped(NO_TIME);
      const others = { slowed: slowed.map(({ outputs }) => outputs), threaded: after.threaded };
      return compareOutputs({ original, patched, again, ...others });
    };
    const verdict = await orFailure(compare());
    if (!(verdict instanceof WorkloadFailure)) return verdict;
    return (running === before ? skipped : failed)(verdict.message);
  }

  /** The builder grants a second even after its deadline. */
  private hasTime(seconds: number): boolean {
    return this.builder.secondsLeft() > 1 + seconds;
  }

  private editsOf(patched: Variant): Edits {
    const textIn = ({ changes }: Variant, path: string): string => {
      const [change, file] = [changes.get(path), join(this.builder.workspace.source, path)];
      if (change !== undefined) return change && 'content' in change ? change.content.toString('latin1') : '';
      return existsSync(file) && statSync(file).isFile() ? readFileSync(file, 'latin1') : '';
    };
    return new Map(
      [...this.original.changes.keys(), ...patched.changes.keys()].map((path) => [
        path,
        { before: textIn(this.original, path), after: textIn(patched, path) },
      ]),
    );
  }
}

function faultsOf(runs: readonly SanitisedRun[], sanitiser: Sanitiser): Fault[] {
  const all = runs.flatMap(({ faults }) => faults).filter((fault) => fault.sanitiser === sanitiser);
  return [...new Map(all.map((fault) => [fault.id, fault])).values()];
}

async function orFailure<T>(work: Promise<T>): Promise<T | WorkloadFailure> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof WorkloadFailure) return error;
    throw error;
  }
}
