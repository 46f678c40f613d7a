// Times an arm with Google Benchmark, for comparison.
#include <benchmark/benchmark.h>

#include "harness.h"

static void Arm(benchmark::State& state) {
  hazlab::setup(1);
  hazlab::u64 x = 1;
  for (auto _ : state) benchmark::DoNotOptimize(x = hazlab::run(0, x, 1));
}
BENCHMARK(Arm);
BENCHMARK_MAIN();
