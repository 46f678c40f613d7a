import { compareText } from '../../base/collections.ts';
import type { Fix } from '../../fixes/fix.ts';
import { editsOf, findingsOf } from '../../fixes/fix.ts';
import type { Builder, Variant } from '../../kinds/program/builder.ts';
import { WORKING_TREE } from '../../kinds/program/builder.ts';
import { directionOf } from '../../kinds/program/comparison.ts';
import type { ProgramSpec } from '../../kinds/program/kind.ts';
import { readMetrics } from '../../kinds/program/metrics/read.ts';
import { lastWords } from '../../kinds/program/shell.ts';
import { WorkloadFailure } from '../../kinds/program/workload.ts';
import type { Session } from '../../measure/session.ts';
import { partsOfName, wordPattern } from '../../source/names.ts';
import type { Project } from '../../source/project.ts';
import type { Effect } from '../../stats/judge.ts';
import { clip, count, list } from '../../text/words.ts';
import type { Limits } from '../compare.ts';
import { measureExperiment } from '../measure.ts';
import { changesByEdits } from './changes.ts';
import type { FixTrial, Transcript } from './transcript.ts';

/** The time budget cannot pay for the next step. */
export class OutOfTime extends Error {}

/** Screening only chooses, so it gets this share of a comparison's budget. */
const SCREEN_SHARE = 1 / 3;

/** Builds a program with sets of fixes, times them against each other, and writes down what it saw. */
export class Lab {
  readonly trials: FixTrial[] = [];
  readonly dropped: Transcript['dropped'] = [];

  constructor(
    readonly builder: Builder,
    private readonly project: Project,
    readonly limits: Limits,
    private readonly session: Session,
  ) {}

  get threshold(): number {
    return this.builder.workload['min-effect'];
  }

  /** The seconds that remain once `builds` more builds have been paid for. */
  secondsAfter(builds: number): number {
    return (
      (this.limits.deadline - performance.now()) / 1000 -
      builds * 1.2 * Math.max(0, ...this.builder.buildSeconds.slice(-3))
    );
  }

  /** Undefined if these fixes build, pass the test and run. */
  async failureOf(fixes: readonly Fix[]): Promise<WorkloadFailure | undefined> {
    const variant = this.variantOf(fixes);
    if (!this.builder.has(variant) && this.secondsAfter(1) <= 0) throw new OutOfTime();
    try {
      const { trial, name } = await this.builder.build(variant);
      readMetrics(trial, this.builder.workload.metric, name);
      return undefined;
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
    const [only, other] = fixes;
    if (only && !other) {
      this.blame(only, failure);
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

  /** Times the program with `base` against it with `added` too. Undefined if either does not work. */
  async trial(
    purpose: FixTrial['purpose'],
    base: readonly Fix[],
    added: readonly Fix[],
    gateSize = 1,
  ): Promise<FixTrial | undefined> {
    const { builder, limits, threshold } = this;
    for (const fixes of [base, [...base, ...added]]) {
      const failure = await this.failureOf(fixes);
      if (failure) return this.drop(base, added, failure);
    }
    if (this.secondsAfter(0) <= 0) throw new OutOfTime();
    const isBelow = (effect: Effect | null): boolean => (effect?.high ?? Infinity) < threshold;
    const isAboveZero = (effect: Effect | null): boolean => (effect?.low ?? 0) > 0;
    // A few noisy pairs often look like a loss, so one is pursued until it is shown or fades.
    const isNoGain = (effect: Effect | null): boolean =>
      isBelow(effect) && ((effect?.estimate ?? 0) > -threshold || (effect?.high ?? 0) < 0);
    const isEnough = {
      screen: (effects: readonly (Effect | null)[]) =>
        effects.every(isNoGain) ||
        effects.some((effect) => isAboveZero(effect) && (effect?.estimate ?? 0) > threshold),
      share: (effects: readonly (Effect | null)[]) => effects.some(isAboveZero),
      // A loss is pursued until it is shown or ruled out; a mere absence of gain is not.
      confirm: (effects: readonly (Effect | null)[]) =>
        effects.every(
          (effect) =>
            directionOf(effect, threshold) || (isBelow(effect) && (effect?.estimate ?? 0) > -threshold),
        ),
      together: undefined,
    }[purpose];
    const spec: ProgramSpec = {
      builder,
      label: `${builder.workload.name}: ${purpose === 'screen' ? 'screening' : 'confirming'}`,
      treatment: this.variantOf(base),
      control: this.variantOf([...base, ...added]),
      budgetSeconds: limits.budgetSeconds * (purpose === 'screen' || purpose === 'share' ? SCREEN_SHARE : 1),
      mostSeconds: limits.budgetSeconds,
      deadline: limits.deadline,
      gateSize,
      isEnough,
    };
    this.session.progress?.step?.(`${spec.label}: ${titleOfFixes(added)}`);
    try {
      const idsOf = (fixes: readonly Fix[]): string[] => fixes.map(({ id }) => id);
      const trial = {
        purpose,
        base: idsOf(base),
        added: idsOf(added),
        measurement: await measureExperiment('program', spec, this.session),
      };
      this.trials.push(trial);
      return trial;
    } catch (error) {
      // If it is the unchanged program that fails, no fix is to blame.
      if (!(error instanceof WorkloadFailure) || error.message.includes(`run of ${WORKING_TREE.name}`))
        throw error;
      return this.drop(base, added, error);
    }
  }

  private drop(base: readonly Fix[], [only, other]: readonly Fix[], failure: WorkloadFailure): undefined {
    if (only && !other && base.length === 0) this.blame(only, failure);
    return undefined;
  }

  private blame(fix: Fix, { step, exit, message }: WorkloadFailure): void {
    const words = exit ? `With it, the ${step} ${exit.ending}. It printed:\n${lastWords(exit)}` : message;
    this.dropped.push({ fix: fix.id, words: clip(words, 8000) });
  }

  private variantOf(fixes: readonly Fix[]): Variant {
    if (fixes.length === 0) return WORKING_TREE;
    const ordered = fixes.toSorted((a, b) => compareText(a.id, b.id));
    return {
      name: fixes.length === 1 ? `the fix ${titleOfFixes(fixes)}` : count(fixes.length, 'fix', 'fixes'),
      changes: changesByEdits(this.project, editsOf(ordered)),
      tested: true,
    };
  }
}

export function titleOfFixes(fixes: readonly Pick<Fix, 'title'>[]): string {
  return fixes.length > 3 ? `applying ${fixes.length} fixes together` : list(fixes.map(({ title }) => title));
}
