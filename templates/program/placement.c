// Preloaded into a workload. It starts each process's heap, and each new thread's heap and stack, at a random offset
// within a page, so that no arm is timed at one lucky or unlucky placement. malloc itself is left alone: objects that
// were neighbours still are.
//
// With HAZLAB_CENSUS naming a file, it also lists there what was loaded, and what keeps it from doing its work.
#define _GNU_SOURCE
#include <alloca.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

typedef void* Routine(void*);
typedef int Create(pthread_t*, const pthread_attr_t*, Routine*, void*);

struct start {
  Routine* routine;
  void* argument;
  size_t stack_offset;
};

static void* volatile heap_offset;

// A multiple of 16 below 4096, hashed from the clock with splitmix64's finaliser.
static size_t draw(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  unsigned long long x = time.tv_nsec + ((unsigned long long)getpid() << 32);
  x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
  x = (x ^ x >> 27) * 0x94d049bb133111eb;
  return (x >> 56) * 16;
}

// Defined by each sanitiser that has an allocator, and null without one.
extern size_t __sanitizer_get_allocated_size(const void*) __attribute__((weak));

static void report(const char* fact, const char* detail) {
  const char* path = getenv("HAZLAB_CENSUS");
  const int census = path ? open(path, O_WRONLY | O_APPEND | O_CLOEXEC) : -1;
  if (census < 0) return;
  dprintf(census, "%s %s\n", fact, detail);
  close(census);
}

static int report_object(struct dl_phdr_info* object, size_t size, void* unused) {
  (void)size, (void)unused;
  char path[4096];
  if (realpath(object->dlpi_name[0] ? object->dlpi_name : "/proc/self/exe", path)) report("loaded", path);
  return 0;
}

// At exit too, for whatever dlopen has brought in.
__attribute__((destructor)) static void take_census(void) {
  if (!getenv("HAZLAB_CENSUS")) return;
  dl_iterate_phdr(report_object, NULL);
  Dl_info owner;
  if (__sanitizer_get_allocated_size) report("sanitiser", "");
  else if (dladdr(dlsym(RTLD_DEFAULT, "malloc"), &owner) && !strstr(owner.dli_fname, "/libc.so") &&
           !strstr(owner.dli_fname, "/libc-") && !strstr(owner.dli_fname, "/ld-musl"))
    report("allocator", owner.dli_fname);
}

__attribute__((constructor)) static void place_heap(void) {
  const int saved = errno;
  take_census();
  heap_offset = malloc(24 + draw());
  errno = saved;
}

static void* start_thread(void* boxed) {
  const struct start start = *(struct start*)boxed;
  munmap(boxed, sizeof start);
  void* volatile offset = malloc(24 + draw());
  char* volatile stack = alloca(16 + start.stack_offset);
  (void)stack;
  void* result = start.routine(start.argument);
  free(offset);
  return result;
}

int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, Routine* routine, void* argument) {
  Create* create = (Create*)dlsym(RTLD_NEXT, "pthread_create");
  report("thread", "");
  if (__sanitizer_get_allocated_size) return create(thread, attributes, routine, argument);
  // Not from malloc, where it would come between the program's own objects.
  struct start* start = mmap(NULL, sizeof *start, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) return create(thread, attributes, routine, argument);
  size_t stack_size = -1;
  if (attributes) pthread_attr_getstacksize(attributes, &stack_size);
  *start = (struct start){routine, argument, stack_size >= 65536 ? draw() : 0};
  const int failure = create(thread, attributes, start_thread, start);
  if (failure) munmap(start, sizeof *start);
  return failure;
}
