import * as z from 'zod';
import { digest } from '../base/hash.ts';
import type { Host } from '../host/host.ts';
import type { Result } from '../models/result.ts';
import type { StoredFinding } from '../models/stored-finding.ts';
import { ResultSummary, summariseResult } from '../models/summary.ts';
import { ProgramAnswer } from '../search/answer.ts';
import type { Verdict } from '../stats/method.ts';
import { Inputs } from '../workload/inputs.ts';

export const LABELS = ['positive', 'negative', 'unlabeled', 'excluded'] as const;
export type Label = (typeof LABELS)[number];

/** An observation as the database has it, without its findings. */
export const ObservationRow = z.object({
  /** A hash of what was observed, so that the same thing recorded twice is one observation. */
  id: z.string(),
  origin: z.enum([
    'experiment',
    'program',
    'trace',
    'dismissal',
    'restoration',
    'scanner-record',
    'scanner-suppression',
  ]),
  label: z.enum(LABELS),
  quality: z.number().min(0).max(1),
  /** Epoch milliseconds. */
  at: z.int().min(0).max(8e15),
  /** Empty where it is not known. */
  cpuFamily: z.string(),
  /** A dismissal's author and reason, a trace's counter, or the hypothesis that a restoration names. */
  note: z.string(),
  run: z
    .object({
      experimentId: z.string(),
      template: z.string(),
      toolchain: z.string(),
      kernel: z.string(),
      /** The runner's labels, or empty for a local run. */
      runner: z.string(),
      edited: z.boolean(),
      outcome: ResultSummary,
      /** How far apart a contention model's cores were. Format 1 has that only in the outcome's reason. */
      transferNs: z.number().optional(),
    })
    .nullable(),
  /** A verdict in the user's program. */
  program: z
    .object({
      /** A digest of the workload, of all that it read, and of the finding's fixes. */
      question: z.string(),
      answer: ProgramAnswer,
      /** What the workload read. One observation of a search holds it for all. */
      inputs: Inputs.optional(),
    })
    .optional(),
});
export type ObservationRow = z.infer<typeof ObservationRow>;

/** One thing learnt once, with the findings that it labels: a run of an experiment, a trace, or a person's decision. */
export interface Observation extends ObservationRow {
  sites: StoredFinding[];
}

const LABEL_OF: Record<Verdict, Label> = {
  confirmed: 'positive',
  refuted: 'negative',
  inconclusive: 'unlabeled',
  confounded: 'excluded',
  unmeasurable: 'excluded',
};

export function toolchainOf({ compiler, flags }: Pick<Host, 'compiler' | 'flags'>): string {
  return digest(`${compiler}\0${flags}`, 10);
}

/**
 * Power times environment, on the scanner's scale. It describes a label and never overrules one:
 * the test's error rate holds on an untuned host, where it only takes more pairs.
 */
function qualityOf({ power, host }: Result): number {
  const environment = 1 - (host.turbo === false ? 0 : 0.15) - (host.governor === 'performance' ? 0 : 0.1);
  return Number((power * environment * 0.95).toFixed(3));
}

/** Nothing for an experiment that failed: an error says nothing about a finding. */
export function observationsOf(result: Result, sites: readonly StoredFinding[], runner = ''): Observation[] {
  if (result.verdict === 'error') return [];
  const { experimentId, template, edited, host } = result;
  // Timings identify a run. One that has none is known by when and where it was tried.
  const identity = result.rawPairs.length > 0 ? result.rawPairs : [result.startedAt, host, runner];
  return [
    {
      id: digest(JSON.stringify([experimentId, identity])),
      origin: 'experiment',
      label: LABEL_OF[result.verdict],
      quality: qualityOf(result),
      at: Date.parse(result.startedAt),
      cpuFamily: host.cpuFamily,
      note: '',
      run: {
        experimentId,
        template,
        toolchain: toolchainOf(host),
        kernel: host.kernel,
        runner,
        edited,
        outcome: summariseResult(result),
        ...(result.separation && { transferNs: result.separation.transferNs }),
      },
      sites: [...sites],
    },
  ];
}

/** A workload's verdict on one finding. */
export function observationOfProgram(
  answer: ProgramAnswer,
  question: string,
  finding: StoredFinding,
  startedAt: string,
  inputs?: Inputs,
): Observation {
  const { verdict, workload, runner, cpuFamily, hypothesisId } = answer;
  return {
    id: digest(JSON.stringify([hypothesisId, workload, runner, question, startedAt])),
    origin: 'program',
    label: verdict === 'unreached' ? 'excluded' : LABEL_OF[verdict],
    quality: verdict === 'confirmed' || answer.restsOn === 'fix' ? 1 : 0.5,
    at: Date.parse(startedAt),
    cpuFamily,
    note: '',
    run: null,
    // The patch is written again from the source when it is needed.
    program: { question, answer: { ...answer, patch: null }, ...(inputs && { inputs }) },
    sites: [finding],
  };
}

const DECISION = { quality: 0, cpuFamily: '', run: null };

/** A person's word that a finding does not matter. It is kept apart from measurements and teaches nothing about neighbours. */
export function dismissal(site: StoredFinding, note: string, at: number): Observation {
  return {
    ...DECISION,
    id: digest(`dismissal\0${site.hypothesisId}\0${at}`),
    origin: 'dismissal',
    label: 'negative',
    at,
    note,
    sites: [site],
  };
}

/** Undoes a suppression or dismissal: for this finding, no Negative recorded before now counts. */
export function restoration(hypothesisId: string, at: number): Observation {
  return {
    ...DECISION,
    id: digest(`restoration\0${hypothesisId}\0${at}`),
    origin: 'restoration',
    label: 'excluded',
    at,
    note: hypothesisId,
    sites: [],
  };
}
