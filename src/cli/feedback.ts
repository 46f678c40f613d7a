import { hasIdenticalArms, openBundles } from '../models/bundle-disk.ts';
import type { Result } from '../models/result.ts';
import { readResult } from '../models/results-disk.ts';
import { wrap } from '../report/layout.ts';
import { resultText } from '../report/result.ts';
import { type Observation, observationsOf } from '../store/observation.ts';
import { addToStore } from '../store/store-file.ts';
import { count } from '../text/words.ts';
import { colour, type ExitStatus, emitJson, print, succeeds, warn } from './io.ts';

export async function feedback(
  paths: string[],
  options: { calibrationStore: string; json?: boolean },
): Promise<ExitStatus> {
  const bundles = openBundles(paths);
  const results: Result[] = [];
  const entries: Observation[] = [];
  for (const bundle of bundles) {
    await succeeds(async () => {
      const result = await readResult(bundle);
      results.push(result);
      if (result.edited && result.verdict === 'refuted' && hasIdenticalArms(bundle))
        warn(
          `${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`,
        );
      entries.push(...observationsOf(result, bundle.hypotheses));
    });
  }
  if (results.length === 0) return 2;
  const { added } = await addToStore(options.calibrationStore, entries, warn);
  if (options.json) emitJson({ results, labelsAdded: added });
  else
    print(
      [
        ...results.map((result) => resultText(result, colour)),
        wrap(`Recorded ${count(added, 'new label')} in ${options.calibrationStore}`),
      ].join('\n\n'),
    );
  return entries.length < bundles.length ? 2 : 0;
}
