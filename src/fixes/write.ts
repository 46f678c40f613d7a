import { groupBy } from '../base/collections.ts';
import type { Located } from '../hazards/hazard.ts';
import { BY_COMPONENT, CLASSES } from '../hazards/index.ts';
import { Evidence } from '../scan/evidence.ts';
import type { Finding, Scan } from '../scan/finding.ts';
import { pathMapper } from '../scan/paths.ts';
import type { Rewrite } from '../source/layout.ts';
import type { Project } from '../source/project.ts';
import { clip } from '../text/words.ts';
import type { Fix, Unfixed } from './fix.ts';
import { BY_HAND, idOfEdits } from './fix.ts';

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
  findings: readonly Finding[],
): { fixes: Fix[]; unfixed: Unfixed[] } {
  const locate = locator(project, scan);
  const written: { finding: Finding; rewrite: Rewrite }[] = [];
  const unfixed: Unfixed[] = [];
  for (const finding of findings) {
    const rule =
      finding.ruleId === BY_COMPONENT
        ? new Evidence(finding.evidence).text('component')?.toUpperCase()
        : finding.ruleId;
    const hazard = CLASSES.find((each) => each.rule === rule);
    if (!hazard) {
      unfixed.push({
        finding,
        reason: `No fix was written: hazlab has no hazard class for ${finding.ruleId}.`,
      });
      continue;
    }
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
  const fixes = [...byTarget].map(([subject, group]): Fix => {
    const { title, edits, review } = group.reduce((best, each) =>
      (each.rewrite.rank ?? 0) > (best.rewrite.rank ?? 0) ? each : best,
    ).rewrite;
    return {
      id: idOfEdits(edits),
      title,
      subject,
      edits,
      review,
      addresses: group.map(({ finding }) => ({ finding, leaves: null })),
    };
  });
  return { fixes, unfixed };
}
