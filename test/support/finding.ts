import { expect } from 'vitest';
import { hazlab } from './cli.ts';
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
  const exit = await hazlab(directory, ['find', '--build', command, '--run', run, '--json', ...flags], {
    env: COMPILERS[compiler],
  });
  expect(exit.status, exit.stderr).toBe(0);
  const { diagnostics, metadata } = exit.json();
  const titles = diagnostics.map(({ title }) => title);
  return { directory, scan: exit.stdout, diagnostics, titles, ...metadata.traces[0] };
}

/** A C program whose two threads run `body` many times, each with its `id`. `after` prints what they made. */
export function threadsInC(
  declarations,
  body,
  { before = '', own = '', after = '', rounds = 2_000_000 } = {},
) {
  return {
    'p.c': `#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
${declarations}
static void *work(void *argument) {
  const long id = (long)argument;
  (void)id;
  ${own}
  for (long i = 0; i < ${rounds}; i++) {
    ${body}
    __asm__ volatile("" ::: "memory");
  }
  return NULL;
}
int main(void) {
  ${before}
  pthread_t threads[2];
  for (long t = 0; t < 2; t++) pthread_create(&threads[t], NULL, work, (void *)t);
  for (long t = 0; t < 2; t++) pthread_join(threads[t], NULL);
  ${after}
}
`,
  };
}

/** The same in C++, with the threads in a lambda. */
export function threadsInCxx(declarations, body, { before = '', after = '', rounds = 2_000_000 } = {}) {
  const includes = ['atomic', 'cstdio', 'cstdlib', 'memory', 'mutex', 'numeric', 'thread', 'vector'];
  return {
    Makefile: 'CXXFLAGS = -std=c++17\n',
    'p.cc': `${includes.map((name) => `#include <${name}>`).join('\n')}
${declarations}
int main() {
  ${before}
  auto work = [&](int id) {
    for (long i = 0; i < ${rounds}; i++) {
      ${body}
      asm volatile("" ::: "memory");
    }
  };
  std::thread other(work, 1);
  work(0);
  other.join();
  ${after}
}
`,
  };
}
