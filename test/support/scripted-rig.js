// Preloaded into dist/cli.js or dist/action.js, this replaces the model's compiler and processes with scripted
// timings: the treatment takes three times as long where it has two threads, and as long where it has one.
// The guards, the statistics and the files are the product's own.
//
// SCRIPTED_STEPS says what becomes of each experiment in turn, with commas between: `timed` (the default),
// `hang` until interrupted, or `real`, which builds and runs it.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const table = join(dirname(fs.realpathSync(process.argv[1])), 'rig.js');
const { RIG } = await import(pathToFileURL(table));

function timingsOf(cores, { arm, samples }) {
  // The store tells runs apart by their timings. This is far too little to change a verdict.
  const ns = (arm !== 'control' && cores.length > 1 ? 3000 : 1000) * (1 + Math.random() / 1000);
  return {
    status: 'ok',
    batch: 100,
    batchNs: ns,
    clockStepNs: 10,
    checksum: '0',
    threads: cores.map((core, index) => ({
      core,
      pinned: true,
      operations: 100 * samples,
      presence: 1,
      transferNs: index && 50,
      crowding: index && 1,
    })),
    histogram: [[ns, Math.max(1, samples)]],
  };
}

const real = { ...RIG };
let step;
Object.assign(RIG, {
  async build(...args) {
    const [next, ...later] = process.env.SCRIPTED_STEPS?.split(',') ?? [];
    [step, process.env.SCRIPTED_STEPS] = [next, later.join()];
    if (step === 'real') await real.build(...args);
  },
  launcherOf: (directory, pinning, signal) =>
    step === 'real'
      ? real.launcherOf(directory, pinning, signal)
      : async (launch) => {
          if (step === 'hang')
            await sleep(600_000, undefined, { signal }).catch(() => signal.throwIfAborted());
          return timingsOf(pinning.cores, launch);
        },
  recordWithPerf: async () => ({}),
});

// Nothing here judges a real timing, so each process locks a directory of its own, unless the lock is under test.
if (!process.env.SCRIPTED_HOST_LOCK) {
  const { openSync } = fs;
  fs.openSync = (path, ...rest) => {
    if (path !== '/tmp/hazlab.lock') return openSync(path, ...rest);
    // SCRIPTED_WAIT is how many seconds taking the lock seems to last.
    if (process.env.SCRIPTED_WAIT) {
      const now = performance.now.bind(performance);
      performance.now = () => now() + 1000 * Number(process.env.SCRIPTED_WAIT);
    }
    const own = fs.mkdtempSync(join(tmpdir(), 'hazlab-test-'));
    const descriptor = openSync(own, ...rest);
    fs.rmdirSync(own);
    return descriptor;
  };
}

// Nor does the host's load matter, so its CPUs seem idle, and other work confounds no verdict and blinds no trace.
const { readFileSync } = fs;
fs.readFileSync = (path, ...rest) => (path === '/proc/stat' ? '' : readFileSync(path, ...rest));
syncBuiltinESMExports();
