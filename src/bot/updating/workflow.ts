import { isSeq, parseDocument, type YAMLMap } from 'yaml';
import { carryConcurrency, carryEvents, carryGuards } from './guards.ts';
import { entriesOf, jobsOf, parsed, put, stepsOf } from './nodes.ts';
import { carrySteps } from './steps.ts';

/** What a user may have set on one of our jobs. */
const JOB_KEYS = [
  'runs-on',
  'timeout-minutes',
  'env',
  'container',
  'services',
  'environment',
  'defaults',
  'concurrency',
  'cache-mode',
];
/** Those that hold for both jobs, where one is split in two. */
const SHARED_KEYS = ['runs-on', 'env', 'concurrency'];

/** The `uses:` by which a set of workflows runs hazlab, which is that of its plan step. */
export function actionOf(perfWorkflow: string): string | undefined {
  const document = parsed(perfWorkflow);
  const plan =
    document &&
    jobsOf(document)
      .flatMap(([, job]) => stepsOf(job))
      .find((step) => step.getIn(['with', 'mode']) === 'plan');
  return plan && String(plan.get('uses'));
}

/** Whether a workflow runs the scanner, or reads a scan that pull requests commit, and then which. */
export function committedScanOf(workflow: string): string | undefined {
  const document = parsed(workflow);
  const steps = document ? jobsOf(document).flatMap(([, job]) => stepsOf(job)) : [];
  const scan = steps.length === 1 && steps[0]?.getIn(['with', 'scan']);
  return typeof scan === 'string' ? scan : undefined;
}

/**
 * Today's workflow with what the user added to an earlier one: their steps, jobs, inputs, runners, guards and pins.
 * `action` is how the earlier one names hazlab. Undefined if it is not one of ours.
 */
export function updatedWorkflow(earlier: string, today: string, action: string): string | undefined {
  const [old, fresh] = [parsed(earlier), parseDocument(today)];
  const isOurs = (step: YAMLMap): boolean =>
    step.get('uses') === action || /(^|\/)hazlab(@|$)/.test(String(step.get('uses')));
  if (!old || !jobsOf(old).some(([, job]) => stepsOf(job).some(isOurs))) return undefined;
  const jobs = new Map(jobsOf(fresh));
  for (const [name, job] of jobsOf(old)) {
    const target = jobs.get(name);
    const steps = stepsOf(job);
    const at = steps.findIndex(isOurs);
    if (!target || at < 0) {
      fresh.setIn(['jobs', name], job);
      continue;
    }
    // Earlier releases scanned in the job that writes. Whatever led up to the scan moves to the one that cannot.
    const scanning = name === 'propose' && !old.hasIn(['jobs', 'scan']) ? jobs.get('scan') : undefined;
    for (const key of JOB_KEYS.filter((each) => job.has(each)))
      for (const each of scanning && SHARED_KEYS.includes(key) ? [scanning, target] : [scanning ?? target])
        put(each, key, job.get(key, true));
    carryGuards(job, target, name, fresh);
    if (scanning) carryGuards(job, scanning, 'scan', fresh);
    for (const [scope, level] of entriesOf(job.get('permissions')))
      if (!target.hasIn(['permissions', scope])) target.setIn(['permissions', scope], level);
    carryInputs(steps[at] as YAMLMap, target, scanning);
    carrySteps(steps.slice(0, at), scanning ?? target);
    const own = target.get('steps');
    if (isSeq(own)) own.items.push(...steps.slice(at + 1));
  }
  carryEvents(old, fresh);
  carryConcurrency(old, fresh);
  for (const key of ['name', 'env', 'defaults', 'cache-mode'])
    if (old.has(key)) fresh.set(key, old.get(key, true));
  return fresh.toString({ lineWidth: 0, flowCollectionPadding: false, nullStr: '' });
}

/** The inputs that jobs pass each other are ours to set. */
const PLUMBING = ['mode', 'request', 'shard', 'results', 'conclusion', 'collected', 'settings'];
const FILE_INPUTS = ['scan', 'baseline', 'profile', 'pmu-trace'];

function carryInputs(step: YAMLMap, job: YAMLMap, scanning: YAMLMap | undefined): void {
  for (const [key, value] of entriesOf(step.get('with'))) {
    const isLocalFile = FILE_INPUTS.includes(key) && !String(value).startsWith('artifact:');
    const ours = stepsOf((isLocalFile && scanning) || job).at(-1);
    if (!PLUMBING.includes(key)) ours?.setIn(['with', key], value);
  }
  const own = stepsOf(job).at(-1);
  if (step.has('env')) own?.set('env', step.get('env', true));
  // A pinned action has its release in a comment.
  if (own?.get('uses') === step.get('uses')) own?.set('uses', step.get('uses', true));
}
