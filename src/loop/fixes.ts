import { groupBy } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import type { Located } from '../hazards/hazard.ts';
import { classNamed } from '../hazards/index.ts';
import type { Hypothesis } from '../kinds/model/hypothesis.ts';
import type { Changes } from '../kinds/program/tree/changes.ts';
import { Evidence } from '../scan/evidence.ts';
import type { Finding, Scan } from '../scan/finding.ts';
import { pathMapper } from '../scan/paths.ts';
import { editedTexts } from '../source/diff.ts';
import type { Edit } from '../source/file.ts';
import type { Rewrite } from '../source/layout.ts';
import type { Project } from '../source/project.ts';
import { clip } from '../text/words.ts';

/** One change to the source, for one type, variable or site, however many findings name it. */
export interface Fix extends Pick<Rewrite, 'title' | 'edits' | 'review'> {
  /** The same wherever the same findings are fixed. */
  id: string;
  findings: Finding[];
}

export interface Unfixed {
  finding: Finding;
  reason: string;
}

export const BY_HAND =
  'Measure a fix of your own with: hazlab compare --patch FIX.diff --build COMMAND --run COMMAND';

/** Finds each finding in the project, by paths from its root. */
export function locator(project: Project, scan: Scan): (finding: Finding) => Located | undefined {
  const pathOf = pathMapper(scan, project.files);
  return ({ file: path, line, column, functionName, subject, evidence, escalations }) => {
    const file = project.files.get(pathOf(path) ?? '');
    return (
      file && {
        project,
        file,
        line,
        column,
        functionName,
        subject,
        evidence: new Evidence(evidence, escalations),
      }
    );
  };
}

export function writeFixes(
  project: Project,
  scan: Scan,
  hypotheses: readonly Hypothesis[],
): { fixes: Fix[]; unfixed: Unfixed[] } {
  const locate = locator(project, scan);
  const written: { finding: Finding; rewrite: Rewrite }[] = [];
  const unfixed: Unfixed[] = [];
  for (const { finding, experiment } of hypotheses) {
    const hazard = classNamed(experiment.hazardClass);
    const located = locate(finding);
    const rewrite =
      hazard.rewrite &&
      (located
        ? hazard.rewrite(located)
        : `${clip(finding.file, 200)} is not a source file under the root; check --source`);
    if (rewrite === undefined)
      unfixed.push({
        finding,
        reason: `${hazard.title} has no mechanical fix: it takes ${hazard.fix}. ${BY_HAND}`,
      });
    else if (typeof rewrite === 'string')
      unfixed.push({ finding, reason: `No fix was written: ${rewrite}. ${BY_HAND}` });
    else written.push({ finding, rewrite });
  }
  const byTarget = groupBy(
    written,
    ({ rewrite: { target } }) => `${target.file.path} ${target.node.startIndex} ${target.key}`,
  );
  const fixes = [...byTarget.values()].map((group): Fix => {
    const { title, edits, review } = group.reduce((best, each) =>
      (each.rewrite.rank ?? 0) > (best.rewrite.rank ?? 0) ? each : best,
    ).rewrite;
    const findings = group.map(({ finding }) => finding);
    return {
      id: digest(
        findings
          .map(({ hypothesisId }) => hypothesisId)
          .sort()
          .join(),
        10,
      ),
      title,
      edits,
      review,
      findings,
    };
  });
  return { fixes, unfixed };
}

export function editsOf(fixes: readonly Fix[]): Edit[] {
  return fixes.flatMap(({ edits }) => edits);
}

export function changesByEdits(project: Project, edits: readonly Edit[]): Changes {
  return new Map(
    [...editedTexts(project, edits)].map(([path, text]) => [path, { content: Buffer.from(text, 'latin1') }]),
  );
}
