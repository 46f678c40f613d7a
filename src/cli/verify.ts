import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFieldEvidence } from '../calibration/field-evidence.ts';
import { type Entry, entriesOf, toolchainOf } from '../calibration/observation.ts';
import { NO_PRIORS, updatePriors } from '../calibration/priors.ts';
import { statsByRule } from '../calibration/rates.ts';
import { oldestCounted, Registry } from '../calibration/registry.ts';
import { labelsByReuse, settledOutcome } from '../calibration/reuse.ts';
import { merge, type Store } from '../calibration/store.ts';
import { addToStore, readStoreIfAny } from '../calibration/store-file.ts';
import { type Bundle, writeBundle } from '../experiment/bundle-disk.ts';
import type { Sku } from '../experiment/cpus.ts';
import { describeUnsupported, type Trial, trialsOf } from '../experiment/hypothesis.ts';
import { cpuFamilyOf } from '../measure/host.ts';
import { isDecided } from '../measure/outcome.ts';
import type { Result } from '../measure/result.ts';
import { type MeasureOptions, Session } from '../measure/session.ts';
import { systemAt } from '../measure/system.ts';
import { type Item, itemOf, needsAnswer } from '../report/item.ts';
import {
  type Answer,
  answerOf,
  blockingRows,
  queueOf,
  type Report,
  reusedAnswer,
  rowsOf,
} from '../report/report.ts';
import { reportText } from '../report/terminal.ts';
import { type ExpOptions, exp } from './exp.ts';
import { colour, type ExitStatus, emitJson, print, succeeds, warn } from './io.ts';
import { exitStatusOf, isGated, measureOptions, type RunOptions, untilInterrupted } from './measuring.ts';
import { reportWriter } from './reports.ts';
import { selectHypotheses } from './selecting.ts';
import { readSettings } from './settings.ts';
import { skuOption } from './values.ts';

interface VerifyOptions extends ExpOptions, RunOptions {
  calibrationStore?: string;
  remeasure?: boolean;
  profile?: string[];
  report?: string[];
  config?: string;
}

/** What has been learnt so far. It is filled as results arrive, so that an interruption loses none. */
interface Learnt {
  results: Result[];
  answers: Answer[];
  entries: Entry[];
}

export async function verify(path: string, options: VerifyOptions): Promise<ExitStatus> {
  if (options.dryRun) return exp(path, options);
  const sku = skuOption(options.sku);
  const writeReports = reportWriter(options.report ?? []);
  const settings = await readSettings(options.config);
  const oldest = oldestCounted(settings['max-age-days']);
  const { scan, hypotheses, unsupported } = await selectHypotheses(path, options);
  const field = await readFieldEvidence(
    scan.findings,
    { profiles: options.profile ?? [], traces: [], sku, thresholds: settings.thresholds },
    warn,
  );
  const before = merge(
    options.calibrationStore ? await readStoreIfAny(options.calibrationStore) : [],
    field.entries,
  );
  const knowledge = {
    registry: new Registry(before, [cpuFamilyOf(systemAt())], oldest),
    heat: field.heat,
    priors: updatePriors(NO_PRIORS, before),
  };
  const items = hypotheses.map((hypothesis) => itemOf(hypothesis, knowledge));
  const queue = queueOf(items);
  const trials = trialsOf(hypotheses).sort(
    (a, b) => queue.indexOf(a.experiment.id) - queue.indexOf(b.experiment.id),
  );

  const measuring = measureOptions(options, trials.length);
  const found: Learnt = { results: [], answers: [], entries: [...field.entries] };
  const scratch = mkdtempSync(join(tmpdir(), 'hazlab-'));
  let stored = true;
  try {
    const bundles = trials.flatMap((trial) => pristineBundle(trial, sku, [options.output, scratch]) ?? []);
    await untilInterrupted(measuring.signal, () =>
      answerAll(bundles, items, { store: options.remeasure ? [] : before, oldest }, measuring, found),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
    found.entries.push(...labelsByReuse(before, found.answers, items));
    const { calibrationStore } = options;
    if (calibrationStore) stored = await succeeds(() => addToStore(calibrationStore, found.entries, warn));
  }

  const report: Report = {
    items,
    experiments: trials.map(({ experiment }) => experiment),
    answers: found.answers,
    unsound: scan.unsound,
    unsupported: describeUnsupported(unsupported),
    rules: statsByRule(merge(before, found.entries)),
  };
  if (options.json) emitJson(jsonOf(report, found.results));
  else print(reportText(report, colour));
  const written = await writeReports({
    report,
    results: found.results,
    scan,
    samples: field.samples,
    directory: options.output,
  });
  if (!stored || !written) return 2;
  return exitStatusOf(
    measuring.signal,
    found.results,
    isGated(options) && blockingRows(report, trials.length).length > 0,
  );
}

/** A verdict on a scan must come from the model of it, so a bundle that somebody has edited is passed over. */
function pristineBundle(trial: Trial, sku: Sku, [output, scratch]: [string, string]): Bundle | null {
  const bundle = writeBundle(output, trial, sku);
  if (bundle) return bundle;
  warn(
    `${join(output, trial.experiment.id)} has been edited, so a fresh copy is measured. Measure yours with \`hazlab run\`.`,
  );
  return writeBundle(scratch, trial, sku);
}

async function answerAll(
  bundles: Bundle[],
  items: Item[],
  { store, oldest }: { store: Store; oldest: number },
  measuring: MeasureOptions,
  found: Learnt,
): Promise<void> {
  if (bundles.length === 0) return;
  await Session.open(measuring, async (session) => {
    for (const bundle of bundles) {
      const { id } = bundle.experiment;
      if (store.length > 0) {
        const host = await session.hostFor(bundle);
        const bench = { cpuFamily: host.cpuFamily, toolchain: toolchainOf(host) };
        const settled = settledOutcome(
          store,
          id,
          measuring.percentile ?? bundle.primaryMetric.percentile,
          bench,
          oldest,
        );
        // Whoever runs this by hand after an undecided run has likely changed the budget or the host.
        const reused = settled && isDecided(settled);
        if (reused) found.answers.push(reusedAnswer(settled, id, host.cpuFamily));
        if (reused || items.every((item) => item.experimentId !== id || !needsAnswer(item))) continue;
      }
      const result = await session.measure(bundle);
      found.results.push(result);
      found.answers.push(answerOf(result));
      found.entries.push(...entriesOf(result, bundle.hypotheses));
    }
  });
}

function jsonOf(report: Report, results: readonly Result[]): object {
  return {
    results: report.answers.map((answer) => ({
      ...(results.find(({ experimentId }) => experimentId === answer.experimentId) ?? answer),
      hazardClass: report.experiments.find(({ id }) => id === answer.experimentId)?.hazardClass,
      reused: answer.reused,
    })),
    findings: rowsOf(report).map(({ item: { features: _, scannerFeatures: __, ...item }, status }) => ({
      ...item,
      status,
    })),
    unsupported: report.unsupported,
    unsound: report.unsound,
  };
}
