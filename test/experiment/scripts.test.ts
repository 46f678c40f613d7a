import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diagnostic, harmless, scanJson, times } from '../support/builders.ts';
import { bundleOf } from '../support/bundles.ts';
import { hazlab, start, until } from '../support/cli.ts';
import { readText, readTree, scratch, writeTree } from '../support/files.ts';

// Every script here runs against a scratch /sys and /proc.

const CPU = 'sys/devices/system/cpu';
const THP = 'sys/kernel/mm/transparent_hugepage/enabled';
const TUNABLE = {
  [`${CPU}/online`]: '0-3\n',
  [`${CPU}/cpu1/cpufreq/scaling_governor`]: 'schedutil\n',
  [`${CPU}/cpu1/cpuidle/state0/disable`]: '0\n',
  [`${CPU}/cpu1/cpuidle/state1/disable`]: '0\n',
  [`${CPU}/cpu1/cpuidle/state2/disable`]: '1\n',
  'proc/sys/kernel/randomize_va_space': '1\n',
  'proc/sys/kernel/perf_event_paranoid': '1\n',
  'proc/irq/9/smp_affinity_list': '0-1\n',
  'proc/cpuinfo': 'vendor_id\t: GenuineIntel\ncpu family\t: 6\nmodel\t\t: 143\nstepping\t: 8\n',
};

function script(bundle, name, root, { args = [], programs = {}, cores = '1', ...options } = {}) {
  const bin = scratch(
    Object.fromEntries(Object.entries(programs).map(([program, body]) => [program, `#!/bin/sh\n${body}\n`])),
  );
  for (const program of Object.keys(programs)) chmodSync(join(bin, program), 0o755);
  return start(join(bundle, 'scripts', name), args, {
    cwd: '/',
    ...options,
    env: { ...process.env, PATH: `${bin}:${process.env.PATH}`, HAZLAB_SYSROOT: root, HAZLAB_CORES: cores },
  });
}

describe('setup_env.sh and teardown_env.sh', () => {
  it.each([
    ['Intel', `${CPU}/intel_pstate/no_turbo`, '0\n', '1\n'],
    ['AMD', `${CPU}/cpufreq/boost`, '1\n', '0\n'],
  ])(
    'tune an %s host and restore exactly what was there, even after a second setup',
    async (_, turbo, on, off) => {
      const [bundle, root] = [bundleOf(harmless()), scratch({ ...TUNABLE, [turbo]: on })];
      const before = readTree(root);
      for (const _ of [1, 2]) expect((await script(bundle, 'setup_env.sh', root)).status).toBe(0);
      expect(readTree(root)).toEqual({
        ...before,
        [turbo]: off,
        [`${CPU}/cpu1/cpufreq/scaling_governor`]: 'performance\n',
        [`${CPU}/cpu1/cpuidle/state1/disable`]: '1\n',
        'proc/sys/kernel/randomize_va_space': '0\n',
        'proc/irq/9/smp_affinity_list': '0,2,3\n',
      });
      expect((await script(bundle, 'teardown_env.sh', root)).status).toBe(0);
      expect(readTree(root)).toEqual(before);
    },
  );

  it("restore a menu's choice, and record what cannot be applied", async () => {
    const [bundle, root] = [bundleOf(harmless()), scratch({ [THP]: 'always madvise [never]\n' })];
    mkdirSync(join(root, 'proc/sys/kernel/randomize_va_space'), { recursive: true });
    expect(await script(bundle, 'setup_env.sh', root)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('except: governor c-states turbo aslr pinning'),
    });
    expect(readText(root, THP)).toBe('madvise\n');
    await script(bundle, 'teardown_env.sh', root);
    expect(readText(root, THP)).toBe('never\n');
  });
});

