import { writeBundle } from '../models/bundle-disk.ts';
import { bundleSpecsOf } from '../models/hypothesis.ts';
import { table, wrap } from '../report/layout.ts';
import { count } from '../text/words.ts';
import { type ExitStatus, emitJson, print, warn } from './io.ts';
import { type SelectOptions, selectHypotheses } from './selecting.ts';
import { skuOption } from './values.ts';

export interface ExpOptions extends SelectOptions {
  output: string;
  sku: string;
  dryRun?: boolean;
}

/** Also `verify --dry-run`, which may ask for JSON. */
export async function exp(path: string, options: ExpOptions & { json?: boolean }): Promise<ExitStatus> {
  const sku = skuOption(options.sku);
  const { hypotheses } = await selectHypotheses(path, options);
  const specs = bundleSpecsOf(hypotheses);
  for (const spec of options.dryRun ? [] : specs) {
    if (!writeBundle(options.output, spec, sku)) {
      warn(
        `${spec.experiment.id} has been edited, so it is left as it is. Remove it to have it written again.`,
      );
    }
  }
  if (options.json) {
    emitJson({
      experiments: specs.map(({ experiment, hypotheses: own }) => ({
        experimentId: experiment.id,
        hazardClass: experiment.hazardClass,
        hypothesisIds: own.map(({ finding }) => finding.hypothesisId),
      })),
    });
    return 0;
  }
  const rows = specs.map(({ experiment, hypotheses: own }) => [
    experiment.id,
    own[0]?.finding.ruleId ?? '',
    count(own.length, 'finding'),
  ]);
  if (rows.length > 0) print(table(rows, 'lll'));
  const verb = options.dryRun ? 'Would write' : 'Wrote';
  print(
    wrap(
      `${verb} ${count(specs.length, 'experiment')} for ${count(hypotheses.length, 'finding')} to ${options.output}`,
    ),
  );
  return 0;
}
