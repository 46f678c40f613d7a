import { UserError } from '../base/errors.ts';
import { choose } from '../input/suggest.ts';
import { foldedText } from '../profile/perf/folded.ts';
import { type Content, hasSamples, type Samples } from '../profile/perf/profile.ts';
import { readProfile } from '../profile/perf/read.ts';
import type { TimeRange } from '../profile/perf/sample-tally.ts';
import {
  byEvent,
  type EventView,
  filtered,
  mainEvent,
  SORT_KEYS,
  type SortKey,
  viewOf,
} from '../profile/perf/views.ts';
import { c2cText, samplesText, statText } from '../report/profile-text.ts';
import { type ExitStatus, emit, emitJson, warn } from './io.ts';
import { refuseToOverwrite } from './outputs.ts';
import { numberOption } from './values.ts';

const FILTERS = ['event', 'comm', 'pid', 'tid', 'dso', 'symbol'] as const;

interface ProfileOptions extends Partial<Record<(typeof FILTERS)[number], string>> {
  format: string;
  sort: string;
  children?: boolean;
  percentLimit?: string;
  time?: string;
  sourceLines?: boolean;
  scan?: string;
  output?: string;
}

/** What a person reads by default. JSON has everything. */
const TEXT_PERCENT_LIMIT = '0.5';

export async function profile(
  path: string,
  later: string | undefined,
  options: ProfileOptions,
): Promise<ExitStatus> {
  refuseToOverwrite(options.output, [path, later, options.scan]);
  const format = choose('--format', options.format, ['text', 'json', 'folded', 'svg']);
  const keys = options.sort
    .split(',')
    .map((key): SortKey => choose('--sort key', key.replace(/^sym$/, 'symbol'), SORT_KEYS));
  const limit =
    numberOption(
      '--percent-limit',
      options.percentLimit ?? (format === 'text' ? TEXT_PERCENT_LIMIT : '0'),
      0,
      100,
    ) / 100;
  const reading = {
    time: timeRange(options.time),
    sourceLines: options.sourceLines || keys.includes('srcline'),
  };
  const read = await readProfile(path, warn, reading);
  if (later !== undefined) {
    const samplesIn = (name: string, content: Content): Samples => {
      if (hasSamples(content)) return chosen(content, options);
      throw new UserError(
        `${name} is perf ${content.kind} output, which has no samples to compare. Give two files from \`perf record\`.`,
      );
    };
    const sides = {
      baseline: samplesIn(path, read),
      candidate: samplesIn(later, await readProfile(later, warn, reading)),
    };
    (await import('./profile-difference.ts')).emitDifference(sides, format, options.output);
    return 0;
  }

  if (!hasSamples(read)) {
    const misplaced =
      FILTERS.find((name) => options[name]) ??
      (format === 'folded' || format === 'svg' ? `format ${format}` : undefined);
    if (misplaced)
      throw new UserError(
        `--${misplaced} needs samples, and this is perf ${read.kind} output. Leave the option out.`,
      );
    if (format === 'json') emitJson(read, options.output);
    else emit(read.kind === 'stat' ? statText(read) : c2cText(read), options.output);
    return 0;
  }

  warnOfMissingFields(read, keys, options);
  const samples = chosen(read, options);
  if (samples.stacks.length === 0) warn('No sample passes the filters.');
  if (format === 'folded' || format === 'svg') {
    emit(await stackView(samples, format, options.scan), options.output);
    return 0;
  }
  const order = options.children ? 'total' : 'self';
  const events = viewOf(samples, keys, order).map(
    (event): EventView => ({
      ...event,
      symbols: event.symbols.filter((symbol) => symbol[order] >= limit * event.period),
    }),
  );
  if (format === 'text') emit(samplesText(samples, events, keys.join(', ')), options.output);
  else {
    const { kind, seconds, branches, syscalls, tasks } = samples;
    emitJson(
      {
        kind,
        events,
        seconds,
        branches,
        syscalls: Object.fromEntries(syscalls),
        tasks,
        unreadLines: read.unreadLines,
      },
      options.output,
    );
  }
  return 0;
}

/** A template's commas, inside its brackets, are part of the name. */
function chosen(samples: Samples, options: ProfileOptions): Samples {
  return filtered(samples, Object.fromEntries(FILTERS.map((name) => [name, options[name]?.split(/,(?! )/)])));
}

function warnOfMissingFields({ stacks }: Samples, keys: readonly SortKey[], options: ProfileOptions): void {
  if (
    (options.pid || keys.includes('pid')) &&
    stacks.some(({ thread }) => thread.pid === null && thread.tid !== null)
  )
    warn('The file has thread ids only, so each stands for a process. `perf script -F +pid` prints both.');
  if (!keys.includes('symbol') && stacks.some(({ children = 0, period }) => children > period))
    warn(
      `A report has no stacks, so these totals are lower bounds. \`perf report --sort ${keys}\` gives them.`,
    );
}

/** Weights of different events do not add up, so these show one. */
async function stackView(
  samples: Samples,
  format: 'folded' | 'svg',
  scan: string | undefined,
): Promise<string> {
  const [event, stacks] = (format === 'folded' && [...byEvent(samples)][0]) || mainEvent(samples);
  if (stacks.length < samples.stacks.length)
    warn(`The file has several events, and this shows ${event}. Choose another with --event.`);
  if (format === 'folded') return foldedText(stacks);
  const [{ flameGraph }, { readScan }] = await Promise.all([
    import('../report/flame-graph.ts'),
    import('../scan/read.ts'),
  ]);
  return flameGraph(samples, scan ? (await readScan(scan, warn)).findings : []).trimEnd();
}

function timeRange(text: string | undefined): TimeRange | undefined {
  if (text === undefined) return undefined;
  const [, from, to] = /^(\d+(?:\.\d+)?)?,(\d+(?:\.\d+)?)?$/.exec(text) ?? [];
  if (!from && !to)
    throw new UserError(
      `--time is "${text}". Give START,STOP in seconds, as perf script prints them; either may be left out.`,
    );
  return { from: Number(from ?? 0), to: Number(to ?? Infinity) };
}
