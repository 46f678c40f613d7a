import { type StdioOptions, spawn } from 'node:child_process';
import { setMaxListeners } from 'node:events';
import { accessSync, constants } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { clip } from '../text/words.ts';

export interface Exit {
  ok: boolean;
  stdout: string;
  stderr: string;
  /** How it ended, as a verb phrase: "exited with status 2". */
  ending: string;
}

export interface ExecuteOptions {
  cwd?: string;
  seconds?: number;
  signal?: AbortSignal;
  /** A file that the program gets as its descriptor 3. */
  descriptor?: number;
  /** The whole environment. By default ours, in the C locale and outside any make, so that the output can be read. */
  env?: NodeJS.ProcessEnv;
  argv0?: string;
}

const OUTPUT_KEPT = 2 ** 24;

/** Where a program is, by PATH, or undefined. */
export function which(program: string, path = process.env.PATH ?? ''): string | undefined {
  const candidates = program.includes('/')
    ? [resolve(program)]
    : path.split(delimiter).map((dir) => resolve(dir, program));
  return candidates.find((candidate) => {
    try {
      accessSync(candidate, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Runs a program in a process group of its own, so that a time-out or an abort also ends its children. */
export function execute(
  program: string,
  args: readonly string[],
  options: ExecuteOptions = {},
): Promise<Exit> {
  const {
    cwd,
    seconds,
    signal,
    descriptor,
    argv0,
    env = { ...process.env, LC_ALL: 'C', MAKEFLAGS: '' },
  } = options;
  signal?.throwIfAborted();
  const stdio: StdioOptions = ['ignore', 'pipe', 'pipe', descriptor ?? 'ignore'];
  const child = spawn(program, args, {
    cwd,
    stdio,
    detached: true,
    env,
    argv0,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name]?.setEncoding('utf8').on('data', (text: string) => {
      output[name] = (output[name] + text).slice(-OUTPUT_KEPT);
    });
  }
  const kill = (): void => {
    try {
      if (child.pid) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // The whole group has already ended.
    }
  };
  let ending: string | undefined;
  const expire = (): void => {
    ending = `did not finish within ${Math.round(seconds ?? 0)} s`;
    kill();
  };
  const timer = seconds === undefined ? undefined : setTimeout(expire, seconds * 1000);
  signal?.addEventListener('abort', kill);
  child.on('error', (error) => {
    ending = `could not be started (${error.message})`;
  });
  child.on('exit', kill);
  return new Promise((resolve, reject) => {
    child.on('close', (status, killer) => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', kill);
      ending ??= killer ? `was killed by ${killer}` : `exited with status ${status}`;
      if (signal?.aborted) reject(signal.reason);
      else resolve({ ok: status === 0, ...output, ending });
    });
  });
}

/** How a program failed, in its own words. */
export function describeFailure(name: string, { ending, stderr }: Exit): string {
  const words = clip(stderr.trim(), 1500);
  return `${name} ${ending}${words ? `:\n${words}` : '.'}`;
}

/** Aborts on Ctrl-C or a request to stop. A second one ends the process at once. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  // Every child that is running listens for it.
  setMaxListeners(0, controller.signal);
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(name, () => controller.abort());
  return controller.signal;
}
