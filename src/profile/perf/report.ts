import { UserError, type Warn } from '../../base/errors.ts';
import { columnsOf, DOT_RULE } from './columns.ts';
import { UNKNOWN } from './frames.ts';
import { type Branch, type Frame, type Reader, type Samples, utf8 } from './profile.ts';
import { type Cells, cellsOf, isFigure, type Layout, SYMBOL_MARK } from './report-rows.ts';
import { joinSections, markCutNames, type Section } from './report-sections.ts';

const MULTIPLIERS: Record<string, number> = { K: 1e3, M: 1e6, G: 1e9 };
const PERCENTAGE = /^(\d+[.,]\d+)%?$/;
/** The columns that can give a row's own weight, the best first. */
const WEIGHTS = ['Self', 'Overhead', 'Period', 'Samples'];
const PLACES = ['Symbol', 'Source Symbol', 'Source:Line', 'From Source:Line'];
/** How a call graph starts: as a tree, or as the percentage of a flat or folded chain. */
const GRAPH = /^\s*(?:\||--[-\d])|^\s{7,}[\d.,]+%?$|^[\d.,]+%? [^\s;][^;]*;/;
/** Without an event count, weights are hundredths of a percent. */
const NOMINAL_PERIOD = 10_000;

/** Reads `perf report --stdio`. A row's weight is its percentage of the event count, so it is as exact as two decimals. */
export class ReportReader implements Reader {
  private readonly sections: Section[] = [];
  private readonly branches: Branch[] = [];
  /** A section for each event of the table that is being read, from its first row on. */
  private open: Section[] = [];
  private title = { events: ['samples'], samples: 0, period: 0 };
  private layout: Layout = { columns: [], events: 1 };
  private headings = '';
  private inGraph = false;

  constructor(private readonly warn: Warn) {}

  line(bytes: string): boolean {
    // A report copied from a web page has its columns padded with these.
    const text = utf8(bytes).replaceAll('\u00a0', ' ');
    if (text.startsWith('#')) this.comment(text);
    if (text === '' || text.startsWith('#')) return true;
    const mayBeGraph = this.open.length > 0 && !SYMBOL_MARK.test(text);
    if (mayBeGraph && (GRAPH.test(text) || (this.inGraph && /^(?: {7}|\t)\s*(?![\d.,]+%?\s)\S/.test(text)))) {
      this.inGraph = true;
      return true;
    }
    this.inGraph = false;
    return this.row(text);
  }

  private comment(text: string): void {
    const samples = /^# Samples: ([\d.,]+) ?([KMG]?) +of events? '(.*)'/.exec(text);
    const [, measure, total] = /^# (Event count \(approx\.\)|Total weight) ?: (\d+)/.exec(text) ?? [];
    const separator = /^# (?:Overhead|Children) *([^\w\s])/.exec(text)?.[1];
    if (samples) {
      const [, number = '', multiplier = '', names = ''] = samples;
      const events = (/\{ (.*) \}/.exec(names)?.[1] ?? names).split(', ');
      this.close();
      this.title = { events, samples: (Number(number) || 0) * (MULTIPLIERS[multiplier] ?? 1), period: 0 };
      this.layout.events = events.length;
      if (events.length > 1) {
        this.warn(
          `perf gives one total for the group ${events.join(', ')}, so each event's percentages are exact but its weights are scaled to that total.`,
        );
      }
    } else if (total) {
      this.title.period = Number(total);
      if (measure === 'Total weight')
        this.warn(
          'This is `perf mem report`, whose weights are the latencies of sampled accesses, and not time.',
        );
    } else if (separator) {
      const names = text.slice(1).split(separator);
      this.startTable({ separator, columns: names.map((name) => ({ name: name.trim(), start: 0, end: 0 })) });
    } else if (DOT_RULE.test(text)) this.startTable({ columns: columnsOf(this.headings, text) });
    this.headings = text;
  }

  private startTable(layout: Omit<Layout, 'events'>): void {
    if (this.headings.includes(' / '))
      throw new UserError(
        'This report was made with --hierarchy, whose levels hazlab does not read. Run `perf report --stdio` without it.',
      );
    const names = layout.columns.map(({ name }) => name);
    if (!WEIGHTS.some((name) => names.includes(name)))
      throw new UserError(
        `This report has the columns ${names.join(', ')}, and none is a row's own weight. Run \`perf report --stdio\` without -F, or add overhead to it.`,
      );
    this.close();
    this.layout = { ...layout, events: this.title.events.length };
  }

