import { setMaxListeners } from 'node:events';
import { unique } from '../../base/collections.ts';
import type { Concern } from '../../source/concerns.ts';
import { placeOf } from '../../source/concerns.ts';
import type { SourceFile } from '../../source/file.ts';
import type { Project } from '../../source/project.ts';
import { clip } from '../../text/words.ts';
import type { CompileCommand } from '../../workload/commands.ts';
import type { Workspace } from '../../workload/workspace.ts';
import type { Fix } from '../fix.ts';
import { compatible, formsOfFix } from '../fix.ts';
import { noteOn } from '../rewrite.ts';
import { Compiler } from './compiler.ts';
import { Diagnostics } from './diagnostics.ts';
import type { Listing } from './uses.ts';
import { listUses } from './uses.ts';
import type { Vetting } from './vetting.ts';

/** The search for the best form of one fix. */
interface Candidacy {
  fix: Fix;
  /** The forms that are still to be tried, in order. */
  forms: Fix[];
  objections: string[];
  best?: Vetting;
}

const MOST_USES = 5000;

/**
 * Checks fixes against the compiler's view of the program, and takes for each the first form that needs no note, or else
 * the first that is not refused. A built tree must be mounted. It is edited, and should then be discarded. A fix that is
 * not settled within `seconds` gets no vetting.
 */
export async function vetForms(
  workspace: Workspace,
  project: Project,
  commands: readonly CompileCommand[],
  fixes: readonly Fix[],
  seconds: number,
): Promise<Vetting[]> {
  const all = fixes.map((fix): Candidacy => ({ fix, forms: formsOfFix(fix), objections: [] }));
  const expiry = AbortSignal.timeout(Math.ceil(1000 * seconds));
  const signal = AbortSignal.any([expiry, ...(workspace.signal ? [workspace.signal] : [])]);
  // Each core's pass listens to it.
  setMaxListeners(0, signal);
  try {
    await settle(await Compiler.open(workspace, project, commands, signal), all);
  } catch (error) {
    if (!expiry.aborted || error !== expiry.reason) throw error;
  }
  return all.flatMap(({ fix: { id }, forms, best, objections }) => {
    const refusal = clip(unique(objections).join('; and '), 8000);
    return best ?? (forms.length > 0 ? [] : { fix: id, chosen: id, note: null, refusal });
  });
}

/** Each round tries the next form of as many fixes as can share a tree. */
async function settle(compiler: Compiler, all: readonly Candidacy[]): Promise<void> {
  const diagnostics = new Diagnostics(compiler);
  for (let open = all; open.length > 0; open = open.filter(({ forms }) => forms.length > 0)) {
    const round = compatible(open.map(({ forms }) => forms[0] as Fix));
    const faults = await diagnostics.faults(round);
    const listed = await diagnostics.listings(round.filter((form) => !faults.has(form)));
    const listings = await listUses(
      compiler,
      round.filter((form) => !faults.has(form) && !listed.has(form)),
    );
    for (const candidacy of open) {
      const form = candidacy.forms[0] as Fix;
      if (!round.includes(form)) continue;
      const [rest, objection] = [candidacy.forms.slice(1), faults.get(form) ?? listed.get(form)];
      const next = rest.findIndex(({ isRespelt }) => !isRespelt);
      // Another spelling helps only with a compiler that refuses this one.
      candidacy.forms = faults.has(form) ? rest : rest.slice(next < 0 ? rest.length : next);
      if (!objection) judge(candidacy, form, listings.get(form) as Listing, uncompiled(compiler, form));
      else if (!form.isRespelt || !faults.has(form)) candidacy.objections.push(objection);
    }
  }
}

function judge(candidacy: Candidacy, form: Fix, { uses, concerns }: Listing, more: readonly Concern[]): void {
  const fatal =
    concerns.find(({ effect }) => effect === 'breaks') ??
    concerns.find(({ effect }) => effect === 'unaligned');
  if (fatal) {
    candidacy.objections.push(
      `${fatal.text}, ${fatal.effect === 'breaks' ? 'which the fix would break' : 'so aligning it would be undefined'}`,
    );
    return;
  }
  const note = noteOn([...more, ...concerns]);
  const vetting = {
    fix: candidacy.fix.id,
    chosen: form.id,
    note: note && clip(note, 8000),
    uses: form.changes?.length && more.length === 0 ? uses.slice(0, MOST_USES) : undefined,
  };
  const isClean = !note && !form.review;
  if (isClean || !candidacy.best) candidacy.best = vetting;
  // Another change to the same type would get the same note.
  const subjectOf = ({ changes = [] }: Fix): string => changes.map(({ name }) => name).join();
  candidacy.forms = isClean
    ? []
    : candidacy.forms.filter((each) => !each.review && subjectOf(each) !== subjectOf(form));
}

function uncompiled(compiler: Compiler, { edits }: Fix): Concern[] {
  const unseen = edits.filter((edit) => compiler.seeing([edit]).length === 0);
  return unseen.slice(0, 1).map(({ path, start }) => ({
    effect: 'unknown',
    text: `GCC or Clang was not seen to compile the change at ${placeOf(compiler.project.files.get(path) as SourceFile, start)}`,
  }));
}
