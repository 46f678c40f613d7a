import { groupBy } from '../base/collections.ts';
import type { PatchCheck } from '../check/checker.ts';
import { clip, list } from '../text/words.ts';

const NAMES: Record<PatchCheck['name'], string> = {
  test: 'the test',
  address: 'the address sanitiser',
  undefined: 'the undefined-behaviour sanitiser',
  output: 'the comparison of output',
};

/** Which checks a patch failed and passed, and which could not be made and why. It is plain text, not yet escaped. */
export function describeChecks(checks: readonly PatchCheck[]): string {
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
  ].join(' ');
}
