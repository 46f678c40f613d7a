#include <chrono>
#include <cstdio>

#include "lookup.h"

int main() {
  constexpr int lookups = 200'000;
  const auto start = std::chrono::steady_clock::now();
  for (int i = 0; i < lookups; i++) position_of(i % table_size);
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::printf("[{\"name\": \"lookups\", \"unit\": \"ops/s\", \"value\": %.0f}]\n", lookups / seconds.count());
}
