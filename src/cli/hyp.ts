import { getOrCreate } from '../collections.ts';
import type { Experiment } from '../experiment/experiment.ts';
import { claimOf, protocolOf } from '../experiment/hypothesis-json.ts';
import { findingIdOf } from '../scan/finding.ts';
import { type ExitStatus, emit } from './io.ts';
import { type SelectOptions, selectHypotheses } from './selecting.ts';
import { skuOption } from './values.ts';

export async function hyp(
  path: string,
  options: SelectOptions & { output?: string; sku: string },
): Promise<ExitStatus> {
  const sku = skuOption(options.sku);
  const { scan, hypotheses, unsupported } = await selectHypotheses(path, options);
  // A hypothesis to a line. Half of each is its experiment's protocol, which is serialised once.
  const protocols = new Map<Experiment, string>();
  const lines = hypotheses.map((hypothesis) => {
    const { experiment } = hypothesis;
    const protocol = getOrCreate(protocols, experiment, () =>
      JSON.stringify(protocolOf(experiment, sku)).slice(1),
    );
    return `\n    ${JSON.stringify(claimOf(hypothesis)).slice(0, -1)},${protocol}`;
  });
  const totals = {
    totalDiagnostics: scan.document.diagnostics.length,
    hypothesesGenerated: hypotheses.length,
    unsupported: unsupported.map(({ finding, reason }) => ({
      findingId: findingIdOf(finding),
      ruleId: finding.ruleId,
      reason,
    })),
    unsound: scan.unsound,
  };
  emit(
    `{\n  "hypotheses": [${lines.join(',')}\n  ],${JSON.stringify(totals, null, 2).slice(1)}`,
    options.output,
  );
  return 0;
}
