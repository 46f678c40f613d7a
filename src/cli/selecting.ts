import {
  describeUnsupported,
  type Hypothesis,
  hypothesise,
  parseRules,
  select,
  type Unsupported,
} from '../kinds/model/hypothesis.ts';
import type { Scan } from '../scan/finding.ts';
import { readScan } from '../scan/read.ts';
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

export async function selectHypotheses(path: string, options: SelectOptions): Promise<Selected> {
  const minConfidence = numberOption('--min-conf', options.minConf, 0, 1);
  const scan = await readScan(path, warn);
  const made = hypothesise(
    select(scan.findings, { rules: parseRules(options.rule, scan.findings), minConfidence }),
  );
  for (const message of describeUnsupported(made.unsupported)) warn(message);
  return { scan, ...made };
}
