// Five programs that each do little but one thing which the sampler watches.
#include <condition_variable>
#include <cstdio>
#include <map>
#include <mutex>
#include <string>
#include <thread>
#include <unistd.h>

static volatile unsigned long sink;

template <typename Work>
static void in_two_threads(Work work) {
  std::thread other(work, 1);
  work(0);
  other.join();
}

int main(int, char** argv) {
  const std::string mode = argv[1];
  std::mutex mutex;
  std::condition_variable changed;
  int turn = 0;
  if (mode == "compute")
    for (unsigned long i = 0, x = 1; i < 120000000; i++) sink = x = x * 6364136223846793005 + i;
  if (mode == "allocate")
    for (int round = 0; round < 20000; round++) {
      std::map<int, std::string> names;
      for (int i = 0; i < 100; i++) names[i] = std::string(40, 'x');
    }
  if (mode == "write") {
    FILE* file = tmpfile();
    for (int i = 0; i < 200000; i++) fprintf(file, "%d\n", i), fflush(file);
  }
  if (mode == "lock")
    in_two_threads([&](int) {
      for (unsigned long i = 0, x = 1; i < 1000000; i++) {
        for (int step = 0; step < 40; step++) x = x * 6364136223846793005 + i;
        const std::lock_guard<std::mutex> held(mutex);
        sink = x;
      }
    });
  if (mode == "wake")
    in_two_threads([&](int id) {
      for (int i = 0; i < 5000; i++) {
        std::unique_lock<std::mutex> held(mutex);
        changed.wait(held, [&] { return turn == id; });
        turn = !id;
        changed.notify_one();
      }
    });
}
