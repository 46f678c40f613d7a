// What the name of one of perf's events says about it.

/** A CPU with several kinds of core has a PMU for each: Intel's hybrids, Arm's big.LITTLE and Apple's. */
const ON_CORE_KIND =
  /^(?:cpu_(?:core|atom|lowpower)|armv\d_\w+|apple_\w+_pmu)\/([^/]*?)(?::(\w+))?\/:?(\w*)$/;

const GENERIC =
  /^(?:(?:cpu-|ref-|bus-)?cycles|instructions|branch(?:es|-[\w-]+)|cache-(?:references|misses)|(?:cpu|task)-clock|(?:(?:page|minor|major|alignment|emulation)-)?faults|context-switches|cs|(?:cpu-)?migrations|(?:stalled|idle)-cycles-\w+|(?:L1-[di]cache|LLC|[di]TLB|node|mem|topdown)-[\w-]+|(?:duration|user|system)_time|slots|dummy|r[0-9a-f]{2,})(?::\w+)?$/;
/** A PMU with its terms, a tracepoint, or a vendor's event with its unit mask. */
const QUALIFIED = /^(?:[\w.-]+\/[^/]+\/\w*|[a-z]\w*:\w+(?::\w+)?|[a-z\d]+_\w+\.[\w.]+(?::\w+)?)$/i;

/** Whether a word is an event by its look alone. Many of a vendor's events are not. */
export function looksLikeEvent(name: string): boolean {
  return GENERIC.test(name) || QUALIFIED.test(name);
}

/** The event as it was asked for: "cycles:u" for "cpu_core/cycles/u" and for "cpu_atom/cycles:u/". */
export function onAnyCore(name: string): string {
  const [, event, inner = '', outer = ''] = ON_CORE_KIND.exec(name) ?? [];
  if (!event) return name;
  const modifiers = inner + outer;
  return event.includes('=') ? `cpu/${event}/${modifiers}` : `${event}${modifiers && `:${modifiers}`}`;
}

/** Equal for the parts of one event. Kinds of core differ in the precision (p, P) that they sample with. */
export function eventKey(name: string): string {
  const merged = onAnyCore(name);
  if (merged === name) return name;
  const plain = merged.replace(/(?<=[:/])\w+$/, (modifiers) => modifiers.replace(/p/gi, ''));
  return `any core ${plain.replace(/:$/, '').replace(/^cpu-cycles/, 'cycles')}`;
}

/** The name without its `u`, if it counts in user space only. perf adds that itself where it may not watch the kernel. */
export function userOnlyEvent(name: string): string | undefined {
  const [, event, modifiers = ''] = /^(.*\/|.*(?=:)):?([ukhHGpPDSWeIb]+)$/.exec(onAnyCore(name)) ?? [];
  return modifiers.includes('u') && !modifiers.includes('k') ? event : undefined;
}

/** These happen inside the kernel, so a count in user space is 0 whatever the program does. */
export function isBlindInUserSpace(name: string): boolean {
  return /^(?:context-switches|cs|(?:cpu-)?migrations|cgroup-switches)$/.test(userOnlyEvent(name) ?? '');
}
