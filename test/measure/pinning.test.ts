import { describe, expect, it } from 'vitest';
import { hostChecks } from '../../src/host/doctor.ts';
import { probeHost } from '../../src/host/host.ts';
import { parseCores, pin } from '../../src/host/pinning.ts';
import { readTopology } from '../../src/host/topology.ts';
import { times } from '../support/builders.ts';

const CPU = '/sys/devices/system/cpu';
const NODE = '/sys/devices/system/node';

/** Eight CPUs. With `smt`, CPU n and n + 4 are one core. */
function machine({ allowed = '0-7', memories = '0-1', smt = false, ...files } = {}) {
  const all = {
    '/proc/self/status': `Cpus_allowed_list:\t${allowed}\nMems_allowed_list:\t${memories}`,
    [`${CPU}/online`]: '0-7',
    [`${NODE}/online`]: '0',
    [`${NODE}/has_memory`]: '0',
    [`${NODE}/node0/cpulist`]: '0-7',
    ...Object.fromEntries(
      times(8, (id) => [
        `${CPU}/cpu${id}/topology/thread_siblings_list`,
        smt ? `${id % 4},${(id % 4) + 4}` : String(id),
      ]),
    ),
    ...files,
  };
  return (path) => all[path];
}

const TWO_NODES = {
  [`${NODE}/online`]: '0-1',
  [`${NODE}/has_memory`]: '0-1',
  [`${NODE}/node0/cpulist`]: '0,2,4,6',
  [`${NODE}/node1/cpulist`]: '1,3,5,7',
};
const caches = (sharersOf) =>
  Object.fromEntries(times(8, (id) => [`${CPU}/cpu${id}/cache/index3/shared_cpu_list`, sharersOf(id)]));
const placed = (options, needs = {}, preferences = {}) =>
  pin(readTopology(machine(options)), { threads: 2, remoteNode: false, ...needs }, preferences);

describe('two threads get', () => {
  it.each([
    ['the highest cores', {}, [7, 6]],
    ['no SMT siblings', { smt: true }, [3, 2]],
    ['only allowed CPUs', { allowed: '1,4' }, [4, 1]],
    [
      'isolated cores, which no default affinity has',
      { allowed: '0-1,4-7', [`${CPU}/isolated`]: '2-3' },
      [3, 2],
    ],
    ['no isolated cores that taskset left out', { allowed: '0-1', [`${CPU}/isolated`]: '2-3' }, [1, 0]],
    [
      'no isolated cores outside the cpuset',
      {
        allowed: '0-1',
        [`${CPU}/isolated`]: '2-3',
        '/proc/self/cgroup': '0::/job',
        '/sys/fs/cgroup/job/cpuset.cpus.effective': '0-1',
      },
      [1, 0],
    ],
    ["a hybrid's performance cores", { '/sys/devices/cpu_atom/cpus': '4-7' }, [3, 2]],
    [
      "big.LITTLE's big cores",
      Object.fromEntries(times(8, (id) => [`${CPU}/cpu${id}/cpu_capacity`, id < 2 ? '1024' : '400'])),
      [1, 0],
    ],
    ['cores of one node', TWO_NODES, [7, 5]],
    ['two last-level caches', caches((id) => (id < 4 ? '0-3' : '4-7')), [7, 3]],
    [
      'one node before two caches',
      { ...TWO_NODES, ...caches((id) => (id % 2 ? '1,3,5,7' : '0,2,4,6')) },
      [7, 5],
    ],
  ])('%s', (_, options, cores) => {
    expect(placed(options)).toEqual({ cores });
  });

  it('cores whose siblings are idle too', () => {
    expect(placed({ smt: true }, {}, { busy: new Set([7]) })).toEqual({ cores: [2, 1] });
  });

  it('the cores that the user names', () => {
    expect(placed({}, {}, { cores: [0, 5] })).toEqual({ cores: [0, 5] });
  });
});

