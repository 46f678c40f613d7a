import { expect, it } from 'vitest';
import { diagnostic, scanJson } from '../support/builders.ts';
import { hazlab } from '../support/cli.ts';
import { readText, scratch } from '../support/files.ts';
import { threadsInC } from '../support/finding.ts';

const WORKLOAD = ['--build', 'cc -O2 -pthread p.c -o p', '--run', './p'];
const RELAXED = 'atomic_fetch_add_explicit(id ? &pair.a : &pair.b, 1, memory_order_relaxed);';
const PROGRAM = threadsInC(
  'struct pair { atomic_long a, b; } pair;\nstruct idle { long a, b; } idle;',
  RELAXED,
  {
    before: 'idle.a++;',
    after: 'printf("%ld\\n", pair.a + pair.b);',
    rounds: 4_000_000,
  },
);

it('with no scan, verify finds, fixes, measures and applies', async () => {
  const directory = scratch(PROGRAM);
  const { stdout, status } = await hazlab(directory, [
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
  const busy = PROGRAM['p.c']
    .replace('idle.a++;', '')
    .replace('(void)id;', 'if (id) idle.a++; else idle.b++;');
  const directory = scratch({ 'p.c': busy, 'scan.json': scanJson([about('pair', 6), about('idle', 7)]) });
  const { findings } = (
    await hazlab(directory, ['verify', 'scan.json', '--find', '--json', ...WORKLOAD])
  ).json();
  expect(findings).toMatchObject([
    {
      subject: 'pair',
      origin: 'both',
      program: [{ verdict: 'confirmed', reach: { count: 8_000_000, threads: 2 } }],
    },
    {
      subject: 'idle',
      origin: 'scan',
      program: [{ restsOn: 'estimate', reason: expect.stringContaining('skipped') }],
    },
  ]);
});

it('a statistic that no patch can relieve gets an upper bound, which is no patch and trips no gate', async () => {
  const hit = 'atomic_long hits;\n__attribute__((noinline)) void hit(void) { hits++; }';
  const exit = await hazlab(scratch(threadsInC(hit, 'hit();')), [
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
