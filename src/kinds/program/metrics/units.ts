import type { Metric } from '../../../measure/metric.ts';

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
const RATE = /^([kKMGT]?)(iops|[fqrtp]ps|flops|bps|[oO]ps|Hz)$/i;
/** Costs that are not times. */
const COST = /^(cycles?|ticks?|instructions?)$/i;

function secondsIn(word: string): number | undefined {
  return TIMES.find(([pattern]) => pattern.test(word))?.[1];
}

function multiplierOf(prefix: string, radix = 1000): number {
  return prefix ? radix ** (PREFIXES.indexOf(prefix.toLowerCase()) + 1) : 1;
}

/** What is counted, without its multiplier: "MiB", "Mops", "k", "M items". */
function amountOf(text: string): Pick<Unit, 'base' | 'scale'> {
  const seconds = secondsIn(text);
  if (seconds) return { base: 's', scale: seconds };
  const [, prefix = '', binary, bits] = /^([kKMGT]?)(i?)(?:B|[bB]ytes?|(b|bits?))$/.exec(text) ?? [];
  // Programs that scale bytes themselves mostly mean 1024, whatever they print. For bits they mean 1000.
  if (binary !== undefined)
    return {
      base: 'B',
      scale: bits ? multiplierOf(prefix) / 8 : multiplierOf(prefix, binary || prefix !== 'k' ? 1024 : 1000),
    };
  const [, times = ''] =
    /^([kKMGT])(?:$| |(?:[oO]ps?|[rR]eqs?|[mM]sgs?|items|elems?|iters?|FLOP)$)/.exec(text) ?? [];
  return { base: COST.test(text) ? text.toLowerCase().replace(/s$/, '') : '', scale: multiplierOf(times) };
}

/** Reads a unit. One that is not understood is kept as it is written. */
export function unitOf(written: string): Unit {
  const text = written.trim();
  const [, prefix, named] = RATE.exec(text) ?? [];
  // Bare "ops" may be a count.
  if (named && !/^ops$/i.test(named)) return { text, base: '/s', scale: multiplierOf(prefix ?? '') };
  const [top = '', bottom] = text.split(/\s*\/\s*|(?:^|[ _])per[ _]/);
  const amount = amountOf(top);
  if (bottom === undefined)
    return amount.base || amount.scale > 1 ? { text, ...amount } : { text, base: text, scale: 1 };
  const seconds = secondsIn(bottom);
  return { text, base: `${amount.base}/${seconds ? 's' : 'op'}`, scale: amount.scale / (seconds ?? 1) };
}

/** Undefined unless the unit is plainly a cost or a rate. A size may be either: memory used, or data moved. */
export function betterIn({ base }: Pick<Unit, 'base'>): Metric['better'] | undefined {
  if (/^(s|cycle|tick|instruction)(\/op)?$/.test(base)) return 'lower';
  return base === '/s' || base === 'B/s' ? 'higher' : undefined;
}

function isUnderstood(unit: Unit): boolean {
  return betterIn(unit) !== undefined || unit.base.startsWith('B') || unit.scale !== 1;
}

const WORD = '[A-Za-zµμ]+';
const RATIO = String.raw`(?:[kKMGT] )?(?:${WORD})?(?:\/| per |_per_)${WORD}`;
const AFTER = [RATIO, WORD].map((form) => new RegExp(String.raw`^ {0,2}[([]?(${form})(?![\w=:/])`));
const BEFORE = new RegExp(String.raw`(?<![\d.] ?|[A-Za-z/])(?:${RATIO}|${WORD})(?![A-Za-z])`, 'g');

/** The unit that a label gives to the numbers after it: "clat (usec):", "Requests/sec:", "latency_ms=". */
function unitOfLabel(label: string): Unit | undefined {
  const own = label.search(/\D*$/);
  return [...label.matchAll(BEFORE)]
    .filter(({ 0: word, index }) => {
      const isBracketed =
        /[([]$/.test(label.slice(0, index)) && /^[)\]]/.test(label.slice(index + word.length));
      // A lone letter, or "min", is a unit only in brackets.
      return isBracketed || (index >= own && word.length > 1 && !/^(mins?|second|hours?)$/i.test(word));
    })
    .map(([word]) => unitOf(word))
    .findLast((unit) => betterIn(unit) ?? unit.base.startsWith('B'));
}

/** An indented line may take its unit from the heading above, as in "Latency (ms):". */
function unitOfHeading(output: string, lineStart: number): Unit | undefined {
  const indentOf = (line: string): number => line.search(/\S/);
  const own = indentOf(output.slice(lineStart, lineStart + 200));
  const heading = output
    .slice(Math.max(0, lineStart - 1000), lineStart)
    .split('\n')
    .findLast((line) => line.trim() && indentOf(line) < own);
  return /[([]([^()[\]]+)[)\]]:?\s*$/.test(heading ?? '') ? unitOfLabel(heading ?? '') : undefined;
}

/** The unit of the number between two offsets: the one after it, the one before it, or both, as in "Transfer/sec: 1.1MB". */
export function unitAround(output: string, start: number, end: number): Unit {
  const lineStart = Math.max(start - 200, output.lastIndexOf('\n', start) + 1);
  const [label, rest] = [output.slice(lineStart, start), output.slice(end, end + 40)];
  if (/^m\b/.test(rest) && /latency|time|elapsed|duration/i.test(label))
    return { text: 'min', base: 's', scale: 60 };
  const after = AFTER.flatMap((form) => form.exec(rest)?.[1] ?? [])
    .map(unitOf)
    .find(isUnderstood);
  if (after && betterIn(after)) return after;
  const before = unitOfLabel(label) ?? (after ? undefined : unitOfHeading(output, lineStart));
  if (!after || !before) return after ?? before ?? NO_UNIT;
  if (after.base === '')
    return { ...before, text: `${after.text} ${before.text}`, scale: after.scale * before.scale };
  return before.base === '/s'
    ? { text: `${after.text}/s`, base: `${after.base}/s`, scale: after.scale * before.scale }
    : after;
}
