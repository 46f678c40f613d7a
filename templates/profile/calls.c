// Wraps the C library's system calls and waits, to count the first and to log how long each of the second blocked.
//
// All of them take and return only integers and pointers, which go in the same registers whatever their types. So one
// signature serves, and each wrapper gets its real name from an assembler label.
#include "sampler.h"

#include <dlfcn.h>
#include <errno.h>
#include <stddef.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#define PARAMETERS long a, long b, long c, long d, long e, long f, long g
#define ARGUMENTS a, b, c, d, e, f, g
typedef long Call(PARAMETERS);
typedef long Lock(long);

// A call that took fewer cycles than this cannot have left the CPU and come back.
enum { SHORTEST_WAIT = 8000 };
// A wait gets its stack if its site is new, if it is long, and otherwise once in so many.
enum { LONG_WAIT_NS = 500000, STACK_EVERY = 127 };

static inline uint64_t cycles(void) {
#ifdef __x86_64__
  return __builtin_ia32_rdtsc();
#else
  return 3 * read_clock(CLOCK_MONOTONIC);
#endif
}

static uint64_t cpu_ns_of(const struct rusage* used) {
  return (used->ru_utime.tv_sec + used->ru_stime.tv_sec) * 1000000000ULL + (used->ru_utime.tv_usec + used->ru_stime.tv_usec) * 1000ULL;
}

void start_waits(struct thread* thread) {
  struct rusage used = {0};
  getrusage(RUSAGE_THREAD, &used);
  thread->wait.first_cycles = cycles();
  thread->wait.off_cpu_ns = thread->started_ns - cpu_ns_of(&used);
  thread->wait.switches = used.ru_nvcsw;
}

// A wait's values are the time for which it blocked, when it ended, its context switches, and a key. One without a stack
// has the last stack of its key.
static void log_wait(struct thread* thread, uint64_t blocked, uint64_t switches, uint64_t key) {
  uint64_t* known = &thread->wait.keys[key % (sizeof thread->wait.keys / sizeof key)];
  const int needs_stack = *known != key || blocked > LONG_WAIT_NS || ++thread->wait.count % STACK_EVERY == 0;
  struct record* record = needs_stack ? record_stack(thread, 0) : new_record(thread, 0);
  if (!record) return;
  // The next tick makes this exact, but a thread that is still blocked at the exit may get none.
  thread->switches += switches;
  *known = key;
  record->values[0] = blocked, record->values[1] = thread->seen_ns, record->values[2] = switches, record->values[3] = key;
  seal(record, WAIT);
}

enum { COUNTED = 1, BLOCKS = 2 };

// A slow wait has blocked, and is taken at its word: asking the kernel would delay the thread that has just been woken.
// A slow system call may only have been busy, so it blocked for no more than the thread has been off the CPU.
__attribute__((noinline)) static void after_slow_call(struct thread* thread, int how, uint64_t started, uintptr_t site) {
  const int saved = errno;
  self = NULL;
  const uint64_t ended = cycles(), now = thread->seen_ns = read_clock(CLOCK_MONOTONIC);
  int64_t blocked = (double)(now - thread->started_ns) * (ended - started) / (ended - thread->wait.first_cycles), switches = 1;
  struct rusage used;
  if (how & COUNTED && !getrusage(RUSAGE_THREAD, &used)) {
    const int64_t off_cpu = now - cpu_ns_of(&used) - thread->wait.off_cpu_ns;
    switches = used.ru_nvcsw - thread->wait.switches;
    thread->wait.off_cpu_ns += off_cpu;
    if (off_cpu < blocked) blocked = off_cpu < 0 ? 0 : off_cpu;
  } else thread->wait.off_cpu_ns += blocked;
  thread->wait.switches += switches;
  // The depth of the stack tells most callers of one site apart.
  if (switches > 0) log_wait(thread, blocked, switches, (site * 31 + (uintptr_t)&used) * 0x9e3779b97f4a7c15 >> 32);
  self = thread;
  errno = saved;
}

__attribute__((always_inline)) static inline long watch(Call* real, const char* name, int how, void* site, PARAMETERS) {
  struct thread* thread = self;
  if (!thread) return real(ARGUMENTS);
  thread->call = name;
  if (how & COUNTED) meter(thread, SYSTEM_CALLS, 1);
  const uint64_t started = how & BLOCKS ? cycles() : 0;
  const long result = real(ARGUMENTS);
  // The call may have been a fork, after which `thread` is the parent's.
  if (self != thread) return result;
  if (how & BLOCKS && cycles() - started > SHORTEST_WAIT) after_slow_call(thread, how, started, (uintptr_t)site);
  thread->call = NULL;
  return result;
}

#define QUICK_CALLS(X)                                                                                                  \
  X(close) X(lseek) X(lseek64) X(stat) X(stat64) X(fstat) X(fstat64) X(lstat) X(lstat64) X(fstatat) X(fstatat64) X(statx) \
  X(__xstat) X(__xstat64) X(__fxstat) X(__fxstat64) X(access) X(mmap) X(mmap64) X(munmap) X(mprotect) X(madvise) X(dup)   \
  X(dup2) X(pipe) X(pipe2) X(socket) X(setsockopt) X(getsockopt) X(getsockname) X(getpeername) X(shutdown) X(epoll_ctl)   \
  X(getpid) X(getppid) X(gettid) X(getuid) X(geteuid) X(getcwd) X(getrusage) X(uname) X(readlink) X(isatty) X(chmod)      \
  X(fchmod) X(chown) X(fchown) X(utimensat) X(futimens) X(getrandom) X(kill) X(sched_yield) X(eventfd_write)
