import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { getOrCreate, sum } from '../../src/base/collections.ts';
import { LINE, transfersIn } from '../../src/trace/transfers.ts';
import { times } from '../support/builders.ts';

const write = (thread, address, more = {}) => ({ op: 'write', thread, address, ...more });
const read = (thread, address, more = {}) => ({ op: 'read', thread, address, ...more });

/** A log of these steps, a tick apart. Each site has run `scale` times as often as it was logged. */
function logOf(steps, scale = 1) {
  const sites = new Map();
  return steps.map(({ op, ...step }, time) => {
    const { thread, address } = step;
    const site = getOrCreate(sites, `${op} ${thread} ${address}`, () => ({ op, passes: new Map() }));
    site.passes.set(thread, (site.passes.get(thread) ?? 0) + scale);
    return { time, size: 8, window: 1, site, ...step };
  });
}

/** Each transfer as the step that fetched the line, the step that had taken it, and whether they share bytes. */
const replay = (steps, moved = undefined) =>
  transfersIn(logOf(steps), moved).map(({ access, cause, isTrue }) => [access.time, cause.time, isTrue]);
const byTurns = (first, second, turns = 2) => times(turns, () => [first, second]).flat();

describe('a line is transferred', () => {
  it('falsely, to a writer that comes back to other bytes of it', () => {
    expect(replay(byTurns(write(0, 0), write(1, 8)))).toEqual([
      [2, 1, false],
      [3, 2, false],
    ]);
  });

  it('truly, to a writer of the same bytes', () => {
    expect(replay([write(0, 0), write(1, 0), write(0, 0)])).toEqual([[2, 1, true]]);
  });

  it('once for a run of writes, and once for a run of reads', () => {
    expect(replay([write(0, 0), write(1, 8), write(0, 0), write(0, 0)])).toEqual([[2, 1, false]]);
    expect(replay([read(0, 0), write(1, 8), read(0, 0), read(0, 0)])).toEqual([[2, 1, false]]);
  });

  it('by the part of an access that runs into it', () => {
    expect(replay([write(0, LINE - 4), write(1, LINE + 8), write(0, LINE - 4)])).toEqual([[2, 1, false]]);
  });

  it('to a reader of bytes that the other thread wrote long ago', () => {
    const later = (window) => [read(0, 0, { window }), write(1, 8, { window }), read(0, 0, { window })];
    const first = [read(0, 16), write(1, 0)];
    expect(replay([...first, ...later(4)])).toEqual([[4, 3, false]]);
    expect(replay([...first, ...later(2)])).toEqual([]);
  });

  it('at one offset of two neighbours, and not at another', () => {
    const steps = byTurns(write(0, 40), write(1, 48));
    expect(replay(steps)).toHaveLength(2);
    expect(replay(steps, ({ address }) => address + 16)).toEqual([]);
  });
});

const [earlier, later] = times(2, () => ({ base: 0, size: 32 }));
it.each([
  ['one thread', byTurns(write(0, 0), write(0, 8))],
  ['readers', byTurns(read(0, 0), read(1, 8))],
  ['writers of different lines', byTurns(write(0, 0), write(1, LINE))],
  ['a line that is handed over once', [write(0, 0), write(0, 0), write(1, 8), write(1, 8)]],
  ['a reader of what was just written for it', byTurns(write(0, 0), read(1, 0))],
  ['threads that meet in no window', times(4, (turn) => write(turn % 2, 0, { window: 1 + turn }))],
  ['samples from between the windows', byTurns(write(0, 0, { window: 0 }), write(1, 8, { window: 0 }))],
  [
    'a block that is freed and used again',
    byTurns(write(0, 0, { block: earlier }), write(1, 8, { block: later })),
  ],
])('nothing is transferred for %s', (_, steps) => {
  expect(replay(steps)).toEqual([]);
});

it("scales what was logged by each site's exact count", () => {
  const transfers = transfersIn(logOf(byTurns(write(0, 0), write(1, 8), 50), 1000));
  expect(sum(transfers.map(({ weight }) => weight))).toBeCloseTo(98_000);
});

describe('in any log', () => {
  const step = fc.record({
    op: fc.constantFrom('read', 'write', 'add'),
    thread: fc.nat(2),
    address: fc.nat(15).map((word) => 8 * word),
  });
  const steps = fc.array(step, { minLength: 10, maxLength: 60 });

  it('a transfer follows a write of another thread to its line, and is true only on the same bytes', () => {
    let seen = 0;
    fc.assert(
      fc.property(steps, (own) => {
        for (const { access, cause, isTrue } of transfersIn(logOf(own))) {
          seen++;
          expect(cause.time).toBeLessThan(access.time);
          expect(cause.thread).not.toBe(access.thread);
          expect(cause.site.op).not.toBe('read');
          expect(Math.floor(cause.address / LINE)).toBe(Math.floor(access.address / LINE));
          expect(isTrue).toBe(cause.address === access.address);
        }
      }),
    );
    expect(seen).toBeGreaterThan(100);
  });

  it('giving each word a line of its own leaves no false sharing', () => {
    fc.assert(
      fc.property(steps, (own) => {
        expect(replay(own, ({ address }) => address * 8).filter(([, , isTrue]) => !isTrue)).toEqual([]);
      }),
    );
  });
});
