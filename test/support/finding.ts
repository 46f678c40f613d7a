import { expect } from 'vitest';
import { scripted } from './cli.ts';
import { scratch } from './files.ts';

export const BUILDS = {
  c: '$CC -O2 -Wall -Werror -pthread p.c -o p',
  cc: '$CXX -O2 -std=c++17 -Wall -Werror -pthread p.cc -o p',
};
export const COMPILERS = { gcc: { CC: 'gcc', CXX: 'g++' }, clang: { CC: 'clang', CXX: 'clang++' } };

/** Runs `find` on a program, which is p.c or p.cc unless `build` says otherwise. */
export async function find(files, { build = undefined, run = './p', compiler = 'gcc', flags = [] } = {}) {
  const directory = scratch(files);
  const command = build ?? (files['p.c'] ? BUILDS.c : BUILDS.cc);
  const exit = await scripted(directory, ['find', '--build', command, '--run', run, '--json', ...flags], {
    env: COMPILERS[compiler],
  });
  expect(exit.status, exit.stderr).toBe(0);
  const { diagnostics, metadata } = exit.json();
  const titles = diagnostics.map(({ title }) => title);
  return { directory, scan: exit.stdout, diagnostics, titles, ...metadata.traces[0] };
}

/**
 * Under a trace, two threads meet at a barrier every 32 rounds. So they take turns at their data however they are
 * scheduled, even on one busy core, and a trace sees that whether or not they ever run at the same moment.
 */
export const MEETING = {
  declare: 'static pthread_barrier_t meeting;',
  open: 'pthread_barrier_init(&meeting, NULL, 2);',
  meet: 'if (i % 32 == 0 && getenv("HAZLAB_TRACE")) pthread_barrier_wait(&meeting);',
  rounds: 100_000,
};
const meetingUnless = (rounds) => (rounds ? { declare: '', open: '', meet: '', rounds } : MEETING);

/**
 * A C program whose two threads run `body` many times, each with its `id`. `after` prints what they made.
 * Given a number of `rounds`, they do not meet.
 */
export function threadsInC(
  declarations,
  body,
  { before = '', own = '', after = '', rounds = undefined } = {},
) {
  const meeting = meetingUnless(rounds);
  return {
    'p.c': `#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
${declarations}
${meeting.declare} static void *work(void *argument) {
  const long id = (long)argument;
  (void)id;
  ${own}
  for (long i = 0; i < ${meeting.rounds}; i++) { ${meeting.meet}
    ${body}
    __asm__ volatile("" ::: "memory");
  }
  return NULL;
}
int main(void) {
  ${before}
  pthread_t threads[2]; ${meeting.open}
  for (long t = 0; t < 2; t++) pthread_create(&threads[t], NULL, work, (void *)t);
  for (long t = 0; t < 2; t++) pthread_join(threads[t], NULL);
  ${after}
}
`,
  };
}

/** The same in C++, with the threads in a lambda. */
export function threadsInCxx(declarations, body, { before = '', after = '', rounds = undefined } = {}) {
  const meeting = meetingUnless(rounds);
  const includes = ['atomic', 'cstdio', 'cstdlib', 'memory', 'mutex', 'numeric', 'thread', 'vector'];
  return {
    Makefile: 'CXXFLAGS = -std=c++17\n',
    'p.cc': `${includes.map((name) => `#include <${name}>`).join('\n')}
${declarations}
${meeting.declare} int main() {
  ${before}
  auto work = [&](int id) {
    for (long i = 0; i < ${meeting.rounds}; i++) { ${meeting.meet}
      ${body}
      asm volatile("" ::: "memory");
    }
  };
  ${meeting.open} std::thread other(work, 1);
  work(0);
  other.join();
  ${after}
}
`,
  };
}
