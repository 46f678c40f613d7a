import type { Evidence } from '../../finding/evidence.ts';
import type { Percentile } from '../../stats/method.ts';

/** What a hardware counter shows, whatever each CPU calls it. */
export const MECHANISMS = [
  'cycles',
  'instructions',
  'lineTransfer',
  'lockedOp',
  'orderingClear',
  'storeStall',
  'l1Miss',
  'l2Miss',
  'llcMiss',
  'tlbWalk',
  'indirectMiss',
  'branchMiss',
  'icacheMiss',
  'itlbWalk',
  'remoteDram',
] as const;
export type Mechanism = (typeof MECHANISMS)[number];

/** Every kernel has `threads` and `work`, the rounds of arithmetic that precede the pattern in an operation. */
export type Values<K extends string = string> = Record<K, number> & { threads: number; work: number };

/** One hazard's kernel with its parameters. A compound experiment has several. */
export interface Part {
  hazardClass: string;
  parameters: Values;
}

export const MAX_PARTS = 4;

export interface HazardClass {
  name: string;
  rule: string;
  /** Starts its experiments' ids, and names its folder in templates/kernels. */
  slug: string;
  title: string;
  percentile: Percentile;
  /** What the control arm does instead, as a noun phrase. */
  fix: string;
  /** The flagged pattern as a noun phrase, with the finding's names and numbers. */
  pattern(evidence: Evidence, subject: string): string;
}

export interface Hazard<K extends string = string> extends HazardClass {
  /** The values that each parameter may take: as few as the hardware can tell apart. A runner accepts no others. */
  parameters: Record<K | 'threads' | 'work', readonly number[]>;
  /** What each of its own parameters stands for, for the manual. */
  meanings: Record<NoInfer<Exclude<K, 'threads' | 'work'>>, string>;
  model(evidence: Evidence): Values<K>;
  /** What one operation does in the treatment, and what the model takes for granted. */
  operation(parameters: Values<K>): string;
  /** How many operations one step of the kernel does, where that is more than one. */
  burst?(parameters: Values<K>): number;
  /** The evidence key of the size that places a finding among its neighbours. */
  size?: string;
  counters: { required: readonly Mechanism[]; optional: readonly Mechanism[] };
  /** In production, this many events a second at the flagged site confirm it. A heuristic. */
  thresholds: Partial<Record<Mechanism, number>>;
  /** What both arms hold constant, beyond what the harness does for every class. */
  confounds: readonly string[];
  recording?: 'c2c' | 'branches';
  /** The system calls that show the mechanism where there is no PMU. */
  syscalls?: readonly string[];
  /** Its writers have data of their own on one line, so contention at a single offset is not it. */
  sharesLine?: boolean;
  needsRemoteNode?: boolean;
  /** In a compound, it is held while the later parts run. */
  encloses?: boolean;
  /** In a compound, every thread runs it on data of its own. */
  perThread?: boolean;
}

export interface Compound extends HazardClass {
  /** Its parts, or why there can be no experiment. */
  compose(evidence: Evidence): Part[] | string;
}

export function defineHazard<K extends string>(hazard: Hazard<K>): Hazard {
  return hazard;
}

export function partOf(hazard: Hazard, evidence: Evidence): Part {
  return { hazardClass: hazard.name, parameters: hazard.model(evidence) };
}

export const FLAG = [0, 1] as const;
