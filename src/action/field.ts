import type { Bot } from '../bot/bot.ts';
import { type FieldEvidence, readFieldEvidence } from '../calibration/field-evidence.ts';
import type { Scan } from '../scan/finding.ts';
import { type Committed, filesOf } from './sources.ts';

/** The `profile` and `pmu-trace` inputs, read against a scan. */
export async function fieldEvidenceOf(
  { config, warn }: Bot,
  scan: Scan,
  committed: Committed,
): Promise<FieldEvidence> {
  const [profiles, traces] = [await filesOf('profile', committed), await filesOf('pmu-trace', committed)];
  return readFieldEvidence(
    scan.findings,
    { profiles, traces, sku: config.sku, thresholds: config.thresholds },
    warn,
  );
}
