import { getOrCreate } from '../../base/collections.ts';
import type { Frame, Stack, Thread } from './profile.ts';

/** Adds up samples with the same thread and frames, so that memory grows with the profile's variety and not its length. */
export class StackTable {
  private readonly frames = new Map<string, Frame>();
  private readonly hashes = new Map<Frame | Thread, number>();
  private readonly buckets = new Map<number, Stack[]>();
  readonly stacks: Stack[] = [];

  /** One object for equal frames, which lets stacks be compared by identity. */
  intern(frame: Frame): Frame {
    return getOrCreate(
      this.frames,
      `${frame.symbol}\0${frame.object}\0${frame.source}\0${frame.inlined}\0${frame.unscoped}`,
      () => frame,
    );
  }

  /** A number for an interned frame or a thread. A stack's hash is these, mixed in order by `mix`. */
  hashOf(part: Frame | Thread): number {
    return getOrCreate(this.hashes, part, () => Math.imul(this.hashes.size + 1, 0x9e3779b1));
  }

  add(thread: Thread, frames: readonly Frame[], hash: number, period: number): void {
    // Thirty bits keep the key a small integer to V8.
    const bucket = this.buckets.get(hash >> 2) ?? getOrCreate(this.buckets, hash >> 2, () => []);
    for (const stack of bucket) {
      if (stack.thread !== thread || !isSame(stack.frames, frames)) continue;
      stack.samples++;
      stack.period += period;
      return;
    }
    const stack = { thread, frames: frames.slice(), samples: 1, period };
    bucket.push(stack);
    this.stacks.push(stack);
  }
}

export function mix(hash: number, next: number): number {
  return Math.imul(hash ^ (hash >>> 13), 31) + next;
}

function isSame(a: readonly Frame[], b: readonly Frame[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
