import type { Located } from '../finding/located.ts';
import { componentsOf } from '../finding/rules.ts';
import { markFinal } from './final.ts';
import { adviseHugePages, isolateGlobal } from './globals.ts';
import { weakenOrder } from './ordering.ts';
import { pauseSpin } from './pause.ts';
import { alignType, separateQueueEnds, separateSharers } from './records.ts';
import { reserveVector } from './reserve.ts';
import type { Outcome, Rewrite, Writer } from './rewrite.ts';
import { leaving, together } from './rewrite.ts';
import { spreadArray } from './slots.ts';

/** A rule that is not here calls for a change of design. */
export const WRITERS: ReadonlyMap<string, Writer> = new Map<string, Writer>([
  ['FL001', alignType],
  ['FL002', separateSharers],
  ['FL003', spreadArray],
  ['FL010', weakenOrder],
  ['FL013', pauseSpin],
  ['FL020', reserveVector],
  ['FL030', markFinal],
  ['FL040', isolateGlobal],
  ['FL041', separateQueueEnds],
  ['FL070', adviseHugePages],
  ['FL090', layOutAmplifier],
  ['FL091', fixParts],
]);

const ONE_PART = 'The fix is for one part of the compound only.';

/** Contention for the atomics themselves is always one of its parts, and no layout helps that. */
function layOutAmplifier(finding: Located): Outcome {
  const separated = separateSharers(finding);
  const aligned = typeof separated === 'string' ? alignType(finding) : separated;
  return leaving(typeof aligned === 'string' ? separated : aligned, ONE_PART);
}

/** Each part's fixes, and one for all the parts if each has a whole fix. */
function fixParts(finding: Located): Outcome[] {
  const parts = componentsOf(finding.evidence).map((rule, index) => {
    const evidence = finding.evidence.nested(`evidence_${'abcd'[index]}`);
    return rule === 'FL091' ? [] : [WRITERS.get(rule)?.({ ...finding, evidence }) ?? []].flat();
  });
  const whole = parts.flatMap(
    (outcomes) =>
      outcomes.find(
        (each): each is Rewrite => typeof each !== 'string' && !each.leaves && !each.isUpperBound,
      ) ?? [],
  );
  return [
    ...(whole.length === parts.length ? together(whole) : []),
    ...parts.flat().map((outcome) => leaving(outcome, ONE_PART)),
    'none of its parts has a mechanical fix',
  ];
}
