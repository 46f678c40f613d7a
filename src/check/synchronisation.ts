import { groupBy } from '../base/collections.ts';
import { codeOnly } from '../source/masking.ts';
import type { Edits } from './faults.ts';

/** More of these, as well as fewer, may let threads race. */
const ORDER = /memory_order(?:_|::)\w+|__ATOMIC_\w+|thread_local|_Thread_local|__thread\b|pragma\s+omp.*/g;
/** A change of layout may repeat one of these, but takes none away. */
const GUARD =
  /\w*(?:atomic|mutex|fetch_|_fetch|exchange|barrier|fence)\w*|\b\w*(?:lock|wait|join)(?:_\w+)?\s*[(<]|\block_guard\b/gi;

/** Whether some edits change a memory order, or take away an atomic, a lock or a wait. */
export function changesSynchronisation(edits: Edits): boolean {
  const tally = (side: 'before' | 'after', pattern: RegExp): Map<string, string[]> =>
    groupBy(
      [...edits.values()].flatMap((texts) => codeOnly(texts[side]).match(pattern) ?? []),
      (word) => word,
    );
  const hasFewer = (pattern: RegExp, than: 'before' | 'after'): boolean => {
    const other = tally(than === 'before' ? 'after' : 'before', pattern);
    return [...tally(than, pattern)].some(([word, { length }]) => (other.get(word)?.length ?? 0) < length);
  };
  return hasFewer(GUARD, 'before') || hasFewer(ORDER, 'before') || hasFewer(ORDER, 'after');
}
