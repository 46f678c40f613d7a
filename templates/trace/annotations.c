// What compilers and libraries tell the real sanitiser, and a trace has no use for.
#include "runtime.h"

#define IGNORED(name) \
  EXPORT void* name(void) { return NULL; }
#define BOTH(prefix, first, second) IGNORED(prefix##first) IGNORED(prefix##second)

BOTH(__tsan_, func_entry, func_exit)
BOTH(__tsan_, acquire, release)
BOTH(__tsan_ignore_thread_, begin, end)
BOTH(__tsan_mutex_, create, destroy)
BOTH(__tsan_mutex_, pre_lock, post_lock)
BOTH(__tsan_mutex_, pre_unlock, post_unlock)
BOTH(__tsan_mutex_, pre_signal, post_signal)
BOTH(__tsan_mutex_, pre_divert, post_divert)
BOTH(__tsan_, create_fiber, destroy_fiber)
BOTH(__tsan_, get_current_fiber, switch_to_fiber)
IGNORED(__tsan_set_fiber_name)
BOTH(AnnotateHappens, Before, After)
BOTH(AnnotateIgnoreReads, Begin, End)
BOTH(AnnotateIgnoreWrites, Begin, End)
BOTH(AnnotateIgnoreSync, Begin, End)
BOTH(AnnotateRWLock, Create, CreateStatic)
BOTH(AnnotateRWLock, Acquired, Released)
BOTH(AnnotateBenignRace, , Sized)
BOTH(Annotate, RWLockDestroy, ThreadName)
BOTH(Annotate, NewMemory, EnableRaceDetection)
BOTH(AnnotateMemoryIs, Initialized, Uninitialized)
IGNORED(RunningOnValgrind)

#define UNALIGNED(bits)                                                                          \
  typedef uint##bits##_t __attribute__((aligned(1), may_alias)) unaligned##bits;                 \
  EXPORT uint##bits##_t __sanitizer_unaligned_load##bits(const unaligned##bits* at) { return *at; } \
  EXPORT void __sanitizer_unaligned_store##bits(unaligned##bits* at, uint##bits##_t value) { *at = value; }

UNALIGNED(16)
UNALIGNED(32)
UNALIGNED(64)
