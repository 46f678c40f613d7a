import { readFileSync } from 'node:fs';

interface Section {
  name: string;
  header: Buffer;
  offset: number;
  content: Buffer;
}

const NO_BITS = 8;
const IS_LOADED = 2;
const RELOCATION_BYTES = 24;
/** Debug information, symbols' names and the build id, which is a hash of those too. */
const DESCRIPTIVE = /^\.(z?debug_|gnu_debug(alt)?link$|gdb_index$|symtab$|strtab$|note\.gnu\.build-id$)/;

/** Empty for anything but a 64-bit little-endian ELF file. */
function parse(data: Buffer): Section[] {
  try {
    if (data.toString('latin1', 0, 6) !== '\x7fELF\x02\x01') return [];
    const sections = Array.from({ length: data.readUInt16LE(0x3c) }, (_, index) => {
      const header = data.subarray(long(data, 0x28) + index * data.readUInt16LE(0x3a)).subarray(0, 0x40);
      const offset = long(header, 0x18);
      const size = header.readUInt32LE(4) === NO_BITS ? 0 : long(header, 0x20);
      return { header, offset, content: data.subarray(offset, offset + size) };
    });
    const names = sections[data.readUInt16LE(0x3e)]?.content ?? Buffer.alloc(0);
    return sections.map((section) => {
      const start = section.header.readUInt32LE(0);
      return { ...section, name: names.toString('latin1', start, names.indexOf(0, start)) };
    });
  } catch {
    return [];
  }
}

function long(data: Buffer, at: number): number {
  return Number(data.readBigUInt64LE(at));
}

/** The sections of a 64-bit little-endian ELF file, by name. Empty for any other file. */
export function sectionsOf(path: string): Map<string, Buffer> {
  try {
    const sections = new Map(parse(readFileSync(path)).map(({ name, content }) => [name, content]));
    relocate(sections.get('.debug_info'), sections.get('.rela.debug_info'));
    return sections;
  } catch {
    return new Map();
  }
}

/** In an object file, each offset into another debug section is left to the linker, as the addend of a relocation. */
function relocate(section: Buffer | undefined, relocations: Buffer = Buffer.alloc(0)): void {
  for (let at = 0; section && at < relocations.length; at += RELOCATION_BYTES)
    relocations.copy(section, long(relocations, at), at + 16, at + 20);
}

/** Whether two programs or shared libraries differ in nothing but their debug information and build ids. */
export function isSameCode(a: Buffer, b: Buffer): boolean {
  const [ours, theirs] = [essenceOf(a), essenceOf(b)];
  return Boolean(ours && theirs?.equals(ours));
}

function essenceOf(data: Buffer): Buffer | undefined {
  const sections = parse(data);
  if (sections.length === 0 || data.readUInt16LE(0x38) === 0) return undefined;
  const segments = data
    .subarray(long(data, 0x20))
    .subarray(0, data.readUInt16LE(0x38) * data.readUInt16LE(0x36));
  const kept = sections.flatMap(({ name, header, content }) => {
    // A section that is not loaded lies wherever the debug information left room, so its header says nothing.
    const place = long(header, 8) & IS_LOADED ? [header.subarray(4)] : [];
    return DESCRIPTIVE.test(name) ? place : [...place, Buffer.from(`${name} ${content.length}`), content];
  });
  // A program may read what has been appended to it.
  const end = sections.reduce(
    (last, { offset, content }) => (content.length > 0 ? Math.max(last, offset + content.length) : last),
    long(data, 0x28) + sections.length * data.readUInt16LE(0x3a),
  );
  return Buffer.concat([data.subarray(0, 0x28), segments, ...kept, data.subarray(end)]);
}
