import type { Finding } from '../finding/finding.ts';
import {
  describeUnsupported,
  type Hypothesis,
  hypothesise,
  parseRules,
  select,
  type Unsupported,
} from '../models/hypothesis.ts';
import { readScan } from '../scan/read.ts';
import { NO_SCAN, type Scan } from '../scan/scan.ts';
import { warn } from './io.ts';
import { numberOption } from './values.ts';

export interface SelectOptions {
  rule?: string;
  minConf: string;
}

export interface Selected {
  scan: Scan;
  hypotheses: Hypothesis[];
  unsupported: Unsupported[];
}

/** Whether the options let a finding through. `known` may have rules of their own. */
export function selectorOf(options: SelectOptions, known: readonly Finding[]): (finding: Finding) => boolean {
  const minConfidence = numberOption('--min-conf', options.minConf, 0, 1);
  const rules = parseRules(options.rule, known);
  return (finding) => select([finding], { rules, minConfidence }).length > 0;
}

export async function selectHypotheses(path: string | undefined, options: SelectOptions): Promise<Selected> {
  numberOption('--min-conf', options.minConf, 0, 1);
  const scan = path === undefined ? NO_SCAN : await readScan(path, warn);
  const made = hypothesise(scan.findings.filter(selectorOf(options, scan.findings)));
  for (const message of describeUnsupported(made.unsupported)) warn(message);
  return { scan, ...made };
}
