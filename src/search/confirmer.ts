import { conflict, type Fix } from '../fix/fix.ts';
import type { Lab } from './lab.ts';
import { type FixTrial, leadingMetric, weightOfConfirmation } from './transcript.ts';

/** Judges fixes on fresh pairs, and keeps those that have been confirmed. */
export class Confirmer {
  /** They can all be in one tree. */
  readonly confirmed: Fix[] = [];
  /** How many patches they came in. */
  patches = 0;
  /** Each confirmation, by its fixes. None is run twice, which would be a second chance of a false verdict. */
  private readonly trials = new Map<string, FixTrial | undefined>();

  constructor(
    readonly lab: Lab,
    private readonly gateSize: number,
    private readonly onPatch: () => void = () => {},
  ) {}

  async confirm(base: readonly Fix[], added: readonly Fix[]): Promise<FixTrial | undefined> {
    const key = [base, added].map((fixes) => fixes.map(({ id }) => id).sort()).join('+');
    if (!this.trials.has(key)) {
      const nth = 1 + this.lab.trials.filter(({ purpose }) => purpose === 'confirm').length;
      const gateSize = this.gateSize * weightOfConfirmation(nth);
      this.trials.set(key, await this.lab.trial('confirm', base, added, { gateSize }));
    }
    return this.trials.get(key);
  }

  async isConfirmed(base: readonly Fix[], added: readonly Fix[]): Promise<boolean> {
    const trial = await this.confirm(base, added);
    return trial !== undefined && leadingMetric(trial).verdict === 'slower';
  }

  /** Takes a patch that is confirmed and has passed its checks. */
  accept(fixes: readonly Fix[]): true {
    if (!fixes.some((fix) => this.confirmed.some((other) => conflict(fix, other)))) {
      this.confirmed.push(...fixes);
      this.patches++;
    }
    this.onPatch();
    return true;
  }
}
