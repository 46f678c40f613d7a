import { defineConfig } from 'vitest/config';

/**
 * These judge real timings, which any other test would disturb, so they run last, one file at a time.
 * A busy host may rightly leave a run undecided, so each gets a second try. bench/ measures how often.
 */
const TIMED = 'test/**/*.timed.test.ts';

export default defineConfig({
  logLevel: 'error',
  test: {
    testTimeout: 400_000,
    hookTimeout: 400_000,
    setupFiles: ['test/support/setup.ts'],
    // These import JSON in a way that Node itself refuses.
    server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
    projects: [
      {
        extends: true,
        test: {
          name: 'logic',
          include: ['test/**/*.test.ts'],
          exclude: [TIMED],
          maxWorkers: 4,
          sequence: { groupOrder: 1 },
        },
      },
      {
        extends: true,
        test: { name: 'timed', include: [TIMED], retry: 1, maxWorkers: 1, sequence: { groupOrder: 2 } },
      },
    ],
  },
});
