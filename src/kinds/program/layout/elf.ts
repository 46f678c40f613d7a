import { readFileSync } from 'node:fs';

/** The sections of a 64-bit little-endian ELF file, by name. Empty for any other file. */
export function sectionsOf(path: string): Map<string, Buffer> {
  try {
    const data = readFileSync(path);
    if (data.toString('latin1', 0, 6) !== '\x7fELF\x02\x01') return new Map();
    const long = (at: number): number => Number(data.readBigUInt64LE(at));
    const sections = Array.from({ length: data.readUInt16LE(0x3c) }, (_, index) => {
      const header = long(0x28) + index * data.readUInt16LE(0x3a);
      const offset = long(header + 0x18);
      return {
        name: data.readUInt32LE(header),
        content: data.subarray(offset, offset + long(header + 0x20)),
      };
    });
    const names = sections[data.readUInt16LE(0x3e)]?.content ?? Buffer.alloc(0);
    return new Map(
      sections.map(({ name, content }) => [names.toString('latin1', name, names.indexOf(0, name)), content]),
    );
  } catch {
    return new Map();
  }
}
