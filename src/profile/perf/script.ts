import { BranchTally } from './branches.ts';
import { ByteCache } from './byte-cache.ts';
import { looksLikeEvent } from './event-names.ts';
import { withoutTrailingFields } from './frames.ts';
import { type Header, parseIdentity, parseTimedHeader, parseTimelessHeader, scanNumbers } from './header.ts';
import { type Reader, type Samples, utf8 } from './profile.ts';
import { type Location, type Sample, SampleTally, type TimeRange } from './sample-tally.ts';

interface OpenSample extends Sample {
  /** Its first line had the address or a branch stack. A call chain that follows replaces that. */
  inline: boolean;
}

const TAB = 9;
/** perf itself stops at 127 by default. */
const DEEPEST = 4096;

/** Reads `perf script`, with any fields. */
export class ScriptReader implements Reader {
  abandoned = 0;
  private sample?: OpenSample;
  private readonly tally: SampleTally;
  private readonly branches = new BranchTally();
  private readonly chainLines = new ByteCache((text) => this.tally.locationOf(text));
  private readonly samplers = new ByteCache((who) => parseIdentity(utf8(who)));
  private readonly endings = new ByteCache((text) => {
    const [, event, rest = ''] = /^([A-Za-z]\S*):( .*\))?$/.exec(text) ?? [];
    return event && !event.startsWith('PERF_RECORD_')
      ? { event, rest, location: this.tally.inlineLocationOf(rest) }
      : undefined;
  });

  /** `timed` says that the file's samples have timestamps. */
  constructor(
    private readonly timed: boolean,
    range?: TimeRange,
  ) {
    this.tally = new SampleTally(range);
  }

  /** Lines of the default form, straight from their bytes. It must give what `line` would. */
  usualLine(view: DataView, start: number, end: number): boolean {
    if (end - start < 4) return false;
    if (view.getUint8(start) === TAB) return this.extend(this.chainLines.get(view, start, end));
    const numbers = scanNumbers(view, start, end);
    const ending = numbers && this.endings.get(view, numbers.end, end);
    if (!numbers || !ending) return false;
    return this.open(openSample(this.samplers.get(view, start, numbers.start), numbers, ending, false));
  }

  line(text: string): boolean {
    // A thread's name may start with # too.
    if (text === '' || text === '#' || text.startsWith('# ')) return this.open(undefined);
    if (text.charCodeAt(0) === TAB) return this.extend(this.tally.locationOf(text));
    const timed = parseTimedHeader(text);
    if (timed) return this.open(this.sampleOf(timed, false));
    const { sample } = this;
    const last = sample?.locations.at(-1);
    const sourced = last && text.startsWith('  ') && this.tally.withSource(last, text);
    if (sourced) sample?.locations.splice(-1, 1, sourced);
    if (sourced) return true;
    const rest = this.branches.take(text);
    const inChain = sample !== undefined && !sample.inline;
    // After a call chain, a branch stack and other fields have a line to themselves.
    if (inChain && last && withoutTrailingFields(rest).trim() === '') return true;
    const header = parseTimelessHeader(rest);
    // Frames whose tab has been lost. A header has a thread id or an event where they have a symbol.
    if (
      inChain &&
      !header.event &&
      /^\s*[0-9a-f]+ [^\d ]/.test(text) &&
      this.extend(this.tally.locationOf(text))
    )
      return true;
    return this.open(this.sampleOf(header, rest !== text));
  }

  /** Undefined for the records that --show-task-events and its like print, which are not samples. */
  private sampleOf(header: Header, hasBranches: boolean): OpenSample | undefined {
    const { who, event, rest } = header;
    if (`${event}${rest}`.trimStart().startsWith('PERF_RECORD_')) return undefined;
    const location = this.tally.inlineLocationOf(this.branches.take(rest));
    return openSample(parseIdentity(utf8(who)), header, { event, rest, location }, hasBranches);
  }

  private extend(location: Location | undefined): boolean {
    if (!location) return false;
    // With -F ip,sym a call chain has no first line at all.
    this.sample ??= this.sampleOf(parseTimelessHeader(''), false) as OpenSample;
    const { sample } = this;
    if (sample.inline) Object.assign(sample, { locations: [], inline: false });
    if (sample.locations.length < DEEPEST) sample.locations.push(location);
    return true;
  }

  /** Ends the sample before, and starts this one. */
  private open(next: OpenSample | undefined): true {
    const { sample } = this;
    this.sample = next;
    if (sample && !(isCredible(sample, this.timed) && this.tally.add(sample)))
      this.abandoned += sample.inline ? 1 : Math.max(1, sample.locations.length);
    return true;
  }

  finish(): Samples {
    this.open(undefined);
    return { ...this.tally.finish(), branches: this.branches.branches() };
  }
}

function openSample(
  sampler: Sample['sampler'],
  { time, period }: Pick<Header, 'time' | 'period'>,
  { event, rest, location }: { event: string; rest: string; location: Location | undefined },
  hasBranches: boolean,
): OpenSample {
  return {
    sampler,
    time,
    period,
    event,
    payload: rest,
    locations: location ? [location] : [],
    inline: location !== undefined || hasBranches,
  };
}

/** Almost any line reads as a header, so it must bring frames or name an event. A program's log has timestamps too. */
function isCredible(sample: OpenSample, timed: boolean): boolean {
  const { time, event } = sample;
  if (time === null && timed && !looksLikeEvent(event)) return false;
  if (sample.inline || sample.locations.length > 0) return true;
  const isBare = sample.payload.trim() === '';
  return time === null
    ? isBare && event !== '' && sample.sampler.tid !== null
    : isBare || looksLikeEvent(event);
}
