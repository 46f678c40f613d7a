import { getOrCreate } from '../collections.ts';
import { BranchTally } from './branches.ts';
import { parseFrames, parseSource } from './frames.ts';
import {
  addressIn,
  type Header,
  type Identity,
  parseIdentity,
  parseTimedHeader,
  parseTimelessHeader,
} from './header.ts';
import { emptySamples, type Reader, type Samples, type Thread, utf8 } from './profile.ts';
import { Schedule } from './sched.ts';
import { StackTable } from './stack-table.ts';

/** Seconds on perf's clock. */
export interface TimeRange {
  from: number;
  to: number;
}

/** One line of a call chain, parsed once however often it recurs. */
interface Location {
  address: string;
  ids: number[];
  inlined: boolean;
  /** The same with each source line seen under it. */
  withSource?: Map<string, Location>;
}

interface Sample {
  header: Header;
  locations: Location[];
  /** Its first line had the address or a branch stack. A call chain that follows replaces that. */
  inline: boolean;
}

const FRAME = /^\s*([0-9a-f]{1,16})(?: +(.*))?$/;
const MOST_CACHED = 200_000;
/** perf itself stops at 127 by default. */
const DEEPEST = 4096;

/** A cache that forgets everything when full, and whose keys do not hold on to the chunks that they were cut from. */
function remember<V>(cache: Map<string, V>, key: string, value: V): V {
  if (cache.size >= MOST_CACHED) cache.clear();
  cache.set(Buffer.from(key, 'latin1').toString('latin1'), value);
  return value;
}

/** Reads `perf script`, with any fields. */
export class ScriptReader implements Reader {
  abandoned = 0;
  private sample?: Sample;
  private readonly table = new StackTable();
  private readonly branches = new BranchTally();
  private readonly schedule = new Schedule();
  private readonly syscalls = new Map<string, number>();
  private readonly chainLines = new Map<string, Location>();
  private readonly inlineTexts = new Map<string, Location>();
  private readonly identities = new Map<string, { identity: Identity; threads: Map<string, Thread> }>();
  private readonly threads = new Map<string, Thread>();
  private first = Infinity;
  private last = -Infinity;

  constructor(private readonly range?: TimeRange) {}

  line(text: string): boolean {
    if (text.charCodeAt(0) === 9) return this.chainLine(text);
    if (text === '' || text[0] === '#') {
      this.close();
      return true;
    }
    const timed = parseTimedHeader(text);
    if (timed) return this.open(timed);
    const { sample } = this;
    if (sample && this.sourceLine(sample, text)) return true;
    const rest = this.branches.take(text);
    // A branch stack after a call chain has a line to itself.
    if (sample && !sample.inline && sample.locations.length > 0 && rest.trim() === '') return true;
    const header = parseTimelessHeader(rest);
    // Frames whose tab has been lost. A header has a thread id or an event where they have a symbol.
    if (
      sample &&
      !sample.inline &&
      !header.event &&
      /^\s*[0-9a-f]+ [^\d ]/.test(text) &&
      this.chainLine(text)
    )
      return true;
    return this.open(header, rest !== text);
  }

  private open(header: Header, hasBranches = false): boolean {
    this.close();
    const location = this.inlineLocation(header.rest);
    this.sample = {
      header,
      locations: location ? [location] : [],
      inline: location !== undefined || hasBranches,
    };
    return true;
  }

  private inlineLocation(rest: string): Location | undefined {
    if (rest.length < 2) return undefined;
    const known = this.inlineTexts.get(rest);
    if (known) return known;
    const text = this.branches.take(rest);
    const address = addressIn(text, 'last');
    // Where the padding has been squeezed out, a module at the end still shows that it is a frame.
    const frame = FRAME.exec(address ? text.slice(address.start) : text.endsWith(')') ? text : '');
    const location = frame ? this.locationOf(frame) : undefined;
    return location && text === rest ? remember(this.inlineTexts, rest, location) : location;
  }

