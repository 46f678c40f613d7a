import * as z from 'zod';
import { isRecord } from './json.ts';

/** What is left of a name without its case, spaces, hyphens and underscores. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** Gives an object's keys the spelling in `names`, so that `RuleId` and `rule_id` are both `ruleID`. */
export function respeller(names: readonly string[]): (value: unknown) => unknown {
  const exact = new Set(names);
  const byFold = new Map(names.map((name) => [fold(name), name]));
  const misspelt = (key: string): boolean => !exact.has(key) && byFold.has(fold(key));
  return (value) => {
    if (!isRecord(value) || !Object.keys(value).some(misspelt)) return value;
    const respelt = (key: string): string => {
      const name = byFold.get(fold(key)) ?? key;
      return Object.hasOwn(value, name) ? key : name;
    };
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [respelt(key), field]));
  };
}

/** An object whose keys may be in any case, and which may have others. */
export function anyCase<S extends z.ZodRawShape>(shape: S): z.ZodType<z.output<z.ZodObject<S>>> {
  return z.preprocess(respeller(Object.keys(shape)), z.object(shape));
}

/** One of some words, in any case. */
export function word<const W extends string>(words: readonly [W, ...W[]]): z.ZodType<W> {
  const byFold = new Map(
    words.flatMap((each): [string, W][] => [
      [each, each],
      [fold(each), each],
    ]),
  );
  const respell = (value: unknown): unknown =>
    typeof value === 'string' ? (byFold.get(value) ?? byFold.get(fold(value)) ?? value) : value;
  return z.preprocess(respell, z.enum(words));
}

/** A number, or a number written as text. Unlike z.coerce, it does not take "" or null for 0. */
export function numeric(schema: z.ZodNumber): z.ZodType<number> {
  const parse = (value: unknown): unknown =>
    typeof value === 'string' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value.trim())
      ? Number(value)
      : value;
  return z.preprocess(parse, schema);
}

const FLAGS = new Map([
  ...['yes', 'true', 'on', '1'].map((text): [string, boolean] => [text, true]),
  ...['no', 'false', 'off', '0'].map((text): [string, boolean] => [text, false]),
]);

export function flagOf(text: string): boolean | undefined {
  return FLAGS.get(text) ?? FLAGS.get(text.trim().toLowerCase());
}

/** A list, where a lone string stands for a list of one. */
export function oneOrMore<T>(list: z.ZodType<T[]>): z.ZodType<T[]> {
  return z.preprocess((value) => (typeof value === 'string' ? [value] : value), list);
}
