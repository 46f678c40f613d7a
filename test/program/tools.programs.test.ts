import { expect, it } from 'vitest';
import { which } from '../../src/os/process.ts';
import { scripted } from '../support/cli.ts';
import { scratch } from '../support/files.ts';

const patchOf = (from, to) => `--- a/size\n+++ b/size\n@@ -1 +1 @@\n-${from}\n+${to}\n`;

async function compare(run, from, to, ...more) {
  const files = { size: `${from}\n`, 'more.patch': patchOf(from, to) };
  const exit = await scripted(scratch(files), [
    'compare',
    '--patch',
    'more.patch',
    '--run',
    run,
    '--json',
    ...more,
  ]);
  expect(exit.status, exit.stderr).toBe(0);
  return exit.json().comparisons;
}

it.skipIf(!which('sysbench'))('sysbench is slower with more work in each event', async () => {
  expect(
    await compare('sysbench cpu --time=0 --events=100 --cpu-max-prime=$(cat size) run', 1000, 20_000),
  ).toMatchObject([{ metric: 'events per second', better: 'higher', verdict: 'slower' }]);
});

it.skipIf(!which('hyperfine'))(
  'hyperfine is slower with a slower command, whose time changes its unit',
  async () => {
    const run = `hyperfine -N -r 2 -n nap "sleep $(cat size)"`;
    expect(await compare(run, 0, 0.1)).toMatchObject([{ metric: 'nap', verdict: 'slower' }]);
  },
);

it('peak memory and size stand beside the time, and decide nothing', async () => {
  const source =
    '#include <string.h>\nchar table[\n#include "size"\n];\nint main(void) { memset(table, 1, sizeof table); }\n';
  const directory = scratch({ 'p.c': source, size: '1000\n', 'more.patch': patchOf(1000, 2 ** 24) });
  const args = [
    'compare',
    '--patch',
    'more.patch',
    '--build',
    'cc p.c -o p',
    '--run',
    './p',
    '--budget',
    '2',
    '--json',
  ];
  const [{ footprint }, other] = (await scripted(directory, args)).json().comparisons;
  expect(other).toBeUndefined();
  for (const { treatment, control } of [footprint.peakMemory, footprint.programSize])
    expect((treatment - control) / 2 ** 24).toBeCloseTo(1, 0);
});
