import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { getOrCreate } from '../../src/base/collections.ts';
import { heatOf } from '../../src/production/heat.ts';
import { canonicalName, namesOf } from '../../src/profile/perf/names.ts';
import { World } from '../github/world.ts';
import { diagnostic, scanOf } from '../support/builders.ts';
import { hazlab } from '../support/cli.ts';
import { EXAMPLE, ROOT, readJson, readText, scratch } from '../support/files.ts';
import { canSample, canTrace, NEEDS_SAMPLING, NEEDS_TRACING, profileAt, profileOf } from '../support/perf.ts';

it.each([
  ['ns::Ring<int, std::pair<int, long> >::push(int const&) const', 'ns::Ring::push'],
  ['std::vector<int> ns::make<(Side)1>(void (*)(int)) [clone .constprop.0]', 'ns::make'],
  ['ns::(anonymous namespace)::scan.isra.0', 'ns::scan'],
  ['ns::name[abi:cxx11]()', 'ns::name'],
  ['ns::run(int) const::{lambda(unsigned int)#2}::operator()(unsigned int) const', 'ns::run::{lambda}'],
  ['ns::run(int)::$_0::operator()', 'ns::run::{lambda}'],
  ['ns::run(int)::(anonymous class)::operator()', 'ns::run::{lambda}'],
  ['ns::run(int)::(lambda at /src/a.cpp:3:9)::operator()', 'ns::run::{lambda}'],
  ['_ZN2ns12_GLOBAL__N_14scanEPKci', 'ns::scan'],
])('%s is %s', (symbol, name) => {
  expect(canonicalName(symbol)).toBe(name);
});

it('operators stay apart', () => {
  expect(
    new Set(
      ['<', '<<', '()', '[]', '->', '>', ' new'].map((sign) =>
        canonicalName(`bool ns::Key::operator${sign}(ns::Key const&)`),
      ),
    ).size,
  ).toBe(7);
});

const inFunction = (functionName, rest = {}) =>
  diagnostic({ ruleID: 'FL030', file: 'workload.cpp', line: 0, functionName, ...rest });
const heats = (profile, diagnostics) => {
  const { findings } = scanOf(diagnostics);
  const heat = heatOf([profile], findings);
  return findings.map(({ hypothesisId }) => heat.get(hypothesisId) ?? 0);
};

it("a function's heat includes callees, a type's is its users' own code, and heat does not confuse namespaces", async () => {
  const profile = await profileOf(
    'main;a::push;malloc 45\nmain;a::push 5\nmain;b::push 20\nmain;a::Ring<int>::size() const 10\nmain;idle 20',
  );
  const onType = (type_name) => diagnostic({ evidence: { type_name } });
  expect(
    heats(profile, [
      inFunction('a::push', { evidence: { type_name: 'Used' } }),
      onType('Used'),
      onType('a::Ring<int>'),
      inFunction('push'),
    ]),
  ).toEqual([0.5, 0.05, 0.1, 0]);
});

it('heat passes through an inline namespace, and keeps apart versions that the scan names', async () => {
  const profile = await profileOf(
    'main;absl::lts_20240116::Mutex::Lock 50\nmain;api::v1::send 30\nmain;api::v2::send 15\nmain;absl::detail::run 5',
  );
  const names = ['absl::Mutex::Lock', 'api::v1::send', 'api::v2::send', 'absl::run'];
  expect(
    heats(
      profile,
      names.map((name) => inFunction(name)),
    ),
  ).toEqual([0.5, 0.3, 0.15, 0]);
});

it.skipIf(!canSample)(
  `a recording of perf stat gives the counts that it printed${NEEDS_SAMPLING}`,
  async () => {
    const data = join(scratch(), 'perf.data');
    const { stderr } = spawnSync('perf', ['stat', 'record', '-o', data, '-e', 'page-faults:u', 'true'], {
      encoding: 'utf8',
    });
    const [{ value }] = (await profileOf(stderr)).counters;
    expect(value).toBeGreaterThan(0);
    expect(await profileAt(data)).toMatchObject({
      unreadLines: 0,
      counters: [{ name: 'page-faults:u', value }],
    });
  },
);

