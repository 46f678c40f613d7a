import { getOrCreate } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import { causeOf } from '../blame/cause.ts';
import { nameOf, readBytes } from '../input/read.ts';
import { choose } from '../input/suggest.ts';
import { compareArms } from '../measure/comparison.ts';
import { jobFor } from '../measure/job.ts';
import type { ProgramMeasurement } from '../measure/measurement.ts';
import { afterWaiting, type Session } from '../measure/session.ts';
import { interruption } from '../os/process.ts';
import { compare as compareSides } from '../pipeline/compare.ts';
import type { Reason, WorkloadCheck } from '../report/comparisons.ts';
import { comparisonsHtml, comparisonsMarkdown, comparisonsText } from '../report/comparisons.ts';
import { changesToCommit } from '../workload/tree/git.ts';
import { changesByPatch } from '../workload/tree/patch.ts';
import { WORKING_TREE } from '../workload/variant.ts';
import { sourceRoot, type Workspace } from '../workload/workspace.ts';
import { colour, type ExitStatus, emitJson, print, succeeds, warn } from './io.ts';
import { reportWriter } from './outputs.ts';
import { readSettings } from './settings.ts';
import { budgetOption } from './values.ts';
import { deadlineOf, type WorkloadOptions, workloadsRequired } from './workloads.ts';
import { inWorkspace } from './workspace.ts';

interface CompareOptions extends WorkloadOptions {
  base?: string;
  patch?: string;
  check?: boolean;
  explain: boolean;
  blame?: boolean;
  budget?: string;
  failOn: string;
}

export async function compare(options: CompareOptions): Promise<ExitStatus> {
  const gated = choose('--fail-on', options.failOn, ['never', 'slower']) === 'slower';
  if (options.base !== undefined && options.patch !== undefined)
    throw new UserError('--base and --patch each say what to compare with. Give one.');
  const writeReports = reportWriter(options.report ?? [], {
    '.html': comparisonsHtml,
    '.md': comparisonsMarkdown,
  });
  const settings = await readSettings(options.config, sourceRoot(options.source));
  const workloads = workloadsRequired(options, settings, 'time');
  const allowed = {
    budgetSeconds: budgetOption(options.budget) ?? settings['workload-budget'],
    deadline: deadlineOf(options),
  };
  const patch =
    options.patch === undefined
      ? undefined
      : { name: nameOf(options.patch), data: await readBytes(options.patch) };
  const base = options.base ?? 'HEAD';
  const names = patch
    ? { treatment: 'the patched tree', control: 'the unpatched tree' }
    : { treatment: 'the working tree', control: base };

  const signal = interruption();
  const measurements: ProgramMeasurement[] = [];
  const checks: WorkloadCheck[] = [];
  const reasons = new Map<string, Reason>();
  let sound = true;
  const work = async (workspace: Workspace, session: Session): Promise<void> => {
    const limits = afterWaiting(allowed, session);
    const changes = patch
      ? changesByPatch(workspace.root, patch.data, patch.name)
      : await changesToCommit(workspace.root, base, workspace.scratch);
    if (changes.size === 0)
      warn(
        patch
          ? `${patch.name} changes nothing.`
          : `The working tree does not differ from ${base}. To compare it with another commit, give --base.`,
      );
    const sides = patch
      ? { baseline: WORKING_TREE, candidate: { name: names.treatment, changes } }
      : { baseline: { name: base, changes }, candidate: WORKING_TREE };
    for (const [index, workload] of workloads.entries()) {
      const blames = { base: patch ? undefined : base, share: 1 / (workloads.length - index) };
      const task = {
        ...{ ...sides, gateSize: workloads.length, checks: options.check, explains: options.explain },
        blames: options.blame ? blames : undefined,
      };
      const job = jobFor(workspace, workload, limits, session, options.explain);
      const reason = (): Reason => getOrCreate(reasons, workload.name, () => ({ workload: workload.name }));
      let isBroken = false;
      const measure = async (): Promise<void> => {
        for await (const { checks: made = [], measurement, explanation, entries, blamed } of compareSides(
          job,
          task,
        )) {
          checks.push(...made.map((check) => ({ workload: workload.name, ...check })));
          isBroken ||= made.some(({ outcome }) => outcome === 'failed');
          if (measurement) measurements.push(measurement);
          if (explanation) Object.assign(reason(), { explanation, entries });
          if (blamed)
            Object.assign(reason(), {
              causes: blamed.suspects.flatMap((suspect) => causeOf(suspect) ?? []),
              shortfall: blamed.shortfall,
            });
        }
      };
      // That a broken program cannot be timed is the failed check's doing, and no error of its own.
      sound = ((await succeeds(measure)) || isBroken) && sound;
    }
  };
  await inWorkspace({ source: options.source, cores: options.cores, signal }, work);
  if (measurements.length + checks.length === 0) return 2;

  const found = [...reasons.values()];
  const report = { ...names, comparisons: measurements.flatMap(compareArms), checks, reasons: found };
  if (options.json)
    emitJson({
      comparisons: report.comparisons,
      explanations: found.flatMap(({ explanation }) => explanation ?? []),
      ...(options.blame && {
        blame: found.flatMap(({ causes = [] }) => causes),
        unproved: found.flatMap(({ workload, shortfall }) =>
          shortfall ? { workload, reason: shortfall } : [],
        ),
      }),
      ...(options.check && { checks }),
      measurements,
    });
  else print(comparisonsText(report, colour));
  if (!(await writeReports(report)) || !sound || signal.aborted) return 2;
  if (checks.some(({ outcome }) => outcome === 'failed')) return 1;
  return gated &&
    report.comparisons.some(({ verdict, brokenIn }) => verdict === 'slower' || brokenIn === 'treatment')
    ? 1
    : 0;
}
