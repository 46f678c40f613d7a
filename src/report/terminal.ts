import { join } from 'node:path';
import { judgeFindings, type Report } from '../assessment/report.ts';
import { groupBy, unique } from '../base/collections.ts';
import { baseName } from '../finding/finding.ts';
import { BY_HAND } from '../fix/fix.ts';
import { hasConfirmedPatch } from '../search/answer.ts';
import type { Transcript } from '../search/transcript.ts';
import { partsOfName } from '../source/names.ts';
import { logLine } from '../text/escape.ts';
import { clip, count, figure, sentence } from '../text/words.ts';
import { describeChecks } from './checks.ts';
import { type Entry, FOLDED, type FoldedSection, type Gain, outlineOf, pictured } from './entries.ts';
import { heading, wrap } from './layout.ts';
import {
  DISCLAIMER,
  evidenceOf,
  fixFor,
  gainOf,
  HOW_TO_MEASURE,
  headlineOf,
  heatOf,
  partsOf,
  tallyOf,
  titleOf,
  togetherOf,
  unsoundNotice,
  workloadOf,
} from './phrases.ts';
import { placedTitle } from './sightings.ts';
import { countsOf, droppedOf, ESTIMATES, gistOf, standingOf } from './standing.ts';
import { trafficOf, trafficText } from './traffic.ts';

/** How many dropped fixes, or entries without a verdict, are spelt out unasked. */
const FEW = 3;
const NAMES_SHOWN = 6;
const PATCH_LINES_SHOWN = 60;
const INDENT = '  ';

export interface TextOptions {
  colour: boolean;
  /** Whether to list the folded entries too. */
  all?: boolean;
  /** Where the bundles are. */
  bundles: string;
  effort?: readonly Pick<Transcript, 'workload' | 'builds' | 'seconds'>[];
  /** The patches and caveats that have been printed already. Those that are printed now are added. */
  printed?: Set<string>;
}

function placeText([{ item }]: Entry): string {
  return `${clip(item.subject, 50)} (${baseName(item.file)}:${item.line}${item.heat === null ? '' : `, ${heatOf(item.heat, item.heatExcludesCallees)}`})`;
}

function rulesOf(entry: Entry): string {
  return unique(entry.map((finding) => `${finding.item.ruleId} ${titleOf(finding).toLowerCase()}`))
    .sort()
    .join('; ');
}

/** A test that each text passes once. */
function noveltyIn(seen = new Set<string>()): (text: string) => boolean {
  return (text) => !seen.has(text) && Boolean(seen.add(text));
}

/** Those of the patches that have not been printed yet. */
export function gainsText(gains: readonly Gain[], options: TextOptions): string[] {
  const isNew = noveltyIn(options.printed);
  return gains
    .filter(({ answer }) => isNew(`${answer.workload} ${answer.fixIds} ${hasConfirmedPatch(answer)}`))
    .map((gain) => gainText(gain, options, isNew));
}

function gainText(
  { answer, entries }: Gain,
  { colour, bundles }: TextOptions,
  isNew: (text: string) => boolean,
): string {
  const sighting = pictured(entries)?.item.sighting;
  const about =
    entries.length > 3
      ? count(entries.length, 'type or variable', 'types and variables')
      : entries.map(placeText).join(', ');
  const lines = [
    sentence(gainOf(answer)),
    evidenceOf(answer),
    entries.length === 1 && !sighting && countsOf(answer),
    describeChecks(answer.checks, answer.uses),
    ...(answer.comparison?.caveats ?? []).filter(isNew),
    answer.review && `Review: ${answer.review}`,
  ];
  const diff = (answer.patch ?? '').trimEnd().split(/\r?\n/);
  // Not wrapped, so that it can be copied.
  const shown =
    diff.length > PATCH_LINES_SHOWN
      ? []
      : diff.map((line) => INDENT + INDENT + line.split('\t').map(logLine).join('\t'));
  const findings =
    entries.length === 1 && entries[0]
      ? `${rulesOf(entries[0])}.`
      : answer.reason.replace(/ (This one|Whether this).*/, '');
  return [
    heading(hasConfirmedPatch(answer) ? 'confirmed' : 'faster', about, colour),
    ...[...lines, !sighting && findings].flatMap((line) => (line ? [wrap(line, INDENT)] : [])),
    ...(sighting
      ? ['', wrap(`${sighting.title}: ${trafficOf(sighting.trace)}.`, INDENT), ...trafficText(sighting.trace)]
      : []),
    ...(shown.length > 0 ? ['', ...shown, ''] : []),
    ...(answer.bundle && !answer.reused
      ? [wrap(`Patch and raw pairs: ${join(bundles, answer.bundle)}`, INDENT)]
      : []),
  ].join('\n');
}

