import { getOrCreate } from '../base/collections.ts';
import type { Hunk, Lines } from '../explain/diff.ts';
import { hunksBetween } from '../explain/diff.ts';
import { clip } from '../text/words.ts';
import { changesToCommit } from '../workload/tree/git.ts';
import { askGit } from '../workload/tree/repository.ts';
import type { Sides, Variant } from '../workload/variant.ts';
import { WORKING_TREE } from '../workload/variant.ts';
import type { Workspace } from '../workload/workspace.ts';

/** What takes one tree of a history to the next. */
export interface Step {
  /** Null for what is no commit of the candidate's. */
  commit: string | null;
  subject: string;
  /** The tree that it leads to, as git names it. Absent for the candidate. */
  ref?: string;
}

const UNCOMMITTED: Step = { commit: null, subject: 'uncommitted work' };
const LOG = ['log', '--reverse', '--format=%H %s', '--no-show-signature'];
const DIFF = [
  '-c',
  'core.quotePath=false',
  'diff',
  '-U0',
  '--relative',
  '--no-renames',
  '--no-color',
  '--no-ext-diff',
  '--no-prefix',
];

/** The trees from the baseline, at 0, to the candidate, along first parents. Step `n` leads from tree `n` to the next. */
export class History {
  private readonly touched = new Map<string, Set<string>>();

  private constructor(
    private readonly workspace: Workspace,
    private readonly sides: Sides,
    private readonly base: string,
    readonly steps: readonly Step[],
  ) {}

  /** `base` is the baseline's commit. Without one, the candidate is a patch. */
  static async open(workspace: Workspace, sides: Sides, base?: string): Promise<History> {
    const { root, scratch } = workspace;
    const git = (...args: string[]): string => askGit(root, args)?.trim() ?? '';
    const start = base && git('rev-parse', '--verify', '--end-of-options', `${base}^{commit}`);
    if (!start) return new History(workspace, sides, '', [{ commit: null, subject: 'the patch' }]);
    const fork = git('merge-base', start, 'HEAD');
    const isDirty = (await changesToCommit(root, 'HEAD', scratch)).size > 0;
    return new History(workspace, sides, start, [
      ...(fork && fork !== start
        ? [{ commit: null, subject: `being behind ${clip(sides.baseline.name, 80)}`, ref: fork }]
        : []),
      ...commitsIn(git(...LOG, '--first-parent', `${start}..HEAD`)),
      ...(isDirty ? [UNCOMMITTED] : []),
    ]);
  }

  /** A commit keeps the candidate's files where no hunk `matters`, so it can often be built from the candidate's objects. */
  async treeAt(index: number, matters: (hunk: Hunk) => boolean): Promise<Variant> {
    const { ref } = this.steps[index - 1] ?? {};
    if (index === 0) return this.sides.baseline;
    if (!ref || index === this.steps.length) return this.sides.candidate;
    const { root, scratch } = this.workspace;
    const tree = { name: `commit ${ref.slice(0, 8)}`, changes: await changesToCommit(root, ref, scratch) };
    const hunks = hunksBetween(root, { baseline: tree, candidate: WORKING_TREE });
    const files = new Set(hunks.filter(matters).map(({ file }) => file));
    return { ...tree, changes: new Map([...tree.changes].filter(([path]) => files.has(path))) };
  }

  /** Those of `hunks` with a line that was written between two trees, or for a deletion, one that was removed. */
  touchedBetween(from: number, to: number, hunks: readonly Hunk[]): Hunk[] {
    return this.base ? this.touchedBy([this.refAt(from), this.refAt(to)], hunks) : [...hunks];
  }

  /** Who made these hunks, among the steps between two trees: the last commit to touch them, even within a merge. */
  authorOf(from: number, to: number, hunks: readonly Hunk[]): Step {
    const indexes = Array.from({ length: to - from }, (_, index) => from + index);
    const index = indexes.findLast((each) => this.touchedBetween(each, each + 1, hunks).length > 0) ?? to - 1;
    const step = this.steps[index] ?? UNCOMMITTED;
    if (!step.commit) return step;
    const range = [`${step.commit}^..${step.commit}`, `^${this.base}`];
    const merged = commitsIn(askGit(this.workspace.root, [...LOG, '--no-merges', ...range]) ?? '');
    const authors = merged.filter(
      ({ commit }) => this.touchedBy([`${commit}^`, `${commit}`], hunks).length > 0,
    );
    return authors.length === 1 ? (authors[0] ?? step) : step;
  }

  private refAt(index: number): string {
    return index === 0 ? this.base : (this.steps[index - 1]?.ref ?? '');
  }

  private touchedBy(refs: readonly string[], hunks: readonly Hunk[]): Hunk[] {
    const lines = getOrCreate(this.touched, refs.join(), () =>
      linesIn(askGit(this.workspace.root, [...DIFF, ...refs.filter(Boolean), '--']) ?? ''),
    );
    return hunks.filter(({ file, baseline, candidate }) => {
      // A lone brace is in every commit.
      const telling = (sign: string, { text }: Lines): string[] =>
        text
          .filter((line) => /\w/.test(line))
          .map((line) => `${file}\0${sign}${Buffer.from(line, 'latin1').toString().trim()}`);
      const own = [telling('+', candidate), telling('-', baseline)].find((some) => some.length > 0) ?? [file];
      return own.some((line) => lines.has(line));
    });
  }
}

function commitsIn(log: string): Step[] {
  return [...log.matchAll(/^([0-9a-f]{40,64}) (.*)/gm)].map(([, commit = '', subject = '']) => ({
    ...{ commit, ref: commit },
    subject: clip(subject, 200),
  }));
}

/** Each file of a diff, and each line that it adds or removes, after its file's name. */
function linesIn(diff: string): Set<string> {
  const lines = new Set<string>();
  for (const section of diff.split(/^diff --git /m).slice(1)) {
    const [head = '', ...body] = section.split('\n');
    const file = head.slice(0, (head.length - 1) / 2);
    lines.add(file);
    for (const line of body) if (/^[-+]/.test(line)) lines.add(`${file}\0${line[0]}${line.slice(1).trim()}`);
  }
  return lines;
}
