import { type AssessedFinding, tracedOf, withoutModel } from '../assessment/finding.ts';
import { blockingFindings } from '../assessment/gate.ts';
import type { Report } from '../assessment/report.ts';
import { UserError } from '../base/errors.ts';
import { statsByRule } from '../calibration/rates.ts';
import { oldestCounted } from '../calibration/registry.ts';
import { areComplete } from '../check/checker.ts';
import type { Finding } from '../finding/finding.ts';
import { bundleSpecsOf, describeUnsupported } from '../models/hypothesis.ts';
import { modelsAfter } from '../models/pace.ts';
import { applyFixes } from '../pipeline/apply.ts';
import { readProductionData } from '../production/read.ts';
import { outlineOf } from '../report/entries.ts';
import { reportJson } from '../report/json.ts';
import { gainOf } from '../report/phrases.ts';
import { warningsOfSurveys } from '../report/sightings.ts';
import { gainsText, reportText, type TextOptions } from '../report/terminal.ts';
import { hasConfirmedPatch, type ProgramAnswer } from '../search/answer.ts';
import { merge } from '../store/store.ts';
import { addToStore, readStoreIfAny } from '../store/store-file.ts';
import { count, list } from '../text/words.ts';
import { sourceRoot } from '../workload/workspace.ts';
import { type ExpOptions, exp } from './exp.ts';
import { colour, type ExitStatus, emitJson, note, print, succeeds, warn } from './io.ts';
import { exitStatusOf, isGated, measureOptions, type RunOptions } from './measuring.ts';
import { reportWriter } from './outputs.ts';
import { REPORT_FORMS } from './reports.ts';
import { selectHypotheses, selectorOf } from './selecting.ts';
import { readSettings } from './settings.ts';
import { skuOption } from './values.ts';
import { verifyWithModels } from './verify-models.ts';
import { openScanned, type ProgramOutcome, verifyInProgram } from './verify-program.ts';
import { deadlineOf, type WorkloadOptions, workloadsNamed, workloadsRequired } from './workloads.ts';

interface VerifyOptions extends ExpOptions, RunOptions, WorkloadOptions {
  calibrationStore?: string;
  remeasure?: boolean;
  profile?: string[];
  find?: boolean;
  apply?: boolean;
  all?: boolean;
}

/** Seconds for the whole command, once it has a workload. */
const TIME_BUDGET_SECONDS = 540;
/** Seconds of timing for a model beside a workload. */
const ESTIMATE_SECONDS = 3;
/** The part of the time budget that the program leaves for the models. */
const MODELS_SHARE = 0.08;

export async function verify(path: string | undefined, options: VerifyOptions): Promise<ExitStatus> {
  if (options.dryRun && path === undefined)
    throw new UserError("--dry-run lists a scan's experiments. To see what a run shows, use `hazlab find`.");
  if (options.dryRun && path !== undefined) return exp(path, options);
  const { calibrationStore, source, output, remeasure = false } = options;
  const sku = skuOption(options.sku);
  const writeReports = reportWriter(options.report ?? [], REPORT_FORMS);
  const settings = await readSettings(options.config, source);
  const workloads =
    path === undefined || options.find
      ? workloadsRequired(options, settings, 'trace')
      : workloadsNamed(options, settings);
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
    deadline: deadline * (path === undefined ? 1 : 1 - MODELS_SHARE),
  };
  const ownFiles = [path ?? [], output, calibrationStore ?? [], options.report ?? []].flat();
  const findings = [...hypotheses, ...unsupported].map(({ finding }) => finding);
  const finds = path === undefined || options.find || settings.find;
  const text: TextOptions = { colour, all: options.all, bundles: output, printed: new Set() };
  const program =
    workloads.length > 0
      ? await verifyInProgram(
          {
            ...(await openScanned(sourceRoot(source), workloads, scan, findings)),
            ...{ workloads, heat: production.heat, oldest, limits, ownFiles },
            find: finds ? selectorOf(options, scan.findings) : undefined,
            isBrief: path === undefined && options.timeBudget === undefined,
            onPatch: (answers, known) => announce(answers, known, production.heat, options.json, text),
            store: remeasure ? [] : store,
            applying: Boolean(options.apply),
          },
          { ...measuring, source, output },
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
    items: itemsOf(program?.findings ?? [], items),
    experiments,
    answers,
    unsound: scan.unsound,
    untraced: program && finds ? warningsOfSurveys(program.surveys) : undefined,
    unsupported: describeUnsupported(unsupported),
    rules: statsByRule(merge(store, learnt)),
    program: program?.answers,
  };
  if (options.json) emitJson(reportJson(report, results, program?.transcripts ?? []));
  else print(reportText(report, { ...text, effort: program?.transcripts }));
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

/** The findings that have models, with what the traces saw of them, and then the others. */
function itemsOf(findings: readonly Finding[], modelled: readonly AssessedFinding[]): AssessedFinding[] {
  const byId = new Map(findings.map((finding) => [finding.hypothesisId, finding]));
  const items = modelled.map((item) => {
    const finding = byId.get(item.hypothesisId);
    byId.delete(item.hypothesisId);
    return { ...item, ...(finding && tracedOf(finding)) };
  });
  return [...items, ...[...byId.values()].map(withoutModel)];
}

/** Prints a patch while the search goes on. Beside JSON, it is only named. */
function announce(
  program: readonly ProgramAnswer[],
  findings: readonly Finding[],
  heat: ReadonlyMap<string, number> | undefined,
  isJson: boolean | undefined,
  options: TextOptions,
): void {
  const items = findings.map((each) => ({
    ...withoutModel(each),
    heat: heat?.get(each.hypothesisId) ?? null,
  }));
  const report = { items, program, experiments: [], answers: [], unsound: [], unsupported: [], rules: {} };
  for (const gain of outlineOf(report).gains) {
    if (!hasConfirmedPatch(gain.answer) || !areComplete(gain.answer.checks)) continue;
    for (const text of gainsText([gain], options))
      if (isJson) note(`confirmed: ${gainOf(gain.answer)}`);
      else print(`${text}\n`);
  }
}

function applyConfirmed({ repairs, applicable }: ProgramOutcome): void {
  const paths = applyFixes(repairs.project, applicable);
  note(
    applicable.length > 0
      ? `Applied ${count(applicable.length, 'fix', 'fixes')} to ${list(paths)}.`
      : 'Nothing was applied: no fix is confirmed, free of a review note, checked by a test or the output, and sound in every workload.',
  );
}
