import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { HAZARDS } from '../../src/hazards/index.ts';
import { experimentOf } from '../../src/kinds/model/experiment.ts';
import { parseReport } from '../../src/kinds/model/harness.ts';
import { sourcesOf } from '../../src/kinds/model/sources.ts';
import { writeFiles } from '../../src/os/files.ts';
import { which } from '../../src/os/process.ts';
import { exampleHypotheses, times } from '../support/builders.ts';
import { start } from '../support/cli.ts';
import { scratch } from '../support/files.ts';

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
      ...cached,
    ],
    directory,
  );
}

/** Both arms, on whatever cores there are. With node 0 as the far node, the NUMA path runs on one. */
async function expectSameWork(directory) {
  const checksums = [];
  for (const arm of ['treatment', 'control']) {
    const stdout = await succeed(
      `build/${arm}`,
      ['--batch', '3', '--samples', '40', '--seed', '7', '--remote-node', '0'],
      directory,
    );
    if (/huge pages were not granted|cannot be bound/.test(stdout)) return;
    checksums.push(parseReport(stdout, arm).checksum);
  }
  expect(checksums[0]).toBe(checksums[1]);
}

const skipping = (program) => (which(program) ? '' : ` (skipped: no ${program})`);
const CROSS = 'aarch64-linux-gnu-g++';

describe.each(HAZARDS)('$name', (hazard) => {
  const variants = variantsOf(hazard);

  it('builds free of warnings with g++, and both arms do the same work, for every parameter', async () => {
    for (const experiment of variants) {
      const directory = unpack(experiment);
      await make(directory, 'g++');
      await expectSameWork(directory);
    }
  });

  it.skipIf(!which('clang++'))(`does so with clang++${skipping('clang++')}`, async () => {
    for (const experiment of [variants[0], variants.at(-1)]) {
      const directory = unpack(experiment);
      await make(directory, 'clang++');
      await expectSameWork(directory);
    }
  });

  it.skipIf(!which(CROSS))(`builds for arm64${skipping(CROSS)}`, () => make(unpack(variants.at(-1)), CROSS));
});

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
      const directory = unpack(
        exampleHypotheses().find(({ experiment }) => experiment.hazardClass === name).experiment,
      );
      const assembly = (arm) =>
        succeed(compiler, ['-std=c++17', '-O2', '-S', '-o-', join('src', `${arm}.cpp`)], directory);
      expect(await assembly('treatment')).toMatch(MECHANISMS[name]);
      expect(await assembly('control')).not.toMatch(MECHANISMS[name]);
    });
  },
);