#define SLOW_CALLS(X)                                                                                                   \
  X(read) X(__read_chk) X(write) X(pread) X(pread64) X(pwrite) X(pwrite64) X(readv) X(writev) X(preadv) X(pwritev)        \
  X(open) X(open64) X(openat) X(openat64) X(creat) X(fopen) X(fopen64) X(opendir) X(fsync) X(fdatasync) X(msync) X(flock) \
  X(fcntl) X(fcntl64) X(ioctl) X(ftruncate) X(ftruncate64) X(unlink) X(remove) X(rename) X(mkdir) X(sendfile)             \
  X(sendfile64) X(splice) X(send) X(sendto) X(sendmsg) X(sendmmsg) X(recv) X(__recv_chk) X(recvfrom) X(recvmsg)           \
  X(recvmmsg) X(accept) X(accept4) X(connect) X(poll) X(__poll_chk) X(ppoll) X(select) X(pselect) X(epoll_wait)           \
  X(epoll_pwait) X(eventfd_read) X(sleep) X(usleep) X(nanosleep) X(clock_nanosleep) X(thrd_sleep) X(pause) X(sigwait)     \
  X(sigsuspend) X(wait) X(waitpid) X(waitid) X(wait3) X(wait4) X(system) X(pclose)
#define WAITS(X)                                                                                                        \
  X(pthread_cond_wait) X(pthread_cond_timedwait) X(pthread_cond_clockwait) X(pthread_barrier_wait) X(sem_wait)            \
  X(sem_timedwait) X(sem_clockwait) X(cnd_wait) X(cnd_timedwait) X(pthread_mutex_timedlock) X(pthread_mutex_clocklock)    \
  X(mtx_lock) X(pthread_join) X(thrd_join)
#define LOCKS(X) X(pthread_mutex_, lock) X(pthread_rwlock_, rdlock) X(pthread_rwlock_, wrlock)

// Another library's constructor may call one before ours has run.
static inline Call* found(Call** real, const char* name) { return *real ? *real : (*real = next_symbol(name)); }
#define REAL(name) found(&real_##name, #name)
#define WRAPPER(name)                                    \
  static Call* real_##name;                              \
  EXPORT long wrap_##name(PARAMETERS) __asm__(#name);    \
  long wrap_##name(PARAMETERS)
#define WATCHED(name, label, how) watch(REAL(name), label, how, __builtin_return_address(0), ARGUMENTS)

#define QUICK(name) WRAPPER(name) { return WATCHED(name, #name, COUNTED); }
#define SLOW(name) WRAPPER(name) { return WATCHED(name, #name, COUNTED | BLOCKS); }
#define WAIT(name) WRAPPER(name) { return WATCHED(name, #name, BLOCKS); }
// Only a lock that is already held pays for the clock.
#define LOCK(family, verb)                                                            \
  static Call* real_##family##try##verb;                                              \
  WRAPPER(family##verb) {                                                             \
    if (!is_threaded) return ((Lock*)(void*)REAL(family##verb))(a);                   \
    const int failure = ((Lock*)(void*)REAL(family##try##verb))(a);                   \
    return failure == EBUSY ? WATCHED(family##verb, #family #verb, BLOCKS) : failure; \
  }
QUICK_CALLS(QUICK)
SLOW_CALLS(SLOW)
WAITS(WAIT)
LOCKS(LOCK)
WRAPPER(syscall) { return WATCHED(syscall, a == SYS_futex ? "futex" : "syscall", COUNTED | BLOCKS); }

// stdio makes its system calls inside the library, where no wrapper is called, but through a table that glibc exports.
#define STDIO_CALLS(X) X(read) X(write) X(seek) X(close)
#define STDIO(verb)                        \
  static Call* real__IO_file_##verb;       \
  static long stdio_##verb(PARAMETERS) { return WATCHED(_IO_file_##verb, #verb, COUNTED | BLOCKS); }
STDIO_CALLS(STDIO)

static void wrap_stdio(void) {
  enum { ENTRIES = 21 };
  Call** table = next_symbol("_IO_file_jumps");
  const uintptr_t start = (uintptr_t)table / getpagesize() * getpagesize();
  if (!table || mprotect((void*)start, (uintptr_t)(table + ENTRIES) - start, PROT_READ | PROT_WRITE)) return;
#define REPLACE(verb) \
  if (table[i] && table[i] == REAL(_IO_file_##verb)) table[i] = stdio_##verb;
  for (int i = 0; i < ENTRIES; i++) {
    STDIO_CALLS(REPLACE)
  }
}

// Now, since a wrapper's first call may come from a signal handler, where dlsym is not safe.
void wrap_calls(void) {
#define FIND(name) (void)REAL(name);
  QUICK_CALLS(FIND) SLOW_CALLS(FIND) WAITS(FIND) FIND(syscall)
  wrap_stdio();
  // A function that this C library lacks must not leave an error for the program to find.
  dlerror();
}