describe('run_all.sh', () => {
  it('fails at once, with the remedy, where perf is restricted', async () => {
    const [bundle, root] = [
      bundleOf(harmless()),
      scratch({ ...TUNABLE, 'proc/sys/kernel/perf_event_paranoid': '4\n' }),
    ];
    const { status, stderr } = await script(bundle, 'run_all.sh', root, { programs: { id: 'echo 1000' } });
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /perf_event_paranoid=4 \(needs <=1 or root\)\n.*sudo sysctl kernel\.perf_event_paranoid=1.*--timing-only/s,
    );
    expect(existsSync(join(bundle, 'build')) || existsSync(join(bundle, 'results'))).toBe(false);
  });

  it('restores the host after a failure', async () => {
    const [bundle, root] = [
      writeTree(bundleOf(harmless()), { 'src/control.cpp': 'broken' }),
      scratch(TUNABLE),
    ];
    const before = readTree(root);
    expect(await script(bundle, 'run_all.sh', root, { programs: { perf: 'exit 1' } })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/host tuned.*host restored/s),
    });
    expect(readTree(root)).toEqual(before);
  });

  it.each(['SIGINT', 'SIGTERM'])('restores the host after %s', async (signal) => {
    const [bundle, root] = [bundleOf(harmless()), scratch(TUNABLE)];
    const before = readTree(root);
    const running = script(bundle, 'run_all.sh', root, {
      programs: { perf: 'exit 1', make: 'echo building >&2; sleep 60' },
      detached: true,
    });
    await until(() => running.output.stderr.includes('building'));
    expect(readTree(root)).not.toEqual(before);
    process.kill(-running.child.pid, signal);
    expect((await running).status).toBe(130);
    expect(readTree(root)).toEqual(before);
  });
});

it("run_perf_stat.sh does not count one CPU's raw codes on another", async () => {
  const [root, built] = [scratch(TUNABLE), bundleOf(harmless())];
  execFileSync('make', ['CXXFLAGS=-O0', 'LAYOUTS=0'], { cwd: built });
  const events = async (sku) => {
    const log = join(scratch(), 'log');
    // It runs an arm once, for the size of a batch. Each bundle may as well have the same.
    await script(bundleOf(harmless(), sku), 'run_perf_stat.sh', root, {
      programs: { perf: `echo "$@" >>${log}`, make: `ln -s ${join(built, 'build')} build` },
    });
    return readText(log);
  };
  expect(await events('sapphire-rapids')).toContain('mem_load_l3_hit_retired.xsnp_fwd');
  expect(await events('zen4')).not.toContain('r243');
});

it.each([
  ['another last-level cache', (id) => Math.floor(id / 4), () => 0, [3, 7]],
  ['one node before that', (id) => id % 2, (id) => id % 2, [5, 7]],
])('the scripts give a second thread %s', async (_, cacheOf, nodeOf, cores) => {
  const governor = (id) => `${CPU}/cpu${id}/cpufreq/scaling_governor`;
  const files = times(8, (id) => ({
    [governor(id)]: 'schedutil\n',
    [`${CPU}/cpu${id}/cache/index3/shared_cpu_list`]: `${cacheOf(id)}\n`,
    [`${CPU}/cpu${id}/node${nodeOf(id)}`]: '',
  }));
  const root = scratch(
    Object.assign({ [`${CPU}/online`]: '0-7\n', 'proc/self/status': 'Cpus_allowed_list:\t0-7\n' }, ...files),
  );
  expect((await script(bundleOf(diagnostic()), 'setup_env.sh', root, { cores: '' })).status).toBe(0);
  expect(times(8, (id) => id).filter((id) => readText(root, governor(id)) === 'performance\n')).toEqual(
    cores,
  );
});

it('a bundle has the fixed layout, with a script for each recording that applies', () => {
  const bundle = bundleOf(diagnostic(), 'icelake-sp');
  const scripts = ['build', 'run_all', 'setup_env', 'teardown_env', 'run_perf_stat', 'run_perf_c2c'].map(
    (name) => `scripts/${name}.sh`,
  );
  expect(Object.keys(readTree(bundle))).toEqual(
    expect.arrayContaining([
      'README.md',
      'Makefile',
      'hypothesis.json',
      'plan.json',
      'src/treatment.cpp',
      'src/control.cpp',
      ...scripts,
    ]),
  );
  expect(existsSync(join(bundle, 'scripts/run_perf_lbr.sh'))).toBe(false);
  expect(
    existsSync(join(bundleOf(diagnostic({ ruleID: 'FL030' }), 'icelake-sp'), 'scripts/run_perf_lbr.sh')),
  ).toBe(true);
});

it('exp leaves an edited script alone, and otherwise replaces the scripts for another CPU', async () => {
  const directory = scratch({ 'scan.json': scanJson([diagnostic()]) });
  const bundle = bundleOf(diagnostic(), 'icelake-sp', join(directory, 'experiments'));
  const exp = () => hazlab(directory, ['exp', 'scan.json', '--sku', 'zen3']);
  expect((await exp()).stderr).toBe('');
  expect(existsSync(join(bundle, 'scripts/run_perf_c2c.sh'))).toBe(false);
  writeTree(bundle, { 'scripts/setup_env.sh': '# ours' });
  expect((await exp()).stderr).toContain('has been edited');
  expect(readText(bundle, 'scripts/setup_env.sh')).toBe('# ours');
});
