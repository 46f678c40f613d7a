import type { Task } from './sched.ts';

// What the readers of perf's output give.

export interface Frame {
  symbol: string;
  object: string;
  /** "file:line", or empty. */
  source: string;
  /** Its code lies in the next frame's function, to which perf gives the sample. */
  inlined: boolean;
  /** It is a whole function, named as debug information names it: without its scope. */
  unscoped?: boolean;
  /** The symbol fills its column, so its end may be missing. */
  cut?: boolean;
}

export interface Thread {
  event: string;
  command: string;
  pid: number | null;
  tid: number | null;
  /** Which of the tables in a file of `perf report` the row is from. */
  table?: number;
}

/** Samples that are alike. */
export interface Stack {
  thread: Thread;
  /** The innermost first. */
  frames: Frame[];
  samples: number;
  /** The sum of their periods, or their number where perf printed none. */
  period: number;
  /** From `perf report`, which gives a symbol's weight with its callees' and no stacks to derive that from. */
  children?: number;
}

export interface Branch {
  from: string;
  to: string;
  count: number;
  /** Null where the output does not say. */
  mispredicted: number | null;
  meanCycles: number | null;
}

export interface Samples {
  kind: 'script' | 'report' | 'folded';
  stacks: Stack[];
  /** `perf report`'s own totals, which include the rows that it left out. */
  totals: Map<string, { samples: number; period: number }>;
  /** From the first sample to the last; 0 without timestamps. */
  seconds: number;
  branches: Branch[];
  /** Entries into each system call. */
  syscalls: Map<string, number>;
  tasks: Task[];
}

export interface Reading {
  /** Seconds from the start, for `-I`. */
  time: number | null;
  /** The CPU, core, socket or thread. */
  scope: string;
  value: number | null;
}

export interface StatCounter {
  name: string;
  /** Over all CPUs and intervals; null where not counted. */
  value: number | null;
  unit: string;
  /** The least share of the time that it was on a counter. Below 1 the value is perf's extrapolation. */
  running: number | null;
  /** The relative standard error over `-r` repeats. */
  variance: number | null;
  /** Which of several runs appended to one file, from 1. */
  run: number;
  readings: Reading[];
}

/** An event over all kinds of core. */
export interface CombinedCounter extends Pick<StatCounter, 'name' | 'value' | 'unit' | 'running' | 'run'> {
  /** The names of the counters that it was made from. */
  parts: string[];
}

export interface Stat {
  kind: 'stat';
  counters: StatCounter[];
  /** Empty unless the CPU has several kinds of core. */
  combined: CombinedCounter[];
  /** Of each run. */
  elapsedSeconds: number[];
}

export interface Access extends Pick<Frame, 'symbol' | 'object' | 'source' | 'cut'> {
  offset: string;
  /** Its part of the line's transfers. */
  transfers: number;
}

export interface ContendedLine {
  address: string;
  /** Sampled loads that another core's cache served: HITM on x86, peer snoops on Arm. */
  transfers: number;
  local: number;
  remote: number;
  accesses: Access[];
}

export interface C2c {
  kind: 'c2c';
  summary: Record<string, number>;
  lines: ContendedLine[];
}

export type Content = Samples | Stat | C2c;

export type Profile = Content & { unreadLines: number };

/** Takes a file a line at a time. */
export interface Reader {
  /** False for a line that it does not understand. A line has a character for each byte; `utf8` decodes it. */
  line(text: string): boolean;
  /** Takes a line without making a string of it, if it can. */
  usualLine?(view: DataView, start: number, end: number): boolean;
  finish(): Content;
  /** Lines that it took, and later found to lead nowhere. */
  readonly abandoned?: number;
}

/** Also makes a copy, so that a name does not keep the whole chunk that it was cut from alive. */
export function utf8(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString('utf8');
}

export function emptySamples(kind: Samples['kind']): Samples {
  return { kind, stacks: [], totals: new Map(), seconds: 0, branches: [], syscalls: new Map(), tasks: [] };
}

export function hasSamples(content: Content): content is Samples {
  return 'stacks' in content;
}
