// Finds a thread's tally for a site, and writes each site down the first time that any thread passes it.
#include "runtime.h"

#include <errno.h>
#include <unwind.h>

enum { PROBES = 64, STRIDE = 4099, KEYED_DEPTH = 6, PAGE = 4096, SEARCHED_WORDS = 96 };

static struct known {
  uint64_t key;
  uint32_t site;
} known[2 * SITES];

// How far the memory above a frame is known to be mapped: to the end of the thread's stack or, on a fibre's, of the page.
INLINE uintptr_t end_of_stack(const void* frame) {
  const uintptr_t at = (uintptr_t)frame;
  return self->stack_low <= at && at < self->stack_high ? self->stack_high : (at | (PAGE - 1)) + 1;
}

// Null unless the caller keeps a frame pointer. Even instrumented programs may have prebuilt code that does not.
INLINE const struct frame* caller_of(const struct frame* frame) {
  const uintptr_t next = (uintptr_t)frame->caller;
  const int is_sound = (uintptr_t)frame < next && next <= end_of_stack(frame) - sizeof *frame && next % sizeof next == 0;
  return is_sound && is_instrumented(frame->pc) ? frame->caller : NULL;
}

static _Unwind_Reason_Code find_instrumented(struct _Unwind_Context* context, void* found) {
#ifdef __x86_64__
  enum { FRAME_POINTER = 6 };
#else
  enum { FRAME_POINTER = 29 };
#endif
  if (!is_instrumented(_Unwind_GetIP(context))) return _URC_NO_REASON;
  *(struct frame*)found = (struct frame){(const void*)_Unwind_GetGR(context, FRAME_POINTER), _Unwind_GetIP(context)};
  return _URC_END_OF_STACK;
}

static uint32_t describe(uint64_t key, const struct frame* frame, const char* function) {
  const uint32_t number = __atomic_fetch_add(&record->header.sites, 1, RELAXED);
  if (number >= SITES) return 0;
  struct site* site = &record->sites[number];
  site->key = key, site->time = ticks(), site->op = (uint32_t)(key >> 56), site->thread = self->number;
  for (size_t i = 0; function[i] && i + 1 < sizeof site->function; i++) site->function[i] = function[i];
  // Through a prebuilt library, such as C++'s, only its unwinding tables lead back to the program.
  struct frame entry = {NULL, 0};
  if (!is_instrumented(frame->pc)) {
    is_resolving++;
    _Unwind_Backtrace(find_instrumented, &entry);
    is_resolving--;
    frame = &entry;
  }
  for (int depth = 0; frame && depth < DEPTH; depth++, frame = caller_of(frame))
    site->pcs[depth] = frame->pc, site->frames[depth] = (uintptr_t)frame->caller;
  return number;
}

// Threads that reach a new site at once may each describe it. The reader joins sites of one key.
static uint32_t site_of(uint64_t key, const struct frame* frame, const char* function) {
  for (size_t probe = 0; probe < PROBES; probe++) {
    struct known* entry = &known[((key >> 2) + probe * STRIDE) % (2 * SITES)];
    uint64_t found = 0;
    if (!__atomic_compare_exchange_n(&entry->key, &found, key, 0, RELAXED, RELAXED) && found != key) continue;
    const uint32_t site = entry->site;
    return site ? site : (entry->site = describe(key, frame, function));
  }
  return 0;
}

// Null if the thread is not traced, or has no room. A null frame is for a key that is itself the number of a site.
struct tally* tally_of(uint64_t key, const struct frame* frame, const char* function) {
  if (RARELY(!self)) {
    const int saved = errno;
    current_thread();
    errno = saved;
    if (!self) return NULL;
  }
  for (size_t probe = 0; probe < PROBES; probe++) {
    struct tally* tally = &tallies[(slot_of(key) + probe * STRIDE) % TALLIES];
    if (tally->key == key) return tally;
    if (tally->key) continue;
    tally->site = frame ? site_of(key, frame, function) : (uint32_t)key >> 2;
    if (!tally->site) break;
    tally->key = key;
    return tally;
  }
  note_fault(TOO_MANY_SITES);
  return NULL;
}

// Unwinding is too slow for every pass. To tell a library's callers apart, any word that points into their code will do.
static uintptr_t likely_caller(const struct frame* frame) {
  const uintptr_t *word = &frame->pc, *end = (const uintptr_t*)end_of_stack(frame);
  for (int left = SEARCHED_WORDS; left > 0 && word < end; left--, word++)
    if (is_instrumented(*word)) return *word;
  return 0;
}

// A call into a library is often made through wrappers, so its callers are part of what it is known by.
struct tally* tally_of_stack(enum op op, const struct frame* frame, const char* function) {
  // Another library may allocate in a new thread before the thread has been given its number.
  if (!record || is_resolving || (!self && (!is_instrumented(frame->pc) || !current_thread()))) return NULL;
  uint64_t hash = is_instrumented(frame->pc) ? 0 : likely_caller(frame) << 7;
  const struct frame* at = frame;
  for (int depth = 0; at && depth < KEYED_DEPTH; depth++, at = caller_of(at)) hash = (hash ^ at->pc) * 0x9e3779b97f4a7c15;
  const uint64_t key = key_of(op, hash >> 8);
  return tallies[slot_of(key)].key == key ? &tallies[slot_of(key)] : tally_of(key, frame, function);
}
