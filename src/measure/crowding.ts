import { pin } from '../host/pinning.ts';
import { busySeconds } from '../host/topology.ts';
import { count, figure } from '../text/words.ts';
import type { Session } from './session.ts';

/** The kernel counts each CPU's busy time in ticks, which matters in a short run. */
const TICK_SECONDS = 0.01;

/** Threads that take turns on a core never contend, so on a crowded host a real hazard would look harmless. */
export function watchCrowding({
  system,
  topology,
  preferences,
}: Session): (seconds: number, ownSeconds: number) => string | undefined {
  const cpus = preferences.cores ?? topology.cpus.map(({ id }) => id);
  const [busyBefore, usedBefore] = [busySeconds(system, cpus), process.cpuUsage()];
  return (seconds, ownSeconds) => {
    const pinning = pin(topology, { threads: 2, remoteNode: false }, preferences);
    if (typeof pinning === 'string')
      return `The program has several threads, which cannot contend here. ${pinning}`;
    const { user, system: kernel } = process.cpuUsage(usedBefore);
    const busy = busySeconds(system, cpus) - busyBefore - TICK_SECONDS * cpus.length;
    const others = (busy - ownSeconds - (user + kernel) / 1e6) / seconds;
    return others > 0.5 && cpus.length - others < Math.max(2, ownSeconds / seconds)
      ? `Other processes kept ${figure(others)} of ${count(cpus.length, 'CPU')} busy, which can hide contention between the program's threads. Stop them, or choose idle cores with --cores.`
      : undefined;
  };
}
