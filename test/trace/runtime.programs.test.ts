import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runtimeIn } from '../../src/trace/instrumentation.ts';
import { passesOf, readRecording, recordingsIn } from '../../src/trace/recording.ts';
import { Workspace } from '../../src/workload/workspace.ts';
import { scratch } from '../support/files.ts';
import { find, threadsInC } from '../support/finding.ts';

it('every atomic hook does what the real operation does, traced or not, and is counted exactly', async () => {
  await Workspace.open({ source: scratch({ 'empty.c': '' }) }, async (workspace) => {
    const [runtime, cwd, trace] = [await runtimeIn(workspace), scratch(), scratch()];
    const source = join(import.meta.dirname, 'hooks.c');
    execFileSync('gcc', ['-O1', '-w', '-fno-omit-frame-pointer', '-pthread', source, runtime], { cwd });
    const exported = String(execFileSync('nm', ['-D', '--defined-only', runtime])).match(
      /__tsan_atomic\d+_\w+/g,
    );
    expect(exported).toHaveLength(60);
    for (const env of [{}, { HAZLAB_TRACE: trace }])
      expect(String(execFileSync('./a.out', { cwd, env })).trim().split('\n').sort()).toEqual(
        exported.sort(),
      );
    const { sites } = readRecording(recordingsIn(trace).paths[0]);
    expect(sites.map(passesOf).filter((passes) => passes > 10_000)).toEqual(Array(4).fill(200_000));
  });
});

it.each([1, 4])('counts the transfers of threads that take strict turns of %i writes', async (writes) => {
  const declarations = `struct { _Alignas(64) volatile long a; volatile long b; } pair;
static _Alignas(64) atomic_long turn;
__attribute__((no_sanitize_thread, noinline)) static void await(long own) { while (turn != own) continue; }
__attribute__((no_sanitize_thread, noinline)) static void pass(void) { turn++; }`;
  const body = `await(2 * i + id); for (int n = 0; n < ${writes}; n++) { if (id) pair.a = i; else pair.b = i; } pass();`;
  const { diagnostics } = await find(threadsInC(declarations, body, { rounds: 100_000 }));
  expect(diagnostics).toMatchObject([{ ruleID: 'FL002', trace: { unit: 'transfer', threads: 2 } }]);
  expect(diagnostics[0].trace.count / 200_000).toBeCloseTo(1, 1);
});
