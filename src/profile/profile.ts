// Where a program's time goes, and what it does how often, by the project's own call stacks.

export const COUNTS = ['allocations', 'allocated bytes', 'system calls', 'context switches'] as const;
export type CountName = (typeof COUNTS)[number];

/**
 * `time` is spent on a CPU, or blocked while no working thread ran. `overlap` is spent blocked while another thread
 * worked, which delays the run only if the blocked thread had work to do. `idle` is the same in a thread that hardly
 * ever runs, and is no cost. All three are in seconds.
 */
export type Measure = 'time' | 'overlap' | 'idle' | CountName;

export const WAITS = ['lock', 'condition', 'sleep', 'io', 'join'] as const;
export type WaitKind = (typeof WAITS)[number];

/** What a thread was doing beneath the project's innermost frame. */
export const ACTIVITIES = ['code', 'library', 'kernel', ...WAITS] as const;
export type Activity = (typeof ACTIVITIES)[number];

/** A frame of the project's own, whether or not it was inlined. */
export interface Frame {
  /** Without template arguments or parameters. */
  name: string;
  /** From the root. Empty, with a line of 0, where the profile has no source lines. */
  file: string;
  line: number;
}

export interface Cost {
  measure: Measure;
  activity: Activity;
  /** The library function that the project's code called, if that is known. */
  call: string;
  /** The innermost first. None if the stack never passes through the project's code. */
  frames: Frame[];
  /** How much there was in each run. */
  amounts: number[];
  /** Of an amount, from the sampling alone. It stands in for the spread between runs where there is only one. */
  variance?: number;
}

export interface Profile {
  /** The wall time of each run. */
  seconds: number[];
  costs: Cost[];
  /** What the profile could not see, each with its cause and remedy. */
  gaps: string[];
}
