import * as z from 'zod';
import { nearCoreTest } from '../calibration/separation.ts';
import { cpuFamilyOf, Host } from '../host/host.ts';
import { measureSeparation } from '../measure/separation.ts';
import type { Session } from '../measure/session.ts';
import type { ProgramAnswer } from '../search/answer.ts';
import type { Repairs } from '../search/repairs.ts';
import type { Store } from '../store/store.ts';
import { settledAnswers } from './questions.ts';

/** What decides which stored verdicts hold for a run: the digest of all that the workload reads, and the machine. */
export const Circumstances = z.object({
  digest: z.string().min(1).max(64),
  cpuFamily: Host.shape.cpuFamily,
  /** Zero if no stored verdict depends on it. */
  separationNs: z.number().min(0),
});
export type Circumstances = z.infer<typeof Circumstances>;

export async function circumstancesOf(
  digest: string,
  store: Store,
  session: Session,
): Promise<Circumstances> {
  const dependsOnCores = store.some(({ program }) => program?.answer.refutesContention);
  const separationNs = (dependsOnCores && (await measureSeparation(session))) || 0;
  return { digest, cpuFamily: cpuFamilyOf(session.system), separationNs };
}

export interface Recollection {
  store: Store;
  /** Epoch milliseconds. */
  oldest: number;
  gateSize: number;
  workload: string;
  runner: string;
}

/** The answers that need no new trial. */
export function recall(
  { digest, cpuFamily, separationNs }: Circumstances,
  repairs: Repairs,
  { store, oldest, gateSize, workload, runner }: Recollection,
): ProgramAnswer[] {
  const present = { cpuFamily, oldest, isOnNearCores: nearCoreTest(store, separationNs) };
  return settledAnswers(store, digest, repairs, present, gateSize).map((answer) => ({
    ...answer,
    workload,
    runner,
  }));
}
