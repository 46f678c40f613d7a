import * as z from 'zod';
import { ACTIVITIES, COUNTS } from '../profile/profile.ts';
import { WorkloadName } from '../workload/workload.ts';

// It may come from a job that ran a pull request's code, so everything in it is bounded.

export const MOST_FUNCTIONS = 5;
export const MOST_CHANGES = 3;
export const LONGEST_NAME = 200;

const Name = z.string().max(LONGEST_NAME);
const Amount = z.number().min(0).max(1e18);
const Amounts = z.object({ baseline: Amount, candidate: Amount });

/** In the candidate, unless only the baseline has the code. */
export const Place = z.object({ file: z.string().max(4096), line: z.int().min(0) });
export type Place = z.infer<typeof Place>;

/** The first line of a hunk. */
export const ChangedLine = Place.extend({
  text: z.string().max(LONGEST_NAME),
  /** The candidate lacks the text, which stood just before this line. */
  isRemoved: z.boolean(),
});
export type ChangedLine = z.infer<typeof ChangedLine>;

/** Its amounts are seconds in a run, added over the threads. */
export const FunctionChange = Place.extend({
  name: Name,
  ...Amounts.shape,
  /** What most of the difference was spent on. */
  activity: z.enum(ACTIVITIES),
  /** The library function that this was in, or ''. */
  call: Name,
  /** The unchanged function that it was in, where the time is charged to a changed line that leads there. */
  through: Name.nullable(),
  /** From the nearest out. */
  callers: z.array(Name).max(3),
  /** In it, or else in the nearest of its callers that has any. */
  changes: z.array(ChangedLine).max(MOST_CHANGES),
});
export type FunctionChange = z.infer<typeof FunctionChange>;

/** Its amounts are a whole run's. Its place and function are where most of the difference arose. */
export const CountChange = Place.extend({
  name: z.enum(COUNTS),
  ...Amounts.shape,
  function: Name,
  call: Name,
});
export type CountChange = z.infer<typeof CountChange>;

/** What two profiles say about why one tree is slower than the other. */
export const Explanation = z.object({
  workload: WorkloadName,
  /** Which way the verdict went. Only what moved that way is listed, the largest change first. */
  direction: z.enum(['slower', 'faster']),
  functions: z.array(FunctionChange).max(MOST_FUNCTIONS),
  counts: z.array(CountChange).max(COUNTS.length),
  /** The share of the difference that the functions account for. Null if the runs' lengths did not differ that way. */
  accounts: z.number().min(0).max(1).nullable(),
  /** Profiled runs of each tree. */
  runs: z.int().min(0),
  /** Their mean length. */
  seconds: Amounts,
  gaps: z.array(z.string().max(2000)).max(6),
});
export type Explanation = z.infer<typeof Explanation>;
