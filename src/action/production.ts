import type { Bot } from '../bot/bot.ts';
import { type ProductionData, readProductionData } from '../production/read.ts';
import type { Scan } from '../scan/finding.ts';
import { type Committed, filesOf } from './sources.ts';

/** The `profile` and `pmu-trace` inputs, read against a scan. */
export async function productionDataOf(
  { config, warn }: Bot,
  scan: Scan,
  committed: Committed,
): Promise<ProductionData> {
  const [profiles, traces] = [await filesOf('profile', committed), await filesOf('pmu-trace', committed)];
  return readProductionData(
    scan.findings,
    { profiles, traces, sku: config.sku, thresholds: config.thresholds },
    warn,
  );
}
