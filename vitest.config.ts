import { defineConfig } from 'vitest/config';
import { LongFirst } from './test/support/sequencer.ts';
import { GLIBC_TUNABLES, V8_FLAGS } from './test/support/tuning.ts';

/** These pin real processes to the cores, and some keep them busy, so they run last, one file at a time. */
const TIMED = 'test/**/*.timed.test.ts';
/** These build whole programs, which is too slow for `npm test`. */
const PROGRAMS = 'test/**/*.programs.test.ts';

export default defineConfig({
  logLevel: 'error',
  test: {
    testTimeout: 400_000,
    hookTimeout: 400_000,
    // No test mocks a module, so a worker's files can share what it has loaded.
    isolate: false,
    sequence: { sequencer: LongFirst },
    env: { GLIBC_TUNABLES },
    setupFiles: ['test/support/setup.ts'],
    // These import JSON in a way that Node itself refuses.
    server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
    projects: [
      {
        extends: true,
        test: {
          name: 'logic',
          include: ['test/**/*.test.ts'],
          exclude: [TIMED, PROGRAMS],
          // One more than two cores need, since some tests wait out a rate limit or a hang.
          maxWorkers: 3,
          execArgv: V8_FLAGS,
          sequence: { groupOrder: 1 },
        },
      },
      {
        extends: true,
        test: { name: 'timed', include: [TIMED], maxWorkers: 1, sequence: { groupOrder: 2 } },
      },
      {
        extends: true,
        test: {
          name: 'programs',
          include: [PROGRAMS],
          // A verdict on a threaded program is confounded while another test keeps a core busy.
          maxWorkers: 1,
          execArgv: V8_FLAGS,
          sequence: { groupOrder: 3 },
        },
      },
      {
        extends: true,
        test: {
          name: 'manual',
          include: ['test/**/*.manual.ts'],
          maxWorkers: 1,
          sequence: { groupOrder: 4 },
        },
      },
    ],
  },
});
