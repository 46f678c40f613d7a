import { compatible, conflict, type Fix, findingsOf } from '../fix/fix.ts';
import { compareArms } from '../measure/comparison.ts';
import { chooseAmong } from './alternatives.ts';
import type { Confirmer } from './confirmer.ts';
import { type Lab, OutOfTime } from './lab.ts';
import { gainingTrials, leadingMetric, showsNoGain } from './transcript.ts';
import type { Triage } from './triage.ts';

/** Work that only refines an answer that is already known stops at this many builds. */
const OPTIONAL_BUILDS = 15;
/** How many fixes of silent groups are tried alone, if there is time. */
const SPARE_TRIALS = 3;
/** A combination of more fixes than this is not asked what each adds. */
const LARGEST_ITEMISED = 4;

/**
 * Finds the fixes that gain, with few builds. The busiest subjects are singled out. The other fixes are in order of
 * likelihood, and each build has the first so many.
 * Two such builds test the fixes between them, so halving a group costs one build.
 */
export class Search {
  private fixes: readonly Fix[] = [];
  private readonly lab: Lab;
  private readonly confirmed: readonly Fix[];
  private readonly harmful: Fix[] = [];
  /** Fixes whose group gained nothing, and groups that the screen could not decide. */
  private readonly silent: Fix[] = [];
  private readonly undecided: Fix[][] = [];

  constructor(private readonly confirmer: Confirmer) {
    [this.lab, this.confirmed] = [confirmer.lab, confirmer.confirmed];
  }

  async run({ singledOut, rest, upperBounds }: Triage): Promise<void> {
    const { lab, confirmer } = this;
    await whileTimeLasts(async () => {
      const unproven: Fix[][] = [];
      for (const fixes of singledOut) unproven.push(await chooseAmong(confirmer, fixes));
      // Two hazards on one path may each hide the other's cost.
      const likely = compatible([...this.confirmed, ...unproven.flat()]).slice(this.confirmed.length);
      const isNew = this.confirmed.length > 0 || unproven.filter(({ length }) => length > 0).length > 1;
      if (likely.length > 0 && isNew && (await this.screen(this.confirmed, likely)) === 'gain')
        await this.combine(likely, this.confirmed);
      // Fixes that edit the same text cannot share a build, so each round takes as many as can.
      for (let left = rest; left.length > 0; ) {
        const round = compatible([...this.confirmed, ...left]).slice(this.confirmed.length);
        await this.searchAmong(round);
        left = left.filter(
          (fix) => !round.includes(fix) && !this.confirmed.some((other) => conflict(fix, other)),
        );
      }
      if (confirmer.patches > 1) await lab.trial('together', [], this.confirmed);
      const mended = this.confirmed.flatMap(findingsOf);
      for (const fix of upperBounds.filter(
        (each) => !findingsOf(each).some((finding) => mended.includes(finding)),
      ))
        await lab.trial('ceiling', [], [fix]);
    });
    // A group that was confirmed before it was split, or a patch that may fall short, is handed over too.
    await whileTimeLasts(async () => {
      for (const { base, added } of gainingTrials(lab))
        await lab.isSafe(
          [...singledOut.flat(), ...rest].filter(({ id }) => [...base, ...added].includes(id)),
        );
    });
  }

  private async searchAmong(round: readonly Fix[]): Promise<void> {
    const { lab } = this;
    this.fixes = await lab.withoutBroken(round);
    if (this.fixes.length === 0) return;
    await this.explore(0, this.fixes.length);
    const isOpen = (fix: Fix): boolean => this.fixes.includes(fix) && !this.confirmed.includes(fix);
    for (const group of this.undecided) if (group.every(isOpen)) await this.combine(group, this.confirmed);
    // A loss can hide a gain, so the likeliest fixes of a silent group get a trial of their own.
    const likeliest = this.fixes.filter(
      (fix) => [...this.silent, ...this.undecided.flat()].includes(fix) && isOpen(fix),
    );
    for (const fix of likeliest.slice(0, SPARE_TRIALS)) {
      const wasAlone = lab.trials.some(({ added }) => added.join() === fix.id);
      if (!this.hasSpare() || wasAlone) continue;
      const outcome = await this.screen(this.confirmed, [fix]);
      if (outcome === 'gain' || outcome === 'loss') await this.settle(fix, []);
    }
  }

  private hasSpare(): boolean {
    const { builder, limits } = this.lab;
    return (
      builder.buildSeconds.length < OPTIONAL_BUILDS &&
      this.lab.secondsAfter(1 + Number(this.confirmer.patches > 1)) > limits.budgetSeconds / 2
    );
  }

