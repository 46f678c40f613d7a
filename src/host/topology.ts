import { setTimeout as sleep } from 'node:timers/promises';
import { sum } from '../base/collections.ts';
import { CPU_DIR, fieldOf, parseList, type System } from './system.ts';

export interface LogicalCpu {
  id: number;
  /** The lowest-numbered CPU of its physical core. */
  core: number;
  node: number;
  /** The lowest-numbered CPU that shares its last-level cache. */
  cache: number;
  /** Higher for the performance cores of a hybrid CPU. */
  capacity: number;
  isolated: boolean;
}

export interface Topology {
  /** The CPUs that this process may run on. */
  cpus: LogicalCpu[];
  /** The CPUs that the host has, allowed or not. */
  online: LogicalCpu[];
  /** How many CPUs' worth of time the cgroup grants. */
  quota: number;
  /** The NUMA nodes whose memory this process may use. */
  nodes: number[];
}

const NODE_DIR = '/sys/devices/system/node';

export function readTopology(system: System): Topology {
  const list = (path: string): number[] => parseList(system(path));
  const status = system('/proc/self/status');
  const affinity = parseList(fieldOf(status, 'Cpus_allowed_list'));
  const ids = system(`${CPU_DIR}/online`) ? list(`${CPU_DIR}/online`) : affinity;
  const isolated = list(`${CPU_DIR}/isolated`);
  const efficient = list('/sys/devices/cpu_atom/cpus');
  const nodeOf = new Map(
    list(`${NODE_DIR}/online`).flatMap((node) =>
      list(`${NODE_DIR}/node${node}/cpulist`).map((id) => [id, node]),
    ),
  );
  const online = ids.map(
    (id): LogicalCpu => ({
      id,
      core: list(`${CPU_DIR}/cpu${id}/topology/thread_siblings_list`)[0] ?? id,
      node: nodeOf.get(id) ?? 0,
      cache: list(`${CPU_DIR}/cpu${id}/cache/index3/shared_cpu_list`)[0] ?? 0,
      capacity: efficient.includes(id) ? 0 : Number(system(`${CPU_DIR}/cpu${id}/cpu_capacity`) ?? 1024),
      isolated: isolated.includes(id),
    }),
  );
  // isolcpus leaves its cores out of every default affinity, yet they are there to be asked for.
  // A narrower affinity is the user's own choice, and stands.
  const cpuset = cgroupValues(system, ['cpuset.cpus.effective', 'cpuset.effective_cpus'])[0];
  const permitted = online.filter(({ id }) => !cpuset || parseList(cpuset).includes(id));
  const unrestricted = permitted.every((cpu) => cpu.isolated || affinity.includes(cpu.id));
  const memories = parseList(fieldOf(status, 'Mems_allowed_list'));
  return {
    cpus: online.filter((cpu) => affinity.includes(cpu.id) || (unrestricted && permitted.includes(cpu))),
    online,
    quota: quotaOf(system),
    nodes: list(`${NODE_DIR}/has_memory`).filter((node) => memories.length === 0 || memories.includes(node)),
  };
}

/** The directories of this process's cgroups and of their ancestors, innermost first, in v1 and v2. */
function cgroupDirectories(system: System): string[] {
  return (system('/proc/self/cgroup') ?? '').split('\n').flatMap((line) => {
    const [, controllers = '', path = ''] = line.split(':');
    const steps = path.split('/').filter(Boolean);
    const mount = controllers ? ['/sys/fs/cgroup', controllers] : ['/sys/fs/cgroup'];
    return Array.from({ length: steps.length + 1 }, (_, up) =>
      [...mount, ...steps.slice(0, steps.length - up)].join('/'),
    );
  });
}

function cgroupValues(system: System, names: string[]): string[] {
  return cgroupDirectories(system).flatMap((directory) =>
    names.flatMap((name) => system(`${directory}/${name}`) || []),
  );
}

function quotaOf(system: System): number {
  const quotas = cgroupDirectories(system).map((directory) => {
    const limit =
      system(`${directory}/cpu.max`) ??
      `${system(`${directory}/cpu.cfs_quota_us`)} ${system(`${directory}/cpu.cfs_period_us`)}`;
    const [time = 0, period = 1] = limit.split(' ').map(Number);
    return time > 0 ? time / period : Infinity;
  });
  return Math.min(...quotas);
}

/** The CPUs that something else keeps busy now. */
export async function busyCpus(system: System): Promise<Set<number>> {
  const idleTicks = (): Map<number, number> =>
    new Map(
      [...(system('/proc/stat') ?? '').matchAll(/^cpu(\d+) \d+ \d+ \d+ (\d+) (\d+)/gm)].map(
        ([, id, idle, io]) => [Number(id), Number(idle) + Number(io)],
      ),
    );
  const before = idleTicks();
  // Five of the kernel's 10 ms ticks.
  await sleep(50);
  return new Set(
    [...idleTicks()].filter(([id, ticks]) => ticks - (before.get(id) ?? 0) < 2).map(([id]) => id),
  );
}

/** The seconds that these CPUs have spent on any process since boot. */
export function busySeconds(system: System, cpus: readonly number[]): number {
  const rows = [...(system('/proc/stat') ?? '').matchAll(/^cpu(\d+) (\d+) (\d+) (\d+)/gm)];
  return (
    sum(rows.filter(([, id]) => cpus.includes(Number(id))).flatMap((row) => row.slice(2).map(Number))) / 100
  );
}
