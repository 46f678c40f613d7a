// Start-up, `hyp` and the perf reader, each against a yardstick measured in the same run.
import { appendFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../src/stats/quantiles.ts';
import { grouped } from '../src/text/words.ts';
import { CLI, largeScan, ROOT, report, runSections, SCRATCH, timed } from './support.ts';

interface Cost {
  seconds: number;
  megabytes: number;
}

/** The median time and the peak memory of Node with each list of arguments, run in turn so that they share the host's moods. */
function compare(rounds: number, ...commands: string[][]): Cost[] {
  const runs = Array.from({ length: rounds }, () =>
    commands.map((args) => timed('/usr/bin/time', ['-f', '%M', process.execPath, ...args])),
  );
  return commands.map((_, index) => ({
    seconds: median(runs.map((round) => round[index]?.seconds ?? Number.NaN)),
    megabytes: Math.max(
      ...runs.map((round) => (Number(round[index]?.stderr.trim().split('\n').at(-1)) * 1024) / 1e6),
    ),
  }));
}

function startUp(): void {
  const [bare, help] = compare(41, ['-e', '0'], [CLI, '--help']) as [Cost, Cost];
  const ratio = help.seconds / bare.seconds;
  report(
    `--help: ${(help.seconds * 1000).toFixed(0)} ms, ${ratio.toFixed(2)} times bare Node's ${(bare.seconds * 1000).toFixed(0)} ms`,
    { met: ratio <= 2, wanted: '2 times' },
  );
}

function hyp(): void {
  for (const findings of [4000, 20_000, 40_000]) {
    const scan = largeScan(findings);
    if (!scan) return;
    const [parse, ours] = compare(
      7,
      ['-e', 'JSON.parse(fs.readFileSync(process.argv[1], "utf8"))', scan],
      [CLI, 'hyp', scan, '-o', 'hypotheses.json'],
    ) as [Cost, Cost];
    const ratio = ours.seconds / parse.seconds;
    const text = `hyp on ${grouped(findings)} findings (${grouped(statSync(scan).size / 1e6)} MB): ${ours.seconds.toFixed(2)} s, ${ratio.toFixed(2)} times JSON.parse's ${parse.seconds.toFixed(2)} s; ${grouped(ours.megabytes)} MB`;
    report(
      text,
      findings === 40_000
        ? { met: ratio <= 3 && ours.megabytes <= 700, wanted: '3 times, 700 MB' }
        : undefined,
    );
  }
}

/** A real recording of the compiler at work, printed again and again until the text is 500 MB. */
function script(): void {
  const compile = [
    'g++',
    '-O2',
    '-c',
    ...['gateway.cpp', 'main.cpp', 'replay.cpp'].map((name) => join(ROOT, 'examples/gateway/src', name)),
  ];
  for (const [title, flags] of [
    ['call chains', ['-g']],
    ['no call chains', []],
  ] as const) {
    timed('perf', ['record', '-q', '-N', '-e', 'cpu-clock', '-F', '20000', ...flags, '--', ...compile]);
    const writing = timed('sh', ['-c', 'perf script >once.txt']).seconds;
    const once = readFileSync(join(SCRATCH, 'once.txt'));
    const path = join(SCRATCH, `${title}.txt`);
    for (let size = 0; size < 500e6; size += once.length) appendFileSync(path, once);
    const [ours] = compare(3, [CLI, 'profile', path, '--format', 'json', '-o', 'profile.json']) as [Cost];
    const [reads, writes] = [statSync(path).size / 1e6 / ours.seconds, once.length / 1e6 / writing];
    report(
      `500 MB of perf script text, ${title}: ${grouped(reads)} MB/s in ${grouped(ours.megabytes)} MB, ${(reads / writes).toFixed(1)} times the ${grouped(writes)} MB/s at which perf wrote it`,
      { met: reads >= 100 && ours.megabytes <= 300, wanted: '100 MB/s, 300 MB' },
    );
  }
}

await runSections({ 'start-up': startUp, hyp, script });
