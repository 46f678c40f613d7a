import type { Finding } from '../finding/finding.ts';
import { type Fix, firstIdOf } from '../fix/fix.ts';
import { vetForms } from '../fix/vetting/vet.ts';
import type { Vetting } from '../fix/vetting/vetting.ts';
import { cpuFamilyOf } from '../host/host.ts';
import type { Job } from '../measure/job.ts';
import { clip, count, sentence } from '../text/words.ts';
import { cloneTree } from '../workload/tree/copy.ts';
import { WORKING_TREE } from '../workload/variant.ts';
import { WorkloadFailure } from '../workload/workload.ts';
import { Confirmer } from './confirmer.ts';
import { Lab } from './lab.ts';
import { type Repairs, withVettings } from './repairs.ts';
import { Search } from './search.ts';
import type { Transcript } from './transcript.ts';
import { type Triage, triage } from './triage.ts';

export interface Investigation extends Pick<Transcript, 'startedAt' | 'inputs'> {
  counts: Transcript['reach'];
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
  { repairs: written, asked, heat, gateSize, isBrief, onPatch, ...survey }: Investigation,
): Promise<Transcript> {
  const { workload, buildSeconds } = builder;
  const runSeconds = (await builder.build(WORKING_TREE)).trial.seconds;
  const counts = Object.fromEntries(
    Object.entries(survey.counts).filter(([id]) => asked.some(({ hypothesisId }) => hypothesisId === id)),
  );
  const { singledOut, rest, upperBounds, skipped } = triage(written.fixes, workload, {
    counts,
    heat,
    runSeconds,
  });
  const vettingStarted = performance.now();
  const vettings = await vet({ builder, limits, session }, written, [...singledOut.flat(), ...rest]);
  const repairs = withVettings(written, vettings);
  const refused = vettings.flatMap(({ fix, refusal }) =>
    refusal ? { fix, words: clip(sentence(refusal), 8000) } : [],
  );
  const chosen = (fixes: readonly Fix[]): Fix[] =>
    fixes.flatMap(({ id }) =>
      refused.some(({ fix }) => fix === id) ? [] : repairs.fixes.filter((fix) => firstIdOf(fix) === id),
    );
  const plan: Triage = {
    singledOut: singledOut.map(chosen).filter(({ length }) => length > 0),
    ...{ rest: chosen(rest), upperBounds: chosen(upperBounds), skipped },
  };
  const patience = BRIEF.seconds + BRIEF.builds * (buildSeconds[0] ?? 0) + BRIEF.runs * runSeconds;
  const deadline = Math.min(
    limits.deadline,
    isBrief ? survey.started + 1000 * patience + performance.now() - vettingStarted : Infinity,
  );
  const lab = new Lab({ builder, limits: { ...limits, deadline }, session }, repairs);
  lab.dropped.push(...refused);
  const transcript = (): Transcript => ({
    workload: workload.name,
    startedAt: survey.startedAt,
    cpuFamily: cpuFamilyOf(session.system),
    ...{ runSeconds, reach: counts, dropped: lab.dropped, trials: lab.trials, checks: lab.checks },
    setAside: skipped.map(({ id }) => id),
    vettings,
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

/** The check edits its tree, so it gets a copy of the working tree's build. It may take half the time that is left. */
async function vet(
  { builder, session }: Job,
  { project }: Repairs,
  fixes: readonly Fix[],
): Promise<Vetting[]> {
  if (fixes.length === 0) return [];
  const { workspace, workload } = builder;
  const [commands, tree] = [await builder.commands().catch(noCommands), workspace.newPath('tree')];
  session.progress?.step?.(
    `${workload.name}: asking the compiler about ${count(fixes.length, 'fix', 'fixes')}`,
  );
  await cloneTree((await builder.build(WORKING_TREE)).snapshot.copy, tree);
  workspace.mount(tree);
  return vetForms(workspace, project, commands, fixes, builder.secondsLeft() / 2).finally(() =>
    workspace.discard(tree),
  );
}

/** A build that fails behind the interposer leaves each fix with a note, and can still be measured. */
function noCommands(error: unknown): [] {
  if (error instanceof WorkloadFailure) return [];
  throw error;
}
