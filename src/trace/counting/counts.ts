import type { SiteCounts } from '../../finding/counts.ts';
import type { Located } from '../../finding/located.ts';
import { componentsOf } from '../../finding/rules.ts';
import type { Traffic } from '../../finding/traffic.ts';
import { clip } from '../../text/words.ts';
import * as code from './code.ts';
import type { Coverage } from './coverage.ts';
import * as data from './data.ts';
import type { Counter, Tally } from './tally.ts';

/** What is counted for each of the scanner's rules. A compound goes by its first part. */
const COUNTERS: Partial<Record<string, Counter>> = {
  FL001: data.writesToFields,
  FL002: data.writesToFields,
  FL003: data.writesToElements,
  FL010: code.atomicOperations,
  FL011: code.atomicWrites,
  FL012: code.locksTaken,
  FL013: code.spins,
  FL020: code.allocations,
  FL021: code.callsOfFunction,
  FL030: code.virtualCalls,
  FL031: code.wrappedCalls,
  FL040: data.writesToVariable,
  FL041: data.writesToFields,
  FL050: code.callsOfFunction,
  FL060: data.writesToFields,
  FL061: code.callsOfFunction,
  FL070: data.accessesOfVariable,
  FL090: data.writesToFields,
  FL091: (finding, coverage) => {
    const [first = ''] = componentsOf(finding.evidence).filter((rule) => rule !== 'FL091');
    return tallyOf(first, { ...finding, evidence: finding.evidence.nested('evidence_a') }, coverage);
  },
  FL092: (finding, coverage) => {
    const rule = finding.evidence.text('component')?.toUpperCase() ?? '';
    return tallyOf(rule === 'FL092' ? '' : rule, finding, coverage);
  },
};

function tallyOf(rule: string, finding: Located, coverage: Coverage): Tally | string {
  const counter = Object.hasOwn(COUNTERS, rule) ? COUNTERS[rule] : undefined;
  return counter ? counter(finding, coverage) : 'hazlab does not know what to count for its rule';
}

const NOTHING = { note: null, unreached: false, unshared: false, activity: null, share: null };

export function uncounted(why: string): SiteCounts {
  return {
    ...NOTHING,
    count: null,
    threads: null,
    unit: '',
    note: clip(`It could not be counted: ${why}.`, 1000),
  };
}

function shareOf(seconds: number | undefined, runSeconds: number): number | null {
  return seconds === undefined || runSeconds === 0 ? null : Number((seconds / runSeconds).toPrecision(3));
}

/** The counts of a scanner's finding, in a run that takes `runSeconds` when it is not traced. */
export function countsInLedger(
  rule: string,
  finding: Located,
  coverage: Coverage,
  runSeconds: number,
): SiteCounts {
  if (!coverage.ledger.isWhole)
    return uncounted('the run has more threads, processes or sites than a trace holds');
  const tally = tallyOf(rule, finding, coverage);
  if (typeof tally === 'string') return uncounted(tally);
  const { count, unit, threads, seconds, isUnreached = false, isUnshared = false } = tally;
  const isAlone = new Set(coverage.ledger.passes.flatMap((each) => each.threads)).size === 1;
  return {
    ...{ count, unit, threads, note: null },
    unreached: isUnreached,
    unshared: isUnshared || isAlone,
    activity: seconds === undefined ? count * threads : seconds * 1e9,
    share: shareOf(seconds, runSeconds),
  };
}

export function countsOfTraffic(
  { count, unit, threads, estimatedSeconds }: Traffic,
  runSeconds: number,
): SiteCounts {
  return {
    ...NOTHING,
    count,
    unit,
    threads,
    activity: estimatedSeconds * 1e9,
    share: shareOf(estimatedSeconds, runSeconds),
  };
}
