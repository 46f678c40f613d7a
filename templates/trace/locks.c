// Sees locks being taken and waited for: the program's own, and those inside the C library and OpenMP's.
#include "runtime.h"

#include <errno.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <threads.h>

enum { HOLDERS = 4096, FIRST_WAITS = 32, WAIT_PERIOD = 256 };

// By a hash of the lock's address: the site that took it last.
static struct holder {
  uint32_t site;
} __attribute__((aligned(64))) holders[HOLDERS];

struct attempt {
  struct tally* tally;
  const volatile void* lock;
  uint64_t waiting_since;
  uint32_t holder;
};

INLINE uint32_t* holder_of(const volatile void* lock) {
  return &holders[((uintptr_t)lock * 0x9e3779b97f4a7c15 >> 40) % HOLDERS].site;
}

INLINE struct attempt begin(enum op op, const volatile void* lock, const struct frame* frame, const char* function) {
  return (struct attempt){tally_of_stack(op, frame, function), lock, 0, 0};
}

INLINE void must_wait(struct attempt* attempt) {
  attempt->holder = *holder_of(attempt->lock), attempt->waiting_since = ticks();
}

static void taken(const struct attempt* attempt) {
  struct tally* tally = attempt->tally;
  if (!tally) return;
  if (attempt->waiting_since) {
    tally->amount += ticks() - attempt->waiting_since;
    if (++tally->waits <= FIRST_WAITS || tally->waits % WAIT_PERIOD == 0) sample(tally, attempt->lock, 4, attempt->holder);
  }
  uint32_t* holder = holder_of(attempt->lock);
  if (*holder != tally->site) *holder = tally->site;
  pass(tally, attempt->lock, 4);
}

#define OWN_LOCK(name, type, try, busy)                         \
  EXPORT int name(type* lock) {                                 \
    struct attempt attempt = begin(LOCK, lock, FRAME, #name);   \
    if (!attempt.tally) return NEXT(name)(lock);                \
    int result = try(lock);                                     \
    if (result == busy) {                                       \
      must_wait(&attempt);                                      \
      result = NEXT(name)(lock);                                \
    }                                                           \
    taken(&attempt);                                            \
    return result;                                              \
  }

OWN_LOCK(pthread_mutex_lock, pthread_mutex_t, pthread_mutex_trylock, EBUSY)
OWN_LOCK(pthread_rwlock_rdlock, pthread_rwlock_t, pthread_rwlock_tryrdlock, EBUSY)
OWN_LOCK(pthread_rwlock_wrlock, pthread_rwlock_t, pthread_rwlock_trywrlock, EBUSY)
OWN_LOCK(pthread_spin_lock, pthread_spinlock_t, pthread_spin_trylock, EBUSY)
OWN_LOCK(mtx_lock, mtx_t, mtx_trylock, thrd_busy)

// A stream's lock is recursive, so it can be taken around the call. It must be let go if the thread is cancelled.
static void unlock_stream(FILE** stream) {
  if (*stream) funlockfile(*stream);
}

INLINE FILE* lock_stream(FILE* stream, const struct frame* frame, const char* function) {
  struct attempt attempt = begin(LIBRARY_LOCK, stream, frame, function);
  if (!attempt.tally || !stream) return NULL;
  if (ftrylockfile(stream)) must_wait(&attempt), flockfile(stream);
  taken(&attempt);
  return stream;
}

#define HOLD(stream, name) \
  FILE* held __attribute__((cleanup(unlock_stream), unused)) = lock_stream(stream, FRAME, #name)
#define ON_STREAM(type, name, parameters, stream, ...) \
  EXPORT type(name) parameters {                       \
    HOLD(stream, name);                                \
    return NEXT(name)(__VA_ARGS__);                    \
  }
#define PRINT(name, stream, ...)                            \
  EXPORT int(name)(__VA_ARGS__, ...) {                      \
    HOLD(stream, name);                                     \
    va_list values;                                         \
    va_start(values, format);                               \
    const int length = NEXT(vfprintf)(stream, format, values); \
    va_end(values);                                         \
    return length;                                          \
  }

ON_STREAM(size_t, fwrite, (const void* from, size_t size, size_t n, FILE* to), to, from, size, n, to)
ON_STREAM(size_t, fread, (void* to, size_t size, size_t n, FILE* from), from, to, size, n, from)
ON_STREAM(int, fputs, (const char* text, FILE* to), to, text, to)
ON_STREAM(char*, fgets, (char* to, int size, FILE* from), from, to, size, from)
ON_STREAM(int, fputc, (int c, FILE* to), to, c, to)
ON_STREAM(int, putc, (int c, FILE* to), to, c, to)
ON_STREAM(int, fgetc, (FILE * from), from, from)
ON_STREAM(int, getc, (FILE * from), from, from)
ON_STREAM(int, puts, (const char* text), stdout, text)
ON_STREAM(int, vfprintf, (FILE * to, const char* format, va_list values), to, to, format, values)
PRINT(printf, stdout, const char* format)
PRINT(fprintf, to, FILE* to, const char* format)

// A lock that cannot be reached stands for itself by the number of threads that are inside it or at its door.
struct hidden_lock {
  uint32_t inside;
} __attribute__((aligned(64)));

static struct hidden_lock generator, generator48, time_zone, critical_sections;

INLINE struct attempt enter(struct hidden_lock* lock, const struct frame* frame, const char* function) {
  struct attempt attempt = begin(LIBRARY_LOCK, lock, frame, function);
  if (__atomic_fetch_add(&lock->inside, 1, RELAXED)) must_wait(&attempt);
  return attempt;
}

INLINE void leave(struct hidden_lock* lock) { __atomic_fetch_sub(&lock->inside, 1, RELAXED); }

#define BEHIND(lock, type, name, parameters, ...)                \
  EXPORT type name parameters {                                  \
    const struct attempt attempt = enter(&lock, FRAME, #name);   \
    type result = NEXT(name)(__VA_ARGS__);                       \
    leave(&lock);                                                \
    taken(&attempt);                                             \
    return result;                                               \
  }

BEHIND(generator, int, rand, (void), )
BEHIND(generator, long, random, (void), )
// These have no lock, but one state that every caller writes.
BEHIND(generator48, double, drand48, (void), )
BEHIND(generator48, long, lrand48, (void), )
BEHIND(generator48, long, mrand48, (void), )
BEHIND(time_zone, struct tm*, localtime, (const time_t* time), time)
BEHIND(time_zone, struct tm*, localtime_r, (const time_t* time, struct tm* to), time, to)
BEHIND(time_zone, struct tm*, gmtime_r, (const time_t* time, struct tm* to), time, to)
BEHIND(time_zone, time_t, mktime, (struct tm * time), time)

// OpenMP's entry points take at most three words. A named section's lock is one of them.
#define CRITICAL(start, end, name)                                                \
  EXPORT void start(void* first, void* second, void* third) {                     \
    struct attempt attempt = enter(&critical_sections, FRAME, "omp critical");    \
    attempt.lock = name;                                                          \
    NEXT(start)(first, second, third);                                            \
    taken(&attempt);                                                              \
  }                                                                               \
  EXPORT void end(void* first, void* second, void* third) {                       \
    leave(&critical_sections);                                                    \
    NEXT(end)(first, second, third);                                              \
  }

CRITICAL(GOMP_critical_start, GOMP_critical_end, &critical_sections)
CRITICAL(GOMP_critical_name_start, GOMP_critical_name_end, first)
CRITICAL(__kmpc_critical, __kmpc_end_critical, third)
