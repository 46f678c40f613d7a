import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { statsByRule } from '../calibration/rates.ts';
import { oldestCounted } from '../calibration/registry.ts';
import type { Bench } from '../calibration/reuse.ts';
import { labelsByReuse } from '../calibration/reuse.ts';
import type { Sku } from '../host/cpus.ts';
import { cpuFamilyOf } from '../host/host.ts';
import { systemAt } from '../host/system.ts';
import { type Bundle, writeBundle } from '../kinds/model/bundle-disk.ts';
import { type BundleSpec, bundleSpecsOf, describeUnsupported } from '../kinds/model/hypothesis.ts';
import { hostFor } from '../kinds/model/kind.ts';
import type { Result } from '../kinds/model/result.ts';
import { isDecided } from '../kinds/model/summary.ts';
import type { Assessment } from '../loop/assess.ts';
import { assess } from '../loop/assess.ts';
import { blockingFindings } from '../loop/gate.ts';
import { measureBundles } from '../loop/measure.ts';
import { assignmentsFor, needsMeasuring, queueOf } from '../loop/queue.ts';
import { recordOf } from '../loop/record.ts';
import { judgeFindings, type Report } from '../loop/report.ts';
import { readProductionData } from '../production/read.ts';
import { reportText } from '../report/terminal.ts';
import { toolchainOf } from '../store/observation.ts';
import { merge } from '../store/store.ts';
import { addToStore, readStoreIfAny } from '../store/store-file.ts';
import { type ExpOptions, exp } from './exp.ts';
import { colour, type ExitStatus, emitJson, print, succeeds, warn } from './io.ts';
import { exitStatusOf, isGated, measureOptions, type RunOptions, untilInterrupted } from './measuring.ts';
import { reportWriter } from './outputs.ts';
import { REPORT_FORMS } from './reports.ts';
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

export async function verify(path: string, options: VerifyOptions): Promise<ExitStatus> {
  if (options.dryRun) return exp(path, options);
  const sku = skuOption(options.sku);
  const writeReports = reportWriter(options.report ?? [], REPORT_FORMS);
  const settings = await readSettings(options.config);
  const oldest = oldestCounted(settings['max-age-days']);
  const { scan, hypotheses, unsupported } = await selectHypotheses(path, options);
  const field = await readProductionData(
    scan.findings,
    { profiles: options.profile ?? [], traces: [], sku, thresholds: settings.thresholds },
    warn,
  );
  const before = merge(
    options.calibrationStore ? await readStoreIfAny(options.calibrationStore) : [],
    field.entries,
  );
  const specs = bundleSpecsOf(hypotheses);
  const measuring = measureOptions(options, specs.length);
  const results: Result[] = [];
  const scratch = mkdtempSync(join(tmpdir(), 'hazlab-'));
  let assessment: Assessment;
  let failure: unknown;
  try {
    const bundles = specs.flatMap((spec) => pristineBundle(spec, sku, [options.output, scratch]) ?? []);
    const bench = before.length > 0 && !options.remeasure ? await benchHere(bundles) : undefined;
    const { percentile } = measuring;
    const memory = {
      store: before,
      runners: [{ name: '', bench }],
      cpuFamilies: [cpuFamilyOf(systemAt())],
      oldest,
      percentile,
    };
    assessment = assess(hypotheses, memory, field.heat);
    const queue = options.remeasure
      ? assignmentsFor(assessment.items, [''])
      : needsMeasuring(assessment, { onDemand: true });
    const queued = queue.flatMap(({ experimentId }) =>
      bundles.filter(({ experiment }) => experiment.id === experimentId),
    );
    // What had finished is stored before a failure is reported.
    await untilInterrupted(measuring.signal, () =>
      measureBundles(queued, measuring, (result) => void results.push(result)),
    ).catch((error) => {
      failure = error;
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  const { items, experiments } = assessment;
  const recorded = recordOf(
    items,
    results.map((result) => ({ runner: '', result })),
  );
  const order = queueOf(items);
  const answers = [...assessment.answers.filter(isDecided), ...recorded.answers].sort(
    (a, b) => order.indexOf(a.experimentId) - order.indexOf(b.experimentId),
  );
  const learnt = [...field.entries, ...recorded.observations, ...labelsByReuse(before, answers, items)];
  const { calibrationStore } = options;
  const stored = !calibrationStore || (await succeeds(() => addToStore(calibrationStore, learnt, warn)));
  if (failure) throw failure;

  const report: Report = {
    items,
    experiments,
    answers,
    unsound: scan.unsound,
    unsupported: describeUnsupported(unsupported),
    rules: statsByRule(merge(before, learnt)),
  };
  if (options.json) emitJson(jsonOf(report, results));
  else print(reportText(report, colour));
  const written = await writeReports({
    report,
    results,
    scan,
    samples: field.samples,
    directory: options.output,
  });
  if (!stored || !written) return 2;
  return exitStatusOf(measuring.signal, results, isGated(options) && blockingFindings(report).length > 0);
}

/** A verdict on a scan must come from the model of it, so a bundle that somebody has edited is passed over. */
function pristineBundle(spec: BundleSpec, sku: Sku, [output, scratch]: [string, string]): Bundle | null {
  const bundle = writeBundle(output, spec, sku);
  if (bundle) return bundle;
  warn(
    `${join(output, spec.experiment.id)} has been edited, so a fresh copy is measured. Measure yours with \`hazlab run\`.`,
  );
  return writeBundle(scratch, spec, sku);
}

function jsonOf(report: Report, results: readonly Result[]): object {
  return {
    results: report.answers.map((answer) => ({
      ...(results.find(({ experimentId }) => experimentId === answer.experimentId) ?? answer),
      hazardClass: report.experiments.find(({ id }) => id === answer.experimentId)?.hazardClass,
      reused: answer.reused,
    })),
    findings: judgeFindings(report).map(
      ({ item: { features: _, scannerFeatures: __, ...item }, status }) => ({
        ...item,
        status,
      }),
    ),
    unsupported: report.unsupported,
    unsound: report.unsound,
  };
}

/** Unedited bundles share their Makefile, so any one gives the flags of all. */
async function benchHere([bundle]: readonly Bundle[]): Promise<Bench | undefined> {
  const host = bundle && (await hostFor(bundle));
  return host && { cpuFamily: host.cpuFamily, toolchain: toolchainOf(host) };
}
