import { spawn } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { unique } from '../../src/base/collections.ts';
import { CPUS } from '../../src/host/cpus.ts';
import { which } from '../../src/os/process.ts';
import { median } from '../../src/stats/quantiles.ts';
import { diagnostic, harmless } from '../support/builders.ts';
import { bundleOf, burdened, undisturbed, withIdenticalArms, withStatements } from '../support/bundles.ts';
import { hazlab, scripted, start } from '../support/cli.ts';
import { FORMAT_1, ROOT, readJson, readText, scratch, writeTree } from '../support/files.ts';
import { canTrace, NEEDS_TRACING } from '../support/perf.ts';

const STORE = ['--calibration-store', 'calibration.db'];
const RUN = ['run', '--json', '--budget', '60'];
const countedResultOf = async (...args) => (await hazlab('/', [...RUN, ...args])).json().results[0];
/** Built and run for real, with a planted effect, in a process that is reused and collects no counters. */
const resultOf = async (...args) =>
  (await scripted('/', [...RUN, ...args], { steps: ['planted'] })).json().results[0];

// What each hazard really costs depends on the host, and is left to `npm run bench:verdicts expected`.
describe('verdicts', () => {
  it('a large effect is confirmed, with all that is needed to judge it again', async () => {
    const bundle = bundleOf(diagnostic());
    const result = await resultOf(bundle);
    expect(result).toMatchObject({
      verdict: 'confirmed',
      hazardClass: 'FalseSharing',
      edited: false,
      host: { flags: expect.stringContaining('-O2') },
    });
    expect(
      0.05 < result.effect.low &&
        result.effect.low <= result.effect.estimate &&
        result.effect.estimate <= result.effect.high,
    ).toBe(true);
    expect(result.rawPairs).toHaveLength(result.pairs);
    expect(result.separation.transferNs).toBeGreaterThan(0);
    expect(result.batch * result.latency.control.p99).toBeGreaterThan(4 * result.clockStepNs);

    writeTree(bundle, {
      'results/result.json': { ...readJson(bundle, 'results/result.json'), verdict: 'refuted' },
    });
    const directory = scratch();
    expect((await hazlab(directory, ['feedback', bundle, ...STORE, '--json'])).json()).toMatchObject({
      labelsAdded: 1,
      results: [{ verdict: 'confirmed' }],
    });
    expect((await hazlab(directory, ['feedback', bundle, ...STORE, '--json'])).json().labelsAdded).toBe(0);
  });

  it('identical arms are refuted and marked as edited, and feedback warns of them', async () => {
    const bundle = withIdenticalArms(bundleOf(harmless()));
    expect((await scripted('/', [...RUN, bundle])).json().results).toMatchObject([
      { verdict: 'refuted', edited: true },
    ]);
    expect((await hazlab(scratch(), ['feedback', bundle, ...STORE])).stderr).toMatch(/identical\s+arms/);
  });

  // Whether so rare a tail shows the effect in time depends on the host's interrupts. It must never deny it.
  it.each([
    ['p99.9', 20_000],
    ['p99.99', 100_000],
  ])('%s can be the primary metric', async (percentile, samples) => {
    const result = await resultOf(
      bundleOf(diagnostic({ ruleID: 'FL010' })),
      '--percentile',
      percentile,
      '--budget',
      '3',
    );
    expect(result).toMatchObject({
      percentile,
      samples,
      verdict: expect.stringMatching(/^(confirmed|inconclusive|confounded)$/),
    });
    expect(result.latency.control[percentile]).toBeCloseTo(
      median(result.rawPairs.filter(({ disturbed }) => !disturbed).map(({ control }) => control.ns)),
      1,
    );
  });

  it('a compound reports each part alone', async () => {
    const evidence = {
      components: 'FL021+FL011',
      evidence_A: 'estimated_frame=3000B',
      evidence_B: 'atomic_writes=1; loop_writes=yes',
    };
    const { verdict, parts, wholeOverSum } = await resultOf(
      bundleOf(diagnostic({ ruleID: 'FL091', evidence })),
    );
    expect([verdict, ...parts.map((part) => part.verdict)]).toEqual(['confirmed', 'confirmed', 'confirmed']);
    expect(wholeOverSum).toBeGreaterThan(0);
  });

  it("a burst's cost is given for each of its operations", async () => {
    const { batch, latency, rawPairs } = await resultOf(bundleOf(diagnostic({ ruleID: 'FL061' })));
    expect(batch % 128).toBe(0);
    expect(Math.max(latency.control.p50, rawPairs[0].control.medianNs)).toBeLessThan(128);
  });
});

