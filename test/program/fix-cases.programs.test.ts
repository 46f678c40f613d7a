import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scripted } from '../support/cli.ts';
import { ROOT, readText, readTree, scratch, writeTree } from '../support/files.ts';
import { sanitisedOutput } from '../support/rewriting.ts';

// The rows of fixtures/fix-cases/README.md that need `verify`. The cost is read off the source, so no timing decides.

async function verified(name, source, cheapIf, ...flags) {
  const files = readTree(join(ROOT, 'test/fixtures/fix-cases', name));
  files[source] = files[source].replace(/\b(10|3)000000\b/g, '1000').replace('argc < 2', 'argc < 1');
  const directory = scratch(files);
  const compiler = source.endsWith('.c') ? '$(CC)' : '$(CXX) -std=c++17';
  const make = `bench: ${source}\n\t${compiler} -O1 -pthread ${source} -o bench\n`;
  // A figure that never varies could not show that a fix gains nothing.
  const took = (ms) => `echo took ${ms}.$(($$ % 97)) ms`;
  const cost = `./bench; grep -q '${cheapIf}' ${source} && ${took(1000)} || ${took(2000)}`;
  writeTree(directory, { Makefile: make });
  const { json, status, stderr } = await scripted(directory, [
    ...['verify', 'scan.json', '--build', 'make', '--run', cost, '--metric', 'took (.*) ms', '--json'],
    ...['--min-conf', '0', ...flags],
  ]);
  expect(status, stderr).toBe(0);
  const { findings, workloads } = json();
  return { directory, files, workloads, verdicts: findings.map(({ program }) => program[0].verdict) };
}

it('hits: the applied patch leaves the report right', async () => {
  const { directory, files, verdicts } = await verified('hits', 'hits.c', 'hits_slot', '--apply');
  expect(verdicts).toContain('confirmed');
  expect(readText(directory, 'hits.c')).toContain('hits_slot');
  expect(await sanitisedOutput(directory, files)).toBe('2000 hits\n');
});

it('true-sharing: an alignment that gains nothing refutes nothing', async () => {
  expect((await verified('true-sharing', 'g.cc', 'never')).verdicts).toEqual(['unmeasurable']);
});

it('twins: both are in one confirmed entry', async () => {
  const { verdicts, workloads } = await verified('twins', 'twins.cpp', 'alignas');
  expect(verdicts).toEqual(['confirmed', 'confirmed']);
  expect(workloads[0].confirmed).toMatchObject([{ hypothesisIds: { length: 2 } }]);
});

it('constexpr-constructor: the type is reached', async () => {
  expect((await verified('constexpr-constructor', 'c.cc', 'alignas')).verdicts).toEqual(['confirmed']);
});
