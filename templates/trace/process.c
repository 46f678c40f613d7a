// Starts and ends the trace of a process. HAZLAB_TRACE names the directory for its files: N, which is a struct record,
// and N.modules. The library is loaded into shells and tools too, and stays idle until instrumented code starts.
#include "runtime.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

struct record* record;
PER_THREAD int is_resolving;
static char directory[PATH_MAX / 2];
static int process = -1;

void* next_definition(const char* name) {
  const int saved = errno;
  is_resolving++;
  void* next = dlsym(RTLD_NEXT, name);
  is_resolving--;
  errno = saved;
  return next;
}

void note_fault(enum fault fault) {
  if (!(record->header.faults & fault)) __atomic_fetch_or(&record->header.faults, fault, RELAXED);
}

void note_time(void) { record->header.last_tick = ticks(), record->header.last_ns = nanoseconds(); }

static int open_file(int number, const char* suffix, int flags) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/%d%s", directory, number, suffix);
  return open(path, O_RDWR | O_CREAT | O_CLOEXEC | flags, 0600);
}

// The first file that no other process has. Past the limit it leaves a mark, and gives none.
static int claim_file(void) {
  for (process = 0; process < PROCESSES; process++) {
    const int file = open_file(process, "", O_EXCL);
    if (file >= 0 && ftruncate(file, sizeof *record) == 0) return file;
    if (file >= 0) close(file);
    if (file >= 0 || errno != EEXIST) break;
  }
  close(open_file(process, ".untraced", 0));
  return process = -1;
}

static void note_modules(void) { list_modules(process < 0 ? -1 : open_file(process, ".modules", O_APPEND)); }

// The child gets a file of its own at the same address. Its heap still names the parent's sites, so it keeps those.
static void after_fork(void) {
  const int saved = errno, file = claim_file();
  const uint32_t sites = record->header.sites < SITES ? record->header.sites : SITES;
  const size_t kept = offsetof(struct record, sites) + sites * sizeof(struct site);
  const int has_file = file >= 0 && write(file, record, kept) == (ssize_t)kept;
  const int sharing = has_file ? MAP_SHARED : MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
  if (mmap(record, sizeof *record, PROT_READ | PROT_WRITE, MAP_FIXED | sharing, has_file ? file : -1, 0) == MAP_FAILED)
    abort();
  if (file >= 0) close(file);
  record->header.sites = sites, record->header.events = 0;
  forget_other_threads();
  note_modules();
  errno = saved;
}

void start_process(void) {
  static int has_started;
  if (has_started || __atomic_exchange_n(&has_started, 1, RELAXED)) return;
  const char* named = getenv("HAZLAB_TRACE");
  if (!named) return;
  snprintf(directory, sizeof directory, "%s", named);
  const int file = claim_file();
  if (file < 0) return;
  struct record* mapped = mmap(NULL, sizeof *record, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  close(file);
  if (mapped == MAP_FAILED) return;
  // Reading ahead would fill the holes of the file with pages of zeros.
  madvise(mapped, sizeof *mapped, MADV_RANDOM);
  mapped->header.sites = 1;
  mapped->header.first_tick = ticks(), mapped->header.first_ns = nanoseconds();
  Dl_info ours, theirs;
  if (dladdr(&record, &ours) && dladdr(dlsym(RTLD_DEFAULT, "malloc"), &theirs) && ours.dli_fbase != theirs.dli_fbase)
    mapped->header.faults = OWN_ALLOCATOR;
  pthread_atfork(NULL, NULL, after_fork);
  start_threads();
  __atomic_store_n(&record, mapped, __ATOMIC_RELEASE);
  note_time();
}

// Every instrumented unit calls this as it is loaded.
EXPORT void __tsan_init(void) {
  const int saved = errno;
  start_process();
  if (record && has_new_modules()) note_modules();
  current_thread();
  errno = saved;
}

__attribute__((destructor)) static void end_process(void) {
  if (!record) return;
  for (uint32_t number = 0; number < record->header.threads && number < THREADS; number++) flush(&threads[number]);
  note_time();
}
