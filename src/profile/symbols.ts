import { basename } from 'node:path';
import { UserError } from '../base/errors.ts';
import { describeFailure, execute, which } from '../os/process.ts';
import { canonicalName } from './perf/names.ts';

// Names addresses with the toolchain's own tools. An address is as the file has it, without the load bias.

export interface Located {
  name: string;
  /** As the debug information has it. Empty if there is none. */
  path: string;
  line: number;
}

/** Addresses for one call, well within the kernel's limit on arguments. */
const BATCH = 20_000;

async function output(tool: string, args: readonly string[], signal?: AbortSignal): Promise<string> {
  const program = which(tool) ?? which(`llvm-${tool}`);
  if (!program)
    throw new UserError(`${tool} is not installed. Install binutils (\`apt-get install binutils\`).`);
  const exit = await execute(program, args, { seconds: 300, signal });
  if (!exit.ok) throw new UserError(describeFailure(tool, exit));
  return exit.stdout;
}

/** The source lines of each address, from the innermost inlined function out. */
export async function linesIn(
  file: string,
  addresses: readonly number[],
  signal?: AbortSignal,
): Promise<Map<number, Located[]>> {
  const found = new Map<number, Located[]>();
  for (let start = 0; start < addresses.length; start += BATCH) {
    const some = addresses.slice(start, start + BATCH).map((address) => `0x${address.toString(16)}`);
    const text = await output('addr2line', ['-a', '-f', '-i', '-C', '-e', file, ...some], signal);
    for (const block of text.split(/^(?=0x[0-9a-f]+$)/m)) {
      const [address = '', ...lines] = block.trimEnd().split('\n');
      const symbols = lines.flatMap((name, index): Located[] => {
        if (index % 2 === 1) return [];
        const [, path = '', line = '0'] = /^(.*):(\d+)/.exec(lines[index + 1] ?? '') ?? [];
        return [{ name: nameOf(name, file), path: path === '??' ? '' : path, line: Number(line) }];
      });
      found.set(Number(address), symbols);
    }
  }
  return found;
}

/** The exported function that holds each address of a library. A library's other functions go by its own name. */
export async function exportsIn(
  file: string,
  addresses: readonly number[],
  signal?: AbortSignal,
): Promise<Map<number, Located[]>> {
  // The vDSO is no file.
  const text = file.startsWith('/')
    ? await output('nm', ['-D', '-S', '-C', '--defined-only', file], signal)
    : '';
  const functions = [...text.matchAll(/^([0-9a-f]+) ([0-9a-f]+) [TW] ([^@\n]+)/gm)]
    .map(([, start, size, name = '']) => ({ start: Number(`0x${start}`), size: Number(`0x${size}`), name }))
    // Of a function's aliases, the public one has the fewest underscores before it.
    .sort((a, b) => a.name.search(/[^_]/) - b.name.search(/[^_]/) || a.name.length - b.name.length);
  return new Map(
    addresses.map((address) => {
      const holder = functions.find(({ start, size }) => start <= address && address < start + size);
      return [address, [{ name: nameOf(holder?.name ?? '??', file), path: '', line: 0 }]];
    }),
  );
}

function nameOf(symbol: string, file: string): string {
  return symbol === '??' ? basename(file) : readableName(symbol);
}

/** A function's name without its template arguments, its parameters or the suffix of a clone. */
export function readableName(symbol: string): string {
  return canonicalName(symbol.replace(/ \[clone [^\]]*\]|\[abi:\w+\]/g, '')).replace(
    /operator_(.+)$/,
    (_, rest: string) =>
      /^([2-7][0-9a-f])+$/.test(rest) ? `operator${Buffer.from(rest, 'hex')}` : `operator ${rest}`,
  );
}
