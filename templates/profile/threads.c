// Starts and stops the sampler in each process and thread.
#include "sampler.h"

#include <errno.h>
#include <pthread.h>

LOCAL struct thread* self;
int is_threaded;

static pthread_key_t exits;

static struct thread* new_thread(void) {
  // The slack keeps the next record off the cache line of this thread's counters.
  struct record* record = new_record(NULL, sizeof(struct thread) + 64);
  if (!record) return NULL;
  struct thread* thread = (struct thread*)record->rest;
  record->thread = thread->id = place_of(record);
  seal(record, THREAD);
  return thread;
}

static void attach(struct thread* thread) {
  if (!thread) return;
  thread->started_ns = read_clock(CLOCK_MONOTONIC);
  pthread_setspecific(exits, thread);
  start_meters(thread);
  start_waits(thread);
  start_clocks(thread);
  self = thread;
}

static void detach(void* unused) {
  (void)unused;
  struct thread* thread = self;
  self = NULL;
  if (thread) stop_clocks(thread);
}

static void start_process(void) {
  const int saved = errno;
  self = NULL;
  if (open_log()) {
    record_modules();
    attach(new_thread());
  }
  errno = saved;
}

__attribute__((constructor)) static void start(void) {
  const int saved = errno;
  wrap_calls();
  handle_signal();
  pthread_key_create(&exits, detach);
  pthread_atfork(NULL, NULL, start_process);
  start_process();
  errno = saved;
}

__attribute__((destructor)) static void stop(void) {
  struct thread* thread = self;
  self = NULL;
  if (thread) note_usage(thread);
  record_modules();
}

static void* run_thread(void* boxed) {
  struct thread* thread = boxed;
  attach(thread);
  return thread->routine(thread->argument);
}

typedef void* Routine(void*);

static void divert(Routine** routine, void** argument) {
  is_threaded = 1;
  struct thread* thread = new_thread();
  if (!thread) return;
  thread->routine = *routine, thread->argument = *argument;
  *routine = run_thread, *argument = thread;
}

EXPORT int pthread_create(pthread_t* handle, const pthread_attr_t* attributes, Routine* routine, void* argument) {
  static int (*real)(pthread_t*, const pthread_attr_t*, Routine*, void*);
  if (!real) real = next_symbol("pthread_create");
  divert(&routine, &argument);
  return real(handle, attributes, routine, argument);
}

// C11's routine returns an int, which comes back in the same register as a pointer does.
EXPORT int thrd_create(void* handle, Routine* routine, void* argument) {
  divert(&routine, &argument);
  return ((int (*)(void*, Routine*, void*))next_symbol("thrd_create"))(handle, routine, argument);
}
