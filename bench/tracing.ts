// How much slower a traced run is than a plain one. For another program: npm run bench:tracing -- DIR BUILD RUN

import { withSession } from '../src/measure/session.ts';
import { Project } from '../src/source/project.ts';
import { median } from '../src/stats/quantiles.ts';
import { figure } from '../src/text/words.ts';
import { traceWorkload } from '../src/trace/tracing.ts';
import { Builder } from '../src/workload/builder.ts';
import { WORKING_TREE } from '../src/workload/variant.ts';
import { Workload } from '../src/workload/workload.ts';
import { Workspace } from '../src/workload/workspace.ts';
import { GAUGE, SUBJECTS, type Subject } from './subjects.ts';
import { report } from './support.ts';

const PLAIN_RUNS = 4;

/** The median traced run over the median plain one, at the same layouts. */
function overheadOf({ source, workload }: Pick<Subject, 'source' | 'workload'>): Promise<number> {
  return withSession({}, (session) =>
    Workspace.open({ source }, async (workspace) => {
      const builder = new Builder(workspace, workload, { runSeconds: 60 });
      const [build, plain] = [await builder.build(WORKING_TREE), [] as number[]];
      for (let layout = 0; layout < PLAIN_RUNS; layout++)
        plain.push((await builder.run(build, 60, { index: layout, seed: 0 })).seconds);
      const { runSeconds, diagnostics } = await traceWorkload(builder, await Project.open(source), session);
      const ratio = median(runSeconds) / median(plain);
      report(
        `${workload.name}: ${figure(ratio)} times ${figure(median(plain))} s. First: ${diagnostics[0]?.title ?? 'nothing'}`,
      );
      return ratio;
    }),
  );
}

const [source, build, run] = process.argv.slice(2);
const ratios: number[] = [];
for (const subject of source
  ? [{ source, workload: Workload.parse({ name: 'given', build, run }) }]
  : [...SUBJECTS, GAUGE])
  ratios.push(await overheadOf(subject));
const [typical, worst] = [median(ratios), Math.max(...ratios)];
report(`median ${figure(typical)} times, worst ${figure(worst)}`, {
  met: (typical <= 5 || ratios.length === 1) && worst <= 20,
  wanted: 'at most 5 in the median, and 20 at worst',
});
