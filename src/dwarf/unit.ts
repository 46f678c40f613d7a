import { AT, type TAG } from './constants.ts';
import { Cursor } from './cursor.ts';
import { LineTable, type SourcePosition } from './lines.ts';

interface Abbreviation {
  tag: number;
  hasChildren: boolean;
  attributes: { name: number; form: number }[];
}

/** What a unit needs of the file around it. */
export interface Sections {
  section(name: string): Buffer;
  entryAt(offset: number): Entry | undefined;
}

export interface Range {
  start: number;
  end: number;
}

const FORM = {
  address: 0x01,
  string: 0x08,
  signed: 0x0d,
  inStrings: 0x0e,
  farReference: 0x10,
  present: 0x19,
};
/** The bytes of each form of fixed size, and of the length before each form of block. 0 is LEB128. */
const SIZES: Partial<Record<number, number>> = {
  ...{ 1: 8, 5: 2, 6: 4, 7: 8, 11: 1, 12: 1, 14: 4, 15: 0, 16: 4 },
  ...{ 17: 1, 18: 2, 19: 4, 20: 8, 21: 0, 23: 4, 32: 8 },
};
const BLOCKS: Partial<Record<number, number>> = { 3: 2, 4: 4, 9: 0, 10: 1, 24: 0 };

function readNumber(cursor: Cursor, size: number): number {
  return size === 0 ? cursor.varying() : cursor.unsigned(size);
}

function skip(cursor: Cursor, form: number): void {
  const [size, block] = [SIZES[form], BLOCKS[form]];
  if (size) cursor.at += size;
  else if (size === 0 || form === FORM.signed) cursor.varying();
  else if (block !== undefined) cursor.bytes(readNumber(cursor, block));
  else if (form === FORM.string) cursor.skipText();
  else if (form !== FORM.present) throw new RangeError(`form ${form} is not one of DWARF 4`);
}

/** A type, variable, function or scope. Its attributes are decoded when asked for, since few ever are. */
export class Entry {
  readonly children: Entry[] = [];

  constructor(
    readonly unit: Unit,
    private readonly abbreviation: Abbreviation,
    private readonly at: number,
    readonly parent?: Entry,
  ) {}

  get tag(): number {
    return this.abbreviation.tag;
  }

  private seek(wanted: number): { cursor: Cursor; form: number } | undefined {
    const cursor = new Cursor(this.unit.info, this.at);
    for (const { name, form } of this.abbreviation.attributes) {
      if (name === wanted) return { cursor, form };
      skip(cursor, form);
    }
    return undefined;
  }

  has(attribute: number): boolean {
    return this.abbreviation.attributes.some(({ name }) => name === attribute);
  }

  /** Undefined where the value is computed or is a reference, as the length of a variable array is. */
  number(attribute: number): number | undefined {
    const { cursor, form = 0 } = this.seek(attribute) ?? {};
    const size = SIZES[form];
    if (!cursor || isReference(form)) return undefined;
    return form === FORM.signed
      ? cursor.varying(true)
      : size === undefined
        ? undefined
        : readNumber(cursor, size);
  }

  text(attribute: number): string | undefined {
    const { cursor, form } = this.seek(attribute) ?? {};
    if (form !== FORM.inStrings) return cursor?.text();
    return new Cursor(this.unit.sections.section('.debug_str'), cursor?.unsigned(4)).text();
  }

  expression(attribute: number): Buffer | undefined {
    const { cursor, form = 0 } = this.seek(attribute) ?? {};
    const block = BLOCKS[form];
    return block === undefined ? undefined : cursor?.bytes(readNumber(cursor, block));
  }

  reference(attribute: number): Entry | undefined {
    const { cursor, form = 0 } = this.seek(attribute) ?? {};
    if (!cursor || !isReference(form)) return undefined;
    const offset = readNumber(cursor, SIZES[form] ?? 0);
    return this.unit.sections.entryAt(form === FORM.farReference ? offset : this.unit.start + offset);
  }

  /** The entry that this one is an instance or the definition of. */
  get origin(): Entry | undefined {
    return this.reference(AT.origin) ?? this.reference(AT.specification);
  }

  /** The first declaration, which lies in the scope that the source gave it. */
  get declared(): Entry {
    return this.origin?.declared ?? this;
  }

