// Samples where each thread uses the CPU. Both sources run only while the thread does, so no sleep is interrupted.
//
// A POSIX timer on the thread's CPU clock works everywhere, but fires only at the kernel's tick, 100 to 1,000 times a
// second. Where perf_event_open is allowed, its clock takes the samples in user mode instead, at a finer period.
#include "sampler.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/perf_event.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

// The period is no divisor of any tick.
enum { PERF_PERIOD_NS = 1300000, SIGNAL_STACK = 64 << 10 };

// About what watching one of each costs, in nanoseconds, and how much of that in a tick leaves room for perf's clock.
// perf's timer is set anew at each context switch.
enum { ALLOCATION_NS = 2, SYSTEM_CALL_NS = 50, SWITCH_NS = 5000, SPARE_NS = 25000 };

// The calling thread's clocks as the ticks charged them: all of its time, and that in user mode. glibc has no name for
// these; see MAKE_THREAD_CPUCLOCK in the kernel.
enum { TICKED_CLOCK = -4, TICKED_USER_CLOCK = -3 };

typedef int Sigaction(int, const struct sigaction*, struct sigaction*);
typedef int Sigmask(int, const sigset_t*, sigset_t*);

static int is_handled, may_use_perf;
// What the program believes that it has installed for our signal.
static struct sigaction programs_action;

void note_usage(struct thread* thread) {
  struct rusage used = {0};
  getrusage(RUSAGE_THREAD, &used);
  thread->switches = used.ru_nvcsw - thread->switches_at_start;
  thread->cpu_ns = read_clock(CLOCK_THREAD_CPUTIME_ID) - thread->cpu_at_start;
  thread->seen_ns = read_clock(CLOCK_MONOTONIC);
}

// The mapping keeps the event alive, so the program does not find a descriptor taken.
static void start_perf(struct thread* thread) {
  struct perf_event_attr event = {.size = sizeof event, .type = PERF_TYPE_SOFTWARE, .config = PERF_COUNT_SW_TASK_CLOCK,
                                  .sample_period = PERF_PERIOD_NS, .exclude_kernel = 1, .exclude_hv = 1};
  const struct f_owner_ex owner = {F_OWNER_TID, syscall(SYS_gettid)};
  const int file = syscall(SYS_perf_event_open, &event, 0, -1, -1, PERF_FLAG_FD_CLOEXEC);
  const int signals = file >= 0 && !fcntl(file, F_SETOWN_EX, &owner) && !fcntl(file, F_SETSIG, SAMPLE_SIGNAL) &&
                      !fcntl(file, F_SETFL, O_ASYNC);
  void* page = signals ? mmap(NULL, getpagesize(), PROT_READ, MAP_SHARED, file, 0) : MAP_FAILED;
  if (file >= 0) close(file);
  if (page == MAP_FAILED) may_use_perf = 0;
  else thread->perf_page = page;
}

static void stop_perf(struct thread* thread) {
  if (thread->perf_page) munmap(thread->perf_page, getpagesize());
  thread->perf_page = NULL;
}

static void sample(const struct thread* thread, enum kind kind, uint64_t ns) {
  struct record* record = ns ? record_stack(thread, 1) : NULL;
  if (record) record->values[0] = ns, seal(record, kind);
}

static void read_ticks(struct thread* thread) {
  const uint64_t user = read_clock(TICKED_USER_CLOCK), all = read_clock(TICKED_CLOCK);
  thread->tick.user_ns = user;
  if (all > user + thread->tick.kernel_ns) thread->tick.kernel_ns = all - user;
  thread->tick.watching_ns =
      thread->totals[ALLOCATIONS] * ALLOCATION_NS + thread->totals[SYSTEM_CALLS] * SYSTEM_CALL_NS + thread->switches * SWITCH_NS;
}

// A tick in the kernel is delivered on the way out of it, so its stack is the one that made the call.
static void on_tick(struct thread* thread) {
  const __typeof__(thread->tick) last = thread->tick;
  note_usage(thread);
  read_ticks(thread);
  sample(thread, KERNEL, thread->tick.kernel_ns - last.kernel_ns);
  if (!thread->perf_page) sample(thread, USER, thread->tick.user_ns - last.user_ns);
  if (thread->tick.watching_ns - last.watching_ns > SPARE_NS) stop_perf(thread);
  else if (may_use_perf && !thread->perf_page && thread->cpu_ns > 4 * PERF_PERIOD_NS) start_perf(thread);
}

