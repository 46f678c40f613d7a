import { LAYOUTS } from '../../stats/method.ts';

/** Where a run's code and data lie. Both runs of a pair have the same. */
export interface Layout {
  /** Sets every offset within a cache line: of code, globals, heaps and stacks. */
  index: number;
  /** Chooses the lines within a page at which heaps and stacks start. */
  seed: number;
}

/** Deals the layouts in shuffled rounds, each of which has every layout once. */
export class Rounds {
  private readonly dealt: number[] = [];

  constructor(private readonly random: () => number = Math.random) {}

  /** Pairs are counted from 0. */
  layoutOf(pair: number): number {
    while (this.dealt.length <= pair) {
      const left = Array.from({ length: LAYOUTS }, (_, layout) => layout);
      while (left.length > 0) this.dealt.push(...left.splice(Math.floor(this.random() * left.length), 1));
    }
    return this.dealt[pair] as number;
  }
}

/** What templates/program/layout.c reads. A static program does not load that, but padding still moves its stack. */
export function environmentOf({ index, seed }: Layout): NodeJS.ProcessEnv {
  return { HAZLAB_LAYOUT: `${index} ${seed}`, HAZLAB_PADDING: '.'.repeat(seed % 4096) };
}