  private close(): void {
    const column = this.layout.columns.find(({ name }) => name === 'Symbol');
    for (const { stacks } of column ? this.open : [])
      markCutNames(stacks, (column?.end ?? 0) - (column?.start ?? 0) - '[.] '.length);
    this.open = [];
  }

  private openSections(cells: Cells, weight: string): void {
    const { events, samples, period } = this.title;
    // A count of samples such as "2K" is rounded down, so then the rows' own sum is the better total.
    const whole = { Samples: samples % 1000 === 0 ? 0 : samples, Period: period }[weight];
    this.open = events.map((event) => ({
      event,
      samples,
      period: whole ?? (period || (cells.has('Period') ? 0 : NOMINAL_PERIOD)),
      countsSamples: cells.has('Samples'),
      hasPlaces: PLACES.some((name) => cells.has(name)),
      stacks: [],
    }));
    this.sections.push(...this.open);
  }

  private row(text: string): boolean {
    // -v puts an address and the kind of symbol table before each symbol.
    const cells = cellsOf(text.replace(/ (?:0x[0-9a-f]+|0) +\S (?=\[.\] )/, '  '), this.layout);
    const weight = WEIGHTS.find((name) => cells?.has(name));
    if (!cells || !weight) return false;
    const isCount = weight === 'Period' || weight === 'Samples';
    if (!(isCount ? /^\d+$/ : PERCENTAGE).test(cellOf(cells, weight))) return false;
    if (this.open.length === 0) this.openSections(cells, weight);

    const [, tid, named] = /^(\d+):(.*)$/.exec(cellOf(cells, 'Pid:Command', 'Tid:Command')) ?? [];
    const command = cellOf(cells, 'Command') || named || '';
    const frame = frameOf(cells, command);
    for (const [index, section] of this.open.entries()) {
      const figure = (name: string): string => cells.get(name)?.[index] ?? '';
      const weigh = (name: string, of: number): number =>
        Math.round((Number(PERCENTAGE.exec(figure(name))?.[1]?.replace(',', '.') ?? 0) / 100) * of);
      const exact = (name: string): number | undefined =>
        /^\d+$/.test(figure(name)) ? Number(figure(name)) : undefined;
      const period = exact('Period') ?? exact(weight) ?? weigh(weight, section.period);
      section.stacks.push({
        thread: {
          event: section.event,
          command,
          pid: null,
          tid: tid ? Number(tid) : null,
          table: this.sections.length,
        },
        frames: [frame],
        samples: exact('Samples') ?? weigh(weight, section.samples),
        period,
        children: Math.max(period, weigh('Children', section.period)),
      });
      if (index === 0 && cells.has('Target Symbol')) this.branches.push(branchOf(cells, period));
    }
    return true;
  }

  finish(): Samples {
    this.close();
    if (this.layout.columns.length === 0 && this.title.samples > 0)
      throw new UserError(
        'This report has no column headings above a rule of dots. Run `perf report --stdio` without -t, and pass all that it prints, with the lines that start with #.',
      );
    return { ...joinSections(this.sections, this.warn), branches: this.branches };
  }
}

function cellOf(cells: Cells, ...names: string[]): string {
  return names.map((name) => cells.get(name)?.[0]).find(Boolean) ?? '';
}

function symbolOf(cells: Cells, ...names: string[]): string {
  return cellOf(cells, ...names).replace(/^\[.\] /, '');
}

/** A row with no symbol goes by whatever it was sorted by. */
function frameOf(cells: Cells, command: string): Frame {
  const symbol = symbolOf(cells, 'Symbol', 'Source Symbol');
  const object = cellOf(cells, 'Shared Object', 'Source Shared Object');
  const source = cellOf(cells, 'Source:Line', 'From Source:Line');
  const keys = [...cells].flatMap(([name, values]) => (isFigure(name) ? [] : values)).join('  ');
  return {
    symbol: symbol.replace(/ \(inlined\)$/, '') || source || object || command || keys || UNKNOWN,
    object,
    source,
    inlined: symbol.endsWith(' (inlined)'),
  };
}

function branchOf(cells: Cells, count: number): Branch {
  // "-" and negative cycles are perf's ways of not knowing.
  const cycles = Number(cellOf(cells, 'Basic Block Cycles'));
  return {
    from: symbolOf(cells, 'Symbol', 'Source Symbol'),
    to: symbolOf(cells, 'Target Symbol'),
    count,
    mispredicted: null,
    meanCycles: cycles > 0 ? cycles : null,
  };
}
