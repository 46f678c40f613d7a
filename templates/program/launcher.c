// Runs shell commands for hazlab, one at a time. It exists because Node takes milliseconds to start a process, and
// cannot adopt the children that a command leaves behind.
//
//   arguments  the CPUs for pinned commands
//   request    "MILLISECONDS OUTPUT_LIMIT PINNED LENGTH\n", then the directory, the command and each
//              environment variable, all ended by NUL
//   reply      "ENDING STATUS WALL_NS CPU_US PEAK_KIB STRAYS STDOUT_LENGTH STDERR_LENGTH\n", then both outputs
//
// When standard input closes, as it does however hazlab ends, everything that was started is killed.
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

// Of each output, the last this many bytes are always kept.
enum { KEPT = 16 << 20, CHUNK = 1 << 16 };

struct output {
  char* bytes;
  size_t length;
  long long total;
};

static cpu_set_t cpus;
static sigset_t child_ended;

static long long now_ns(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static long long children_cpu_us(void) {
  struct rusage used;
  getrusage(RUSAGE_CHILDREN, &used);
  return (used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1000000LL + used.ru_utime.tv_usec + used.ru_stime.tv_usec;
}

static ssize_t take(int from, struct output* output) {
  if (output->length + CHUNK > 2 * KEPT) {
    memmove(output->bytes, output->bytes + output->length - KEPT, KEPT);
    output->length = KEPT;
  }
  const ssize_t got = read(from, output->bytes + output->length, CHUNK);
  if (got > 0) output->length += got, output->total += got;
  return got;
}

static void kill_children(void) {
  DIR* processes = opendir("/proc");
  for (struct dirent* entry; processes && (entry = readdir(processes));) {
    char path[300], line[512];
    snprintf(path, sizeof path, "/proc/%s/stat", entry->d_name);
    FILE* stat = atoi(entry->d_name) > 0 ? fopen(path, "r") : NULL;
    if (!stat) continue;
    const char* name_end = fgets(line, sizeof line, stat) ? strrchr(line, ')') : NULL;
    int parent;
    if (name_end && sscanf(name_end, ") %*c %d", &parent) == 1 && parent == getpid())
      kill(atoi(entry->d_name), SIGKILL);
    fclose(stat);
  }
  if (processes) closedir(processes);
}

// Orphans become our children, whatever session they have moved to. Returns whether any was still running.
static int kill_descendants(void) {
  int strays = 0;
  for (pid_t ended; (ended = waitpid(-1, NULL, WNOHANG)) >= 0;) {
    if (ended > 0) continue;
    strays = 1;
    kill_children();
    wait(NULL);
  }
  return strays;
}

// The words of a command that starts a program by its path and leaves a shell nothing to do; otherwise none.
// Starting the shell would take as long again as a short program does.
static void split_if_plain(char* command, char** words, size_t most) {
  const size_t first = strcspn(command, " ");
  size_t n = 0;
  if (!strpbrk(command, "\n\t\"#$&'()*;<>?[\\`{|~") && memchr(command, '/', first) && !memchr(command, '=', first))
    for (char* word = strtok(command, " "); word && n < most; word = strtok(NULL, " ")) words[n++] = word;
  words[n < most ? n : 0] = NULL;
}

static void become(char** fields, char** words, int pinned, int out, int err) {
  setsid();
  sigprocmask(SIG_UNBLOCK, &child_ended, NULL);
  signal(SIGPIPE, SIG_DFL);
  dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), 0);
  dup2(out, 1);
  dup2(err, 2);
  if ((!pinned || sched_setaffinity(0, sizeof cpus, &cpus) == 0) && chdir(fields[0]) == 0) {
    if (words[0]) execve(words[0], words, fields + 2);
    execle("/bin/sh", "sh", "-c", fields[1], (char*)NULL, fields + 2);
  }
  static const char failure[] = "hazlab could not start the command on those cores, in its copy of the source\n";
  if (write(2, failure, sizeof failure - 1)) {}
  _exit(127);
}

