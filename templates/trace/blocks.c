// Knows which heap block an address lies in, and where that came from. The facts are kept beside the heap, not in it,
// so every block lies where it would in the plain program.
#include "blocks.h"

#include <errno.h>
#include <sys/mman.h>

enum { GRAIN = 8, SPAN = 512, REGION = 1 << 24, REGIONS = 1 << 24, LARGE = 1 << 22, MOST_LARGE = 1024 };
// A block is short-lived if its thread has made fewer allocations than this since.
enum { SHORT_LIFE = 1024, SERIALS = 1 << 15 };

struct start {
  uint64_t size : 22, origin : 17, thread : 10, serial : 15;
};

struct region {
  struct start starts[REGION / GRAIN];
  uintptr_t reaching[REGION / SPAN];  // the last block that ran into each span from an earlier one
};

static struct region* regions[REGIONS];
static struct large {
  uintptr_t base, size;
} large[MOST_LARGE];
static uint32_t large_used;

INLINE struct region* region_of(uintptr_t address) { return regions[address / REGION % REGIONS]; }

static struct region* make_region(uintptr_t address) {
  struct region* found = region_of(address);
  if (found) return found;
  const int saved = errno;
  struct region* made = mmap(NULL, sizeof *made, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  errno = saved;
  if (made == MAP_FAILED) return NULL;
  if (__atomic_compare_exchange_n(&regions[address / REGION % REGIONS], &found, made, 0, RELAXED, RELAXED)) return made;
  munmap(made, sizeof *made);
  return found;
}

INLINE struct start* start_at(uintptr_t address) {
  struct region* region = region_of(address);
  return region ? &region->starts[address % REGION / GRAIN] : NULL;
}

static void remember_large(uintptr_t base, size_t size) {
  for (uint32_t i = 0; i < MOST_LARGE; i++) {
    uintptr_t none = 0;
    if (!__atomic_compare_exchange_n(&large[i].base, &none, base, 0, RELAXED, RELAXED)) continue;
    large[i].size = size;
    if (i >= large_used) large_used = i + 1;
    return;
  }
}

void remember_block(const void* block, size_t size, const struct frame* frame, const char* function) {
  const uintptr_t base = (uintptr_t)block;
  struct tally* tally = block ? tally_of_stack(ALLOCATE, frame, function) : NULL;
  if (!tally || !make_region(base)) return;
  tally->passes++, tally->amount += size;
  *start_at(base) = (struct start){size < LARGE ? size : 0, tally->site, self->number, self->allocations++ % SERIALS};
  if (size >= LARGE) remember_large(base, size);
  else
    for (uintptr_t span = (base | (SPAN - 1)) + 1; span < base + size && make_region(span); span += SPAN)
      region_of(span)->reaching[span % REGION / SPAN] = base;
}

void forget_block(const void* block) {
  struct start* entry = record ? start_at((uintptr_t)block) : NULL;
  if (!entry || !entry->origin) return;
  const struct start start = *entry;
  *entry = (struct start){0, 0, 0, 0};
  for (uint32_t i = 0; start.size == 0 && i < large_used; i++)
    if (large[i].base == (uintptr_t)block) large[i].size = 0, __atomic_store_n(&large[i].base, 0, __ATOMIC_RELEASE);
  if ((threads[start.thread].allocations - start.serial) % SERIALS >= SHORT_LIFE) return;
  struct tally* tally = tally_of(key_of(EARLY_FREE, (uint64_t)start.origin << 2), NULL, "");
  if (tally) tally->passes++;
}

static int lies_in(struct event* event, uintptr_t base, size_t large_size) {
  const struct start* entry = start_at(base);
  if (!entry) return 0;
  const struct start start = *entry;
  const size_t size = start.size ? start.size : large_size;
  if (!start.origin || event->address - base >= size) return 0;
  event->block = base, event->block_size = size < UINT32_MAX ? (uint32_t)size : UINT32_MAX;
  event->origin = start.origin, event->serial = (uint16_t)(start.serial + start.thread * 40503u);
  return 1;
}

void find_block(struct event* event) {
  const uintptr_t address = event->address, span = address - address % SPAN;
  const struct region* region = region_of(address);
  event->block = 0, event->block_size = 0, event->origin = 0, event->serial = 0;
  if (region) {
    const struct start* starts = &region->starts[span % REGION / GRAIN];
    int grain = address % SPAN / GRAIN;
    while (grain >= 0 && !starts[grain].origin) grain--;
    if (lies_in(event, grain >= 0 ? span + grain * GRAIN : region->reaching[span % REGION / SPAN], 0)) return;
  }
  for (uint32_t i = 0; i < large_used; i++)
    if (address - large[i].base < large[i].size && lies_in(event, large[i].base, large[i].size)) return;
}
