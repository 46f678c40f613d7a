import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../base/errors.ts';
import type { Exit } from '../os/process.ts';
import { plain } from '../text/escape.ts';
import { bytes, clip } from '../text/words.ts';

export interface ShellCommand {
  command: string;
  directory: string;
  env: NodeJS.ProcessEnv;
  seconds: number;
  /** It is kept to the chosen cores, and stopped once it has printed more than can be kept. */
  timed?: boolean;
}

export interface ShellExit extends Exit {
  timedOut: boolean;
  seconds: number;
  cpuSeconds: number;
  /** The largest resident set of any of its processes. */
  peakBytes: number;
  /** The size of what the build made and a run loaded, where that is known. */
  programBytes?: number;
  /** Some of its children were still running when it ended, and were killed. */
  strays: boolean;
}

export const OUTPUT_LIMIT = 2 ** 24;

/** Runs the user's commands through templates/program/launcher.c, which describes the protocol. */
export class Shell {
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly chunks: AsyncIterator<Buffer>;
  private readonly closed: Promise<unknown>;
  private readonly stop = (): void => void this.child.stdin.end();

  constructor(
    launcher: string,
    private readonly cores: readonly number[] = [],
    private readonly signal?: AbortSignal,
  ) {
    // In a session of its own, so that Ctrl-C does not kill it before it has killed the workload.
    this.child = spawn(launcher, cores.map(String), {
      stdio: ['pipe', 'pipe', 'ignore'],
      detached: true,
      env: {},
    });
    this.closed = new Promise((resolve) => this.child.on('exit', resolve).on('error', resolve));
    this.child.stdin.on('error', () => {});
    this.chunks = this.child.stdout[Symbol.asyncIterator]();
    signal?.addEventListener('abort', this.stop);
  }

  async run({ command, directory, env, seconds, timed }: ShellCommand): Promise<ShellExit> {
    this.signal?.throwIfAborted();
    const variables = Object.entries(env).flatMap(([name, value]) =>
      value === undefined ? [] : [`${name}=${value}`],
    );
    const body = `${[directory, command, ...variables].join('\0')}\0`;
    const pinned = Number(Boolean(timed) && this.cores.length > 0);
    this.child.stdin.write(
      `${Math.ceil(seconds * 1000)} ${timed ? OUTPUT_LIMIT : 0} ${pinned} ${Buffer.byteLength(body)}\n${body}`,
    );

    let head = await this.read();
    while (!head.includes('\n')) head = Buffer.concat([head, await this.read()]);
    const [line, start] = [head.subarray(0, head.indexOf('\n')), head.subarray(head.indexOf('\n') + 1)];
    const [how, ...numbers] = String(line).split(' ');
    const [status = 0, wallNs = 0, cpuUs = 0, peakKib = 0, strays = 0, outLength = 0, errLength = 0] =
      numbers.map(Number);
    const pieces: Buffer[] = [start];
    for (let length = start.length; length < outLength + errLength; length += pieces.at(-1)?.length ?? 0)
      pieces.push(await this.read());
    const output = Buffer.concat(pieces);
    return {
      ok: how === 'exit' && status === 0,
      stdout: output.toString('utf8', 0, outLength),
      stderr: output.toString('utf8', outLength),
      ending: describeEnding(how, status, seconds),
      timedOut: how === 'timeout',
      seconds: wallNs / 1e9,
      cpuSeconds: cpuUs / 1e6,
      peakBytes: peakKib * 1024,
      strays: strays > 0,
    };
  }

  /** Resolves once nothing that it started is running. */
  async close(): Promise<void> {
    this.signal?.removeEventListener('abort', this.stop);
    this.stop();
    this.child.stdout.destroy();
    await this.closed;
  }

  private async read(): Promise<Buffer> {
    const { value, done } = await this.chunks.next();
    this.signal?.throwIfAborted();
    if (done)
      throw new UserError(
        "hazlab's launcher was killed, or could not start. Set TMPDIR to a directory that allows programs to run.",
      );
    return value;
  }
}

function describeEnding(how: string | undefined, status: number, seconds: number): string {
  const nameOfSignal = (number: number): string | undefined =>
    Object.entries(constants.signals).find(([, each]) => each === number)?.[0];
  if (how === 'timeout') return `did not finish within ${Math.round(seconds)} s`;
  if (how === 'flood')
    return `printed more than ${bytes(OUTPUT_LIMIT)} and was stopped; send what is not needed to /dev/null`;
  if (how === 'signal') return `was killed by ${nameOfSignal(status) ?? `signal ${status}`}`;
  // The shell reports a child's death by a signal as 128 plus its number.
  const killer = nameOfSignal(status - 128);
  return `exited with status ${status}${killer ? ` (${killer})` : ''}`;
}

const LINES_SHOWN = 12;
const ERROR = /: (fatal )?error: |undefined reference|multiple definition|ld: cannot find/;
/** A compiler says this after the linker has given the cause. */
const LINK_FAILED = /error: (ld returned|linker command failed)/;

/** The end of what a command printed, or the part around its first error, where a compiler says what matters. */
export function lastWords({ stdout, stderr }: Pick<Exit, 'stdout' | 'stderr'>): string {
  const lines = (text: string): string[] =>
    stripVTControlCharacters(text.slice(-1e6))
      .split(/\r?\n/)
      .filter((line) => line.trim());
  const [out, err] = [lines(stdout), lines(stderr)];
  const all = [...out, ...err];
  const error = all.findIndex((line) => ERROR.test(line) && !LINK_FAILED.test(line));
  const tail = [...out.slice(-Math.max(4, LINES_SHOWN - err.length)), ...err.slice(-LINES_SHOWN)];
  const shown = error < 0 ? tail : all.slice(error, error + LINES_SHOWN);
  return shown.map((line) => `  ${clip(plain(line), 240)}`).join('\n') || '  (nothing)';
}
