import * as z from 'zod';
import { type HarnessReader, jsonValuesIn, parseNumber } from './reading.ts';
import { unitOf } from './units.ts';

const Entries = z.array(
  z.object({ name: z.string(), unit: z.string(), value: z.union([z.number(), z.string()]) }),
);

/** It is read as text, since 4.00 says more than 4 does. */
const VALUE = /("value"\s*:\s*)(-?\d[\d.eE+-]*)/g;

/** The form's first entry, after other text or a line of it. */
const STRAY = /\[[^{}[\]]{0,200}\{(?=[^{}]*"name")(?=[^{}]*"unit")[^{}]*"value"/;

/** github-action-benchmark's custom form. Only its units say whether more is better. */
export const readCustomJson: HarnessReader = (output) => {
  const values = output.includes('"value"') ? jsonValuesIn(output.replace(VALUE, '$1"$2"')) : [];
  const arrays = values.map((value) => Entries.safeParse(value).data).filter((each) => each !== undefined);
  const entries = arrays.flat();
  const begun = (output.match(/^[ \t]*\[\s*\{[^{}]*\}/gm) ?? []).filter((first) =>
    ['"name"', '"value"'].every((key) => first.includes(key)),
  );
  // Falling back to the wall time would answer another question than the one that was asked.
  if (begun.length > arrays.length || (entries.length === 0 && STRAY.test(output)))
    return `The output looks like a JSON array of benchmarks, but cannot be read as one. ${
      begun.length === values.filter(Array.isArray).length && begun.length > 0
        ? 'Give each a name, a unit and a finite value.'
        : 'Give it lines of its own with nothing else printed among them, and numbers with a decimal point.'
    } To compare the wall time, set \`metric\` to wall.`;
  return entries.map(({ name, unit, value }) => {
    const number = parseNumber(String(value).trim());
    return number
      ? { name, time: { ...number, unit: unitOf(unit) } }
      : { name, failure: `its value is "${value}"` };
  });
};
