import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../base/errors.ts';
import type { Fix } from '../../fixes/fix.ts';
import { editsOf } from '../../fixes/fix.ts';
import type { ProgramAnswer } from '../../kinds/program/answer.ts';
import { hasConfirmedPatch } from '../../kinds/program/answer.ts';
import { writeAtomically } from '../../os/files.ts';
import { confined } from '../../os/paths.ts';
import { editedTexts } from '../../source/diff.ts';
import type { Project } from '../../source/project.ts';

/** The fixes that may be written unasked for: confirmed, with nothing to review, and harmful to no workload. */
export function applicableFixes(answers: readonly ProgramAnswer[], fixes: readonly Fix[]): Fix[] {
  const harmful = answers.filter((answer) => answer.harmful).flatMap(({ fixIds }) => fixIds);
  const safe = answers.filter(
    (answer) =>
      hasConfirmedPatch(answer) &&
      answer.review === null &&
      !answer.fixIds.some((id) => harmful.includes(id)),
  );
  return fixes.filter(({ id }) => safe.some(({ fixIds }) => fixIds.includes(id)));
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
