import * as z from 'zod';
import { UserError } from '../../base/errors.ts';
import { numeric, word } from '../../input/lenient.ts';
import { MDE } from '../../stats/method.ts';
import type { ShellExit } from './shell.ts';

const Command = z
  .string()
  .trim()
  .min(1)
  .max(10_000)
  .regex(/^[^\0]*$/, 'expected a shell command');

export const WorkloadName = z
  .string()
  .regex(/^\w[\w .-]{0,63}$/, 'expected a name of letters, digits, spaces, dots and hyphens');

/** How to build the user's program, run it and read its speed. */
export const WorkloadSettings = z.strictObject({
  build: Command.optional(),
  run: Command,
  metric: z.string().min(1).max(1000).optional(),
  better: word(['lower', 'higher']).optional(),
  test: Command.optional(),
  'min-effect': numeric(z.number().min(0.001).lt(1, 'expected a share, such as 0.05 for 5%')).default(MDE),
});

export const Workload = WorkloadSettings.extend({ name: WorkloadName });
export type Workload = z.infer<typeof Workload>;

/** A step of a workload failed. It says something about that tree, and nothing about its speed. */
export class WorkloadFailure extends UserError {
  constructor(
    readonly step: 'build' | 'test' | 'run',
    message: string,
    /** Absent if the command succeeded and its output is at fault. */
    readonly exit?: ShellExit,
  ) {
    super(message);
  }
}

/** The name of a workload that is given by flags alone. */
export const UNNAMED_WORKLOAD = 'workload';

/** Seconds of timing for one comparison in the user's program. */
export const PROGRAM_BUDGET_SECONDS = 60;
