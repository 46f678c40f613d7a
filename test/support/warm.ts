import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { getOrCreate } from '../../src/base/collections.ts';
import { GLIBC_TUNABLES, V8_FLAGS } from './tuning.ts';

const ENDED = /\0ended (\d+)\0$/;
const KEPT = 2;
const pools = new Map();

/**
 * Like `start`, in a process that has run this program before, since loading it is most of a step's or a command's time.
 * The toolkit keeps the API address that it was loaded with, for artifacts, so a process serves one server only.
 */
export function startWarm(node, main, { cwd, env, args = [] }) {
  const origin = env.GITHUB_API_URL && new URL(env.GITHUB_API_URL).origin;
  const idle = getOrCreate(pools, `${main} ${origin}`, () => []);
  const child =
    idle.pop() ??
    // Optimising the action's code costs more than it wins back.
    spawn(node, [...V8_FLAGS, '--no-opt', join(import.meta.dirname, 'warm-process.js'), main], {
      env: { GLIBC_TUNABLES, GITHUB_API_URL: origin },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
  const output = { stdout: '', stderr: '' };
  const ended = new Promise((resolve, reject) => {
    const finish = (status, signal) => {
      for (const name of Object.keys(output)) child[name].removeAllListeners('data');
      child.off('close', finish).off('error', reject);
      const [stdout, stderr] = Object.values(output).map((text) => text.replace(ENDED, ''));
      resolve({ status, signal, stdout, stderr, json: () => JSON.parse(stdout) });
    };
    for (const name of Object.keys(output)) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text;
        if (!Object.values(output).every((each) => ENDED.test(each))) return;
        finish(Number(ENDED.exec(output.stdout)[1]), null);
        if (idle.length < KEPT) idle.push(child);
        else child.disconnect();
      });
    }
    child.on('close', finish).on('error', reject).send({ cwd, env, args });
  });
  return Object.assign(ended, { child });
}
