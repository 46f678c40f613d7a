#!/usr/bin/env node
import { CommanderError } from 'commander';
import { codeOf, UserError } from '../base/errors.ts';
import type { ExitStatus } from './io.ts';
import { program } from './program.ts';

/** Runs the command that `process.argv` names. */
export async function main(): Promise<ExitStatus> {
  let status: ExitStatus = 0;
  try {
    await program((result) => {
      status = result;
    }).parseAsync();
    return status;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const { note } = await import('./io.ts');
    const expected = error instanceof UserError || (error instanceof Error && 'syscall' in error);
    note(
      expected
        ? `error: ${error.message}`
        : `error: this is a fault in hazlab; please report it.\n${error instanceof Error ? error.stack : error}`,
    );
    return 2;
  }
}

// A reader such as `head` may close the pipe early. The work still finishes, so that results are stored.
process.stdout.on('error', (error) => {
  if (codeOf(error) === 'EPIPE') return;
  process.stderr.write(`error: cannot write to standard output (${error.message}).\n`);
  process.exit(2);
});
// Progress that cannot be shown is no reason to stop either.
process.stderr.on('error', () => {});
process.exitCode = await main();
