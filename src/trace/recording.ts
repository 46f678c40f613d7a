import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrCreate, sum, unique } from '../base/collections.ts';
import type { Range } from '../dwarf/unit.ts';
import { bytesAt, withFile } from '../os/files.ts';

// Reads what a traced process left. templates/trace/record.h has the layout.

export const LIMITS = { processes: 64, threads: 1024, sites: 2 ** 17, tallies: 2 ** 15, events: 2 ** 20 };
const BYTES = { header: 2 ** 16, thread: 24, site: 256, event: 48, tally: 32 };
const DEPTH = 13;
const SITES_AT = BYTES.header;
const EVENTS_AT = SITES_AT + LIMITS.sites * BYTES.site;
const TALLIES_AT = EVENTS_AT + LIMITS.events * BYTES.event;

const OPS = [
  'none',
  'read',
  'write',
  'load',
  'store',
  'add',
  'update',
  'lock',
  'libraryLock',
  'allocate',
  'earlyFree',
  'call',
] as const;
export type Op = (typeof OPS)[number];
const SEQ_CST = 16;
const FAULTS = ['sites', 'threads', 'events', 'allocator'] as const;
export type Fault = (typeof FAULTS)[number];

/** A place in the program, with exact counts. */
export interface Site {
  op: Op;
  isSeqCst: boolean;
  /** The library function that it calls, if any. */
  call: string;
  /** Return addresses from the innermost out, each with its function's frame pointer, as on the first pass. */
  stack: { pc: number; frame: number }[];
  firstTime: number;
  /** By thread. */
  passes: Map<number, number>;
  waits: number;
  /** Seconds waited, or bytes allocated. */
  amount: number;
  /** How many of the blocks that it allocated were short-lived. */
  earlyFrees: number;
}

export interface Block {
  base: number;
  size: number;
  origin: Site;
}

/** One sampled pass. Events of one lifetime of a block share the Block. */
export interface Access {
  /** In ticks, from the start of the process. */
  time: number;
  address: number;
  size: number;
  thread: number;
  /** From 1. 0 is a sample from between the windows, when its neighbours in time were not logged. */
  window: number;
  site: Site;
  block?: Block;
  /** After a wait, where the lock had been taken. */
  holder?: Site;
}

export interface Module extends Range {
  path: string;
  /** What the loader added to the file's addresses. */
  bias: number;
}

export interface Recording {
  modules: Module[];
  threads: { stack: Range; cpus: number; firstCpu: number }[];
  sites: Site[];
  /** In order of time. */
  accesses: Access[];
  faults: Fault[];
}

export function passesOf({ passes }: Site): number {
  return sum(passes.values());
}

export function isWrite({ op }: Site): boolean {
  return op !== 'read' && op !== 'load';
}

/** The files of a run's processes, and whether there were more than could be traced. */
export function recordingsIn(directory: string): { paths: string[]; isPartial: boolean } {
  const names = readdirSync(directory);
  return {
    paths: names
      .filter((name) => /^\d+$/.test(name) && existsSync(join(directory, `${name}.modules`)))
      .map((name) => join(directory, name)),
    isPartial: names.some((name) => name.endsWith('.untraced')),
  };
}

function long(data: Buffer, at: number): number {
  return data.readUInt32LE(at) + data.readUInt32LE(at + 4) * 2 ** 32;
}

type Read = (at: number, length: number) => Buffer;

export function readRecording(path: string): Recording {
  return withFile(path, (file) =>
    parse((at, length) => bytesAt(file, at, length), modulesIn(`${path}.modules`)),
  );
}

function modulesIn(path: string): Module[] {
  const lines = new Set(readFileSync(path, 'utf8').split('\n'));
  return [...lines].flatMap((line) => {
    const [, bias, start, end, name] = /^(\d+) (\d+) (\d+) (.+)$/.exec(line) ?? [];
    return name ? { path: name, bias: Number(bias), start: Number(start), end: Number(end) } : [];
  });
}

