import { getOrCreate, unique } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import { clip, count, list } from '../text/words.ts';
import { ASIDE } from './wording.ts';
import type { Outputs } from './written.ts';
import { PRINTED } from './written.ts';

/** The lines of one run, from `wordingOf`. */
type Lines = readonly string[];

/** What an output says, in pieces that can hold still while their neighbours vary. Each has the line that it is from. */
type Facts = Map<string, { value: string; line: string; isFigure?: boolean }>;

export interface OutputRuns<T = Lines> {
  original: T;
  patched: T;
  /** Runs both once more. Undefined when there is no time left. */
  again(): Promise<[original: T, patched: T] | undefined>;
  /** The patched program at another speed, which shows the figures that depend on speed. */
  slowed: readonly T[];
  threaded: boolean;
}

export interface OutputVerdict {
  outcome: 'passed' | 'failed' | 'skipped';
  detail: string;
  /** It was skipped for want of anything steady, and not for a doubt about the patch. */
  isSilent?: boolean;
}

const RUNS_TO_PASS = 3;
/** Were the patch harmless, none of 12 runs against 9 of 12 would come about once in 6,000 times (Fisher's test). */
const RUNS_TO_BLAME = 12;
const SHARE_TO_BLAME = 0.75;
/** Of a longer output, this many lines at each end are taken apart, and the rest is compared as a whole. */
const LINES_AT_EACH_END = 2000;
const MOST_NAMED = 3;
const WORD = /[\w.+-]+|\S/g;
const FIGURE = /[\w.+-]*\d[\w.+-]*/g;

/** Does the patch leave alone what is printed, and each file that is written? They are all judged on the same runs. */
export async function compareOutputs(runs: OutputRuns<Outputs>): Promise<OutputVerdict> {
  const pairs: ([Outputs, Outputs] | undefined)[] = [];
  const verdicts: OutputVerdict[] = [];
  for (const name of unique([...runs.original.keys(), ...runs.patched.keys()])) {
    const linesIn = (outputs: Outputs): Lines => outputs.get(name) ?? [];
    let taken = 0;
    const verdict = await compareLines(name, {
      ...{ original: linesIn(runs.original), patched: linesIn(runs.patched) },
      ...{ slowed: runs.slowed.map(linesIn), threaded: runs.threaded },
      again: async () => {
        if (taken === pairs.length) pairs.push(await runs.again());
        const pair = pairs[taken++];
        return pair && [linesIn(pair[0]), linesIn(pair[1])];
      },
    });
    if (verdict.outcome === 'failed') return verdict;
    verdicts.push(verdict);
  }
  const doubts = verdicts.filter(({ outcome, isSilent }) => outcome === 'skipped' && !isSilent);
  const same = verdicts.filter(({ outcome }) => outcome === 'passed');
  const details = (some: readonly OutputVerdict[]): string => {
    const more = some.length > MOST_NAMED ? [`so for ${count(some.length - MOST_NAMED, 'more file')}`] : [];
    return list([...some.slice(0, MOST_NAMED).map(({ detail }) => detail), ...more]);
  };
  if (doubts.length > 0) return doubts.at(-1) as OutputVerdict;
  return same.length > 0
    ? { outcome: 'passed', detail: details(same) }
    : { outcome: 'skipped', detail: details(verdicts) };
}

