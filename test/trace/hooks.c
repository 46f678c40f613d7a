// Calls each atomic hook beside the plain operation, and prints the name of each that agrees with it every time.
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef uint8_t a8;
typedef uint16_t a16;
typedef uint32_t a32;
typedef uint64_t a64;
__extension__ typedef unsigned __int128 a128;

void __tsan_init(void);

static a128 draw(void) {
  a128 bits = 0;
  for (int part = 0; part < 8; part++) bits = bits << 16 | (random() & 0xffff);
  return bits;
}

// The cell has a neighbour on each side, which no hook may touch.
#define CHECK(bits, name, declaration, agrees, result)                          \
  {                                                                             \
    declaration;                                                                \
    int right = 1;                                                              \
    for (int round = 0; round < 600; round++) {                                 \
      const int order = round % 6;                                              \
      const a##bits old = (a##bits)draw(), value = (a##bits)draw();             \
      const a##bits guess = round / 6 % 2 ? old : (a##bits)~old;                \
      a##bits cells[] = {7, old, 7}, *at = &cells[1], expected = guess;         \
      (void)value, (void)expected;                                              \
      right &= (agrees) && *at == (a##bits)(result) && cells[0] == 7 && cells[2] == 7; \
    }                                                                           \
    if (right) puts("__tsan_atomic" #bits "_" #name);                           \
  }
#define HOOK(bits, name) __tsan_atomic##bits##_##name
#define UPDATE(bits, name, result) \
  CHECK(bits, name, a##bits HOOK(bits, name)(a##bits*, a##bits, int), HOOK(bits, name)(at, value, order) == old, result)
#define SWAP(bits, name)                                                                \
  CHECK(bits, name, int HOOK(bits, name)(a##bits*, a##bits*, a##bits, int, int),        \
        HOOK(bits, name)(at, &expected, value, order, 0) == (guess == old) && expected == old, guess == old ? value : old)
#define ALL(bits)                                                                                                    \
  CHECK(bits, load, a##bits HOOK(bits, load)(a##bits*, int), HOOK(bits, load)(at, order) == old, old)                \
  CHECK(bits, store, void HOOK(bits, store)(a##bits*, a##bits, int), (HOOK(bits, store)(at, value, order), 1), value) \
  UPDATE(bits, exchange, value)                                                                                      \
  UPDATE(bits, fetch_add, old + value)                                                                               \
  UPDATE(bits, fetch_sub, old - value)                                                                               \
  UPDATE(bits, fetch_and, old & value)                                                                               \
  UPDATE(bits, fetch_or, old | value)                                                                                \
  UPDATE(bits, fetch_xor, old ^ value)                                                                               \
  UPDATE(bits, fetch_nand, ~(old & value))                                                                           \
  SWAP(bits, compare_exchange_strong)                                                                                \
  SWAP(bits, compare_exchange_weak)                                                                                  \
  CHECK(bits, compare_exchange_val, a##bits HOOK(bits, compare_exchange_val)(a##bits*, a##bits, a##bits, int, int),  \
        HOOK(bits, compare_exchange_val)(at, guess, value, order, 0) == old, guess == old ? value : old)

a32 __tsan_atomic32_fetch_add(a32*, a32, int);
a128 __tsan_atomic128_fetch_add(a128*, a128, int);
enum { ADDITIONS = 200000 };
static a32 narrow;
static a128 wide;

static void* add(void* unused) {
  for (int i = 0; i < ADDITIONS; i++) __tsan_atomic32_fetch_add(&narrow, 1, 0), __tsan_atomic128_fetch_add(&wide, 1, 0);
  return unused;
}

int main(void) {
  __tsan_init();
  ALL(8) ALL(16) ALL(32) ALL(64) ALL(128)
  pthread_t other;
  pthread_create(&other, NULL, add, NULL);
  add(NULL);
  pthread_join(other, NULL);
  return narrow != 2 * ADDITIONS || wide != 2 * ADDITIONS;
}
