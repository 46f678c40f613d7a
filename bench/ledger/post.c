#include "ledger.h"

enum { ENTRIES = 200000 };

void* post_entries(void* account) {
  unsigned long amount = 1;
  for (int entry = 0; entry < ENTRIES; entry++) {
    for (int round = 0; round < 16; round++) amount = (amount ^ amount >> 29) * 0xbf58476d1ce4e5b9;
    atomic_fetch_add_explicit(&((struct account*)account)->balance, amount, memory_order_relaxed);
  }
  return 0;
}
