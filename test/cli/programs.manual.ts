import { existsSync } from 'node:fs';
import { it } from 'vitest';
import { SCRIPTED } from '../support/cli.ts';
import { ROOT, readText } from '../support/files.ts';
import { expectExamplesToHold, PAGES, timesAProgram } from '../support/manual.ts';

const hasHarnesses = ['benchmark/benchmark.h', 'catch2/catch.hpp'].every((path) =>
  existsSync(`/usr/include/${path}`),
);

it.for(PAGES.filter(timesAProgram))('%s prints what it shows', async (page, { skip }) => {
  skip(
    readText(ROOT, page).includes('--workload google') && !hasHarnesses,
    'Google Benchmark or Catch2 2 is not installed',
  );
  await expectExamplesToHold(page, SCRIPTED);
});
