import * as z from 'zod';
import { unique, uniqueBy } from '../base/collections.ts';
import type { Fix } from '../fix/fix.ts';
import type { Project } from '../source/project.ts';
import { clip } from '../text/words.ts';
import type { Coverage } from './coverage.ts';

const MOST_NAMED = 20;

/** How much of what a patch touches its checks ran. A use is a line of the unpatched tree. */
export const UseCount = z.object({
  /** The compiler's list of the uses or, for a fix without one, the lines of code that the patch edits. */
  basis: z.enum(['uses', 'edits']),
  touched: z.int().min(0).nullable(),
  /** Null if they could not be counted, and `note` then says why. */
  ran: z.int().min(0).nullable(),
  /** How many had no line counter, so that it is not known whether they ran. */
  uncounted: z.int().min(0).default(0),
  /** The first of those that did not run, as file:line. */
  notRun: z.array(z.string().max(300)).max(MOST_NAMED),
  note: z.string().max(1000).nullable(),
});
export type UseCount = z.infer<typeof UseCount>;

interface Line {
  file: string;
  line: number;
  isListed: boolean;
}

/** The compiler's list, or else the lines in functions that a fix edits. */
export function linesTouchedBy(project: Project, { uses, edits }: Fix): Line[] {
  if (uses) return uses.map((use) => ({ ...use, isListed: true }));
  return edits.flatMap(({ path, start, end, text }) => {
    const file = project.files.get(path);
    const isNewLine = start === end && text.includes('\n');
    if (!file || isNewLine) return [];
    const bodies = file.root.descendantsOfType(['compound_statement', 'field_initializer_list']);
    if (!bodies.some(({ startIndex, endIndex }) => startIndex <= start && start < endIndex)) return [];
    const lineAt = (offset: number): number => file.text.slice(0, offset).split('\n').length;
    const [first, last] = [lineAt(start), lineAt(Math.max(start, end - 1))];
    return Array.from({ length: last - first + 1 }, (_, n) => ({
      file: path,
      line: first + n,
      isListed: false,
    }));
  });
}

/** `cover` is called only if there is something to count. */
export async function countUses(
  project: Project,
  fixes: readonly Fix[],
  cover: () => Promise<Coverage | string>,
): Promise<UseCount> {
  const placeOf = ({ file, line }: Line): string => clip(`${file}:${line}`, 300);
  const all = fixes.flatMap((fix) => linesTouchedBy(project, fix));
  const lines = uniqueBy([...all.filter(({ isListed }) => isListed), ...all], placeOf);
  const basis = fixes.some(({ uses }) => uses) ? 'uses' : 'edits';
  const coverage = lines.length > 0 ? await cover() : new Map<string, Map<number, boolean>>();
  if (typeof coverage === 'string') {
    const touched = lines.every(({ isListed }) => isListed) ? lines.length : null;
    return { basis, touched, ran: null, uncounted: touched ?? 0, notRun: [], note: clip(coverage, 1000) };
  }
  const hasRun = ({ file, line }: Line): boolean | undefined => coverage.get(file)?.get(line);
  // A function that nothing calls may get no code at all, so a line's own text says whether it could run.
  const isCode = ({ file, line }: Line): boolean =>
    /^\s*[^#\s].*[;)]/.test(project.files.get(file)?.code.split('\n')[line - 1] ?? '');
  const touched = lines.filter((each) => each.isListed || hasRun(each) !== undefined || isCode(each));
  const notRun = unique(touched.filter((each) => hasRun(each) === false).map(placeOf));
  return {
    basis,
    touched: touched.length,
    ran: touched.filter(hasRun).length,
    uncounted: touched.filter((each) => hasRun(each) === undefined).length,
    notRun: notRun.slice(0, MOST_NAMED),
    note: null,
  };
}
