import type { SourceFile } from './file.ts';

/** A use that is not known to be harmless. */
export interface Concern {
  /**
   * `breaks`: the change would probably break it, so there is no fix. `unknown`: a person must look.
   * `unaligned`: its memory may not start on a cache line, so the type can be padded but not aligned.
   */
  effect: 'breaks' | 'unknown' | 'unaligned';
  /** What happens to the thing, and where: "is copied as bytes at s.cc:3". */
  text: string;
}

type Text = Pick<SourceFile, 'path' | 'text' | 'origins'>;

export function placeOf({ path, text, origins }: Text, offset: number): string {
  const row = text.slice(0, offset).split('\n').length;
  const { file, line } = origins?.[row - 1] ?? { file: path, line: row };
  return `${file}:${line}`;
}

export function concernAt(effect: Concern['effect'], what: string, file: Text, offset: number): Concern {
  return { effect, text: `${what} at ${placeOf(file, offset)}` };
}
