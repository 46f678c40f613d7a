// The runtime behind the compiler's thread-sanitiser hooks. Every pass of every site is counted, in a table of the
// thread's own. Accesses are logged only in short windows that all threads share, and the log is judged afterwards,
// so tracing adds no sharing of its own and costs little between windows.
#pragma once
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stddef.h>
#include <time.h>

#include "record.h"

#define EXPORT __attribute__((visibility("default")))
#define INLINE static inline __attribute__((always_inline))
#define PER_THREAD __thread __attribute__((tls_model("initial-exec")))
#define RELAXED __ATOMIC_RELAXED
#define RARELY(condition) __builtin_expect(!!(condition), 0)
#define PC ((uintptr_t)__builtin_return_address(0))
#define FRAME ((const struct frame*)__builtin_frame_address(0))
// A site together with its function's caller. Instrumented code keeps its frame pointer, which makes that safe to read.
#define WITH_CALLER (PC + (FRAME->caller->pc << 12) + FRAME->caller->pc * 4)

// The definition that ours hides.
#define NEXT(name)                                                    \
  ({                                                                  \
    static void* next;                                                \
    if (RARELY(!next)) next = next_definition(#name);                 \
    (__typeof__(&name))next;                                          \
  })

struct frame {
  const struct frame* caller;
  uintptr_t pc;
};

enum { BUFFERED = 2048 };

struct thread {
  uint16_t number, window;
  uint32_t is_taken, buffered, allocations;
  uintptr_t stack_low, stack_high;
  void *(*routine)(void*), *argument;
  struct event buffer[BUFFERED];
} __attribute__((aligned(128)));

struct window {
  uint32_t open;  // its number, or 0
  uint32_t quota;
  uint64_t until;
} __attribute__((aligned(128)));

// The program's own copy of hooks.c uses these, under names that cannot clash with the program's.
extern EXPORT struct window window __asm__("__hazlab_window");
extern EXPORT PER_THREAD struct tally* tallies __asm__("__hazlab_tallies");
EXPORT void count_as_hook(const void* address, size_t size, uint64_t key) __asm__("__hazlab_count");

#pragma GCC visibility push(hidden)
extern struct record* record;  // null unless the process is traced
extern struct thread threads[THREADS];
extern uint32_t live_threads;
extern PER_THREAD struct thread* self;
extern PER_THREAD int is_resolving;

void* next_definition(const char* name);
void start_process(void);
void note_fault(enum fault fault);
void note_time(void);

int is_instrumented(uintptr_t pc);
int has_new_modules(void);
void list_modules(int file);

struct thread* current_thread(void);
void start_threads(void);
void forget_other_threads(void);
void note_cpus(const struct thread* thread);

struct tally* tally_of(uint64_t key, const struct frame* frame, const char* function);
struct tally* tally_of_stack(enum op op, const struct frame* frame, const char* function);

void watch(const struct tally* tally, const volatile void* address, size_t size);
void sample(const struct tally* tally, const volatile void* address, size_t size, uint32_t holder);
void flush(struct thread* thread);
void restart_windows(void);

void find_block(struct event* event);
#pragma GCC visibility pop

INLINE uint64_t nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

// A clock that all cores share, and that is cheap enough to order single accesses.
INLINE uint64_t ticks(void) {
#ifdef __x86_64__
  return __builtin_ia32_rdtsc();
#else
  return nanoseconds();
#endif
}

INLINE uint64_t key_of(unsigned op, uint64_t identity) { return (identity & ((1ULL << 56) - 1)) | (uint64_t)op << 56; }

// Hooks are at least five bytes apart, so neighbouring sites get neighbouring slots.
INLINE size_t slot_of(uint64_t key) { return (key >> 2) % TALLIES; }

enum { FIRST_PASSES = 8, CLOCK_PERIOD = 512 };

INLINE int is_watched(uint64_t passes) {
  return RARELY(passes <= FIRST_PASSES) || RARELY(passes % CLOCK_PERIOD == 0) || RARELY(__atomic_load_n(&window.open, RELAXED));
}

INLINE void pass(struct tally* tally, const volatile void* address, size_t size) {
  if (is_watched(++tally->passes)) watch(tally, address, size);
}

INLINE void count(uint64_t key, const struct frame* frame, const volatile void* address, size_t size) {
  struct tally* tally = &tallies[slot_of(key)];
  if (RARELY(tally->key != key) && !(tally = tally_of(key, frame, ""))) return;
  pass(tally, address, size);
}
