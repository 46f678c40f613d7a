// Preloaded into a workload. It starts each thread's heap and stack at a chosen offset within a page, so that no arm
// is timed at one lucky or unlucky layout. malloc itself is left alone: objects that were neighbours still are.
//
// HAZLAB_LAYOUT is "INDEX SEED". The index, from 0 to 7, gives each offset within a cache line, and the seed chooses
// the line within the page.
//
// With HAZLAB_CENSUS naming a file, it also lists there what was loaded, and what keeps it from doing its work.
#define _GNU_SOURCE
#include <alloca.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { STEP = 16, LINE = 64, PAGE = 4096 };
enum region { HEAP, STACK };

typedef int Main(int, char**, char**);
typedef void* Routine(void*);
typedef int Create(pthread_t*, const pthread_attr_t*, Routine*, void*);

struct start {
  Routine* routine;
  void* argument;
  unsigned thread;
  int has_room;
};

static void* volatile heap_offset;
static unsigned long long layout, seed;
static unsigned threads_started;

// Over the eight layouts, each region of each thread starts at every step of a line twice. The second four pair
// the regions' steps differently from the first.
static size_t offset_of(unsigned thread, enum region region) {
  const unsigned long long slot = 2ULL * thread + region;
  const size_t step = (layout + layout / 4 * (thread + region)) % (LINE / STEP);
  unsigned long long x = seed + slot * 0x9e3779b97f4a7c15;  // splitmix64
  x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
  x = (x ^ x >> 27) * 0x94d049bb133111eb;
  return (x >> 32) % (PAGE / LINE) * LINE + step * STEP;
}

// What to take from the stack to reach its offset, wherever the kernel started it.
static size_t stack_gap(unsigned thread, const void* frame) {
  return STEP + ((uintptr_t)frame - offset_of(thread, STACK)) % PAGE;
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
  const char* chosen = getenv("HAZLAB_LAYOUT");
  if (chosen) sscanf(chosen, "%llu %llu", &layout, &seed);
  heap_offset = malloc(24 + offset_of(0, HEAP));
  errno = saved;
}

// Other architectures start a program with other arguments.
#if defined __x86_64__ || defined __aarch64__
static Main* program_main;

static int start_main(int argc, char** argv, char** environment) {
  char* volatile stack = alloca(stack_gap(0, __builtin_frame_address(0)));
  const int status = program_main(argc, argv, environment);
  (void)stack;
  return status;
}

int __libc_start_main(Main* entry, int argc, char** argv, void* init, void* fini, void* loader_fini, void* stack_end) {
  int (*start)(Main*, int, char**, void*, void*, void*, void*) = dlsym(RTLD_NEXT, "__libc_start_main");
  program_main = entry;
  return start(start_main, argc, argv, init, fini, loader_fini, stack_end);
}
#endif

static void* start_thread(void* boxed) {
  const struct start start = *(struct start*)boxed;
  munmap(boxed, sizeof start);
  void* volatile offset = malloc(24 + offset_of(start.thread, HEAP));
  char* volatile stack = alloca(start.has_room ? stack_gap(start.thread, __builtin_frame_address(0)) : STEP);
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
  *start = (struct start){routine, argument, __atomic_add_fetch(&threads_started, 1, __ATOMIC_RELAXED), stack_size >= 65536};
  const int failure = create(thread, attributes, start_thread, start);
  if (failure) munmap(start, sizeof *start);
  return failure;
}
