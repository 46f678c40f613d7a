import type { Better } from '../workload.ts';
import type { Reading } from './reading.ts';
import { betterIn } from './units.ts';

/**
 * Which way a reading is better, with a caveat if that was assumed or is in dispute. The settings have the last word on
 * a figure that they name, such as errors a second. They cannot turn a harness's rows, whose units are its own.
 */
export function directionFor(
  { name, unit, isRow, isExact }: Pick<Reading, 'name' | 'unit' | 'isRow' | 'isExact'>,
  given: Better | undefined,
): { better: Better; caveat?: string } {
  const plain = isExact ? 'lower' : betterIn(unit);
  if (!plain)
    return given
      ? { better: given }
      : {
          better: 'lower',
          caveat: `No unit says which way ${name} is better, so lower is assumed. If more is better, set \`better\` to higher.`,
        };
  if (!given || given === plain) return { better: plain };
  const dispute = `\`better\` is ${given}, but a figure in ${unit.text} is better ${plain}`;
  return isRow
    ? { better: plain, caveat: `${dispute}, so it is judged that way.` }
    : {
        better: given,
        caveat: `${dispute} as a rule. ${name} is judged as you asked: if that is a mistake, its verdict is the wrong way round.`,
      };
}
