import { respeller } from '../input/lenient.ts';
import { hypothesise } from '../models/hypothesis.ts';
import type { Scan } from '../scan/scan.ts';
import { type Knowledge, weigh } from './knowledge.ts';

const respell = respeller(['confidence', 'originalConfidence']);

/**
 * The scan as it came, but for adjusted confidences and for suppressed findings moved aside. What we cannot judge stays where
 * it is. Each adjustment starts from the scanner's own confidence, so calibrating twice is calibrating once.
 */
export function calibratedScan(
  { document, findings }: Scan,
  knowledge: Knowledge,
): Scan['document'] & { suppressed: object[] } {
  const hypotheses = new Map(
    hypothesise(findings).hypotheses.map((hypothesis) => [hypothesis.finding.position, hypothesis]),
  );
  const diagnostics: unknown[] = [];
  const suppressed: object[] = [];
  for (const [position, raw] of document.diagnostics.entries()) {
    const hypothesis = hypotheses.get(position);
    if (!hypothesis) {
      diagnostics.push(raw);
      continue;
    }
    const { finding } = hypothesis;
    const { confidence, suppression, heat, heatExcludesCallees } = weigh(hypothesis, knowledge);
    const original = finding.originalConfidence ?? finding.confidence;
    const { reason: _, suppression: __, ...fields } = Object(respell(raw));
    const diagnostic = {
      ...fields,
      confidence,
      originalConfidence: confidence === original ? undefined : original,
      ...(heat !== null && { heat, heatExcludesCallees }),
    };
    if (suppression)
      suppressed.push({
        ...diagnostic,
        reason: suppression.reason,
        suppression: { hypothesisId: finding.hypothesisId, ...suppression },
      });
    else diagnostics.push(diagnostic);
  }
  return { ...document, diagnostics, suppressed };
}
