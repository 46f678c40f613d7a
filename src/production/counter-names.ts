import { getOrCreate } from '../base/collections.ts';
import { SKUS, type Sku } from '../host/cpus.ts';
import { EVENTS } from '../models/counters/events.ts';
import { MECHANISMS, type Mechanism } from '../models/hazards/hazard.ts';

/** Names that no plan of ours uses, but that traces do. The generic ones stand only for what they count on every CPU. */
const OTHER_NAMES: Record<string, Mechanism> = {
  'l1-dcache-load-misses': 'l1Miss',
  'llc-load-misses': 'llcMiss',
  'dtlb-load-misses': 'tlbWalk',
  'itlb-load-misses': 'itlbWalk',
  'l1-icache-load-misses': 'icacheMiss',
  'branch-misses': 'branchMiss',
  'node-load-misses': 'remoteDram',
  'br_misp_retired.all_branches': 'branchMiss',
  'br_misp_retired.near_call': 'indirectMiss',
  'frontend_retired.itlb_miss': 'itlbWalk',
  'frontend_retired.l1i_miss': 'icacheMiss',
  'page_walker_loads.dtlb_l1': 'tlbWalk',
  'offcore_response.demand_data_rd.l3_miss': 'llcMiss',
  'exe_activity.bound_on_stores': 'storeStall',
};

const tables = new Map<Sku, Map<string, Set<Mechanism>>>();

function tableFor(sku: Sku): Map<string, Set<Mechanism>> {
  const table = new Map(Object.entries(OTHER_NAMES).map(([name, mechanism]) => [name, new Set([mechanism])]));
  for (const each of SKUS.filter((name) => name !== 'generic')) {
    for (const mechanism of MECHANISMS) {
      for (const { name, raw } of EVENTS[each][mechanism] ?? []) {
        // A raw code means one thing only on a known CPU.
        for (const key of each === sku && raw ? [name, raw] : [name])
          getOrCreate(table, key, () => new Set()).add(mechanism);
      }
    }
  }
  return table;
}

/** What a counter shows, by its Intel, AMD, Arm or generic name, with or without a PMU and modifiers. */
export function mechanismsOf(counter: string, sku: Sku): Mechanism[] {
  const table = getOrCreate(tables, sku, () => tableFor(sku));
  const name = counter.toLowerCase();
  return [
    ...(table.get(name) ??
      table.get(name.replace(/^\w+\/([^/,]+)[^/]*\/\w*$/, '$1').replace(/:\w+$|_ps$/, '')) ??
      []),
  ];
}
