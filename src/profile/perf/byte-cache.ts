const SLOT_BITS = 18;
/** 32 MiB of lines. Its pages are touched only as it fills. */
const ARENA_WORDS = 2 ** 23;
/** A small file never needs more, and so spares the full collection that V8 starts on a large allocation. */
const FIRST_WORDS = 2 ** 14;
/** Before an entry's own words: the next entry in its slot, its length in bytes, and the index of its value. */
const HEAD = 3;

/**
 * Remembers what recurring stretches of a file parse to, in bounded memory. Nearly every line of a profile has been seen
 * before, and making a string of it just to look it up in a Map would be most of the time of reading.
 */
export class ByteCache<V> {
  /** Where in the arena each slot's first entry lies; 0 for none. */
  private readonly slots = new Int32Array(2 ** SLOT_BITS);
  private arena = new Int32Array(FIRST_WORDS);
  private used = 1;
  private values: V[] = [];

  /** `parse` gets a character for each byte. */
  constructor(private readonly parse: (text: string) => V) {}

  /** The stretch must be at least four bytes long: its last word overlaps the one before, so that nothing past the end is read. */
  get(view: DataView, start: number, end: number): V {
    const { arena } = this;
    const lastWord = view.getInt32(end - 4, true);
    let hash = lastWord;
    for (let at = start; at < end - 4; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) ^ view.getInt32(at, true);
    const slot = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> (32 - SLOT_BITS);
    for (let entry = this.slots[slot] as number; entry !== 0; entry = arena[entry] as number) {
      if (arena[entry + 1] !== end - start) continue;
      let word = entry + HEAD;
      let at = start;
      for (; at < end - 4 && arena[word] === view.getInt32(at, true); at += 4) word++;
      if (at >= end - 4 && arena[word] === lastWord) return this.values[arena[entry + 2] as number] as V;
    }
    return this.add(slot, view, start, end);
  }

  private add(slot: number, view: DataView, start: number, end: number): V {
    const value = this.parse(
      Buffer.from(view.buffer, view.byteOffset + start, end - start).toString('latin1'),
    );
    if (this.values.length === 2 ** (SLOT_BITS - 1) || this.used + HEAD + (end - start) / 4 >= ARENA_WORDS) {
      this.slots.fill(0);
      [this.used, this.values] = [1, []];
    }
    if (this.used + HEAD + (end - start) / 4 >= this.arena.length) {
      const first = this.arena;
      this.arena = new Int32Array(ARENA_WORDS);
      this.arena.set(first);
    }
    this.arena.set([this.slots[slot] as number, end - start, this.values.push(value) - 1], this.used);
    this.slots[slot] = this.used;
    this.used += HEAD;
    for (let at = start; at < end; at += 4)
      this.arena[this.used++] = view.getInt32(Math.min(at, end - 4), true);
    return value;
  }
}
