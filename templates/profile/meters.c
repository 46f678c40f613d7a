// Counts allocations, their bytes and system calls exactly, and takes the stacks of a random few. The more there have
// been, the fewer are taken, so a million cost about 200 stacks.
#include "sampler.h"

#include <errno.h>
#include <stddef.h>

// The mean gap between two samples is what the process has counted so far, divided by this.
enum { SAMPLES_PER_DOUBLING = 16, EXACT_BELOW = 4 };

static uint64_t counted[METERS];

// Exponential with a mean of 1, so that no pattern in the program can hide between the samples.
static double random_gap(struct thread* thread) {
  thread->random = thread->random * 6364136223846793005 + 1442695040888963407;
  const uint64_t bits = thread->random >> 32 | 1;
  const int whole = 63 - __builtin_clzll(bits);
  const double part = (double)bits / (1ULL << whole) - 1;
  const double log2_of_bits = whole + part + 0.346 * part * (1 - part);
  return (32 - log2_of_bits) * 0.693;
}

static void schedule(struct thread* thread, enum meter which, uint64_t sofar) {
  const uint64_t mean = sofar / SAMPLES_PER_DOUBLING;
  thread->next[which].weight = mean < EXACT_BELOW ? 0 : mean;
  thread->next[which].at = thread->totals[which] + 1 + (mean < EXACT_BELOW ? 0 : (uint64_t)(mean * random_gap(thread)));
}

void start_meters(struct thread* thread) {
  thread->random = thread->started_ns * 0x9e3779b97f4a7c15;
  for (int which = 0; which < METERS; which++) schedule(thread, which, __atomic_load_n(&counted[which], __ATOMIC_RELAXED));
}

__attribute__((noinline)) void sample_meter(enum meter which, uint64_t amount) {
  struct thread* thread = self;
  const int saved = errno;
  self = NULL;
  // An amount is sampled with a chance of 1 - exp(-amount / mean), and this is near its quotient by that.
  const uint64_t usual = thread->next[which].weight + amount / 2, weight = usual > amount ? usual : amount;
  struct record* record = record_stack(thread, 0);
  if (record) record->values[0] = weight, seal(record, which);
  schedule(thread, which, __atomic_add_fetch(&counted[which], weight, __ATOMIC_RELAXED));
  self = thread;
  errno = saved;
}

// Counts an allocation if neither meter is due, as nearly always.
static inline int counts_quickly(struct thread* thread, uint64_t size) {
  const uint64_t count = thread->totals[ALLOCATIONS] + 1, bytes = thread->totals[BYTES] + size;
  if (count >= thread->next[ALLOCATIONS].at || bytes >= thread->next[BYTES].at || bytes < size) return 0;
  thread->totals[ALLOCATIONS] = count, thread->totals[BYTES] = bytes;
  return 1;
}

// A request that no allocator would grant is not counted.
static void count_slowly(uint64_t size) {
  struct thread* thread = self;
  if (!thread || size >> 40) return;
  meter(thread, ALLOCATIONS, 1);
  meter(thread, BYTES, size);
}

// The usual path needs no frame: it ends in a jump to the allocator.
#define ALLOCATOR(type, name, parameters, arguments, size, failure)                                      \
  static type(*real_##name) parameters;                                                                  \
  __attribute__((noinline, cold)) static type slow_##name parameters {                                   \
    if (!real_##name && !(real_##name = next_symbol(#name))) return failure;                             \
    count_slowly(size);                                                                                  \
    return real_##name arguments;                                                                        \
  }                                                                                                      \
  EXPORT type name parameters {                                                                          \
    struct thread* thread = self;                                                                        \
    if (__builtin_expect(thread && real_##name && counts_quickly(thread, size), 1)) return real_##name arguments; \
    return slow_##name arguments;                                                                        \
  }

ALLOCATOR(void*, malloc, (size_t size), (size), size, NULL)
ALLOCATOR(void*, calloc, (size_t count, size_t size), (count, size), (uint64_t)count* size, NULL)
ALLOCATOR(void*, realloc, (void* block, size_t size), (block, size), size, NULL)
ALLOCATOR(void*, aligned_alloc, (size_t alignment, size_t size), (alignment, size), size, NULL)
ALLOCATOR(void*, memalign, (size_t alignment, size_t size), (alignment, size), size, NULL)
ALLOCATOR(int, posix_memalign, (void** block, size_t alignment, size_t size), (block, alignment, size), size, ENOMEM)
