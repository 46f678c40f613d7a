// Whether `verify` with a workload finds the real hazard, and only that, run after run.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../src/base/collections.ts';
import { median } from '../src/stats/quantiles.ts';
import { change, figure } from '../src/text/words.ts';
import { SUBJECTS } from './subjects.ts';
import { hazlab, report, runSections, SCRATCH } from './support.ts';

const RUNS = 20;

interface Found {
  subject: string;
  program: { verdict: string; reason: string; patch: string | null; effect: { estimate: number } | null }[];
}

function repeat(name: string, hazard: string): void {
  const subject = SUBJECTS.find(({ workload }) => workload.name === name);
  if (!subject || !existsSync(join(subject.source, 'scan.json'))) return;
  const { source, workload } = subject;
  const flags = (['build', 'run', 'metric', 'better'] as const).flatMap((key) =>
    workload[key] ? [`--${key}`, workload[key]] : [],
  );
  const runs = Array.from({ length: RUNS }, () => {
    const { stdout, seconds } = hazlab(
      'verify',
      join(source, 'scan.json'),
      '--source',
      source,
      '-o',
      join(SCRATCH, name),
      '--json',
      ...flags,
    );
    const { findings, workloads }: { findings: Found[]; workloads: { builds: number }[] } =
      JSON.parse(stdout);
    const having = (test: (answer: Found['program'][number]) => unknown): string =>
      [...new Set(findings.filter(({ program }) => program.some(test)).map((each) => each.subject))]
        .sort()
        .join(' and ') || 'nothing';
    const confirmed = having(({ verdict, patch }) => verdict === 'confirmed' && patch);
    const broken = having(({ reason }) => /was dropped/.test(reason));
    const effect =
      findings.find(({ subject, program }) => subject === hazard && program[0]?.verdict === 'confirmed')
        ?.program[0]?.effect?.estimate ?? 0;
    return {
      seconds,
      effect,
      builds: workloads[0]?.builds ?? 0,
      outcome: `${confirmed} confirmed, ${broken} dropped`,
    };
  });
  // A fix that would break the build, as Heartbeat's does, has too little traffic to be tried.
  const wanted = `${hazard} confirmed, nothing dropped`;
  for (const [outcome, { length }] of groupBy(runs, (run) => run.outcome))
    report(`${name}: ${outcome} in ${length} of ${RUNS}`);
  const longest = Math.max(...runs.map(({ seconds }) => seconds));
  report(
    `${name}: median ${change(median(runs.map(({ effect }) => effect)))}, ${median(runs.map(({ builds }) => builds))} builds and ${figure(median(runs.map(({ seconds }) => seconds)))} s; longest ${figure(longest)} s`,
    {
      met: runs.filter(({ outcome }) => outcome === wanted).length >= RUNS - 1 && longest <= 60,
      wanted: `${wanted} in 19, each within 60 s`,
    },
  );
}

await runSections({
  feed: () => repeat('feed', 'feed::Progress'),
  tally: () => repeat('tally', 'odd_by_thread'),
});
