import * as z from 'zod';
import { bytesAt, withFile } from '../os/files.ts';

const Sizes = z.object({ treatment: z.number().min(0), control: z.number().min(0) });

/** Bytes in each arm. They stand beside the time, since padding costs memory, and decide nothing. */
export const Footprint = z.object({
  /** The median of each run's largest resident set. */
  peakMemory: Sizes,
  /** Null where the run was not seen to start a program that the build made. */
  programSize: Sizes.nullable(),
});
export type Footprint = z.infer<typeof Footprint>;

const ELF = { header: 64, section: 64, allocated: 2n };

/** What a 64-bit program or library takes when it is loaded: code, data and zeroed data, and no debug information. */
export function loadedBytesOf(path: string): number {
  return withFile(path, (file) => {
    const header = bytesAt(file, 0, ELF.header);
    if (header.toString('latin1', 0, 6) !== '\x7fELF\x02\x01') return 0;
    const sections = bytesAt(file, Number(header.readBigUInt64LE(40)), header.readUInt16LE(60) * ELF.section);
    let bytes = 0;
    for (let at = 0; at < sections.length; at += ELF.section)
      if (sections.readBigUInt64LE(at + 8) & ELF.allocated)
        bytes += Number(sections.readBigUInt64LE(at + 32));
    return bytes;
  });
}