function parse(read: Read, modules: Module[]): Recording {
  const header = read(0, BYTES.header);
  const counted = (at: number, limit: number): number => Math.min(header.readUInt32LE(at), limit);
  // The clock may have passed what a number holds exactly, so its halves are subtracted apart.
  const since = (data: Buffer, at: number, from = 0): number =>
    data.readUInt32LE(at) -
    header.readUInt32LE(from) +
    (data.readUInt32LE(at + 4) - header.readUInt32LE(from + 4)) * 2 ** 32;
  const secondsPerTick = since(header, 24, 8) / Math.max(1, since(header, 16)) / 1e9;
  const threads = Array.from({ length: counted(40, LIMITS.threads) }, (_, number) => {
    const at = 48 + number * BYTES.thread;
    const stack = { start: long(header, at), end: long(header, at + 8) };
    return { stack, cpus: header.readUInt32LE(at + 16), firstCpu: header.readUInt32LE(at + 20) };
  });
  const numbered = sitesIn(read(SITES_AT, counted(32, LIMITS.sites) * BYTES.site), since);
  const tableBytes = LIMITS.tallies * BYTES.tally;
  for (const number of threads.keys())
    addTallies(read(TALLIES_AT + number * tableBytes, tableBytes), number, numbered, secondsPerTick);
  return {
    modules,
    threads,
    sites: unique(numbered).filter(({ op }) => op !== 'none'),
    accesses: accessesIn(read(EVENTS_AT, counted(36, LIMITS.events) * BYTES.event), numbered, since),
    faults: FAULTS.filter((_, bit) => header.readUInt32LE(44) & (1 << bit)),
  };
}

type Clock = (data: Buffer, at: number) => number;

function sitesIn(data: Buffer, since: Clock): Site[] {
  const byKey = new Map<bigint, Site>();
  return Array.from({ length: data.length / BYTES.site }, (_, number) => {
    const at = number * BYTES.site;
    const code = data.readUInt32LE(at + 16);
    const stack = Array.from({ length: DEPTH }, (_, depth) => ({
      pc: long(data, at + 48 + 8 * depth),
      frame: long(data, at + 48 + 8 * (DEPTH + depth)),
    }));
    return getOrCreate(byKey, data.readBigUInt64LE(at), () => ({
      op: OPS[code % SEQ_CST] ?? 'none',
      isSeqCst: code >= SEQ_CST,
      call: data.toString('latin1', at + 24, data.indexOf(0, at + 24)),
      stack: stack.filter(({ pc }) => pc > 0),
      firstTime: since(data, at + 8),
      ...{ passes: new Map(), waits: 0, amount: 0, earlyFrees: 0 },
    }));
  });
}

function addTallies(data: Buffer, thread: number, sites: readonly Site[], secondsPerTick: number): void {
  for (let at = 0; at < data.length; at += BYTES.tally) {
    const site = data[at + 7] ? sites[data.readUInt32LE(at + 28)] : undefined;
    if (!site) continue;
    const passes = long(data, at + 8);
    if (OPS[data[at + 7] ?? 0] === 'earlyFree') site.earlyFrees += passes;
    else if (passes > 0) {
      site.passes.set(thread, (site.passes.get(thread) ?? 0) + passes);
      site.amount += long(data, at + 16) * (site.op === 'allocate' ? 1 : secondsPerTick);
      site.waits += data.readUInt32LE(at + 24);
    }
  }
}

function accessesIn(data: Buffer, sites: readonly Site[], since: Clock): Access[] {
  const blocks = new Map<number, Map<number, Block>>();
  const accesses: Access[] = [];
  for (let at = 0; at < data.length; at += BYTES.event) {
    const siteAt = (offset: number): Site | undefined => sites[data.readUInt32LE(at + offset) || -1];
    const [site, origin, base] = [siteAt(32), siteAt(28), long(data, at + 16)];
    if (!site) continue;
    const lifetime = data.readUInt32LE(at + 28) * 2 ** 16 + data.readUInt16LE(at + 40);
    accesses.push({
      time: since(data, at),
      address: long(data, at + 8),
      size: data.readUInt16LE(at + 42),
      thread: data.readUInt16LE(at + 44),
      window: data.readUInt16LE(at + 46),
      site,
      block:
        origin &&
        getOrCreate(
          getOrCreate(blocks, base, () => new Map()),
          lifetime,
          () => ({ base, size: data.readUInt32LE(at + 24), origin }),
        ),
      holder: siteAt(36),
    });
  }
  return accesses.sort((a, b) => a.time - b.time);
}