describe('an experiment is unmeasurable', () => {
  it.each([
    ['on one core', { allowed: '3' }, {}, 'needs 2 physical cores, and this process may use 1'],
    ['on two siblings', { allowed: '1,5', smt: true }, {}, 'needs 2 physical cores'],
    [
      "under an ancestor's cgroup v2 quota",
      {
        '/proc/self/cgroup': '0::/a/b',
        '/sys/fs/cgroup/a/b/cpu.max': 'max 100000',
        '/sys/fs/cgroup/a/cpu.max': '150000 100000',
      },
      {},
      'the cgroup grants 1.5',
    ],
    [
      'under a cgroup v1 quota',
      {
        '/proc/self/cgroup': '2:cpu,cpuacct:/',
        '/sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us': '100000',
        '/sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us': '100000',
      },
      {},
      'the cgroup grants 1.',
    ],
    ['for NUMA on one node', {}, { remoteNode: true }, 'two NUMA nodes'],
    [
      'for NUMA when the other node has no memory',
      { ...TWO_NODES, [`${NODE}/has_memory`]: '1' },
      { remoteNode: true },
      'two NUMA nodes',
    ],
    [
      "for NUMA when the other node's memory is not allowed",
      { ...TWO_NODES, memories: '1' },
      { remoteNode: true },
      'two NUMA nodes',
    ],
  ])('%s', (_, options, needs, words) => {
    expect(placed(options, needs)).toContain(words);
  });

  it('when the cores named are siblings', () => {
    expect(placed({ smt: true }, {}, { cores: [1, 5] })).toContain('the cores given cover 1');
  });
});

it("NUMA reads from a node other than its core's", () => {
  expect(placed(TWO_NODES, { threads: 1, remoteNode: true })).toEqual({ cores: [7], remoteNode: 0 });
  expect(placed(TWO_NODES, { threads: 1, remoteNode: true }, { cores: [2] })).toEqual({
    cores: [2],
    remoteNode: 1,
  });
});

it('--cores is checked', () => {
  const topology = readTopology(machine());
  expect(parseCores('2, 4-5', topology)).toEqual([2, 4, 5]);
  expect(() => parseCores('two', topology)).toThrow('not a list of CPUs');
  expect(() => parseCores('9', topology)).toThrow('CPU 9 is not online');
});

describe('the host', () => {
  const toolchain = { compiler: 'g++', flags: '-O2' };
  const intel = machine({
    '/proc/cpuinfo':
      'vendor_id\t: GenuineIntel\ncpu family\t: 6\nmodel\t\t: 106\nmodel name\t: Xeon\nstepping\t: 6\nflags\t\t: fpu',
    [`${CPU}/cpu1/cpufreq/scaling_governor`]: 'powersave',
    [`${CPU}/intel_pstate/no_turbo`]: '0',
    [`${CPU}/smt/active`]: '1',
  });

  it('is described from its files', () => {
    expect(probeHost(intel, 1, toolchain)).toMatchObject({
      cpu: 'Xeon',
      cpuFamily: 'icelake-sp',
      governor: 'powersave',
      turbo: true,
      smt: true,
      virtualMachine: false,
    });
    expect(
      probeHost(machine({ '/proc/cpuinfo': 'CPU implementer\t: 0x41\nCPU part\t: 0xd0c' }), 0, toolchain),
    ).toMatchObject({ cpuFamily: 'neoverse-n1', turbo: null });
  });

  it('has a family of its own when no --sku is its', () => {
    const system = machine({
      '/proc/cpuinfo': 'vendor_id\t: GenuineIntel\ncpu family\t: 6\nmodel\t\t: 207\nstepping\t: 2',
    });
    expect(probeHost(system, 0, toolchain).cpuFamily).toBe('GenuineIntel-6-CF');
  });

  it('is told the command that mends each gap', () => {
    const checks = Object.fromEntries(
      hostChecks(intel, readTopology(intel), probeHost(intel, 1, toolchain)).map((check) => [
        check.name,
        check,
      ]),
    );
    expect(checks).toMatchObject({
      contention: { status: 'ok' },
      NUMA: { status: 'gap' },
      governor: { fix: 'sudo cpupower frequency-set -g performance' },
      turbo: { fix: 'echo 1 | sudo tee /sys/devices/system/cpu/intel_pstate/no_turbo' },
    });
  });

  it('is judged on the cores that were asked for', () => {
    const contention = (cores) =>
      hostChecks(intel, readTopology(intel), probeHost(intel, 1, toolchain), { cores })[0];
    expect(contention([3, 2]).detail).toBe('Two-thread experiments run on CPUs 3 and 2.');
    expect(contention([3])).toMatchObject({ name: 'contention', status: 'gap' });
  });
});
