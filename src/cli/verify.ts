import { UserError } from '../base/errors.ts';
import { statsByRule } from '../calibration/rates.ts';
import { oldestCounted } from '../calibration/registry.ts';
import { bundleSpecsOf, describeUnsupported } from '../kinds/model/hypothesis.ts';
import { sourceRoot } from '../kinds/program/workspace.ts';
import { withoutModel } from '../loop/finding.ts';
import { blockingFindings } from '../loop/gate.ts';
import { applyFixes } from '../loop/program/apply.ts';
import { modelsAfter } from '../loop/program/pace.ts';
import { Verification } from '../loop/program/verify.ts';
import type { Report } from '../loop/report.ts';
import { writeFiles } from '../os/files.ts';
import { readProductionData } from '../production/read.ts';
import { reportJson } from '../report/json.ts';
import { reportText } from '../report/terminal.ts';
import { merge } from '../store/store.ts';
import { addToStore, readStoreIfAny } from '../store/store-file.ts';
import { count, list } from '../text/words.ts';
import type { ExpOptions } from './exp.ts';
import { exp } from './exp.ts';
import type { ExitStatus } from './io.ts';
import { colour, emitJson, note, print, succeeds, warn } from './io.ts';
import type { RunOptions } from './measuring.ts';
import { exitStatusOf, isGated, measureOptions } from './measuring.ts';
import { reportWriter } from './outputs.ts';
import { REPORT_FORMS } from './reports.ts';
import { selectHypotheses } from './selecting.ts';
import { readSettings } from './settings.ts';
import { skuOption } from './values.ts';
import { verifyWithModels } from './verify-models.ts';
import type { WorkloadOptions } from './workloads.ts';
import { deadlineOf, workloadsNamed } from './workloads.ts';
import { inWorkspace } from './workspace.ts';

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
  const ownFiles = [path, output, calibrationStore ?? [], options.report ?? []].flat();
  const findings = [...hypotheses, ...unsupported].map(({ finding }) => finding);
  const program =
    workloads.length > 0
      ? await Verification.open(sourceRoot(source), {
          ...{ workloads, scan, findings, heat: production.heat, oldest, limits, ownFiles },
          store: remeasure ? [] : store,
          applying: Boolean(options.apply),
          onBundles: (bundles) => writeFiles(output, bundles),
          onFailure: (message) => note(`error: ${message}`),
          onRefusal: warn,
        })
      : undefined;
  if (program)
    await inWorkspace({ ...measuring, source, output }, (workspace, session) =>
      program.run(workspace, session),
    );
  if (program && !program.sound && program.answers.length === 0) return 2;
  // A model that only gives an estimate needs neither counters nor a gate's certainty.
  const lighter = program && {
    counters: false,
    gateSize: 1,
    budgetSeconds: Math.min(ESTIMATE_SECONDS, limits.budgetSeconds),
  };
  const models = await verifyWithModels(
    {
      ...task,
      ...(program && modelsAfter(program.answers, hypotheses, Boolean(calibrationStore))),
      remeasure,
      sku,
    },
    { ...measuring, ...lighter, deadline },
  );

  const learnt = [...production.entries, ...models.observations, ...(program?.observations ?? [])];
  const stored = !calibrationStore || (await succeeds(() => addToStore(calibrationStore, learnt, warn)));
  if (models.failure) throw models.failure;
  const { items, experiments, answers, results } = models;
  const report: Report = {
    items: [...items, ...(program ? unsupported.map(({ finding }) => withoutModel(finding)) : [])],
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

function applyConfirmed({ repairs, applicable }: Verification): void {
  const paths = applyFixes(repairs.project, applicable);
  note(
    applicable.length > 0
      ? `Applied ${count(applicable.length, 'fix', 'fixes')} to ${list(paths)}.`
      : 'Nothing was applied: no fix is confirmed, free of a review note and sound in every workload.',
  );
}
