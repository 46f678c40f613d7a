// Preloaded into a build. When a linker starts, it saves the command in a new directory under HAZLAB_LINKS, so that
// the program can be linked again with its code elsewhere. It changes nothing about the build.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int is_linker(const char* name) {
  static const char* const patterns[] = {"ld", "*-ld", "*ld.bfd", "*ld.gold", "*ld.lld*", "*ld.mold", "mold"};
  for (size_t i = 0; i < sizeof patterns / sizeof *patterns; i++)
    if (fnmatch(patterns[i], name, 0) == 0) return 1;
  return 0;
}

static void copy(const char* source, int directory, const char* name) {
  const int from = open(source, O_RDONLY), to = from < 0 ? -1 : openat(directory, name, O_WRONLY | O_CREAT, 0600);
  char buffer[1 << 14];
  for (ssize_t got; to >= 0 && (got = read(from, buffer, sizeof buffer)) > 0 && write(to, buffer, got) == got;) {}
  close(from), close(to);
}

static void link_to(const char* source, int directory, const char* name) {
  char target[4096];
  if (realpath(source, target) && symlinkat(target, directory, name)) perror("hazlab");
}

static void save_command(const char* links) {
  char path[4096];
  snprintf(path, sizeof path, "%s/XXXXXX", links);
  const int directory = mkdtemp(path) ? open(path, O_RDONLY | O_DIRECTORY) : -1;
  FILE* arguments = directory < 0 ? NULL : fopen("/proc/self/cmdline", "r");
  if (!arguments) return;
  link_to(".", directory, "directory");
  link_to("/proc/self/exe", directory, "linker");
  copy("/proc/self/environ", directory, "environment");
  // The compiler deletes its temporary objects and response files once they are linked. Each is kept by its position.
  char* argument = NULL;
  size_t size = 0;
  for (int position = 0; getdelim(&argument, &size, 0, arguments) > 0; position++) {
    char name[16];
    snprintf(name, sizeof name, "%d", position);
    if (argument[0] == '@') copy(argument + 1, directory, name);
    else if (fnmatch("*.o", argument, 0) == 0 && linkat(AT_FDCWD, argument, directory, name, AT_SYMLINK_FOLLOW))
      copy(argument, directory, name);
  }
  copy("/proc/self/cmdline", directory, "arguments");
  free(argument), fclose(arguments), close(directory);
}

__attribute__((constructor)) static void watch(void) {
  const int saved = errno;
  const char* links = getenv("HAZLAB_LINKS");
  if (links && is_linker(program_invocation_short_name)) save_command(links);
  errno = saved;
}
