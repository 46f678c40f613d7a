import { existsSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { program } from '../../src/cli/program.ts';
import { diagnostic, scanJson } from '../support/builders.ts';
import { CLI, hazlab, scripted, start } from '../support/cli.ts';
import { EXAMPLE, FORMAT_1, ROOT, readJson, readText, scratch } from '../support/files.ts';

describe('hyp', () => {
  it('prints every field of the specification', async () => {
    const output = (
      await hazlab('/', ['hyp', '-', '--rule', 'fl002', '--min-conf', '0.7'], {
        input: gzipSync(readText(EXAMPLE)),
      })
    ).json();
    expect(output).toMatchObject({ totalDiagnostics: 33, hypothesesGenerated: 2 });
    expect(output.hypotheses[0]).toMatchObject({
      hypothesisId: expect.stringMatching(/^H-FL002-/),
      findingId: 'FL002-/home/runner/work/gateway/gateway/src/gateway.h:16',
      ruleId: 'FL002',
      hazardClass: 'FalseSharing',
      H0: expect.stringContaining('gateway::Counters'),
      H1: expect.stringContaining('received and sent'),
      primaryMetric: { name: 'p99_operation_latency_ns', unit: 'nanoseconds', percentile: 'p99' },
      requiredCounters: expect.arrayContaining(['cycles']),
      optionalCounters: expect.any(Array),
      minimumDetectableEffect: 0.05,
      significanceLevel: 0.01,
      power: 0.9,
      confoundControls: expect.arrayContaining(['number of writers']),
      evidenceTier: 'likely',
      verdict: 'pending',
      experimentId: expect.stringMatching(/^false-sharing-/),
    });
  });

  it('writes a file that exp then refuses, saying what to pass', async () => {
    const directory = scratch();
    await hazlab(directory, ['hyp', EXAMPLE, '-o', 'out/hypotheses.json']);
    expect(readJson(directory, 'out/hypotheses.json').hypotheses).toHaveLength(33);
    expect(await hazlab(directory, ['exp', 'out/hypotheses.json'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Pass the original scan JSON'),
    });
  });

  it('warns of failed files and of rules with no class, on standard error', async () => {
    const { stderr, json } = await hazlab('/', ['hyp', '-'], {
      input: JSON.stringify(scanJson([diagnostic({ ruleID: 'FL999' })], { totalTUs: 39, failedTUCount: 38 })),
    });
    expect(stderr).toMatch(/failed to parse 38 of 39 files.*no hazard class for FL999/s);
    expect(json()).toMatchObject({ hypotheses: [], unsupported: [{ ruleId: 'FL999' }] });
  });
});

it('a dry run of verify prints JSON when asked', async () => {
  const directory = scratch();
  const { experiments } = (await scripted(directory, ['verify', EXAMPLE, '--dry-run', '--json'])).json();
  expect(experiments).toHaveLength(26);
  expect(experiments.flatMap(({ hypothesisIds }) => hypothesisIds)).toHaveLength(32);
  expect(readdirSync(directory)).toEqual([]);
});

it('exp writes one directory for each experiment at confidence 0.5, under the ids of format 1, and a dry run writes none', async () => {
  const directory = scratch();
  expect((await hazlab(directory, ['exp', EXAMPLE, '--dry-run'])).stdout).toContain(
    'Would write 26 experiments for 32 findings',
  );
  expect(existsSync(join(directory, 'experiments'))).toBe(false);
  await hazlab(directory, ['exp', EXAMPLE, '--sku', 'ZEN4']);
  const bundles = readdirSync(join(directory, 'experiments'));
  expect(bundles.toSorted()).toEqual(readText(FORMAT_1, 'experiment-ids.txt').trim().split('\n').sort());
  expect(readJson(directory, 'experiments', bundles[0], 'plan.json')).toMatchObject({
    sku: 'zen4',
    groups: [expect.arrayContaining(['r243']), expect.any(Array)],
  });
});

it.each([
  [['hyp', EXAMPLE, '--min-cof', '1'], 'Did you mean --min-conf?'],
  [['hyp', EXAMPLE, '--rule', 'FL0002'], 'Did you mean FL002?'],
  [['hyp', EXAMPLE, '--min-conf', '70'], 'Give a number from 0 to 1'],
  [['exp', EXAMPLE, '--sku', 'zen9'], 'Known: generic, skylake-sp'],
  [['verify', EXAMPLE, '--percentile', 'p50'], 'Known: p99, p99.9, p99.99'],
  [['verify', EXAMPLE, '--report', 'a.pdf'], 'must end in .html, .md, .sarif'],
  [['verfy'], 'Did you mean verify?'],
  [['hyp', 'absent.json'], 'absent.json does not exist'],
  [['run', '.'], 'is not a bundle'],
  [['run', EXAMPLE], 'is not a bundle'],
  [['store', 'stats', '--calibration-store', 'absent.db'], 'does not exist'],
  [['profile', EXAMPLE], 'Expected the output of perf script'],
])('%j exits with 2 and says why', async (args, words) => {
  const directory = scratch();
  expect(await scripted(directory, args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
  expect(readdirSync(directory)).toEqual([]);
});

const pathsOf = (command, path = []) => [
  path,
  ...command.commands.flatMap((each) => pathsOf(each, [...path, each.name()])),
];

it.each(pathsOf(program(() => {})).map((path) => [path.join(' '), path]))(
  '"hazlab %s --help" has an example and fits 80 columns',
  async (_, path) => {
    const { status, stdout } = await hazlab('/', [...path, '--help']);
    expect([status, stdout.split('\n').filter((line) => line.length > 80)]).toEqual([0, []]);
    expect(stdout).toContain(`Example:\n  hazlab ${path.join(' ')}`);
  },
);

it.each([
  ['a file of a terabyte', (path) => truncateSync(path, 2 ** 40), ''],
  ['a gzip bomb', () => {}, Buffer.concat(Array(40).fill(gzipSync(Buffer.alloc(2 ** 24, ' '))))],
  ['fifty million brackets', () => {}, Buffer.alloc(5e7, '[')],
  ['twenty million values', () => {}, `{"diagnostics":[${'0,'.repeat(2e7)}0]}`],
])('%s is refused under a cap on memory and time', async (_, prepare, content) => {
  const directory = scratch({ 'scan.json': content });
  prepare(join(directory, 'scan.json'));
  const capped = [
    '-c',
    'ulimit -t 20 -d 1500000; exec "$@"',
    'sh',
    process.execPath,
    '--max-old-space-size=256',
    CLI,
    'hyp',
    'scan.json',
  ];
  expect(await start('bash', capped, { cwd: directory })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the limit of'),
  });
});

it('profile prints a flame graph that marks findings, and tables that fit', async () => {
  const input = `main;gateway::screen;<b>&${'long'.repeat(40)} 9\nmain;idle 1\n`;
  const svg = (await hazlab('/', ['profile', '-', '--format', 'svg', '--scan', EXAMPLE], { input })).stdout;
  expect(svg).toMatch(
    /<title>gateway::screen: 90%, flagged FL030<\/title><rect class="flagged" width="900.0"/,
  );
  expect(svg).toContain('&lt;b&gt;&amp;');
  for (const text of [
    input,
    readText(ROOT, 'test/fixtures/c2c.txt'),
    readText(ROOT, 'test/fixtures/branches.txt'),
    '5,,cycles,9,50.00,,',
  ]) {
    const { status, stdout } = await hazlab(scratch({ text }), ['profile', 'text']);
    expect([status, stdout.split('\n').filter((line) => line.length > 80)]).toEqual([0, []]);
  }
});

it('colour is for terminals, and NO_COLOR turns it off', async () => {
  const inTerminal = async (NO_COLOR) => {
    const command = `${process.execPath} ${CLI} feedback ${join(FORMAT_1, 'bundle')} --calibration-store calibration.db`;
    return (
      await start('script', ['-qec', command, '/dev/null'], {
        cwd: scratch(),
        env: { ...process.env, TERM: 'xterm', NO_COLOR },
      })
    ).stdout.includes('\x1b');
  };
  expect([await inTerminal(''), await inTerminal('1')]).toEqual([true, false]);
});

it('--rule adds up when repeated', async () => {
  const { hypotheses } = (await hazlab('/', ['hyp', EXAMPLE, '--rule', 'FL020', '--rule', 'FL021'])).json();
  expect(new Set(hypotheses.map(({ ruleId }) => ruleId))).toEqual(new Set(['FL020', 'FL021']));
});

it.each([
  ['hyp kept -o ./kept'],
  ['profile kept -o kept'],
  ['calibrate scan.json --calibration-store kept -o kept'],
  ['calibrate scan.json --calibration-store new.db --pmu-priors kept -o kept'],
])('%s leaves its input alone', async (line) => {
  const directory = scratch({ kept: 'ours', 'scan.json': scanJson([diagnostic()]) });
  expect(await hazlab(directory, line.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('also reads'),
  });
  expect(readText(directory, 'kept')).toBe('ours');
});

it('verify still reports when the store and another report cannot be written, with paths of this checkout', async () => {
  const directory = scratch({ 'scan.json': scanJson([diagnostic()]), 'src/a.h': '', file: '' });
  const line =
    'verify scan.json --cores 0 --calibration-store file/c.db --report file/a.md --report ok.sarif';
  const { status, stdout, stderr } = await scripted(directory, line.split(' '));
  expect([status, stderr.match(/^error: /gm).length]).toEqual([2, 2]);
  expect(stdout).toContain('unmeasurable');
  expect(readText(directory, 'ok.sarif')).toContain('"uri": "src/a.h"');
});

it("names a record that only an old scan's reasoning names", async () => {
  const input = JSON.stringify(
    scanJson([
      diagnostic({ hardwareReasoning: "Struct 'Order' is wide.", evidence: { type_name: undefined } }),
    ]),
  );
  expect((await hazlab('/', ['hyp', '-'], { input })).json().hypotheses[0].H1).toContain('record Order');
});

it('a reader that closes standard error does not change the exit status', async () => {
  const script = 'set -o pipefail; "$0" "$1" hyp nowhere.json 2>&1 | true; echo $?';
  expect((await start('bash', ['-c', script, process.execPath, CLI], { cwd: scratch() })).stdout).toBe('2\n');
});
