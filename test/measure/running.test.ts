import { existsSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { diagnostic, harmless, scanJson } from '../support/builders.ts';
import { bundleOf, withIdenticalArms, withStatements } from '../support/bundles.ts';
import { hazlab, scripted, until } from '../support/cli.ts';
import { readJson, readText, scratch, writeTree } from '../support/files.ts';

// An arm is built and run for real only where it ends before any timing counts.

const STORE = ['--calibration-store', 'calibration.db'];
const HANG = 'for (;;) pause();';
const HEADERS = '#include <cstdio>\n#include <cstdlib>\n#include <unistd.h>';
const run = (bundles, flags = [], options = {}) =>
  scripted('/', ['run', ...[bundles].flat(), '--json', ...flags], options);
const realResultOf = async (bundle, ...flags) =>
  (await run(bundle, flags, { steps: ['real'] })).json().results[0];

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

describe('guards', () => {
  it('contention on one core is unmeasurable', async () => {
    expect(await realResultOf(bundleOf(diagnostic()), '--cores', '0')).toMatchObject({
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
    expect(await realResultOf(bundle)).toMatchObject({
      verdict: 'unmeasurable',
      reason: expect.stringContaining('huge pages were not granted'),
    });
  });

  it.each([
    ['does other work', 'x += 1;', 'checksums differ'],
    ['has been optimised away', 'return x;', 'the compiler has removed them'],
  ])('an arm that %s is confounded', async (_, statement, words) => {
    expect(await realResultOf(withStatements(bundleOf(harmless()), statement))).toMatchObject({
      verdict: 'confounded',
      reason: expect.stringContaining(words),
    });
  });
});

describe('trouble', () => {
  it("a build failure, a crash and a hang are each one experiment's error, and the next goes on", async () => {
    const broken = ['no_such_name();', 'std::fputs("last words", stderr); std::abort();', HANG].map(
      (statement) => withStatements(bundleOf(harmless()), statement, HEADERS),
    );
    const { status, json } = await run([...broken, bundleOf(diagnostic())], [], {
      steps: ['real', 'real', 'real'],
    });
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
        withStatements(bundleOf(harmless()), HANG, HEADERS),
      ];
      const running = run([finished, endless], [], { steps: ['timed', 'real'], fresh: true });
      await until(() => processesUnder(endless).length > 0);
      running.child.kill(signal);
      const { json } = await running;
      await until(() => processesUnder(endless).length === 0);
      expect(readJson(finished, 'results/result.json').verdict).toBe('confirmed');
      if (signal === 'SIGINT') expect(json().results).toHaveLength(1);
    },
  );

  it('two runs on one host take turns', async () => {
    const env = { SCRIPTED_HOST_LOCK: '1' };
    const [finished, waiting] = [bundleOf(diagnostic()), bundleOf(diagnostic())];
    const first = run([finished, bundleOf(harmless())], [], { steps: ['timed', 'hang'], env, fresh: true });
    onTestFinished(() => first.child.kill());
    await until(() => existsSync(join(finished, 'results/result.json')));
    const second = run(waiting, [], { env, fresh: true });
    await until(() => second.output.stderr.includes('Waiting for it'));
    // Time enough to measure, were it not waiting.
    await sleep(1000);
    const released = Date.now();
    first.child.kill('SIGINT');
    expect(Date.parse((await second).json().results[0].startedAt)).toBeGreaterThanOrEqual(released);
  });

  it('a missing compiler and a missing make are named, with how to get them', async () => {
    const { status, stderr } = await hazlab('/', ['run', bundleOf(harmless())], {
      env: { PATH: scratch(), CXX: '' },
    });
    expect(status).toBe(2);
    expect(stderr).toMatch(/apt-get install g\+\+.*apt-get install make/);
  });

  it('a gate exits with 1', async () => {
    expect((await run(bundleOf(diagnostic()), ['--fail-on', 'confirmed'])).status).toBe(1);
  });
});

it('two refutations do not suppress, the third does, and a Proven High twin stays', async () => {
  const twin = harmless({ severity: 'High', evidenceTier: 'proven', evidence: { type_name: 'Twin' } });
  const directory = scratch({ 'scan.json': scanJson([harmless(), twin]) });
  const verify = async () => (await scripted(directory, ['verify', 'scan.json', ...STORE, '--json'])).json();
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
  const otherFlags = await scripted(directory, ['verify', '-', ...STORE, '--json'], {
    env: { CXXFLAGS: '-O3' },
    input: JSON.stringify(scanJson([harmless()])),
  });
  expect(otherFlags.json().results).toMatchObject([{ reused: false }]);
});

it('verify and exp leave an edited bundle alone, and verify measures the model', async () => {
  const directory = scratch({ 'scan.json': scanJson([diagnostic()]) });
  const bundle = withIdenticalArms(bundleOf(diagnostic(), 'generic', join(directory, 'experiments')));
  expect((await hazlab(directory, ['exp', 'scan.json'])).stderr).toContain('has been edited');
  expect((await scripted(directory, ['verify', 'scan.json', '--json'])).json().results).toMatchObject([
    { verdict: 'confirmed', edited: false },
  ]);
  expect(readText(bundle, 'src/treatment.cpp')).toBe(readText(bundle, 'src/control.cpp'));
  expect(existsSync(join(bundle, 'results'))).toBe(false);
});
