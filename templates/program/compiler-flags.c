// Preloaded into a build. When a driver of GCC or Clang starts, by whatever name, it starts again with more flags.
//
// HAZLAB_FLAGS names a directory. Its files gcc-compile, gcc-link, clang-compile and clang-link hold the flags to add,
// and `dropped` those to leave out, each ended by NUL. To `seen` is added "FAMILY UNITS PATH\n" for each such driver.
// Each source that it compiles gets a file in `commands`: the directory, the driver's path and name, the language, the
// source and the user's options, each ended by NUL.
#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Inherited by whatever a driver starts. GCC calls itself for link-time optimisation, and passes its flags on.
#define ALREADY_ADDED "HAZLAB_FLAGS_ADDED"

struct words {
  char** at;
  size_t count;
};

struct job {
  int units, inputs, headers, stops_early, is_partial, only_preprocesses;
  struct words sources, languages, options;
};

static void add(struct words* words, const char* word) {
  words->at = realloc(words->at, (words->count + 2) * sizeof *words->at);
  words->at[words->count++] = strdup(word);
  words->at[words->count] = NULL;
}

static void add_file(struct words* words, const char* directory, const char* prefix, const char* name) {
  char path[PATH_MAX], *word = NULL;
  size_t size = 0;
  snprintf(path, sizeof path, "%s/%s%s", directory, prefix, name);
  FILE* file = fopen(path, "r");
  if (!file) return;
  while (getdelim(&word, &size, 0, file) > 0) add(words, word);
  free(word), fclose(file);
}

// Whether a word matches one of some patterns, which are set apart by spaces.
static int is_any(const char* word, const char* patterns) {
  for (size_t length; *patterns; patterns += length + (patterns[length] == ' ')) {
    char pattern[64];
    length = strcspn(patterns, " ");
    snprintf(pattern, sizeof pattern, "%.*s", (int)length, patterns);
    if (fnmatch(pattern, word, 0) == 0) return 1;
  }
  return 0;
}

static int has(const struct words* words, const char* word) {
  for (size_t i = 0; i < words->count; i++)
    if (strcmp(words->at[i], word) == 0) return 1;
  return 0;
}

// Adds an argument, or the words of the response file that it names.
static void expand(struct words* words, const char* argument, int depth) {
  FILE* file = argument[0] == '@' && depth < 16 ? fopen(argument + 1, "r") : NULL;
  if (!file) {
    add(words, argument);
    return;
  }
  char word[PATH_MAX];
  size_t length = 0;
  for (int c = 0, quote = 0; c != EOF;) {
    c = getc(file);
    if (c == EOF || (!quote && isspace(c))) {
      word[length] = 0;
      if (length) expand(words, word, depth + 1);
      length = 0;
    } else if (quote ? c == quote : c == '"' || c == '\'') quote = quote ? 0 : c;
    else if (length + 1 < sizeof word) word[length++] = (char)(c == '\\' ? getc(file) : c);
  }
  fclose(file);
}

static struct job job_of(const struct words* arguments) {
  struct words words = {0};
  for (size_t i = 1; i < arguments->count; i++) expand(&words, arguments->at[i], 0);
  struct job job = {0};
  const char* language = "none";
  for (size_t i = 0; i < words.count; i++) {
    const char* word = words.at[i];
    if (is_any(word, "-x?*")) language = word + 2;
    else if (is_any(word, "-x") && i + 1 < words.count) language = words.at[++i];
    else if (is_any(word, "-[oLTuze] -M[FTQJ] -Xlinker -Xassembler")) i++;
    else if (is_any(word, "-[IDUB] -include -include-pch -imacros -isystem -iquote -idirafter -isysroot -Xclang "
                          "-Xpreprocessor -mllvm -target --param --sysroot") && i + 1 < words.count)
      add(&job.options, word), add(&job.options, words.at[++i]);
    else if (is_any(word, "-[EM] -MM")) job.stops_early = job.only_preprocesses = 1;
    else if (is_any(word, "-[cS] -fsyntax-only --precompile")) job.stops_early = 1;
    else if (is_any(word, "-r -Wl,-r")) job.is_partial = 1;
    else if (word[0] != '-' || !word[1]) {
      const int by_name = is_any(language, "none");
      const int is_unit = by_name ? is_any(word, "*.[cCi] *.cc *.cp *.cpp *.CPP *.cxx *.c++ *.ii *.cppm") : is_any(language, "c c++");
      job.inputs++;
      job.headers += by_name ? is_any(word, "*.[hH] *.hh *.hpp *.hxx") : is_any(language, "*-header");
      job.units += is_unit;
      if (is_unit) add(&job.sources, word), add(&job.languages, language);
    } else add(&job.options, word);
  }
  return job;
}

