import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { pack, unpack } from '../../src/input/packed.ts';
import { World } from '../github/world.ts';
import { MEETING } from '../support/finding.ts';
import { price } from '../support/programs.ts';

/**
 * So many threads write a slot of their own. Both write `progress` now and then, at the merge base too.
 * A `gap` of some lines puts the slots' type outside the diff. The cost that it prints follows from the layout.
 */
const program = (writers, gap = 0) => ({
  Makefile: 'bench: main.cpp\n\t$(CXX) -std=c++17 -O2 -pthread main.cpp -o $@\n',
  'cost.txt': price('writers > 1 && sizeof(Slot) < 64 ? 2000 : 1000'),
  'main.cpp': `#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <thread>
#include <unistd.h>

constexpr int writers = ${writers};${'\n'.repeat(gap)}
struct Slot {
  std::atomic<long> hits{0};
};
alignas(64) static Slot slots[2];

alignas(64) static struct Progress {
  std::atomic<long> first{0};
  std::atomic<long> second{0};
} progress;

${MEETING.declare}

static void work(int id) {
  Slot own;
  Slot* volatile slot = id < writers ? &slots[id] : &own;
  for (long i = 0; i < ${MEETING.rounds}; i++) {
    slot->hits.fetch_add(1, std::memory_order_relaxed);
    if (i % 32 == 0) (id ? progress.second : progress.first).fetch_add(1, std::memory_order_relaxed);
    ${MEETING.meet}
  }
}

int main() {
  ${MEETING.open}
  std::thread other(work, 1);
  work(0);
  other.join();
  std::printf("%ld\\n", slots[0].hits.load());
  std::printf("took %.3f ms\\n", (1 + getpid() * 7919L % 1000 / 5e5) * (
#include "cost.txt"
  ));
}
`,
});
const CONFIG = "fail-on: any\nworkloads:\n  count: {build: make, run: ./bench, metric: 'took (.*) ms'}\n";
const create = (files) => World.create({ hasArtifacts: true, runsScanStep: true, files, config: CONFIG });

async function push(world, files) {
  const runs = [await world.push(1, undefined, { files }), ...(await world.drain())];
  expect(runs.flatMap(({ failures }) => failures)).toEqual([]);
}

it('with no scanner, a second writer gets the regression, its cause and a suggestion that turns the check to success', async () => {
  const world = await create(program(1));
  await push(world, program(2));
  if (process.env.HAZLAB_TEST_COMMENT) writeFileSync(process.env.HAZLAB_TEST_COMMENT, world.report(1));
  expect(world.report(1)).toMatch(
    /`count` is [\d,]+% slower than the merge base.*wins back [\d,]+%.*False sharing between the `Slot` slots of `slots`/s,
  );
  expect(world.check(1).conclusion).toBe('failure');
  const [suggestion, ...others] = world.github.reviewComments;
  expect(others).toEqual([]);
  await push(world, world.applied(suggestion));
  expect(world.report(1)).toContain('**Fixed** by');
  expect(world.check(1).conclusion).toBe('success');
});

it('contention that the merge base has too neither gets a comment nor trips the gate', async () => {
  const files = program(2);
  const world = await create(files);
  await push(world, { 'main.cpp': files['main.cpp'].replace('%ld', 'hits: %ld').replace('\n', '\n\n\n') });
  expect(world.reports(1)).toEqual([]);
  expect(world.check(1).conclusion).not.toBe('failure');
  expect(world.check(1).output.summary).toMatch(/There already at the merge base.*`Slot` slots of `slots`/s);
});

it('a type outside the diff gets its patch from the merge job, which uses no verdict on another', async () => {
  const world = Object.assign(await create(program(1, 9)), { hasArtifacts: false });
  await world.push(1, undefined, { files: program(2, 9) });
  const [run] = world.queued;
  await run.execute(['plan', 'measure', 'workload']);
  await run.execute(['merge']);
  expect(world.report(1)).toMatch(
    /\+struct alignas\(64\) Slot.*git apply.*There already at the merge base.*`Progress`/s,
  );

  const deliveries = unpack(run.jobs.workload.outputs['shard-0'], 'results');
  for (const { subject } of deliveries.find(({ search }) => search).search.traces.head.traffic)
    if (subject.array) subject.array.file = '../../etc/passwd';
  run.jobs.workload.outputs['shard-0'] = pack(deliveries);
  await run.execute(['merge']);
  expect(world.report(1)).toMatch(/slower than the merge base.*their verdicts are not used/s);
  expect(world.github.reviewComments).toEqual([]);
});
