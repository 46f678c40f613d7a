import { UserError } from '../base/errors.ts';
import { describeFailure, execute, which } from '../os/process.ts';

/** The path of the compiler for hazlab's own C. The user's CC is for their program, and may be a cross-compiler. */
export function findCompiler(): string {
  const [compiler] = ['cc', 'gcc', 'clang', 'c++', 'g++', 'clang++'].flatMap((name) => which(name) ?? []);
  if (!compiler)
    throw new UserError('No C compiler is installed. Install gcc or clang (`apt-get install gcc`).');
  return compiler;
}

export async function runCompiler(cwd: string, args: readonly string[], signal?: AbortSignal): Promise<void> {
  const compiler = findCompiler();
  const exit = await execute(compiler, args, { cwd, seconds: 120, signal });
  if (!exit.ok)
    throw new UserError(
      `Install a working C compiler and libc's headers. ${describeFailure(compiler, exit)}`,
    );
}