describe('counters', () => {
  const lock = () =>
    bundleOf(diagnostic({ ruleID: 'FL012', evidence: { lock_type: 'std::mutex', in_loop: 'yes' } }));

  it('without perf there is still a verdict, and nothing is counted as zero', async () => {
    const bin = scratch();
    for (const tool of ['g++', 'make', 'as', 'ld', 'mkdir', 'ln']) symlinkSync(which(tool), join(bin, tool));
    const [result] = (
      await hazlab('/', ['run', burdened(lock()), '--json'], { env: { PATH: bin, CXX: '' } })
    ).json().results;
    expect(result).toMatchObject({
      verdict: 'confirmed',
      notes: expect.arrayContaining([expect.stringContaining('perf is not installed')]),
    });
    expect(new Set(result.counters.flatMap(({ treatment, control }) => [treatment, control]))).toEqual(
      new Set([null]),
    );
  });

  it.skipIf(!canTrace)(
    `real perf counts a treatment's futex calls, in the timed phase alone${NEEDS_TRACING}`,
    async () => {
      const bundle = withStatements(
        undisturbed(lock()),
        'for (u64 i = 0; i < count; i++) syscall(SYS_futex, &i, FUTEX_WAKE, 1);',
        ['linux/futex.h', 'sys/syscall.h', 'unistd.h'].map((name) => `#include <${name}>`).join('\n'),
      );
      const counters = Object.fromEntries(
        (await countedResultOf(bundle, '--budget', '2')).counters.map((counter) => [counter.name, counter]),
      );
      const { treatment, control } = counters['syscalls:sys_enter_futex'];
      expect(treatment).toBeGreaterThan(0.5);
      expect(control).toBeLessThan(0.0001);
      expect(counters['page-faults'].control).toBeLessThan(0.0005);
    },
  );

  it("on a host with a PMU, both arms' groups, c2c and branch stacks stand beside the verdict", async () => {
    const bin = scratch({ perf: readText(ROOT, 'test/fixtures/perf-with-pmu.sh') });
    chmodSync(join(bin, 'perf'), 0o755);
    const bundles = [diagnostic(), diagnostic({ ruleID: 'FL030' })].map((each) =>
      undisturbed(bundleOf(each)),
    );
    const env = { PATH: `${bin}:${process.env.PATH}`, FIXTURES: join(ROOT, 'test/fixtures') };
    const [sharing, dispatch] = (
      await hazlab('/', ['run', ...bundles, '--json', '--budget', '1'], { env })
    ).json().results;
    expect(sharing.counters.filter(({ treatment, control }) => !(treatment > 0 && control > 0))).toEqual([]);
    expect(sharing.counters.map(({ name }) => name).join()).not.toMatch(/\br[0-9a-f]+\b/);
    const cpu = CPUS[sharing.host.cpuFamily] ?? CPUS.generic;
    expect(
      sharing.notes.includes(
        'perf c2c: 1,040 sampled transfers on 2 lines in the treatment, nothing sampled in the control.',
      ),
    ).toBe(cpu.c2c);
    expect(
      dispatch.notes.includes(
        'Branch stacks: 25% of 4 mispredicted in the treatment, nothing sampled in the control.',
      ),
    ).toBe(Boolean(cpu.branches));
  });

  it.skipIf(!canTrace)(`a noisy run, and doctor, name the intruder${NEEDS_TRACING}`, async () => {
    const intruder = join(scratch(), 'intruder');
    symlinkSync(which('sh'), intruder);
    // It ends with this process, even if that is killed.
    const spin = `while kill -0 ${process.pid}; do :; done`;
    for (const _ of [1, 2, 3]) {
      const child = spawn('taskset', ['-c', '0', intruder, '-c', spin], {
        detached: true,
        timeout: 120_000,
      });
      onTestFinished(() => child.kill());
    }
    const result = await countedResultOf(bundleOf(harmless()), '--cores', '0', '--budget', '4');
    expect(result).toMatchObject({
      verdict: 'confounded',
      notes: expect.arrayContaining([expect.stringContaining('Also on the measured cores: intruder')]),
    });
    expect((await hazlab('/', ['doctor', '--cores', '0'])).stdout).toMatch(
      /note +intruders +Also on the measured cores: intruder/,
    );
  });
});

/** A directory with the same programs, except Node. */
function withoutNode(directory) {
  const names = readdirSync(directory);
  const others = names.filter((name) => !/^node(js)?$/.test(name));
  if (others.length === names.length) return directory;
  const copy = scratch();
  for (const name of others) symlinkSync(resolve(directory, name), join(copy, name));
  return copy;
}

it("a bundle's own scripts need no Node, and feedback judges what they leave", async () => {
  const bundle = burdened(bundleOf(diagnostic()));
  const root = scratch({
    'proc/cpuinfo': readText('/proc/cpuinfo'),
    'proc/sys/kernel/perf_event_paranoid': '1',
  });
  const directories = process.env.PATH.split(':')
    .filter(existsSync)
    .map((each) => realpathSync(each));
  const PATH = unique(directories).map(withoutNode).join(':');
  expect((await start('sh', ['-c', 'node --version'], { env: { PATH } })).status).toBe(127);
  const ran = await start(
    join(bundle, 'scripts/run_all.sh'),
    canTrace ? ['--no-tuning'] : ['--timing-only'],
    { env: { ...process.env, PATH, HAZLAB_SYSROOT: root } },
  );
  expect(ran).toMatchObject({ status: 0, stderr: expect.stringContaining('timed 40 pairs') });
  const [result] = (await hazlab(scratch(), ['feedback', bundle, ...STORE, '--json'])).json().results;
  expect(result).toMatchObject({ verdict: 'confirmed', pairs: 40, edited: true });
  if (canTrace) expect(result.counters.find(({ name }) => name === 'page-faults').treatment).not.toBeNull();
});

it('a whole bundle of format 1 builds and runs as unedited, and feedback stores its result', async () => {
  const bundle = scratch();
  cpSync(join(FORMAT_1, 'whole-bundle'), bundle, { recursive: true });
  const { experiment, hypotheses } = readJson(bundle, 'hypothesis.json');
  const expected = { experimentId: experiment.id, verdict: 'confirmed', edited: false };
  expect(await resultOf(bundle)).toMatchObject(expected);
  expect((await hazlab(scratch(), ['feedback', bundle, ...STORE, '--json'])).json()).toMatchObject({
    labelsAdded: hypotheses.length,
    results: [expected],
  });
});
