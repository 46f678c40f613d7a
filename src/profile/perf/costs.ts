import { basename } from 'node:path';
import { sum } from '../../base/collections.ts';
import type { Cost, Profile } from '../profile.ts';
import { readableName } from '../symbols.ts';
import type { Frame, Stack } from './profile.ts';

const KERNEL = /kallsyms|vmlinu[xz]|\.ko(\.\w+)?$|^\[kernel/;
const SYSTEM_OBJECT =
  /^\[|^(\/usr)?\/lib(64)?\/|^(lib(c|m|pthread|dl|stdc\+\+|c\+\+|gcc_s|g?omp|\w*malloc\w*)|ld)[-.]/;
const SYSTEM_SYMBOL = /^(std|__gnu_cxx)::|^\[?unknown|^0x|^_start$|^__libc_/;

function isKernel({ object, symbol }: Frame): boolean {
  return KERNEL.test(object) || symbol.endsWith('_[k]');
}

/** perf's file does not say what is the project's, so that is whatever is not the system's. */
function isOwn(frame: Frame): boolean {
  const isSystems = [frame.object, basename(frame.object)].some((name) => SYSTEM_OBJECT.test(name));
  return !isKernel(frame) && !isSystems && !SYSTEM_SYMBOL.test(readableName(frame.symbol));
}

/** One event's stacks as a profile of one run. `scale` turns a period into the amount that is reported. */
export function profileOfStacks(stacks: readonly Stack[], scale: number): Profile {
  const costs = stacks.map(({ frames, period, samples }): Cost => {
    const first = frames.findIndex(isOwn);
    const [leaf, callee] = [frames[0], frames[first - 1]];
    // Where no caller was recorded, a library's function must stand for itself.
    const named = first < 0 ? frames.slice(0, 1) : frames.filter(isOwn);
    return {
      measure: 'time',
      activity: leaf && isKernel(leaf) ? 'kernel' : first === 0 ? 'code' : 'library',
      call: callee ? readableName(callee.symbol) : '',
      frames: named.map(({ symbol, source }) => {
        const [, file = '', line = 0] = /^([^?].*):([1-9]\d*)/.exec(source) ?? [];
        return { name: readableName(symbol) || symbol, file, line: Number(line) };
      }),
      amounts: [period * scale],
      // Samples arrive as a Poisson process.
      variance: (period * scale) ** 2 / Math.max(1, samples),
    };
  });
  return {
    costs,
    gaps: [],
    seconds: [sum(costs.flatMap(({ amounts }) => amounts))],
  };
}
