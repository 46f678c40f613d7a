import { compareText, getOrCreate } from '../base/collections.ts';
import { emptySamples, type Frame, type Reader, type Samples, type Stack, utf8 } from './profile.ts';

export const FOLDED_LINE = /^(\S.*) (\d+(?:\.\d+)?)$/;
const THREAD = { event: 'samples', command: '', pid: null, tid: null };

/** Reads "outer;inner weight" lines. */
export class FoldedReader implements Reader {
  private readonly stacks = new Map<string, Stack>();
  private readonly frames = new Map<string, Frame>();

  line(text: string): boolean {
    const [, path, weight] = FOLDED_LINE.exec(utf8(text)) ?? [];
    if (!path) return text === '' || text[0] === '#';
    const frameOf = (name: string): Frame =>
      getOrCreate(this.frames, name, () => ({
        symbol: name.replace(/_\[[kjiw]\]$/, ''),
        object: '',
        source: '',
        inlined: false,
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
    return { ...emptySamples('folded'), stacks: [...this.stacks.values()] };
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
