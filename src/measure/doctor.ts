import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unique } from '../collections.ts';
import { type Bundle, writeBundle, writeFiles } from '../experiment/bundle-disk.ts';
import { CPUS, skuOf } from '../experiment/cpus.ts';
import { experimentOf } from '../experiment/experiment.ts';
import { sourcesOf } from '../experiment/sources.ts';
import { falseSharing } from '../hazards/false-sharing.ts';
import { partOf } from '../hazards/hazard.ts';
import type { Task } from '../perf/sched.ts';
import { Evidence } from '../scan/evidence.ts';
import { type CurvePoint, PERCENTILES } from '../stats/method.ts';
import { median } from '../stats/quantiles.ts';
import { count, figure, list, percent } from '../words.ts';
import { cpuIdOf, type Host } from './host.ts';
import { describeIntruders } from './perf-access.ts';
import { type Preferences, place } from './placement.ts';
import { FOREIGN_TAIL, type Result } from './result.ts';
import type { Session } from './session.ts';
import type { System } from './system.ts';
import type { Topology } from './topology.ts';

export interface Check {
  name: string;
  /** A gap is something that cannot be measured; a note only costs time. */
  status: 'ok' | 'note' | 'gap';
  detail: string;
  fix?: string;
}

/** Of the quarter of a second that is watched. */
const INTRUDER_MS = 20;

function check(name: string, good: boolean, otherwise: Check['status'], detail: string, fix: string): Check {
  return good ? { name, status: 'ok', detail } : { name, status: otherwise, detail, fix };
}

/** What follows from the host's files alone. */
export function hostChecks(
  system: System,
  topology: Topology,
  host: Host,
  preferences?: Preferences,
): Check[] {
  const pair = place(topology, { threads: 2, remoteNode: false }, preferences);
  const remote = place(topology, { threads: 1, remoteNode: true }, preferences);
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

/** What a run of the same code against itself shows: the noise, and that the whole chain works. */
function noiseChecks(result: Result, intruders: readonly Task[] | undefined): Check[] {
  const { verdict, reason, pairs, seconds, latency, clockStepNs } = result;
  const summary = result.effect
    ? `${verdict} after ${count(pairs, 'pair')} in ${seconds.toFixed(1)} s. A typical pair differs by ${percent(spreadOf(result))}.`
    : `${verdict}. ${reason}`;
  const quiet = intruders !== undefined && (intruders[0]?.runtimeMs ?? 0) < INTRUDER_MS;
  return [
    { name: 'clock', status: 'ok', detail: `It steps by about ${clockStepNs} ns.` },
    check(
      'noise',
      verdict === 'refuted',
      'note',
      `Identical arms: ${summary}`,
      'Stop other work on this host, and mend the notes here.',
    ),
    ...(latency ? [tailCheck(latency.control)] : []),
    check(
      'intruders',
      quiet,
      'note',
      describeIntruders(intruders),
      intruders ? 'Stop that task, or move it: taskset -pc CPUS TID' : 'sudo hazlab doctor',
    ),
  ];
}

function tailCheck(curve: Record<CurvePoint, number>): Check {
  const tails = PERCENTILES.map((point) => `${point} ${figure(curve[point] / curve.p50)}`).join(', ');
  const detail = `Steady work's tail over its median: ${tails}. Above ${FOREIGN_TAIL}, that percentile measures interruptions.`;
  return check(
    'tails',
    curve['p99.9'] < FOREIGN_TAIL * curve.p50,
    'note',
    detail,
    'Keep to p99, or isolate the cores.',
  );
}

function spreadOf({ rawPairs }: Result): number {
  return median(rawPairs.map(({ treatment, control }) => Math.abs(treatment.ns / control.ns - 1)));
}

export async function examine(session: Session, system: System): Promise<{ host: Host; checks: Check[] }> {
  const directory = mkdtempSync(join(tmpdir(), 'hazlab-'));
  try {
    const steady = new Evidence({ thread_escape: 'false', in_loop_write_sites: '0' });
    const experiment = experimentOf(falseSharing.name, [partOf(falseSharing, steady)]);
    const bundle = writeBundle(directory, { experiment, hypotheses: [] }, 'generic') as Bundle;
    writeFiles(bundle.directory, { 'src/treatment.cpp': sourcesOf(experiment)['src/control.cpp'] ?? '' });
    const result = await session.measure(bundle);
    const { host } = result;
    const checks: Check[] = result.stopped
      ? [{ name: 'noise', status: 'gap', detail: result.reason }]
      : noiseChecks(result, await session.watch(bundle, result));
    const { access } = await session.perf();
    const sku = skuOf(cpuIdOf(system));
    const recordings = unique(
      [CPUS[sku].c2c && 'c2c', CPUS[sku].branches && 'branch stacks'].flatMap((name) => name || []),
    );
    const perfCheck = (name: string, gap: string | undefined, fine: string): Check => ({
      name,
      status: gap ? 'note' : 'ok',
      detail: gap ?? fine,
    });
    return {
      host,
      checks: [
        { name: 'compiler', status: 'ok', detail: host.compiler },
        ...checks,
        ...hostChecks(system, session.topology, host, session.preferences),
        perfCheck(
          'counters',
          access.counting ?? access.hardware,
          `Hardware events are planned for ${sku}${recordings.length > 0 ? `, with ${list(recordings)}` : ''}.`,
        ),
        ...(access.counting
          ? []
          : [perfCheck('tracepoints', access.tracepoints, 'System calls are counted.')]),
      ],
    };
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
