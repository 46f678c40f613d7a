// The atomic hooks, which must do the operation too. None is done with a weaker order than was asked for.
#include "runtime.h"

typedef uint8_t a8;
typedef uint16_t a16;
typedef uint32_t a32;
typedef uint64_t a64;
__extension__ typedef unsigned __int128 a128;

// GCC keeps hints in the upper bits of an order.
INLINE int is_seq_cst(int order) { return (order & 0x7fff) == __ATOMIC_SEQ_CST; }

// An atomic operation often lies in a function that many call, such as a shared_ptr's, so its caller counts too.
#define NOTE(op, order) count(key_of(op | (is_seq_cst(order) ? SEQ_CST : 0), WITH_CALLER), FRAME, at, sizeof *at)

#define UPDATE_HOOK(bits, name, op, operation)                                     \
  EXPORT a##bits __tsan_atomic##bits##_##name(volatile a##bits* at, a##bits value, int order) { \
    NOTE(op, order);                                                               \
    operation;                                                                     \
  }

#define SWAP_HOOK(bits, strength)                                                                              \
  EXPORT int __tsan_atomic##bits##_compare_exchange_##strength(volatile a##bits* at, a##bits* expected,        \
                                                               a##bits value, int order, int failure_order) {  \
    (void)failure_order;                                                                                       \
    NOTE(UPDATE, order);                                                                                       \
    const a##bits wanted = *expected, found = __sync_val_compare_and_swap(at, wanted, value);                  \
    if (found != wanted) *expected = found;                                                                    \
    return found == wanted;                                                                                    \
  }

#define HOOKS(bits, load, store, update)                                                                       \
  EXPORT a##bits __tsan_atomic##bits##_load(volatile a##bits* at, int order) {                                 \
    NOTE(LOAD, order);                                                                                         \
    return load;                                                                                               \
  }                                                                                                            \
  EXPORT void __tsan_atomic##bits##_store(volatile a##bits* at, a##bits value, int order) {                    \
    NOTE(STORE, order);                                                                                        \
    store;                                                                                                     \
  }                                                                                                            \
  UPDATE_HOOK(bits, exchange, UPDATE, update(exchange_n, value))                                               \
  UPDATE_HOOK(bits, fetch_add, ADD, update(fetch_add, old + value))                                            \
  UPDATE_HOOK(bits, fetch_sub, ADD, update(fetch_sub, old - value))                                            \
  UPDATE_HOOK(bits, fetch_and, UPDATE, update(fetch_and, old & value))                                         \
  UPDATE_HOOK(bits, fetch_or, UPDATE, update(fetch_or, old | value))                                           \
  UPDATE_HOOK(bits, fetch_xor, UPDATE, update(fetch_xor, old ^ value))                                         \
  UPDATE_HOOK(bits, fetch_nand, UPDATE, update(fetch_nand, ~(old & value)))                                    \
  SWAP_HOOK(bits, strong)                                                                                      \
  SWAP_HOOK(bits, weak)                                                                                        \
  EXPORT a##bits __tsan_atomic##bits##_compare_exchange_val(volatile a##bits* at, a##bits expected,            \
                                                            a##bits value, int order, int failure_order) {     \
    (void)failure_order;                                                                                       \
    NOTE(UPDATE, order);                                                                                       \
    return __sync_val_compare_and_swap(at, expected, value);                                                   \
  }

#define NATIVE_UPDATE(builtin, result) return __atomic_##builtin(at, value, __ATOMIC_SEQ_CST)
#define NATIVE_STORE \
  is_seq_cst(order) ? __atomic_store_n(at, value, __ATOMIC_SEQ_CST) : __atomic_store_n(at, value, __ATOMIC_RELEASE)
#define NATIVE_HOOKS(bits) HOOKS(bits, __atomic_load_n(at, __ATOMIC_SEQ_CST), NATIVE_STORE, NATIVE_UPDATE)

NATIVE_HOOKS(8)
NATIVE_HOOKS(16)
NATIVE_HOOKS(32)
NATIVE_HOOKS(64)

// Sixteen bytes have only a compare-and-swap, unless libatomic is linked.
#define WIDE_UPDATE(builtin, result) \
  for (;;) {                         \
    const a128 old = *at;            \
    if (__sync_bool_compare_and_swap(at, old, result)) return old; \
  }
#define WIDE_STORE \
  while (!__sync_bool_compare_and_swap(at, *at, value)) continue

HOOKS(128, __sync_val_compare_and_swap(at, 0, 0), WIDE_STORE, WIDE_UPDATE)

EXPORT void __tsan_atomic_thread_fence(int order) {
  if (is_seq_cst(order)) __atomic_thread_fence(__ATOMIC_SEQ_CST);
  else __atomic_thread_fence(__ATOMIC_ACQ_REL);
}

EXPORT void __tsan_atomic_signal_fence(int order) { (void)order; }
