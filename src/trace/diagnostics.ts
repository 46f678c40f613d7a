import { unique } from '../base/collections.ts';
import { baseName, type Severity, type Tier } from '../scan/finding.ts';
import type { Allocation, Position, Subject, Traffic } from '../scan/traffic.ts';
import { clip, list } from '../text/words.ts';
import { lastWords } from './subjects.ts';

// Writes what a trace saw as a scanner would, so that every command that reads a scan reads it.

interface Description {
  ruleID: string;
  /** What happens, with names in backticks. */
  title: string;
  /** The declaration or call to change, if there is one. */
  location?: Position;
  functionName?: string;
  /** `symbol` or `type_name` goes into the finding's id, so neither has a line's number. */
  structuralEvidence: Record<string, string | number | boolean | undefined>;
  mitigation: string;
}

/** An entry of a scan's `diagnostics`. */
export interface Diagnostic extends Omit<Description, 'location'> {
  severity: Severity;
  confidence: number;
  evidenceTier: Tier;
  location: Partial<Position>;
  trace: Traffic;
}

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
        ruleID: 'FL002',
        title: `False sharing between ${quoted(names)} in \`${subject.type.name}\``,
        location: subject.type,
        structuralEvidence: {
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
        ruleID: 'FL002',
        title: `False sharing between ${quoted(names)}${names.length < 2 ? ' and its neighbour' : ''}`,
        location: subject.variables[0],
        structuralEvidence: { symbol: subject.variables.map(({ name }) => name).join(', ') || used },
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
        ruleID: 'FL003',
        title: `False sharing between the ${element ? `\`${element.name}\` ` : ''}slots ${where}`,
        location: array ?? allocation ?? element?.declaration,
        structuralEvidence: {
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
        ruleID: 'FL003',
        title: `False sharing between the ${what} ${list(allocations.map(from)) || `that \`${used}\` uses`}`,
        location: allocations[0],
        structuralEvidence: {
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
        structuralEvidence: { symbol: variable?.name ?? (allocation ? nameOfAllocation(allocation) : used) },
      };
      return subject.kind === 'shared'
        ? {
            ...common,
            ruleID: 'FL011',
            title: `Threads write the same bytes of ${what}`,
            mitigation:
              'Write it less often: add up locally and publish the sum, or give each thread a shard. Padding cannot help.',
          }
        : {
            ...common,
            ruleID: 'FL012',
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
        ruleID: 'FL010',
        title:
          atomics.length > 0
            ? `Busy seq_cst writes to ${quoted(atomics.flatMap(lastWords))}${owner ? ` in \`${owner.name}\`` : ''}${writers}`
            : `Busy seq_cst writes to ${unnamed}`,
        location: atomics[0],
        structuralEvidence: {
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
        ruleID: 'FL012',
        title: `Threads contend for the state inside ${quoted(subject.functions)}`,
        structuralEvidence: { symbol: subject.functions.join(', '), lock_type: 'mutex' },
        mitigation:
          'Give each thread state of its own, such as a generator or a buffer, or call it less often.',
      };
    case 'allocations': {
      const { allocation, meanBytes } = subject;
      return {
        ruleID: 'FL020',
        title: `Short-lived blocks of about ${meanBytes} bytes ${from(allocation)}`,
        location: allocation,
        functionName: allocation.function,
        structuralEvidence: {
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
export function diagnosticOf(trace: Traffic & { subject: Subject }, cpuSeconds: number): Diagnostic {
  const { location = trace.sites[0], title, structuralEvidence, ...rest } = describe(trace.subject, trace);
  const share = trace.estimatedSeconds / cpuSeconds;
  return {
    ...rest,
    title: clip(title, 500),
    severity: share >= 0.05 ? 'High' : share >= 0.005 ? 'Medium' : 'Informational',
    // That it happens was seen. That it matters is for a measurement to say.
    confidence: 0.9,
    evidenceTier: 'likely',
    location: { file: location?.file, line: location?.line, column: location?.column },
    structuralEvidence: { ...structuralEvidence, thread_escape: trace.threads > 1, in_loop: true },
    trace,
  };
}
