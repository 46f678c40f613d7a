#define ANKERL_NANOBENCH_IMPLEMENT
#include <nanobench.h>

#include "lookup.h"

int main() {
  ankerl::nanobench::Bench().run("last key", [] { ankerl::nanobench::doNotOptimizeAway(position_of(table_size - 1)); });
}
