import type { Evidence } from '../../finding/evidence.ts';
import { bytes } from '../../text/words.ts';

/** Rounds of arithmetic between one use of a pattern and the next. A round is about five cycles. */
export const PACE = { loop: 1, call: 64, occasional: 512 } as const;

/** For code that the scanner found on a hot path: in a loop, or else once a call. */
export function paceOfCode(evidence: Evidence, key = 'in_loop'): number {
  const inLoop =
    evidence.flag(key) ?? evidence.assume(true, 'The scan does not say whether it is in a loop: assumed so.');
  return inLoop
    ? PACE.loop
    : evidence.assume(PACE.call, 'It is not in a loop: assumed once in about 300 cycles.');
}

/** For data, where only a write in a loop is known to be frequent. */
export function paceOfWrites(evidence: Evidence, key: string): number {
  const sites =
    evidence.number(key) ??
    evidence.assume(1, 'The scan does not say whether it is written in a loop: assumed so.');
  return sites > 0 ? PACE.loop : occasionally(evidence, 'No write is in a loop');
}

export function occasionally(evidence: Evidence, because: string): number {
  return evidence.assume(PACE.occasional, `${because}: assumed one write in about 2,500 cycles.`);
}

export function reachesOtherThreads(evidence: Evidence): boolean {
  return (
    evidence.flag('thread_escape') ??
    evidence.assume(true, 'The scan does not show whether a second thread uses it: assumed that one does.')
  );
}

/** "the 208 B record Book", or "the record Book" where the scan gives no size. */
export function record(evidence: Evidence, subject: string): string {
  const size = evidence.number('sizeof');
  return `the ${size ? `${bytes(size)} ` : ''}record ${subject}`;
}

/** A phrase that needs a value, or nothing where the scan has none. */
export function given<T>(value: T | undefined, phrase: (value: T) => string): string {
  return value === undefined ? '' : phrase(value);
}

export function inLoop(evidence: Evidence, key = 'in_loop'): string {
  return evidence.flag(key) ? ' in a loop' : '';
}
