import type { Memory } from '../assessment/assess.ts';
import { unique } from '../base/collections.ts';
import { oldestCounted } from '../calibration/registry.ts';
import { benchOf } from '../calibration/reuse.ts';
import type { Config } from '../settings/config.ts';
import type { Store } from '../store/store.ts';

/** The store as these runners would use it, each taken to be the machine that it last was. */
export function memoryOf(store: Store, config: Config, names: readonly string[] = config.runners): Memory {
  const runners = names.map((name) => ({ name, bench: benchOf(store, name) }));
  const families = runners.flatMap(({ bench }) => bench?.cpuFamily ?? []);
  // A runner that has never measured has no verdicts, so nothing is suppressed by the others'.
  const cpuFamilies = families.length === runners.length ? unique(families) : [];
  return { store, runners, cpuFamilies, oldest: oldestCounted(config['max-age-days']) };
}
