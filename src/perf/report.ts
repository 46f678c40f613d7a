import { UserError, type Warn } from '../base/errors.ts';
import { type Column, columnsOf, DOT_RULE } from './columns.ts';
import { UNKNOWN } from './frames.ts';
import { emptySamples, type Reader, type Samples, utf8 } from './profile.ts';

const SHARES = new Set(['Overhead', 'Children', 'Self', 'Latency', 'sys', 'usr', 'guest sys', 'guest usr']);
const MULTIPLIERS: Record<string, number> = { K: 1e3, M: 1e6, G: 1e9 };
const PERCENTAGE = /^(\d+[.,]\d+)%?$/;

/** Reads `perf report --stdio`. A row's weight is its percentage of the event count, so it is as exact as two decimals. */
export class ReportReader implements Reader {
  private readonly result = emptySamples('report');
  private events = ['samples'];
  private columns: Column[] = [];
  private headings = '';
  /** From `-t`. */
  private separator?: string;

  constructor(private readonly warn: Warn) {}

  line(bytes: string): boolean {
    // A report copied from a web page has its columns padded with these.
    const text = utf8(bytes).replaceAll('\u00a0', ' ');
    if (text.startsWith('#')) this.comment(text);
    // The call graph under a row is indented further than any row.
    else if (text !== '')
      return this.row(text) || (this.result.stacks.length > 0 && /^( {7}|\t| *\|)/.test(text));
    return true;
  }

  private comment(text: string): void {
    const samples = /^# Samples: ([\d.,]+) ?([KMG]?) +of events? '(.*)'/.exec(text);
    const count = /^# Event count \(approx\.\): (\d+)/.exec(text);
    const separator = /^# (?:Overhead|Children) *([^\w\s])/.exec(text)?.[1];
    if (samples) {
      const [, number, multiplier = '', names = ''] = samples;
      this.events = (/\{ (.*) \}/.exec(names)?.[1] ?? names).split(', ');
      for (const event of this.events)
        this.result.totals.set(event, {
          samples: Number(number) * (MULTIPLIERS[multiplier] ?? 1),
          period: 0,
        });
      if (this.events.length > 1) {
        this.warn(
          `perf gives one total for the group ${this.events.join(', ')}, so each event's percentages are exact but its weights are scaled to that total.`,
        );
      }
    } else if (count) {
      for (const event of this.events)
        this.result.totals.set(event, {
          samples: this.result.totals.get(event)?.samples ?? 0,
          period: Number(count[1]),
        });
    } else if (separator) {
      this.separator = separator;
      this.columns = text
        .slice(1)
        .split(separator)
        .map((name) => ({ name: name.trim(), start: 0, end: 0 }));
    } else if (DOT_RULE.test(text)) {
      if (this.headings.includes(' / '))
        throw new UserError(
          'This report was made with --hierarchy, whose levels hazlab does not read. Run `perf report --stdio` without it.',
        );
      this.columns = columnsOf(this.headings, text);
    }
    this.headings = text;
  }

  /** A group has a figure for each of its events under one heading. */
  private widthOf({ name }: Column): number {
    return SHARES.has(name) || name === 'Samples' || name === 'Period' ? this.events.length : 1;
  }

  private cellsOf(text: string): Map<string, string[]> {
    const split = text
      .trim()
      .split(this.separator ?? /\s{2,}|(?<=^[\d.,% ]*%) (?=\d+[.,]\d+%)/)
      .map((cell) => cell.trim());
    const whole = split.length === this.columns.reduce((total, column) => total + this.widthOf(column), 0);
    const cells = this.columns.map((column, index): [string, string[]] => {
      if (whole || this.separator) return [column.name, split.splice(0, this.widthOf(column))];
      const cell = text.slice(index === 0 ? 0 : column.start, this.columns[index + 1]?.start).trim();
      return [column.name, this.widthOf(column) > 1 ? cell.split(/\s+/) : [cell]];
    });
    return new Map(cells);
  }

  private row(text: string): boolean {
    if (!/^ {0,14}\d|^ {2}[^ |]/.test(text)) return false;
    const cells = this.cellsOf(text);
    const cell = (...names: string[]): string =>
      names.map((name) => cells.get(name)?.[0]).find(Boolean) ?? '';
    const shareOf = (name: string, index: number): number =>
      Number(PERCENTAGE.exec(cells.get(name)?.[index] ?? '')?.[1]?.replace(',', '.')) / 100;
    const own = cells.has('Self') ? 'Self' : 'Overhead';
    if (cells.has(own) ? Number.isNaN(shareOf(own, 0)) : !/^\d+$/.test(cell('Period'))) return false;

    const symbolOf = (name: string): string => name.replace(/^\[.\] /, '');
    const symbol = symbolOf(cell('Symbol', 'Source Symbol'));
    const [object, source] = [
      cell('Shared Object', 'Source Shared Object'),
      cell('Source:Line', 'From Source:Line'),
    ];
    const [, tid, named] = /^(\d+):(.*)$/.exec(cell('Pid:Command', 'Tid:Command')) ?? [];
    const command = cell('Command') || named || '';
    const frame = {
      symbol: symbol.replace(/ \(inlined\)$/, '') || source || object || command || UNKNOWN,
      object,
      source,
      inlined: false,
    };
    for (const [index, event] of this.events.entries()) {
      // Without an event count, the weights are hundredths of a percent.
      const total = this.result.totals.get(event) ?? { samples: 0, period: 0 };
      total.period ||= 10_000;
      this.result.totals.set(event, total);
      const weigh = (name: string, of: number): number => Math.round((shareOf(name, index) || 0) * of);
      const exact = (name: string): number | undefined =>
        /^\d+$/.test(cells.get(name)?.[index] ?? '') ? Number(cells.get(name)?.[index]) : undefined;
      const period = exact('Period') ?? weigh(own, total.period);
      this.result.stacks.push({
        thread: { event, command, pid: null, tid: tid ? Number(tid) : null },
        frames: [frame],
        samples: exact('Samples') ?? weigh(own, total.samples),
        period,
        children: Math.max(period, weigh('Children', total.period)),
      });
      if (index === 0 && cells.has('Target Symbol')) {
        // "-" and negative cycles are perf's ways of not knowing.
        const cycles = Number(cell('Basic Block Cycles'));
        this.result.branches.push({
          from: symbol,
          to: symbolOf(cell('Target Symbol')),
          count: period,
          mispredicted: null,
          meanCycles: cycles > 0 ? cycles : null,
        });
      }
    }
    return true;
  }

  finish(): Samples {
    return this.result;
  }
}
