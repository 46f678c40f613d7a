import { isRecord } from '../input/json.ts';
import { flagOf, fold } from '../input/lenient.ts';
import { bytes, clip, grouped } from '../text/words.ts';

const PAIR_END = /;\s?(?=\s{0,8}[A-Za-z_]\w{0,63}=)/;
const COMPONENT = /^evidence_[a-z]$/i;
const OWN_KEYS_OF_COMPOUND = /^(components|interaction|site|threshold)$/i;

/**
 * Reads "k=v; k=v". A value may hold ";", so only one that a key follows ends it. A compound's components
 * are written in line, unquoted: each runs on until the next one, or until a key of the compound's own.
 */
export function parseEvidence(text: string): Record<string, string> {
  const values = new Map<string, string>();
  let component: string | undefined;
  for (const pair of text.split(PAIR_END).filter((each) => each.includes('='))) {
    const key = pair.slice(0, pair.indexOf('=')).trim();
    if (component && !COMPONENT.test(key) && !OWN_KEYS_OF_COMPOUND.test(key)) {
      values.set(component, `${values.get(component)}; ${pair}`);
      continue;
    }
    values.set(
      key,
      pair
        .slice(pair.indexOf('=') + 1)
        .trim()
        .replace(/;$/, ''),
    );
    if (COMPONENT.test(key)) component = key;
  }
  return Object.fromEntries(values);
}

/** Lower-cases the keys, which is how the rest of the code asks for them. */
export function normaliseEvidence(raw: string | Record<string, unknown>): Record<string, unknown> {
  const values = typeof raw === 'string' ? parseEvidence(raw) : raw;
  if (Object.keys(values).every((key) => !/[A-Z -]/.test(key))) return values;
  const snake = (key: string): string =>
    key
      .trim()
      .replace(/([a-z])([A-Z])/g, '$1_$2')
      .replace(/[ -]/g, '_')
      .toLowerCase();
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [snake(key), value]));
}

const UNITS: Record<string, number> = { k: 2 ** 10, m: 2 ** 20, g: 2 ** 30, t: 2 ** 40 };
const QUANTITY = /^(\d{1,3}(?:,\d{3})+|\d+(?:\.\d+)?(?:e\+?\d+)?) ?(?:([kmgt])i?b|b|bytes|%)?$/i;

/** A finding's evidence as typed values. It collects what had to be assumed to build an experiment from it. */
export class Evidence {
  constructor(
    private readonly values: Readonly<Record<string, unknown>>,
    private readonly escalations: readonly string[] = [],
    readonly assumptions: string[] = [],
  ) {}

  /** The value of the first of these keys that has one. Keys vary between the scanner's releases. */
  text(...keys: string[]): string | undefined {
    for (const key of keys) {
      const value = this.values[key];
      const text = typeof value === 'object' || value === undefined ? '' : String(value).trim();
      if (text) return text;
    }
    return undefined;
  }

  /** Reads "208B", "8 MiB" and "20%" as well as plain numbers. */
  number(...keys: string[]): number | undefined {
    return this.typed(keys, (text) => {
      const match = QUANTITY.exec(text);
      if (!match) return undefined;
      const value = Number(match[1]?.replaceAll(',', '')) * (UNITS[match[2]?.toLowerCase() ?? ''] ?? 1);
      return Math.min(value, Number.MAX_SAFE_INTEGER);
    });
  }

  flag(...keys: string[]): boolean | undefined {
    return this.typed(keys, flagOf);
  }

  /** Whether a value names something, in any case and with or without underscores. */
  mentions(key: string, name: string): boolean | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : fold(text).includes(fold(name));
  }

  /** Whether one of the scanner's remarks says this. Some facts are given nowhere else. */
  remarks(pattern: RegExp): boolean {
    return this.escalations.some((escalation) => pattern.test(escalation));
  }

  /** What the groups of a pattern find in each of the scanner's remarks that has it. */
  quoted(pattern: RegExp): string[][] {
    return this.escalations.flatMap((escalation) =>
      pattern.test(escalation) ? [pattern.exec(escalation)?.slice(1) ?? []] : [],
    );
  }

  /** The evidence of one component of a compound finding. */
  nested(key: string): Evidence {
    const value = this.values[key];
    const values = typeof value === 'string' || isRecord(value) ? normaliseEvidence(value) : {};
    return new Evidence(values, this.escalations, this.assumptions);
  }

  /** Stands in for silent evidence, and records the sentence that says so. */
  assume<T>(value: T, assumption: string): T {
    if (!this.assumptions.includes(assumption)) this.assumptions.push(assumption);
    return value;
  }

  retract(pattern: RegExp): void {
    this.assumptions.splice(
      0,
      Infinity,
      ...this.assumptions.filter((assumption) => !pattern.test(assumption)),
    );
  }

  /** The first step at or above the value. Past the last step it clamps, and says so. */
  bucket(value: number, steps: readonly number[], unit: string): number {
    const show = (n: number): string => (unit === 'bytes' ? bytes(n) : `${grouped(n)} ${unit}`);
    const step = steps.find((each) => each >= value);
    const largest = steps.at(-1) ?? 0;
    return step ?? this.assume(largest, `The scan's ${show(value)} is clamped to ${show(largest)}.`);
  }

  private typed<T>(keys: string[], parse: (text: string) => T | undefined): T | undefined {
    const text = this.text(...keys);
    if (text === undefined) return undefined;
    return (
      parse(text) ??
      this.assume(undefined, `The scan's ${keys[0]} "${clip(text, 40)}" is unreadable and is ignored.`)
    );
  }
}