static const char* family_of(const char* name) {
  if (is_any(name, "clang clang++ clang-[0-9]* clang++-[0-9]*")) return "clang";
  if (is_any(name, "cc c++ gcc g++ *-gcc *-[gc]++ gcc-[0-9]* g++-[0-9]* *-gcc-[0-9]* *-g++-[0-9]*")) return "gcc";
  return NULL;
}

static void report(const char* directory, const char* family, int units, const char* driver) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/seen", directory);
  const int seen = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
  if (seen < 0) return;
  dprintf(seen, "%s %d %s\n", family, units, driver);
  close(seen);
}

static void save_commands(const char* directory, const char* driver, const char* name, const struct job* job) {
  for (size_t unit = 0; unit < job->sources.count && !job->only_preprocesses; unit++) {
    char path[PATH_MAX], here[PATH_MAX];
    snprintf(path, sizeof path, "%s/commands/XXXXXX", directory);
    FILE* file = getcwd(here, sizeof here) ? fdopen(mkstemp(path), "w") : NULL;
    if (!file) return;
    const char* head[] = {here, driver, name, job->languages.at[unit], job->sources.at[unit]};
    for (size_t i = 0; i < sizeof head / sizeof *head; i++) fprintf(file, "%s%c", head[i], 0);
    for (size_t i = 0; i < job->options.count; i++) fprintf(file, "%s%c", job->options.at[i], 0);
    fclose(file);
  }
}

static void restart(const char* directory, const char* family, const char* driver, const struct words* given) {
  if (given->count < 2 || is_any(given->at[1], "-cc1*")) return;
  const struct job job = job_of(given);
  if (!job.inputs || (job.is_partial && !job.units)) return;
  const int links = !job.stops_early && !job.is_partial && job.inputs > job.headers, is_clang = family[0] == 'c';

  struct words dropped = {0}, words = {0};
  add_file(&dropped, directory, "", "dropped");
  size_t i = 0;
  for (; i < given->count && strcmp(given->at[i], "--"); i++) {
    if (has(&dropped, given->at[i]) && !(i && is_any(given->at[i - 1], "-X*"))) continue;
    add(&words, given->at[i]);
  }
  // A link gets these too: it may compile, or optimise at link time.
  add_file(&words, directory, family, "-compile");
  if (is_clang) add(&words, "-Qunused-arguments");
  if (is_clang && job.is_partial) add(&words, "-fno-sanitize-link-runtime");
  // An earlier -x would have an object among the flags read as source.
  if (links && i == given->count) add(&words, "-xnone");
  if (links) add_file(&words, directory, family, "-link");
  for (; i < given->count; i++) add(&words, given->at[i]);

  report(directory, family, job.units, driver);
  save_commands(directory, driver, given->at[0], &job);
  setenv(ALREADY_ADDED, "1", 1);
  execv(driver, words.at);
  perror("hazlab could not start the compiler again");
  _exit(127);
}

// Stripping a file in place is left undone, so that addresses can be given their source lines.
static void skip_stripping(const struct words* given) {
  for (size_t i = 1; i < given->count; i++)
    if (is_any(given->at[i], "-o* -[Vh] --version --help")) return;
  _exit(0);
}

__attribute__((constructor)) static void add_flags(void) {
  const int saved = errno;
  const char* directory = getenv("HAZLAB_FLAGS");
  char program[PATH_MAX];
  if (directory && !getenv(ALREADY_ADDED) && realpath("/proc/self/exe", program)) {
    const char* family = family_of(basename(program));
    const int strips = is_any(program_invocation_short_name, "strip *-strip llvm-strip-[0-9]*");
    struct words given = {0};
    if (family || strips) add_file(&given, "/proc/self", "", "cmdline");
    if (family) restart(directory, family, program, &given);
    else if (strips) skip_stripping(&given);
  }
  errno = saved;
}
