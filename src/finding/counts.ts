import * as z from 'zod';

/** How much of a finding's code a workload runs. In JSON this is `reach`. */
export const SiteCounts = z.object({
  /** Passes of the site in one run, and the threads that made them. Null where they could not be counted. */
  count: z.number().min(0).nullable(),
  threads: z.int().min(0).nullable(),
  /** What was counted: "write", "lock". */
  unit: z.string().max(40),
  /** Why there is no count. */
  note: z.string().max(1000).nullable(),
  unreached: z.boolean(),
  /** One thread alone touches the object, and nothing could have been missed. */
  unshared: z.boolean(),
  /** Passes of any code that mentions the object, times its threads. It only orders the search. */
  activity: z.number().min(0).nullable(),
  /** The share of the run that its traffic is estimated to cost. Null where nothing supports an estimate. */
  share: z.number().min(0).nullable().default(null),
});
export type SiteCounts = z.infer<typeof SiteCounts>;
