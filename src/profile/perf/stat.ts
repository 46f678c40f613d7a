import { getOrCreate, sum } from '../../base/collections.ts';
import { UserError, type Warn } from '../../base/errors.ts';
import { isBlindInUserSpace } from './event-names.ts';
import { combineCoreKinds } from './hybrid-counts.ts';
import { type Reader, type Stat, type StatCounter, utf8 } from './profile.ts';
import { csvRow, jsonRow, type Parsed, type StatRow, textRow } from './stat-rows.ts';

export const STAT_BANNER = /^\s*Performance counter stats for/;

/** perf exits with 0 when a signal ends its program, and says so only in this line, which is psignal's. */
const KILLED =
  /^\s*\S+: (Killed|Terminated|Aborted|Segmentation fault|Bus error|Illegal instruction|Floating point exception|Hangup|Interrupt|Quit|Broken pipe|Alarm clock|Bad system call|Trace\/breakpoint trap|(?:CPU time|File size) limit exceeded|User defined signal \d)$/m;

/** The signal that perf says ended its program, in the C library's words. */
export function signalIn(text: string): string | undefined {
  return KILLED.exec(text)?.[1];
}

/** Reads `perf stat`: text, `-x` or `-j`. */
export class StatReader implements Reader {
  private readonly counters = new Map<string, StatCounter>();
  private readonly occurrences = new Map<string, number>();
  private readonly elapsedSeconds: number[] = [];
  private run = 1;
  private rowsInRun = 0;
  /** Of the run's last interval. */
  private lastTime: number | null = null;
  /** The rows of the summary that has followed the run's intervals. */
  private readonly summarised = new Set<string>();
  /** Between a banner and the time elapsed. Anything outside that has no timestamp is the program's own output. */
  private inTable = false;
  private hadBanner = false;
  private perCpu = false;

  constructor(private readonly warn: Warn) {}

  line(bytes: string): boolean {
    const text = utf8(bytes);
    const trimmed = text.trimStart();
    if (STAT_BANNER.test(text)) {
      // After intervals, a banner heads their --summary.
      if (this.lastTime === null || this.summarised.size > 0) this.startRun();
      this.inTable = this.hadBanner = true;
      this.perCpu ||= /'(?:system wide|CPU\(s\) .*)'/.test(text);
      return true;
    }
    if (trimmed.startsWith('# started on')) this.startRun();
    if (trimmed === '' || trimmed.startsWith('#') || /^Events (en|dis)abled$/.test(trimmed)) return true;
    const signal = signalIn(text);
    if (signal) this.warn(`A signal ended the program (${signal}), so its counts are of an unfinished run.`);
    const [, seconds, kind] =
      /^([\d.,]+)(?: \+- [\d.,]+)? seconds (time elapsed|user|sys)/.exec(trimmed) ?? [];
    if (seconds && kind === 'time elapsed') {
      this.elapsedSeconds.push(Number(seconds.replace(',', '.')));
      this.inTable = false;
    }
    if (seconds || signal) return true;
    const row = this.rowOf(text);
    if (typeof row === 'object') this.add(row);
    return row !== undefined;
  }

  private startRun(): void {
    if (this.rowsInRun > 0) this.run++;
    [this.rowsInRun, this.lastTime] = [0, null];
    this.summarised.clear();
  }

  private rowOf(text: string): Parsed {
    const row = text.trimStart().startsWith('{') ? jsonRow(text) : csvRow(text);
    if (row) return row;
    const plain = textRow(text);
    return typeof plain === 'object' && plain.time === null && !this.inTable ? undefined : plain;
  }

  /** Whether a row is the sum over the run's intervals, which would count them twice. */
  private isSummary({ time, name, scope }: StatRow): boolean {
    if (time !== null || this.lastTime === null) return false;
    const asked = this.occurrences.get(`${this.run}\0${name}\0${this.lastTime}\0${scope}`) ?? 1;
    const free = Array.from({ length: asked }, (_, index) => `${name}\0${scope}\0${index}`).find(
      (key) => !this.summarised.has(key),
    );
    if (!free || !this.counters.has(`${this.run}\0${name}\0${1}`)) return false;
    this.summarised.add(free);
    return true;
  }

  private add(row: StatRow): void {
    if (this.isSummary(row)) return;
    const { time, scope, value, unit, name, running, variance } = row;
    // Runs that were joined without their first lines show only in their timestamps.
    if ((time === null) !== (this.lastTime === null) || (time ?? 0) < (this.lastTime ?? 0)) this.startRun();
    this.lastTime = time;
    this.perCpu ||= /^(?:CPU|[SN])\d/.test(scope);
    this.rowsInRun++;
    // An event asked for twice is two counters, not one that counted double.
    const place = `${this.run}\0${name}\0${time}\0${scope}`;
    const occurrence = (this.occurrences.get(place) ?? 0) + 1;
    this.occurrences.set(place, occurrence);
    const counter = getOrCreate(
      this.counters,
      `${this.run}\0${name}\0${occurrence}`,
      (): StatCounter => ({ name, value: null, unit, running: null, variance, run: this.run, readings: [] }),
    );
    counter.readings.push({ time, scope, value });
    if (value !== null && running !== null) counter.running = Math.min(counter.running ?? 1, running);
  }

  finish(): Stat {
    const counters = [...this.counters.values()].map((counter) => {
      const values = counter.readings.flatMap(({ value }) => value ?? []);
      const total = values.every(Number.isInteger) ? sum(values) : Number(sum(values).toFixed(6));
      return { ...counter, value: values.length > 0 ? total : null };
    });
    if (counters.length === 0 && this.hadBanner)
      throw new UserError(
        this.elapsedSeconds.length > 0
          ? 'This is `perf stat` with metrics or times and no counts, as --topdown, --metric-only and --null print it. Run it without them, or name events with -e.'
          : 'This is `perf stat` with no counts: it has metrics only, or is cut short. Name events with -e, and pass all that it prints.',
      );
    const blind = counters.find(({ name }) => isBlindInUserSpace(name));
    if (blind)
      this.warn(
        `${blind.name} was counted in user space only, where it is always 0. To count it, run perf as root or with kernel.perf_event_paranoid=1.`,
      );
    const runs = counters.at(-1)?.run ?? 0;
    if (runs > 1) this.warn(`The file holds ${runs} runs, one appended to another. Each is listed apart.`);
    return {
      kind: 'stat',
      counters,
      combined: combineCoreKinds(counters, this.perCpu),
      elapsedSeconds: this.elapsedSeconds,
    };
  }
}