function wordOf([{ basis, program, answers }]: Entry, section: FoldedSection): string {
  if (section === 'undecided') return (basis === 'program' ? program[0] : answers[0])?.verdict ?? section;
  return section === 'more' ? 'can cost' : section;
}

function entryText(entry: Entry, word: string, colour: boolean): string {
  const lines = [...groupBy(entry, standingOf)].map(([standing, findings]) => {
    const [first] = findings;
    const fix =
      first.status === 'confirmed' && first.program.length === 0
        ? ` Fix: ${fixFor(first)}. ${(first.answers[0] && partsOf(first.answers[0])) ?? ''}`
        : '';
    const { sighting } = first.item;
    return sighting
      ? [wrap(`${sighting.title}. ${standing}`, INDENT), ...trafficText(sighting.trace, false)].join('\n')
      : wrap(`${rulesOf(findings)}: ${standing}${fix}`, INDENT);
  });
  return [heading(word, placeText(entry), colour), ...lines].join('\n');
}

/** What a trace saw, beside its source. Each cure is given once. */
function seenText(entry: Entry, isNew: (text: string) => boolean, colour: boolean): string {
  const [finding] = entry;
  const { sighting } = finding.item;
  if (!sighting) return entryText(entry, 'may matter', colour);
  return [
    heading('may matter', placedTitle({ ...finding.item, title: sighting.title }), colour),
    wrap(gistOf(finding), INDENT),
    ...trafficText(sighting.trace, false),
    ...(isNew(sighting.cure) ? [wrap(sighting.cure, INDENT)] : []),
  ].join('\n');
}

/** Without its scopes. A traced allocation is called "malloc in Pool::grow". */
function briefly(subject: string): string {
  return subject
    .split(' in ')
    .map((name) => partsOfName(name).at(-1) ?? '')
    .join(' in ');
}

function namesOf(entries: readonly Entry[]): string {
  const all = unique(
    entries.map(
      ([{ item }]) => `${item.ruleId === 'FL040' ? 'the global ' : ''}${clip(briefly(item.subject), 40)}`,
    ),
  );
  return (
    all.slice(0, NAMES_SHOWN).join(', ') +
    (all.length > NAMES_SHOWN ? ` and ${all.length - NAMES_SHOWN} more` : '')
  );
}

/** What is known first, then what may matter, then a line for each kind of the rest, and the tally last. */
export function reportText(report: Report, options: TextOptions): string {
  const { colour, all } = options;
  const [rows, isNew] = [judgeFindings(report), noveltyIn()];
  const { gains, open, folded } = outlineOf(report, rows);
  // With nothing else to show, why there is no verdict is the news.
  const unanswered = gains.length + open.length === 0 ? folded.undecided.splice(0, FEW) : [];
  const sections = (Object.keys(FOLDED) as FoldedSection[]).filter((section) => folded[section].length > 0);
  const rest = all
    ? sections.flatMap((section) =>
        folded[section].map((entry) => entryText(entry, wordOf(entry, section), colour)),
      )
    : sections.length > 0
      ? [
          [
            ...sections.map((section) => wrap(`${FOLDED[section]}: ${namesOf(folded[section])}`)),
            '--all says why.',
          ].join('\n'),
        ]
      : [];
  const closing = [
    ...(all ? [] : droppedOf(report).slice(0, FEW)),
    ...(report.program ? [] : unique(report.answers.flatMap(({ notes }) => notes))),
    ...(rows.length > 0 && !report.program ? [`${DISCLAIMER} ${HOW_TO_MEASURE}`] : []),
    ...(open.length > 0 && report.program ? [`${ESTIMATES} ${BY_HAND}`] : []),
    ...(report.untraced ?? []),
    ...report.unsupported,
    ...(report.unsound.length > 0 ? [unsoundNotice(report.unsound)] : []),
    [
      ...(options.effort ?? []).map(({ workload, builds, seconds }) =>
        sentence(
          `${workloadOf(workload)} took ${count(builds, 'build')} and ${figure(Math.round(seconds))} s`,
        ),
      ),
      ...(rows.length === 0 && report.untraced ? [] : [`${tallyOf(rows)}.`]),
    ].join('\n'),
  ];
  return [
    ...((report.program?.length || report.untraced) && gains.length === 0
      ? [wrap(sentence(headlineOf(report, rows)))]
      : []),
    ...gainsText(gains, options),
    ...togetherOf(report).map((line) => wrap(line)),
    ...open.map((entry) =>
      report.program && !all
        ? seenText(entry, isNew, colour)
        : entryText(entry, report.program ? 'may matter' : 'can cost', colour),
    ),
    ...unanswered.map((entry) => entryText(entry, wordOf(entry, 'undecided'), colour)),
    ...rest,
    ...closing.map((line) => wrap(line)),
  ].join('\n\n');
}
