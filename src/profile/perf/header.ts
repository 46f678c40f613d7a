// A sample's first line is "command pid/tid [cpu] time: period event: rest", and -F may drop any field.
// perf pads each to a known width, which is all that tells a lone thread id from a period, or an address from a name.

export interface Identity {
  command: string;
  pid: number | null;
  tid: number | null;
  cpu: number | null;
}

export interface Header {
  /** The fields up to the CPU, for `parseIdentity`. */
  who: string;
  time: number | null;
  period: number | null;
  event: string;
  rest: string;
}

const PERIOD_WIDTH = 10;
const ADDRESS_WIDTH = 16;
/** Past any command, ids and CPU. */
const LONGEST_PREFIX = 120;

const TIME = /(?:^| )(\d+\.\d{6,9}):(?= |$)/;
const AFTER_TIME = / *(?:(\d+)(?= +\S+:(?: |$)))? *(?:(\S+):(?= |$))?/y;
const TIME_OF_DAY = / *\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d+$/;
/** Words follow only a tracepoint's name, which has a colon inside. Otherwise they are the rest of a command, as in "db: main". */
const EVENT = /(?:^| )([A-Za-z]\S*:\S+(?=:(?: |$))|[A-Za-z]\S*(?=:(?:$| (?![A-Za-z])| [0-9a-f]+ ))):/;
const LONE_PERIOD = / {1,10}(\d+)(?= |$)/y;

/** The usual form, which has a timestamp to anchor on. */
export function parseTimedHeader(line: string): Header | undefined {
  const time = TIME.exec(line.length > LONGEST_PREFIX ? line.slice(0, LONGEST_PREFIX) : line);
  if (!time) return undefined;
  const start = time.index + time[0].length;
  AFTER_TIME.lastIndex = LONE_PERIOD.lastIndex = start;
  let [fields, pattern] = [AFTER_TIME.exec(line), AFTER_TIME];
  if (fields?.[2] === undefined) {
    const lone = LONE_PERIOD.exec(line);
    [fields, pattern] = [lone && lone[0].length < ADDRESS_WIDTH ? lone : null, LONE_PERIOD];
  }
  return {
    who: line.slice(0, time.index),
    time: Number(time[1]),
    period: fields?.[1] === undefined ? null : Number(fields[1]),
    event: fields?.[2] ?? '',
    rest: line.slice(fields ? pattern.lastIndex : start),
  };
}

/** Almost any line reads as one of these, so the caller believes it only if frames or an address come with it. */
export function parseTimelessHeader(line: string): Header {
  const address = addressIn(line, 'first');
  const front = line.slice(0, Math.min(address?.start ?? line.length, LONGEST_PREFIX));
  const event = EVENT.exec(front);
  const fields = (event ? front.slice(0, event.index) : front).trimEnd();
  const number = /(?<=^|\S) *(?<=^| )(\d+)$/.exec(fields);
  const period = number && number[0].length >= PERIOD_WIDTH ? number : null;
  return {
    who: period ? fields.slice(0, period.index) : fields,
    time: null,
    period: period && Number(period[1]),
    event: event?.[1] ?? '',
    rest: line.slice(event ? event.index + event[0].length : front.length),
  };
}

/** From the right, since a command may hold spaces, digits and brackets. */
export function parseIdentity(who: string): Identity {
  let rest = who
    .trim()
    .replace(TIME_OF_DAY, '')
    .replace(/(?<=\[\d+\]) +[KUHGMESp]{1,4}$/, '');
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(0, match.index).trimEnd();
    return match;
  };
  const cpu = take(/(?:^| )\[(-?\d{3,5})\]$/);
  const ids = take(/(?:^| )(-?\d+)(?:\/(-?\d+))?$/);
  return {
    command: rest,
    pid: ids?.[2] ? Number(ids[1]) : null,
    tid: ids && Number(ids[2] ?? ids[1]),
    cpu: cpu && Number(cpu[1]),
  };
}

/** Where a padded address stands. With -F +addr there are two, and the instruction's is the last. */
export function addressIn(text: string, which: 'first' | 'last'): { start: number; end: number } | undefined {
  let found: { start: number; end: number } | undefined;
  for (const match of text.matchAll(/(?<! ) +(?:0|[1-9a-f][0-9a-f]{0,15})(?= |$)/g)) {
    if (match[0].length <= ADDRESS_WIDTH) continue;
    found = { start: match.index, end: match.index + match[0].length };
    if (which === 'first') break;
  }
  return found;
}

const [SPACE, DOT, COLON, ZERO] = [32, 46, 58, 48];

/** The "time: period " of a first line, and where they lie. Undefined unless a command comes before them and more after. */
export function scanNumbers(
  view: DataView,
  from: number,
  to: number,
): { start: number; end: number; time: number; period: number | null } | undefined {
  let colon = from;
  while (colon < to && view.getUint8(colon) !== COLON) colon++;
  let [start, digits, scale, divisor] = [colon - 1, 0, 1, 0];
  for (; start > from && view.getUint8(start) !== SPACE; start--) {
    const digit = view.getUint8(start) - ZERO;
    if (digit === DOT - ZERO && divisor === 0) divisor = scale;
    else if (digit < 0 || digit > 9) return undefined;
    else {
      digits += digit * scale;
      scale *= 10;
    }
  }
  // Past 15 digits this sum would round differently from Number().
  if (
    start - from < 4 ||
    divisor < 1e6 ||
    divisor > 1e9 ||
    scale > 1e15 ||
    colon + 2 > to ||
    view.getUint8(colon + 1) !== SPACE
  )
    return undefined;
  let end = colon + 1;
  while (end < to && view.getUint8(end) === SPACE) end++;
  let period: number | null = null;
  for (; end < to && view.getUint8(end) >= ZERO && view.getUint8(end) < COLON; end++)
    period = (period ?? 0) * 10 + view.getUint8(end) - ZERO;
  if (period !== null && (end === to || view.getUint8(end) !== SPACE)) return undefined;
  while (end < to && view.getUint8(end) === SPACE) end++;
  return to - end < 4 ? undefined : { start, end, time: digits / divisor, period };
}
