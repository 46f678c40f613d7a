// A C++ program, and a change to it of 30 harmless hunks, in which one or more causes of a slowdown can be planted.

export const CAUSES = ['copy', 'constant', 'sleep', 'flag'] as const;
export type Planted = (typeof CAUSES)[number];

/** The file and a piece of each line that a cause changes. */
export const PLANTED_AT: Record<Planted, [file: string, text: string][]> = {
  copy: [
    ['book.cpp', 'best(Levels levels'],
    ['book.h', 'best(Levels levels'],
  ],
  constant: [['book.h', 'ROUNDS = ']],
  sleep: [['main.cpp', 'usleep(']],
  flag: [['Makefile', '-O0']],
};

/** Each kind of harmless edit, as a line of a function before and after it. */
const EDITS: [string, string][] = [
  ['x = x * 3 + 1;', 'x = 1 + 3 * x;'],
  ['x ^= x >> 7;', 'const Word shifted = x >> 7;\n  x ^= shifted;'],
  ['x += 2 * x;', 'x *= 3;'],
  ['if (x == 0) x = 1;', 'if (!x) {\n    x = 1;\n  }'],
  ['x -= x / 4;', 'x -= x >> 2;'],
];
const STAGES = 27;

/** `harmless` is how many of the 30 hunks it has. The last three rename a function, and build only together. */
export function plantedProgram(
  harmless: number,
  causes: readonly Planted[] = [],
  orders = 20_000,
): Record<string, string> {
  const has = (cause: Planted): boolean => causes.includes(cause);
  const stage = (n: number): string =>
    `Word stage${n}(Word x) {\n  x += ${n};\n  ${EDITS[n % EDITS.length]?.[Number(n < harmless)]}\n  return x * ${2 * n + 3};\n}\n`;
  const numbers = Array.from({ length: STAGES }, (_, n) => n);
  const stages = (part: number): string =>
    `#include "book.h"\n\n${numbers
      .filter((n) => n % 2 === part)
      .map(stage)
      .join('\n')}`;
  const mix = harmless > STAGES ? 'scramble' : 'mix';
  const best = `Word best(${has('copy') ? 'Levels levels' : 'const Levels& levels'}, Word x)`;
  return {
    Makefile: `CXXFLAGS = ${has('flag') ? '-O0' : '-O2'}\n\nbench: main.o book.o even.o odd.o\n\t$(CXX) $^ -o $@\n`,
    'book.h': `#pragma once
typedef unsigned long Word;

const int ROUNDS = ${has('constant') ? 60 : 20};

struct Levels {
  Word prices[16384];
};

${best};

Word ${mix}(Word x);

${numbers.map((n) => `Word stage${n}(Word x);`).join('\n')}
`,
    'book.cpp': `#include "book.h"

${best} {
  return levels.prices[x % 16384];
}

Word ${mix}(Word x) {
  Word sum = 0;
  for (int round = 0; round < ROUNDS; round++)
    for (int i = 0; i < 64; i++) sum += (x + i) * (x ^ round) >> (i & 7);
  return sum;
}
`,
    'even.cpp': stages(0),
    'odd.cpp': stages(1),
    'main.cpp': `#include <stdio.h>
#include <unistd.h>
#include "book.h"

static Levels levels;

static Word handle(int order, Word x) {
${has('sleep') ? '  if (order % 1000 == 0) usleep(2000);\n' : ''}${numbers.map((n) => `  x = stage${n}(x);`).join('\n')}
  x += best(levels, x + order);
  x += levels.prices[0];
  return x + ${mix}(x);
}

int main() {
  Word x = 1;
  for (int order = 0; order < ${orders}; order++) x = handle(order, x);
  printf("%lu\\n", x);
}
`,
  };
}
