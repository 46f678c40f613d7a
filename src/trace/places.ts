import { getOrCreate, uniqueBy } from '../base/collections.ts';
import { type Frame, localsOf } from '../dwarf/binary.ts';
import type { Step } from '../dwarf/types.ts';
import { elementSteps, offsetOf, partsOf, resolved, scopedName, sizeOf, stepsTo } from '../dwarf/types.ts';
import type { Entry } from '../dwarf/unit.ts';
import type { Allocation } from '../finding/traffic.ts';
import { clip } from '../text/words.ts';
import { fieldsNamedAt, isAllocator, typeAllocated } from './guessing.ts';
import type { Access, Block, Recording, Site } from './recording.ts';
import { positionOf, type Symbols } from './symbols.ts';

/** What lies at an address: a variable, a heap block or neither, and the way from its start to that byte. */
export interface Place {
  variable?: Entry;
  block?: Block;
  allocation?: Allocation;
  /** Where the object starts. 0 if that is not known. */
  base: number;
  /** The object's type, or its elements' if it is an array on the heap. */
  type?: Entry;
  /** Their offsets are addresses. */
  steps: Step[];
}

/** Names the addresses of one traced process. */
export class Places {
  private readonly frames = new Map<Site, Frame[]>();
  private readonly types = new Map<Site, { type?: Entry }>();
  private readonly fields = new Map<Site, Entry[]>();
  private readonly known = new Map<Block | undefined, Map<number, Place>>();
  private readonly onStack = new Map<Site, Place>();
  private stackFrames?: { pc: number; frame: number; time: number }[];

  constructor(
    readonly recording: Recording,
    readonly symbols: Symbols,
  ) {}

  framesOf(site: Site): Frame[] {
    return getOrCreate(this.frames, site, () => this.symbols.framesOf(this.recording.modules, site));
  }

  /** The project's line that asked for the memory, beyond any wrapper of the allocator. */
  allocationAt(site: Site): Allocation | undefined {
    const own = this.symbols.own(this.framesOf(site));
    const frame = own.find((each) => !isAllocator(each)) ?? own[0];
    const wrapper = frame && own[own.indexOf(frame) - 1]?.function.name;
    return (
      frame && {
        ...positionOf(frame),
        call: clip(wrapper || site.call, 300),
        function: clip(scopedName(frame.function), 300),
      }
    );
  }

  /** An address is named once, by the first access that is asked about. */
  placeOf(access: Access): Place {
    const { address, block } = access;
    return getOrCreate(
      getOrCreate(this.known, block, () => new Map()),
      address,
      (): Place => {
        const declared = block ? undefined : (this.globalAt(address) ?? this.localAt(access));
        if (declared)
          return {
            ...declared,
            type: declared.variable.type,
            steps: stepsTo(declared.variable.type, address, declared.base),
          };
        const typed = block && this.inBlock(block, address);
        // A type that is guessed from the use beats an array of bytes or words, which may be an arena.
        const isSure =
          typed && (typed.steps.some(({ field }) => field) || sizeOf(typed.type) === access.size);
        const found = (isSure ? typed : (this.byUse(access) ?? typed)) ?? {
          base: block?.base ?? 0,
          steps: [],
        };
        return { ...found, block, allocation: block && this.allocationAt(block.origin) };
      },
    );
  }

  /**
   * A thread's own stack holds other things from one moment to the next, so what a site touches there is told by the
   * site: from the frames of its `first` pass, or else from its line. Other memory is named by its address.
   */
  placeOfPass(access: Access, first: Access): Place {
    const { start = 0, end = 0 } = this.recording.threads[access.thread]?.stack ?? {};
    if (access.block || access.address < start || access.address >= end) return this.placeOf(access);
    return getOrCreate(this.onStack, access.site, () => {
      const local = this.localAmong(access.site.stack, first.address, Infinity);
      return local
        ? {
            ...local,
            type: local.variable.type,
            steps: stepsTo(local.variable.type, first.address, local.base),
          }
        : (this.byUse(access) ?? { base: 0, steps: [] });
    });
  }

