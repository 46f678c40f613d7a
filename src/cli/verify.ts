import { UserError } from '../base/errors.ts';
import { statsByRule } from '../calibration/rates.ts';
import { oldestCounted } from '../calibration/registry.ts';
import { bundleSpecsOf, describeUnsupported } from '../kinds/model/hypothesis.ts';
import { blockingFindings } from '../loop/gate.ts';
import type { Report } from '../loop/report.ts';
import { readProductionData } from '../production/read.ts';
import { reportJson } from '../report/json.ts';
import { reportText } from '../report/terminal.ts';
import { merge } from '../store/store.ts';
import { addToStore, readStoreIfAny } from '../store/store-file.ts';
import type { ExpOptions } from './exp.ts';
import { exp } from './exp.ts';
import type { ExitStatus } from './io.ts';
import { colour, emitJson, print, succeeds, warn } from './io.ts';
import type { RunOptions } from './measuring.ts';
import { exitStatusOf, isGated, measureOptions } from './measuring.ts';
import { reportWriter } from './outputs.ts';
import { REPORT_FORMS } from './reports.ts';
import { selectHypotheses } from './selecting.ts';
import { readSettings } from './settings.ts';
import { skuOption } from './values.ts';
import { verifyWithModels } from './verify-models.ts';
import { applyConfirmed, modelsAfter, verifyInProgram } from './verify-program.ts';
import type { WorkloadOptions } from './workloads.ts';
import { deadlineOf, workloadsNamed } from './workloads.ts';

interface VerifyOptions extends ExpOptions, RunOptions, WorkloadOptions {
  calibrationStore?: string;
  remeasure?: boolean;
  profile?: string[];
  report?: string[];
  config?: string;
  apply?: boolean;
  all?: boolean;
}

/** Seconds for the whole command, once it has a workload. */
const TIME_BUDGET_SECONDS = 540;
/** Seconds of timing for a model beside a workload. */
const ESTIMATE_SECONDS = 3;
/** The part of the time budget that the program leaves for the models. */
const MODELS_SHARE = 0.08;

export async function verify(path: string, options: VerifyOptions): Promise<ExitStatus> {
  if (options.dryRun) return exp(path, options);
  const { calibrationStore, source, output, remeasure = false } = options;
  const sku = skuOption(options.sku);
  const writeReports = reportWriter(options.report ?? [], REPORT_FORMS);
  const settings = await readSettings(options.config, source);
  const workloads = workloadsNamed(options, settings);
  if (options.apply && workloads.length === 0)
    throw new UserError(
      '--apply writes the fixes that were confirmed in your program, so it needs a workload. Give --build and --run.',
    );
  const deadline = deadlineOf(options, workloads.length > 0 ? TIME_BUDGET_SECONDS : Infinity);
  const oldest = oldestCounted(settings['max-age-days']);
  const { scan, hypotheses, unsupported } = await selectHypotheses(path, options);
  const production = await readProductionData(
    scan.findings,
    { profiles: options.profile ?? [], traces: [], sku, thresholds: settings.thresholds },
    warn,
  );
  const store = merge(calibrationStore ? await readStoreIfAny(calibrationStore) : [], production.entries);
  const measuring = measureOptions(options, bundleSpecsOf(hypotheses).length);
  const task = { hypotheses, heat: production.heat, store, oldest, output };

  const limits = {
    budgetSeconds: measuring.budgetSeconds ?? settings['workload-budget'],
    deadline: deadline * (1 - MODELS_SHARE),
  };
  const ownFiles = [path, calibrationStore ?? [], options.report ?? []].flat();
  const program =
    workloads.length > 0
      ? await verifyInProgram(
          { ...task, store: remeasure ? [] : store, workloads, scan, limits, source, ownFiles },
          measuring,
        )
      : undefined;
  if (program && !program.sound && program.answers.length === 0) return 2;
  // A model that only gives an estimate needs neither counters nor a gate's certainty.
  const lighter = program && {
    counters: false,
    gateSize: 1,
    budgetSeconds: Math.min(ESTIMATE_SECONDS, limits.budgetSeconds),
  };
  const models = await verifyWithModels(
    { ...task, ...(program && modelsAfter(program, Boolean(calibrationStore))), remeasure, sku },
    { ...measuring, ...lighter, deadline },
  );

  const learnt = [...production.entries, ...models.observations, ...(program?.observations ?? [])];
  const stored = !calibrationStore || (await succeeds(() => addToStore(calibrationStore, learnt, warn)));
  if (models.failure) throw models.failure;
  const { items, experiments, answers, results } = models;
  const report: Report = {
    items,
    experiments,
    answers,
    unsound: scan.unsound,
    unsupported: describeUnsupported(unsupported),
    rules: statsByRule(merge(store, learnt)),
    program: program?.answers,
  };
  if (options.json) emitJson(reportJson(report, results, program?.transcripts ?? []));
  else print(reportText(report, { colour, all: options.all, bundles: output, effort: program?.transcripts }));
  const written = await writeReports({
    report,
    results,
    scan,
    samples: production.samples,
    directory: output,
    repairs: program?.repairs,
  });
  const applied =
    !program || !options.apply || measuring.signal.aborted || (await succeeds(() => applyConfirmed(program)));
  if (!stored || !written || !applied || program?.sound === false) return 2;
  return exitStatusOf(measuring.signal, results, isGated(options) && blockingFindings(report).length > 0);
}