describe.skipIf(!canSample)(`a new recording${NEEDS_SAMPLING}`, () => {
  const programs = new Map();
  function build(sources) {
    const program = join(scratch(), 'app');
    execFileSync('g++', ['-O2', '-g', '-fno-omit-frame-pointer', ...sources, '-o', program], { cwd: ROOT });
    return program;
  }

  function record(sources, ...flags) {
    const directory = scratch();
    const program = getOrCreate(programs, sources.join(), () => build(sources));
    const perf = (...args) =>
      execFileSync('perf', args, {
        cwd: directory,
        encoding: 'utf8',
        stdio: 'pipe',
        maxBuffer: 2 ** 28,
        env: { ...process.env, LC_ALL: 'C' },
      });
    perf('record', '-q', '-N', '-e', 'cpu-clock:u', '-F', '500', ...flags, program);
    return { directory, perf };
  }

  it.each([[[]], [['-g']], [['--call-graph', 'dwarf']]])(
    "made with %j has perf report's self weights, however it is given",
    async (flags) => {
      const { directory, perf } = record(['test/fixtures/workload.cpp'], ...flags);
      const report = perf(
        'report',
        '--stdio',
        '--no-children',
        '-g',
        'none',
        '--show-total-period',
        '--sort',
        'symbol',
      );
      const rows = [...report.matchAll(/^ +[\d.]+% +(\d+) +\[.\] (?!0x)(.*?)(?: +- +-)? *$/gm)];
      const expected = Object.fromEntries(rows.map(([, period, name]) => [name, Number(period)]));
      expect(Object.keys(expected).join()).toContain('Mill<unsigned long>::grind');
      const inputs = [
        ['perf.data'],
        ['-', perf('script', ...(flags.includes('dwarf') ? ['--no-inline'] : []))],
        ['-', report],
        ['-', gzipSync(readFileSync(join(directory, 'perf.data')))],
      ];
      for (const [path, input] of inputs) {
        const [{ symbols }] = (
          await hazlab(directory, ['profile', path, '--format', 'json'], input && { input })
        ).json().events;
        expect(Object.fromEntries(symbols.map(({ name, self }) => [name, self]))).toMatchObject(expected);
      }
    },
  );

  it('matches a template in an anonymous namespace, a lambda and a source line', async () => {
    const { directory } = record(['test/fixtures/workload.cpp']);
    const profile = await profileAt(join(directory, 'perf.data'), { sourceLines: true });
    const [template, lambda, line, absent] = heats(profile, [
      inFunction('app::(anonymous namespace)::Mill<T>::grind'),
      inFunction('app::drive(unsigned int)::(anonymous class)::operator()'),
      inFunction('app::sift', { line: 19 }),
      inFunction('app::unused'),
    ]);
    expect(Math.min(template, lambda, line)).toBeGreaterThan(0.1);
    expect(template + lambda).toBeGreaterThan(0.9);
    expect(absent).toBe(0);
  });

  it("of the example changes the order of its findings in the comment, and is in the run's report", async () => {
    const { directory } = record(
      ['examples/gateway/src/gateway.cpp', 'examples/gateway/src/replay.cpp'],
      '-g',
    );
    const world = await World.create({ hasArtifacts: true, config: 'rule: FL010,FL030' });
    const options = {
      files: { 'src/gateway.cpp': readText(ROOT, 'examples/gateway/src/gateway.cpp') },
      workspace: { 'perf.data': readFileSync(join(directory, 'perf.data')) },
    };
    await world.push(1, readJson(EXAMPLE), options);
    world.inputs.propose = { profile: 'perf.data' };
    await world.push(2, readJson(EXAMPLE), options);
    const [plain, profiled] = world.queued;
    const first = async (run) => (await world.planAndInvent(run))[0].experiments[0].hazardClass;
    expect([await first(plain), await first(profiled)]).toEqual(['AtomicOrdering', 'VirtualDispatch']);
    const costs = ({ hazardClass }) => (hazardClass === 'AtomicOrdering' ? 5 : 2);
    for (const run of [plain, profiled]) {
      await world.planAndInvent(run, costs);
      await run.execute(['merge']);
    }
    const order = (number) => world.report(number).match(/(?<=H-)FL\d+/g);
    expect([order(1), order(2)]).toEqual([
      ['FL010', 'FL010', 'FL030'],
      ['FL030', 'FL010', 'FL010'],
    ]);
    expect(world.report(2)).toMatch(
      /3 of 3 findings confirmed.*direct calls[^\n]*\| \d+% \|.*\| not seen \|/s,
    );
    const [{ name, data }] = world.github.artifacts.of(profiled.id);
    expect(name).toMatch(/^hazlab-report/);
    expect(
      execFileSync('unzip', ['-p', join(scratch({ 'a.zip': data }), 'a.zip'), 'report.html'], {
        encoding: 'utf8',
      }),
    ).toMatch(/gateway::screen.*flagged FL030/);
  });
});

it.each([
  'app::f<int, long>(int)',
  'app::f(std::function<void (int)>) const',
  'app::(anonymous namespace)::f()',
])("std::function's thunk belongs to its lambda in %s", (enclosing) => {
  expect(namesOf(`std::_Function_handler<void (), ${enclosing}::{lambda()#1}>::_M_invoke`)).toContain(
    'app::f::{lambda}',
  );
});

it.skipIf(!canTrace)(`a recording of tracepoints keeps its call chains${NEEDS_TRACING}`, async () => {
  const data = join(scratch(), 'perf.data');
  execFileSync('perf', ['record', '-q', '-g', '-e', 'sched:sched_switch', '-o', data, 'sleep', '0.01']);
  const { stacks, unreadLines } = await profileAt(data);
  expect(unreadLines).toBe(0);
  expect(stacks.flatMap(({ frames }) => frames.map(({ symbol }) => symbol)).join()).toContain('schedule');
});
