import { unique, uniqueBy } from '../base/collections.ts';
import { baseName, type Finding } from '../finding/finding.ts';
import { assignIds, subjectOf } from '../finding/identity.ts';
import type { Allocation, Position, Subject, Trace, Traffic } from '../finding/traffic.ts';
import { clip, list } from '../text/words.ts';
import { lastWords } from './subjects.ts';

// Names what a trace saw, and says where to change it.

interface Description {
  ruleId: string;
  /** What happens, with names in backticks. */
  title: string;
  /** The declaration or call to change, if there is one. */
  location?: Position;
  functionName?: string;
  /** `symbol` or `type_name` goes into the finding's id, so neither has a line's number. */
  evidence: Record<string, string | number | boolean | undefined>;
  mitigation: string;
}

/** That it happens was seen. That it matters is for a measurement to say. */
const SEEN = { confidence: 0.9, tier: 'likely', origin: 'trace' } as const;

const quoted = (names: readonly string[]): string =>
  list([
    ...names.slice(0, 4).map((name) => `\`${name}\``),
    ...(names.length > 4 ? [`${names.length - 4} more`] : []),
  ]);

function from({ call, file, line }: Allocation): string {
  return `from \`${call}\` at ${baseName(file)}:${line}`;
}

function nameOfAllocation({ call, function: name }: Allocation): string {
  return `${call} in ${name}`;
}

