import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareText, unique } from '../base/collections.ts';

/** How a build compiled one source, as templates/program/compiler-flags.c saved it. */
export interface CompileCommand {
  directory: string;
  driver: string;
  /** The name that the driver was called by, which is all that tells clang++ from clang. */
  argv0: string;
  /** As -x gives it: `none` goes by the source's extension. */
  language: string;
  source: string;
  /** Without inputs and outputs, and with response files expanded. */
  options: string[];
}

export function readCommands(records: string): CompileCommand[] {
  return unique(readdirSync(records).map((name) => readFileSync(join(records, name), 'utf8')))
    .sort(compareText)
    .map((record) => {
      const [directory = '', driver = '', argv0 = '', language = '', source = '', ...options] = record
        .split('\0')
        .slice(0, -1);
      return { directory, driver, argv0, language, source, options };
    });
}
