import { cpuFamilyOf } from '../../host/host.ts';
import type { Builder } from '../../kinds/program/builder.ts';
import { WORKING_TREE } from '../../kinds/program/builder.ts';
import type { Session } from '../../measure/session.ts';
import type { Finding } from '../../scan/finding.ts';
import type { Limits } from '../compare.ts';
import { Jury } from './jury.ts';
import { Lab } from './lab.ts';
import type { Repairs } from './repairs.ts';
import { Search } from './search.ts';
import type { Survey } from './survey.ts';
import type { Transcript } from './transcript.ts';
import { triage } from './triage.ts';

export interface Investigation {
  survey: Survey;
  repairs: Repairs;
  /** Those of the survey's findings that need an answer. */
  asked: readonly Finding[];
  /** By hypothesis id, from a profile. */
  heat?: ReadonlyMap<string, number>;
  /** How many searches share the chance of a false confirmation. */
  gateSize: number;
  /** Whether to stop after a time that suits the program, if that comes before the deadline. */
  isBrief?: boolean;
  /** Is told what has been seen so far, whenever a patch is confirmed. */
  onPatch?: (sofar: Transcript) => void;
}

/** A brief search takes these seconds, and the time of so many whole builds and runs. */
const BRIEF = { seconds: 60, builds: 4, runs: 40 };

/** Searches the fixes of what a workload runs. An interruption keeps what had been seen. */
export async function investigate(
  builder: Builder,
  { survey, repairs, asked, heat, gateSize, isBrief, onPatch }: Investigation,
  limits: Limits,
  session: Session,
): Promise<Transcript> {
  const { workload, buildSeconds } = builder;
  const runSeconds = (await builder.build(WORKING_TREE)).trial.seconds;
  const reach = Object.fromEntries(
    Object.entries(survey.reach).filter(([id]) => asked.some(({ hypothesisId }) => hypothesisId === id)),
  );
  const plan = triage(repairs.fixes, workload, { reach, heat, runSeconds });
  const patience = BRIEF.seconds + BRIEF.builds * (buildSeconds[0] ?? 0) + BRIEF.runs * runSeconds;
  const deadline = Math.min(limits.deadline, isBrief ? survey.started + 1000 * patience : Infinity);
  const lab = new Lab(builder, repairs, { ...limits, deadline }, session);
  const transcript = (): Transcript => ({
    workload: workload.name,
    startedAt: survey.startedAt,
    cpuFamily: cpuFamilyOf(session.system),
    ...{ runSeconds, reach, dropped: lab.dropped, trials: lab.trials, checks: lab.checks },
    setAside: plan.setAside.map(({ id }) => id),
    inputs: survey.inputs,
    builds: buildSeconds.length,
    seconds: Number(((performance.now() - survey.started) / 1000).toFixed(1)),
  });
  try {
    await new Search(new Jury(lab, gateSize, () => onPatch?.(transcript()))).run(plan);
  } catch (error) {
    if (!session.signal?.aborted) throw error;
  }
  return transcript();
}
