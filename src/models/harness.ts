import { resolve } from 'node:path';
import * as z from 'zod';
import type { Pinning } from '../host/pinning.ts';
import { Stop } from '../measure/stop.ts';
import { describeFailure, execute } from '../os/process.ts';
import { clip } from '../text/words.ts';

/** The Makefile links each arm at this many code offsets. */
export const LAYOUTS = 4;

const Thread = z.object({
  core: z.int(),
  pinned: z.boolean(),
  operations: z.number(),
  presence: z.number(),
  /** For a cache line to reach it from the timed thread. This and the next are 0 where not measured. */
  transferNs: z.number().min(0).default(0),
  /** How many times slower the timed thread runs while this one is busy. */
  crowding: z.number().min(0).default(0),
});

const Timings = z.object({
  status: z.literal('ok'),
  batch: z.int().positive(),
  /** How long a batch took while it was being chosen. */
  batchNs: z.number(),
  clockStepNs: z.number(),
  checksum: z.string(),
  threads: z.array(Thread).min(1),
  /** Nanoseconds of a batch, with the number of batches that took them. */
  histogram: z.array(z.tuple([z.number().min(0), z.int().positive()])),
});
export type Timings = z.infer<typeof Timings>;

/** The line that an arm prints. */
export const Report = z.discriminatedUnion('status', [
  Timings,
  z.object({ status: z.enum(['confounded', 'unmeasurable']), reason: z.string() }),
]);

export interface Launch {
  arm: string;
  layout: number;
  seed: number;
  /** 0 has the harness find one. */
  batch: number;
  samples: number;
  /** When to call it a hang. */
  seconds: number;
}

/** Runs one arm in one fresh process. */
export type Launcher = (launch: Launch) => Promise<Timings>;

export function commandOf(
  { arm, layout, seed, batch, samples }: Omit<Launch, 'seconds'>,
  directory: string,
  pinning: Pinning,
): [string, ...string[]] {
  const options = {
    cores: pinning.cores,
    'remote-node': pinning.remoteNode,
    batch,
    samples,
    seed,
    layout: Math.floor(Math.random() * 2 ** 31),
  };
  const args = Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, String(value)],
  );
  return [resolve(directory, 'build', `${arm}.${layout}`), ...args];
}

export function launcherOf(directory: string, pinning: Pinning, signal?: AbortSignal): Launcher {
  return async (launch) => {
    const [program, ...args] = commandOf(launch, directory, pinning);
    const exit = await execute(program, args, { cwd: directory, seconds: launch.seconds, signal });
    if (!exit.ok) throw new Stop('error', describeFailure(`The ${launch.arm} arm`, exit));
    return parseReport(exit.stdout, launch.arm);
  };
}

export function parseReport(stdout: string, arm: string): Timings {
  const line = stdout.slice(stdout.lastIndexOf('{"status"')).split('\n', 1).join();
  let report: z.infer<typeof Report>;
  try {
    report = Report.parse(JSON.parse(line));
  } catch {
    throw new Stop(
      'error',
      `The ${arm} arm ended without its report. It printed: ${clip(stdout.trim(), 300) || 'nothing'}`,
    );
  }
  return timingsOf(report, arm);
}

export function timingsOf(report: z.infer<typeof Report>, arm: string): Timings {
  if (report.status === 'ok') return report;
  throw new Stop(report.status, `In the ${arm} arm, ${clip(report.reason, 500)}.`);
}
