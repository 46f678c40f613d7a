import { build } from './build.ts';
import { launcherOf } from './harness.ts';
import { recordWithPerf } from './recordings.ts';

/** How a bundle becomes processes. This is also built as dist/rig.js, where a test can put scripted timings in. */
export const RIG = { build, launcherOf, recordWithPerf };
