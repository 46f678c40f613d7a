import { isSeq, type YAMLMap } from 'yaml';
import { digest } from '../../base/hash.ts';
import { entriesOf, stepsOf } from './nodes.ts';

/** The scan step's script in each earlier release, by its digest. */
const SHIPPED_SCANS = [
  digest('lshaz scan . --format json > lshaz-scan.json || [ $? -le 2 ]'),
  '38448bb507d9ce9b',
];
const SHIPPED_STEP_CONDITION = "github.event.action != 'closed'";
/** The inputs of a checkout that hazlab depends on, for its results or for the token's safety. */
const OUR_INPUTS = ['ref', 'fetch-depth', 'persist-credentials'];

const isScan = (step: YAMLMap): boolean => /\blshaz scan\b/.test(String(step.get('run')));
const isCheckout = (step: YAMLMap): boolean =>
  String(step.get('uses')).startsWith('actions/checkout@') &&
  /^$|github\.repository|head\.repo/.test(String(step.getIn(['with', 'repository']) ?? ''));
/** The one that fetches the merge base's LFS files. */
const isBaseCheckout = (step: YAMLMap): boolean =>
  isCheckout(step) && String(step.getIn(['with', 'ref'])).includes('plan.outputs.merge-base');
const isHeadCheckout = (step: YAMLMap): boolean => isCheckout(step) && !isBaseCheckout(step);

/** Puts the steps that came before hazlab's own into a job. Of those that we wrote, an edited script stays as it is. */
export function carrySteps(earlier: readonly YAMLMap[], job: YAMLMap): void {
  const [sequence, ours] = [job.get('steps'), stepsOf(job)];
  if (!isSeq(sequence) || earlier.length === 0) return;
  const [base, head, scan] = [isBaseCheckout, isHeadCheckout, isScan].map((is) => ours.find(is));
  const theirs = earlier.find(isHeadCheckout);
  if (head && theirs) carryCheckout(theirs, head, scan !== undefined);
  const theirBase = earlier.find(isBaseCheckout);
  if (base && theirBase) carryCheckout(theirBase, base, false);
  else if (base && theirs) carryAccess(theirs, base);
  const checkouts = head ? [...(base && head.getIn(['with', 'lfs']) ? [base] : []), head] : [];
  const steps = earlier.flatMap((step) => {
    if (scan && SHIPPED_SCANS.includes(digest(String(step.get('run'))))) return carryKeys(step, scan);
    if (isBaseCheckout(step)) return [];
    return head && step === theirs ? checkouts : step;
  });
  sequence.items = [...(theirs ? [] : checkouts), ...steps, ...ours.slice(-1)];
  // A scan step of the user's own writes no baseline, unless they have named one.
  if (
    scan &&
    !steps.some((step) => String(step.get('run')).includes('lshaz-baseline.json')) &&
    ours.at(-1)?.getIn(['with', 'baseline']) === 'lshaz-baseline.json'
  )
    ours.at(-1)?.deleteIn(['with', 'baseline']);
}

/** Gives our step the keys and variables that only the user's has. */
function carryKeys(earlier: YAMLMap, step: YAMLMap): YAMLMap {
  for (const [key, value] of entriesOf(earlier))
    if (!step.has(key) && String(value) !== SHIPPED_STEP_CONDITION) step.set(key, value);
  for (const [name, value] of entriesOf(earlier.get('env')))
    if (!step.hasIn(['env', name])) step.setIn(['env', name], value);
  return step;
}

function carryCheckout(earlier: YAMLMap, step: YAMLMap, isForScan: boolean): void {
  carryKeys(earlier, step).set('uses', earlier.get('uses', true));
  for (const [key, value] of entriesOf(earlier.get('with')))
    if (!OUR_INPUTS.includes(key) || !step.hasIn(['with', key])) step.setIn(['with', key], value);
  // Only the scan's checkout was ever written without submodules. Elsewhere the user has taken them out.
  if (!isForScan && !earlier.hasIn(['with', 'submodules'])) step.deleteIn(['with', 'submodules']);
}

/** A new checkout is pinned as the head's is, and goes to the same place with the same credentials. */
function carryAccess(head: YAMLMap, step: YAMLMap): void {
  step.set('uses', head.get('uses', true));
  for (const [key, value] of entriesOf(head.get('with')))
    if (/^(token|ssh-.*|path)$/.test(key)) step.setIn(['with', key], value);
}
