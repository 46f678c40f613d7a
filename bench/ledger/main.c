// A program that is sensitive to layout. Each thread has an account of its own, but the two come from consecutive
// calls to malloc, so whether they share a cache line depends on whatever was allocated before them.
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "ledger.h"

static double now_ms(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(void) {
  struct account* ours = calloc(1, sizeof *ours);
  struct account* theirs = calloc(1, sizeof *theirs);
  const double start = now_ms();
  pthread_t other;
  pthread_create(&other, NULL, post_entries, theirs);
  post_entries(ours);
  pthread_join(other, NULL);
  printf("%.3f ms\n", now_ms() - start);
  return ours->balance != theirs->balance;
}
