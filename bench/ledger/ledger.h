#include <stdatomic.h>

struct account {
  atomic_ulong balance;
};

void* post_entries(void* account);
