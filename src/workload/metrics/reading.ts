import { type Unit, unitOf } from './units.ts';

/** One number that a run gave. */
export interface Reading {
  name: string;
  value: number;
  unit: Unit;
  /** One unit of its last printed digit; 0 where it is not rounded. */
  step: number;
  /** A harness or hazlab chose it and its unit, and not the settings. */
  isRow?: boolean;
  /** A count of bytes, which may well be the same in every run. */
  isExact?: boolean;
  caveat?: string;
  /** Another cost in the same run, which a verdict must not contradict. */
  witness?: { name: string; cost: number };
}

/** One benchmark of a harness. It has no time if it failed or was skipped. */
export interface Benchmark {
  name: string;
  /** Its name before it was told apart from a namesake, and the test case that it is in. */
  ownName?: string;
  group?: string;
  time?: Omit<Reading, 'name'>;
  counters?: Reading[];
  failure?: string;
}

/** Gives the benchmarks in a run's output: none if it is not this harness's, or the remedy if it is but cannot be read. */
export type HarnessReader = (output: string) => Benchmark[] | string;

/** One run may print its results in two forms. Adds those of the second that the first lacks. */
export function withOthers(first: Benchmark[], second: Benchmark[]): Benchmark[] {
  return [...first, ...second.filter(({ name }) => !first.some((each) => each.name === name))];
}

export function inNanoseconds(
  { value, step }: Pick<Reading, 'value' | 'step'>,
  unit: string,
): Omit<Reading, 'name'> {
  // Catch2's "m" is minutes.
  const scale = Math.round(unitOf(unit === 'm' ? 'min' : unit).scale * 1e12) / 1e3;
  return { value: value * scale, step: step * scale, unit: unitOf('ns') };
}

const GROUPED = /^\d{1,3}(?:([,.'_ \u00a0\u202f])\d{2,3})(?:\1\d{2,3})*(?<=\d{3})(?:(?!\1)[.,]\d+)?$/;

/** Reads 1234.5, 1,234.5, 1'234, 1.234.567,8, 12,5 and 1.2e6. A single dot is always a decimal point. */
export function parseNumber(text: string): Pick<Reading, 'value' | 'step'> | undefined {
  const separator = /^\d*\.\d*$|^0,/.test(text) ? undefined : GROUPED.exec(text)?.[1];
  const digits = (separator ? text.replaceAll(separator, '') : text).replace(',', '.');
  const [whole, decimals = '', exponent = '0'] =
    /^[+-]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(digits) ?? [];
  return whole ? { value: Number(whole), step: 10 ** (Number(exponent) - decimals.length) } : undefined;
}

/** A number of a locale in which a comma is the decimal mark, and a dot may group digits. */
export function withDecimalPoint(text: string): string {
  return text.replace(/\.(?=\d{3}(?!\d))/g, '').replace(',', '.');
}

/** The JSON values that start a line of the output. NaN and Infinity, which harnesses print bare, become null. */
export function jsonValuesIn(output: string): unknown[] {
  const values: unknown[] = [];
  const starts = /^[ \t]*(?:\{|\[(?=\s*\{))/gm;
  const tokens = /"(?:\\.|[^"\\\n])*"|[{}[\]]/g;
  for (
    let start = starts.exec(output), tries = 0;
    start && tries < 1000;
    start = starts.exec(output), tries++
  ) {
    let depth = 0;
    tokens.lastIndex = start.index;
    for (let token = tokens.exec(output); token; token = tokens.exec(output)) {
      depth += Number('{['.includes(token[0])) - Number('}]'.includes(token[0]));
      if (depth === 0) break;
    }
    if (depth !== 0) break;
    const text = output
      .slice(start.index, tokens.lastIndex)
      .replace(/("(?:\\.|[^"\\])*")|-?\b(?:NaN|Infinity|nan|inf)\b/g, (_, quoted) => quoted ?? 'null');
    try {
      values.push(JSON.parse(text));
      starts.lastIndex = tokens.lastIndex;
    } catch {
      // A line of the program's own that only looked like JSON.
    }
  }
  return values;
}
