import type { Located } from '../../finding/located.ts';
import type { Coverage } from './coverage.ts';

/** What a ledger says of one finding. */
export interface Tally {
  count: number;
  /** In the singular: "write", "lock". */
  unit: string;
  threads: number;
  /** An estimate of what it costs a run. Absent where the counts support none. */
  seconds?: number;
  isUnreached?: boolean;
  /** One thread alone touches it. */
  isUnshared?: boolean;
}

/** Gives a tally, or says why there can be none. */
export type Counter = (finding: Located, coverage: Coverage) => Tally | string;
