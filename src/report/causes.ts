import type { Cause } from '../blame/cause.ts';
import { shareWon } from '../blame/cause.ts';
import type { ChangedLine, CountChange, Explanation, FunctionChange, Place } from '../explain/explanation.ts';
import type { Activity } from '../profile/profile.ts';
import { code, fenced, markdown, plain } from '../text/escape.ts';
import { escapeHtml } from '../text/templates.ts';
import { bytes, clip, count, figure, grouped, percent } from '../text/words.ts';
import { wrap } from './layout.ts';
import { slowerBy } from './phrases.ts';
import { valueText } from './quantities.ts';

// Why a workload is slower, in the same words for the terminal, Markdown and HTML.

/** How one kind of report writes text that came from the user's program. */
export interface Style {
  text(text: string): string;
  code(text: string): string;
  place(place: Place): string;
}

/** A sentence and the list that follows it, already in its style. */
export interface Passage {
  lead: string;
  items: { text: string; notes: string[] }[];
}

const spelt = ({ file, line }: Place): string => `${clip(file, 120)}:${line}`;

export const TERMINAL: Style = {
  text: plain,
  code: (text) => `\`${plain(text)}\``,
  place: (place) => plain(spelt(place)),
};
export const MARKDOWN: Style = { text: markdown, code, place: (place) => code(spelt(place)) };
export const HTML: Style = {
  text: (text) => escapeHtml(plain(text)),
  code: (text) => `<code>${escapeHtml(plain(text))}</code>`,
  place: (place) => HTML.code(spelt(place)),
};

/** Below this share, the functions that are listed are not the explanation. */
const LITTLE = 0.5;
const HUNKS_SHOWN = 10;

const DOING: Record<Activity, string> = {
  code: 'in its own code',
  library: 'in a library',
  kernel: 'in the kernel',
  lock: 'blocked on a lock',
  condition: 'blocked on a condition',
  sleep: 'asleep',
  io: 'blocked on I/O',
  join: 'waiting for a thread or process to end',
};

/** A profile cannot tell less than a tenth of a millisecond. */
export function amountText(value: number, unit: string): string {
  return unit === 's' ? valueText(Number(value.toFixed(4)), unit) : grouped(value);
}

function at(place: Place, style: Style): string {
  return place.file ? ` at ${style.place(place)}` : '';
}

function changeText(change: ChangedLine, style: Style): string {
  const words = change.text
    ? ` ${change.isRemoved ? 'removes ' : ''}${style.code(clip(change.text, 120))}`
    : '';
  return `${style.place(change)}${words}`;
}

function functionItem(change: FunctionChange, unit: string, style: Style): Passage['items'][number] {
  const { name, baseline, candidate, activity, call, through, callers, changes } = change;
  const amount = (value: number): string => amountText(value, unit);
  const callee = through ? `in ${style.code(through)}` : '';
  const doing =
    activity === 'code' ? callee || DOING.code : `${DOING[activity]}${call ? ` (${style.code(call)})` : ''}`;
  const route = through && activity !== 'code' ? `, through ${style.code(through)}` : '';
  const from = callers[0] ? ` Called from ${callers.slice(0, 2).map(style.code).join(', from ')}.` : '';
  return {
    text: `${style.code(name)}${at(change, style)}: ${amount(candidate)} against ${amount(baseline)}, ${doing}${route}.${from}`,
    notes: changes.map((each) => `Changed: ${changeText(each, style)}`),
  };
}

function countItem(change: CountChange, style: Style): Passage['items'][number] {
  const { name, baseline, candidate, call } = change;
  const amount = (value: number): string =>
    name === 'allocated bytes'
      ? bytes(value)
      : value >= 1e6
        ? `${figure(value / 1e6)} million`
        : grouped(value);
  const where = change.function
    ? ` Chiefly in ${style.code(change.function)}${at(change, style)}${call ? ` (${style.code(call)})` : ''}.`
    : '';
  return {
    text: `${name.replace(/^./, (first) => first.toUpperCase())}: ${amount(candidate)} against ${amount(baseline)}.${where}`,
    notes: [],
  };
}

