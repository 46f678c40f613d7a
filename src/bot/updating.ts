import { type Document, isMap, isSeq, parseDocument, type YAMLMap } from 'yaml';

/** What a user may have set on one of our jobs. */
const JOB_KEYS = ['runs-on', 'timeout-minutes', 'env', 'container', 'services', 'environment', 'defaults'];
const FIRST_SCAN = 'lshaz scan . --format json > lshaz-scan.json || [ $? -le 2 ]';

function jobsOf(document: Document): [string, YAMLMap][] {
  const jobs = document.get('jobs');
  return isMap(jobs)
    ? jobs.items.flatMap(({ key, value }): [string, YAMLMap][] =>
        isMap(value) ? [[String(key), value]] : [],
      )
    : [];
}

function stepsOf(job: YAMLMap | undefined): YAMLMap[] {
  const steps = job?.get('steps');
  return isSeq(steps) ? steps.items.filter((step) => isMap(step)) : [];
}

function parsed(text: string): Document | undefined {
  const document = parseDocument(text);
  return document.errors.length === 0 && isMap(document.contents) ? document : undefined;
}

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
 * Today's workflow with what the user added to an earlier one: their steps, jobs, inputs, runners and filters.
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
    for (const key of JOB_KEYS.filter((each) => job.has(each))) {
      const isShared = key === 'runs-on' || key === 'env';
      for (const each of scanning && isShared ? [scanning, target] : [scanning ?? target])
        each.set(key, job.get(key, true));
    }
    const permissions = job.get('permissions');
    for (const { key, value } of isMap(permissions) ? permissions.items : [])
      if (!target.hasIn(['permissions', String(key)])) target.setIn(['permissions', String(key)], value);
    carryInputs(steps[at] as YAMLMap, target, scanning);
    carrySteps(steps.slice(0, at), scanning ?? target);
    const own = target.get('steps');
    if (isSeq(own)) own.items.push(...steps.slice(at + 1));
  }
  const events = old.get('on');
  for (const { key, value } of isMap(events) ? events.items : [])
    if (String(key) !== 'workflow_dispatch') fresh.setIn(['on', String(key)], value);
  for (const key of ['name', 'env', 'defaults']) if (old.has(key)) fresh.set(key, old.get(key, true));
  return fresh.toString({ lineWidth: 0, flowCollectionPadding: false, nullStr: '' });
}

/** The inputs that jobs pass each other are ours to set. */
const PLUMBING = ['mode', 'request', 'shard', 'results', 'conclusion', 'collected', 'settings'];
const FILE_INPUTS = ['scan', 'baseline', 'profile', 'pmu-trace'];

function carryInputs(step: YAMLMap, job: YAMLMap, scanning: YAMLMap | undefined): void {
  const inputs = step.get('with');
  for (const { key, value } of isMap(inputs) ? inputs.items : []) {
    const isLocalFile = FILE_INPUTS.includes(String(key)) && !String(value).startsWith('artifact:');
    const ours = stepsOf((isLocalFile && scanning) || job).at(-1);
    if (!PLUMBING.includes(String(key))) ours?.setIn(['with', String(key)], value);
  }
  if (step.has('env')) stepsOf(job).at(-1)?.set('env', step.get('env', true));
}

/** Puts the steps that came before hazlab's own into a job. Of those that we wrote, an edited one stays as it is. */
function carrySteps(earlier: readonly YAMLMap[], job: YAMLMap): void {
  const sequence = job.get('steps');
  const ours = stepsOf(job);
  const isCheckout = (step: YAMLMap): boolean => String(step.get('uses')).startsWith('actions/checkout@');
  const isScan = (step: YAMLMap): boolean => /\blshaz scan\b/.test(String(step.get('run')));
  const [checkout, scan] = [ours.find(isCheckout), ours.find(isScan)];
  const steps = earlier.map((step) => {
    if (scan && step.get('run') === FIRST_SCAN) return scan;
    if (!checkout || step !== earlier.find(isCheckout)) return step;
    const inputs = step.get('with');
    for (const { key, value } of isMap(inputs) ? inputs.items : [])
      if (!checkout.hasIn(['with', String(key)])) checkout.setIn(['with', String(key)], value);
    return checkout;
  });
  const missing = checkout && !steps.includes(checkout) ? [checkout] : [];
  if (isSeq(sequence) && earlier.length > 0) sequence.items = [...missing, ...steps, ...ours.slice(-1)];
  // A scan step of the user's own writes no baseline, unless they have named one.
  if (
    scan &&
    earlier.length > 0 &&
    !steps.includes(scan) &&
    !steps.some((step) => String(step.get('run')).includes('lshaz-baseline.json')) &&
    ours.at(-1)?.getIn(['with', 'baseline']) === 'lshaz-baseline.json'
  )
    ours.at(-1)?.deleteIn(['with', 'baseline']);
}
