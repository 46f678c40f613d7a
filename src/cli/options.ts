import * as z from 'zod';
import { UserError } from '../errors.ts';
import { SKUS, type Sku } from '../experiment/cpus.ts';
import {
  describeUnsupported,
  type Hypothesis,
  hypothesise,
  parseRules,
  select,
  type Unsupported,
} from '../experiment/hypothesis.ts';
import { numeric } from '../input/lenient.ts';
import { choose } from '../input/suggest.ts';
import type { Scan } from '../scan/finding.ts';
import { readScan } from '../scan/read.ts';
import { warn } from './io.ts';

export function numberOption(flag: string, text: string, min: number, max: number): number {
  const parsed = numeric(z.number().min(min).max(max)).safeParse(text);
  if (!parsed.success) throw new UserError(`${flag} is "${text}". Give a number from ${min} to ${max}.`);
  return parsed.data;
}

export function skuOption(text: string): Sku {
  return choose('--sku', text, SKUS);
}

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