static void on_signal(int number, siginfo_t* info, void* context) {
  const int is_tick = info->si_code == SI_TIMER && info->si_value.sival_ptr == &is_handled;
  if (!is_tick && info->si_code != POLL_IN) {
    if (programs_action.sa_handler == SIG_DFL || programs_action.sa_handler == SIG_IGN) return;
    if (programs_action.sa_flags & SA_SIGINFO) programs_action.sa_sigaction(number, info, context);
    else programs_action.sa_handler(number);
    return;
  }
  struct thread* thread = self;
  if (!thread) return;
  const int saved = errno;
  self = NULL;
  if (is_tick) on_tick(thread);
  else sample(thread, USER, PERF_PERIOD_NS);
  self = thread;
  errno = saved;
}

void handle_signal(void) {
  struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_RESTART | SA_ONSTACK};
  // One of the program's handlers must not run on our small stack.
  sigfillset(&action.sa_mask);
  is_handled = !sigaction(SAMPLE_SIGNAL, &action, &programs_action);
  // A seccomp filter may answer the call by killing the process.
  may_use_perf = prctl(PR_GET_SECCOMP) == 0;
}

void start_clocks(struct thread* thread) {
  note_usage(thread);
  thread->cpu_at_start = thread->cpu_ns, thread->switches_at_start = thread->switches;
  thread->cpu_ns = thread->switches = 0;
  read_ticks(thread);

  // A coroutine's stack may have no room for a signal.
  stack_t stack;
  if (!sigaltstack(NULL, &stack) && stack.ss_flags & SS_DISABLE) {
    void* room = mmap(NULL, SIGNAL_STACK, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (room != MAP_FAILED && !sigaltstack(&(stack_t){.ss_sp = room, .ss_size = SIGNAL_STACK}, NULL)) thread->signal_stack = room;
  }
  sigset_t ours;
  sigemptyset(&ours), sigaddset(&ours, SAMPLE_SIGNAL);
  pthread_sigmask(SIG_UNBLOCK, &ours, NULL);

  struct sigevent event = {.sigev_notify = SIGEV_THREAD_ID, .sigev_signo = SAMPLE_SIGNAL, .sigev_value.sival_ptr = &is_handled};
#ifdef sigev_notify_thread_id
  event.sigev_notify_thread_id = syscall(SYS_gettid);
#else
  event._sigev_un._tid = syscall(SYS_gettid);
#endif
  const struct itimerspec every_tick = {{0, 1000}, {0, 1000}};
  thread->has_timer = is_handled && !timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &thread->timer);
  if (thread->has_timer) timer_settime(thread->timer, 0, &every_tick, NULL);
}

void stop_clocks(struct thread* thread) {
  if (thread->has_timer) timer_delete(thread->timer);
  stop_perf(thread);
  note_usage(thread);
  stack_t stack;
  if (!thread->signal_stack || sigaltstack(NULL, &stack)) return;
  if (stack.ss_sp != thread->signal_stack || !sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL))
    munmap(thread->signal_stack, SIGNAL_STACK);
}

// The program may set a handler for every signal, or block them all, and is sampled all the same.

EXPORT int sigaction(int number, const struct sigaction* action, struct sigaction* old) {
  static Sigaction* real;
  if (!real) real = next_symbol("sigaction");
  if (number != SAMPLE_SIGNAL || !is_handled) return real(number, action, old);
  const struct sigaction before = programs_action;
  if (action) programs_action = *action;
  if (old) *old = before;
  return 0;
}

#define SIGNAL_SETTER(name)                                                     \
  EXPORT sighandler_t name(int number, sighandler_t handler) {                  \
    static sighandler_t (*real)(int, sighandler_t);                             \
    if (!real) real = next_symbol(#name);                                       \
    if (number != SAMPLE_SIGNAL || !is_handled) return real(number, handler);   \
    struct sigaction old;                                                       \
    sigaction(number, &(struct sigaction){.sa_handler = handler}, &old);        \
    return old.sa_handler;                                                      \
  }
SIGNAL_SETTER(signal)
SIGNAL_SETTER(__sysv_signal)

#define MASK_SETTER(name)                                          \
  EXPORT int name(int how, const sigset_t* set, sigset_t* old) {   \
    static Sigmask* real;                                          \
    if (!real) real = next_symbol(#name);                          \
    if (!set || how == SIG_UNBLOCK || !is_handled) return real(how, set, old); \
    sigset_t others = *set;                                        \
    sigdelset(&others, SAMPLE_SIGNAL);                             \
    return real(how, &others, old);                                \
  }
MASK_SETTER(sigprocmask)
MASK_SETTER(pthread_sigmask)
