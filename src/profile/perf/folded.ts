import { compareText, getOrCreate } from '../../base/collections.ts';
import { emptySamples, type Frame, type Reader, type Samples, type Stack, utf8 } from './profile.ts';

export const FOLDED_LINE = /^(\S.*) (\d+(?:\.\d+)?)$/;
const THREAD = { event: 'samples', command: '', pid: null, tid: null };

/** Reads "outer;inner weight" lines. */
export class FoldedReader implements Reader {
  abandoned = 0;
  private readonly stacks = new Map<string, Stack>();
  private readonly frames = new Map<string, Frame>();

  line(text: string): boolean {
    const [, path, weight] = FOLDED_LINE.exec(utf8(text).trimStart()) ?? [];
    if (!path) return /^\s*(?:#|$)/.test(text);
    const frameOf = (name: string): Frame =>
      getOrCreate(this.frames, name, () => ({
        symbol: name.replace(/_\[[kjiw]\]$| \(inlined\)$/, ''),
        object: '',
        source: '',
        inlined: /_\[i\]$| \(inlined\)$/.test(name),
      }));
    const stack = getOrCreate(this.stacks, path, () => ({
      thread: THREAD,
      frames: path.split(';').reverse().map(frameOf),
      samples: 0,
      period: 0,
    }));
    // The file does not say whether its weights are samples or periods.
    stack.samples += Number(weight);
    stack.period += Number(weight);
    return true;
  }

  finish(): Samples {
    const all = [...this.stacks.values()];
    const roots = new Set(all.map(({ frames }) => frames.length > 1 && frames.at(-1)));
    // "Lost chunks: 3" ends in a number too. A stack of one frame is a single name, or a thread seen elsewhere.
    const stacks = all.filter(
      ({ frames: [frame, caller] }) =>
        caller || roots.has(frame) || !/^[^(<]*(?: [^(<]*|:)$/.test(frame?.symbol ?? ''),
    );
    this.abandoned = all.length - stacks.length;
    return { ...emptySamples('folded'), stacks };
  }
}

/** From the command down to the innermost frame. */
export function pathOf({ thread, frames }: Stack): string[] {
  return [...(thread.command ? [thread.command] : []), ...frames.map(({ symbol }) => symbol).reverse()];
}

export function foldedText(stacks: readonly Stack[]): string {
  const weights = new Map<string, number>();
  for (const stack of stacks) {
    const path =
      pathOf(stack)
        .map((name) => name.replaceAll(';', ':'))
        .join(';') || '[unknown]';
    weights.set(path, (weights.get(path) ?? 0) + stack.period);
  }
  return [...weights]
    .filter(([, weight]) => weight > 0)
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, weight]) => `${path} ${weight}`)
    .join('\n');
}