  globalAt(address: number): { variable: Entry; base: number } | undefined {
    const found = this.symbols.binaryAt(this.recording.modules, address);
    const global = found?.binary.globalAt(address - found.bias);
    return found && global && { variable: global.variable, base: global.start + found.bias };
  }

  /** Of the frames that have had this address, the one that was last seen before the access is taken to have it still. */
  private localAt({ address, time }: Access): { variable: Entry; base: number } | undefined {
    const { threads, sites } = this.recording;
    const stack = threads.find(({ stack: { start, end } }) => start <= address && address < end)?.stack;
    if (!stack || process.arch !== 'x64') return undefined;
    this.stackFrames ??= uniqueBy(
      sites
        .flatMap((site) => site.stack.map((each) => ({ ...each, time: site.firstTime })))
        .sort((a, b) => a.time - b.time),
      ({ pc, frame }) => `${pc} ${frame}`,
    ).reverse();
    return this.localAmong(
      this.stackFrames.filter((each) => each.time <= time),
      address,
      stack.end,
    );
  }

  private localAmong(
    stack: Site['stack'],
    address: number,
    end: number,
  ): { variable: Entry; base: number } | undefined {
    const { modules } = this.recording;
    for (const { pc, frame } of stack.filter((each) => address < each.frame && each.frame < end)) {
      const frames = this.symbols.framesAt(modules, pc);
      const owner = frames.at(-1)?.function;
      const covering = (owner ? localsOf(owner) : []).filter(
        ({ variable, offset }) =>
          frame + offset <= address &&
          address < frame + offset + sizeOf(variable.type) &&
          sizeOf(variable.type) < Infinity,
      );
      // Variables of blocks that are never open together may have the same place.
      const local =
        covering.find(({ variable }) => isWithin(frames[0]?.scope, variable.parent)) ??
        (covering.length === 1 ? covering[0] : undefined);
      if (local) return { variable: local.variable, base: frame + local.offset };
    }
    return undefined;
  }

  private inBlock({ base, size, origin }: Block, address: number): Place | undefined {
    const { type } = getOrCreate(this.types, origin, () => ({
      type: typeAllocated(this.framesOf(origin), size, this.symbols),
    }));
    const [each, record] = [sizeOf(type), resolved(type)];
    if (!record) return undefined;
    const hasTail = partsOf(record).some((part) => sizeOf(part.type) === Infinity);
    if (hasTail || size < 2 * each)
      return address < base + each || hasTail
        ? { base, type, steps: stepsTo(type, address, base) }
        : undefined;
    // new[] may keep the length before the elements.
    const start = base + (origin.call === 'new[]' ? size % each : 0);
    return { base, type, steps: elementSteps(type, [], address, start) };
  }

  /** Takes the access to be of a field that its line names, and works out where the record must then start. */
  private byUse({ site, address, size, block }: Access): Place | undefined {
    const fields = getOrCreate(this.fields, site, () =>
      this.symbols
        .own(this.framesOf(site))
        .slice(0, 2)
        .flatMap((frame) => fieldsNamedAt(frame, this.symbols)),
    );
    const isLock = site.op === 'lock';
    const isAtomic = !isLock && site.op !== 'read' && site.op !== 'write';
    for (const field of fields) {
      const [type, base] = [field.parent, address - offsetOf(field)];
      const isPointer =
        resolved(field.type)?.children.length === 0 && resolved(field.type)?.type !== undefined;
      const fitsBlock = !block || (block.base <= base && base + sizeOf(type) <= block.base + block.size);
      if (
        fitsBlock &&
        !(isPointer && (isLock || isAtomic)) &&
        (isLock ? sizeOf(field.type) > 8 : sizeOf(field.type) === size)
      )
        return { base, type, steps: stepsTo(type, address, base) };
    }
    return undefined;
  }
}

function isWithin(scope: Entry | undefined, outer: Entry | undefined): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.parent, outer));
}
