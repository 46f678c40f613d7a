import { basename } from 'node:path';
import { groupBy, sum, unique } from '../../base/collections.ts';
import { locator } from '../../fixes/write.ts';
import { classOf } from '../../kinds/model/hypothesis.ts';
import type { Reach } from '../../kinds/program/answer.ts';
import type { Builder } from '../../kinds/program/builder.ts';
import type { Counts } from '../../kinds/program/counts.ts';
import { CountTable } from '../../kinds/program/counts.ts';
import { WorkloadFailure } from '../../kinds/program/workload.ts';
import type { Finding, Scan } from '../../scan/finding.ts';
import type { CountingPlan, Probe } from '../../source/probes.ts';
import { instrument, keyOfProbe } from '../../source/probes.ts';
import type { Project } from '../../source/project.ts';
import { clip } from '../../text/words.ts';
import { changesByEdits } from './changes.ts';

function uncounted(why: string): Reach {
  return {
    count: null,
    threads: null,
    unit: '',
    note: clip(`It could not be counted: ${why}.`, 1000),
    unreached: false,
    unshared: false,
    activity: null,
    share: null,
  };
}

/** A file that does not compile with its probes is left without them, this many times at most. */
const RETRIES = 2;

/** Builds the program with a probe at each site, runs it once, and gives each finding's reach by its hypothesis id. */
export async function countReach(
  builder: Builder,
  project: Project,
  scan: Scan,
  findings: readonly Finding[],
): Promise<Record<string, Reach>> {
  const locate = locator(project, scan);
  const plans = findings.map((finding) => {
    const located = locate(finding);
    const hazard = classOf(finding);
    return {
      id: finding.hypothesisId,
      plan: located && hazard ? hazard.count(located) : 'its file is not under the root',
    };
  });
  const wanted = plans.flatMap(({ plan }) =>
    typeof plan === 'string'
      ? []
      : [plan.counted, plan.doubtful, plan.witnesses, plan.escapes, ...plan.proofs].flat(),
  );
  const probes = [
    ...groupBy(
      wanted.filter((probe) => probe !== undefined),
      keyOfProbe,
    ).values(),
  ].map(([first]) => first);
  const counts = await countProbes(builder, project, probes, RETRIES);
  return Object.fromEntries(
    plans.map(({ id, plan }) => [
      id,
      typeof plan === 'string'
        ? uncounted(plan)
        : typeof counts === 'string'
          ? uncounted(counts)
          : reachOf(plan, counts),
    ]),
  );
}

type CountsByProbe = ReadonlyMap<string, Counts[number] | undefined>;

async function countProbes(
  builder: Builder,
  project: Project,
  probes: readonly Probe[],
  retries: number,
): Promise<CountsByProbe | string> {
  if (probes.length === 0) return new Map();
  const table = new CountTable(builder.workspace, probes.length);
  try {
    await builder.runOnce(
      {
        name: 'a copy that counts what runs',
        changes: changesByEdits(project, instrument(probes, table.header)),
      },
      () => table.clear(),
    );
  } catch (error) {
    if (!(error instanceof WorkloadFailure)) throw error;
    const output = `${error.exit?.stdout}\n${error.exit?.stderr}`;
    const blamed = new Set(
      [...output.matchAll(/([^\s/:]+):\d+:(?:\d+:)? (?:error|note: in expansion of macro .HAZLAB_HIT)/g)].map(
        ([, name]) => name,
      ),
    );
    const rest = probes.filter(({ file }) => !blamed.has(basename(file.path)));
    if (error.step === 'build' && retries > 0 && rest.length < probes.length)
      return countProbes(builder, project, rest, retries - 1);
    return `the ${error.step} of the instrumented copy ${error.exit?.ending ?? 'failed'}`;
  }
  const counts = table.read();
  return new Map(probes.map((probe, number) => [keyOfProbe(probe), counts[number]]));
}

function reachOf(plan: CountingPlan, counts: CountsByProbe): Reach {
  const tally = (
    probes: readonly (Probe | undefined)[],
  ): { passes: number; threads: number; complete: boolean } => {
    const each = unique(probes.map((probe) => probe && counts.get(keyOfProbe(probe))));
    const known = each.filter((byThread) => byThread !== undefined);
    return {
      passes: sum(known.flatMap((byThread) => [...byThread.values()])),
      threads: new Set(known.flatMap((byThread) => [...byThread.keys()])).size,
      complete: known.length === each.length,
    };
  };
  const neverRuns = (probes: readonly (Probe | undefined)[]): boolean =>
    tally(probes).complete && tally(probes).passes === 0;
  const [counted, witnesses] = [tally(plan.counted), tally(plan.witnesses)];
  const { unit } = plan;
  if (plan.proofs.some(neverRuns))
    return {
      count: 0,
      threads: 0,
      unit,
      note: null,
      unreached: true,
      unshared: false,
      activity: 0,
      share: null,
    };
  const isConfined = neverRuns(plan.escapes);
  const obstacle = [
    !counted.complete && 'a place where it happens cannot take a probe',
    !neverRuns(plan.doubtful) && 'something else of the same name is written too',
    unit === 'write' && !isConfined && 'it may also be written through a pointer, a reference or a method',
  ].find(Boolean);
  return {
    ...(obstacle ? uncounted(obstacle) : { count: counted.passes, threads: counted.threads, note: null }),
    unit,
    share: null,
    unreached: false,
    unshared: isConfined && witnesses.complete && witnesses.threads <= 1,
    activity: Math.max(counted.passes, witnesses.passes) * witnesses.threads,
  };
}
