import type { Arms, TimedPairs } from '../measure/pairs.ts';
import type { Session } from '../measure/session.ts';

/** A way to turn a question into two arms that can be timed. `Spec` says which experiment; `Result` is what it found. */
export interface Kind<Spec, Result> {
  /** What the experiment compares, in a few words. */
  describe(spec: Spec): string;
  /** Builds the arms. Each then knows how to run itself, and how to guard a pair. */
  prepare(spec: Spec, session: Session): Promise<Prepared<Result>>;
}

export interface Prepared<Result> {
  /** The first gives the verdict. Any others explain it, and share the time that it leaves. None if nothing can run. */
  arms: readonly Arms[];
  budgetSeconds: number;
  /** Judges the pairs, given in the order of `arms`, and saves them. */
  conclude(timed: readonly TimedPairs[]): Promise<Result>;
}