// A child's peak memory starts at ours, which a long output would otherwise raise for good.
static void forget_peak(const struct output* outputs) {
  for (int i = 0; i < 2; i++) madvise(outputs[i].bytes, 2 * KEPT, MADV_DONTNEED);
  const int file = open("/proc/self/clear_refs", O_WRONLY | O_CLOEXEC);
  if (file >= 0 && write(file, "5", 1)) {}
  if (file >= 0) close(file);
}

static void run(char** fields, long long milliseconds, long long limit, int pinned, int signals, struct output* outputs) {
  int out[2], err[2], status = 0;
  if (pipe2(out, O_CLOEXEC) || pipe2(err, O_CLOEXEC)) exit(1);
  char *words[64], *command = strdup(fields[1]);
  split_if_plain(command, words, sizeof words / sizeof *words);
  const long long cpu_before = children_cpu_us(), started = now_ns();
  const pid_t child = vfork();
  if (child < 0) exit(1);
  if (child == 0) become(fields, words, pinned, out[1], err[1]);
  close(out[1]), close(err[1]), free(command);

  struct pollfd watched[] = {{out[0], POLLIN, 0}, {err[0], POLLIN, 0}, {signals, POLLIN, 0}, {0, POLLIN, 0}};
  const char* ending = NULL;
  struct rusage used = {0};
  while (!ending) {
    const long long left = milliseconds - (now_ns() - started) / 1000000;
    if (left > 0) poll(watched, 4, left < 60000 ? (int)left : 60000);
    for (int i = 0; i < 2; i++)
      if (watched[i].revents && take(watched[i].fd, &outputs[i]) <= 0) watched[i].fd = -1;
    struct signalfd_siginfo ignored;
    while (read(signals, &ignored, sizeof ignored) > 0) {}
    if (wait4(child, &status, WNOHANG, &used) == child) ending = WIFEXITED(status) ? "exit" : "signal";
    else if (watched[3].revents) ending = "abort";
    else if (limit && outputs[0].total + outputs[1].total > limit) ending = "flood";
    else if (left <= 0) ending = "timeout";
  }
  const long long wall = now_ns() - started;
  const int strays = kill_descendants();
  if (watched[3].revents) exit(0);

  for (int i = 0; i < 2; i++) {
    const int from = i ? err[0] : out[0];
    fcntl(from, F_SETFL, O_NONBLOCK);
    while (take(from, &outputs[i]) > 0) {}
    close(from);
  }
  printf("%s %d %lld %lld %ld %d %zu %zu\n", ending, WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status), wall,
         children_cpu_us() - cpu_before, used.ru_maxrss, strays, outputs[0].length, outputs[1].length);
  for (int i = 0; i < 2; i++) fwrite(outputs[i].bytes, 1, outputs[i].length, stdout);
  fflush(stdout);
  if (outputs[0].length + outputs[1].length > CHUNK) forget_peak(outputs);
}

int main(int argc, char** argv) {
  for (int i = 1; i < argc; i++) CPU_SET(atoi(argv[i]), &cpus);
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  signal(SIGPIPE, SIG_IGN);
  sigemptyset(&child_ended);
  sigaddset(&child_ended, SIGCHLD);
  sigprocmask(SIG_BLOCK, &child_ended, NULL);
  const int signals = signalfd(-1, &child_ended, SFD_NONBLOCK | SFD_CLOEXEC);
  char* buffers[] = {aligned_alloc(CHUNK, 2 * KEPT), aligned_alloc(CHUNK, 2 * KEPT)};

  long long milliseconds, limit;
  int pinned;
  for (size_t length; scanf("%lld %lld %d %zu%*c", &milliseconds, &limit, &pinned, &length) == 4;) {
    char* text = malloc(length);
    char** fields = calloc(length + 1, sizeof *fields);
    if (fread(text, 1, length, stdin) != length) return 1;
    for (size_t at = 0, n = 0; at < length; at += strlen(text + at) + 1) fields[n++] = text + at;
    struct output outputs[] = {{buffers[0], 0, 0}, {buffers[1], 0, 0}};
    run(fields, milliseconds, limit, pinned, signals, outputs);
    free(fields), free(text);
  }
}
