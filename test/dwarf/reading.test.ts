import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { Binary, localsOf } from '../../src/dwarf/binary.ts';
import { Cursor } from '../../src/dwarf/cursor.ts';
import { isSameCode, sectionsOf } from '../../src/dwarf/elf.ts';
import { alignmentOf, scopedName, sizeOf, stepsTo, typeName } from '../../src/dwarf/types.ts';
import { scratch } from '../support/files.ts';

// The reader is held to what the compiled program says of itself, and to binutils.

const FILES = {
  'inner.h': `inline __attribute__((always_inline)) long inner(volatile long* at) {
  return *at * 3;
}
`,
  'a.cc': `#include "inner.h"
extern "C" int printf(const char*, ...);
namespace shop {
struct Base { int id; };
template <class T> struct Till { struct Drawer { char tag; T coins[2][3]; }; };
struct Store : Base { Till<long>::Drawer drawers[2]; alignas(64) const char* name; };
}
typedef struct { short x, y; } point;
shop::Store store;
point origin;
__attribute__((noinline)) long outer(volatile long* at) {
  return inner(at) + 1;
}
int main() {
  volatile long local = 1;
  printf("%zu %td %td", sizeof store, (char*)&store.drawers[1].coins[1][2] - (char*)&store,
         (char*)&local - (char*)__builtin_frame_address(0));
  return outer(&local) != 4;
}
`,
};
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8' });

describe.each(['g++', 'clang++'])('in a program that %s built', (compiler) => {
  let [cwd, binary, size, coinAt, localAt] = [];
  const build = (output, ...flags) => {
    run(cwd, compiler, '-O1', '-fno-omit-frame-pointer', ...flags, 'a.cc', '-o', output);
    return join(cwd, output);
  };
  const symbol = (name) =>
    new RegExp(`^(\\w+) (\\w+) \\w ${name}\\b`, 'm')
      .exec(run(cwd, 'nm', '-SC', 'a'))
      .slice(1)
      .map((hex) => Number.parseInt(hex, 16));
  const typeOf = (name) => binary.globalAt(symbol(name)[0]).variable.type;

  beforeAll(() => {
    cwd = scratch(FILES);
    binary = new Binary(build('a', '-gdwarf-4'));
    [size, coinAt, localAt] = run(cwd, './a').split(' ').map(Number);
  });

  it('an address inside a global gives that global, and one of code gives none', () => {
    const [start] = symbol('store');
    const { variable, ...range } = binary.globalAt(start + size - 1);
    expect(range).toEqual({ start, end: start + size });
    expect([variable.name, variable.position.line]).toEqual(['store', 9]);
    expect(binary.globalAt(symbol('outer')[0])).toBeUndefined();
  });

  it('types have their names, sizes and alignments', () => {
    const described = (type) => [typeName(type), sizeOf(type), alignmentOf(type)];
    expect(described(typeOf('store'))).toEqual(['shop::Store', size, 64]);
    expect(described(typeOf('origin'))).toEqual(['point', 4, 0]);
  });

  it('a byte is followed through bases, fields and arrays, and padding leads nowhere', () => {
    const pathTo = (offset) => stepsTo(typeOf('store'), offset).map(({ field }) => field?.name ?? '[]');
    expect(pathTo(coinAt + 7)).toEqual(['drawers', '[]', 'coins', '[]', '[]']);
    expect([pathTo(0), pathTo(4), pathTo(128)]).toEqual([['id'], [], ['name']]);
    const steps = stepsTo(typeOf('store'), coinAt + 7);
    expect(steps.at(-1)).toMatchObject({ offset: coinAt, size: 8 });
    expect(scopedName(steps[1].type)).toBe('shop::Till::Drawer');
  });

  it("each address of a function has addr2line's lines, inlined ones too", () => {
    const [start, length] = symbol('outer');
    const addresses = Array.from({ length }, (_, offset) => start + offset);
    const theirs = run(cwd, 'addr2line', '-aise', 'a', ...addresses.map((address) => address.toString(16)))
      .split(/^0x\w+$/m)
      .slice(1)
      .map((lines) => lines.match(/[\w.]+:\d+/g));
    const frames = addresses.map((address) => binary.framesAt(address));
    expect(frames.map((own) => own.map(({ path, line }) => `${basename(path)}:${line}`))).toEqual(theirs);
    expect(frames.map((own) => own.map((frame) => frame.function.name))).toContainEqual(['inner', 'outer']);
    expect(binary.framesAt(0)).toEqual([]);
  });

  it.skipIf(process.arch !== 'x64')('a local has its distance from the frame pointer', () => {
    const locals = localsOf(binary.framesAt(symbol('main')[0]).at(-1).function);
    expect(locals.find(({ variable }) => variable.name === 'local').offset).toBe(localAt);
  });

  it('DWARF 5 is passed over', () => {
    expect(new Binary(build('newer', '-gdwarf-5')).units).toEqual([]);
  });

  it('other debug information is the same code, and another optimisation is not', () => {
    const isSame = (path) => isSameCode(readFileSync(binary.path), readFileSync(path));
    const others = [
      build('moved', '-gdwarf-4', `-fdebug-prefix-map=${cwd}=/elsewhere`),
      build('plain', '-gdwarf-4', '-O0'),
    ];
    expect(others.map(isSame)).toEqual([true, false]);
  });
});

it('a file that is missing, cut short or no ELF has no sections and no units', () => {
  const cwd = scratch({ script: '#!/bin/sh\n', cut: readFileSync('/bin/sh').subarray(0, 200) });
  for (const path of ['missing', 'script', 'cut'].map((name) => join(cwd, name)))
    expect([sectionsOf(path).size, new Binary(path).units], path).toEqual([0, []]);
});

it('reads LEB128, signed or not, and stops at its end', () => {
  const encoded = (value, isSigned) => {
    const [low, rest] = [value & 0x7f, value >> 7];
    const isLast = rest === (isSigned && low & 0x40 ? -1 : 0);
    return isLast ? [low] : [low | 0x80, ...encoded(rest, isSigned)];
  };
  fc.assert(
    fc.property(fc.integer(), fc.nat(), (signed, unsigned) => {
      const cursor = new Cursor(Buffer.from([...encoded(signed, true), ...encoded(unsigned, false), 7]));
      expect([cursor.varying(true), cursor.varying(), cursor.unsigned(1)]).toEqual([signed, unsigned, 7]);
    }),
  );
});
