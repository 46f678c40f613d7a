import { getOrCreate, groupBy } from '../base/collections.ts';
import { AT, OP, TAG } from './constants.ts';
import { Cursor } from './cursor.ts';
import { sectionsOf } from './elf.ts';
import { type SourcePosition, spanAt } from './lines.ts';
import { type Entry, type Range, type Sections, Unit } from './unit.ts';

/** A line that is running, in a function that may have been inlined. */
export interface Frame extends SourcePosition {
  function: Entry;
  /** The innermost block around the line. */
  scope: Entry;
}

export interface Global extends Range {
  variable: Entry;
}

const NAMED_TYPES = [TAG.structure, TAG.class, TAG.union, TAG.typedef, TAG.enumeration, TAG.base];
const SYMBOL = { bytes: 24, object: 1 };

function byStart<T extends Range>(spans: T[]): T[] {
  return spans.sort((a, b) => a.start - b.start);
}

/**
 * The debug information of a program or shared library. A traced build is made to write DWARF 4, so units of any other
 * version came from prebuilt code, and are passed over. Addresses are those of the file.
 */
export class Binary implements Sections {
  readonly units: Unit[] = [];
  private readonly sections: Map<string, Buffer>;
  private readonly code: (Range & { unit: Unit })[];
  private readonly functions = new Map<Unit, (Range & { entry: Entry })[]>();
  private readonly types = new Map<Unit, Map<string, Entry[]>>();
  private readonly variables = new Map<number, Entry | undefined>();
  private objects?: Range[];

  constructor(readonly path: string) {
    this.sections = sectionsOf(path);
    const info = this.section('.debug_info');
    for (let start = 0; start + 6 < info.length; start += 4 + info.readUInt32LE(start))
      if (info.readUInt16LE(start + 4) === 4)
        this.units.push(new Unit(this, start, start + 4 + info.readUInt32LE(start)));
    this.code = byStart(this.units.flatMap((unit) => unit.head.ranges.map((range) => ({ ...range, unit }))));
  }

  section(name: string): Buffer {
    return this.sections.get(name) ?? Buffer.alloc(0);
  }

  entryAt(offset: number): Entry | undefined {
    return spanAt(this.units, offset)?.entries.get(offset);
  }

  /** What is running at an address, from the innermost inlined function out. */
  framesAt(address: number): Frame[] {
    const unit = spanAt(this.code, address)?.unit;
    const outermost = unit && spanAt(this.functionsOf(unit), address)?.entry;
    let position = unit?.lines.positionOf(address);
    if (!outermost || !position) return [];
    const frames: Frame[] = [];
    const scopes = [outermost, ...scopesAt(outermost, address)].reverse();
    let scope = scopes[0] as Entry;
    for (const entry of scopes.filter(({ tag }) => tag !== TAG.block)) {
      frames.push({ ...position, function: entry, scope });
      scope = entry.parent ?? entry;
      position = {
        path: entry.unit.lines.paths[entry.number(AT.callFile) ?? 0] ?? '',
        line: entry.number(AT.callLine) ?? 0,
        column: entry.number(AT.callColumn) ?? 0,
      };
    }
    return frames;
  }

  private functionsOf(unit: Unit): (Range & { entry: Entry })[] {
    return getOrCreate(this.functions, unit, () =>
      byStart(
        unit.withTag(TAG.function).flatMap((entry) => entry.ranges.map((range) => ({ ...range, entry }))),
      ),
    );
  }

  /** The symbol table says where each variable lies, so that only the unit that defines it need be read. */
  globalAt(address: number): Global | undefined {
    this.objects ??= byStart(objectsIn(this.section('.symtab')));
    const object = spanAt(this.objects, address);
    if (object && !this.variables.has(object.start))
      this.variables.set(object.start, this.variableAt(object.start));
    const variable = object && this.variables.get(object.start);
    return variable && { ...object, variable };
  }

  private variableAt(address: number): Entry | undefined {
    const location = Buffer.alloc(9, OP.address);
    location.writeBigUInt64LE(BigInt(address), 1);
    return this.units
      .filter(({ info, start, end }) => info.subarray(start, end).includes(location))
      .flatMap((unit) => unit.withTag(TAG.variable))
      .find((variable) => variable.expression(AT.location)?.equals(location));
  }

  /** The types that a unit defines under a name, without scopes or template arguments. */
  typesNamed(name: string, unit: Unit): Entry[] {
    const index = getOrCreate(this.types, unit, () =>
      groupBy(
        unit.withTag(...NAMED_TYPES).filter((type) => !type.has(AT.isDeclaration)),
        (type) => type.name.replace(/<.*/, ''),
      ),
    );
    return index.get(name) ?? [];
  }
}

/** In an OpenMP region, GCC gives some blocks ranges that leave out those of the scopes inside them. */
function scopesAt(outer: Entry, address: number): Entry[] {
  for (const child of outer.children) {
    if (child.tag !== TAG.inlined && child.tag !== TAG.block) continue;
    const isInside = child.ranges.some(({ start, end }) => start <= address && address < end);
    const inner = isInside || child.tag === TAG.block ? scopesAt(child, address) : [];
    if (isInside || inner.length > 0) return [child, ...inner];
  }
  return [];
}

function objectsIn(symbols: Buffer): Range[] {
  const objects: Range[] = [];
  for (let at = 0; at + SYMBOL.bytes <= symbols.length; at += SYMBOL.bytes) {
    const cursor = new Cursor(symbols, at + 8);
    const [start, size] = [cursor.unsigned(8), cursor.unsigned(8)];
    if (((symbols[at + 4] ?? 0) & 0xf) === SYMBOL.object && size > 0)
      objects.push({ start, end: start + size });
  }
  return objects;
}

/** A function's variables that lie in its frame, each with its distance from the frame pointer of x86-64. */
export function localsOf(owner: Entry): { variable: Entry; offset: number }[] {
  // The call frame starts above the return address and the saved frame pointer.
  const base = { [OP.callFrame]: 16, [OP.rbp]: 0 }[owner.expression(AT.frameBase)?.[0] ?? 0];
  const within = (scope: Entry): ReturnType<typeof localsOf> =>
    scope.children.flatMap((variable) => {
      if (variable.tag === TAG.block || variable.tag === TAG.inlined) return within(variable);
      const location = variable.expression(AT.location);
      const from = { [OP.fromFrameBase]: base, [OP.fromRbp]: 0 }[location?.[0] ?? 0];
      if (!location || from === undefined) return [];
      const cursor = new Cursor(location, 1);
      const offset = from + cursor.varying(true);
      return cursor.at === location.length ? [{ variable, offset }] : [];
    });
  return within(owner);
}
