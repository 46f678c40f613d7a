import { getOrCreate } from '../../base/collections.ts';
import { parseFrames, parseSource, withoutTrailingFields } from './frames.ts';
import { addressIn, type Identity } from './header.ts';
import { emptySamples, type Frame, type Samples, type Thread, utf8 } from './profile.ts';
import { Schedule } from './sched.ts';
import { mix, StackTable } from './stack-table.ts';

/** Seconds on perf's clock. */
export interface TimeRange {
  from: number;
  to: number;
}

/** One line of a call chain. */
export interface Location {
  address: string;
  frames: Frame[];
  hash: number;
  inlined: boolean;
  /** The same place with each source line seen under it or, under "", taken as a whole function. */
  variants?: Map<string, Location>;
}

export interface Sampler extends Identity {
  /** Its thread for the event that it last had. */
  last?: { event: string; thread: Thread; hash: number; isTracepoint: boolean };
}

export interface Sample {
  sampler: Sampler;
  time: number | null;
  period: number | null;
  event: string;
  /** A tracepoint's own fields. */
  payload: string;
  locations: Location[];
}

const FRAME = /^\s*([0-9a-f]{1,16})(?: +(.*))?$/;
const UNPADDED_FRAME = /(?:^\s*[0-9a-f]{4,} .*|\((?:[/[].*|inlined))\)$/;
const DEEPEST_INLINING = 32;

/** Turns the lines of call chains into frames, and adds samples up. */
export class SampleTally {
  private readonly table = new StackTable();
  private readonly threads = new Map<string, Thread>();
  private readonly schedule = new Schedule();
  private readonly syscalls = new Map<string, number>();
  private first = Infinity;
  private last = -Infinity;

  constructor(private readonly range?: TimeRange) {}

  locationOf(line: string): Location | undefined {
    const [, address, text = ''] = FRAME.exec(line) ?? [];
    return address === undefined
      ? undefined
      : this.located(utf8(address), parseFrames(utf8(text)).slice(-DEEPEST_INLINING));
  }

  /** The frame at the end of a sample's first line. */
  inlineLocationOf(fields: string): Location | undefined {
    const rest = withoutTrailingFields(fields);
    const address = addressIn(rest, 'last');
    // Where the padding has been squeezed out, a module at the end still shows that it is a frame.
    return address || UNPADDED_FRAME.test(rest) ? this.locationOf(rest.slice(address?.start)) : undefined;
  }

  /** Undefined if the line is no source line. */
  withSource(location: Location, line: string): Location | undefined {
    const known = location.variants?.get(line);
    const found = known ? undefined : parseSource(utf8(line));
    return found
      ? this.variant(location, utf8(line), { source: found.source, ...(found.inlined && { inlined: true }) })
      : known;
  }

  private variant(location: Location, key: string, change: Partial<Frame>): Location {
    location.variants ??= new Map();
    return getOrCreate(location.variants, key, () =>
      this.located(
        location.address,
        location.frames.map((frame) => ({ ...frame, ...change })),
      ),
    );
  }

  private located(address: string, parsed: readonly Frame[]): Location {
    const frames = parsed.map((frame) => this.table.intern(frame));
    return {
      address,
      frames,
      hash: frames.map((frame) => this.table.hashOf(frame)).reduce(mix, 0),
      inlined: frames.at(-1)?.inlined ?? false,
    };
  }

  /** False for a tracepoint whose fields are not understood. */
  add(sample: Sample): boolean {
    const { time, locations } = sample;
    if (time !== null) {
      if (this.range && (time < this.range.from || time > this.range.to)) return true;
      if (time < this.first) this.first = time;
      if (time > this.last) this.last = time;
    }
    const { thread, hash: start, isTracepoint } = this.threadOf(sample);
    const frames: Frame[] = [];
    let hash = start;
    for (let index = 0; index < locations.length; index++) {
      let location = locations[index] as Location;
      // perf also says "inlined" of a whole function whose debug name differs from its symbol. No frame then shares its address.
      if (location.inlined && locations[index + 1]?.address !== location.address)
        location = this.variant(location, '', { inlined: false, unscoped: true });
      for (const frame of location.frames) frames.push(frame);
      hash = mix(hash, location.hash);
    }
    this.table.add(thread, frames, hash, sample.period ?? 1);
    return !isTracepoint || this.trace(sample);
  }

  /** One object for a thread and event, on whichever CPU. */
  private threadOf({ sampler, event }: Sample): NonNullable<Sampler['last']> {
    if (sampler.last?.event === event) return sampler.last;
    const { command, pid, tid } = sampler;
    const thread = getOrCreate(this.threads, `${event}\0${command}\0${pid}\0${tid}`, () => ({
      event: utf8(event) || 'samples',
      command,
      pid,
      tid,
    }));
    sampler.last = {
      event,
      thread,
      hash: this.table.hashOf(thread),
      isTracepoint: /^sched:|syscalls:/.test(event),
    };
    return sampler.last;
  }

  private trace({ event, payload, time, sampler }: Sample): boolean {
    if (event.includes('syscalls:sys_enter')) {
      // Numbers differ between architectures, and the text does not say which it is from.
      const call = utf8(event.split('sys_enter_')[1] ?? /NR \d+/.exec(payload)?.[0] ?? 'unknown');
      this.syscalls.set(call, (this.syscalls.get(call) ?? 0) + 1);
    }
    return (
      event !== 'sched:sched_switch' ||
      time === null ||
      this.schedule.switch(utf8(payload), time, sampler.cpu)
    );
  }

  finish(): Samples {
    const seconds = Math.max(0, this.last - this.first);
    return {
      ...emptySamples('script'),
      stacks: this.table.stacks,
      seconds,
      syscalls: this.syscalls,
      tasks: this.schedule.summary(),
    };
  }
}
