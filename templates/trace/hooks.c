// The hooks of plain reads and writes, which are most of a trace's cost. A call into a shared library takes longer than
// the counting does, so each program and library also gets a copy of this file, compiled with -DLINKED_IN.
#include "runtime.h"

#ifdef LINKED_IN
#define LINKAGE __attribute__((weak, visibility("hidden")))
// This copy keeps no frame, and jumps to a function whose frame takes the hook's place.
#define COUNT_FULLY(address, size, key) count_as_hook(address, size, key)
#else
#define LINKAGE EXPORT
#define COUNT_FULLY(address, size, key) count(key, FRAME, address, size)
#endif

// Counts a pass that needs nothing more. It calls nothing, so the hook has no registers to save.
INLINE int is_counted(uint64_t key) {
  struct tally* tally = &tallies[slot_of(key)];
  if (RARELY(tally->key != key)) return 0;
  const uint64_t passes = tally->passes + 1;
  if (is_watched(passes)) return 0;
  tally->passes = passes;
  return 1;
}

// A return address has no bits where a key has its operation, so it needs no mask.
#define HOOK(name, op, size)                                               \
  LINKAGE __attribute__((aligned(64))) void __tsan_##name(void* address) { \
    const uint64_t key = key_of(op, 0) | PC;                               \
    if (RARELY(!is_counted(key))) COUNT_FULLY(address, size, key);         \
  }
#define HOOKS(size)                          \
  HOOK(read##size, READ, size)               \
  HOOK(write##size, WRITE, size)             \
  HOOK(unaligned_read##size, READ, size)     \
  HOOK(unaligned_write##size, WRITE, size)   \
  HOOK(volatile_read##size, READ, size)      \
  HOOK(volatile_write##size, WRITE, size)

HOOKS(1)
HOOKS(2)
HOOKS(4)
HOOKS(8)
HOOKS(16)
HOOK(vptr_read, READ, sizeof(void*))
HOOK(vptr_update, WRITE, sizeof(void*))
