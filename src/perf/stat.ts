import { getOrCreate, sum } from '../base/collections.ts';
import type { Warn } from '../base/errors.ts';
import { type Reader, type Stat, type StatCounter, utf8 } from './profile.ts';
import { csvRow, jsonRow, type Parsed, type StatRow, textRow } from './stat-rows.ts';

export const STAT_BANNER = /^\s*Performance counter stats for/;

/** Reads `perf stat`: text, `-x` or `-j`. */
export class StatReader implements Reader {
  private readonly counters = new Map<string, StatCounter>();
  private readonly occurrences = new Map<string, number>();
  private readonly elapsedSeconds: number[] = [];
  private run = 1;
  private rowsInRun = 0;
  private hasIntervals = false;
  private hadBanner = false;

  /** With a banner, whatever stands before it is the measured program's own output. */
  constructor(
    private readonly expectsBanner: boolean,
    private readonly warn: Warn,
  ) {}

  line(bytes: string): boolean {
    const text = utf8(bytes);
    const isBanner = STAT_BANNER.test(text);
    if (isBanner || text.startsWith('# started on')) {
      this.hadBanner ||= isBanner;
      // After intervals, a banner heads their --summary.
      if (this.rowsInRun > 0 && !(isBanner && this.hasIntervals))
        [this.run, this.rowsInRun, this.hasIntervals] = [this.run + 1, 0, false];
      return true;
    }
    if (text === '' || text.startsWith('#') || /^Events (en|dis)abled$/.test(text)) return true;
    const [, seconds, kind] =
      /^\s*([\d.,]+)(?: \+- [\d.,]+)? seconds (time elapsed|user|sys)/.exec(text) ?? [];
    if (seconds && kind === 'time elapsed') this.elapsedSeconds.push(Number(seconds.replace(',', '.')));
    if (seconds) return true;
    const row = this.rowOf(text);
    if (typeof row === 'object') this.add(row);
    return row !== undefined;
  }

  private rowOf(text: string): Parsed {
    if (this.expectsBanner && !this.hadBanner) return undefined;
    const row = text.startsWith('{') ? jsonRow(text) : csvRow(text);
    if (row) return row;
    // "5 errors", from the program, has a row's shape. perf's own have a time, or a banner above them.
    const plain = textRow(text);
    return typeof plain === 'object' && plain.time === null && !this.hadBanner ? undefined : plain;
  }

  private add({ time, scope, value, unit, name, running, variance }: StatRow): void {
    // The sum over the intervals, which would count them twice.
    if (time === null && this.hasIntervals) return;
    this.hasIntervals = time !== null;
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
    const runs = counters.at(-1)?.run ?? 0;
    if (runs > 1) this.warn(`The file holds ${runs} runs, one appended to another. Each is listed apart.`);
    return { kind: 'stat', counters, elapsedSeconds: this.elapsedSeconds };
  }
}