  private chainLine(text: string): boolean {
    let location = this.chainLines.get(text);
    if (!location) {
      const frame = FRAME.exec(text);
      if (!frame) return false;
      location = remember(this.chainLines, text, this.locationOf(frame));
    }
    // With -F ip,sym a call chain has no first line at all.
    this.sample ??= { header: parseTimelessHeader(''), locations: [], inline: false };
    const { sample } = this;
    if (sample.inline) Object.assign(sample, { locations: [], inline: false });
    if (sample.locations.length < DEEPEST) sample.locations.push(location);
    return true;
  }

  private locationOf([, address = '', text = '']: RegExpExecArray): Location {
    const frames = parseFrames(utf8(text));
    return {
      address: utf8(address),
      ids: frames.slice(-8).map((frame) => this.table.idOf(frame)),
      inlined: frames.at(-1)?.inlined ?? false,
    };
  }

  private sourceLine({ locations }: Sample, text: string): boolean {
    const location = locations.at(-1);
    if (!location || !text.startsWith('  ')) return false;
    let amended = location.withSource?.get(text);
    if (!amended) {
      const found = parseSource(utf8(text));
      if (!found) return false;
      const inlined = location.inlined || found.inlined;
      location.withSource ??= new Map();
      const ids = location.ids.map((id) =>
        this.table.amended(id, { source: found.source, ...(inlined && { inlined }) }),
      );
      amended = remember(location.withSource, text, { address: location.address, ids, inlined });
    }
    locations[locations.length - 1] = amended;
    return true;
  }

  private close(): void {
    if (!this.sample) return;
    const { header, locations, inline } = this.sample;
    this.sample = undefined;
    const { time, event, who, rest } = header;
    const { identity, threads } =
      this.identities.get(who) ??
      remember(this.identities, who, { identity: parseIdentity(utf8(who)), threads: new Map() });
    if (
      time === null &&
      !inline &&
      locations.length === 0 &&
      (!event || identity.tid === null || rest.trim())
    ) {
      this.abandoned++;
      return;
    }
    // --show-task-events and its like print records that are not samples.
    if (rest.startsWith('PERF_RECORD_', 1) || event.startsWith('PERF_RECORD_')) return;
    if (time !== null) {
      if (this.range && (time < this.range.from || time > this.range.to)) return;
      this.first = Math.min(this.first, time);
      this.last = Math.max(this.last, time);
    }
    this.trace(header, identity);
    const ids: number[] = [];
    for (const [index, { address, ids: own, inlined }] of locations.entries()) {
      // perf also says "inlined" of a whole function whose debug name differs from its symbol. No frame then shares its address.
      const whole = inlined && locations[index + 1]?.address !== address;
      for (const id of own) ids.push(whole ? this.table.amended(id, { inlined: false }) : id);
    }
    this.table.add(
      threads.get(event) ?? remember(threads, event, this.threadOf(identity, utf8(event))),
      ids,
      header.period ?? 1,
    );
  }

  /** One object for a thread and event, on whichever CPU. */
  private threadOf({ command, pid, tid }: Identity, event: string): Thread {
    return getOrCreate(this.threads, `${event}\0${command}\0${pid}\0${tid}`, () => ({
      event: event || 'samples',
      command,
      pid,
      tid,
    }));
  }

  private trace({ event, rest, time }: Header, { cpu }: Identity): void {
    if (event === 'sched:sched_switch' && time !== null)
      this.abandoned += Number(!this.schedule.switch(utf8(rest), time, cpu));
    if (!event.includes('syscalls:sys_enter')) return;
    // Numbers differ between architectures, and the text does not say which it is from.
    const call = utf8(event.split('sys_enter_')[1] ?? /NR \d+/.exec(rest)?.[0] ?? 'unknown');
    this.syscalls.set(call, (this.syscalls.get(call) ?? 0) + 1);
  }

  finish(): Samples {
    this.close();
    return {
      ...emptySamples('script'),
      stacks: this.table.all(),
      seconds: Math.max(0, this.last - this.first),
      branches: this.branches.branches(),
      syscalls: this.syscalls,
      tasks: this.schedule.summary(),
    };
  }
}
