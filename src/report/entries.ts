import { type JudgedFinding, judgeFindings, type Report } from '../assessment/report.ts';
import { groupBy, groupsBy } from '../base/collections.ts';
import { hasConfirmedPatch, type ProgramAnswer } from '../search/answer.ts';
import { withoutTemplateArguments } from '../source/names.ts';

/** A type, variable or function with its findings, the weightiest first. */
export type Entry = [JudgedFinding, ...JudgedFinding[]];

/** A patch that was shown to gain in the program, with the entries that it fixes. */
export interface Gain {
  answer: ProgramAnswer;
  entries: Entry[];
}

/** The order of every report: what is known, what may matter, and the rest. */
export interface Outline {
  gains: Gain[];
  /** Entries that a model finds costly, or the program suspicious, and that no measurement has cleared. */
  open: Entry[];
  folded: Record<FoldedSection, Entry[]>;
}

export const FOLDED = {
  more: 'More that may matter',
  undecided: 'Without a verdict',
  pending: 'Hypotheses',
  negligible: 'Too seldom to matter, by estimate',
  refuted: 'Refuted',
  unreached: 'Never run',
  suppressed: 'Suppressed',
} as const;
export type FoldedSection = keyof typeof FOLDED;

/** An estimated share of the run below this is not worth a reader's attention. */
const NEGLIGIBLE_SHARE = 0.01;
/** Entries in plain view, unless more than that were confirmed in the program. */
const UNFOLDED = { withWorkload: 5, modelsOnly: 10 };

function sectionOf({ item, status, basis, estimate, program }: JudgedFinding): FoldedSection {
  if (status === 'undecided' && program[0]?.restsOn === 'estimate') return 'negligible';
  if (status === 'undecided' && item.sighting)
    return (estimate ?? 1) < NEGLIGIBLE_SHARE ? 'negligible' : 'more';
  if (
    basis === 'model' &&
    status !== 'suppressed' &&
    status !== 'refuted' &&
    estimate !== null &&
    estimate < NEGLIGIBLE_SHARE
  )
    return 'negligible';
  return status === 'confirmed' ? 'more' : status;
}

function buildsOn(later: ProgramAnswer, earlier: ProgramAnswer): boolean {
  return earlier.fixIds.every((id) => later.fixIds.includes(id));
}

export function outlineOf(report: Report, findings = judgeFindings(report)): Outline {
  const sections = Object.keys(FOLDED) as FoldedSection[];
  const gainOf = ({ program, status }: JudgedFinding): ProgramAnswer | undefined =>
    status === 'suppressed'
      ? undefined
      : (program.find(hasConfirmedPatch) ?? program.find(({ promising }) => promising));
  const weight = (finding: JudgedFinding): number =>
    gainOf(finding) ? -1 : sections.indexOf(sectionOf(finding));
  const ordered = findings.toSorted((a, b) => weight(a) - weight(b) || (b.estimate ?? 0) - (a.estimate ?? 0));
  // A template's instantiations are one type.
  const entries = groupsBy(ordered, ({ item }) => `${item.file}\0${withoutTemplateArguments(item.subject)}`);

  // One entry may have two patches, and a patch may cover many entries.
  const gained = entries.flatMap((entry) =>
    groupsBy(entry.filter(gainOf), (finding) => gainOf(finding)?.fixIds.join()).map(
      (own): Entry => [...own, ...entry.filter((finding) => !gainOf(finding))],
    ),
  );
  const gains = groupsBy(gained, ([first]) => gainOf(first)?.fixIds.join())
    .map((own) => ({ answer: gainOf(own[0][0]) as ProgramAnswer, entries: own }))
    .sort(
      ({ answer: a }, { answer: b }) =>
        Number(buildsOn(a, b)) - Number(buildsOn(b, a)) ||
        (b.effect?.estimate ?? 0) - (a.effect?.estimate ?? 0),
    );
  const rest = groupBy(
    entries.filter(([first]) => !gainOf(first)),
    ([first]) => sectionOf(first),
  );
  const folded = Object.fromEntries(
    sections.map((section): [FoldedSection, Entry[]] => [section, rest.get(section) ?? []]),
  ) as Outline['folded'];
  const room = report.program ? Math.max(0, UNFOLDED.withWorkload - gains.length) : UNFOLDED.modelsOnly;
  return { gains, open: folded.more.splice(0, room), folded };
}

export function findingsIn(entries: readonly Entry[]): number {
  return entries.flat().length;
}

/** Of the findings that a patch fixes in one entry, the one whose trace shows most. */
export function pictured([entry, other]: readonly Entry[]): JudgedFinding | undefined {
  const fixIds = entry?.[0].program[0]?.fixIds.join();
  const traced = (other ? [] : (entry ?? [])).filter(
    ({ item, program }) => item.sighting && program[0]?.fixIds.join() === fixIds,
  );
  return traced.find(({ item }) => item.sighting?.trace.line.length) ?? traced[0];
}
