import { getOrCreate } from '../../base/collections.ts';
import { type Branch, utf8 } from './profile.ts';

/** What ends each "from/to" of a branch stack: predicted or mispredicted, in a transaction, aborted, cycles, and newer fields. */
const FLAGS = /\/([MPN-]{1,2})\/[X-]\/[A-]\/(\d+)(?:\/\S*)?(?= |$)/g;

/** Adds up the entries of `perf script -F brstack` and `-F brstacksym`. */
export class BranchTally {
  private readonly edges = new Map<
    string,
    { count: number; judged: number; missed: number; timed: number; cycles: number }
  >();

  /** Takes the branch stack off the end of a line, and returns what stood before it. */
  take(text: string): string {
    // A line that ends with a module, as most do, has none.
    if (text.endsWith(')')) return text;
    let [front, position] = [text, 0];
    for (const flags of text.matchAll(FLAGS)) {
      let entry = text.slice(position, flags.index);
      if (position === 0) {
        // The first shares its line with the sample's own frame, which ends with its module or its offset.
        const start =
          /^.*?(?: \([^()]*\)|\+0x[0-9a-f]+) (?!\()/.exec(entry)?.[0].length ?? entry.lastIndexOf(' ') + 1;
        [front, entry] = [entry.slice(0, start).trimEnd(), entry.slice(start)];
      }
      position = flags.index + flags[0].length;
      this.add(entry.trim(), flags[1] ?? '-', Number(flags[2]));
    }
    return front;
  }

  private add(entry: string, prediction: string, cycles: number): void {
    const edge =
      this.edges.get(entry) ??
      getOrCreate(this.edges, Buffer.from(entry, 'latin1').toString('latin1'), () => ({
        count: 0,
        judged: 0,
        missed: 0,
        timed: 0,
        cycles: 0,
      }));
    edge.count++;
    edge.judged += Number(/[MP]/.test(prediction));
    edge.missed += Number(prediction.includes('M'));
    // 0 means that this CPU does not time branches.
    edge.timed += Number(cycles > 0);
    edge.cycles += cycles;
  }

  branches(): Branch[] {
    const all = [...this.edges].map(([entry, { count, judged, missed, timed, cycles }]): Branch => {
      const [, from = entry, to = ''] = /^(.*?(?:0x[0-9a-f]+|\]|\)))\/(.*)$/.exec(entry) ?? [];
      const name = (end: string): string => utf8(end.replace(/\([/[][^()]*\)$/, ''));
      return {
        from: name(from),
        to: name(to),
        count,
        mispredicted: judged > 0 ? missed : null,
        meanCycles: timed > 0 ? cycles / timed : null,
      };
    });
    return all.sort((a, b) => (b.mispredicted ?? 0) - (a.mispredicted ?? 0) || b.count - a.count);
  }
}
