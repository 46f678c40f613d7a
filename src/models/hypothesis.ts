import { groupBy, groupsBy, unique } from '../base/collections.ts';
import { Evidence } from '../finding/evidence.ts';
import { type Finding, isProtected } from '../finding/finding.ts';
import { BY_COMPONENT, ruleOf } from '../finding/rules.ts';
import { choose } from '../input/suggest.ts';
import { count } from '../text/words.ts';
import { type Experiment, experimentOf } from './experiment.ts';
import { type Compound, type Hazard, partOf } from './hazards/hazard.ts';
import { CLASSES, RULES } from './hazards/index.ts';

export interface Hypothesis {
  finding: Finding;
  experiment: Experiment;
  /** The flagged pattern as a noun phrase. It holds names from the scan. */
  pattern: string;
  assumptions: string[];
}

export interface Unsupported {
  finding: Finding;
  reason: string;
}

export interface Selection {
  rules?: readonly string[];
  minConfidence: number;
}

/** Checks "FL002,fl020" against the rules that we or the scan know. */
export function parseRules(
  text: string | undefined,
  findings: readonly Finding[] = [],
): string[] | undefined {
  const given = text?.split(/[\s,]+/).filter(Boolean) ?? [];
  if (given.length === 0) return undefined;
  const known = unique([...RULES, ...findings.map(({ ruleId }) => ruleId)]);
  return given.map((rule) => choose('rule', rule, known));
}

export function select(findings: readonly Finding[], { rules, minConfidence }: Selection): Finding[] {
  return findings.filter((finding) => {
    const floor = isProtected(finding) ? (finding.originalConfidence ?? 0) : 0;
    return Math.max(finding.confidence, floor) >= minConfidence && (!rules || rules.includes(finding.ruleId));
  });
}

export function hypothesise(findings: readonly Finding[]): {
  hypotheses: Hypothesis[];
  unsupported: Unsupported[];
} {
  const hypotheses: Hypothesis[] = [];
  const unsupported: Unsupported[] = [];
  for (const finding of findings) {
    const made = hypothesisOf(finding);
    if (typeof made === 'string') unsupported.push({ finding, reason: made });
    else hypotheses.push(made);
  }
  return { hypotheses, unsupported };
}

const BY_RULE = new Map(CLASSES.map((hazard): [string, Hazard | Compound] => [hazard.rule, hazard]));

export function classOf(finding: Finding): Hazard | Compound | undefined {
  return BY_RULE.get(ruleOf(finding));
}

export function hypothesisOf(finding: Finding): Hypothesis | string {
  const evidence = new Evidence(finding.evidence, finding.escalations);
  const hazard = classOf(finding);
  if (!hazard)
    return `hazlab has no hazard class for ${finding.ruleId}${finding.ruleId === BY_COMPONENT ? ' with that component' : ''}`;
  const parts = 'compose' in hazard ? hazard.compose(evidence) : [partOf(hazard, evidence)];
  if (typeof parts === 'string') return parts;
  return {
    finding,
    experiment: experimentOf(hazard.name, parts),
    pattern: hazard.pattern(evidence, finding.subject),
    assumptions: evidence.assumptions,
  };
}

/** A sentence for each cause. */
export function describeUnsupported(unsupported: readonly Unsupported[]): string[] {
  const causes = [...groupBy(unsupported, ({ reason }) => reason)];
  return causes.map(([reason, group]) => `No hypothesis for ${count(group.length, 'finding')}: ${reason}.`);
}

/** An experiment with the hypotheses that it tests. */
export interface BundleSpec {
  experiment: Experiment;
  hypotheses: Hypothesis[];
}

export function bundleSpecsOf(hypotheses: readonly Hypothesis[]): BundleSpec[] {
  const groups = groupsBy(hypotheses, ({ experiment }) => experiment.id);
  return groups.map((group) => ({ experiment: group[0].experiment, hypotheses: group }));
}
