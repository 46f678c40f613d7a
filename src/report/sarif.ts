import { isAbsolute } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import type { JudgedFinding, Report, Status } from '../assessment/report.ts';
import { groupBy, uniqueBy } from '../base/collections.ts';
import { editsOf } from '../fix/fix.ts';
import { hasConfirmedPatch, type ProgramAnswer } from '../search/answer.ts';
import { fixesNamed, type Repairs } from '../search/repairs.ts';
import { plain, urlPath } from '../text/escape.ts';
import { sentence } from '../text/words.ts';
import { outlineOf } from './entries.ts';
import { classTitle, fixFor, gainOf, titleOf, warningsOf } from './phrases.ts';
import { standingOf } from './standing.ts';

/** SARIF allows a level only on a failure. */
const OUTCOMES: Record<Status, { kind: string; level: string }> = {
  confirmed: { kind: 'fail', level: 'warning' },
  pending: { kind: 'open', level: 'none' },
  undecided: { kind: 'open', level: 'none' },
  refuted: { kind: 'pass', level: 'none' },
  unreached: { kind: 'notApplicable', level: 'none' },
  suppressed: { kind: 'pass', level: 'none' },
};

/** SARIF 2.1.0. Code scanning wants paths from the repository's root, which `locate` gives. */
export function reportSarif(report: Report, locate: (file: string) => string, repairs?: Repairs): string {
  const { gains, open, folded } = outlineOf(report);
  const rows = [gains.flatMap(({ entries }) => entries), open, ...Object.values(folded)].flat(2);
  const rules = [...groupBy(rows, ({ item }) => item.ruleId)].map(([id, [{ item }]]) => ({
    id,
    name: item.hazardClass,
    shortDescription: { text: classTitle(item.hazardClass) },
  }));
  const warnings = warningsOf(report);
  const run = {
    tool: { driver: { name: 'hazlab', version: manifest.version, rules } },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: warnings.map((text) => ({ level: 'warning', message: messageOf(text) })),
      },
    ],
    results: rows.map((row) => resultOf(row, locate(row.item.file), repairs)),
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

/** In a SARIF message, brackets make links and braces make placeholders. */
function messageOf(text: string): { text: string } {
  return {
    text: plain(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function uriOf(file: string): string {
  return isAbsolute(file) ? `file://${urlPath(file)}` : urlPath(file.replaceAll('\\', '/'));
}

/** Our edits are in bytes. SARIF's columns are in UTF-16 code units, from 1. */
function fixOfAnswer(answer: ProgramAnswer, { project, fixes }: Repairs): object {
  const edits = editsOf(fixesNamed({ fixes }, answer.fixIds));
  const distinct = uniqueBy(edits, (edit) => JSON.stringify(edit));
  return {
    description: messageOf(
      `${sentence(answer.title ?? '')}${answer.review ? ` Review: ${answer.review}` : ''}`,
    ),
    artifactChanges: [...groupBy(distinct, ({ path }) => path)].map(([path, own]) => ({
      artifactLocation: { uri: uriOf(path) },
      replacements: own.map(({ start, end, text }) => {
        const before = (offset: number): string[] =>
          Buffer.from(project.files.get(path)?.text.slice(0, offset) ?? '', 'latin1')
            .toString()
            .replace(/^\ufeff/, '')
            .split('\n');
        const [from, to] = [before(start), before(end)];
        return {
          deletedRegion: {
            startLine: from.length,
            startColumn: (from.at(-1)?.length ?? 0) + 1,
            endLine: to.length,
            endColumn: (to.at(-1)?.length ?? 0) + 1,
          },
          insertedContent: { text: Buffer.from(text, 'latin1').toString() },
        };
      }),
    })),
  };
}

function resultOf(row: JudgedFinding, file: string, repairs?: Repairs): object {
  const {
    item,
    answers: [model],
    program: [inProgram],
    status,
    basis,
    estimate,
  } = row;
  const answer = basis === 'program' ? inProgram : model;
  const verdict = status === 'suppressed' || !answer ? status : answer.verdict;
  const gain = row.program.find(hasConfirmedPatch);
  const fix = status === 'confirmed' && !inProgram ? ` Fix: ${fixFor(row)}.` : '';
  const text = `${titleOf(row)} in ${item.subject}: ${verdict}${basis === 'model' && model ? ' in a model' : ''}. ${gain ? `${sentence(gainOf(gain))} ` : ''}${standingOf(row)}${fix}`;
  // Beside a workload, a model's confirmation is only an estimate.
  const outcome =
    status === 'confirmed' && basis === 'model' && inProgram ? OUTCOMES.undecided : OUTCOMES[status];
  return {
    ruleId: item.ruleId,
    ...outcome,
    message: messageOf(text),
    ...(gain && repairs && { fixes: [fixOfAnswer(gain, repairs)] }),
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: { startLine: Math.max(1, item.line) },
        },
      },
    ],
    partialFingerprints: { 'hazlabHypothesis/v1': item.hypothesisId },
    ...(status === 'suppressed' && {
      suppressions: [{ kind: 'external', justification: item.suppression?.reason }],
    }),
    properties: {
      verdict,
      basis,
      subject: item.subject,
      estimatedShare: estimate,
      experimentId: item.experimentId,
      effect: answer?.effect ?? null,
      costNs: model?.costNs ?? null,
      heat: item.heat,
      heatExcludesCallees: item.heatExcludesCallees,
    },
  };
}
