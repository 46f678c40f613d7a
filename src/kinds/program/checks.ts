import * as z from 'zod';
import type { Builder, Variant } from './builder.ts';

/** One way in which a patch was, or could not be, shown to leave the program working. */
export const PatchCheck = z.object({
  name: z.enum(['test', 'address', 'undefined', 'output']),
  outcome: z.enum(['passed', 'failed', 'skipped']),
  detail: z.string().max(4000),
});
export type PatchCheck = z.infer<typeof PatchCheck>;

/** Checks patches of one tree in one workload. */
export class Checker {
  constructor(
    readonly builder: Builder,
    readonly original: Variant,
  ) {}

  async check(_patched: Variant): Promise<PatchCheck[]> {
    return PatchCheck.shape.name.options.map((name) => ({
      name,
      outcome: 'skipped',
      detail: 'this version cannot make the check',
    }));
  }
}
