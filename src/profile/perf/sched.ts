import { getOrCreate, sum } from '../../base/collections.ts';
import { ascending, median } from '../../stats/quantiles.ts';

/** Times are in milliseconds, and cover only runs whose start and end were both recorded. */
export interface Task {
  command: string;
  tid: number;
  runs: number;
  runtimeMs: number;
  meanMs: number;
  medianMs: number;
  minMs: number;
  maxMs: number;
  switchedOutMs: number;
}

// The kernel's own format, and that of libtraceevent's plugin.
const FORMATS = [
  /prev_comm=(.{0,64}) prev_pid=(\d+) .{0,64} ==> next_comm=(.{0,64}) next_pid=(\d+)/,
  /^ *(.{0,64}):(\d+) \[-?\d+\] \S+ ==> (.{0,64}):(\d+) \[/,
];

interface History {
  command: string;
  runs: number[];
  out: number;
  /** When it last went on or off a CPU, and on which if it is there now. */
  since?: number;
  on?: number | null;
}

/** Follows sched:sched_switch. */
export class Schedule {
  private readonly tasks = new Map<number, History>();

  switch(payload: string, time: number, cpu: number | null): boolean {
    const [, from = '', fromId, to = '', toId] = FORMATS[0]?.exec(payload) ?? FORMATS[1]?.exec(payload) ?? [];
    if (!fromId) return false;
    const [leaving, arriving] = [this.history(Number(fromId), from), this.history(Number(toId), to)];
    if (leaving.since !== undefined && leaving.on === cpu) leaving.runs.push(time - leaving.since);
    if (arriving.since !== undefined && arriving.on === undefined) arriving.out += time - arriving.since;
    Object.assign(leaving, { since: time, on: undefined });
    Object.assign(arriving, { since: time, on: cpu });
    return true;
  }

  private history(tid: number, command: string): History {
    // The latest name, since a task is renamed when it execs.
    return Object.assign(
      getOrCreate(this.tasks, tid, (): History => ({ command, runs: [], out: 0 })),
      { command },
    );
  }

  /** The longest-running first. Thread 0 is every CPU's idle loop, and no task. */
  summary(): Task[] {
    const ms = (seconds = 0): number => Number((seconds * 1000).toFixed(6));
    const tasks = [...this.tasks]
      .filter(([tid, { runs }]) => tid !== 0 && runs.length > 0)
      .map(([tid, { command, runs, out }]): Task => {
        const sorted = ascending(runs);
        return {
          command,
          tid,
          runs: runs.length,
          runtimeMs: ms(sum(runs)),
          meanMs: ms(sum(runs) / runs.length),
          medianMs: ms(median(runs)),
          minMs: ms(sorted[0]),
          maxMs: ms(sorted.at(-1)),
          switchedOutMs: ms(out),
        };
      });
    return tasks.sort((a, b) => b.runtimeMs - a.runtimeMs);
  }
}