  private async screen(
    base: readonly Fix[],
    added: readonly Fix[],
  ): Promise<'gain' | 'loss' | 'none' | 'undecided' | 'broken'> {
    const trial = await this.lab.trial('screen', base, added);
    if (!trial) return 'broken';
    const estimates = compareArms(trial.measurement).map(({ effect }) => effect?.estimate ?? 0);
    const { threshold } = this.lab;
    if (Math.max(...estimates) > threshold) return 'gain';
    if (Math.min(...estimates) < -threshold) return 'loss';
    // More pairs would only refute a group that is this flat, and the time is better spent on others.
    return showsNoGain(trial) || Math.max(...estimates) < threshold / 2 ? 'none' : 'undecided';
  }

  /** Looks for a gain among the fixes from `start` up to `end`. Returns whether one was confirmed. */
  private async explore(start: number, end: number): Promise<boolean> {
    const [base, group] = [this.fixes.slice(0, start), this.fixes.slice(start, end)];
    const outcome = await this.screen(base, group);
    const [only, other] = group;
    if (outcome === 'none' && other) this.silent.push(...group);
    if (outcome === 'undecided') this.undecided.push(group);
    if (outcome === 'none' || outcome === 'undecided') return false;
    if (only && !other) return this.settle(only, base);
    // Many small gains can use up the time one by one. So the whole is confirmed first, and stands if no part does.
    if (outcome === 'gain' && group.length === this.fixes.length) await this.confirmer.confirm([], group);
    // What is left must at least pay for confirming the group as it stands.
    if (this.lab.secondsAfter(3) > 3 * Math.min(this.lab.limits.budgetSeconds, this.slowestTrial())) {
      // The likeliest are few, so the first part is the smaller.
      const middle = start + Math.ceil(group.length / 4);
      const found = [await this.explore(start, middle), await this.explore(middle, end)];
      if (found.includes(true)) return true;
    }
    return outcome === 'gain' && this.combine(group, this.confirmed);
  }

  private slowestTrial(): number {
    return 3 * Math.max(...this.lab.trials.map(({ measurement }) => measurement.seconds));
  }

  /** Judges one fix afresh: alone or, if it only works with those that were applied before it, with them. */
  private async settle(fix: Fix, before: readonly Fix[]): Promise<boolean> {
    const trial = await this.confirmer.confirm([], [fix]);
    const verdict = trial && leadingMetric(trial).verdict;
    if (verdict === 'slower') return (await this.lab.isSafe([fix])) && this.confirmer.accept([fix]);
    if (verdict === 'faster') this.harmful.push(fix);
    if (!trial || verdict === 'faster' || !showsNoGain(trial)) return false;
    return (await this.combine([fix], this.confirmed)) || this.combine([...before, fix], this.confirmed);
  }

  /** Confirms a group as a whole, then leaves out what it can do without, and asks what each of the rest adds. */
  private async combine(group: readonly Fix[], base: readonly Fix[]): Promise<boolean> {
    const whole = group.filter(
      (fix) => !this.confirmed.includes(fix) && !this.harmful.includes(fix) && !this.lab.isDropped(fix),
    );
    if (whole.length === 0 || !(await this.confirmer.isConfirmed(base, whole))) return false;
    const pruned = await this.pruned(whole, base);
    const members =
      pruned.length < whole.length && (await this.confirmer.isConfirmed(base, pruned)) ? pruned : whole;
    if (!(await this.lab.isSafe([...base, ...members])))
      return members.some((fix) => this.lab.isDropped(fix)) && this.combine(members, base);
    for (const fix of members.length > 1 && members.length <= LARGEST_ITEMISED ? members : [])
      if (this.lab.secondsAfter(1) > 0)
        await this.lab.trial('share', [...base, ...members.filter((other) => other !== fix)], [fix]);
    return this.confirmer.accept(members);
  }

  /** Drops runs of fixes, the least likely first, whose absence costs next to nothing. */
  private async pruned(whole: readonly Fix[], base: readonly Fix[]): Promise<Fix[]> {
    let members = [...whole];
    for (let size = whole.length >> 1; size >= 1; size >>= 1) {
      for (let end = members.length; end > 0 && members.length > 1; end -= size) {
        if (
          !this.hasSpare() ||
          this.lab.secondsAfter(2) < 3 * Math.min(this.lab.limits.budgetSeconds / 2, this.slowestTrial())
        )
          return members;
        const run = members.slice(Math.max(0, end - size), end);
        const rest = members.filter((fix) => !run.includes(fix));
        const trial = rest.length > 0 && (await this.lab.trial('screen', [...base, ...rest], run));
        if (trial && (leadingMetric(trial).effect?.estimate ?? Infinity) < this.lab.threshold / 4)
          members = rest;
      }
    }
    return members;
  }
}

async function whileTimeLasts(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
}
