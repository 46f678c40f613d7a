import { spawn } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CPUS } from '../../src/host/cpus.ts';
import { which } from '../../src/os/process.ts';
import { median } from '../../src/stats/quantiles.ts';
import { diagnostic, harmless, scanJson } from '../support/builders.ts';
import { bundleOf, withIdenticalArms, withStatements } from '../support/bundles.ts';
import { hazlab, start, until } from '../support/cli.ts';
import { ROOT, readJson, readText, scratch, writeTree } from '../support/files.ts';
import { canTrace, NEEDS_TRACING } from '../support/perf.ts';

const STORE = ['--calibration-store', 'calibration.db'];
const run = (bundles, ...flags) =>
  hazlab('/', ['run', ...[bundles].flat(), '--json', '--budget', '60', ...flags]);
const resultOf = async (...args) => (await run(...args)).json().results[0];

/** The processes that run a program under a directory. */
function processesUnder(directory) {
  return readdirSync('/proc').filter((pid) => {
    try {
      return readlinkSync(`/proc/${pid}/exe`).startsWith(directory);
    } catch {
      return false;
    }
  });
}

// Contention that must be confirmed is always in a loop here. Outside one, the work in between hides a
// transfer between near cores, and a hypervisor moves them nearer and further at will.
describe('verdicts', () => {
  it('false sharing is confirmed, with all that is needed to judge it again', async () => {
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
    expect(result.batch * result.latency.control.p99).toBeGreaterThan(40 * result.clockStepNs);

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
    const bundle = withIdenticalArms(bundleOf(diagnostic()));
    expect(await resultOf(bundle)).toMatchObject({ verdict: 'refuted', edited: true });
    expect((await hazlab(scratch(), ['feedback', bundle, ...STORE])).stderr).toMatch(/identical\s+arms/);
  });

  it.each([
    ['a write-once global', 'FL040', { write_once: 'yes' }],
    ['slots of a whole line', 'FL003', { elem_size: '64', atomic_elem: 'yes' }],
    ['a virtual call outside a loop', 'FL030', { in_loop: 'no' }],
  ])('%s is refuted', async (_, ruleID, evidence) => {
    expect((await resultOf(bundleOf(diagnostic({ ruleID, evidence })))).verdict).toBe('refuted');
  });

  // Whether so rare a tail shows the effect depends on the host's interrupts. It must never deny it.
  it.each([
    ['p99.9', 20_000],
    ['p99.99', 100_000],
  ])('%s can be the primary metric', async (percentile, samples) => {
    const result = await resultOf(
      bundleOf(diagnostic({ ruleID: 'FL010' })),
      '--percentile',
      percentile,
      '--budget',
      '10',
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
    expect([verdict, parts[1].verdict]).toEqual(['confirmed', 'confirmed']);
    expect(parts[0].costNs).toBeLessThan(parts[1].costNs);
    expect(wholeOverSum).toBeGreaterThan(0);
  });

  it("a burst's cost is given for each of its operations", async () => {
    const { batch, latency, rawPairs } = await resultOf(bundleOf(diagnostic({ ruleID: 'FL061' })));
    expect(batch % 128).toBe(0);
    expect(Math.max(latency.treatment.p50, rawPairs[0].treatment.medianNs)).toBeLessThan(128);
  });

  it('contention on one core is unmeasurable', async () => {
    expect(await resultOf(bundleOf(diagnostic()), '--cores', '0')).toMatchObject({
      verdict: 'unmeasurable',
      effect: null,
      pairs: 0,
    });
  });

  it('huge pages that are not granted are unmeasurable', async () => {
    const bundle = bundleOf(diagnostic({ ruleID: 'FL070' }));
    writeTree(bundle, {
      'src/control.cpp': `#include <sys/prctl.h>\nint denied = prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);\n${readText(bundle, 'src/control.cpp')}`,
    });
    expect(await resultOf(bundle)).toMatchObject({
      verdict: 'unmeasurable',
      reason: expect.stringContaining('huge pages were not granted'),
    });
  });

  it.each([
    ['does other work', 'x += 1;', 'checksums differ'],
    ['has been optimised away', 'return x;', 'the compiler has removed them'],
  ])('an arm that %s is confounded', async (_, statement, words) => {
    expect(await resultOf(withStatements(bundleOf(harmless()), statement))).toMatchObject({
      verdict: 'confounded',
      reason: expect.stringContaining(words),
    });
  });
});

describe('trouble', () => {
  it("a build failure, a crash and a hang are each one experiment's error, and the next goes on", async () => {
    const broken = [
      'no_such_name();',
      'std::fputs("last words", stderr); std::abort();',
      'for (;;) opaque(x);',
    ].map((statement) =>
      withStatements(bundleOf(harmless()), statement, '#include <cstdio>\n#include <cstdlib>'),
    );
    const { status, json } = await run([...broken, bundleOf(diagnostic())]);
    expect(json().results.map(({ verdict }) => verdict)).toEqual(['error', 'error', 'error', 'confirmed']);
    expect(
      json()
        .results.map(({ reason }) => reason)
        .join(),
    ).toMatch(/no_such_name.*killed by SIGABRT:\nlast words.*did not finish within 10 s/s);
    expect(status).toBe(2);
  });

  it.each(['SIGINT', 'SIGKILL'])(
    '%s leaves no process behind, and keeps finished results',
    async (signal) => {
      const [finished, endless] = [
        bundleOf(diagnostic()),
        withStatements(bundleOf(harmless()), 'for (;;) opaque(x);'),
      ];
      const running = hazlab('/', ['run', finished, endless, '--json']);
      await until(() => processesUnder(endless).length > 0);
      running.child.kill(signal);
      const { json } = await running;
      await until(() => processesUnder(endless).length === 0);
      expect(readJson(finished, 'results/result.json').verdict).toBe('confirmed');
      if (signal === 'SIGINT') expect(json().results).toHaveLength(1);
    },
  );

  it('two runs on one host take turns', async () => {
    const runs = await Promise.all([1, 2].map(() => run(bundleOf(diagnostic()))));
    const [first, second] = runs
      .map(({ json }) => json().results[0])
      .sort((a, b) => a.startedAt.localeCompare(b.startedAt));
    expect(Date.parse(second.startedAt)).toBeGreaterThan(Date.parse(first.startedAt) + first.seconds * 1000);
    expect(runs.map(({ stderr }) => stderr).join()).toContain('Waiting for it');
  });

  it('a missing compiler and a missing make are named, with how to get them', async () => {
    const { status, stderr } = await hazlab('/', ['run', bundleOf(harmless())], {
      env: { PATH: scratch(), CXX: '' },
    });
    expect(status).toBe(2);
    expect(stderr).toMatch(/apt-get install g\+\+.*apt-get install make/);
  });

  it('a gate exits with 1', async () => {
    expect((await run(bundleOf(diagnostic()), '--fail-on', 'confirmed')).status).toBe(1);
  });
});

describe('counters', () => {
  const lock = () =>
    bundleOf(diagnostic({ ruleID: 'FL012', evidence: { lock_type: 'std::mutex', in_loop: 'yes' } }));

  it('without perf there is still a verdict, and nothing is counted as zero', async () => {
    const bin = scratch();
    for (const tool of ['g++', 'make', 'as', 'ld', 'mkdir', 'ln']) symlinkSync(which(tool), join(bin, tool));
    const [result] = (await hazlab('/', ['run', lock(), '--json'], { env: { PATH: bin, CXX: '' } })).json()
      .results;
    expect(result).toMatchObject({
      verdict: 'confirmed',
      notes: expect.arrayContaining([expect.stringContaining('perf is not installed')]),
    });
    expect(new Set(result.counters.flatMap(({ treatment, control }) => [treatment, control]))).toEqual(
      new Set([null]),
    );
  });

  it.skipIf(!canTrace)(
    `real perf counts a contended lock's futex calls, in the timed phase alone${NEEDS_TRACING}`,
    async () => {
      const counters = Object.fromEntries(
        (await resultOf(lock())).counters.map((counter) => [counter.name, counter]),
      );
      const { treatment, control } = counters['syscalls:sys_enter_futex'];
      expect(treatment).toBeGreaterThan(2 * control);
      expect(control).toBeLessThan(0.0001);
      expect(counters['page-faults'].control).toBeLessThan(0.0005);
    },
  );

  it("on a host with a PMU, both arms' groups, c2c and branch stacks stand beside the verdict", async () => {
    const bin = scratch({ perf: readText(ROOT, 'test/fixtures/perf-with-pmu.sh') });
    chmodSync(join(bin, 'perf'), 0o755);
    const bundles = [diagnostic(), diagnostic({ ruleID: 'FL030' })].map((each) => bundleOf(each));
    const env = { PATH: `${bin}:${process.env.PATH}`, FIXTURES: join(ROOT, 'test/fixtures') };
    const [sharing, dispatch] = (await hazlab('/', ['run', ...bundles, '--json'], { env })).json().results;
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
    for (const _ of [1, 2, 3]) {
      const child = spawn('taskset', ['-c', '0', intruder, '-c', 'while :; do :; done'], {
        detached: true,
        timeout: 120_000,
      });
      onTestFinished(() => child.kill());
    }
    const result = await resultOf(bundleOf(harmless()), '--cores', '0', '--budget', '4');
    expect(result).toMatchObject({
      verdict: 'confounded',
      notes: expect.arrayContaining([expect.stringContaining('Also on the measured cores: intruder')]),
    });
    expect((await hazlab('/', ['doctor', '--cores', '0'])).stdout).toMatch(
      /note +intruders +Also on the measured cores: intruder/,
    );
  });
});

it("a bundle's own scripts need no Node, and feedback judges what they leave", async () => {
  const bundle = bundleOf(diagnostic());
  const root = scratch({
    'proc/cpuinfo': readText('/proc/cpuinfo'),
    'proc/sys/kernel/perf_event_paranoid': '1',
  });
  const PATH = process.env.PATH.split(':')
    .filter((entry) => entry !== dirname(process.execPath) || entry === '/usr/bin')
    .join(':');
  const ran = await start(
    join(bundle, 'scripts/run_all.sh'),
    canTrace ? ['--no-tuning'] : ['--timing-only'],
    { env: { ...process.env, PATH, HAZLAB_SYSROOT: root } },
  );
  expect(ran).toMatchObject({ status: 0, stderr: expect.stringContaining('timed 40 pairs') });
  const [result] = (await hazlab(scratch(), ['feedback', bundle, ...STORE, '--json'])).json().results;
  expect(result).toMatchObject({ verdict: 'confirmed', pairs: 40, edited: false });
  if (canTrace) expect(result.counters.find(({ name }) => name === 'page-faults').treatment).not.toBeNull();
});

it('with real runs, two refutations do not suppress, the third does, and a Proven High twin stays', async () => {
  const twin = harmless({ severity: 'High', evidenceTier: 'proven', evidence: { type_name: 'Twin' } });
  const directory = scratch({ 'scan.json': scanJson([harmless(), twin]) });
  const verify = async () =>
    (await hazlab(directory, ['verify', 'scan.json', ...STORE, '--json', '--budget', '60'])).json();
  const suppressed = [];
  for (const _ of [1, 2, 3]) {
    expect((await verify()).results).toMatchObject([{ verdict: 'refuted', reused: false }]);
    suppressed.push(
      (await hazlab(directory, ['calibrate', 'scan.json', ...STORE]))
        .json()
        .suppressed.map(({ structuralEvidence }) => structuralEvidence.type_name),
    );
  }
  expect(suppressed).toEqual([[], [], ['Private']]);
  expect(await verify()).toMatchObject({
    results: [{ verdict: 'refuted', reused: true }],
    findings: [{ subject: 'Twin', status: 'refuted' }, { status: 'suppressed' }],
  });
  const otherFlags = await hazlab(directory, ['verify', '-', ...STORE, '--json'], {
    env: { CXXFLAGS: '-O3' },
    input: JSON.stringify(scanJson([harmless()])),
  });
  expect(otherFlags.json().results).toMatchObject([{ reused: false }]);
});

it('verify and exp leave an edited bundle alone, and verify measures the model', async () => {
  const directory = scratch({ 'scan.json': scanJson([diagnostic()]) });
  const bundle = withIdenticalArms(bundleOf(diagnostic(), 'generic', join(directory, 'experiments')));
  expect((await hazlab(directory, ['exp', 'scan.json'])).stderr).toContain('has been edited');
  expect((await hazlab(directory, ['verify', 'scan.json', '--json'])).json().results).toMatchObject([
    { verdict: 'confirmed', edited: false },
  ]);
  expect(readText(bundle, 'src/treatment.cpp')).toBe(readText(bundle, 'src/control.cpp'));
  expect(existsSync(join(bundle, 'results'))).toBe(false);
});
