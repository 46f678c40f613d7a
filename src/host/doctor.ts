import { count } from '../text/words.ts';
import type { Host } from './host.ts';
import { type Preferences, pin } from './pinning.ts';
import type { System } from './system.ts';
import type { Topology } from './topology.ts';

export interface Check {
  name: string;
  /** A gap is something that cannot be measured; a note only costs time. */
  status: 'ok' | 'note' | 'gap';
  detail: string;
  fix?: string;
}

export function check(
  name: string,
  good: boolean,
  otherwise: Check['status'],
  detail: string,
  fix: string,
): Check {
  return good ? { name, status: 'ok', detail } : { name, status: otherwise, detail, fix };
}

/** What follows from the host's files alone. */
export function hostChecks(
  system: System,
  topology: Topology,
  host: Host,
  preferences?: Preferences,
): Check[] {
  const pair = pin(topology, { threads: 2, remoteNode: false }, preferences);
  const remote = pin(topology, { threads: 1, remoteNode: true }, preferences);
  const hugePages =
    /\[(\w+)\]/.exec(system('/sys/kernel/mm/transparent_hugepage/enabled') ?? '')?.[1] ?? 'absent';
  const isolated = topology.cpus.filter((cpu) => cpu.isolated).length;
  const intel = system('/sys/devices/system/cpu/intel_pstate/no_turbo') !== undefined;
  const unseen = host.virtualMachine ? 'Set it on the hypervisor.' : 'Set it in the firmware.';
  return [
    check(
      'contention',
      typeof pair !== 'string',
      'gap',
      typeof pair === 'string' ? pair : `Two-thread experiments run on CPUs ${pair.cores.join(' and ')}.`,
      'Give the runner two physical cores and no CPU limit.',
    ),
    check(
      'NUMA',
      typeof remote !== 'string',
      'gap',
      typeof remote === 'string'
        ? `FL060 is unmeasurable. ${remote}`
        : `FL060 reads from node ${remote.remoteNode}.`,
      'Use a two-socket host; `numactl --hardware` lists its nodes.',
    ),
    check(
      'huge pages',
      hugePages === 'always' || hugePages === 'madvise',
      'gap',
      `FL070 needs transparent huge pages, which are ${hugePages}.`,
      'echo madvise | sudo tee /sys/kernel/mm/transparent_hugepage/enabled',
    ),
    check(
      'governor',
      host.governor === 'performance',
      'note',
      `The frequency governor is ${host.governor ?? 'not visible'}.`,
      host.governor ? 'sudo cpupower frequency-set -g performance' : unseen,
    ),
    check(
      'turbo',
      host.turbo === false,
      'note',
      `Turbo is ${host.turbo === null ? 'not visible' : host.turbo ? 'on' : 'off'}.`,
      host.turbo === null
        ? unseen
        : `echo ${Number(intel)} | sudo tee /sys/devices/system/cpu/${intel ? 'intel_pstate/no_turbo' : 'cpufreq/boost'}`,
    ),
    check(
      'SMT',
      host.smt !== true,
      'note',
      host.smt ? 'SMT is on, so a sibling can disturb a measured core.' : 'No SMT siblings are visible.',
      'echo off | sudo tee /sys/devices/system/cpu/smt/control',
    ),
    check(
      'isolation',
      isolated > 0,
      'note',
      `${count(isolated, 'CPU')} isolated from the scheduler.`,
      'Boot with isolcpus= and nohz_full= naming two cores.',
    ),
    check(
      'bare metal',
      !host.virtualMachine,
      'note',
      host.virtualMachine
        ? 'This is a VM: how far apart its cores are can change between runs, and with it what contention costs.'
        : 'No hypervisor is visible.',
      'Use bare metal, or pin the vCPUs.',
    ),
  ];
}
