import { unique } from '../base/collections.ts';
import { Evidence } from '../finding/evidence.ts';
import { CPUS, skuOf } from '../host/cpus.ts';
import { type Check, check, hostChecks } from '../host/doctor.ts';
import { cpuIdOf, type Host } from '../host/host.ts';
import type { Session } from '../measure/session.ts';
import { withScratch, writeFiles } from '../os/files.ts';
import type { Task } from '../profile/perf/sched.ts';
import { type CurvePoint, PERCENTILES } from '../stats/method.ts';
import { median } from '../stats/quantiles.ts';
import { count, figure, list, percent } from '../text/words.ts';
import { type Bundle, writeBundle } from './bundle-disk.ts';
import { measureBundle } from './bundle-run.ts';
import { describeIntruders } from './counters/perf-access.ts';
import { experimentOf } from './experiment.ts';
import { falseSharing } from './hazards/false-sharing.ts';
import { partOf } from './hazards/hazard.ts';
import { intrudersOf, perfOf } from './recordings.ts';
import { FOREIGN_TAIL, type Result } from './result.ts';
import { sourcesOf } from './sources.ts';

/** Of the quarter of a second that is watched. */
const INTRUDER_MS = 20;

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

export async function examine(session: Session): Promise<{ host: Host; checks: Check[] }> {
  const { system } = session;
  return withScratch(async (directory) => {
    const steady = new Evidence({ thread_escape: 'false', in_loop_write_sites: '0' });
    const experiment = experimentOf(falseSharing.name, [partOf(falseSharing, steady)]);
    const bundle = writeBundle(directory, { experiment, hypotheses: [] }, 'generic') as Bundle;
    writeFiles(bundle.directory, { 'src/treatment.cpp': sourcesOf(experiment)['src/control.cpp'] ?? '' });
    const result = await measureBundle(bundle, session);
    const { host } = result;
    const checks: Check[] = result.stopped
      ? [{ name: 'noise', status: 'gap', detail: result.reason }]
      : noiseChecks(result, await intrudersOf(bundle, result, session));
    const { access } = await perfOf(session);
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
  });
}
