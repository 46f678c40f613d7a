import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';

// Reads the logs of the sampler, whose layout is in templates/profile/sampler.h. Times are in nanoseconds.

const KINDS = [
  ...(['allocations', 'allocated bytes', 'system calls', 'user', 'kernel'] as const),
  ...(['wait', 'thread', 'module'] as const),
];
const [FIRST_RECORD, VALUES, CALL, REST] = [64, 16, 48, 72];
const CAPACITY = 2 ** 28;

export interface Module {
  path: string;
  start: number;
  end: number;
  bias: number;
}

export interface Stacked {
  /** The wrapped function that the thread was in, or ''. */
  call: string;
  /** From the innermost frame out. */
  pcs: number[];
}

export interface Sample extends Stacked {
  kind: Exclude<(typeof KINDS)[number], 'wait' | 'thread' | 'module'>;
  weight: number;
}

export interface Wait extends Stacked {
  start: number;
  end: number;
  switches: number;
}

export interface Thread {
  start: number;
  /** When it was last seen to run. */
  end: number;
  /** Exact, where samples only estimate. */
  totals: Record<'cpu' | 'context switches' | 'allocations' | 'allocated bytes' | 'system calls', number>;
  /** In the order of time. */
  waits: Wait[];
}

export interface ProcessLog {
  modules: Module[];
  threads: Thread[];
  samples: Sample[];
  /** The log filled up, so the end of the run is missing. */
  isCut: boolean;
}

export function readLogs(directory: string): ProcessLog[] {
  return readdirSync(directory).map((name) => parseLog(usedPartOf(join(directory, name))));
}

function usedPartOf(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const head = Buffer.alloc(FIRST_RECORD);
    readSync(file, head, 0, head.length, 0);
    const data = Buffer.alloc(Math.max(FIRST_RECORD, Math.min(CAPACITY, wordAt(head, 0))));
    readSync(file, data, 0, data.length, 0);
    return data;
  } finally {
    closeSync(file);
  }
}

function wordAt(data: Buffer, at: number): number {
  return data.readUInt32LE(at) + data.readUInt32LE(at + 4) * 2 ** 32;
}

function parseLog(data: Buffer): ProcessLog {
  const log: ProcessLog = { modules: [], threads: [], samples: [], isCut: wordAt(data, 0) > CAPACITY };
  const threads = new Map<number, Thread>();
  const lastStacks = new Map<string, number[]>();
  for (let at = FIRST_RECORD, size = 0; at + REST <= data.length; at += size) {
    size = data.readUInt32LE(at);
    // A process that is killed may leave room that it took and never filled.
    if (size < REST || at + size > data.length) break;
    const kind = KINDS[data.readUInt32LE(at + 4) - 1];
    const id = wordAt(data, at + 8);
    const words = (from: number, to: number): number[] => {
      const values: number[] = [];
      for (let offset = from; offset < to; offset += 8) values.push(wordAt(data, at + offset));
      return values;
    };
    const text = (from: number): string => data.toString('utf8', at + from, data.indexOf(0, at + from));
    const [a = 0, b = 0, c = 0, d = 0] = words(VALUES, CALL);
    if (kind === 'module') log.modules.push({ path: text(REST), start: a, end: b, bias: c });
    else if (kind === 'thread') threads.set(id, threadOf(words(REST, size)));
    else if (kind === 'wait') {
      const key = `${id} ${d}`;
      if (size > REST) lastStacks.set(key, words(REST, size));
      const pcs = lastStacks.get(key) ?? [];
      threads.get(id)?.waits.push({ call: text(CALL), pcs, start: b - a, end: b, switches: c });
    } else if (kind) log.samples.push({ kind, weight: a, call: text(CALL), pcs: words(REST, size) });
  }
  log.threads = [...threads.values()].filter(({ start }) => start > 0);
  return log;
}

function threadOf(words: readonly number[]): Thread {
  const [start = 0, end = 0, cpu = 0, switches = 0, allocations = 0, bytes = 0, calls = 0] = words;
  return {
    ...{ start, end, waits: [] },
    totals: {
      ...{ cpu, allocations },
      ...{ 'context switches': switches, 'allocated bytes': bytes, 'system calls': calls },
    },
  };
}
