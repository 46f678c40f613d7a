// Preloaded into a sanitised run. Silence from a sanitiser proves nothing unless it was there, so each process that has
// the address sanitiser adds a line to HAZLAB_SANITISED/seen: "heap" if it watches malloc's memory, or else "no heap".
// One that has the thread sanitiser adds "threads".
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

extern int __asan_address_is_poisoned(const volatile void*) __attribute__((weak));
extern void __tsan_acquire(void*) __attribute__((weak));

// GCC has a library for each sanitiser. The second one's log_path reaches the first, and it writes to standard error.
static void redirect_ubsan(const char* directory) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/report-undefined", directory);
  void* library = dlopen("libubsan.so.1", RTLD_LAZY | RTLD_NOLOAD);
  void (*set_path)(const char*) = library ? (void (*)(const char*))dlsym(library, "__sanitizer_set_report_path") : NULL;
  if (set_path) set_path(path);
}

__attribute__((constructor)) static void probe(void) {
  const char* directory = getenv("HAZLAB_SANITISED");
  if (!directory || !(__asan_address_is_poisoned || __tsan_acquire)) return;
  const int saved = errno;
  char path[PATH_MAX], *volatile block = malloc(8);
  const char* kind = !__asan_address_is_poisoned ? "threads" : __asan_address_is_poisoned(block + 8) ? "heap" : "no heap";
  free(block);
  redirect_ubsan(directory);
  snprintf(path, sizeof path, "%s/seen", directory);
  const int seen = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
  if (seen >= 0) dprintf(seen, "%s\n", kind), close(seen);
  errno = saved;
}
