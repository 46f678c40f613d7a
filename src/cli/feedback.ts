import { type Entry, entriesOf } from '../calibration/observation.ts';
import { addToStore } from '../calibration/store-file.ts';
import { hasIdenticalArms, openBundles } from '../experiment/bundle-disk.ts';
import type { Result } from '../measure/result.ts';
import { readResult } from '../measure/results-disk.ts';
import { wrap } from '../report/layout.ts';
import { resultText } from '../report/terminal.ts';
import { count } from '../words.ts';
import { colour, type ExitStatus, emitJson, print, succeeds, warn } from './io.ts';

export async function feedback(
  paths: string[],
  options: { calibrationStore: string; json?: boolean },
): Promise<ExitStatus> {
  const bundles = openBundles(paths);
  const results: Result[] = [];
  const entries: Entry[] = [];
  for (const bundle of bundles) {
    await succeeds(async () => {
      const result = await readResult(bundle);
      results.push(result);
      if (result.edited && result.verdict === 'refuted' && hasIdenticalArms(bundle))
        warn(
          `${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`,
        );
      entries.push(...entriesOf(result, bundle.hypotheses));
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
