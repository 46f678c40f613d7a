import { existsSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Exit, execute } from '../../os/process.ts';

/** One run of the linker, as templates/program/link-watcher.c saved it. */
export interface Link {
  linker: string;
  directory: string;
  env: NodeJS.ProcessEnv;
  /** From the linker's own name on, with response files expanded. */
  args: string[];
  /** The saved copy of each object, by its path in `args`. */
  saved: Map<string, string>;
  output: string;
}

/** The links that made a program or a shared library, oldest first. */
export function readLinks(records: string): Link[] {
  const complete = readdirSync(records)
    .map((name) => join(records, name))
    .filter((record) => existsSync(join(record, 'arguments')));
  return complete
    .sort((a, b) => statSync(a).mtimeMs - statSync(b).mtimeMs)
    .map(readLink)
    .filter(({ args }) => !args.includes('-r') && !args.includes('--version'));
}

function readLink(record: string): Link {
  const fields = (name: string): string[] =>
    readFileSync(join(record, name), 'utf8').split('\0').slice(0, -1);
  const saved = new Map<string, string>();
  const args = fields('arguments').flatMap((argument, position) => {
    const copy = join(record, String(position));
    if (!existsSync(copy)) return [argument];
    if (argument.startsWith('@')) return wordsOf(readFileSync(copy, 'utf8'));
    saved.set(argument, copy);
    return [argument];
  });
  const directory = readlinkSync(join(record, 'directory'));
  const variables = fields('environment').map((text) => [
    text.slice(0, text.indexOf('=')),
    text.slice(text.indexOf('=') + 1),
  ]);
  return {
    linker: readlinkSync(join(record, 'linker')),
    directory,
    env: { ...Object.fromEntries(variables), HAZLAB_LINKS: undefined, MAKEFLAGS: undefined },
    args,
    saved,
    output: resolve(directory, (args.includes('-o') && args[args.lastIndexOf('-o') + 1]) || 'a.out'),
  };
}

function wordsOf(responseFile: string): string[] {
  const words = responseFile.match(/(?:\\.|"(?:\\.|[^"\\])*"|[^\s"\\])+/gs) ?? [];
  return words.map((word) => word.replace(/\\(.)|"/gs, '$1'));
}

export function isStatic({ args }: Link): boolean {
  return args.includes('-static') && !args.includes('-shared');
}

/** Links again, to `output`. `gapsBefore` gives the objects to put before each input, counted from 0. */
export function relink(
  link: Link,
  output: string,
  gapsBefore: (input: number) => string[],
  signal?: AbortSignal,
): Promise<Exit> {
  const [argv0, ...original] = link.args;
  let input = 0;
  const args = original.flatMap((argument, index) => {
    // The C runtime's objects stand at both ends in an order that must hold.
    const isInput =
      /^[^-].*\.(o|a)$/.test(argument) && !/crt\w*\.o$/.test(argument) && original[index - 1] !== '-o';
    const path = existsSync(resolve(link.directory, argument))
      ? argument
      : (link.saved.get(argument) ?? argument);
    return isInput ? [...gapsBefore(input++), path] : [path];
  });
  // Of two -o options, the last counts.
  return execute(link.linker, [...args, '-o', output], { cwd: link.directory, env: link.env, argv0, signal });
}
