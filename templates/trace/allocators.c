// Stands before the program's allocator, whichever that is, and passes every call on.
#include "blocks.h"

#include <malloc.h>
#include <stdlib.h>

// Set while operator new runs, so that the malloc inside it is not counted again.
static PER_THREAD int is_in_new;

// Looking for the real allocator may itself allocate.
static char early[1 << 14] __attribute__((aligned(16)));

static void* allocate_early(size_t size) {
  static size_t used;
  const size_t at = __atomic_fetch_add(&used, (size + 15) / 16 * 16, RELAXED);
  return at + size <= sizeof early ? early + at : NULL;
}

INLINE void* made(void* block, size_t size, const struct frame* frame, const char* function) {
  if (!is_in_new) remember_block(block, size, frame, function);
  is_in_new = 0;
  return block;
}

// Not a tail call, which would give up the frame before it has been read.
#define MADE(block, size, function) ({ void* volatile result = made(block, size, FRAME, function); result; })

EXPORT void* malloc(size_t size) {
  static void* (*next)(size_t);
  if (RARELY(!next) && (is_resolving || !(next = NEXT(malloc)))) return allocate_early(size);
  return MADE(next(size), size, "malloc");
}

EXPORT void* calloc(size_t count, size_t size) {
  static void* (*next)(size_t, size_t);
  if (RARELY(!next) && (is_resolving || !(next = NEXT(calloc)))) return allocate_early(count * size);
  return MADE(next(count, size), count * size, "calloc");
}

EXPORT void* realloc(void* block, size_t size) {
  forget_block(block);
  return MADE(NEXT(realloc)(block, size), size, "realloc");
}

EXPORT void* aligned_alloc(size_t alignment, size_t size) {
  return MADE(NEXT(aligned_alloc)(alignment, size), size, "aligned_alloc");
}

EXPORT void* memalign(size_t alignment, size_t size) { return MADE(NEXT(memalign)(alignment, size), size, "memalign"); }

EXPORT int posix_memalign(void** block, size_t alignment, size_t size) {
  const int failure = NEXT(posix_memalign)(block, alignment, size);
  MADE(failure ? NULL : *block, size, "posix_memalign");
  return failure;
}

EXPORT void free(void* block) {
  if (!block || (uintptr_t)block - (uintptr_t)early < sizeof early) return;
  forget_block(block);
  NEXT(free)(block);
}

// C++'s operators, by their mangled names. Each takes at most two more words, which are passed on unread. Where the
// C++ library is not among the libraries that follow ours, the C allocator does their work.
#define NEW(name, function, alignment)                                                                     \
  EXPORT void* name(size_t size, size_t second, size_t third) {                                            \
    is_in_new = 1;                                                                                         \
    __typeof__(&name) next = NEXT(name);                                                                   \
    void* block = next ? next(size, second, third) : NEXT(memalign)(alignment, size ? size : 1);           \
    is_in_new = 0;                                                                                         \
    return MADE(block, size, function);                                                                    \
  }
#define DELETE(name)                                           \
  EXPORT void name(void* block, size_t second, size_t third) { \
    __typeof__(&name) next = NEXT(name);                       \
    forget_block(block);                                       \
    if (next) next(block, second, third);                      \
    else free(block);                                          \
  }
#define OPERATORS(new, delete, function)            \
  NEW(new, function, 16)                            \
  NEW(new##RKSt9nothrow_t, function, 16)            \
  NEW(new##St11align_val_t, function, second)       \
  DELETE(delete)                                    \
  DELETE(delete##m)                                 \
  DELETE(delete##St11align_val_t)                   \
  DELETE(delete##mSt11align_val_t)

OPERATORS(_Znwm, _ZdlPv, "new")
OPERATORS(_Znam, _ZdaPv, "new[]")
