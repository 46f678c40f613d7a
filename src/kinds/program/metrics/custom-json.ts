import * as z from 'zod';
import type { HarnessReader } from './reading.ts';
import { jsonValuesIn, parseNumber } from './reading.ts';
import { unitOf } from './units.ts';

const Entries = z.array(
  z.object({ name: z.string(), unit: z.string(), value: z.union([z.number(), z.string()]) }),
);

/** It is read as text, since 4.00 says more than 4 does. */
const VALUE = /("value"\s*:\s*)(-?\d[\d.eE+-]*)/g;

/** github-action-benchmark's custom form. Only its units say whether more is better. */
export const readCustomJson: HarnessReader = (output) => {
  const entries = output.includes('"unit"')
    ? jsonValuesIn(output.replace(VALUE, '$1"$2"')).flatMap((value) => Entries.safeParse(value).data ?? [])
    : [];
  const [first = ''] = /\[\s*\{[^{}]*\}/.exec(output) ?? [];
  // Falling back to the wall time would answer another question than the one that was asked.
  if (entries.length === 0 && ['"name"', '"value"'].every((key) => first.includes(key)))
    return 'The output looks like a JSON array of benchmarks, but cannot be read as one. Give each a name, a unit and a finite value. To compare the wall time, send the output to /dev/null.';
  return entries.map(({ name, unit, value }) => {
    const number = parseNumber(String(value).trim());
    return number
      ? { name, time: { ...number, unit: unitOf(unit) } }
      : { name, failure: `its value is "${value}"` };
  });
};
