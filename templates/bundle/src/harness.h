// The interface between an arm and the harness that times it.
// Every arm includes this, so it keeps to light headers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <new>

namespace hazlab {

using u64 = std::uint64_t;

// ---- An arm defines these four. ----

// Thread 0 is timed. The others call run() for as long as it does, each on a core of its own.
extern const unsigned threads;

// Called once, untimed, on thread 0's core. Both arms of a pair get the same seed.
void setup(u64 seed);

// Does `count` operations and returns the state for the next call.
u64 run(unsigned thread, u64 state, u64 count);

// Sums up what thread 0 left in memory. With its last state, this must be equal in both arms.
u64 digest();

// ---- The harness provides the rest. ----

constexpr std::size_t kLine = 64;
// Two lines, because prefetchers fetch them in pairs.
constexpr std::size_t kApart = 128;

// Zeroed, resident memory at a multiple of kApart that differs from process to process.
void* allocate(std::size_t bytes);

template <class T>
T* place() {
  return new (allocate(sizeof(T))) T();
}

// Data that threads contend for. What a transfer costs depends on the line's physical address, by a third
// on some CPUs, so the harness moves all threads through several copies while it samples.
constexpr unsigned kCopies = 16;
extern unsigned current_copy;

template <class T>
class Contended {
 public:
  void place() { copies_ = hazlab::place<Copies>(); }
  T* operator->() const { return &copies_->each[__atomic_load_n(&current_copy, __ATOMIC_RELAXED)].value; }

  template <class Read>
  u64 sum(Read read) const {
    u64 total = 0;
    for (const Copy& copy : copies_->each) total += read(copy.value);
    return total;
  }

 private:
  struct alignas(kApart) Copy {
    T value;
    char gap[2 * kApart];
  };
  struct Copies {
    Copy each[kCopies];
  }* copies_;
};

// Ends the process with the verdict "unmeasurable". Say what host it needs.
[[noreturn]] void unmeasurable(const char* reason);

// A NUMA node other than thread 0's, or -1.
int remote_node();

// True once thread 0 has finished. A thread that waits for another must poll it.
bool stopping();

// Hides a value from the optimiser, at no cost.
template <class T>
inline T opaque(T value) {
  asm volatile("" : "+r"(value));
  return value;
}

// One round of dependent arithmetic. The high bits of its result serve as random input.
inline u64 mix(u64 x) { return (x ^ (x >> 29)) * 0x9e3779b97f4a7c15u; }

// The ordinary work of an operation, against which the pattern's cost is a share.
template <unsigned Rounds>
inline u64 work(u64 x) {
#pragma GCC unroll 1
  for (unsigned round = 0; round < Rounds; ++round) x = opaque(mix(x));
  return x;
}

// What a thread adds to a shared counter, so that the low half counts thread 0's operations alone.
inline u64 mark(unsigned thread) { return thread == 0 ? 1 : u64{1} << 32; }
inline u64 marks_of_timed_thread(u64 counter) { return counter & 0xffffffffu; }

inline void relax() {
#if defined(__x86_64__)
  asm volatile("pause");
#elif defined(__aarch64__)
  asm volatile("isb");
#endif
}

}  // namespace hazlab
