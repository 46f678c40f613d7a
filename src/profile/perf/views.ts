import { compareText, getOrCreate, groupBy, groupsBy, sum, unique } from '../../base/collections.ts';
import { baseName } from '../../finding/finding.ts';
import { eventKey, onAnyCore } from './event-names.ts';
import { UNKNOWN } from './frames.ts';
import type { Frame, Samples, Stack } from './profile.ts';

export const SORT_KEYS = ['comm', 'pid', 'tid', 'dso', 'symbol', 'srcline'] as const;
export type SortKey = (typeof SORT_KEYS)[number];

/** Each list keeps the samples that match any of its values. */
export type Filter = Partial<Record<'event' | Exclude<SortKey, 'srcline'>, readonly string[]>>;

export interface SymbolWeight {
  name: string;
  self: number;
  total: number;
}

export interface EventView {
  name: string;
  samples: number;
  period: number;
  symbols: SymbolWeight[];
}

const NO_FRAME: Frame = { symbol: UNKNOWN, object: '', source: '', inlined: false };

/** The function that perf gives a sample to: the one that the innermost frames were inlined into. */
export function ownerOf({ frames }: Stack): Frame {
  return frames.find(({ inlined }) => !inlined) ?? frames[0] ?? NO_FRAME;
}

function fieldOf(key: SortKey | 'event', { thread }: Stack, frame: Frame): string {
  // By default perf prints one id, the thread's, which is also the process's for its first thread.
  const values = {
    event: thread.event,
    comm: thread.command,
    pid: thread.pid ?? thread.tid,
    tid: thread.tid,
    dso: baseName(frame.object),
    symbol: frame.symbol,
    srcline: frame.source,
  };
  return String(values[key] ?? '') || UNKNOWN;
}

/** Like perf's own filters, those by object and symbol look at where the sample was taken, not at its callers. */
export function filtered(profile: Samples, filter: Filter): Samples {
  const tests = Object.entries(filter).filter(([, values]) => values) as [keyof Filter, readonly string[]][];
  if (tests.length === 0) return profile;
  const matches = (key: keyof Filter, field: string, value: string): boolean => {
    if (key === 'symbol') return field === value || field.startsWith(`${value}(`);
    return key === 'event'
      ? [field, onAnyCore(field)].some((name) => name === value || name.startsWith(`${value}:`))
      : field === (key === 'dso' ? baseName(value) : value);
  };
  const stacks = profile.stacks.filter((stack) =>
    tests.every(([key, values]) =>
      values.some((value) => matches(key, fieldOf(key, stack, ownerOf(stack)), value)),
    ),
  );
  return { ...profile, stacks, totals: new Map() };
}

/** An event that perf split by kind of core is one event, under the name that it was asked for by. */
export function byEvent({ stacks }: Samples): Map<string, Stack[]> {
  const keys = new Map<string, string>();
  const events = new Map<string, Stack[]>();
  const groups = groupBy(stacks, ({ thread: { event } }) => getOrCreate(keys, event, () => eventKey(event)));
  for (const group of groups.values()) {
    const { event } = group[0].thread;
    const name = group.some(({ thread }) => thread.event !== event) ? onAnyCore(event) : event;
    events.set(name, events.get(name)?.concat(group) ?? group);
  }
  return events;
}

/** The total of one event, whose stacks these are. A report's own total includes the rows that it left out. */
export function wholeOf(
  { totals }: Samples,
  stacks: readonly Stack[],
  measure: 'samples' | 'period',
): number {
  const reported = unique(stacks.map(({ thread }) => thread.event)).flatMap(
    (event) => totals.get(event) ?? [],
  );
  return sum((reported.length > 0 ? reported : stacks).map((part) => part[measure]));
}

/**
 * The weight of some stacks with their callees'. Two rows of `perf report` may be caller and callee, so their
 * Children add up only between threads and tables; within one, the largest is a lower bound.
 */
export function totalOf(stacks: readonly Stack[]): number {
  const threads = groupsBy(
    stacks,
    ({ thread }) => `${thread.table}\0${thread.event}\0${thread.command}\0${thread.tid}`,
  );
  return sum(
    threads.map((own) =>
      own.reduce(
        (widest, { children = 0 }) => Math.max(widest, children),
        sum(own.map(({ period }) => period)),
      ),
    ),
  );
}

/** Each event's weights by these keys, the heaviest first. A function that recurs in a stack counts once in its total. */
export function viewOf(
  profile: Samples,
  keys: readonly SortKey[] = ['symbol'],
  order: 'self' | 'total' = 'self',
): EventView[] {
  return [...byEvent(profile)].map(([event, stacks]) => {
    const rows = new Map<string, SymbolWeight>();
    const reported = new Map<SymbolWeight, Stack[]>();
    for (const stack of stacks) {
      const rowOf = (frame: Frame): SymbolWeight => {
        const name =
          keys.length === 1 && keys[0] === 'symbol'
            ? frame.symbol
            : keys.map((key) => fieldOf(key, stack, frame)).join('  ');
        return getOrCreate(rows, name, () => ({ name, self: 0, total: 0 }));
      };
      const own = rowOf(
        keys.includes('srcline')
          ? { ...ownerOf(stack), source: stack.frames[0]?.source ?? '' }
          : ownerOf(stack),
      );
      own.self += stack.period;
      if (stack.children !== undefined) getOrCreate(reported, own, () => []).push(stack);
      else for (const row of new Set(stack.frames.map(rowOf)).add(own)) row.total += stack.period;
    }
    const period = wholeOf(profile, stacks, 'period');
    for (const [row, some] of reported) row.total = totalOf(some);
    return {
      name: event,
      samples: wholeOf(profile, stacks, 'samples'),
      period,
      symbols: [...rows.values()].sort(
        (a, b) => b[order] - a[order] || b.total - a.total || compareText(a.name, b.name),
      ),
    };
  });
}

/** The event that stands for time, where there is one; otherwise the first. */
export function mainEvent(profile: Samples): [string, Stack[]] {
  const events = [...byEvent(profile)];
  return (
    events.find(([name]) => /(^|\/)(cpu-)?cycles|^(cpu|task)-clock/.test(name)) ??
    events[0] ?? ['samples', []]
  );
}