function describe(subject: Subject, { sites }: Traffic): Description {
  const used = sites[0]?.function ?? '';
  const unnamed = `the memory that \`${used}\` uses`;
  switch (subject.kind) {
    case 'fields': {
      const names = subject.fields.filter(({ isContended }) => isContended).map(({ name }) => name);
      return {
        ruleId: 'FL002',
        title: `False sharing between ${quoted(names)} in \`${subject.type.name}\``,
        location: subject.type,
        evidence: {
          type_name: subject.type.name,
          pair_fields: names
            .slice(1)
            .map((name, index) => `${names[index]}|${name}`)
            .join(';'),
        },
        mitigation:
          'Give the fields of each writing thread a cache line of their own, apart from those that are only read.',
      };
    }
    case 'variables': {
      const names = subject.variables.flatMap(lastWords);
      return {
        ruleId: 'FL002',
        title: `False sharing between ${quoted(names)}${names.length < 2 ? ' and its neighbour' : ''}`,
        location: subject.variables[0],
        evidence: { symbol: subject.variables.map(({ name }) => name).join(', ') || used },
        mitigation: 'Align each variable to a cache line of its own.',
      };
    }
    case 'slots': {
      const { array, allocation, element } = subject;
      const where = array
        ? `of \`${array.name}\``
        : allocation
          ? `of the array ${from(allocation)}`
          : `of ${unnamed}`;
      return {
        ruleId: 'FL003',
        title: `False sharing between the ${element ? `\`${element.name}\` ` : ''}slots ${where}`,
        location: array ?? allocation ?? element?.declaration,
        evidence: {
          symbol:
            array?.name ?? element?.declaration?.name ?? (allocation ? nameOfAllocation(allocation) : used),
          elem_size: element?.size,
          write_frequency: 'hot',
        },
        mitigation:
          "Give each thread's slot a cache line, or let each thread work on a local copy and store it at the end.",
      };
    }
    case 'blocks': {
      const { allocations, element } = subject;
      const what = element?.declaration ? `\`${element.name}\` objects` : 'buffers';
      return {
        ruleId: 'FL003',
        title: `False sharing between the ${what} ${list(allocations.map(from)) || `that \`${used}\` uses`}`,
        location: allocations[0],
        evidence: {
          symbol: unique(allocations.map(nameOfAllocation)).join(', ') || used,
          write_frequency: 'hot',
        },
        mitigation:
          "Allocate each thread's block on cache lines of its own, as aligned_alloc does with a size rounded up to 64.",
      };
    }
    case 'shared':
    case 'lock': {
      const { variable, allocation } = subject;
      const what = variable ? `\`${variable.name}\`` : allocation ? `the block ${from(allocation)}` : unnamed;
      const common = {
        location: variable ?? allocation,
        evidence: { symbol: variable?.name ?? (allocation ? nameOfAllocation(allocation) : used) },
      };
      return subject.kind === 'shared'
        ? {
            ...common,
            ruleId: 'FL011',
            title: `Threads write the same bytes of ${what}`,
            mitigation:
              'Write it less often: add up locally and publish the sum, or give each thread a shard. Padding cannot help.',
          }
        : {
            ...common,
            ruleId: 'FL012',
            title: `Threads contend for the lock ${variable ? '' : 'in '}${what}`,
            mitigation:
              'Take it less often or hold it for less: batch the work, shard what it guards, or let readers do without it.',
          };
    }
    case 'order': {
      const { owner, atomics } = subject;
      const writers = atomics.every(({ hasOneWriter }) => hasOneWriter)
        ? `, ${atomics.length > 1 ? 'each ' : ''}with one writer`
        : ', with several writers';
      return {
        ruleId: 'FL010',
        title:
          atomics.length > 0
            ? `Busy seq_cst writes to ${quoted(atomics.flatMap(lastWords))}${owner ? ` in \`${owner.name}\`` : ''}${writers}`
            : `Busy seq_cst writes to ${unnamed}`,
        location: atomics[0],
        evidence: {
          symbol: owner?.name ?? atomics[0]?.name ?? used,
          ordering: 'seq_cst',
          op_class: sites[0]?.access === 'store' ? 'store' : 'rmw',
        },
        mitigation:
          'Use acquire and release order. Where one thread alone writes, a load and a release store do for an update.',
      };
    }
    case 'library':
      return {
        ruleId: 'FL012',
        title: `Threads contend for the state inside ${quoted(subject.functions)}`,
        evidence: { symbol: subject.functions.join(', '), lock_type: 'mutex' },
        mitigation:
          'Give each thread state of its own, such as a generator or a buffer, or call it less often.',
      };
    case 'allocations': {
      const { allocation, meanBytes } = subject;
      return {
        ruleId: 'FL020',
        title: `Short-lived blocks of about ${meanBytes} bytes ${from(allocation)}`,
        location: allocation,
        functionName: allocation.function,
        evidence: {
          alloc_type: allocation.call,
          function: allocation.function,
          alloc_escapes: false,
        },
        mitigation: 'Keep the buffer and use it again, reserve its room once, or put it on the stack.',
      };
    }
  }
}

/** Severity follows the estimated share of the traced run, which is slower than the plain one. */
function findingOf(trace: Trace['traffic'][number], cpuSeconds: number): Finding[] {
  const { location = trace.sites[0], title, functionName = '', ...rest } = describe(trace.subject, trace);
  if (!location) return [];
  const { file, line, column } = location;
  const evidence = { ...rest.evidence, thread_escape: trace.threads > 1, in_loop: true };
  const share = trace.estimatedSeconds / cpuSeconds;
  const severity = share >= 0.05 ? 'High' : share >= 0.005 ? 'Medium' : 'Informational';
  const subject = subjectOf(evidence, functionName, file, '');
  const place = { file, line, column, functionName, subject };
  return [
    {
      ...rest,
      ...SEEN,
      ...place,
      hypothesisId: '',
      title: clip(title, 500),
      severity,
      evidence,
      escalations: [],
      trace,
    },
  ];
}

/** The costliest first. Of a hazard that several workloads show, the costliest sighting stays. */
export function findingsOfTraces(traces: readonly Trace[]): Finding[] {
  const all = traces
    .flatMap(({ traffic, cpuSeconds }) => traffic.flatMap((each) => findingOf(each, cpuSeconds)))
    .sort((a, b) => (b.trace?.estimatedSeconds ?? 0) - (a.trace?.estimatedSeconds ?? 0));
  const keyOf = ({ ruleId, file, line, column, evidence }: Finding): string =>
    JSON.stringify([ruleId, file, line, column, evidence.symbol]);
  const findings = traces.length > 1 ? uniqueBy(all, keyOf) : all;
  assignIds(findings);
  return findings;
}
