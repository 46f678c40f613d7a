#include <benchmark/benchmark.h>

#include "lookup.h"

static void find_key(benchmark::State& state) {
  for (auto _ : state) benchmark::DoNotOptimize(position_of(state.range(0)));
}
BENCHMARK(find_key)->Arg(0)->Arg(table_size - 1);

BENCHMARK_MAIN();
