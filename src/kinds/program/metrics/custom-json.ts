import * as z from 'zod';
import type { HarnessReader } from './reading.ts';
import { jsonValuesIn, parseNumber } from './reading.ts';

const Entries = z.array(
  z.object({ name: z.string(), unit: z.string(), value: z.union([z.number(), z.string()]) }),
);

/** github-action-benchmark's custom form, which does not say whether more is better. */
export const readCustomJson: HarnessReader = (output) => {
  const entries = output.includes('"unit"')
    ? jsonValuesIn(output).flatMap((value) => Entries.safeParse(value).data ?? [])
    : [];
  return entries.map(({ name, unit, value }) => {
    const number = parseNumber(String(value).trim());
    return number ? { name, time: { ...number, unit } } : { name, failure: `its value is "${value}"` };
  });
};
