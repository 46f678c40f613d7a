import { execFileSync } from 'node:child_process';
import { constants } from 'node:fs';
import { join } from 'node:path';
import { diagnostic } from './builders.ts';
import { scratch } from './files.ts';

/** A program that prints COST, give or take 0.2%, as if it had timed itself. So no verdict on it depends on the host. */
export const PRICED = {
  'cost.h': '#define COST 1000\n',
  'main.c':
    '#include <stdio.h>\n#include <unistd.h>\nint cost(void);\n' +
    'int main(void) { printf("took %.3f ms\\n", cost() * (1 + getpid() * 7919L % 1000 / 5e5)); }\n',
  'cost.c': '#include "cost.h"\nint cost(void) { return COST; }\n',
  // Like many a Makefile, it does not list its headers.
  Makefile: 'bench: main.o cost.o\n\t$(CC) $^ -o $@\n',
};
/** hazlab links a program nine more times, for its layouts, unless it misses the link, as it does this one. */
export const ONE_LAYOUT = { ...PRICED, Makefile: PRICED.Makefile.replace('$(CC)', 'LD_PRELOAD= $(CC)') };
export const TOOK = ['--metric', 'took ([\\d.]+) ms'];

export function git(directory, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  return execFileSync('git', [...identity, '-c', 'protocol.file.allow=always', ...args], {
    cwd: directory,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

/** A new git repository with these files in its one commit. */
export function repository(files) {
  const directory = scratch(files);
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'A commit'],
  ])
    git(directory, ...args);
  return directory;
}

/** Each file's time and checksum, for showing that nothing has written to a tree. */
export function fingerprint(directory) {
  return execFileSync(
    'sh',
    ['-c', 'find . -printf "%p %T@\\n" | sort; find . -type f | sort | xargs cksum'],
    { cwd: directory, encoding: 'utf8' },
  );
}

/**
 * A C program with these declarations, whose printed cost is an expression over them. `body` runs first, in main.
 * The cost stands for the hardware's, so it is in a file that is no source: there, asking a size would earn a review note.
 */
export function pricedByLayout(types, cost, body = '') {
  return {
    ...ONE_LAYOUT,
    'types.h': `#pragma once\n${types}\n`,
    'cost.c': `#include <stddef.h>\n#include "types.h"\nint cost(void) {\n  ${body}\n  return\n#include "cost.txt"\n  ;\n}\n`,
    'cost.txt': price(cost),
  };
}

/** A price stands for the hardware. It is marked as the compiler's own text, so that its `sizeof` gets a fix no note. */
export const price = (expression) => `#line 1 "<price>"\n${expression}\n`;

/**
 * A C expression that is 1040 and 1060 by turns. Against 1000, its interval always holds the 5% threshold, where
 * random noise around 1050 would get a verdict now and then.
 */
export function astrideThreshold() {
  const turns = JSON.stringify(join(scratch(), 'turns'));
  return `({
    int open(const char *, int, ...);
    long write(int, const void *, size_t), lseek(int, long, int);
    const int file = open(${turns}, ${constants.O_WRONLY | constants.O_CREAT | constants.O_APPEND}, 0600);
    write(file, "x", 1);
    lseek(file, 0, 1) % 2 ? 1040 : 1060;
  })`;
}

/** False sharing in a type of types.h. With no pair of fields, it is the rule that aligns the whole type. */
export function recordFinding(type_name, pair_fields, { file = 'types.h', line = 2, ...rest } = {}) {
  return diagnostic({
    ruleID: pair_fields ? 'FL002' : 'FL001',
    file,
    line,
    evidence: { type_name, pair_fields },
    ...rest,
  });
}
