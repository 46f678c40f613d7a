import { getOrCreate } from '../base/collections.ts';
import { findingIdOf } from '../finding/finding.ts';
import type { Sku } from '../host/cpus.ts';
import type { Experiment } from '../models/experiment.ts';
import type { Hypothesis } from '../models/hypothesis.ts';
import { protocolOf, textOfHypothesis } from '../models/hypothesis-json.ts';
import { type ExitStatus, emitPieces } from './io.ts';
import { refuseToOverwrite } from './outputs.ts';
import { type SelectOptions, selectHypotheses } from './selecting.ts';
import { skuOption } from './values.ts';

export async function hyp(
  path: string,
  options: SelectOptions & { output?: string; sku: string },
): Promise<ExitStatus> {
  refuseToOverwrite(options.output, [path]);
  const sku = skuOption(options.sku);
  const { scan, hypotheses, unsupported } = await selectHypotheses(path, options);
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
  await emitPieces(jsonOf(hypotheses, sku, totals), options.output);
  return 0;
}

const PIECE_LENGTH = 2 ** 15;

/** A hypothesis to a line. Half of each is its experiment's protocol, which is serialised once. */
function* jsonOf(hypotheses: readonly Hypothesis[], sku: Sku, totals: object): Generator<string> {
  const protocols = new Map<Experiment, string>();
  let piece = '{\n  "hypotheses": [';
  for (const [index, hypothesis] of hypotheses.entries()) {
    const { experiment } = hypothesis;
    const protocol = getOrCreate(protocols, experiment, () =>
      JSON.stringify(protocolOf(experiment, sku)).slice(1),
    );
    piece += `${index > 0 ? ',' : ''}\n    ${JSON.stringify(textOfHypothesis(hypothesis)).slice(0, -1)},${protocol}`;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield `${piece}\n  ],${JSON.stringify(totals, null, 2).slice(1)}\n`;
}
