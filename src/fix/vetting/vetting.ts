import * as z from 'zod';
import { placeOf } from '../../source/concerns.ts';
import type { SourceFile } from '../../source/file.ts';
import type { Project } from '../../source/project.ts';
import type { Fix } from '../fix.ts';
import { FixId, firstIdOf, formsOfFix } from '../fix.ts';
import { CHECK_THERE } from '../rewrite.ts';

/** What the compiler's view of the program said of one fix. It may come from another job, so it is bounded. */
export const Vetting = z.object({
  fix: FixId,
  /** The form of it that was taken. */
  chosen: FixId,
  /** Why no form will do, if none will. */
  refusal: z.string().max(8000).optional(),
  note: z.string().max(8000).nullable(),
  uses: z
    .array(z.object({ file: z.string().max(4096), line: z.int().min(0) }))
    .max(5000)
    .optional(),
});
export type Vetting = z.infer<typeof Vetting>;

/** Each fix in its chosen form, with its note and uses. One that was not vetted gets a note that says so, with the `remedy`. */
export function vettedFixes(
  project: Project,
  fixes: readonly Fix[],
  vettings: readonly Vetting[],
  remedy = '',
): Fix[] {
  return fixes.map((fix) => {
    const vetting = vettings.find((each) => each.fix === fix.id);
    const forms = formsOfFix(fix);
    const chosen = forms.find(({ id }) => id === vetting?.chosen) ?? fix;
    const { path, start } = fix.edits.findLast(({ text }) => !text.includes('#include')) ?? {
      path: '',
      start: 0,
    };
    const note = vetting
      ? vetting.note
      : `The change at ${placeOf(project.files.get(path) as SourceFile, start)} was not checked against the compiler's view of the program.${remedy}`;
    return {
      ...chosen,
      firstId: firstIdOf(fix),
      fallbacks: forms.filter((each) => each !== chosen),
      review:
        [note?.endsWith(CHECK_THERE) ? chosen.review?.replace(` ${CHECK_THERE}`, '') : chosen.review, note]
          .filter(Boolean)
          .join(' ') || null,
      uses: vetting?.uses,
    };
  });
}
