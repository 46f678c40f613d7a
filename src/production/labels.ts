import { getOrCreate, groupBy, groupsBy, sum, unique } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import type { Finding } from '../finding/finding.ts';
import type { Sku } from '../host/cpus.ts';
import { hazardsOf } from '../models/experiment.ts';
import type { Mechanism } from '../models/hazards/hazard.ts';
import type { Hypothesis } from '../models/hypothesis.ts';
import { storedFindingOf } from '../models/stored-finding.ts';
import { Matcher } from '../profile/perf/matching.ts';
import type { C2c, Content, Samples } from '../profile/perf/profile.ts';
import { byEvent, ownerOf } from '../profile/perf/views.ts';
import type { Label, Observation } from '../store/observation.ts';
import { merge } from '../store/store.ts';
import { figure } from '../text/words.ts';
import { mechanismsOf } from './counter-names.ts';
import type { TraceRow } from './trace-file.ts';

// Labels from what counters saw in the user's own program.

export interface Judging {
  hypotheses: readonly Hypothesis[];
  /** The CPU that the counts are from. With "generic", a Negative suppresses nothing. */
  sku: Sku;
  /** By class, over the built-in ones. */
  thresholds: Record<string, Partial<Record<Mechanism, number>>>;
}

export interface Judged {
  entries: Observation[];
  /** Rows at no finding. */
  unmatched: number;
  /** Rows at a finding, of a counter that does not show its mechanism. */
  irrelevant: number;
}

/** A rate this far below the threshold refutes. */
const REFUTING_SHARE = 0.01;
/** A threshold is a rule of thumb, not a test. */
const HEURISTIC_QUALITY = 0.6;
/** c2c has no duration, so a site is judged by its sampled transfers and its share of them all. */
const C2C_LEAST = { transfers: 50, share: 0.01 };
/** Fewer samples than this give no rate. */
const LEAST_SAMPLES = 10;

/** The same readings of the same hazards are one observation, whichever file, run or thresholds bring them. */
function entryOf(
  hypothesis: Hypothesis,
  label: Label,
  readings: readonly string[],
  note: string,
  sku: Sku,
): Observation {
  return {
    id: digest(
      JSON.stringify([
        hazardsOf(hypothesis.experiment).map(({ name }) => name),
        hypothesis.experiment.hazardClass,
        readings.toSorted(),
      ]),
    ),
    origin: 'trace',
    label,
    quality: HEURISTIC_QUALITY,
    at: Date.now(),
    cpuFamily: sku === 'generic' ? '' : sku,
    note,
    run: null,
    sites: [storedFindingOf(hypothesis)],
  };
}

/** Rows of one counter at one line are stretches of time; different counters and lines are shares of the same time. */
function rateOf(rows: readonly TraceRow[]): number {
  const series = groupsBy(
    rows,
    ({ counter, file, line, function: name }) => `${counter.toLowerCase()}\0${name}\0${file}\0${line}`,
  );
  return sum(
    series.map((some) => sum(some.map(({ value }) => value)) / sum(some.map(({ seconds }) => seconds ?? 1))),
  );
}

