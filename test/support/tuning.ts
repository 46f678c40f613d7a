// Settings that make the tests cheaper and change no behaviour. In a VM, a page fault can cost 10 µs.

/** malloc takes huge pages and keeps them, so that a linker starts, and a Node forks, with far fewer faults. */
export const GLIBC_TUNABLES = ['hugetlb=1', 'top_pad=16000000', 'mmap_threshold=33000000', 'arena_max=1']
  .map((setting) => `glibc.malloc.${setting}`)
  .join(':');

/** The cores are all busy, so V8's background work only takes them from other tests. */
export const V8_FLAGS = [
  '--single-threaded-gc',
  '--no-incremental-marking',
  '--no-memory-reducer',
  '--no-flush-bytecode',
  '--min-semi-space-size=16',
  '--no-turbo-inlining',
  '--no-wasm-tier-up',
  '--no-wasm-dynamic-tiering',
];
