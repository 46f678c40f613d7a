// The log, and the stacks and modules that go into it.
#include "sampler.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <unwind.h>

// The file is sparse, so only what is used takes room.
enum { CAPACITY = 256 << 20, DEEPEST = 128, LINE = 64 };

static struct log* log_file;
static char directory[PATH_MAX];

uint64_t read_clock(clockid_t clock) {
  struct timespec time = {0};
  clock_gettime(clock, &time);
  return time.tv_sec * 1000000000ULL + time.tv_nsec;
}

// Null while this thread is already looking for one: an older dlsym allocates, and does without if it must.
void* next_symbol(const char* name) {
  static LOCAL volatile int is_looking;
  if (is_looking) return NULL;
  is_looking = 1;
  void* found = NULL;
#ifdef __GLIBC__
  // dlsym may give the condition variables of before 2003.
  if (strncmp(name, "pthread_cond_", 13) == 0) found = dlvsym(RTLD_NEXT, name, "GLIBC_2.3.2");
#endif
  if (!found) found = dlsym(RTLD_NEXT, name);
  is_looking = 0;
  return found;
}

int open_log(void) {
  const char* given = getenv("HAZLAB_PROFILE");
  if (given) snprintf(directory, sizeof directory, "%s", given);
  if (log_file) munmap(log_file, CAPACITY);
  log_file = NULL;
  char path[PATH_MAX + 64];
  snprintf(path, sizeof path, "%s/%d-%llu", directory, getpid(), (unsigned long long)read_clock(CLOCK_MONOTONIC));
  const int file = directory[0] ? open(path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0644) : -1;
  if (file < 0) return 0;
  void* mapped = ftruncate(file, CAPACITY) ? MAP_FAILED : mmap(NULL, CAPACITY, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  close(file);
  if (mapped == MAP_FAILED) return 0;
  // Otherwise the first fault reads megabytes of the hole ahead.
  madvise(mapped, CAPACITY, MADV_RANDOM);
  log_file = mapped;
  *log_file = (struct log){LINE, CAPACITY};
  return 1;
}

// Null once the log is full, which the reader sees from `used`.
struct record* new_record(const struct thread* thread, uint64_t extra_bytes) {
  if (!log_file) return NULL;
  const uint64_t size = (sizeof(struct record) + extra_bytes + 7) / 8 * 8;
  const uint64_t at = __atomic_fetch_add(&log_file->used, size, __ATOMIC_RELAXED);
  if (at + size > CAPACITY) return NULL;
  struct record* record = (struct record*)((char*)log_file + at);
  record->size = size;
  if (!thread) return record;
  record->thread = thread->id;
  for (size_t i = 0; thread->call && thread->call[i] && i + 1 < sizeof record->call; i++) record->call[i] = thread->call[i];
  return record;
}

uint64_t place_of(const struct record* record) { return (const char*)record - (const char*)log_file; }

void seal(struct record* record, int kind) { __atomic_store_n(&record->seal, kind + 1, __ATOMIC_RELEASE); }

struct walk {
  uint64_t pcs[DEEPEST];
  int depth, is_in_handler;
};

// An interrupt waits for an atomic operation to finish, and so finds the thread at the next instruction, which may be
// another function's. This says whether the bytes before `pc` are one whole x86 instruction with the lock prefix.
static int follows_atomic(uintptr_t pc) {
#ifdef __x86_64__
  enum { SHORTEST = 3, LONGEST = 14, PAGE = 4096 };
  for (uintptr_t length = SHORTEST; length <= LONGEST && length <= pc % PAGE && pc % PAGE < PAGE - 4; length++) {
    const unsigned char* at = (const unsigned char*)(pc - length);
    if (*at++ != 0xf0) continue;
    at += (*at & 0xf0) == 0x40;
    const int opcode = *at == 0x0f ? 0x100 + *++at : *at, mode = at[1] >> 6, operand = at[1] & 7;
    const int has_index = operand == 4, base = has_index ? at[2] & 7 : operand;
    const int displacement = mode == 1 ? 1 : mode == 2 || (mode == 0 && base == 5) ? 4 : 0;
    const int immediate = opcode == 0x81 ? 4 : opcode == 0x80 || opcode == 0x83 || opcode == 0x1ba;
    if (mode != 3 && (uintptr_t)at + 2 + has_index + displacement + immediate == pc) return 1;
  }
#endif
  (void)pc;
  return 0;
}

static _Unwind_Reason_Code take_frame(struct _Unwind_Context* context, void* state) {
  struct walk* walk = state;
  int was_interrupted = 0;
  const uintptr_t pc = _Unwind_GetIPInfo(context, &was_interrupted);
  if (was_interrupted) walk->is_in_handler = 0;
  // A return address may belong to the line after the call.
  if (pc && !walk->is_in_handler) walk->pcs[walk->depth++] = pc - (!was_interrupted || follows_atomic(pc));
  return walk->depth < DEEPEST ? _URC_NO_REASON : _URC_END_OF_STACK;
}

// The unwinder is our own copy of the compiler's, so it shares no lock with an exception that the signal interrupted.
struct record* record_stack(const struct thread* thread, int from_signal) {
  struct walk walk;
  walk.depth = 0, walk.is_in_handler = from_signal;
  _Unwind_Backtrace(take_frame, &walk);
  struct record* record = new_record(thread, walk.depth * sizeof *walk.pcs);
  if (record) memcpy(record->rest, walk.pcs, walk.depth * sizeof *walk.pcs);
  return record;
}

// A module's values are the start and end of its code, and its bias.
static int record_module(struct dl_phdr_info* module, size_t size, void* unused) {
  (void)size, (void)unused;
  char path[PATH_MAX];
  if (!realpath(module->dlpi_name[0] ? module->dlpi_name : "/proc/self/exe", path))
    snprintf(path, sizeof path, "%s", module->dlpi_name);
  for (int i = 0; i < module->dlpi_phnum; i++) {
    const ElfW(Phdr)* segment = &module->dlpi_phdr[i];
    if (segment->p_type != PT_LOAD || !(segment->p_flags & PF_X)) continue;
    struct record* record = new_record(NULL, strlen(path) + 1);
    if (!record) break;
    record->values[0] = module->dlpi_addr + segment->p_vaddr;
    record->values[1] = record->values[0] + segment->p_memsz;
    record->values[2] = module->dlpi_addr;
    memcpy(record->rest, path, strlen(path));
    seal(record, MODULE);
  }
  return 0;
}

static int count_loads(struct dl_phdr_info* module, size_t size, void* loads) {
  (void)size;
  *(unsigned long long*)loads = module->dlpi_adds;
  return 1;
}

// A forked child has a new log, and so lists them again.
void record_modules(void) {
  static unsigned long long listed;
  static pid_t lister;
  unsigned long long loads = 0;
  dl_iterate_phdr(count_loads, &loads);
  if (loads == listed && lister == getpid()) return;
  listed = loads, lister = getpid();
  dl_iterate_phdr(record_module, NULL);
}

// dlopen is not wrapped, since it searches by its caller's run path.
EXPORT int dlclose(void* library) {
  record_modules();
  return ((int (*)(void*))next_symbol("dlclose"))(library);
}
