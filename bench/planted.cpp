// An arm with a known cost: ROUNDS of dependent arithmetic, whose result is waited for and then discarded,
// so that arms of any length have the same checksum.
#include "harness.h"

namespace hazlab {

const unsigned threads = 1;

void setup(u64) {}

u64 run(unsigned, u64 x, u64 count) {
  while (count--) x += 1 + (work<ROUNDS>(x) & opaque(u64{0}));
  return x;
}

u64 digest() { return 0; }

}  // namespace hazlab
