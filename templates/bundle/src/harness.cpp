// Times one arm in one process and prints what it saw as a line of JSON. It judges nothing.
//
//   ARM [--cores 2,3] [--batch N] [--samples N] [--seed N] [--layout N] [--remote-node N] [--gate DIR]
//
// Without --batch it finds the batch that this clock needs. With --samples 0 it does only that.
#include "harness.h"

#include <alloca.h>
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace hazlab {

alignas(kApart) unsigned current_copy;

namespace {

constexpr unsigned kMaxThreads = 256;
constexpr std::size_t kPage = 4096;

struct Options {
  int cores[kMaxThreads];
  unsigned core_count = 0;
  u64 batch = 0, samples = 10000, seed = 1, layout = 0;
  int remote_node = -1;
  const char* gate = nullptr;
} options;

struct alignas(kApart) {
  std::atomic<bool> done{false};
} shared;

enum class Order { none, echo, rest, work, start };

struct alignas(kApart) Thread {
  pthread_t handle;
  unsigned index;
  std::atomic<Order> order;
  std::atomic<u64> operations;
  u64 transfer_ns;  // for a line to reach it from thread 0
  double crowding;  // how many times slower thread 0 runs while this one is busy
  double presence;  // the share of the timed phase for which it was running
  bool pinned;
} team[kMaxThreads];

[[noreturn]] void fail(const char* what, const char* detail) {
  std::fprintf(stderr, "%s: %s\n", what, detail);
  std::_Exit(2);
}

[[noreturn]] void give_up(const char* status, const char* reason) {
  std::printf("\n{\"status\":\"%s\",\"reason\":\"", status);
  for (; *reason; ++reason) std::putchar(std::strchr("\"\\\n\t", *reason) ? ' ' : *reason);
  std::puts("\"}");
  std::fflush(stdout);
  std::_Exit(0);
}

void parse_options(int argc, char** argv) {
  for (int i = 1; i < argc; i += 2) {
    const auto is = [&](const char* name) { return std::strcmp(argv[i], name) == 0; };
    if (i + 1 == argc) fail(argv[i], "needs a value; the head of src/harness.cpp lists the options");
    char* value = argv[i + 1];
    const auto number = [&](char* text) {
      char* end;
      const u64 parsed = std::strtoull(text, &end, 10);
      if (end == text || *end) fail(argv[i], "takes a whole number");
      return parsed;
    };
    if (is("--batch")) options.batch = number(value);
    else if (is("--samples")) options.samples = number(value);
    else if (is("--seed")) options.seed = number(value);
    else if (is("--layout")) options.layout = number(value);
    else if (is("--remote-node")) options.remote_node = static_cast<int>(number(value));
    else if (is("--gate")) options.gate = value;
    else if (is("--cores")) {
      for (char* core = std::strtok(value, ","); core && options.core_count < kMaxThreads; core = std::strtok(nullptr, ","))
        options.cores[options.core_count++] = static_cast<int>(number(core));
    } else fail(argv[i], "unknown option; the head of src/harness.cpp lists them");
  }
  if (options.core_count > 0) return;
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) fail("sched_getaffinity", std::strerror(errno));
  for (int cpu = CPU_SETSIZE - 1; cpu >= 0 && options.core_count < kMaxThreads; --cpu)
    if (CPU_ISSET(cpu, &allowed)) options.cores[options.core_count++] = cpu;
}

// ---- Placement ----

// Its own stream: both arms share the input seed, but neither may inherit the other's luck.
std::size_t draw_offset(std::size_t alignment) {
  options.layout = mix(mix(options.layout + 1));
  return (options.layout >> 40) % (kPage / alignment) * alignment;
}

cpu_set_t core_of(unsigned thread) {
  cpu_set_t core;
  CPU_ZERO(&core);
  CPU_SET(options.cores[thread], &core);
  return core;
}

// ---- Clocks ----

u64 now(clockid_t clock = CLOCK_MONOTONIC) {
  timespec time;
  clock_gettime(clock, &time);
  return static_cast<u64>(time.tv_sec) * 1000000000u + static_cast<u64>(time.tv_nsec);
}

void sort(u64* values, u64 count) {
  std::qsort(values, count, sizeof *values, [](const void* a, const void* b) {
    const u64 x = *static_cast<const u64*>(a), y = *static_cast<const u64*>(b);
    return (x > y) - (x < y);
  });
}

u64 median(u64* values, u64 count) {
  sort(values, count);
  return values[count / 2];
}

struct Clock {
  u64 step, overhead;
};

// clock_getres says 1 ns whatever the hardware does. So time delays of every length, and see
// which readings never occur.
Clock probe_clock() {
  constexpr unsigned kProbes = 1024;
  u64 readings[kProbes];
  for (unsigned probe = 0; probe < kProbes; ++probe) {
    const u64 start = now();
    for (u64 i = 0, x = 1; i < probe % 128; ++i) x = opaque(mix(x));
    readings[probe] = now() - start;
  }
  sort(readings, kProbes);
  u64 step = 0;
  for (unsigned i = kProbes / 8; i < kProbes * 3 / 4; ++i)
    if (readings[i + 1] - readings[i] > step) step = readings[i + 1] - readings[i];
  if (step == 0) {  // coarser than every delay: wait for a tick
    const u64 start = now();
    while ((step = now() - start) == 0) continue;
  }
  return {step, readings[0]};
}

// ---- Did each thread have its core to itself? ----

struct Usage {
  u64 wall, cpu, queued;
  long sleeps;
};

Usage usage() {
  u64 queued = 0;
  if (std::FILE* file = std::fopen("/proc/thread-self/schedstat", "r")) {
    if (std::fscanf(file, "%*s %" SCNu64, &queued) != 1) queued = 0;
    std::fclose(file);
  }
  rusage used;
  getrusage(RUSAGE_THREAD, &used);
  return {now(), now(CLOCK_THREAD_CPUTIME_ID), queued, used.ru_nvcsw};
}

double presence_since(const Usage& start) {
  const Usage end = usage();
  const double wall = static_cast<double>(end.wall - start.wall);
  // Time off the CPU includes what a hypervisor stole. For a thread that slept by choice, as on a
  // lock, only its time in the run queue is somebody else's doing.
  const double waited = end.sleeps == start.sleeps ? wall - static_cast<double>(end.cpu - start.cpu)
                                                   : static_cast<double>(end.queued - start.queued);
  return waited > 0 ? 1 - waited / wall : 1;
}

bool is_pinned(unsigned thread) {
  cpu_set_t actual;
  const cpu_set_t wanted = core_of(thread);
  return sched_getaffinity(0, sizeof actual, &actual) == 0 && CPU_EQUAL(&actual, &wanted);
}

// ---- How far apart are the cores? ----
// A hypervisor puts virtual CPUs where it likes, whatever /sys says, so every process measures it.

// Takes all of a core's issue slots and no memory. Only a thread on the same core can slow it.
void fill_pipeline() { asm volatile(".rept 256\nnop\n.endr"); }

void obey(Thread& self) {
  for (Order doing = Order::rest; doing != Order::start;) {
    if (const Order next = self.order.load(); next != Order::none) {
      doing = next;
      self.order.store(Order::none, std::memory_order_release);
    } else if (doing == Order::work) fill_pipeline();
    else if (doing == Order::rest) relax();
  }
}

void give(Thread& other, Order order) {
  other.order.store(order, std::memory_order_release);
  while (other.order.load() != Order::none) continue;
}

void probe_separation(Thread& other) {
  constexpr unsigned kTrials = 7, kRoundTrips = 16, kFills = 200;
  const auto time_beside = [&](Order order) {
    give(other, order);
    const u64 start = now();
    for (unsigned fill = 0; fill < kFills; ++fill) fill_pipeline();
    return now() - start + 1;
  };
  u64 transfers[kTrials], percents[kTrials];
  for (unsigned trial = 0; trial < kTrials; ++trial) {
    const u64 alone = time_beside(Order::rest);
    percents[trial] = 100 * time_beside(Order::work) / alone;
    give(other, Order::echo);
    const u64 start = now();
    for (unsigned trip = 0; trip < kRoundTrips; ++trip) give(other, Order::echo);
    transfers[trial] = (now() - start) / (2 * kRoundTrips);
  }
  other.transfer_ns = median(transfers, kTrials);
  other.crowding = static_cast<double>(median(percents, kTrials)) / 100;
}

// ---- The other threads ----

void* accompany(void* argument) {
  constexpr u64 kStride = 32;
  Thread& self = *static_cast<Thread*>(argument);
  u64 state = mix(options.seed + self.index) | 1;
  obey(self);
  for (u64 operations = kStride; !stopping(); operations += kStride) {
    state = run(self.index, state, kStride);
    self.operations.store(operations, std::memory_order_relaxed);
  }
  self.pinned = is_pinned(self.index);
  return nullptr;
}

void start_team() {
  for (unsigned index = 1; index < threads; ++index) {
    team[index].index = index;
    const cpu_set_t core = core_of(index);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setaffinity_np(&attributes, sizeof core, &core);
    if (pthread_create(&team[index].handle, &attributes, accompany, &team[index]) != 0)
      give_up("confounded", "a thread could not be started on its core");
    pthread_attr_destroy(&attributes);
    probe_separation(team[index]);
    give(team[index], Order::start);
  }
}

// ---- Timing ----

u64 time_batches(u64 state, u64 batch, u64* samples, u64 count) {
  for (u64 i = 0; i < count; ++i) {
    const u64 start = now();
    state = run(0, state, batch);
    samples[i] = now() - start;
  }
  return state;
}

// Takes the samples in windows, and between them looks at which other threads have moved.
// A hazard that needs two threads is absent from any sample that one of them missed.
u64 time_in_company(u64 state, u64 batch, u64* samples, u64* operations) {
  constexpr u64 kWindow = 125, kPatienceNs = 8000000;
  u64 seen[kMaxThreads], present[kMaxThreads] = {};
  for (unsigned index = 1; index < threads; ++index) seen[index] = team[index].operations;
  const Usage start = usage();
  for (u64 taken = 0; taken < options.samples; taken += kWindow) {
    const u64 count = options.samples - taken < kWindow ? options.samples - taken : kWindow;
    __atomic_store_n(&current_copy, taken / kWindow % kCopies, __ATOMIC_RELAXED);
    state = time_batches(state, batch, samples + taken, count);
    for (unsigned index = 1; index < threads; ++index) {
      const u64 progress = team[index].operations - seen[index];
      seen[index] += progress;
      operations[index] += progress;
      if (progress > 0) present[index] += count;
      // Something has its core. That seldom lasts, so wait a while rather than sample without it.
      else for (const u64 until = now() + kPatienceNs; team[index].operations == seen[index] && now() < until;) relax();
    }
  }
  team[0].presence = presence_since(start);
  team[0].pinned = is_pinned(0);
  operations[0] = batch * options.samples;
  for (unsigned index = 1; index < threads && options.samples > 0; ++index)
    team[index].presence = static_cast<double>(present[index]) / static_cast<double>(options.samples);
  return state;
}

// Long enough that one step of the clock is about a quarter of the MDE, and reading it a thirtieth
// of the sample. No longer: the share of batches that an interrupt hits must stay below the percentile.
u64 find_batch(const Clock& clock, u64& state, u64& duration) {
  constexpr u64 kTrials = 31, kLongest = u64{1} << 24;
  u64 target = 500, trials[kTrials];
  if (target < 75 * clock.step) target = 75 * clock.step;
  if (target < 30 * clock.overhead) target = 30 * clock.overhead;
  for (const u64 warm = now() + 1000000; now() < warm;) state = run(0, state, 1);
  for (u64 batch = 1; batch <= kLongest;) {
    state = time_batches(state, batch, trials, kTrials);
    duration = median(trials, kTrials);
    if (duration >= target) return batch;
    batch = duration < target / 4 ? batch * 3 : batch * target / duration + 1;
  }
  give_up("confounded", "its operations take no time, so the compiler has removed them");
}

// Switches the events of a `perf --control fifo:DIR/control,DIR/ack`, so that they cover the timed phase alone.
void tell_perf(const char* command) {
  if (!options.gate) return;
  const int folder = open(options.gate, O_PATH);
  const int control = openat(folder, "control", O_WRONLY), ack = openat(folder, "ack", O_RDONLY);
  char reply[8];
  if (write(control, command, std::strlen(command)) < 0 || read(ack, reply, sizeof reply) < 0)
    fail(options.gate, "cannot reach perf through the FIFOs here");
  close(folder), close(control), close(ack);
}

void print_histogram(u64* samples, u64 count) {
  sort(samples, count);
  for (u64 first = 0, next = 0; first < count; first = next) {
    while (next < count && samples[next] == samples[first]) ++next;
    std::printf("%s[%" PRIu64 ",%" PRIu64 "]", first ? "," : "", samples[first], next - first);
  }
}

[[gnu::noinline]] void measure() {
  u64* const samples = static_cast<u64*>(allocate((options.samples + 1) * sizeof(u64)));
  const Clock clock = probe_clock();
  u64 state = mix(options.seed) | 1, duration = 0;
  setup(options.seed);
  start_team();
  const u64 batch = options.batch ? options.batch : find_batch(clock, state, duration);
  state = time_batches(state, batch, samples, options.samples / 8);

  u64 operations[kMaxThreads] = {};
  tell_perf("enable\n");
  state = time_in_company(state, batch, samples, operations);
  shared.done.store(true);
  tell_perf("disable\n");

  for (unsigned index = 1; index < threads; ++index) pthread_join(team[index].handle, nullptr);
  std::printf("\n{\"status\":\"ok\",\"batch\":%" PRIu64 ",\"batchNs\":%" PRIu64 ",\"clockStepNs\":%" PRIu64
              ",\"checksum\":\"%016" PRIx64 "\",\"threads\":[",
              batch, duration, clock.step, mix(state) + digest());
  for (unsigned index = 0; index < threads; ++index)
    std::printf("%s{\"core\":%d,\"pinned\":%s,\"operations\":%" PRIu64 ",\"presence\":%.3f,\"transferNs\":%" PRIu64
                ",\"crowding\":%.2f}",
                index ? "," : "", options.cores[index], team[index].pinned ? "true" : "false", operations[index],
                team[index].presence, team[index].transfer_ns, team[index].crowding);
  std::printf("],\"histogram\":[");
  print_histogram(samples, options.samples);
  std::puts("]}");
}

}  // namespace

void* allocate(std::size_t bytes) {
  void* const pages = mmap(nullptr, bytes + kPage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
  if (pages == MAP_FAILED) fail("mmap", std::strerror(errno));
  return static_cast<char*>(pages) + draw_offset(kApart);
}

void unmeasurable(const char* reason) { give_up("unmeasurable", reason); }

int remote_node() { return options.remote_node; }

bool stopping() { return shared.done.load(std::memory_order_relaxed); }

}  // namespace hazlab

int main(int argc, char** argv) {
  using namespace hazlab;
  prctl(PR_SET_PDEATHSIG, SIGKILL);  // a killed parent must not leave a core spinning
  parse_options(argc, argv);
  if (options.core_count < threads) unmeasurable("it needs a physical core for each of its threads");
  const cpu_set_t core = core_of(0);
  if (sched_setaffinity(0, sizeof core, &core) != 0) give_up("confounded", "the timed thread could not be pinned to its core");
  // Moves the heap and the stack, also where ASLR is off.
  opaque(std::malloc(draw_offset(16) + 1));
  opaque(alloca(draw_offset(16) + 1));
  measure();
}
