import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './files.ts';
import { startWarm } from './warm.ts';

export const CLI = join(ROOT, 'dist/cli.js');

/** The environment in which hazlab measures with scripted timings. */
export const SCRIPTED = {
  NODE_OPTIONS: `--import=${pathToFileURL(join(ROOT, 'test/support/scripted-kind.js'))}`,
};

/** Starts a program. The promise carries the child, for tests that signal it. */
export function start(program, args, { input = '', ...options } = {}) {
  const child = spawn(program, args, options);
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const ended = new Promise((resolve, reject) => {
    child
      .on('error', reject)
      .on('close', (status, signal) =>
        resolve({ status, signal, ...output, json: () => JSON.parse(output.stdout) }),
      );
  });
  return Object.assign(ended, { child, output });
}

/** These commands time nothing, handle no signals and remember nothing, so one process can run many. */
const BRIEF = ['hyp', 'exp', 'calibrate', 'feedback', 'store', 'init', 'fix', 'profile'];

/** Runs the built command line. Given `options`, even empty ones, it has a process to itself. */
export function hazlab(cwd, args, options = undefined) {
  if (!options && (BRIEF.includes(args[0]) || args.includes('--help')))
    return startWarm(process.execPath, CLI, { cwd, env: { ...process.env }, args });
  return start(process.execPath, [CLI, ...args], {
    cwd,
    ...options,
    env: { ...process.env, ...options?.env },
  });
}

/** Runs it with scripted timings. `steps` says what becomes of each experiment: see scripted-kind.js. */
export function scripted(cwd, args, { steps = [], ...options } = {}) {
  return hazlab(cwd, args, {
    ...options,
    env: { ...SCRIPTED, SCRIPTED_STEPS: steps.join(), ...options.env },
  });
}

export async function until(condition) {
  for (const deadline = Date.now() + 60_000; !condition(); ) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
