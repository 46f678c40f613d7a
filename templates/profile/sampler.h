// The sampler is preloaded into a workload. Each process writes a log into the directory that HAZLAB_PROFILE names,
// through a shared mapping, so the log is whole however the process ends. src/profile/log.ts reads it.
#pragma once
#define _GNU_SOURCE
#include <signal.h>
#include <stdint.h>
#include <time.h>

#define EXPORT __attribute__((visibility("default")))
#define LOCAL __thread __attribute__((tls_model("initial-exec")))

// It is ignored by default, so one that is pending across an exec does no harm.
#define SAMPLE_SIGNAL SIGURG

enum meter { ALLOCATIONS, BYTES, SYSTEM_CALLS, METERS };
// The first kinds are samples of the meters.
enum kind { USER = METERS, KERNEL, WAIT, THREAD, MODULE };

struct log {
  uint64_t used, capacity;
};

struct record {
  uint32_t size;
  // The kind plus one. It is written last, so zero marks a record that was cut short.
  uint32_t seal;
  // Where its thread's record lies in the log.
  uint64_t thread;
  // A sample has its weight first. For the others, see where they are written.
  uint64_t values[4];
  // The library function that the thread was in, if it is one that we wrap.
  char call[24];
  // A stack from the innermost frame out, a thread's totals, or a module's path.
  uint64_t rest[];
};

// A thread's record. It is updated in place, and the reader takes the fields up to `totals`.
struct thread {
  uint64_t started_ns, seen_ns, cpu_ns, switches, totals[METERS];

  struct {
    uint64_t at, weight;
  } next[METERS];
  uint64_t id, random, cpu_at_start, switches_at_start;
  const char* call;
  void* (*routine)(void*);
  void *argument, *signal_stack, *perf_page;
  timer_t timer;
  int has_timer;
  struct {
    uint64_t user_ns, kernel_ns, watching_ns;
  } tick;
  struct {
    uint64_t first_cycles, off_cpu_ns, switches, count, keys[16];
  } wait;
};

// Null in a thread that is not sampled, and while the sampler itself is at work in it.
extern LOCAL struct thread* self;
extern int is_threaded;

// log.c
int open_log(void);
struct record* new_record(const struct thread* thread, uint64_t extra_bytes);
uint64_t place_of(const struct record* record);
void seal(struct record* record, int kind);
struct record* record_stack(const struct thread* thread, int from_signal);
void record_modules(void);
uint64_t read_clock(clockid_t clock);
void* next_symbol(const char* name);

// meters.c
void start_meters(struct thread* thread);
void sample_meter(enum meter meter, uint64_t amount);

// clocks.c
void handle_signal(void);
void start_clocks(struct thread* thread);
void stop_clocks(struct thread* thread);
void note_usage(struct thread* thread);

// calls.c
void wrap_calls(void);
void start_waits(struct thread* thread);

static inline void meter(struct thread* thread, enum meter which, uint64_t amount) {
  if (__builtin_expect((thread->totals[which] += amount) >= thread->next[which].at, 0)) sample_meter(which, amount);
}
