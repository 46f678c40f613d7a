import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { collect, readRecordings } from '../../src/models/counters/collect.ts';
import { Perf } from '../../src/models/counters/perf-access.ts';
import { planOf } from '../../src/models/counters/plan.ts';
import type { Exit } from '../../src/os/process.ts';
import { scratch } from '../support/files.ts';

afterEach(() => vi.unstubAllEnvs());

const read = (csv: string) =>
  readRecordings(
    scratch({ 'perf-stat-control-0.csv': csv, 'perf-stat-control-0.json': '{}' }),
    { r4d2: 'hitm' },
    () => 10,
  );

it("a hybrid CPU's counts come under the plan's names", async () => {
  const { counters, notes } = await read(
    '50;;cpu_core/cycles/;9;100.00;;\n<not counted>;;cpu_atom/cycles/;0;0.00;;\n20;;cpu_core/r4d2/;9;100.00;;',
  );
  expect(counters.map(({ name, control }) => `${name} ${control}`)).toEqual(['cycles 5', 'hitm 2']);
  expect(notes).toEqual([]);
});

it('user-only and multiplexed counts say so, and context switches are not 0', async () => {
  expect(await read('0;;context-switches:u;9;100.00;;\n50;;r4d2:u;9;2.00;;')).toMatchObject({
    counters: [
      { name: 'context-switches', control: null },
      { name: 'hitm', control: 5 },
    ],
    notes: [expect.stringContaining('user space only'), expect.stringContaining('hitm (2%)')],
  });
});

it.each([
  ['WARNING: perf not found for kernel 6.8', /perf not found for kernel 6\.8$/],
  ['Access to performance monitoring is limited.', /is limited.*perf_event_paranoid=4\. Fix/],
])('a probe that fails with "%s" quotes it', async (words, note) => {
  const bin = scratch({ perf: `#!/bin/sh\necho '${words}' >&2\nexit 2\n` });
  chmodSync(join(bin, 'perf'), 0o755);
  vi.stubEnv('PATH', bin);
  expect((await Perf.probe(() => '4')).access.counting).toMatch(note);
});

function notesWith(run: (args: string[]) => Partial<Exit>, c2c = false): Promise<string> {
  const answer = async (args: string[]) => ({ ok: true, stdout: '{}', stderr: '', ending: '', ...run(args) });
  const perf = { access: {}, tool: async () => {}, run: answer } as unknown as Perf;
  const collected = collect(
    perf,
    { ...planOf([], 'generic'), c2c },
    scratch(),
    () => ['arm'],
    () => 1,
  );
  return collected.then(({ notes }) => notes.join('\n'));
}

it('a killed arm is not blamed on other tasks', async () => {
  expect(
    await notesWith(() => ({ stdout: '', stderr: 'Events disabled\nbuild/control: Killed\n' })),
  ).toContain('A signal ended the arm (Killed)');
});

it('a failed run quotes the cause, and not that events were disabled', async () => {
  expect(await notesWith(() => ({ ok: false, stderr: 'Events disabled\nNo such event\n' }))).toContain(
    'perf said: No such event',
  );
});

it('c2c watches the whole host where it cannot watch one program', async () => {
  const notes = await notesWith((args) => ({ ok: args[1] !== 'record' || args.includes('-a') }), true);
  expect(notes).toBe('perf c2c could only watch the whole host, so it also saw other programs.');
});
