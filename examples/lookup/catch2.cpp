#define CATCH_CONFIG_MAIN
#define CATCH_CONFIG_ENABLE_BENCHMARKING
#include <catch2/catch.hpp>

#include "lookup.h"

TEST_CASE("lookup") {
  BENCHMARK("last key") { return position_of(table_size - 1); };
}
