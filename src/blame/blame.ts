import { unique } from '../base/collections.ts';
import { attempt } from '../base/errors.ts';
import type { Hunk, Side } from '../explain/diff.ts';
import { fileIn, linesOf, textOf } from '../explain/diff.ts';
import type { Difference } from '../explain/difference.ts';
import { changedLineOf } from '../explain/difference.ts';
import type { Comparison } from '../measure/comparison.ts';
import type { Job } from '../measure/job.ts';
import { patchText } from '../source/diff.ts';
import { codeOnly } from '../source/masking.ts';
import { clip, count } from '../text/words.ts';
import type { Sides, Variant } from '../workload/variant.ts';
import type { Blamed, Suspect } from './cause.ts';
import { causeOf, MOST_CAUSES } from './cause.ts';
import { groupsOf, neededBy } from './groups.ts';
import type { Step } from './history.ts';
import { History } from './history.ts';
import { suspicionOf } from './ranking.ts';
import { mayMatter, sourcesRead, vocabularyOf } from './relevance.ts';
import type { Answer, Least } from './searches.ts';
import { bisect, minimise } from './searches.ts';
import { gainSought, Trials } from './trials.ts';
import { candidateWithout, undoingPatch } from './undo.ts';

export interface Slowdown extends Sides {
  /** The baseline's commit, if it is one. */
  base?: string;
  hunks: readonly Hunk[];
  comparison: Comparison;
  /** The profile's hypothesis. */
  difference?: Difference;
}

/** How often a part that does not build is tried again with the hunks that its errors point at. */
const MOST_MENDS = 3;
/** A group's hunks most likely need each other, so it is split further only as far as these seconds pay for. */
const SPLITTING_SECONDS = 15;
/** Steps whose commits are read in order to guess the culprit. A longer history is just bisected. */
const MOST_GUESSED = 100;
/** The lines on each side of a costly one in which a changed constant is looked for. */
const AROUND = 4;

const OUT_OF_TIME = 'The time budget ran out before the cause was proved.';

/** Finds by experiment the commit, and the least of its change, that causes a slowdown. Then it looks for a second cause. */
export async function blame(job: Job, slowdown: Slowdown): Promise<Blamed> {
  const blamed: Blamed = { suspects: [], shortfall: null };
  const inquire = async (): Promise<void> => {
    const inquiry = new Inquiry(
      job,
      slowdown,
      await History.open(job.builder.workspace, slowdown, slowdown.base),
    );
    blamed.shortfall = await inquiry.findCauses().finally(() => {
      blamed.suspects = inquiry.found.map(({ suspect }) => suspect);
    });
  };
  await attempt(inquire, (message) => {
    blamed.shortfall = clip(message, 500);
  });
  return blamed;
}

interface Found {
  step: Step;
  hunks: Hunk[];
  suspect: Suspect;
}

class Inquiry {
  private readonly root: string;
  private readonly trials: Trials;
  /** The most suspect first. */
  private readonly hunks: Hunk[];
  private readonly vocabulary: Record<Side, Set<string>>;
  found: Found[] = [];
  private confirmations = 0;
  private readonly matters: (hunk: Hunk) => boolean;

  constructor(
    job: Job,
    private readonly slowdown: Slowdown,
    private readonly history: History,
  ) {
    const { hunks, difference, comparison } = slowdown;
    this.root = job.builder.workspace.root;
    this.trials = new Trials(job, slowdown, comparison.metric);
    const read = (side: Side, file: string): string => textOf(fileIn(this.root, slowdown[side], file)) ?? '';
    const sources = sourcesRead(job.builder);
    this.matters = mayMatter(sources);
    const live = hunks.filter(this.matters);
    const scores =
      difference &&
      suspicionOf(live, difference, ({ file, line }) =>
        linesOf(codeOnly(read('candidate', file)))
          .slice(Math.max(0, line - 1 - AROUND), line + AROUND)
          .join(''),
      );
    this.hunks = live.sort((a, b) => (scores?.get(b) ?? 0) - (scores?.get(a) ?? 0));
    this.vocabulary = vocabularyOf(
      this.root,
      slowdown,
      unique([...sources, ...live.map(({ file }) => file)]),
    );
  }

  /** Returns why some of the slowdown has no cause, if that is so. */
  async findCauses(): Promise<string | null> {
    const { baseline, comparison } = this.slowdown;
    const least = Math.log1p(comparison.threshold);
    let lost = comparison.effect?.estimate ?? 0;
    let span = { fast: 0, slow: this.history.steps.length };
    for (let round = 0; round < MOST_CAUSES; round++) {
      const gain = gainSought(lost);
      span = await this.narrow(span, gain, round > 0);
      if (!(await this.prove(span, gain))) {
        if (!this.trials.hasTime) return OUT_OF_TIME;
        return round > 0
          ? 'Some of the slowdown remains without these hunks, and no other part of the change was shown to cause it.'
          : 'No part of the change was shown to win the time back. Give each comparison a larger budget.';
      }
      if (this.undone.length === this.hunks.length || !this.trials.hasTime) return null;
      const rest = await this.trials.step(
        { baseline, candidate: this.without([]) },
        Math.max(2 * least, gain),
      );
      if (rest.answer !== 'wins') return null;
      lost = rest.slowdown;
    }
    return `Some of the slowdown remains without these ${MOST_CAUSES} causes.`;
  }

  private get undone(): Hunk[] {
    return this.found.flatMap(({ hunks }) => hunks);
  }

