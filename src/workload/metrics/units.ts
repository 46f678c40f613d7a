import type { Better } from '../workload.ts';

/** What a number is in. Two units can be converted if they have one `base`. */
export interface Unit {
  /** As it is shown: "us", "Requests/sec". */
  text: string;
  /** "s", "B/s", "s/op", "/s", or the text itself where it is not understood. */
  base: string;
  scale: number;
}

export const NO_UNIT: Unit = { text: '', base: '', scale: 1 };

const TIMES: [RegExp, number][] = [
  [/^(ps|pico(sec(ond)?)?s?)$/i, 1e-12],
  [/^(ns(ecs?)?|nano(sec(ond)?)?s?)$/i, 1e-9],
  [/^([uµμ]s(ecs?)?|micro(sec(ond)?)?s?)$/i, 1e-6],
  [/^(ms(ecs?)?|milli(sec(ond)?)?s?)$/i, 1e-3],
  [/^s(ec(ond)?s?)?$/i, 1],
  [/^min(ute)?s?$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
];
const PREFIXES = 'kmgt';
/** Rates that have a name of their own. */
const RATE = /^([kKMGT]?)(iops|[efnpqrt]ps|flops|bps|ops|Hz)$/i;
/** Costs that are not times. */
const COST = /^(cycles?|ticks?|instructions?)$/i;
/** More of these in a second may be a fault, or only a sign of more work done. */
const MISHAP =
  /^(err(or)?s?|fail(ure)?s|miss(es)?|drops|dropped|retries|timeouts|faults|aborts|stalls|conflicts)$/i;
const MULTIPLIERS: Record<string, string> = {
  thousand: 'k',
  kilo: 'K',
  million: 'M',
  mega: 'M',
  billion: 'G',
  giga: 'G',
};
/** The letter of "Mrows" and "GFlop", but not of "Messages", "Msgs" or "keys": it is one if no word starts that way. */
const MULTIPLIED =
  /^(?:[kKMGT](?=$| |[A-Z][a-z]|H$|FLOP|OP|ops?$|it(?:em|er)|el(?:em|t)|event|ins[et]|upd|req|r[eo][cw]|look|line|hash|sam|msg)|M(?=[^aeiouysA-Z])|[GkK](?=[^aeiouyhlnrA-Z]))/;

function secondsIn(word: string): number | undefined {
  return TIMES.find(([pattern]) => pattern.test(word))?.[1];
}

function multiplierOf(prefix: string, radix = 1000): number {
  return prefix ? radix ** (PREFIXES.indexOf(prefix.toLowerCase()) + 1) : 1;
}

/** What is counted, without its multiplier: "MiB", "Mops", "k", "M items". */
function amountOf(written: string): Pick<Unit, 'base' | 'scale'> {
  const text = written.replace(
    /^[a-z]+?(?= |$|bytes?$|bits?$)/i,
    (word) => MULTIPLIERS[word.toLowerCase()] ?? word,
  );
  const seconds = secondsIn(text);
  if (seconds) return { base: 's', scale: seconds };
  const [, prefix = '', binary, bits] = /^([kKMGT]?)(i?)(?:B|[bB]ytes?|(b|bits?))$/.exec(text) ?? [];
  // Programs that scale bytes themselves mostly mean 1024, whatever they print. For bits they mean 1000.
  if (binary !== undefined)
    return {
      base: 'B',
      scale: bits ? multiplierOf(prefix) / 8 : multiplierOf(prefix, binary || prefix !== 'k' ? 1024 : 1000),
    };
  const scale = multiplierOf(MULTIPLIED.exec(text)?.[0] ?? '');
  if (MISHAP.test(text)) return { base: 'mishap', scale: 1 };
  return { base: COST.test(text) ? text.toLowerCase().replace(/s$/, '') : '', scale };
}

/** Reads a unit. One that is not understood is kept as it is written. */
export function unitOf(written: string): Unit {
  const text = written.trim();
  const [, prefix, named] = RATE.exec(text) ?? [];
  // Bare "ops" may be a count.
  if (named && !/^ops$/i.test(text)) return { text, base: '/s', scale: multiplierOf(prefix ?? '') };
  const [top = '', bottom] = text.split(/\s*\/\s*|(?:^|[ _])per[ _]/i);
  const amount = amountOf(top);
  if (bottom === undefined)
    return (amount.base && amount.base !== 'mishap') ||
      (amount.scale > 1 && /^(\w|\w+(ion|and))( |$)/.test(text))
      ? { text, ...amount }
      : { text, base: text, scale: 1 };
  const seconds = secondsIn(bottom);
  const per = seconds ? 's' : /^(cycle|tick)$/i.test(bottom) ? 'cycle' : 'op';
  return { text, base: `${amount.base}/${per}`, scale: amount.scale / (seconds ?? 1) };
}

/** How many of `to` make one of `from`. A program that prints kB counts its MB in thousands too. */
export function factorBetween(from: Unit, to: Unit): number {
  const isDecimal = [from, to].some(({ text }) => text.startsWith('kB'));
  const scaleOf = ({ text, scale }: Unit): number =>
    isDecimal && /^[MGT]B/.test(text) ? scale / multiplierOf(text.charAt(0), 1.024) : scale;
  return scaleOf(from) / scaleOf(to);
}

/** Undefined unless the unit is plainly a cost or a rate. A size may be either: memory used, or data moved. */
export function betterIn({ base }: Pick<Unit, 'base'>): Better | undefined {
  if (/^(s|cycle|tick|instruction)(\/op)?$/.test(base)) return 'lower';
  return /^(B|cycle|tick|instruction)?\/(s|cycle)$/.test(base) ? 'higher' : undefined;
}
