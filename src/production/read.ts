import type { Warn } from '../base/errors.ts';
import type { Finding } from '../finding/finding.ts';
import { nameOf, readText } from '../input/read.ts';
import { hypothesise } from '../models/hypothesis.ts';
import { type Content, hasSamples, type Samples } from '../profile/perf/profile.ts';
import { readProfile } from '../profile/perf/read.ts';
import type { Observation } from '../store/observation.ts';
import { count } from '../text/words.ts';
import { heatFrom, hottestOf, type ProfileHeat } from './heat.ts';
import { doubtsAbout, touchesAny } from './heat-doubts.ts';
import { type Judging, judgeProfile, judgeRows } from './labels.ts';
import { parseTrace } from './trace-file.ts';

/** What the user's own program says about the findings. */
export interface ProductionData {
  /** By hypothesis id; absent without a profile that has samples. */
  heat?: Map<string, number>;
  entries: Observation[];
  /** The first profile that has samples, for a flame graph. */
  samples?: Samples;
  rows: { read: number; unmatched: number; irrelevant: number; unreadable: number };
}

export interface ProductionSources extends Omit<Judging, 'hypotheses'> {
  profiles: readonly string[];
  traces: readonly string[];
}

export async function readProductionData(
  findings: readonly Finding[],
  sources: ProductionSources,
  warn: Warn,
): Promise<ProductionData> {
  const rows = { read: 0, unmatched: 0, irrelevant: 0, unreadable: 0 };
  if (sources.profiles.length + sources.traces.length === 0) return { entries: [], rows };
  const judging = { ...sources, hypotheses: hypothesise(findings).hypotheses };
  const profiles: Content[] = [];
  const heats: ProfileHeat[] = [];
  for (const path of sources.profiles) {
    const profile = await readProfile(path, warn);
    profiles.push(profile);
    if (hasSamples(profile)) {
      const heat = heatFrom(profile, findings);
      heats.push(heat);
      for (const doubt of doubtsAbout(profile, findings, heat)) warn(`${nameOf(path)} ${doubt}`);
    }
    if (profile.kind === 'c2c' && findings.length > 0 && !touchesAny(profile, findings))
      warn(
        `${nameOf(path)} matches no finding, so it confirms nothing. Check that it is of the scanned program, with its symbols.`,
      );
    if (profile.kind === 'stat')
      warn(
        `${nameOf(path)} is from perf stat, which does not say where events happened, so it cannot rank findings. Pass a recording from perf record.`,
      );
  }
  let entries = profiles.flatMap((profile) => judgeProfile(profile, judging));
  for (const path of sources.traces) {
    const trace = parseTrace(await readText(path, warn), nameOf(path), warn);
    const { entries: judged, unmatched, irrelevant } = judgeRows(trace.rows, judging);
    if (unmatched > 0)
      warn(
        `${nameOf(path)}: ${count(unmatched, 'row')} unmatched: at no finding's function, nor at its file and line.`,
      );
    if (irrelevant > 0)
      warn(
        `${nameOf(path)}: ${count(irrelevant, 'row')} not used: the counter does not show the mechanism of the finding there.`,
      );
    entries = entries.concat(judged);
    rows.read += trace.rows.length;
    rows.unmatched += unmatched;
    rows.irrelevant += irrelevant;
    rows.unreadable += trace.unreadable;
  }
  if (sources.sku === 'generic' && entries.some(({ label }) => label === 'negative'))
    warn("The trace's Negatives suppress nothing until it is given with `sku`, the CPU that it is from.");
  return { heat: hottestOf(heats), entries, samples: profiles.find(hasSamples), rows };
}
