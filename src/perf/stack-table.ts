import { getOrCreate } from '../collections.ts';
import type { Frame, Stack, Thread } from './profile.ts';

/** Adds up samples with the same thread and frames, so that memory grows with the profile's variety and not its length. */
export class StackTable {
  private readonly frames: Frame[] = [];
  private readonly ids = new Map<string, number>();
  private readonly stacks = new Map<Thread, Map<string, { samples: number; period: number }>>();

  idOf(frame: Frame): number {
    const key = `${frame.symbol}\0${frame.object}\0${frame.source}\0${frame.inlined}`;
    return getOrCreate(this.ids, key, () => this.frames.push(frame) - 1);
  }

  /** The id of a frame that differs from another in these fields. */
  amended(id: number, change: Partial<Frame>): number {
    return this.idOf({ ...(this.frames[id] as Frame), ...change });
  }

  add(thread: Thread, ids: readonly number[], period: number): void {
    // Two UTF-16 units for each frame make a key that is compact and quick to hash.
    const units: number[] = [];
    for (const id of ids) units.push(id >>> 16, id & 0xffff);
    const ofThread = getOrCreate(this.stacks, thread, () => new Map());
    const tally = getOrCreate(ofThread, String.fromCharCode(...units), () => ({ samples: 0, period: 0 }));
    tally.samples++;
    tally.period += period;
  }

  all(): Stack[] {
    const framesOf = (key: string): Frame[] =>
      Array.from(
        { length: key.length / 2 },
        (_, at) => this.frames[key.charCodeAt(2 * at) * 0x10000 + key.charCodeAt(2 * at + 1)] as Frame,
      );
    return [...this.stacks].flatMap(([thread, stacks]) =>
      [...stacks].map(([key, { samples, period }]) => ({ thread, frames: framesOf(key), samples, period })),
    );
  }
}