export function judgeRows(rows: readonly TraceRow[], { hypotheses, sku, thresholds }: Judging): Judged {
  const matcher = new Matcher(
    hypotheses.map(({ finding }) => finding),
    false,
  );
  const rowsAt = new Map<Finding, TraceRow[]>();
  const matched = rows.filter((row) => {
    const findings = matcher.match({
      symbol: row.function,
      source: row.file && row.line ? `${row.file}:${row.line}` : '',
    });
    for (const finding of findings) getOrCreate(rowsAt, finding, () => []).push(row);
    return findings.length > 0;
  });
  const used = new Set<TraceRow>();
  const entries = hypotheses.flatMap((hypothesis): Observation[] => {
    const own = rowsAt.get(hypothesis.finding);
    if (!own) return [];
    const parts = hazardsOf(hypothesis.experiment).map((hazard) =>
      Object.entries({ ...hazard.thresholds, ...thresholds[hazard.name] }).flatMap(
        ([mechanism, threshold]) => {
          const shown = own.filter(({ counter }) =>
            mechanismsOf(counter, sku).some((each) => each === mechanism),
          );
          const rate = rateOf(shown);
          return shown.length > 0 ? [{ mechanism, shown, rate, ratio: rate / threshold }] : [];
        },
      ),
    );
    const readings = parts.flat().sort((a, b) => b.ratio - a.ratio);
    const [highest] = readings;
    if (!highest) return [];
    // A compound is refuted only when every part has been looked at.
    const refuted = highest.ratio <= REFUTING_SHARE && parts.every(({ length }) => length > 0);
    const shown = unique(readings.flatMap((reading) => reading.shown));
    for (const row of shown) used.add(row);
    const identity = shown.map((row) =>
      [row.function, row.line, row.counter.toLowerCase(), row.value, row.seconds].join(),
    );
    const label = highest.ratio >= 1 ? 'positive' : refuted ? 'negative' : 'unlabeled';
    return [
      entryOf(hypothesis, label, identity, `${highest.mechanism} at ${figure(highest.rate)} a second`, sku),
    ];
  });
  return {
    entries: [...merge(entries)],
    unmatched: rows.length - matched.length,
    irrelevant: matched.length - used.size,
  };
}

/** Positives only. A profile samples, so what it saw little or nothing of is not refuted. */
export function judgeProfile(profile: Content, judging: Judging): Observation[] {
  if (profile.kind === 'c2c') return judgeContention(profile, judging);
  if (profile.kind !== 'script' || profile.seconds === 0) return [];
  return judgeRows(sampledRows(profile, judging.sku), judging).entries.filter(
    ({ label }) => label === 'positive',
  );
}

function sampledRows(profile: Samples, sku: Sku): TraceRow[] {
  return [...byEvent(profile)]
    .filter(([counter]) => mechanismsOf(counter, sku).length > 0)
    .flatMap(([counter, stacks]) =>
      [...groupBy(stacks, ownerOf)].flatMap(([{ symbol, source }, some]) => {
        const [, file = '', line = 0] = /^(.*):(\d+)$/.exec(source) ?? [];
        const row = {
          function: symbol,
          file,
          line: Number(line),
          counter,
          value: sum(some.map(({ period }) => period)),
          seconds: profile.seconds,
        };
        return sum(some.map(({ samples }) => samples)) >= LEAST_SAMPLES ? [row] : [];
      }),
    );
}

function judgeContention({ lines }: C2c, { hypotheses, sku }: Judging): Observation[] {
  const matcher = new Matcher(
    hypotheses.map(({ finding }) => finding),
    true,
  );
  const least = Math.max(C2C_LEAST.transfers, C2C_LEAST.share * sum(lines.map(({ transfers }) => transfers)));
  const entries = hypotheses.flatMap((hypothesis): Observation[] => {
    const hazards = hazardsOf(hypothesis.experiment).filter(({ recording }) => recording === 'c2c');
    const hits = lines.flatMap(({ address, accesses }) => {
      // One offset is true sharing, which says nothing for a hazard that needs neighbours on the line.
      const possible = hazards.some(
        ({ sharesLine }) => !sharesLine || unique(accesses.map(({ offset }) => offset)).length > 1,
      );
      return accesses
        .filter((access) => possible && matcher.match(access).includes(hypothesis.finding))
        .map((access) => ({ address, ...access }));
    });
    const transfers = sum(hits.map((hit) => hit.transfers));
    const identity = hits.map((hit) => [hit.address, hit.offset, hit.transfers].join());
    return transfers >= least
      ? [entryOf(hypothesis, 'positive', identity, `${transfers} transfers sampled by perf c2c`, sku)]
      : [];
  });
  return [...merge(entries)];
}
