// Preloaded into dist/cli.js or dist/action.js, this replaces the model's compiler and processes with scripted
// timings: the treatment takes three times as long where it has two threads, and as long where it has one.
// The guards, the statistics and the files are the product's own.
//
// SCRIPTED_STEPS says what becomes of each experiment in turn, with commas between: `timed` (the default),
// `hang` until interrupted, `real`, which builds and runs it, or `planted`, which does too, and then plants an effect.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import './idle-host.js';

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

/** A real process's report, as if nothing had disturbed it, and a treatment had taken 50 times as long. */
function planted(report, { arm }) {
  return {
    ...report,
    threads: report.threads.map((thread) => ({ ...thread, presence: 1, crowding: 0 })),
    histogram: report.histogram.map(([ns, batches]) => [arm === 'control' ? ns : 50 * ns, batches]),
  };
}

const real = { ...RIG };
let step;
Object.assign(RIG, {
  async build(...args) {
    const [next, ...later] = process.env.SCRIPTED_STEPS?.split(',') ?? [];
    [step, process.env.SCRIPTED_STEPS] = [next, later.join()];
    if (step === 'real' || step === 'planted') await real.build(...args);
  },
  launcherOf: (directory, pinning, signal) => async (launch) => {
    const run = () => real.launcherOf(directory, pinning, signal)(launch);
    if (step === 'real') return run();
    if (step === 'planted') return planted(await run(), launch);
    if (step === 'hang') await sleep(600_000, undefined, { signal }).catch(() => signal.throwIfAborted());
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
  syncBuiltinESMExports();
}
