import type { Finding } from '../finding/finding.ts';
import { cpuFamilyOf } from '../host/host.ts';
import type { Job } from '../measure/job.ts';
import { WORKING_TREE } from '../workload/variant.ts';
import { Confirmer } from './confirmer.ts';
import { Lab } from './lab.ts';
import type { Repairs } from './repairs.ts';
import { Search } from './search.ts';
import type { Transcript } from './transcript.ts';
import { triage } from './triage.ts';

export interface Investigation extends Pick<Transcript, 'startedAt' | 'reach' | 'inputs'> {
  /** `startedAt` as a `performance.now()`. */
  started: number;
  repairs: Repairs;
  /** The findings that need an answer. */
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
  { builder, limits, session }: Job,
  { repairs, asked, heat, gateSize, isBrief, onPatch, ...survey }: Investigation,
): Promise<Transcript> {
  const { workload, buildSeconds } = builder;
  const runSeconds = (await builder.build(WORKING_TREE)).trial.seconds;
  const reach = Object.fromEntries(
    Object.entries(survey.reach).filter(([id]) => asked.some(({ hypothesisId }) => hypothesisId === id)),
  );
  const plan = triage(repairs.fixes, workload, { reach, heat, runSeconds });
  const patience = BRIEF.seconds + BRIEF.builds * (buildSeconds[0] ?? 0) + BRIEF.runs * runSeconds;
  const deadline = Math.min(limits.deadline, isBrief ? survey.started + 1000 * patience : Infinity);
  const lab = new Lab({ builder, limits: { ...limits, deadline }, session }, repairs);
  const transcript = (): Transcript => ({
    workload: workload.name,
    startedAt: survey.startedAt,
    cpuFamily: cpuFamilyOf(session.system),
    ...{ runSeconds, reach, dropped: lab.dropped, trials: lab.trials, checks: lab.checks },
    setAside: plan.skipped.map(({ id }) => id),
    inputs: survey.inputs,
    builds: buildSeconds.length,
    seconds: Number(((performance.now() - survey.started) / 1000).toFixed(1)),
  });
  try {
    await new Search(new Confirmer(lab, gateSize, () => onPatch?.(transcript()))).run(plan);
  } catch (error) {
    if (!session.signal?.aborted) throw error;
  }
  return transcript();
}
