import { unique } from '../base/collections.ts';
import { areComplete, Checker, type PatchCheck } from '../check/checker.ts';
import { type Coverage, lineCoverage } from '../check/coverage.ts';
import { countUses, linesTouchedBy } from '../check/uses.ts';
import { type Fix, findingsOf } from '../fix/fix.ts';
import { newFailure } from '../measure/gauges.ts';
import type { Job } from '../measure/job.ts';
import type { Session } from '../measure/session.ts';
import { type Timing, timeVariants } from '../measure/variants.ts';
import { partsOfName, wordPattern } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import { clip } from '../text/words.ts';
import type { Builder, Limits } from '../workload/builder.ts';
import { lastWords } from '../workload/shell.ts';
import { type Variant, WORKING_TREE } from '../workload/variant.ts';
import { leastEffectOf, WorkloadFailure } from '../workload/workload.ts';
import { fixesNamed, titleOfFixes, variantOf } from './repairs.ts';
import { BUDGET_SHARES, stoppingRule } from './stopping.ts';
import { type FixTrial, keyOfFixes, type Transcript } from './transcript.ts';

/** The time budget cannot pay for the next step. */
export class OutOfTime extends Error {}

/** The fixes for these change how threads synchronise, though their text may not show it. */
const SYNCHRONISING_RULES = ['FL010', 'FL011', 'FL012'];

function idsOf(fixes: readonly Fix[]): string[] {
  return fixes.map(({ id }) => id);
}

/** Builds a program with sets of fixes, times them against each other, checks them, and writes down what it saw. */
export class Lab {
  readonly trials: FixTrial[] = [];
  readonly dropped: Transcript['dropped'] = [];
  readonly checks: Transcript['checks'] = [];
  private readonly checker: Checker;
  readonly builder: Builder;
  readonly limits: Limits;
  private readonly session: Session;
  private coverage?: Promise<Coverage | string>;

  constructor(
    { builder, limits, session }: Job,
    private readonly repairs: { project: Project; fixes: readonly Fix[] },
  ) {
    [this.builder, this.limits, this.session] = [builder, limits, session];
    this.checker = new Checker(builder, WORKING_TREE);
  }

  get threshold(): number {
    return leastEffectOf(this.builder.workload);
  }

  /** The seconds that remain once `builds` more builds have been paid for. */
  secondsAfter(builds: number): number {
    return (this.limits.deadline - performance.now()) / 1000 - builds * this.buildSeconds;
  }

  private get buildSeconds(): number {
    return 1.2 * Math.max(0, ...this.builder.buildSeconds.slice(-3));
  }

  isDropped({ id }: Fix): boolean {
    return this.dropped.some(({ fix }) => fix === id);
  }

  /** Undefined if these fixes build, pass the test and run. */
  async failureOf(fixes: readonly Fix[]): Promise<WorkloadFailure | undefined> {
    const variant = this.variantOf(fixes);
    if (!this.builder.has(variant) && this.secondsAfter(1) <= 0) throw new OutOfTime();
    try {
      const { builder } = this;
      const broken = newFailure(
        builder.workload,
        await builder.build(WORKING_TREE),
        await builder.build(variant),
      );
      return broken === undefined ? undefined : new WorkloadFailure('run', variant.name, broken);
    } catch (error) {
      if (!(error instanceof WorkloadFailure)) throw error;
      if (error.exit?.timedOut && this.secondsAfter(0) <= 0) throw new OutOfTime();
      return error;
    }
  }

  /** Those of the fixes that work together, in their order. Each of the others is dropped with its failure's words. */
  async withoutBroken(fixes: readonly Fix[], sound: readonly Fix[] = []): Promise<Fix[]> {
    const failure = fixes.length > 0 && (await this.failureOf([...sound, ...fixes]));
    if (!failure) return [...fixes];
    if (fixes.length === 1) {
      this.blame(fixes, failure);
      return [];
    }
    // An error usually names the type at fault, which saves halving the list down to it.
    const errors = lastWords(failure.exit ?? { stdout: '', stderr: '' });
    const named = fixes.filter((fix) =>
      findingsOf(fix).some(({ subject }) =>
        new RegExp(wordPattern(partsOfName(subject).at(-1) ?? '')).test(errors),
      ),
    );
    const isHint = named.length > 0 && named.length < fixes.length;
    const first = isHint ? fixes.filter((fix) => !named.includes(fix)) : fixes.slice(0, fixes.length >> 1);
    const kept = await this.withoutBroken(first, sound);
    const more = await this.withoutBroken(
      fixes.filter((fix) => !first.includes(fix)),
      [...sound, ...kept],
    );
    return fixes.filter((fix) => kept.includes(fix) || more.includes(fix));
  }

  /** Whether a patch passes its checks. Where it does not, the fixes that fail them alone are found and dropped. */
  async isSafe(fixes: readonly Fix[]): Promise<boolean> {
    const failed = (await this.check(fixes)).find(({ outcome }) => outcome === 'failed');
    const [only, other] = fixes;
    if (failed && only && !other) {
      if (!this.isDropped(only)) this.dropped.push({ fix: only.id, words: failed.detail });
    } else if (failed)
      for (const half of [fixes.slice(0, fixes.length >> 1), fixes.slice(fixes.length >> 1)])
        await this.isSafe(half);
    return !failed;
  }

