// What a traced process leaves behind: one sparse file, which src/trace/recording.ts reads. The process maps it, so
// what was written survives a crash or _exit.
#pragma once
#include <stdint.h>

enum { PROCESSES = 64, THREADS = 1024, SITES = 1 << 17, TALLIES = 1 << 15, EVENTS = 1 << 20, DEPTH = 13 };

enum op {
  READ = 1,
  WRITE,
  LOAD,
  STORE,
  ADD,     // fetch_add and fetch_sub
  UPDATE,  // any other atomic read-modify-write
  LOCK,
  LIBRARY_LOCK,
  ALLOCATE,
  EARLY_FREE,  // tallied under the site that allocated the block
  CALL,
  SEQ_CST = 16,
};

enum fault { TOO_MANY_SITES = 1, TOO_MANY_THREADS = 2, TOO_MANY_EVENTS = 4, OWN_ALLOCATOR = 8 };

// A place in the program, with its callers and their frames as they were on its first pass. Site 0 stands for none.
struct site {
  uint64_t key, time;
  uint32_t op, thread;
  char function[24];  // of the library, where the site is a call to one
  uint64_t pcs[DEPTH], frames[DEPTH];
};

// One thread's exact count for one site.
struct tally {
  uint64_t key, passes;
  uint64_t amount;  // ticks waited, or bytes allocated
  uint32_t waits, site;
};

struct event {
  uint64_t time, address, block;
  uint32_t block_size, origin, site;
  uint32_t holder;  // after a wait, the site that had the lock
  uint16_t serial;  // tells a block from earlier ones at its address
  uint16_t size, thread;
  uint16_t window;  // 0 for a sample from outside the windows
};

struct thread_record {
  uint64_t stack_low, stack_high;
  uint32_t cpus, first_cpu;  // where it was last allowed to run
};

struct header {
  uint64_t first_tick, first_ns, last_tick, last_ns;
  uint32_t sites, events, threads, faults;
  struct thread_record thread[THREADS];
};

struct record {
  union {
    struct header header;
    char page[1 << 16];
  };
  struct site sites[SITES];
  struct event events[EVENTS];
  struct tally tallies[THREADS][TALLIES];
};
