import { compareText } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import type { Change, Changes } from './tree/changes.ts';

export type CompilerFamily = 'gcc' | 'clang';

/** What to add to each call of a compiler. A link gets both lists, since it may compile too. */
export interface Flags extends Record<CompilerFamily, { compile: string[]; link: string[] }> {
  /** Flags of the user's that are left out. */
  dropped?: string[];
}

/** What gets built and measured: the working tree, with some edits, flags and environment. */
export interface Variant {
  /** As a message names it: "the working tree". */
  name: string;
  changes: Changes;
  flags?: Flags;
  /** For its build, its test and its runs. */
  env?: Record<string, string>;
  /** Whether it must pass the workload's test. */
  tested?: boolean;
  /** Build it from nothing, as when the working tree is broken. */
  alone?: boolean;
}

/** The two sides of a comparison. The candidate is the changed one. */
export type Sides<T = Variant> = Record<'baseline' | 'candidate', T>;

export const WORKING_TREE: Variant = { name: 'the working tree', changes: new Map() };

/** The same, built through the interposer with no flags of its own, so that its compile commands are recorded. */
export const RECORDED_TREE: Variant = {
  ...WORKING_TREE,
  flags: { gcc: { compile: [], link: [] }, clang: { compile: [], link: [] } },
};

/** Equal for two variants that build and run alike. */
export function keyOfVariant({ changes, flags, env }: Variant): string {
  const spell = (change: Change): unknown =>
    change &&
    ('link' in change ? change.link : [digest(change.content.toString('latin1')), change.executable]);
  const edits = [...changes].sort(([a], [b]) => compareText(a, b));
  return JSON.stringify([edits.map(([path, change]) => [path, spell(change)]), flags, env]);
}

/** The least debug information that ties addresses to lines and inlined calls, in the version that every addr2line reads. */
export function withLineTables(variant: Variant): Variant {
  const { flags } = variant;
  const adding = (family: CompilerFamily, level: string): Flags[CompilerFamily] => ({
    compile: ['-gdwarf-4', level, ...(flags?.[family].compile ?? [])],
    link: flags?.[family].link ?? [],
  });
  const dropped = ['-gsplit-dwarf', '-fno-asynchronous-unwind-tables', ...(flags?.dropped ?? [])];
  return {
    ...variant,
    flags: { gcc: adding('gcc', '-g1'), clang: adding('clang', '-gline-tables-only'), dropped },
  };
}
