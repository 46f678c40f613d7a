import { describe, expect, it } from 'vitest';
import { groupBy } from '../../src/base/collections.ts';
import { ARMS } from '../../src/measure/metric.ts';
import { experimentOf } from '../../src/models/experiment.ts';
import { parseReport } from '../../src/models/harness.ts';
import { HAZARDS } from '../../src/models/hazards/index.ts';
import { partArms, sourcesOf } from '../../src/models/sources.ts';
import { writeFiles } from '../../src/os/files.ts';
import { which } from '../../src/os/process.ts';
import { exampleHypotheses, times } from '../support/builders.ts';
import { start } from '../support/cli.ts';
import { readText, scratch, writeTree } from '../support/files.ts';

/** Enough experiments to take every value of every parameter, and so every branch of the template. */
function variantsOf(hazard) {
  const lists = Object.entries(hazard.parameters);
  const most = Math.max(...lists.map(([, values]) => values.length));
  const vary = (pick) =>
    experimentOf(hazard.name, [
      {
        hazardClass: hazard.name,
        parameters: Object.fromEntries(
          lists.map(([key, values], at) => [key, values[pick(at) % values.length]]),
        ),
      },
    ]);
  return [...new Set(times(most, (round) => [vary(() => round), vary((at) => round + at)]).flat())];
}

