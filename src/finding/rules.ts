import { Evidence } from './evidence.ts';
import type { Finding } from './finding.ts';

/** What each rule is called, and what takes its hazard away. */
export const RULE_TABLE = {
  FL001: { rule: 'FL001', title: 'Cache geometry', fix: 'hot fields together on few aligned lines' },
  FL002: { rule: 'FL002', title: 'False sharing', fix: 'a cache line for each writer' },
  FL003: { rule: 'FL003', title: 'Striped array', fix: 'a cache line for each slot' },
  FL010: { rule: 'FL010', title: 'Atomic ordering', fix: 'a weaker memory order' },
  FL011: { rule: 'FL011', title: 'Atomic contention', fix: 'a shard for each thread' },
  FL012: { rule: 'FL012', title: 'Lock contention', fix: 'partitioned state' },
  FL013: {
    rule: 'FL013',
    title: 'Spin wait',
    fix: 'a pause in the loop, and a test before any test-and-set',
  },
  FL020: { rule: 'FL020', title: 'Heap allocation', fix: 'a preallocated pool' },
  FL021: { rule: 'FL021', title: 'Stack pressure', fix: 'a small frame' },
  FL030: { rule: 'FL030', title: 'Virtual dispatch', fix: 'direct calls' },
  FL031: { rule: 'FL031', title: 'std::function', fix: 'a template parameter' },
  FL040: { rule: 'FL040', title: 'Global state', fix: 'state for each thread' },
  FL041: { rule: 'FL041', title: 'Contended queue', fix: 'head and tail on their own lines' },
  FL050: { rule: 'FL050', title: 'Deep conditional', fix: 'a lookup table' },
  FL060: { rule: 'FL060', title: 'NUMA locality', fix: 'node-local memory' },
  FL061: { rule: 'FL061', title: 'Centralized dispatch', fix: 'dispatch grouped by kind' },
  FL070: { rule: 'FL070', title: 'TLB pressure', fix: 'aligned huge pages' },
  FL090: { rule: 'FL090', title: 'Hazard amplification', fix: 'all parts fixed' },
  FL091: { rule: 'FL091', title: 'Interaction', fix: 'all parts fixed' },
};

/** The scanner's rule for a finding that belongs to the class of its `component`. */
export const BY_COMPONENT = 'FL092';

/** These cost nothing unless two threads touch the same thing. */
export const CONTENTION = ['FL002', 'FL003', 'FL011', 'FL012', 'FL040', 'FL041'];

export function ruleOf({ ruleId, evidence }: Finding): string {
  return ruleId === BY_COMPONENT ? (new Evidence(evidence).text('component')?.toUpperCase() ?? '') : ruleId;
}

/** A finding's rule or, for a compound, the rules of its parts. */
export function partsOf(finding: Finding): string[] {
  const rule = ruleOf(finding);
  const parts = rule === 'FL091' ? componentsOf(new Evidence(finding.evidence)) : [];
  return rule === 'FL090' ? ['FL001', 'FL011'] : parts.length > 1 ? parts : [rule];
}

/** The rules that each of the scanner's interactions joins, for a finding that does not list them. */
const INTERACTIONS = new Map([
  ['IX-001', 'FL001+FL011'],
  ['IX-002', 'FL002+FL011'],
  ['IX-003', 'FL010+FL011'],
  ['IX-004', 'FL011+FL060'],
  ['IX-005', 'FL012+FL020'],
  ['IX-006', 'FL030+FL050'],
  ['IX-007', 'FL001+FL011+FL060'],
]);

export function componentsOf(evidence: Evidence): string[] {
  const listed =
    evidence.text('components') ?? INTERACTIONS.get(evidence.text('interaction')?.toUpperCase() ?? '');
  return listed?.toUpperCase().match(/\w+/g) ?? [];
}
