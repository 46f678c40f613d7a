import { UserError, type Warn } from '../base/errors.ts';
import type { Finding } from '../finding/finding.ts';
import { assignIds } from '../finding/identity.ts';
import { isRecord, parseJson } from '../input/json.ts';
import { respeller } from '../input/lenient.ts';
import { LIMITS } from '../input/limits.ts';
import { nameOf, readText } from '../input/read.ts';
import { count, grouped } from '../text/words.ts';
import { readDiagnostic } from './diagnostic.ts';
import { fromSarif } from './sarif.ts';
import type { Scan } from './scan.ts';
import { describePipelineFault, PIPELINE_RULE, readMetadata } from './soundness.ts';

const REMEDY = 'Pass the original scan JSON, the output of `lshaz scan . --format json`.';
const MALFORMED_SHOWN = 10;
const respell = respeller(['diagnostics', 'metadata', 'suppressed', 'hypotheses', 'runs']);

interface ScanOptions {
  /** Put back the findings that an earlier `calibrate` moved aside, to judge them again. */
  withSuppressed?: boolean;
}

export async function readScan(path: string, warn: Warn, options?: ScanOptions): Promise<Scan> {
  return parseScan(await readText(path, warn), nameOf(path), warn, options);
}

export function parseScan(
  text: string,
  name: string,
  warn: Warn,
  { withSuppressed }: ScanOptions = {},
): Scan {
  const document = documentOf(respell(parseJson(text, name)), name);
  if (withSuppressed)
    Object.assign(document, {
      diagnostics: document.diagnostics.concat(suppressedIn(document)),
      suppressed: [],
    });
  const { sourceFiles, unsound } = readMetadata(document.metadata);
  const findings: Finding[] = [];
  let malformed = 0;
  for (const [position, raw] of document.diagnostics.entries()) {
    const finding = readDiagnostic(raw, position);
    if (typeof finding === 'string') {
      if (++malformed <= MALFORMED_SHOWN) warn(`${name}: skipped diagnostics[${position}]: ${finding}.`);
    } else if (finding.ruleId === PIPELINE_RULE) unsound.push(describePipelineFault(finding));
    else findings.push(finding);
  }
  if (malformed > 0 && malformed === document.diagnostics.length) {
    throw new UserError(`${name}: none of its ${count(malformed, 'finding')} is readable. ${REMEDY}`);
  }
  if (malformed > 0) unsound.push(`${count(malformed, 'malformed finding')} had to be skipped`);
  if (unsound.length > 0) {
    warn(
      `${name} is unsound, so findings may be missing: ${unsound.slice(0, 5).join('; ')}. Mend that and scan again.`,
    );
  }
  // Findings that `calibrate` moved aside keep their place in the numbering, so the others keep their ids.
  assignIds([
    ...findings,
    ...suppressedIn(document)
      .map(readDiagnostic)
      .filter((finding) => typeof finding !== 'string'),
  ]);
  return { name, findings, unsound, sourceFiles, document };
}

function suppressedIn({ suppressed }: Scan['document']): unknown[] {
  return Array.isArray(suppressed) ? suppressed.slice(0, LIMITS.findings) : [];
}

function documentOf(json: unknown, name: string): Scan['document'] {
  const given = isRecord(json) ? json : {};
  const document = !given.diagnostics && given.runs ? fromSarif(given, name) : given;
  const { diagnostics } = document;
  if (!Array.isArray(diagnostics)) {
    const isHypothesis = given.hypotheses || given.hypothesisId;
    const cause = isHypothesis
      ? 'contains hypothesis output, not scan results'
      : 'has no "diagnostics" array';
    throw new UserError(`${name} ${cause}. ${REMEDY}`);
  }
  if (diagnostics.length > LIMITS.findings) {
    throw new UserError(
      `${name} has ${count(diagnostics.length, 'finding')}, over the limit of ${grouped(LIMITS.findings)}. Scan the project in parts.`,
    );
  }
  return { ...document, diagnostics };
}