  /** The hunks that no known cause has. */
  private get left(): Hunk[] {
    const undone = new Set(this.undone);
    return this.hunks.filter((hunk) => !undone.has(hunk));
  }

  /** The candidate without these hunks, and without the causes that are known. */
  private without(hunks: readonly Hunk[], known = this.undone): Variant {
    const all = [...hunks, ...known];
    const name = `${this.slowdown.candidate.name} without ${count(all.length, 'hunk')}`;
    return candidateWithout(this.root, this.slowdown, all, name);
  }

  /** The commits in which the latest cause came. A further cause lies before the last one, or else in the same commits. */
  private async narrow(
    last: { fast: number; slow: number },
    gain: number,
    isFurther: boolean,
  ): Promise<typeof last> {
    const { history, trials } = this;
    const span = isFurther ? { fast: 0, slow: last.fast } : last;
    const candidate = await history.treeAt(span.slow, this.matters);
    const ask = async (tree: number): Promise<Answer> =>
      (await trials.step({ baseline: await history.treeAt(tree, this.matters), candidate }, gain)).answer;
    if (isFurther && (span.slow === 0 || (await ask(0)) !== 'wins')) return last;
    const likeliest = this.left.slice(0, 1);
    const steps =
      this.slowdown.difference && span.slow <= MOST_GUESSED ? history.steps.slice(0, span.slow) : [];
    const guess = steps.findIndex(
      (_, index) => history.touchedBetween(index, index + 1, likeliest).length > 0,
    );
    return bisect(span, guess < 0 ? [] : [guess, guess + 1], ask, () => trials.hasTime);
  }

  /** Finds the least of these commits' hunks that wins, and records it if fresh pairs agree. One false lead is allowed. */
  private async prove({ fast, slow }: { fast: number; slow: number }, gain: number): Promise<boolean> {
    const { left } = this;
    const theirs = this.history.touchedBetween(fast, slow, left);
    for (let tries = 0; tries < 2 && left.length > 0; tries++) {
      const least = await this.leastOf(theirs, left, gain);
      if (!least) return false;
      const step = this.history.authorOf(fast, slow, least.items);
      const sibling = this.found.find(
        (each) => each.step.commit === step.commit && each.step.subject === step.subject,
      );
      const hunks = this.hunks.filter((hunk) => least.items.includes(hunk) || sibling?.hunks.includes(hunk));
      const measurement = await this.trials.confirm(this.without(hunks, []), ++this.confirmations);
      const suspect = measurement && {
        ...{ commit: step.commit, subject: step.subject, hunks: hunks.map((hunk) => changedLineOf(hunk)) },
        ...patchText(undoingPatch(this.root, this.slowdown, hunks)),
        isMinimal: least.isMinimal && (sibling?.suspect.isMinimal ?? true),
        ...{ metric: this.slowdown.comparison.metric, measurement },
      };
      // Beside a known cause, any hunk would be confirmed. So the two together must cost more than that one did.
      const [cause, before] = [suspect, sibling?.suspect].map(
        (each) => each && causeOf(each)?.effect.estimate,
      );
      if (suspect && cause && cause > (before ?? 0)) {
        this.found = [...this.found.filter((each) => each !== sibling), { step, hunks, suspect }];
        return true;
      }
      this.trials.overrule({ baseline: this.without(least.items), candidate: this.without([]) });
    }
    return false;
  }

  /** Tries the likeliest group, then all of the commits' hunks, then all that are left, and shrinks the first that wins. */
  private async leastOf(theirs: Hunk[], left: Hunk[], gain: number): Promise<Least<Hunk> | undefined> {
    const { trials, vocabulary } = this;
    const hasTime = (): boolean => trials.hasTime;
    const shrink = (groups: Hunk[][], mayGoOn: () => boolean): Promise<Least<Hunk>> =>
      minimise(
        groups,
        (part, whole) => this.winning(part, { whole, most: whole.length - 1, gain, mayGoOn }),
        mayGoOn,
      );
    let won: Hunk[] | undefined;
    for (const part of [groupsOf(theirs, vocabulary)[0] ?? [], theirs, left])
      if (!won && part.length > 0 && hasTime())
        won = await this.winning(part, { whole: left, most: left.length, gain, mayGoOn: hasTime });
    if (!won) return undefined;
    const { items } = await shrink(groupsOf(won, vocabulary), hasTime);
    const end = performance.now() + 1000 * (SPLITTING_SECONDS - trials.lastStepSeconds);
    const isWorthIt = (): boolean => hasTime() && performance.now() < end;
    return shrink(
      items.map((hunk) => [hunk]),
      isWorthIt,
    );
  }

  /** A part, with those of `whole` that it needs in order to build, if that is at most `most` hunks and wins. */
  private async winning(
    part: Hunk[],
    { whole, most, gain, mayGoOn }: { whole: Hunk[]; most: number; gain: number; mayGoOn: () => boolean },
  ): Promise<Hunk[] | undefined> {
    let hunks = part;
    for (let mends = 0; mends <= MOST_MENDS && hunks.length <= most; mends++) {
      const sides = { baseline: this.without(hunks), candidate: this.without([]) };
      const { answer, complaint = '' } = await this.trials.step(sides, gain);
      if (answer === 'wins') return hunks;
      const needed = neededBy(
        complaint,
        whole.filter((hunk) => !hunks.includes(hunk)),
      );
      if (needed.length === 0 || !mayGoOn()) break;
      hunks = whole.filter((hunk) => hunks.includes(hunk) || needed.includes(hunk));
    }
    return undefined;
  }
}
