// The hooks that only watch: ranges, calls, and the library functions that write memory.
#include "runtime.h"

#include <string.h>
#include <strings.h>

void count_as_hook(const void* address, size_t size, uint64_t key) { count(key, FRAME, address, size); }

EXPORT void __tsan_read_range(void* address, size_t size) { count(key_of(READ, PC), FRAME, address, size); }
EXPORT void __tsan_write_range(void* address, size_t size) { count(key_of(WRITE, PC), FRAME, address, size); }

// From -finstrument-functions, which marks a function before it is inlined. Its callers are counted apart.
EXPORT void __cyg_profile_func_enter(void* function, void* caller) {
  (void)function, (void)caller;
  const uint64_t key = key_of(CALL, WITH_CALLER);
  struct tally* tally = &tallies[slot_of(key)];
  if (tally->key == key || (tally = tally_of(key, FRAME, ""))) tally->passes++;
}

EXPORT void __cyg_profile_func_exit(void* function, void* caller) { (void)function, (void)caller; }

// Only the ends of a long range can lie on a line with something else.
INLINE void count_range(enum op op, const struct frame* frame, const void* address, size_t size) {
  enum { LONG = 256, END = 64 };
  if (!record || is_resolving || size == 0) return;
  const uint64_t key = key_of(op, frame->pc);
  struct tally* tally = &tallies[slot_of(key)];
  if (tally->key != key) tally = is_instrumented(frame->pc) ? tally_of(key, frame, "") : tally_of_stack(op, frame, "");
  if (!tally) return;
  pass(tally, address, size > LONG ? END : size);
  if (size > LONG && __atomic_load_n(&window.open, RELAXED)) watch(tally, (const char*)address + size - END, END);
}

#define COPY(name, real)                                        \
  EXPORT void* name(void* to, const void* from, size_t size) {  \
    count_range(READ, FRAME, from, size);                       \
    count_range(WRITE, FRAME, to, size);                        \
    return NEXT(real)(to, from, size);                          \
  }
#define FILL(name)                                       \
  EXPORT void* name(void* to, int value, size_t size) {  \
    count_range(WRITE, FRAME, to, size);                 \
    return NEXT(memset)(to, value, size);                \
  }
#define ZERO(name)                            \
  EXPORT void name(void* to, size_t size) {   \
    count_range(WRITE, FRAME, to, size);      \
    NEXT(memset)(to, 0, size);                \
  }

// memcpy has two symbol versions, and memmove serves for both.
COPY(memcpy, memmove)
COPY(memmove, memmove)
COPY(mempcpy, mempcpy)
COPY(__tsan_memcpy, memmove)
COPY(__tsan_memmove, memmove)
FILL(memset)
FILL(__tsan_memset)
ZERO(bzero)
ZERO(explicit_bzero)

EXPORT char* strcpy(char* to, const char* from) {
  count_range(WRITE, FRAME, to, strlen(from) + 1);
  return NEXT(strcpy)(to, from);
}

EXPORT char* strncpy(char* to, const char* from, size_t size) {
  count_range(WRITE, FRAME, to, size);
  return NEXT(strncpy)(to, from, size);
}
