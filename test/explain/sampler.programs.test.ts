import { describe, expect, it } from 'vitest';
import { sum } from '../../src/base/collections.ts';
import { provideSampler, Sampler } from '../../src/profile/sampler.ts';
import { Builder } from '../../src/workload/builder.ts';
import { WORKING_TREE } from '../../src/workload/variant.ts';
import { Workspace } from '../../src/workload/workspace.ts';
import { scratch } from '../support/files.ts';

const PRELUDE = `#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdexcept>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>
__attribute__((noinline)) void burn(long ms) {
  volatile long sink = 0;
  for (const clock_t end = clock() + ms * 1000; clock() < end;)
    for (int i = 0; i < 100000; i++) sink = sink + i;
}
`;

/** Each program asserts that it ran as it would alone, so a profiled run that differs fails. */
function profiled(program, run = './p') {
  return Workspace.open({ source: scratch({ 'p.cpp': PRELUDE + program }) }, async (workspace) => {
    const workload = { name: 'p', build: 'g++ -O2 -pthread p.cpp -o p', run, 'min-effect': 0.05 };
    const builder = new Builder(workspace, workload, { runSeconds: 60, withLines: true });
    const library = await provideSampler(workspace);
    const sampler = new Sampler(builder, await builder.build(WORKING_TREE), library, {
      placement: 0,
      seed: 0,
    });
    await sampler.run(60);
    const { costs } = await sampler.profile((path) => path === 'p.cpp');
    return (name, ...kinds) =>
      sum(
        costs
          .filter(({ frames }) => frames.some((frame) => frame.name === name))
          .filter(
            ({ measure, activity }) => kinds.includes(activity) && ['time', 'overlap'].includes(measure),
          )
          .flatMap(({ amounts }) => amounts),
      );
  });
}

describe('the sampler', () => {
  it("interrupts no sleep, calls none of the program's handlers, and leaves errno and descriptors alone", async () => {
    const seconds = await profiled(`static volatile int caught;
int main() {
  for (int number = 1; number < 32; number++) signal(number, [](int) { caught = caught + 1; });
  for (int i = 0; i < 40; i++) {
    errno = EDOM;
    burn(5);
    assert(errno == EDOM && poll(0, 0, 1) == 0 && usleep(500) == 0);
  }
  assert(caught == 0 && open("/dev/null", O_RDONLY) == 3);
  raise(SIGURG);
  assert(caught == 1);
}`);
    expect(seconds('burn', 'code')).toBeGreaterThan(0.1);
    expect(seconds('main', 'io')).toBeGreaterThan(0.03);
  });

  it('samples a forked child, exceptions in flight, a cancelled thread and a small coroutine stack', async () => {
    const seconds = await profiled(`__attribute__((noinline)) void child() { burn(100); _exit(7); }
__attribute__((noinline)) void thrower() { for (int i = 0; i < 50000; i++) try { throw std::runtime_error("x"); } catch (std::exception&) {} }
static void coroutine() { burn(50); }
int main() {
  int status;
  if (fork() == 0) child();
  assert(wait(&status) > 0 && WEXITSTATUS(status) == 7);
  thrower();
  pthread_t sleeper;
  void* result;
  pthread_create(&sleeper, 0, [](void*) -> void* { pause(); return 0; }, 0);
  pthread_cancel(sleeper), pthread_join(sleeper, &result);
  assert(result == PTHREAD_CANCELED);
  static struct { char guard[8192], stack[1024]; } room;
  static ucontext_t home, away;
  getcontext(&away);
  away.uc_stack = {room.stack, 0, sizeof room.stack}, away.uc_link = &home;
  burn(1), makecontext(&away, coroutine, 0), swapcontext(&home, &away);
  for (char byte : room.guard) assert(!byte);
}`);
    expect(seconds('child', 'code')).toBeGreaterThan(0.05);
    expect(seconds('thrower', 'library')).toBeGreaterThan(0);
  });

  it('works where perf_event_open would kill the process', async () => {
    const seconds = await profiled(`int main(int argc, char** argv) {
  if (argc > 1) return burn(200), 0;
  sock_filter filter[] = {BPF_STMT(BPF_LD | BPF_W | BPF_ABS, 0), BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_perf_event_open, 0, 1),
                          BPF_STMT(BPF_RET, SECCOMP_RET_KILL_PROCESS), BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW)};
  const sock_fprog program = {4, filter};
  assert(!prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) && !prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program));
  return execl(argv[0], argv[0], "again", nullptr);
}`);
    expect(seconds('burn', 'code', 'kernel', 'library')).toBeCloseTo(0.2, 1);
  });

  it.runIf(process.arch === 'x64')(
    'charges an atomic operation to its own function, not to the next instruction',
    async () => {
      const seconds = await profiled(`long counter;
struct Hits {
  static void add();
  static void after();
};
inline void Hits::add() { __atomic_fetch_add(&counter, 1, __ATOMIC_SEQ_CST); }
inline void Hits::after() { asm volatile("nop"); }
int main() {
  for (const clock_t end = clock() + 200000; clock() < end;)
    for (int i = 0; i < 100000; i++) Hits::add(), Hits::after();
}`);
      expect(seconds('Hits::add', 'code')).toBeGreaterThan(seconds('Hits::after', 'code'));
    },
  );

  it('charges a wait for a lock to the line that asked for it', async () => {
    const seconds = await profiled(`static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static void* waiter(void*) { pthread_mutex_lock(&lock); burn(50); return 0; }
int main() {
  pthread_t thread;
  pthread_mutex_lock(&lock), pthread_create(&thread, 0, waiter, 0);
  burn(150);
  pthread_mutex_unlock(&lock), pthread_join(thread, 0);
}`);
    expect(seconds('waiter', 'lock')).toBeGreaterThan(0.05);
    expect(seconds('main', 'join')).toBeLessThan(seconds('waiter', 'lock') / 2);
  });
});
