import { openBundles } from '../kinds/model/bundle-disk.ts';
import type { Result } from '../kinds/model/result.ts';
import { blocks } from '../loop/gate.ts';
import { measureBundles } from '../loop/measure.ts';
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
