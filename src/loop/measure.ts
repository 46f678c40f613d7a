import { sum } from '../base/collections.ts';
import type { KindName, Results, Specs } from '../kinds/index.ts';
import { KINDS } from '../kinds/index.ts';
import { findToolchain } from '../kinds/model/build.ts';
import type { Bundle } from '../kinds/model/bundle-disk.ts';
import type { Result } from '../kinds/model/result.ts';
import type { TimedPairs } from '../measure/pairs.ts';
import { runPairs } from '../measure/pairs.ts';
import type { MeasureOptions, Session } from '../measure/session.ts';
import { withSession } from '../measure/session.ts';

/** Builds one experiment of any kind, times its arms and judges them. */
export async function measureExperiment<K extends KindName>(
  kind: K,
  spec: Specs[K],
  session: Session,
): Promise<Results[K]> {
  session.progress?.building(KINDS[kind].describe(spec));
  const prepared = await KINDS[kind].prepare(spec, session);
  const timed: TimedPairs[] = [];
  for (const [index, arms] of prepared.arms.entries()) {
    const left = prepared.budgetSeconds - sum(timed.map(({ seconds }) => seconds));
    const budgetSeconds = index === 0 ? left : left / (prepared.arms.length - index);
    const onPair = (sofar: TimedPairs): void => session.progress?.pair(arms, sofar, budgetSeconds);
    timed.push(await runPairs(arms, { budgetSeconds, onPair }));
    if (timed[0]?.stop) break;
  }
  return prepared.conclude(timed);
}

/** Measures bundles in turn. Each result is handed over as it arrives, so that an interruption loses none. */
export async function measureBundles(
  bundles: readonly Bundle[],
  options: MeasureOptions,
  onResult: (result: Result) => Promise<void> | void,
): Promise<void> {
  if (bundles.length === 0) return;
  await findToolchain();
  await withSession(options, async (session) => {
    for (const bundle of bundles)
      if (performance.now() < (options.deadline ?? Infinity) + session.waitedMs)
        await onResult(await measureExperiment('model', bundle, session));
  });
}