  /** This entry or the nearest of its origins that has an attribute. */
  having(attribute: number): Entry | undefined {
    return this.has(attribute) ? this : this.origin?.having(attribute);
  }

  get name(): string {
    return this.having(AT.name)?.text(AT.name) ?? '';
  }

  get type(): Entry | undefined {
    return this.having(AT.type)?.reference(AT.type);
  }

  get position(): SourcePosition | undefined {
    const holder = this.having(AT.file);
    const path = holder?.unit.lines.paths[holder.number(AT.file) ?? 0];
    return path ? { path, line: this.having(AT.line)?.number(AT.line) ?? 0, column: 0 } : undefined;
  }

  /** The addresses of its code. */
  get ranges(): Range[] {
    const [start, list, high] = [this.number(AT.lowPc), this.number(AT.ranges), this.seek(AT.highPc)];
    if (list !== undefined) return this.unit.rangesAt(list);
    if (!start || !high) return [];
    return [{ start, end: (high.form === FORM.address ? 0 : start) + (this.number(AT.highPc) ?? 0) }];
  }
}

function isReference(form: number): boolean {
  return form >= 0x10 && form <= 0x15;
}

/** One compilation unit of .debug_info. Its entries are read when first needed. */
export class Unit {
  readonly info: Buffer;
  /** Its own entry, without the children. */
  readonly head: Entry;
  private readonly abbreviations = new Map<number, Abbreviation>();
  private readonly first: number;
  private tree?: Map<number, Entry>;
  private table?: LineTable;

  constructor(
    readonly sections: Sections,
    readonly start: number,
    readonly end: number,
  ) {
    this.info = sections.section('.debug_info');
    const header = new Cursor(this.info, start + 6);
    const cursor = new Cursor(sections.section('.debug_abbrev'), header.unsigned(4));
    for (let code = cursor.varying(); code; code = cursor.varying()) {
      const own: Abbreviation = {
        tag: cursor.varying(),
        hasChildren: cursor.unsigned(1) > 0,
        attributes: [],
      };
      for (
        let [name, form] = [cursor.varying(), cursor.varying()];
        name;
        [name, form] = [cursor.varying(), cursor.varying()]
      )
        own.attributes.push({ name, form });
      this.abbreviations.set(code, own);
    }
    this.first = ++header.at;
    this.head = new Entry(this, this.abbreviation(header.varying()), header.at);
  }

  private abbreviation(code: number): Abbreviation {
    const found = this.abbreviations.get(code);
    if (!found) throw new RangeError(`no abbreviation has the code ${code}`);
    return found;
  }

  /** By offset, in the order of the file. */
  get entries(): Map<number, Entry> {
    if (this.tree) return this.tree;
    this.tree = new Map();
    let parent: Entry | undefined;
    for (const cursor = new Cursor(this.info, this.first); cursor.at < this.end; ) {
      const [offset, code] = [cursor.at, cursor.varying()];
      if (code === 0) {
        parent = parent?.parent;
        continue;
      }
      const abbreviation = this.abbreviation(code);
      const entry = new Entry(this, abbreviation, cursor.at, parent);
      for (const { form } of abbreviation.attributes) skip(cursor, form);
      parent?.children.push(entry);
      this.tree.set(offset, entry);
      if (abbreviation.hasChildren) parent = entry;
    }
    return this.tree;
  }

  get lines(): LineTable {
    this.table ??= new LineTable(
      this.sections.section('.debug_line'),
      this.head.number(AT.lines) ?? 0,
      this.head.text(AT.directory) ?? '/',
    );
    return this.table;
  }

  withTag(...tags: (typeof TAG)[keyof typeof TAG][]): Entry[] {
    return [...this.entries.values()].filter(({ tag }) => (tags as number[]).includes(tag));
  }

  rangesAt(offset: number): Range[] {
    const cursor = new Cursor(this.sections.section('.debug_ranges'), offset);
    const ranges: Range[] = [];
    for (let base = this.head.number(AT.lowPc) ?? 0; ; ) {
      const [start, end] = [cursor.unsigned(8), cursor.unsigned(8)];
      if (start === 0 && end === 0) return ranges;
      if (start > Number.MAX_SAFE_INTEGER) base = end;
      else if (end > start && base + start > 1) ranges.push({ start: base + start, end: base + end });
    }
  }
}
