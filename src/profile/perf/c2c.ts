import type { Warn } from '../../base/errors.ts';
import { type Column, columnsOf, DOT_RULE } from './columns.ts';
import { type C2c, type ContendedLine, type Reader, utf8 } from './profile.ts';

export const C2C_TITLE =
  /^\s*(Trace Event Information|Shared Data Cache Line Table|Shared Cache Line Distribution Pareto)$/;

/** Without --full-symbols, perf cuts the Symbol column to this, with its "[.] ". */
const CUT_WIDTH = 30;

/** Reads `perf c2c report --stdio`. */
export class C2cReader implements Reader {
  private readonly summary = new Map<string, number>();
  private readonly lines = new Map<string, ContendedLine>();
  private comments: string[] = [];
  /** Each named "group/heading". */
  private columns: Column[] = [];
  private inPareto = false;
  private current?: ContendedLine;
  private report = 1;

  constructor(private readonly warn: Warn) {}

  line(bytes: string): boolean {
    const text = utf8(bytes);
    if (/^\s*(=+|-+|c2c details|Global Shared Cache Line Event Information)?$/.test(text)) return true;
    if (C2C_TITLE.test(text)) this.startSection(text);
    else if (text.startsWith('#')) this.comment(text);
    else if (this.columns.length === 0) return this.statistic(text);
    else return this.inPareto ? this.paretoRow(text) : this.tableRow(text);
    return true;
  }

  private startSection(title: string): void {
    const isFirstOfReport = title.includes('Trace Event');
    if (this.inPareto || (isFirstOfReport && this.summary.size > 0)) this.report++;
    if (isFirstOfReport) this.columns = [];
    this.inPareto = title.includes('Pareto');
    this.current = undefined;
  }

  private statistic(text: string): boolean {
    const colon = text.indexOf(' : ');
    const [name, value] = [text.slice(0, colon).trim(), text.slice(colon + 3).trim()];
    if (colon >= 0 && name && /^\d+([.,]\d)?%?$/.test(value))
      this.summary.set(
        name,
        Number.parseFloat(value.replace(',', '.')) +
          (this.report > 1 && /^\d+$/.test(value) ? (this.summary.get(name) ?? 0) : 0),
      );
    return colon >= 0;
  }

  private comment(text: string): void {
    const [groups = '', headings = ''] = this.comments;
    this.comments = [headings, text];
    if (!DOT_RULE.test(text)) return;
    const spans = [...groups.matchAll(/-+ ([^-]+) -+/g)];
    this.columns = columnsOf(headings, text).map((column) => {
      const group = spans.find(
        ({ index, 0: span }) => index < column.end && column.start < index + span.length,
      )?.[1];
      return { ...column, name: `${group ?? ''}/${column.name}` };
    });
  }

  private cell(cells: readonly string[], heading: RegExp): number {
    return Number.parseFloat(
      cells[this.columns.findIndex(({ name }) => heading.test(name))]?.replace(',', '.') ?? '',
    );
  }

  /** By heading: the table has local first, and the Pareto section remote. */
  private localAndRemote(cells: readonly string[]): [number, number] {
    return [
      this.cell(cells, /(hitm|peer|snoop)\/(lcl|local)/i),
      this.cell(cells, /(hitm|peer|snoop)\/(rmt|remote)/i),
    ];
  }

  private record(cells: readonly string[]): ContendedLine | undefined {
    const address = cells.find((cell) => /^0x[0-9a-f]+$/.test(cell));
    const [local, remote] = this.localAndRemote(cells);
    if (!address || !/^\d+$/.test(cells[0] ?? '') || Number.isNaN(local + remote)) return undefined;
    const key = `${this.report} ${cells[0]} ${address}`;
    if (!this.lines.has(key))
      this.lines.set(key, { address, transfers: local + remote, local, remote, accesses: [] });
    return this.lines.get(key);
  }

  private tableRow(text: string): boolean {
    return this.record(text.trim().split(/\s+/)) !== undefined;
  }

  private paretoRow(text: string): boolean {
    const mark = text.search(/ \[[.kgHu]\] /);
    if (mark < 0) {
      const line = this.record(text.trim().split(/\s+/));
      const isRow = /^\s*(?:[\d.,]+%?\s+){2}/.test(text);
      // The accesses under a line that cannot be read are not those of the line before.
      if (line || (isRow && !text.includes('%'))) this.current = line;
      // With -g, a call graph hangs under each access.
      return line !== undefined || (!isRow && /^ {10}/.test(text));
    }
    // An access has nothing under the first heading, which numbers the lines.
    const cells = ['', ...text.slice(0, mark).trim().split(/\s+/)];
    const [local, remote] = this.localAndRemote(cells);
    const offset = cells[this.columns.findIndex(({ name }) => name.endsWith('/Offset'))];
    if (!this.current || !offset || Number.isNaN(local + remote)) return false;
    const [symbol = '', object = '', source = ''] = text.slice(mark + 5).split(/\s{2,}/);
    const transfers = Math.round((local * this.current.local + remote * this.current.remote) / 100);
    const column = this.columns.find(({ name }) => name.endsWith('/Symbol'));
    const cut = column && column.end - column.start === CUT_WIDTH && `[.] ${symbol}`.length === CUT_WIDTH;
    this.current.accesses.push({
      offset,
      transfers,
      symbol,
      object,
      source: /:[1-9]\d*$/.test(source) ? source : '',
      ...(cut && { cut }),
    });
    return true;
  }

  finish(): C2c {
    if (this.report > 1)
      this.warn(
        `The file holds ${this.report} reports of perf c2c. Their totals are added up, and their lines listed apart.`,
      );
    const cut = [...this.lines.values()].flatMap(({ accesses }) => accesses).find((access) => access.cut);
    if (cut)
      this.warn(
        `perf c2c cuts long symbols short, as in "${cut.symbol}", so findings may be missed. Make the report with --full-symbols.`,
      );
    return { kind: 'c2c', summary: Object.fromEntries(this.summary), lines: [...this.lines.values()] };
  }
}