async function succeed(program, args, cwd) {
  const { status, stdout, stderr } = await start(program, args, { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

function unpack(experiment) {
  const directory = scratch();
  writeFiles(directory, sourcesOf(experiment));
  return directory;
}

const harnesses = {};
async function make(directory, compiler) {
  harnesses[compiler] ??= scratch();
  const cached = ['src/harness.cpp', 'src/harness.h', 'src/harness_pad.S'].flatMap((source) => [
    '-o',
    source,
  ]);
  await succeed(
    'make',
    [
      '-s',
      '-j2',
      `CXX=${compiler}`,
      'CXXFLAGS=-O2 -Werror',
      `HARNESS=${harnesses[compiler]}`,
      'LAYOUTS=0',
      'ARMS=arms',
      ...cached,
    ],
    directory,
  );
}

/** What each arm prints, on whatever cores there are. With node 0 as the far node, the NUMA path runs on one. */
async function runArms(directory, count) {
  const run = 'build/arms --batch 3 --samples 40 --seed 7 --remote-node 0';
  const script = times(count, (index) => `ARM=${index} ${run}; printf '\\0'`).join('\n');
  return (await succeed('sh', ['-ec', script], directory)).split('\0');
}

const INCLUDE = /^#include .*$/gm;

/**
 * Builds and runs every arm of these experiments. A compiler spends most of its time starting and reading headers, so arms
 * share a program, each in a namespace, and $ARM picks one. Only arms with the same includes do, lest one lack its own.
 */
async function buildArms(experiments, compiler) {
  const arms = experiments.flatMap((experiment) => {
    const sources = sourcesOf(experiment);
    return [...ARMS, ...partArms(experiment)].map((arm) => ({
      experiment,
      arm,
      text: sources[`src/${arm}.cpp`],
    }));
  });
  const built = [];
  for (const group of groupBy(arms, ({ text }) => text.match(INCLUDE).join()).values()) {
    const table = group.map(
      (_, index) => `{arm${index}::threads, arm${index}::setup, arm${index}::run, arm${index}::digest},`,
    );
    const program = [
      ...group.map(({ text }, index) =>
        text.replace('namespace hazlab {', `namespace hazlab::arm${index} {`),
      ),
      '#include <cstdlib>',
      'namespace hazlab {',
      'const struct Arm { unsigned threads; void (*setup)(u64); u64 (*run)(unsigned, u64, u64); u64 (*digest)(); }',
      `arms[] = {${table.join('')}}, chosen = arms[std::atoi(std::getenv("ARM"))];`,
      'const unsigned threads = chosen.threads;',
      'void setup(u64 seed) { chosen.setup(seed); }',
      'u64 run(unsigned thread, u64 x, u64 count) { return chosen.run(thread, x, count); }',
      'u64 digest() { return chosen.digest(); }',
      '}',
    ];
    const directory = writeTree(unpack(group[0].experiment), { 'src/arms.cpp': program.join('\n') });
    await make(directory, compiler);
    const outputs = compiler === CROSS ? [] : await runArms(directory, group.length);
    built.push(...group.map((arm, index) => ({ ...arm, stdout: outputs[index] })));
  }
  return built;
}

/** Compares what the arms computed. */
async function expectSameWork(experiments, compiler, skip) {
  const lacking = new Set();
  for (const { id } of experiments) {
    const arms = await armsOf(id, compiler);
    expect(arms.length).toBeGreaterThanOrEqual(2);
    const checksums = arms.flatMap(({ arm, stdout }) => {
      const lack = /huge pages were not granted|[^"]*cannot be bound/.exec(stdout);
      if (lack) lacking.add(lack[0]);
      return lack ? [] : [parseReport(stdout, arm).checksum];
    });
    if (checksums.length > 1) expect(new Set(checksums).size, id).toBe(1);
  }
  skip(lacking.size > 0, `it builds, but not every checksum was compared: ${[...lacking].join('; ')}`);
}

const skipping = (program) => (which(program) ? '' : ` (skipped: no ${program})`);
const CROSS = 'aarch64-linux-gnu-g++';

const EXAMPLES = [...new Set(exampleHypotheses().map(({ experiment }) => experiment))];
const PICKS = {
  'g++': (variants) => variants,
  'clang++': (variants) => [variants[0], variants.at(-1)],
  [CROSS]: (variants) => [variants.at(-1)],
};
const builds = {};

/** The first test to need a compiler builds for all the others. */
async function armsOf(id, compiler) {
  const wanted = HAZARDS.flatMap((hazard) => PICKS[compiler](variantsOf(hazard)));
  builds[compiler] ??= buildArms(
    [...new Set([...wanted, ...(compiler === 'g++' ? EXAMPLES : [])])],
    compiler,
  );
  return (await builds[compiler]).filter(({ experiment }) => experiment.id === id);
}

describe.each(HAZARDS)('$name', (hazard) => {
  const variants = variantsOf(hazard);

  it('builds free of warnings with g++, and both arms do the same work, for every parameter', ({ skip }) =>
    expectSameWork(variants, 'g++', skip));

  it.skipIf(!which('clang++'))(`does so with clang++${skipping('clang++')}`, ({ skip }) =>
    expectSameWork(PICKS['clang++'](variants), 'clang++', skip),
  );

  it.skipIf(!which(CROSS))(`builds for arm64${skipping(CROSS)}`, async () => {
    expect(await armsOf(variants.at(-1).id, CROSS)).toHaveLength(2);
  });
});

it("the example's experiments build, compounds and their parts too, and their arms do the same work", ({
  skip,
}) => expectSameWork(EXAMPLES, 'g++', skip));

describe.skipIf(process.arch !== 'x64')(
  "the example's assembly has the mechanism in the treatment alone",
  () => {
    const MECHANISMS = {
      AtomicOrdering: /\bxchg|\bmfence/,
      HeapAllocation: /call\w?\s+_ZdlPv/,
      VirtualDispatch: /call\w?\s+\*/,
      StdFunction: /call\w?\s+\*/,
      DeepConditional: /# path 3/,
      SpinWait: /^(?![\s\S]*\bpause\b)/,
      StackPressure: /subq\s+\$16\d{3}, %rsp/,
    };
    const cases = ['g++', 'clang++']
      .filter((compiler) => which(compiler))
      .flatMap((compiler) => Object.keys(MECHANISMS).map((name) => [name, compiler]));

    it.each(cases)('%s, by %s', async (name, compiler) => {
      const { experiment } = exampleHypotheses().find((each) => each.experiment.hazardClass === name);
      const files = ARMS.map((arm) => `src/${arm}.cpp`);
      const directory = unpack(experiment);
      await succeed(compiler, ['-std=c++17', '-O2', '-S', ...files], directory);
      expect(readText(directory, 'treatment.s')).toMatch(MECHANISMS[name]);
      expect(readText(directory, 'control.s')).not.toMatch(MECHANISMS[name]);
    });
  },
);
