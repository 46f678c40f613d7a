import type { Frame } from './profile.ts';

/** A place in a program, as a profile or a trace gives it. */
export type Place = Pick<Frame, 'symbol' | 'source'> & Partial<Pick<Frame, 'inlined' | 'unscoped' | 'cut'>>;

export function sourceOf({ source }: Place): { path: string; line: number } | undefined {
  const [, path, line] = /^(.*):(\d+)$/.exec(source) ?? [];
  return path ? { path, line: Number(line) } : undefined;
}

/** Whether two paths can be the same file: the shorter is the tail of the longer. */
export function isSameFile(a: string, b: string): boolean {
  const [one = '', other = ''] = [a, b].map(
    (path) => `/${path.replaceAll('\\', '/').replace(/^(\.{0,2}\/)+/, '')}`,
  );
  return one.endsWith(other) || other.endsWith(one);
}
