import { getOrCreate, groupBy } from '../base/collections.ts';
import { type Access, type Block, isWrite, passesOf, type Site } from './recording.ts';

// Replays the logged windows as a cache would see them, to find where a line passes to and fro between threads.

export const LINE = 64;
/** Bytes that another thread wrote within this many windows are news from it, and reading those is no accident. */
const RECENT = 3;

/** An access that had to fetch its line from the thread that wrote it last. */
export interface Transfer {
  access: Access;
  /** That thread's write. */
  cause: Access;
  /** The access wrote the very bytes that another thread had, so no layout could have spared it. */
  isTrue: boolean;
  /** How many transfers of the whole run it stands for. */
  weight: number;
}

class Line {
  /** The last write to each byte. */
  readonly writes: (Access | undefined)[] = new Array(LINE);
  lastWrite?: Access;
  /** In this window: the threads that have used the line, and those that have it as it is now. */
  readonly users = new Set<number>();
  readonly holders = new Set<number>();
  window = 0;

  /** Gives the write that took the line away from this access's thread, if one did. */
  touch(access: Access, first: number, end: number): Pick<Transfer, 'cause' | 'isTrue'> | undefined {
    const { thread, window, block } = access;
    if (window !== this.window) {
      [this.window, this.lastWrite] = [window, undefined];
      this.users.clear();
      this.holders.clear();
    }
    const [cause, earlier, writes] = [this.lastWrite, this.writes[first], isWrite(access.site)];
    const isReturning = this.users.has(thread) && (writes || !this.holders.has(thread));
    this.users.add(thread);
    if (writes) {
      this.lastWrite = access;
      this.writes.fill(access, first, end);
      this.holders.clear();
    }
    this.holders.add(thread);
    if (!cause || cause.thread === thread || !isReturning || isReuse(cause.block, block)) return undefined;
    const wasTheirs = earlier !== undefined && earlier.thread !== thread;
    // Memory that was freed by one thread and allocated by another has merely changed hands.
    if (wasTheirs && earlier.block !== block) return undefined;
    if (writes) return { cause: wasTheirs ? earlier : cause, isTrue: wasTheirs };
    return wasTheirs && window - earlier.window < RECENT ? undefined : { cause, isTrue: false };
  }
}

function isReuse(a: Block | undefined, b: Block | undefined): boolean {
  return Boolean(a && b && a !== b && a.base < b.base + b.size && b.base < a.base + a.size);
}

/** `placed` gives the address that an access would have had at the layout that is being judged. */
export function transfersIn(
  accesses: readonly Access[],
  placed: (access: Access) => number = ({ address }) => address,
): Transfer[] {
  const windows = [...groupBy(accesses, ({ window }) => window)].flatMap(([number, own]) =>
    number ? [own] : [],
  );
  const lines = new Map<number, Line>();
  const sampled = new Map<Site, number>();
  const transfers: Transfer[] = [];
  for (const [index, own] of windows.entries()) {
    // A window speaks for the gap before it, and its sites' exact counts then set the scale.
    const [start, end] = [own[0].time, own.at(-1)?.time ?? 0];
    const weight = (end - (windows[index - 1]?.at(-1)?.time ?? start) + 1) / (end - start + 1);
    const isShared = own.some(({ thread }) => thread !== own[0].thread);
    for (const access of own) {
      sampled.set(access.site, (sampled.get(access.site) ?? 0) + weight);
      if (!isShared) continue;
      const address = placed(access);
      for (let base = address - (address % LINE); base < address + access.size; base += LINE) {
        const found = getOrCreate(lines, base, () => new Line()).touch(
          access,
          Math.max(0, address - base),
          Math.min(LINE, address + access.size - base),
        );
        if (found) transfers.push({ access, ...found, weight });
      }
    }
  }
  const scales = new Map([...sampled].map(([site, seen]) => [site, passesOf(site) / seen]));
  for (const transfer of transfers) transfer.weight *= scales.get(transfer.access.site) ?? 0;
  return transfers;
}
