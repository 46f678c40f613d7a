import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { getOrCreate } from '../../base/collections.ts';
import { sectionsOf } from '../../dwarf/elf.ts';
import { LAYOUTS } from '../../stats/method.ts';
import type { Workspace } from '../workspace.ts';
import { type Link, relink } from './links.ts';

/**
 * Links a program once for each layout, with each object's code at every 16-byte offset in a cache line equally often,
 * and with the globals moved as a block. Returns the files, or why there can be none.
 */
export async function layoutsOf(
  program: string,
  links: readonly Link[],
  workspace: Workspace,
): Promise<string[] | string> {
  const original = sectionsOf(program);
  const hasSame = (path: string, names: readonly string[]): boolean => {
    const sections = sectionsOf(path);
    return names.every((name) => (sections.get(name) ?? NOTHING).equals(original.get(name) ?? NOTHING));
  };
  if (!original.has('.text')) return 'it is not a 64-bit ELF program';
  // The build may have copied or renamed what the linker wrote.
  const link =
    links.findLast(({ output }) => output === program) ??
    links.findLast(({ output }) => basename(output) === basename(program)) ??
    links.findLast(({ output }) => hasSame(output, ['.text'])) ??
    links.findLast(({ output }) => !existsSync(output));
  if (!link) return 'no linker was seen to make it';

  const [stem, signal] = [workspace.newPath('layout'), workspace.signal];
  const plain = await relink(link, stem, () => [], signal);
  if (!plain.ok) return 'it could not be linked again';
  if (!hasSame(stem, ['.text', '.dynstr'])) return 'the build changes it after linking';

  const gaps = await workspace.gaps();
  const turns = new Map<number, number>();
  const gapsOf = (layout: number, input: number): string[] => {
    const turn = getOrCreate(turns, input, () => randomInt(LAYOUTS));
    // Only one gap in the data: between two objects' globals, it would separate neighbours that may be the hazard.
    const data = input === 0 ? [gaps.data[layout]] : [];
    return [...data, gaps.code[(layout + turn) % LAYOUTS]].flatMap((gap) => gap ?? []);
  };
  const files = Array.from({ length: LAYOUTS }, (_, layout) => `${stem}.${layout}`);
  const width = Math.min(availableParallelism(), 4);
  for (let start = 0; start < LAYOUTS; start += width) {
    const some = files.slice(start, start + width);
    const exits = await Promise.all(
      some.map((file, index) => relink(link, file, (input) => gapsOf(start + index, input), signal)),
    );
    if (!exits.every(({ ok }) => ok)) return 'it could not be linked with gaps between its objects';
  }
  return files.some((file) => hasSame(file, ['.text']))
    ? 'the linker dropped the gaps between its objects'
    : files;
}

const NOTHING = Buffer.alloc(0);
