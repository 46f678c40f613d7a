import { openBundles } from '../experiment/bundle-disk.ts';
import type { Result } from '../measure/result.ts';
import { Session } from '../measure/session.ts';
import { resultText } from '../report/terminal.ts';
import { tripsGate } from '../stats/judge.ts';
import { colour, type ExitStatus, emitJson, note, print } from './io.ts';
import { exitStatusOf, isGated, measureOptions, type RunOptions, untilInterrupted } from './measuring.ts';

export async function run(paths: string[], options: RunOptions): Promise<ExitStatus> {
  const bundles = openBundles(paths);
  const measuring = measureOptions(options, bundles.length);
  const results: Result[] = [];
  await untilInterrupted(measuring.signal, () =>
    Session.open(measuring, async (session) => {
      for (const bundle of bundles) {
        const result = await session.measure(bundle);
        results.push(result);
        if (!options.json) print(`${resultText(result, colour)}\n`);
        else note(`${result.experimentId}: ${result.verdict}. ${result.reason}`);
      }
    }),
  );
  if (options.json) emitJson({ results });
  const tripped =
    isGated(options) &&
    results.some(({ verdict, evidence }) => verdict === 'confirmed' && tripsGate(evidence, bundles.length));
  return exitStatusOf(measuring.signal, results, tripped);
}
