import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy, unique } from '../../base/collections.ts';
import { UserError } from '../../base/errors.ts';
import type { Fix } from '../../fixes/fix.ts';
import { compatible, editsOf } from '../../fixes/fix.ts';
import type { ProgramAnswer } from '../../kinds/program/answer.ts';
import { hasConfirmedPatch } from '../../kinds/program/answer.ts';
import type { Workload } from '../../kinds/program/workload.ts';
import { writeAtomically } from '../../os/files.ts';
import { confined } from '../../os/paths.ts';
import { editedTexts } from '../../source/diff.ts';
import type { Project } from '../../source/project.ts';
import type { Store } from '../../store/store.ts';
import type { Repairs } from './repairs.ts';
import { fixesNamed } from './repairs.ts';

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
  return repairs.fixes.filter((fix) => taken.includes(fix));
}

/** The latest stored answers, of workloads other than those that have just run, in which one of these fixes was unfit. */
export function objectionsTo(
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
