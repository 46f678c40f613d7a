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
  const declarations = `#include <semaphore.h>
struct { _Alignas(64) volatile long a; volatile long b; } pair;
static sem_t turns[2];`;
  const body = `sem_wait(&turns[id]); for (int n = 0; n < ${writes}; n++) { if (id) pair.a = i; else pair.b = i; } sem_post(&turns[!id]);`;
  const before = 'sem_init(&turns[0], 0, 1), sem_init(&turns[1], 0, 0);';
  const { diagnostics } = await find(threadsInC(declarations, body, { before, rounds: 10_000 }));
  expect(diagnostics).toMatchObject([{ ruleID: 'FL002', trace: { unit: 'transfer', threads: 2 } }]);
  // A window misses its first two turns, and on a busy host it has few.
  expect(diagnostics[0].trace.count / 20_000).toSatisfy((share) => share > 0.4 && share < 1.1);
});
