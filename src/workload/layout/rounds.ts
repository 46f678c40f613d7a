import { PLACEMENTS } from '../../stats/method.ts';

/** Where a run's code and data lie. Both runs of a pair have the same. */
export interface Layout {
  /** Sets every offset within a cache line: of code, globals, heaps and stacks. */
  placement: number;
  /** Chooses the lines within a page at which heaps and stacks start. */
  seed: number;
}

/** Deals the placements in shuffled rounds, each of which has every placement once. */
export class Rounds {
  private readonly dealt: number[] = [];

  constructor(private readonly random: () => number = Math.random) {}

  /** Pairs are counted from 0. */
  placementOf(pair: number): number {
    while (this.dealt.length <= pair) {
      const left = Array.from({ length: PLACEMENTS }, (_, placement) => placement);
      while (left.length > 0) this.dealt.push(...left.splice(Math.floor(this.random() * left.length), 1));
    }
    return this.dealt[pair] as number;
  }
}

/** What templates/program/placement.c reads. A static program does not load that, but padding still moves its stack. */
export function environmentOf({ placement, seed }: Layout): NodeJS.ProcessEnv {
  return { HAZLAB_PLACEMENT: `${placement} ${seed}`, HAZLAB_PADDING: '.'.repeat(seed % 4096) };
}
