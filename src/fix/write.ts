import { groupBy, unique, uniqueBy } from '../base/collections.ts';
import { Evidence } from '../finding/evidence.ts';
import type { Finding } from '../finding/finding.ts';
import type { Located } from '../finding/located.ts';
import { RULE_TABLE, ruleOf } from '../finding/rules.ts';
import type { Project } from '../source/project.ts';
import { clip } from '../text/words.ts';
import type { Fix, Unfixed } from './fix.ts';
import { BY_HAND, idOfEdits } from './fix.ts';
import type { Outcome, Rewrite } from './rewrite.ts';
import { spellingsOf, withStops } from './spelling.ts';
import { outcomesOfTraffic } from './traced/writers.ts';
import { WRITERS } from './writers.ts';

export function locate(project: Project, finding: Finding): Located | undefined {
  const { line, column, functionName, subject, evidence, escalations } = finding;
  const file = project.files.get(finding.path ?? finding.file);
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
}

/** A finding's alternative rewrites, or why it has none. */
function rewritesOf(project: Project, finding: Finding, located: Located | undefined): Rewrite[] | string {
  const traced = finding.trace && outcomesOfTraffic(project, finding.trace);
  // A scanner may have seen what the trace could not name.
  const isEnough =
    traced && (finding.origin !== 'both' || [traced].flat().some((each) => typeof each !== 'string'));
  if (isEnough) return rewritesAmong([traced].flat());
  const hazard = Object.values(RULE_TABLE).find(({ rule }) => rule === ruleOf(finding));
  if (!hazard) return `No fix was written: hazlab has no hazard class for ${finding.ruleId}.`;
  const writer = WRITERS.get(hazard.rule);
  if (!writer) return `${hazard.title} has no mechanical fix: it takes ${hazard.fix}. ${BY_HAND}`;
  const outcomes = located
    ? [writer(located)].flat()
    : [`${clip(finding.file, 200)} is not a source file under the root; check --source`];
  return rewritesAmong(outcomes);
}

function rewritesAmong(outcomes: readonly Outcome[]): Rewrite[] | string {
  const rewrites = outcomes.filter((each) => typeof each !== 'string');
  return rewrites.length > 0 ? rewrites : `No fix was written: ${outcomes[0]}. ${BY_HAND}`;
}

/** Equal rewrites, each with the finding that led to it. */
type Written = [Rewrite & { finding: Finding }, ...(Rewrite & { finding: Finding })[]];

function formsOfWay(project: Project, equals: Written, target: Rewrite['target']): Fix[] {
  const [{ title, edits: plain, isUpperBound, changesOutput, changes }] = equals;
  return spellingsOf(project, plain).map((edits, index) => ({
    ...{ id: idOfEdits(edits), title, edits, isUpperBound, changesOutput, changes },
    ...{ isRespelt: index > 0, withStops: withStops(plain) },
    subject: `${target.file.path} ${target.node.startIndex} ${target.key ?? ''}`,
    review: unique(equals.flatMap(({ review }) => review ?? [])).join(' ') || null,
    addresses: [...groupBy(equals, ({ finding }) => finding)].map(([finding, own]) => ({
      finding,
      leaves: own.every(({ leaves }) => leaves) ? (own[0].leaves ?? null) : null,
    })),
  }));
}

/** Every fix for the findings. Some may be alternatives, or conflict: `compatible` picks those that can share a tree. */
export function writeFixes(
  project: Project,
  findings: readonly Finding[],
): { fixes: Fix[]; unfixed: Unfixed[] } {
  const written: (Rewrite & { finding: Finding })[] = [];
  const unfixed: Unfixed[] = [];
  for (const finding of findings) {
    const rewrites = rewritesOf(project, finding, locate(project, finding));
    if (typeof rewrites === 'string') unfixed.push({ finding, reason: rewrites });
    else written.push(...rewrites.map((rewrite) => ({ ...rewrite, finding })));
    if (typeof rewrites !== 'string' && rewrites.every(({ isUpperBound }) => isUpperBound))
      unfixed.push({
        finding,
        reason: `No fix was written: its additions can be neither summed locally nor sharded. ${BY_HAND}`,
      });
  }
  const fixes = [...groupBy(written, ({ edits }) => idOfEdits(edits))].map(([, equals]): Fix => {
    const [first] = equals;
    const [fix, ...fallbacks] = uniqueBy(
      [
        equals,
        ...(first.fallbacks ?? []).map((way) =>
          equals.map(({ finding, fallbacks }) => ({
            ...(fallbacks?.find(({ edits }) => idOfEdits(edits) === idOfEdits(way.edits)) ?? way),
            finding,
          })),
        ),
      ].flatMap((way) => formsOfWay(project, way as Written, first.target)),
      ({ id }) => id,
    );
    return { ...(fix as Fix), fallbacks };
  });
  return { fixes, unfixed };
}
