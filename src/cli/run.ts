import { blocks } from '../assessment/gate.ts';
import { openBundles } from '../models/bundle-disk.ts';
import { measureBundles } from '../models/bundle-run.ts';
import type { Result } from '../models/result.ts';
import { resultText } from '../report/result.ts';
import { colour, type ExitStatus, emitJson, note, print } from './io.ts';
import { exitStatusOf, isGated, measureOptions, type RunOptions, untilInterrupted } from './measuring.ts';

export async function run(paths: string[], options: RunOptions): Promise<ExitStatus> {
  const bundles = openBundles(paths);
  const measuring = measureOptions(options, bundles.length);
  const results: Result[] = [];
  await untilInterrupted(measuring.signal, () =>
    measureBundles(bundles, measuring, (result) => {
      results.push(result);
      if (!options.json) print(`${resultText(result, colour)}\n`);
      else note(`${result.experimentId}: ${result.verdict}. ${result.reason}`);
    }),
  );
  if (options.json) emitJson({ results });
  const tripped = isGated(options) && results.some((result) => blocks(result, bundles.length));
  return exitStatusOf(measuring.signal, results, tripped);
}
