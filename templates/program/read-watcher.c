// Preloaded into a build, a test or a first run. It adds to the file HAZLAB_READS what each process depends on, as
// records of a letter and a name, ended by NUL:
//
//   r  a file that was read      s  a path that was looked for     d  a directory that was listed
//   w  a path that was made      t  a tree that was searched       e  an environment variable
//   p  a program that started    x  one that was about to          b  one that was started without this library
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <link.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/syscall.h>
#include <unistd.h>

// Every argument of the wrapped functions is passed in a whole register, so one signature serves them all.
typedef intptr_t Word;
typedef Word Function(Word, Word, Word, Word, Word, Word);

enum { REMEMBERED = 4096 };

static char log_path[PATH_MAX];
static uint64_t recorded[REMEMBERED];

static char* variable_in(char* const* environment, const char* name) {
  const size_t length = strlen(name);
  for (; environment && *environment; environment++)
    if (strncmp(*environment, name, length) == 0 && (*environment)[length] == '=') return *environment + length + 1;
  return NULL;
}

// By system calls and with no allocation, since an allocator may be the caller. No descriptor is kept open.
static void append(const char* record) {
  uint64_t hash = 0xcbf29ce484222325;  // FNV-1a
  for (const char* c = record; *c; c++) hash = (hash ^ (unsigned char)*c) * 0x100000001b3;
  if (__atomic_exchange_n(&recorded[hash % REMEMBERED], hash, __ATOMIC_RELAXED) == hash) return;
  const char* path = log_path[0] ? log_path : variable_in(environ, "HAZLAB_READS");
  const long log = path ? syscall(SYS_openat, AT_FDCWD, path, O_WRONLY | O_APPEND | O_CLOEXEC) : -1;
  if (log < 0) return;
  syscall(SYS_write, log, record, strlen(record) + 1);
  syscall(SYS_close, log);
}

static void note_name(char letter, const char* name) {
  const int saved = errno;
  char record[256] = {letter};
  append(strncat(record, name, sizeof record - 2));
  errno = saved;
}

static void note(char letter, Word directory, Word name) {
  const char* path = (const char*)name;
  if (!path || !*path) return;
  const int saved = errno;
  char record[PATH_MAX + 2];
  long length = 0;
  if (*path != '/' && (int)directory == AT_FDCWD) length = syscall(SYS_getcwd, record + 1, PATH_MAX) - 1;
  else if (*path != '/') {
    char link[32];
    snprintf(link, sizeof link, "/proc/self/fd/%d", (int)directory);
    length = syscall(SYS_readlinkat, AT_FDCWD, link, record + 1, PATH_MAX);
  }
  if (length >= 0 && length + strlen(path) < PATH_MAX) {
    record[0] = letter;
    if (length) record[++length] = '/';
    strcpy(record + 1 + length, path);
    append(record);
    // After a link, ".." does not lead where the path's text says.
    char real[PATH_MAX + 1];
    real[0] = letter;
    if (letter == 'r' && strstr(path, "..") && realpath(record + 1, real + 1)) append(real);
  }
  errno = saved;
}

static void note_open(Word directory, Word path, Word flags, Word result) {
  const int writes = (flags & O_ACCMODE) == O_WRONLY || flags & (O_TRUNC | O_EXCL);
  note((int)result < 0 || flags & (O_PATH | O_DIRECTORY) ? 's' : writes ? 'w' : 'r', directory, path);
}

static void note_stream(Word path, Word mode, Word result) {
  const char* how = (const char*)mode;
  note(!result ? 's' : how[0] == 'r' || (how[0] == 'a' && strchr(how, '+')) ? 'r' : 'w', AT_FDCWD, path);
}

static void note_start(Word program, Word environment) {
  const char* preloaded = variable_in((char**)environment, "LD_PRELOAD");
  if (strchr((const char*)program, '/')) note('x', AT_FDCWD, program);
  else note_name('x', (const char*)program);
  if (!preloaded || !strstr(preloaded, "read-watcher") || !variable_in((char**)environment, "HAZLAB_READS"))
    note_name('b', (const char*)program);
}

// The C library lists directories for glob by calls of its own, unless it is given the caller's, as by make.
static void note_glob(Word pattern, Word flags) {
  if (flags & GLOB_ALTDIRFUNC) return;
  char fixed[PATH_MAX];
  snprintf(fixed, sizeof fixed, "%.*s", (int)strcspn((const char*)pattern, "*?[{"), (const char*)pattern);
  char* slash = strrchr(fixed, '/');
  if (slash) slash[1] = 0;
  note('t', AT_FDCWD, (Word)(slash ? fixed : "."));
}

