import { expect, it } from 'vitest';
import { diagnostic, scanJson } from '../support/builders.ts';
import { scripted } from '../support/cli.ts';
import { readText, scratch } from '../support/files.ts';
import { MEETING, threadsInC } from '../support/finding.ts';
import { price, TOOK } from '../support/programs.ts';

// The trace is real. The programs print a cost that follows from their layout, so no verdict depends on the host.

const WORKLOAD = ['--build', 'cc -O2 -pthread p.c -o p', '--run', './p', ...TOOK];
const RELAXED = 'atomic_fetch_add_explicit(id ? &pair.a : &pair.b, 1, memory_order_relaxed);';
const TYPES =
  'struct pair { atomic_long a, b; } pair;\nstruct idle { long a, b; } idle;\n#include <unistd.h>';
const printing = (cost) => `printf("took %.3f ms\\n", (1 + getpid() * 7919L % 1000 / 5e5) * (${cost}));`;
const programWith = (more) => ({
  ...threadsInC(TYPES, RELAXED, {
    ...more,
    after: `printf("%ld\\n", pair.a + pair.b); ${printing('\n#include "cost.txt"\n')}`,
  }),
  'cost.txt': price('sizeof pair < 64 ? 2000 : 1000'),
});

it('with no scan, verify finds, fixes, measures and applies', async () => {
  const directory = scratch(programWith({ before: 'idle.a++;' }));
  const { stdout, status } = await scripted(directory, [
    'verify',
    ...WORKLOAD,
    '--apply',
    '--report',
    'r.html',
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^confirmed {2}pair \(p.c:6\).*\|[.12]{64}\|.*\+.*_Alignas\(64\)/s);
  expect(stdout.match(/^confirmed/gm)).toHaveLength(1);
  expect(readText(directory, 'p.c')).toContain('_Alignas(64) atomic_long b');
  expect(readText(directory, 'r.html')).toContain('<svg class="line"');
});

it('--find joins the trace to a scan, and what cannot matter is skipped', async () => {
  const about = (type_name, line) =>
    diagnostic({ file: 'p.c', line, evidence: { type_name, pair_fields: 'a|b' } });
  // A share of a very short run says nothing, so without the sleep nothing would be skipped.
  const program = programWith({ before: 'usleep(25000);', own: 'if (id) idle.a++; else idle.b++;' });
  const directory = scratch({ ...program, 'scan.json': scanJson([about('pair', 6), about('idle', 7)]) });
  const { findings } = (
    await scripted(directory, ['verify', 'scan.json', '--find', '--json', ...WORKLOAD])
  ).json();
  expect(findings).toMatchObject([
    {
      subject: 'pair',
      origin: 'both',
      program: [{ verdict: 'confirmed', reach: { count: 2 * MEETING.rounds, threads: 2 } }],
    },
    {
      subject: 'idle',
      origin: 'scan',
      program: [{ restsOn: 'estimate', reason: expect.stringContaining('skipped') }],
    },
  ]);
});

it('a statistic that no patch can relieve gets an upper bound, which is no patch and trips no gate', async () => {
  const hit = '#include <unistd.h>\natomic_long hits;\n__attribute__((noinline)) void hit(void) { hits++; }';
  const exit = await scripted(scratch(threadsInC(hit, 'hit();', { after: printing('1000 + hits / 200') })), [
    'verify',
    '--json',
    '--fail-on',
    'confirmed',
    ...WORKLOAD,
  ]);
  const finding = exit.json().findings.find(({ ruleId }) => ruleId === 'FL011');
  expect(finding).toMatchObject({ origin: 'trace', status: 'undecided', program: [{ patch: null }] });
  expect(finding.program[0].ceiling.low).toBeGreaterThan(0);
  expect(exit.status).toBe(0);
});
