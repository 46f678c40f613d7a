import type { Fix } from '../../fixes/fix.ts';
import { findingsOf } from '../../fixes/fix.ts';
import { cpuFamilyOf } from '../../host/host.ts';
import type { Reach } from '../../kinds/program/answer.ts';
import type { Builder } from '../../kinds/program/builder.ts';
import { WORKING_TREE } from '../../kinds/program/builder.ts';
import { inputsOf } from '../../kinds/program/inputs.ts';
import { readMetrics } from '../../kinds/program/metrics/read.ts';
import type { Session } from '../../measure/session.ts';
import type { Finding, Scan } from '../../scan/finding.ts';
import { median } from '../../stats/quantiles.ts';
import type { Limits } from '../compare.ts';
import { rulingByReach } from './conclusions.ts';
import { Lab } from './lab.ts';
import { countReach } from './reach.ts';
import type { Repairs } from './repairs.ts';
import { Search } from './search.ts';
import type { Transcript } from './transcript.ts';

export interface Investigation {
  repairs: Repairs;
  scan: Scan;
  /** Those of the repairs' findings that need an answer. */
  asked: readonly Finding[];
  /** By hypothesis id, from a profile. */
  heat?: ReadonlyMap<string, number>;
  /** How many searches share the chance of a false confirmation. */
  gateSize: number;
  /** hazlab's own inputs and outputs, which are no part of the program. */
  ownFiles: readonly string[];
}

/** No single operation that a fix could save takes longer than this, a trip to another socket included. */
const DEAREST_OPERATION_SECONDS = 1e-6;

/** Counts what the workload runs, and searches the fixes of what does. An interruption keeps what had been seen. */
export async function investigate(
  builder: Builder,
  investigation: Investigation,
  limits: Limits,
  session: Session,
): Promise<Transcript> {
  const { repairs, scan, asked, heat } = investigation;
  const [startedAt, started] = [new Date().toISOString(), performance.now()];
  const origin = await builder.build(WORKING_TREE);
  readMetrics(origin.trial, builder.workload.metric, origin.name);
  // A test that fails without any fix would get every fix dropped.
  await builder.test(origin);
  const inputs = await inputsOf(builder, investigation.ownFiles);
  const reach = await countReach(builder, repairs.project, scan, asked);

  const open = new Set(
    asked.filter((finding) => !rulingByReach(reach[finding.hypothesisId] as Reach, finding)),
  );
  const most = (fix: Fix, value: (finding: Finding, own?: Reach) => number): number =>
    Math.max(...findingsOf(fix).map((each) => value(each, reach[each.hypothesisId])));
  // What could not be counted goes between the busy and the idle.
  const typical = median(Object.values(reach).flatMap(({ activity }) => activity || [])) || 1;
  const merits: ((finding: Finding, own?: Reach) => number)[] = [
    (_, own) => own?.activity ?? typical,
    ({ hypothesisId }) => heat?.get(hypothesisId) ?? 0,
    ({ confidence }) => confidence,
  ];
  const fixes = repairs.fixes
    .filter((fix) => findingsOf(fix).some((finding) => open.has(finding)))
    .sort((a, b) => merits.map((merit) => most(b, merit) - most(a, merit)).find(Boolean) ?? 0);

  const lab = new Lab(builder, repairs, limits, session);
  const isNegligible = (fix: Fix): boolean =>
    most(fix, (_, own) => own?.activity ?? Infinity) * DEAREST_OPERATION_SECONDS <
    lab.threshold * origin.trial.seconds;
  try {
    await new Search(lab, isNegligible, investigation.gateSize).run(fixes);
  } catch (error) {
    if (!session.signal?.aborted) throw error;
  }
  const { dropped, trials, checks } = lab;
  return {
    workload: builder.workload.name,
    startedAt,
    cpuFamily: cpuFamilyOf(session.system),
    runSeconds: origin.trial.seconds,
    ...{ reach, dropped, setAside: [], trials, checks, inputs },
    builds: builder.buildSeconds.length,
    seconds: Number(((performance.now() - started) / 1000).toFixed(1)),
  };
}
