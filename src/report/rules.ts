import type { ProgramStats } from '../calibration/program-verdicts.ts';
import type { RuleStats } from '../calibration/rates.ts';
import { table } from './layout.ts';
import { rateOf } from './phrases.ts';

export function rulesText(rules: Record<string, RuleStats>): string {
  const rows = Object.entries(rules).map(([rule, stats]) => [
    rule,
    ...[stats.positive, stats.negative, stats.unlabeled, stats.excluded].map(String),
    rateOf(stats),
  ]);
  return table(
    [['rule', 'positive', 'negative', 'unlabeled', 'excluded', 'false positives (95% interval)'], ...rows],
    'lrrrrl',
  );
}

/** How the verdicts in the user's program stand beside the models'. Empty if there are none. */
export function agreementText(rules: Record<string, ProgramStats>): string {
  const rows = Object.entries(rules).map(([rule, { confirmed, refuted, compared, agreed }]) => [
    rule,
    String(confirmed),
    String(refuted),
    compared > 0 ? `${agreed} of ${compared}` : 'not compared',
  ]);
  return rows.length > 0
    ? `${table([['rule', 'confirmed in a program', 'refuted', 'the model agreed'], ...rows], 'lrrl')}\n\n`
    : '';
}
