#include "lookup.h"

#include <algorithm>
#include <numeric>
#include <vector>

static const std::vector<int> keys = [] {
  std::vector<int> all(table_size);
  std::iota(all.begin(), all.end(), 0);
  return all;
}();

std::ptrdiff_t position_of(int key) {
  return std::find_if(keys.begin(), keys.end(), [&](int each) { return each >= key; }) - keys.begin();
}