  /** Why a patch is unfit for this workload, if it is. */
  async faultOf(fixes: readonly Fix[]): Promise<string | undefined> {
    const failure = await this.failureOf(fixes);
    if (failure) return failure.message;
    const made = await this.check(fixes);
    const failed = made.find(({ outcome }) => outcome === 'failed');
    if (!failed && !areComplete(made)) throw new OutOfTime();
    return failed?.detail;
  }

  private async check(fixes: readonly Fix[]): Promise<PatchCheck[]> {
    const earlier = this.checks.find((each) => keyOfFixes(each.fixes) === keyOfFixes(idsOf(fixes)));
    if (earlier) return earlier.made;
    // A patch is worth nothing unchecked, so checks may go on after the search has had to stop.
    if (this.builder.secondsLeft() <= 1 + this.buildSeconds) throw new OutOfTime();
    this.session.progress?.step?.(`${this.builder.workload.name}: checking ${titleOfFixes(fixes)}`);
    const synchronises = fixes.flatMap(findingsOf).some(({ ruleId }) => SYNCHRONISING_RULES.includes(ruleId));
    const made = (await this.checker.check(this.variantOf(fixes), { synchronises })).map(
      (check): PatchCheck =>
        check.name === 'output' &&
        check.outcome === 'failed' &&
        fixes.some(({ changesOutput }) => changesOutput)
          ? { ...check, outcome: 'skipped', detail: 'The patch is meant to change it.' }
          : check,
    );
    const uses = made.some(({ outcome }) => outcome === 'failed')
      ? undefined
      : await countUses(this.repairs.project, fixes, () => (this.coverage ??= this.cover()));
    this.checks.push({ fixes: idsOf(fixes), made, uses });
    return made;
  }

  /** Uses are lines of the unpatched tree, so one build of that serves every patch. */
  private async cover(): Promise<Coverage | string> {
    const { builder, repairs } = this;
    if (builder.secondsLeft() <= 1 + this.buildSeconds) return 'there was no time left; raise --time-budget';
    const files = unique(
      repairs.fixes.flatMap((fix) => linesTouchedBy(repairs.project, fix)).map(({ file }) => file),
    );
    const { trial } = await builder.build(WORKING_TREE);
    return lineCoverage(builder, WORKING_TREE, files, 10 + 30 * trial.seconds);
  }

  /** Times the program with `base` against it with `added` too. Undefined if either does not work. */
  async trial(
    purpose: FixTrial['purpose'],
    base: readonly Fix[],
    added: readonly Fix[],
    { gateSize = 1, toBeat = 0 } = {},
  ): Promise<FixTrial | undefined> {
    const { builder, limits } = this;
    for (const fixes of [base, [...base, ...added]]) {
      const failure = await this.failureOf(fixes);
      if (failure) return this.blame([...base, ...added], failure);
    }
    if (this.secondsAfter(0) <= 0) throw new OutOfTime();
    const spec: Timing = {
      builder,
      label: `${builder.workload.name}: ${{ screen: 'screening', ceiling: 'measuring an upper bound' }[String(purpose)] ?? 'confirming'}`,
      baseline: this.variantOf(base),
      candidate: this.variantOf([...base, ...added]),
      suspect: 'baseline',
      budgetSeconds: limits.budgetSeconds * BUDGET_SHARES[purpose],
      mostSeconds: limits.budgetSeconds,
      deadline: limits.deadline,
      gateSize,
      isEnough: stoppingRule(purpose, toBeat),
    };
    this.session.progress?.step?.(`${spec.label}: ${titleOfFixes(added)}`);
    try {
      const trial = {
        purpose,
        base: idsOf(base),
        added: idsOf(added),
        measurement: await timeVariants(spec, this.session),
      };
      this.trials.push(trial);
      return trial;
    } catch (error) {
      // If it is the unchanged program that fails, no fix is to blame.
      if (!(error instanceof WorkloadFailure) || error.tree === WORKING_TREE.name) throw error;
      // A run that fails only now and then cannot be traced to one fix, so none of those that it added is trusted.
      for (const fix of added) this.blame([fix], error);
      return undefined;
    }
  }

  private blame([only, other]: readonly Fix[], { step, exit, message }: WorkloadFailure): undefined {
    const words = exit ? `With it, the ${step} ${exit.ending}. It printed:\n${lastWords(exit)}` : message;
    if (only && !other && !this.isDropped(only))
      this.dropped.push({ fix: only.id, words: clip(words, 8000) });
    return undefined;
  }

  /** In the order of the patch that is handed over, so that the tree that is timed is the one that it gives. */
  private variantOf(fixes: readonly Fix[]): Variant {
    return variantOf(this.repairs.project, fixesNamed(this.repairs, idsOf(fixes)));
  }
}
