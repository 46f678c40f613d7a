import { groupBy } from '../base/collections.ts';
import type { PatchCheck } from '../check/checker.ts';
import type { UseCount } from '../check/uses.ts';
import { clip, count, list } from '../text/words.ts';

const NAMES: Record<PatchCheck['name'], string> = {
  test: 'the test',
  address: 'the address sanitiser',
  undefined: 'the undefined-behaviour sanitiser',
  thread: 'the thread sanitiser',
  output: 'the comparison of output',
};

/** Which checks a patch failed and passed, and which could not be made and why. It is plain text, not yet escaped. */
export function describeChecks(checks: readonly PatchCheck[], uses?: UseCount): string {
  const having = (outcome: PatchCheck['outcome']): PatchCheck[] =>
    checks.filter((each) => each.outcome === outcome);
  const names = (some: readonly PatchCheck[]): string => list(some.map(({ name }) => NAMES[name]));
  const explained = (lead: string, outcome: PatchCheck['outcome']): string[] =>
    [...groupBy(having(outcome), ({ detail }) => detail)].map(
      ([detail, some]) =>
        `${lead} ${names(some)}: ${clip(detail.replace(/\s+/g, ' ').trim(), 500).replace(/\.$/, '')}.`,
    );
  return [
    ...explained('Failed', 'failed'),
    ...(having('passed').length > 0 ? [`Passed ${names(having('passed'))}.`] : []),
    ...explained('Not checked by', 'skipped'),
    ...(uses ? [describeUses(uses)] : []),
  ].join(' ');
}

function describeUses({ basis, touched, ran, uncounted, notRun, note }: UseCount): string {
  const amount = (n: number): string =>
    basis === 'uses' ? `touches ${count(n, 'use')}` : `edits ${count(n, 'line')} of code`;
  if (touched === null)
    return `The uses that the patch touches, and how many the checks ran, could not be counted: ${note}.`;
  if (ran === null)
    return `The patch ${amount(touched)}. How many the checks ran could not be counted: ${note}.`;
  if (touched === 0 && basis === 'edits')
    return 'The patch edits only declarations or directives, whose uses were not listed and so could not be counted.';
  const [named, idle] = [notRun.slice(0, 3), touched - ran - uncounted];
  const rest = idle > named.length ? [`${idle - named.length} more`] : [];
  const missed = named.length > 0 ? ` Not run: ${list([...named, ...rest])}.` : '';
  const unknown =
    uncounted > 0
      ? ` Another ${uncounted} could not be counted: the compiler puts no counter on a declaration, nor on some inline and OpenMP code.`
      : '';
  return `The patch ${amount(touched)}, and the checks ran ${ran}.${missed}${unknown}`;
}
