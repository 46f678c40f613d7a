import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { numeric, oneOrMore, word } from '../input/lenient.ts';
import { MDE } from '../stats/method.ts';
import { lastWords, type ShellExit } from './shell.ts';

const Command = z
  .string()
  .trim()
  .min(1)
  .max(10_000)
  .regex(/^[^\0]*$/, 'expected a shell command');

export const WorkloadName = z
  .string()
  .regex(/^\w[\w .-]{0,63}$/, 'expected a name of letters, digits, spaces, dots and hyphens');

const Pattern = z.string().min(1).max(1000);
const Better = word(['lower', 'higher']);
export type Better = z.infer<typeof Better>;
const Share = numeric(z.number().min(0.001).lt(1, 'expected a share, such as 0.05 for 5%'));

export const MetricSettings = z.strictObject({
  metric: Pattern,
  /** What reports call it. */
  name: z.string().min(1).max(80).optional(),
  better: Better.optional(),
  'min-effect': Share.optional(),
});

/** How to build the user's program, run it and read its speed. */
export const WorkloadSettings = z.strictObject({
  build: Command.optional(),
  run: Command,
  metric: Pattern.optional(),
  metrics: z
    .array(z.preprocess((each) => (typeof each === 'string' ? { metric: each } : each), MetricSettings))
    .max(50)
    .optional(),
  /** A harness's benchmarks that are left out. */
  exclude: oneOrMore(z.array(Pattern).max(200)).optional(),
  better: Better.optional(),
  test: Command.optional(),
  'min-effect': Share.default(MDE),
});

export const Workload = WorkloadSettings.extend({ name: WorkloadName });
export type Workload = z.infer<typeof Workload>;

export type MetricChoice = Pick<Workload, 'metric' | 'metrics' | 'exclude' | 'better'>;

/** What a workload asks to have compared. With no `metric`, that is a harness's benchmarks or else the wall time. */
export function metricsOf({
  metric,
  metrics = [],
  better,
}: MetricChoice): Partial<z.infer<typeof MetricSettings>>[] {
  return [...(metric !== undefined || metrics.length === 0 ? [{ metric }] : []), ...metrics].map((each) => ({
    better,
    ...each,
  }));
}

/** The smallest change that any of its metrics counts. */
export function leastEffectOf(workload: Workload): number {
  return Math.min(...metricsOf(workload).map((each) => each['min-effect'] ?? workload['min-effect']));
}

/** A step of a workload failed. It says something about that tree, and nothing about its speed. */
export class WorkloadFailure extends UserError {
  constructor(
    readonly step: 'build' | 'test' | 'run',
    /** The name of the variant that failed. Null if the fault lies with no one of them. */
    readonly tree: string | null,
    message: string,
    /** Absent if the command succeeded and its output is at fault. */
    readonly exit?: ShellExit,
  ) {
    super(message);
  }
}

/** `manner` is how the step was made, with a space after it: "traced ". */
export function failureOf(
  step: WorkloadFailure['step'],
  tree: string,
  exit: ShellExit,
  manner = '',
): WorkloadFailure {
  const limit = step === 'run' && !manner ? '--budget' : '--time-budget';
  const remedy = exit.timedOut ? ` If it needs longer, raise ${limit}.` : '';
  const message = `The ${manner}${step} of ${tree} ${exit.ending}.${remedy} It printed:\n${lastWords(exit)}`;
  return new WorkloadFailure(step, tree, message, exit);
}

/** The name of a workload that is given by flags alone. */
export const UNNAMED_WORKLOAD = 'workload';

/** Seconds of timing for one comparison in the user's program. */
export const PROGRAM_BUDGET_SECONDS = 60;
