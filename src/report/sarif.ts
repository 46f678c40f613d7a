import { isAbsolute } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { groupBy } from '../base/collections.ts';
import { type JudgedFinding, judgeFindings, type Report, type Status } from '../loop/report.ts';
import { plain, urlPath } from '../text/escape.ts';
import { fixFor } from './markdown.ts';
import { classTitle, figuresOf, titleOf, warningsOf } from './phrases.ts';

/** SARIF allows a level only on a failure. */
const OUTCOMES: Record<Status, { kind: string; level: string }> = {
  confirmed: { kind: 'fail', level: 'warning' },
  pending: { kind: 'open', level: 'none' },
  undecided: { kind: 'open', level: 'none' },
  refuted: { kind: 'pass', level: 'none' },
  suppressed: { kind: 'pass', level: 'none' },
};

/** SARIF 2.1.0. Code scanning wants paths from the repository's root, which `locate` gives. */
export function reportSarif(report: Report, locate: (file: string) => string): string {
  const rows = judgeFindings(report);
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
    results: rows.map((row) => resultOf(row, locate(row.item.file))),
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

function resultOf(row: JudgedFinding, file: string): object {
  const {
    item,
    answers: [answer],
    status,
  } = row;
  const verdict = status === 'suppressed' || !answer ? status : answer.verdict;
  const figures = answer?.effect ? `${figuresOf(answer)}, on ${answer.cpuFamily}.` : answer?.reason;
  const text = `${titleOf(row)} in ${item.subject}: ${verdict}. ${status === 'suppressed' ? item.suppression?.reason : (figures ?? item.H1)}${status === 'confirmed' ? ` Fix: ${fixFor(row)}.` : ''}`;
  return {
    ruleId: item.ruleId,
    ...OUTCOMES[status],
    message: messageOf(text),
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
      experimentId: item.experimentId,
      effect: answer?.effect ?? null,
      costNs: answer?.costNs ?? null,
      heat: item.heat,
    },
  };
}
