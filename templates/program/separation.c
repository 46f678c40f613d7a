// Prints the nanoseconds that a cache line takes to pass between the two CPUs given as arguments. It bounces the line
// as a model's harness does, so that the two figures can be compared.
#define _GNU_SOURCE
#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

enum { LINES = 15, ROUND_TRIPS = 32 };

// A line's address decides its route between the cores, so several are tried.
static struct {
  int ball;
} __attribute__((aligned(256))) lines[LINES];

static long long now_ns(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void pin(const char* cpu) {
  cpu_set_t only;
  CPU_ZERO(&only);
  CPU_SET(atoi(cpu), &only);
  if (sched_setaffinity(0, sizeof only, &only) != 0) _exit(1);
}

static void* echo(void* cpu) {
  pin((const char*)cpu);
  for (int line = 0; line < LINES; line++)
    for (int trip = 0; trip <= ROUND_TRIPS; trip++) {
      while (!__atomic_load_n(&lines[line].ball, __ATOMIC_SEQ_CST)) {}
      __atomic_store_n(&lines[line].ball, 0, __ATOMIC_RELEASE);
    }
  return NULL;
}

static void bounce(int* ball) {
  __atomic_store_n(ball, 1, __ATOMIC_RELEASE);
  while (__atomic_load_n(ball, __ATOMIC_SEQ_CST)) {}
}

static int compare(const void* a, const void* b) {
  const long long x = *(const long long*)a, y = *(const long long*)b;
  return (x > y) - (x < y);
}

int main(int argc, char** argv) {
  alarm(2);  // A killed parent must not leave a core spinning.
  pthread_t other;
  if (argc != 3 || pthread_create(&other, NULL, echo, argv[2]) != 0) return 1;
  pin(argv[1]);
  long long transfers[LINES];
  for (int line = 0; line < LINES; line++) {
    bounce(&lines[line].ball);
    const long long start = now_ns();
    for (int trip = 0; trip < ROUND_TRIPS; trip++) bounce(&lines[line].ball);
    transfers[line] = (now_ns() - start) / (2 * ROUND_TRIPS);
  }
  qsort(transfers, LINES, sizeof *transfers, compare);
  printf("%lld\n", transfers[LINES / 2]);
  return 0;
}