function accountOf({ functions, accounts, direction }: Omit<Explanation, 'workload'>): string {
  if (functions.length === 0)
    return 'No function changed beyond its noise, so the profile does not say where the time went.';
  const these = functions.length > 1 ? 'These functions account' : 'This function accounts';
  if (accounts === null)
    return `The runs were no ${direction === 'slower' ? 'longer' : 'shorter'}, as when a harness runs for a fixed time, so these are only the functions whose share of the time ${direction === 'slower' ? 'grew' : 'fell'}:`;
  return accounts < LITTLE
    ? `${these} for only ${percent(accounts)} of the difference. The rest is spread thinly or was not seen:`
    : `${these} for ${percent(accounts)} of the difference:`;
}

/** Amounts are new against old. `unit` is that of the functions' amounts. */
export function explanationPassages(
  explanation: Omit<Explanation, 'workload'>,
  style: Style,
  unit = 's',
): Passage[] {
  const { functions, counts, gaps, runs } = explanation;
  const only = (lead: string): Passage => ({ lead, items: [] });
  if (runs === 0) return gaps.map((gap) => only(`There is no profile. ${style.text(gap)}`));
  const source =
    runs > 1
      ? `From ${count(runs, 'profiled run')} of each tree; times are for one run, added over its threads. `
      : '';
  return [
    {
      lead: `${source}${accountOf(explanation)}`,
      items: [
        ...functions.map((each) => functionItem(each, unit, style)),
        ...counts.map((each) => countItem(each, style)),
      ],
    },
    ...gaps.map((gap) => only(style.text(gap))),
  ];
}

/** `slowdown` is the whole of what the comparison found. */
export function causePassage(
  cause: Omit<Cause, 'patch' | 'encoding'>,
  slowdown: number,
  style: Style,
): Passage {
  const { commit, subject, hunks, effect, pairs, isMinimal } = cause;
  const [these, them, make] =
    hunks.length > 1 ? [`these ${hunks.length} hunks`, 'them', 'They make'] : ['this hunk', 'it', 'It makes'];
  const origin = commit
    ? `commit ${commit.slice(0, 8)}, ${style.code(clip(subject, 100))}`
    : style.text(subject);
  const share = shareWon(effect.estimate, slowdown);
  const won = share >= 0.9 ? 'about all' : `about ${percent(share)}`;
  const rest = hunks.length - HUNKS_SHOWN;
  return {
    lead: `Proved by undoing ${them}: the cause is ${these}, from ${origin}. ${make} the workload ${slowerBy(effect)}, on ${count(pairs, 'fresh pair')}, so undoing ${them} wins back ${won} of the slowdown.${isMinimal || hunks.length === 1 ? '' : ' The search stopped here, so fewer of them may be enough.'}`,
    items: [
      ...hunks.slice(0, HUNKS_SHOWN).map((hunk) => changeText(hunk, style)),
      ...(rest > 0 ? [`and ${rest} more`] : []),
    ].map((text) => ({ text, notes: [] })),
  };
}

export function passageText({ lead, items }: Passage): string {
  const bullet = (text: string, indent: string): string =>
    wrap(text, `${indent}  `).replace(`${indent}  `, `${indent}- `);
  return [
    wrap(lead),
    ...items.flatMap(({ text, notes }) => [bullet(text, '  '), ...notes.map((note) => wrap(note, '      '))]),
  ].join('\n');
}

export function passageMarkdown({ lead, items }: Passage): string {
  const lines = items.flatMap(({ text, notes }) => [`- ${text}`, ...notes.map((note) => `  - ${note}`)]);
  return [lead, lines.join('\n')].filter(Boolean).join('\n\n');
}

/** It is evidence and no fix: it takes back whatever else the hunks were for. */
export function foldedPatch(patch: string): string {
  return `<details><summary>What was undone</summary>\n\n${fenced(patch, 'diff')}\n\n</details>`;
}
