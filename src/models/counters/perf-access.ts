import { join } from 'node:path';
import { attempt } from '../../base/errors.ts';
import type { System } from '../../host/system.ts';
import { withScratch } from '../../os/files.ts';
import { type Exit, execute, which } from '../../os/process.ts';
import { hasSamples } from '../../profile/perf/profile.ts';
import { readProfile } from '../../profile/perf/read.ts';
import type { Task } from '../../profile/perf/sched.ts';
import { INSTALL_PERF } from '../../profile/perf/stream.ts';
import { clip, figure, list } from '../../text/words.ts';

/** Why each kind of event cannot be counted here, with the remedy; undefined where it can. */
export interface Access {
  counting?: string;
  hardware?: string;
  tracepoints?: string;
}

const SECONDS = 120;
/** How perf words a refusal by the kernel. */
const REFUSED = /paranoid|permission|not permitted|access to performance monitoring/i;

/** The installed perf, and what this host lets it do. */
export class Perf {
  access: Access = {};

  private constructor(private readonly signal?: AbortSignal) {}

  static async probe(system: System, signal?: AbortSignal): Promise<Perf> {
    const perf = new Perf(signal);
    perf.access = await perf.findAccess(system);
    return perf;
  }

  tool(program: string, args: readonly string[]): Promise<Exit> {
    return execute(program, args, { seconds: SECONDS, signal: this.signal });
  }

  run(args: readonly string[]): Promise<Exit> {
    return this.tool('perf', args);
  }

  private async findAccess(system: System): Promise<Access> {
    if (!which('perf')) return { counting: `No counters: perf is not installed. Fix: ${INSTALL_PERF}.` };
    const count = (events: string): Promise<Exit> => this.run(['stat', '-x', ';', '-e', events, 'true']);
    const everything = await count('instructions,syscalls:sys_enter_futex');
    const basic = everything.ok ? everything : await count('instructions');
    if (!basic.ok) {
      const paranoid = Number(system('/proc/sys/kernel/perf_event_paranoid'));
      const remedy =
        paranoid > 1 && REFUSED.test(basic.stderr)
          ? ` That is perf_event_paranoid=${paranoid}. Fix: sudo sysctl kernel.perf_event_paranoid=1`
          : '';
      return { counting: `No counters: perf said: ${complaintOf(basic)}${remedy}` };
    }
    return {
      hardware: /^\d+;.*instructions/m.test(basic.stderr)
        ? undefined
        : 'No hardware counters: this host shows no PMU. Use bare metal, or a VM that passes it through.',
      tracepoints: everything.ok
        ? undefined
        : `No system-call counts: perf cannot read tracepoints. Fix: run as root, or sudo mount -o remount,mode=755 /sys/kernel/tracing. perf said: ${complaintOf(everything)}`,
    };
  }

  /** What else ran on these cores while a command did, the longest first. Undefined where perf may not watch. */
  async intruders(
    cores: readonly number[],
    command: readonly [string, ...string[]],
  ): Promise<Task[] | undefined> {
    if (this.access.counting || this.access.tracepoints) return undefined;
    const record = async (directory: string): Promise<Task[] | undefined> => {
      const data = join(directory, 'perf.data');
      const switches = ['-q', '-B', '--no-bpf-event', '-e', 'sched:sched_switch', '-C', cores.join()];
      const { ok } = await this.run(['record', ...switches, '-o', data, '--', ...command]);
      if (!ok) return undefined;
      const profile = await readProfile(data, () => {});
      const ours = (task: Task): boolean =>
        /^(perf(-exec)?|(treatment|control)\.\d)$/.test(task.command) || task.tid === process.pid;
      return hasSamples(profile) ? profile.tasks.filter((task) => !ours(task)) : undefined;
    };
    return attempt(() => withScratch(record));
  }
}

/** perf's own words, without the lines that it prints as its events are switched on and off. */
export function complaintOf({ stderr, ending }: Exit): string {
  const words = stderr.replace(/^Events (?:en|dis)abled$/gm, '').trim();
  return clip(words.replace(/\s+/g, ' '), 300) || `nothing, and it ${ending}.`;
}

export function describeIntruders(tasks: readonly Task[] | undefined): string {
  if (!tasks) return 'Naming what ran on the measured cores needs perf and root.';
  const named = tasks
    .slice(0, 3)
    .map(({ command, tid, runtimeMs }) => `${command} (${tid}, ${figure(runtimeMs)} ms)`);
  return named.length > 0
    ? `Also on the measured cores: ${list(named)}.`
    : 'No other task ran on the measured cores while they were watched.';
}
