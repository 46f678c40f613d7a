// Knows which of the loaded programs and libraries were built with the hooks, and writes down where all of them lie.
#include "runtime.h"

#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MODULES = 256 };

// The code of each program and library that was built with the hooks.
static struct span {
  uintptr_t start, end;
} instrumented[MODULES];
static unsigned instrumented_count;

static struct span span_of(const struct dl_phdr_info* module, unsigned flags) {
  struct span span = {UINTPTR_MAX, 0};
  for (const ElfW(Phdr)* part = module->dlpi_phdr; part < module->dlpi_phdr + module->dlpi_phnum; part++) {
    const uintptr_t start = module->dlpi_addr + part->p_vaddr;
    if (part->p_type != PT_LOAD || (part->p_flags & flags) != flags) continue;
    if (start < span.start) span.start = start;
    if (start + part->p_memsz > span.end) span.end = start + part->p_memsz;
  }
  return span;
}

int is_instrumented(uintptr_t pc) {
  for (unsigned i = 0; i < instrumented_count; i++)
    if (instrumented[i].start <= pc && pc < instrumented[i].end) return 1;
  return 0;
}

static int imports_hooks(const struct dl_phdr_info* module) {
  const char* names = NULL;
  size_t size = 0;
  for (const ElfW(Phdr)* part = module->dlpi_phdr; part < module->dlpi_phdr + module->dlpi_phnum; part++) {
    if (part->p_type != PT_DYNAMIC) continue;
    for (const ElfW(Dyn)* entry = (const void*)(module->dlpi_addr + part->p_vaddr); entry->d_tag; entry++) {
      const uintptr_t value = entry->d_un.d_ptr;
      // The loader relocates this entry only where it can write it.
      if (entry->d_tag == DT_STRTAB) names = (const char*)(value < module->dlpi_addr ? module->dlpi_addr + value : value);
      if (entry->d_tag == DT_STRSZ) size = value;
    }
  }
  return names && memmem(names, size, "__tsan_init", sizeof "__tsan_init");
}

static int add_instrumented(struct dl_phdr_info* module, size_t size, void* unused) {
  (void)size, (void)unused;
  const struct span code = span_of(module, PF_X);
  const int is_ours = code.start <= (uintptr_t)add_instrumented && (uintptr_t)add_instrumented < code.end;
  if (!is_ours && instrumented_count < MODULES && !is_instrumented(code.start) && imports_hooks(module))
    instrumented[instrumented_count++] = code;
  return 0;
}

static int read_loads(struct dl_phdr_info* module, size_t size, void* loads) {
  (void)size;
  *(unsigned long long*)loads = module->dlpi_adds;
  return 1;
}

static int list_module(struct dl_phdr_info* module, size_t size, void* file) {
  (void)size;
  char path[PATH_MAX], line[PATH_MAX + 64];
  if (!realpath(module->dlpi_name[0] ? module->dlpi_name : "/proc/self/exe", path)) return 0;
  const struct span span = span_of(module, 0);
  const int length = snprintf(line, sizeof line, "%lu %lu %lu %s\n", module->dlpi_addr, span.start, span.end, path);
  return write(*(int*)file, line, length) != length;
}

void list_modules(int file) {
  dl_iterate_phdr(add_instrumented, NULL);
  if (file < 0) return;
  dl_iterate_phdr(list_module, &file);
  close(file);
}

int has_new_modules(void) {
  static unsigned long long seen;
  const unsigned long long before = seen;
  dl_iterate_phdr(read_loads, &seen);
  return seen != before;
}
