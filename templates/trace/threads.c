// Gives each thread a number, a table and a buffer. The first threads get numbers of their own. Later ones take over
// from threads that have ended, so that a program may start any number of them.
#include "runtime.h"

#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

enum { DISTINCT = 256, STACK_MARGIN = 1 << 15 };

struct thread threads[THREADS];
uint32_t live_threads;
static struct tally no_tallies[TALLIES];
PER_THREAD struct thread* self;
PER_THREAD struct tally* tallies = no_tallies;
static PER_THREAD int is_untraced;
static pthread_key_t ending;
extern void* __libc_stack_end;

static struct thread* take(uint32_t number) {
  if (number >= THREADS || __atomic_exchange_n(&threads[number].is_taken, 1, __ATOMIC_ACQUIRE)) return NULL;
  threads[number].number = (uint16_t)number;
  if (__atomic_add_fetch(&live_threads, 1, RELAXED) == 2) restart_windows();
  return &threads[number];
}

static struct thread* reserve(void) {
  static uint32_t turn;
  struct thread* thread = NULL;
  const uint32_t used = record->header.threads;
  for (uint32_t tried = 0; used >= DISTINCT && tried < used && !thread; tried++)
    thread = take(__atomic_add_fetch(&turn, 1, RELAXED) % used);
  while (!thread && record->header.threads < THREADS)
    thread = take(__atomic_fetch_add(&record->header.threads, 1, RELAXED));
  if (!thread) note_fault(TOO_MANY_THREADS);
  return thread;
}

static void release(struct thread* thread) {
  __atomic_sub_fetch(&live_threads, 1, RELAXED);
  __atomic_store_n(&thread->is_taken, 0, __ATOMIC_RELEASE);
}

static void end_thread(void* thread) {
  flush(thread);
  self = NULL, tallies = no_tallies, is_untraced = 1;
  release(thread);
}

void note_cpus(const struct thread* thread) {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed)) return;
  struct thread_record* own = &record->header.thread[thread->number];
  own->cpus = CPU_COUNT(&allowed);
  for (own->first_cpu = 0; !CPU_ISSET(own->first_cpu, &allowed);) own->first_cpu++;
}

static void become(struct thread* thread, uintptr_t stack_high, size_t stack_size) {
  thread->stack_high = stack_high;
  thread->stack_low = stack_high - (stack_size > 2 * STACK_MARGIN ? stack_size - STACK_MARGIN : stack_size / 2);
  record->header.thread[thread->number] = (struct thread_record){thread->stack_low, stack_high, 0, 0};
  note_cpus(thread);
  self = thread, tallies = record->tallies[thread->number];
  pthread_setspecific(ending, thread);
}

void start_threads(void) { pthread_key_create(&ending, end_thread); }

// Adopts the main thread, and any that did not come through pthread_create. Null if this one cannot be traced.
struct thread* current_thread(void) {
  if (self || is_untraced || !record) return self;
  struct thread* thread = reserve();
  struct rlimit stack;
  if (!thread) is_untraced = 1;
  else if (gettid() != getpid() || getrlimit(RLIMIT_STACK, &stack)) become(thread, 0, 0);
  else become(thread, (uintptr_t)__libc_stack_end, stack.rlim_cur < 1 << 26 ? stack.rlim_cur : 1 << 26);
  return self;
}

void forget_other_threads(void) {
  for (uint32_t number = 0; number < record->header.threads && number < THREADS; number++)
    threads[number].buffered = 0, threads[number].is_taken = &threads[number] == self;
  live_threads = self != NULL;
}

static void* run_thread(void* reserved) {
  struct thread* thread = reserved;
  become(thread, (uintptr_t)FRAME, thread->stack_high - thread->stack_low);
  void* volatile result = thread->routine(thread->argument);  // volatile, so that this frame stays
  return result;
}

EXPORT int pthread_create(pthread_t* id, const pthread_attr_t* attributes, void* (*routine)(void*), void* argument) {
  struct thread* thread = current_thread() ? reserve() : NULL;
  if (!thread) return NEXT(pthread_create)(id, attributes, routine, argument);
  pthread_attr_t defaults;
  size_t stack_size = 0;
  pthread_attr_init(&defaults);
  pthread_attr_getstacksize(attributes ? attributes : &defaults, &stack_size);
  thread->routine = routine, thread->argument = argument;
  thread->stack_low = 0, thread->stack_high = stack_size;
  const int failure = NEXT(pthread_create)(id, attributes, run_thread, thread);
  if (failure) release(thread);
  return failure;
}