#define WRAP(name, before, after)                                                 \
  Word wrap_##name(Word a, Word b, Word c, Word d, Word e, Word f) __asm__(#name); \
  Word wrap_##name(Word a, Word b, Word c, Word d, Word e, Word f) {               \
    static Function* next;                                                        \
    if (!next) next = (Function*)dlsym(RTLD_NEXT, #name);                         \
    if (!next) return errno = ENOSYS, -1;                                         \
    before;                                                                       \
    const Word result = next(a, b, c, d, e, f);                                   \
    after;                                                                        \
    return result;                                                                \
  }
#define AFTER(name, action) WRAP(name, , action)
#define AFTER_BOTH(name, action) WRAP(name, , action) WRAP(name##64, , action)

AFTER_BOTH(open, note_open(AT_FDCWD, a, b, result))
AFTER_BOTH(openat, note_open(a, b, c, result))
AFTER(__open_2, note_open(AT_FDCWD, a, b, result))
AFTER(__open64_2, note_open(AT_FDCWD, a, b, result))
AFTER(__openat_2, note_open(a, b, c, result))
AFTER(__openat64_2, note_open(a, b, c, result))
AFTER_BOTH(fopen, note_stream(a, b, result))
AFTER_BOTH(freopen, note_stream(a, b, result))
AFTER_BOTH(stat, note('s', AT_FDCWD, a))
AFTER_BOTH(lstat, note('s', AT_FDCWD, a))
AFTER_BOTH(fstatat, note('s', a, b))
AFTER_BOTH(__xstat, note('s', AT_FDCWD, b))
AFTER_BOTH(__lxstat, note('s', AT_FDCWD, b))
AFTER_BOTH(__fxstatat, note('s', b, c))
AFTER(statx, note('s', a, b))
AFTER(access, note('s', AT_FDCWD, a))
AFTER(eaccess, note('s', AT_FDCWD, a))
AFTER(faccessat, note('s', a, b))
AFTER(opendir, note('d', AT_FDCWD, a))
AFTER(fdopendir, note('d', a, (Word) "."))
AFTER_BOTH(scandir, note('d', AT_FDCWD, a))
AFTER_BOTH(glob, note_glob(a, b))
AFTER_BOTH(ftw, note('t', AT_FDCWD, a))
AFTER_BOTH(nftw, note('t', AT_FDCWD, a))
AFTER_BOTH(creat, note('w', AT_FDCWD, a))
AFTER(mkdir, note('w', AT_FDCWD, a))
AFTER(mkdirat, note('w', a, b))
AFTER(rename, (note('r', AT_FDCWD, a), note('w', AT_FDCWD, b)))
AFTER(renameat, (note('r', a, b), note('w', c, d)))
AFTER(renameat2, (note('r', a, b), note('w', c, d)))
AFTER(link, (note('r', AT_FDCWD, a), note('w', AT_FDCWD, b)))
AFTER(linkat, (note('r', a, b), note('w', c, d)))
WRAP(execve, note_start(a, c), )
WRAP(execvpe, note_start(a, c), )
WRAP(execv, note_start(a, (Word)environ), )
WRAP(execvp, note_start(a, (Word)environ), )
WRAP(posix_spawn, note_start(b, f), )
WRAP(posix_spawnp, note_start(b, f), )

char* getenv(const char* name) {
  note_name('e', name);
  return variable_in(environ, name);
}

static int note_object(struct dl_phdr_info* object, size_t size, void* unused) {
  (void)size, (void)unused;
  if (strchr(object->dlpi_name, '/')) note('r', AT_FDCWD, (Word)object->dlpi_name);
  return 0;
}

// At exit too, for whatever dlopen has brought in.
__attribute__((destructor)) static void note_libraries(void) { dl_iterate_phdr(note_object, NULL); }

__attribute__((constructor)) static void start(void) {
  const int saved = errno;
  const char* path = variable_in(environ, "HAZLAB_READS");
  if (path) snprintf(log_path, sizeof log_path, "%s", path);
  char program[PATH_MAX];
  note('p', AT_FDCWD, (Word)getauxval(AT_EXECFN));
  if (realpath("/proc/self/exe", program)) note('r', AT_FDCWD, (Word)program);
  note_libraries();
  errno = saved;
}
