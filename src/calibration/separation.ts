import { isRefutedOnNearCores, NEAR_NS } from '../search/answer.ts';
import type { Observation } from '../store/observation.ts';
import type { Store } from '../store/store.ts';

/** Cores count as far apart from this share of the furthest that their CPU family has shown. */
const FAR = 2 / 3;

function transferNsOf({ run, program }: Observation): number | undefined {
  if (program) return program.answer.separationNs ?? undefined;
  const written = run && /between cores (\d+) ns apart/.exec(run.outcome.reason)?.[1];
  return run?.transferNs ?? (written ? Number(written) : undefined);
}

/**
 * Tells which refutations of contention came from cores that were near each other. A line that passes between those
 * costs little, so such a run says nothing about the far cores that the same hosts have shown at other times.
 * `nowNs` is how far apart this host's cores are at present.
 */
export function nearCoreTest(store: Store, nowNs = 0): (observation: Observation) => boolean {
  const furthest = new Map<string, number>();
  for (const observation of store)
    furthest.set(
      observation.cpuFamily,
      Math.max(furthest.get(observation.cpuFamily) ?? 0, transferNsOf(observation) ?? 0),
    );
  return (observation) => {
    const { label, program, cpuFamily } = observation;
    if (label !== 'negative' || (program && !program.answer.refutesContention)) return false;
    const far = Math.max(nowNs, furthest.get(cpuFamily) ?? 0);
    if (program && isRefutedOnNearCores(program.answer) && far >= NEAR_NS) return true;
    return (transferNsOf(observation) ?? Infinity) < FAR * far;
  };
}