/** Does the patch leave alone whatever is the same in every run of the original? */
async function compareLines(name: string, runs: OutputRuns): Promise<OutputVerdict> {
  const [subject, verb, where] =
    name === PRINTED ? ['the output', 'prints', ''] : [clip(name, 200), 'writes', ` to ${clip(name, 200)}`];
  const [before, after] = [[factsOf(runs.original)], [factsOf(runs.patched)]];
  const valueIn = (facts: Facts | undefined, key: string): string | undefined => facts?.get(key)?.value;
  const isSteady = (key: string): boolean =>
    before.every((each) => valueIn(each, key) === valueIn(before[0], key));
  const changes = (key: string): number =>
    after.filter((each) => valueIn(each, key) !== valueIn(before[0], key)).length;
  const keysOf = (all: readonly Facts[]): string[] => unique(all.flatMap((facts) => [...facts.keys()]));
  // A line that is new in each run, as one with a random name is, is not the patch's doing.
  const suspects = (): string[] =>
    keysOf([...before, ...after]).filter(
      (key) => isSteady(key) && changes(key) > (before[0]?.has(key) || after.length === 1 ? 0 : 1),
    );

  while (before.length < RUNS_TO_PASS || (before.length < RUNS_TO_BLAME && suspects().length > 0)) {
    const pair = await runs.again();
    if (!pair)
      return { outcome: 'skipped', detail: 'there was no time left to run it again; raise --time-budget' };
    before.push(factsOf(pair[0]));
    after.push(factsOf(pair[1]));
  }

  const differing = suspects();
  const [first] = differing;
  if (first === undefined) {
    const keys = keysOf(before);
    const silent = (detail: string): OutputVerdict => ({ outcome: 'skipped', detail, isSilent: true });
    if (runs.original.length === 0) return silent(`the run ${verb} nothing${where} to compare`);
    // The words around a timing would be the same whatever the program had computed.
    if (runs.original.every((line) => line.includes(ASIDE) && !/(?<!\w)\d/.test(line)))
      return silent(`the run ${verb} only timings${where}`);
    if (keys.every(isSteady)) return { outcome: 'passed', detail: `${subject} is the same, timings aside` };
    return keys.some((key) => before[0]?.get(key)?.isFigure && isSteady(key))
      ? { outcome: 'passed', detail: `${subject} is the same, apart from what varies without the patch too` }
      : silent(`${subject} varies from run to run without the patch`);
  }
  const describe = (key: string): string => {
    const quote = (facts: Facts | undefined): string => {
      const line = facts?.get(key)?.line;
      return line ? `"${clip(line, 160)}"` : 'nothing';
    };
    const changed = after.find((each) => valueIn(each, key) !== valueIn(before[0], key));
    return key === 'whole'
      ? `the middle of a long output${where} differs`
      : `it ${verb} ${quote(changed)}${where} where the original ${verb} ${quote(before[0])}`;
  };
  const usual = differing.filter((key) => changes(key) >= SHARE_TO_BLAME * after.length);
  if (usual[0] === undefined)
    return {
      outcome: 'skipped',
      detail: `in ${changes(first)} of ${after.length} runs, which may be chance, ${describe(first)}`,
    };
  if (runs.threaded && [...runs.original].sort().join('\n') === [...runs.patched].sort().join('\n'))
    return {
      outcome: 'skipped',
      detail: `the same lines come${where} in another order, which threads may cause`,
    };
  const slowed = runs.slowed.map(factsOf);
  const isOfSpeed = (key: string): boolean =>
    unique(after.map((each) => valueIn(each, key))).length <= 2 &&
    slowed.some((slow) => after.every((each) => valueIn(each, key) !== valueIn(slow, key)));
  const blamed = usual.find((key) => !isOfSpeed(key));
  return blamed === undefined
    ? {
        outcome: 'skipped',
        detail: `${describe(usual[0])}, but that also changes with the build's flags, as a timing would`,
      }
    : { outcome: 'failed', detail: describe(blamed) };
}

function factsOf(all: Lines): Facts {
  const isLong = all.length > 2 * LINES_AT_EACH_END;
  const lines = isLong ? [...all.slice(0, LINES_AT_EACH_END), ...all.slice(-LINES_AT_EACH_END)] : all;
  const facts: Facts = new Map();
  const shapes = new Map<string, string[]>();
  for (const [row, line] of lines.entries()) {
    getOrCreate(shapes, line.replace(FIGURE, '#'), () => []).push(line);
    const words = line.match(WORD) ?? [];
    const pieces = words.length > 200 ? [...words.slice(0, 200), digest(words.slice(200).join(' '))] : words;
    for (const [column, value] of pieces.entries())
      facts.set(`word ${row} ${column}`, { value, line, isFigure: /\d/.test(value) });
  }
  // Lines of one shape, in whatever order they come and whatever lies between them.
  for (const [shape, alike] of shapes) {
    const [key, line = ''] = [digest(shape), alike[0]];
    facts.set(`lines ${key}`, { value: String(alike.length), line });
    const figures = alike.map((each) => each.match(FIGURE) ?? []);
    for (const column of figures[0]?.slice(0, 200).keys() ?? []) {
      const value = figures
        .map((each) => each[column])
        .sort()
        .join(' ');
      facts.set(`figures ${key} ${column}`, { value, line, isFigure: true });
    }
  }
  if (isLong) facts.set('whole', { value: digest([...all].sort().join('\n')), line: '' });
  return facts;
}
