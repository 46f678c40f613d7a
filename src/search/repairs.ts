import { uniqueBy } from '../base/collections.ts';
import type { Finding } from '../finding/finding.ts';
import { editsOf, type Fix, findingsOf, formsOfFix, listOfTitles, type Unfixed } from '../fix/fix.ts';
import { type Vetting, vettedFixes } from '../fix/vetting/vetting.ts';
import { writeFixes } from '../fix/write.ts';
import { diffOf, patchText } from '../source/diff.ts';
import type { Project } from '../source/project.ts';
import { count } from '../text/words.ts';
import { type Variant, WORKING_TREE } from '../workload/variant.ts';
import type { ProgramAnswer } from './answer.ts';
import { changesByEdits } from './changes.ts';

/** A project's fixes for a set of findings. */
export interface Repairs {
  project: Project;
  findings: readonly Finding[];
  fixes: readonly Fix[];
  unfixed: readonly Unfixed[];
}

export function repairsOf(project: Project, findings: readonly Finding[]): Repairs {
  return { project, findings, ...writeFixes(project, findings) };
}

/** With each fix in the form that the compiler took, and with its note. A search that predates that check has no vettings. */
export function withVettings(repairs: Repairs, vettings: readonly Vetting[] | undefined): Repairs {
  return vettings ? { ...repairs, fixes: vettedFixes(repairs.project, repairs.fixes, vettings) } : repairs;
}

/** The repairs of several workloads as one. */
export function joinRepairs(project: Project, all: readonly Repairs[]): Repairs {
  return {
    project,
    findings: uniqueBy(
      all.flatMap(({ findings }) => findings),
      ({ hypothesisId }) => hypothesisId,
    ),
    fixes: uniqueBy(
      all.flatMap(({ fixes }) => fixes),
      ({ id }) => id,
    ),
    unfixed: all.flatMap(({ unfixed }) => unfixed),
  };
}

export function fixesFor({ fixes }: Repairs, finding: Finding): Fix[] {
  return fixes.filter((fix) => findingsOf(fix).includes(finding));
}

export function fixesNamed({ fixes }: Pick<Repairs, 'fixes'>, ids: readonly string[]): Fix[] {
  // A stored answer may name another form of a fix than the one that stands for it now.
  const named = fixes.flatMap((fix) => formsOfFix(fix).find(({ id }) => ids.includes(id)) ?? []);
  return uniqueBy(named, ({ id }) => id);
}

export function titleOfFixes(fixes: readonly Pick<Fix, 'title'>[]): string {
  return fixes.length > 3
    ? `applying ${fixes.length} fixes together`
    : listOfTitles(fixes.map(({ title }) => title));
}

export function variantOf(project: Project, fixes: readonly Fix[]): Variant {
  if (fixes.length === 0) return WORKING_TREE;
  return {
    name: fixes.length === 1 ? `the fix ${titleOfFixes(fixes)}` : count(fixes.length, 'fix', 'fixes'),
    changes: changesByEdits(project, editsOf(fixes)),
    tested: !fixes.some(({ isUpperBound }) => isUpperBound),
  };
}

export function patchOf(
  ids: readonly string[],
  repairs: Repairs,
): Pick<ProgramAnswer, 'fixIds' | 'title' | 'patch' | 'review'> {
  const own = fixesNamed(repairs, ids);
  return {
    fixIds: own.map(({ id }) => id),
    title: titleOfFixes(own),
    patch: patchText(diffOf(repairs.project, editsOf(own))).patch,
    review: own.flatMap(({ review }) => review ?? []).join(' ') || null,
  };
}
