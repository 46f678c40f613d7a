import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy, unique } from '../base/collections.ts';
import { UserError, type Warn } from '../base/errors.ts';
import { areComplete, haveCompared, type PatchCheck } from '../check/checker.ts';
import { compatible, editsOf, type Fix } from '../fix/fix.ts';
import type { Job } from '../measure/job.ts';
import { writeAtomically } from '../os/files.ts';
import { confined } from '../os/paths.ts';
import { hasConfirmedPatch, type ProgramAnswer } from '../search/answer.ts';
import { Lab, OutOfTime } from '../search/lab.ts';
import { fixesNamed, type Repairs } from '../search/repairs.ts';
import { editedTexts } from '../source/diff.ts';
import type { Project } from '../source/project.ts';
import type { Store } from '../store/store.ts';
import type { Workload } from '../workload/workload.ts';
import type { Recollection } from './recall.ts';

/**
 * The fixes that may be written: those of whole patches that are confirmed, have nothing to review, and failed or
 * slowed no workload. Of two patches that conflict, the one that gains more is taken.
 */
export function applicableFixes(
  answers: readonly ProgramAnswer[],
  repairs: Repairs,
  objections: readonly ProgramAnswer[] = [],
): Fix[] {
  const unfit = [...answers, ...objections].flatMap((answer) => answer.unfit);
  const safe = answers
    .filter(
      (answer) =>
        hasConfirmedPatch(answer) &&
        answer.review === null &&
        !answer.fixIds.some((id) => unfit.includes(id)),
    )
    .sort((a, b) => (b.effect?.estimate ?? 0) - (a.effect?.estimate ?? 0));
  let taken: Fix[] = [];
  for (const [{ fixIds }] of groupBy(safe, (answer) => answer.fixIds.join()).values()) {
    const both = unique([...taken, ...fixesNamed(repairs, fixIds)]);
    if (compatible(both).length === both.length) taken = both;
  }
  return fixesNamed(
    repairs,
    taken.map(({ id }) => id),
  );
}

/** The latest stored answers, of workloads other than those that have just run, in which one of these fixes was unfit. */
function objectionsTo(
  fixes: readonly Fix[],
  store: Store,
  oldest: number,
  justRun: readonly Workload[],
): ProgramAnswer[] {
  const others = store.flatMap(({ program, at }) =>
    program && at >= oldest && !justRun.some(({ name }) => name === program.answer.workload)
      ? [program.answer]
      : [],
  );
  const latest = new Map(others.map((answer) => [`${answer.hypothesisId} ${answer.workload}`, answer]));
  return [...latest.values()].filter(({ unfit }) => fixes.some(({ id }) => unfit.includes(id)));
}

/** A patch was checked alone, and only where it gained. What is written must hold as a whole, in every workload. */
export async function vetFixes(
  jobs: readonly Job[],
  answers: readonly ProgramAnswer[],
  repairs: Repairs,
  { store, oldest }: Pick<Recollection, 'store' | 'oldest'>,
  refuse: Warn,
): Promise<Fix[]> {
  const workloads = jobs.map(({ builder }) => builder.workload);
  const objections = objectionsTo(applicableFixes(answers, repairs), store, oldest, workloads);
  for (const name of unique(objections.map(({ workload }) => workload)))
    refuse(
      `A confirmed fix is not applied, because it broke or slowed the workload ${name} when that last ran. To try it again, add --workload ${name}.`,
    );
  const fixes = applicableFixes(answers, repairs, objections);
  if (fixes.length === 0) return [];
  const checked = new Map<string, readonly PatchCheck[]>();
  for (const job of jobs) {
    const { name } = job.builder.workload;
    // An answer that has no count of uses was stored before written files were compared.
    const earlier = answers.find(
      ({ workload, fixIds, checks, uses }) =>
        workload === name &&
        uses &&
        areComplete(checks) &&
        fixIds.join() === fixes.map(({ id }) => id).join(),
    );
    const lab = new Lab(job, repairs);
    const fault =
      !earlier &&
      (await lab.faultOf(fixes).catch((error) => {
        if (error instanceof OutOfTime)
          return 'The time ran out before they were checked. Raise --time-budget.';
        throw error;
      }));
    if (fault) {
      refuse(`The confirmed fixes are not applied, because of the workload ${name}. ${fault}`);
      return [];
    }
    checked.set(name, (earlier?.checks ?? lab.checks[0]?.made) || []);
  }
  const gap = fixes.map((fix) => missingEvidence(fix, answers, checked)).find(Boolean);
  if (gap) refuse(gap);
  return gap ? [] : fixes;
}

/** Only a workload in which a fix gained is known to run it, so another's results say nothing of it. */
function missingEvidence(
  { id }: Fix,
  answers: readonly ProgramAnswer[],
  checked: ReadonlyMap<string, readonly PatchCheck[]>,
): string | undefined {
  const own = [...checked].filter(([name]) =>
    answers.some((each) => each.workload === name && hasConfirmedPatch(each) && each.fixIds.includes(id)),
  );
  if (own.some(([, checks]) => haveCompared(checks))) return undefined;
  const [name, checks = []] = own[0] ?? [];
  const why = checks.flatMap((each) => (each.name === 'test' || each.name === 'output' ? each.detail : []));
  return `The confirmed fixes are not applied, because neither a test nor the output of the workload ${name} was compared: ${why.join(', and ')}. Give a --test that passes, or have the run print or write a result that is the same every time. Or review the patch and apply it by hand.`;
}

/** Writes fixes into the user's tree, all or none, and returns the files' paths. */
export function applyFixes(project: Project, fixes: readonly Fix[]): string[] {
  const texts = editedTexts(project, editsOf(fixes));
  for (const path of texts.keys()) {
    const target = confined(project.root, path);
    if (!target || !existsSync(target) || readFileSync(target, 'latin1') !== project.files.get(path)?.text)
      throw new UserError(
        `${path} has changed since it was measured, so nothing was applied. Apply the patch by hand, or run this again.`,
      );
  }
  for (const [path, text] of texts) writeAtomically(join(project.root, path), Buffer.from(text, 'latin1'));
  return [...texts.keys()];
}
