import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './files.ts';
import { startWarm } from './warm.ts';

export const CLI = join(ROOT, 'dist/cli.js');

const preloading = (name) => ({
  NODE_OPTIONS: `--import=${pathToFileURL(join(ROOT, 'test/support', name))}`,
});
/** The environment in which hazlab measures with scripted timings. */
export const SCRIPTED = preloading('scripted-rig.js');
/** The one in which it only takes the host to be idle. */
export const IDLE_HOST = preloading('idle-host.js');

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

const warm = (cwd, args, env = {}) =>
  startWarm(process.execPath, CLI, { cwd, env: { ...process.env, ...env }, args });

/** A warm process has scripted timings, so it must not run these for a test that wants real ones. */
const MEASURING = ['run', 'verify', 'compare', 'doctor'];

/** Runs the built command line. Given `options`, even empty ones, it has a process to itself. */
export function hazlab(cwd, args, options = undefined) {
  if (!options && (!MEASURING.includes(args[0]) || args.includes('--help'))) return warm(cwd, args);
  return start(process.execPath, [CLI, ...args], {
    cwd,
    ...options,
    env: { ...process.env, ...options?.env },
  });
}

/**
 * Runs it with scripted timings. `steps` says what becomes of each experiment: see scripted-rig.js.
 * It has a process to itself if it has `input`, or is `fresh`, as it must be to be signalled or to find another compiler.
 */
export function scripted(cwd, args, { steps = [], fresh = false, input = undefined, env: given = {} } = {}) {
  const env = { SCRIPTED_STEPS: steps.join(), ...given };
  return fresh || input ? hazlab(cwd, args, { input, env: { ...SCRIPTED, ...env } }) : warm(cwd, args, env);
}

export async function until(condition) {
  for (const deadline = Date.now() + 60_000; !condition(); ) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
