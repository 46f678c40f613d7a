import { blocks } from '../assessment/gate.ts';
import { groupBy, uniqueBy } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import { type Present, settledAnswer } from '../calibration/reuse.ts';
import type { Finding } from '../finding/finding.ts';
import { findingsOf, firstIdOf } from '../fix/fix.ts';
import { hypothesisOf } from '../models/hypothesis.ts';
import { storedFindingOf } from '../models/stored-finding.ts';
import type { ProgramAnswer } from '../search/answer.ts';
import { fixesFor, fixesNamed, patchOf, type Repairs } from '../search/repairs.ts';
import { type Observation, observationOfProgram } from '../store/observation.ts';
import type { Store } from '../store/store.ts';
import { type Inputs, isUnchanged } from '../workload/inputs.ts';
import type { Workload } from '../workload/workload.ts';

// A workload asks one question of each finding: with all that it reads as it is, what do the finding's fixes gain?

/** How many of a workload's latest searches are looked at for one that read the same files. */
const SEARCHES_RECALLED = 5;

function questionOf(program: string, finding: Finding, repairs: Repairs): string {
  // An answer from before fixes were vetted may lack a note, so it is not taken for the same question.
  return digest(JSON.stringify([program, 'vetted', fixesFor(repairs, finding).map(firstIdOf)]));
}

/** The digest of what the workload reads, if one of its latest searches read the same. It builds nothing. */
export async function unchangedDigest(
  store: Store,
  workload: Workload,
  root: string,
  ownFiles: readonly string[],
): Promise<string | undefined> {
  const all = store.flatMap(({ program }) =>
    program?.inputs && program.answer.workload === workload.name ? [program.inputs] : [],
  );
  for (const inputs of uniqueBy(all.reverse(), ({ digest }) => digest).slice(0, SEARCHES_RECALLED))
    if (await isUnchanged(inputs, root, workload, ownFiles)) return inputs.digest;
  return undefined;
}

/**
 * The answers that the store has for a program, which is known by the digest of its inputs. Findings that share a fix
 * are settled together or not at all, since one trial answers them all.
 */
export function settledAnswers(
  store: Store,
  program: string,
  repairs: Repairs,
  present: Present,
  gateSize: number,
): ProgramAnswer[] {
  const earlier = groupBy(store, (observation) => observation.program?.answer.hypothesisId);
  const answers = new Map(
    repairs.findings.flatMap((finding): [Finding, ProgramAnswer][] => {
      const answer = settledAnswer(
        earlier.get(finding.hypothesisId) ?? [],
        questionOf(program, finding, repairs),
        present,
      );
      if (!answer || fixesNamed(repairs, answer.fixIds).length < answer.fixIds.length) return [];
      // Among more workloads than it was confirmed with, it needs more evidence.
      if (answer.verdict === 'confirmed' && !blocks(answer, gateSize)) return [];
      const patch = answer.fixIds.length > 0 ? patchOf(answer.fixIds, repairs).patch : null;
      return [[finding, { ...answer, patch }]];
    }),
  );
  const open = repairs.fixes
    .map(findingsOf)
    .filter((findings) => !findings.every((finding) => answers.has(finding)));
  for (const finding of open.flat()) answers.delete(finding);
  return [...answers.values()];
}

export function unsettled(findings: readonly Finding[], settled: readonly ProgramAnswer[]): Finding[] {
  return findings.filter(
    (finding) => !settled.some(({ hypothesisId }) => hypothesisId === finding.hypothesisId),
  );
}

export function observationsOf(
  answers: readonly ProgramAnswer[],
  repairs: Repairs,
  startedAt: string,
  inputs?: Inputs,
): Observation[] {
  return answers.flatMap((answer, index) => {
    const finding = repairs.findings.find(({ hypothesisId }) => hypothesisId === answer.hypothesisId);
    if (!finding) return [];
    // What the scanner never reported teaches it nothing.
    const hypothesis = finding.origin === 'trace' ? '' : hypothesisOf(finding);
    const stored = storedFindingOf(typeof hypothesis === 'string' ? { finding } : hypothesis);
    const question = questionOf(inputs?.digest ?? '', finding, repairs);
    return [observationOfProgram(answer, question, stored, startedAt, index === 0 ? inputs : undefined)];
  });
}
