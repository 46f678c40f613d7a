// Decides when accesses are logged. A window opens for all threads at once, and closes when one has logged its quota.
// The gaps grow with the time that has passed, so a run of any length gets a few hundred windows, spread over all of it.
#include "runtime.h"

#include <errno.h>

// In ticks, which are between a quarter of a nanosecond and one.
enum { LEAST_GAP = 200000, LONGEST_WINDOW = 20000000 };
enum { GAP_DIVISOR = 16, RESTARTS = 3, ALONE = 128, SAMPLES = EVENTS / 4, WINDOW_EVENTS = 4096 };

struct window window;
static uint64_t origin;
static uint32_t opened, samples;

// The threads may come after a long set-up, and last only a moment.
void restart_windows(void) {
  static uint32_t restarts;
  if (__atomic_fetch_add(&restarts, 1, RELAXED) >= RESTARTS) return;
  origin = ticks();
  __atomic_store_n(&window.until, origin, RELAXED);
}

static void fill(struct event* event, const struct tally* tally, const volatile void* address, size_t size) {
  event->address = (uintptr_t)address, event->size = size < UINT16_MAX ? (uint16_t)size : UINT16_MAX;
  event->site = tally->site, event->thread = self->number;
  event->holder = 0, event->window = 0;
  find_block(event);
  event->time = ticks();
}

static struct event* room_for(uint32_t count) {
  const uint32_t first = record->header.events < EVENTS ? __atomic_fetch_add(&record->header.events, count, RELAXED) : EVENTS;
  if (first + count <= EVENTS) return &record->events[first];
  note_fault(TOO_MANY_EVENTS);
  return NULL;
}

// Writing to the file faults pages in, which inside a window would put the threads out of step. So they log to buffers first.
void flush(struct thread* thread) {
  const uint32_t count = __atomic_exchange_n(&thread->buffered, 0, RELAXED);
  struct event* room = count ? room_for(count) : NULL;
  for (uint32_t i = 0; room && i < count; i++) room[i] = thread->buffer[i];
  if (!room || thread != self) return;
  const int saved = errno;
  note_cpus(thread);
  errno = saved;
}

void sample(const struct tally* tally, const volatile void* address, size_t size, uint32_t holder) {
  struct event* event = samples < SAMPLES ? room_for(1) : NULL;
  if (!event) return;
  __atomic_add_fetch(&samples, 1, RELAXED);
  fill(event, tally, address, size);
  event->holder = holder;
}

static void open_window(uint64_t now) {
  uint64_t due = __atomic_load_n(&window.until, RELAXED);
  if (now < due || record->header.faults & TOO_MANY_EVENTS) return;
  if (!__atomic_compare_exchange_n(&window.until, &due, now + LONGEST_WINDOW, 0, RELAXED, RELAXED)) return;
  if (!origin) origin = now;
  const uint32_t cpus = record->header.thread[0].cpus > 2 ? record->header.thread[0].cpus : 2, live = live_threads;
  const uint32_t share = live < 2 ? ALONE : WINDOW_EVENTS / (live < cpus ? live : cpus);
  window.quota = share > ALONE ? share : ALONE;
  note_time();
  __atomic_store_n(&window.open, opened++ % UINT16_MAX + 1, __ATOMIC_RELEASE);
}

static void close_window(uint32_t number, uint64_t now) {
  // Uneven gaps, so that the windows do not keep step with the program's own rhythm.
  const uint64_t gap = (now > origin ? now - origin : 0) / GAP_DIVISOR + LEAST_GAP;
  if (__atomic_compare_exchange_n(&window.open, &number, 0, 0, RELAXED, RELAXED))
    __atomic_store_n(&window.until, now + gap / 2 + (now * 0x9e3779b97f4a7c15 >> 20) % gap, RELAXED);
}

void watch(const struct tally* tally, const volatile void* address, size_t size) {
  struct thread* thread = self;
  const uint32_t number = __atomic_load_n(&window.open, __ATOMIC_ACQUIRE);
  if (thread->buffered && (thread->window != number || thread->buffered >= BUFFERED)) flush(thread);
  if (!number) {
    const uint64_t passes = tally->passes;
    if (passes <= FIRST_PASSES || (passes & (passes - 1)) == 0) sample(tally, address, size, 0);
    open_window(ticks());
    return;
  }
  // Read once, since a signal's handler may log too.
  const uint32_t index = __atomic_load_n(&thread->buffered, RELAXED) % BUFFERED;
  struct event* event = &thread->buffer[index];
  thread->buffered = index + 1;
  fill(event, tally, address, size);
  event->window = thread->window = (uint16_t)number;
  if (index + 1 >= window.quota || event->time > window.until) close_window(number, event->time);
}
