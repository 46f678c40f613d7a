import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pin } from '../host/pinning.ts';
import { withScratch, writeFiles } from '../os/files.ts';
import { execute } from '../os/process.ts';
import { median } from '../stats/quantiles.ts';
import { templateText } from '../text/template-files.ts';
import { runCompiler } from '../workload/compiler.ts';
import type { Session } from './session.ts';

/** Times a cache line's passage between the two cores that a model would get. A sample takes a few milliseconds. */
export class SeparationProbe {
  private readonly samples: number[] = [];

  private constructor(
    private readonly program: string,
    private readonly cores: readonly number[],
    private readonly signal?: AbortSignal,
  ) {}

  /** Compiles it in `directory`, unless it is there already. Undefined on a host without two cores. */
  static async open(
    directory: string,
    { topology, preferences, signal }: Session,
  ): Promise<SeparationProbe | undefined> {
    const pinning = pin(topology, { threads: 2, remoteNode: false }, preferences);
    if (typeof pinning === 'string') return undefined;
    const program = join(directory, 'separation');
    if (!existsSync(program)) {
      writeFiles(directory, { 'separation.c': templateText('program/separation.c') });
      await runCompiler(directory, ['-x', 'c', 'separation.c', '-o', program, '-O1', '-pthread'], signal);
    }
    return new SeparationProbe(program, pinning.cores, signal);
  }

  async sample(): Promise<void> {
    const { ok, stdout } = await execute(this.program, this.cores.map(String), { signal: this.signal });
    if (ok && Number(stdout) > 0) this.samples.push(Number(stdout));
  }

  /** The median of the samples, or null if none succeeded. */
  get ns(): number | null {
    return this.samples.length > 0 ? Math.round(median(this.samples)) : null;
  }
}

/** How far apart the session's cores are now, in ns; null if it has only one. */
export async function measureSeparation(session: Session): Promise<number | null> {
  return withScratch(async (directory) => {
    const probe = await SeparationProbe.open(directory, session);
    for (let sample = 0; sample < 5; sample++) await probe?.sample();
    return probe?.ns ?? null;
  });
}
