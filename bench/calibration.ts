// What the store saves a repository, with real measurements, and how it behaves when large.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assess } from '../src/assessment/assess.ts';
import { needsMeasuring } from '../src/assessment/queue.ts';
import { memoryOf } from '../src/bot/memory.ts';
import { withSession } from '../src/measure/session.ts';
import { type Bundle, writeBundle } from '../src/models/bundle-disk.ts';
import { measureBundle } from '../src/models/bundle-run.ts';
import { bundleSpecsOf, type Hypothesis, hypothesise, select } from '../src/models/hypothesis.ts';
import { storedFindingOf } from '../src/models/stored-finding.ts';
import { readScan } from '../src/scan/read.ts';
import { parseConfig } from '../src/settings/config.ts';
import { median } from '../src/stats/quantiles.ts';
import { encodeStore, STORE_BYTES } from '../src/store/database.ts';
import { type Observation, observationsOf } from '../src/store/observation.ts';
import { labelCount, merge, type Store } from '../src/store/store.ts';
import { bytes, grouped, percent } from '../src/text/words.ts';
import { entry, seeded } from '../test/support/builders.ts';
import { hazlab, largeScan, report, runSections, SCRATCH, sharedScan } from './support.ts';

/** Ten pull requests, each of which changes a random half of the files that have findings. */
async function replay(name: string): Promise<void> {
  const path = sharedScan(name);
  if (!path) return;
  const config = parseConfig('', 'defaults');
  const { findings } = await readScan(path, console.error);
  const files = [...new Set(findings.map(({ file }) => file))];
  const random = seeded(1);
  const costs: number[] = [];
  let store: Store = [];
  for (let number = 1; number <= 10; number++) {
    const changed = new Set(files.filter(() => random() < 0.5));
    const { hypotheses } = hypothesise(
      select(
        findings.filter(({ file }) => changed.has(file)),
        { minConfidence: config['min-confidence'] },
      ),
    );
    const assessment = assess(hypotheses, memoryOf(store, config));
    const jobs = needsMeasuring(assessment);
    const started = performance.now();
    for (const spec of bundleSpecsOf(hypotheses)) {
      const job = jobs.find(({ experimentId }) => experimentId === spec.experiment.id);
      if (!job) continue;
      const bundle = writeBundle(SCRATCH, spec, 'generic') as Bundle;
      const result = await withSession({ budgetSeconds: config.budget, counters: true }, (session) =>
        measureBundle(bundle, session),
      );
      store = merge(store, observationsOf(result, bundle.hypotheses, job.runner));
    }
    costs.push(jobs.length > 0 ? (performance.now() - started) / 1000 : 0);
    const shown = assessment.items.filter(({ suppression }) => !suppression).length;
    report(
      `${name}, pull request ${number}: ${shown} of ${hypotheses.length} findings shown, ${jobs.length} experiments run, ${costs.at(-1)?.toFixed(1)} runner seconds`,
    );
  }
  const share = (costs[9] ?? 0) / (costs[0] ?? 0);
  report(`${name}: the tenth took ${percent(share)} of the first's runner time`, {
    met: share <= 0.1,
    wanted: 'at most 10%',
  });
}

/** The labels are made up: only the time and the size are measured. */
async function scale(): Promise<void> {
  const scan = largeScan(4000);
  if (!scan) return;
  const { hypotheses } = hypothesise((await readScan(scan, console.error)).findings);
  const random = seeded(2);
  const byExperiment = new Map(bundleSpecsOf(hypotheses).map((spec) => [spec.experiment, spec.hypotheses]));
  const pick = (from: readonly Hypothesis[]): Hypothesis =>
    from[Math.floor(random() * from.length)] as Hypothesis;
  const entries: Observation[] = [];
  for (let labels = 0; labels < 100_000; ) {
    const first = pick(hypotheses);
    const labelled = [
      ...new Set([first, ...Array.from({ length: 4 }, () => pick(byExperiment.get(first.experiment) ?? []))]),
    ];
    // A repository's findings come and go, so each generation of labels is for findings with other names.
    const sites = labelled.map((each) => ({
      ...storedFindingOf(each),
      hypothesisId: `${each.finding.hypothesisId}-${Math.floor(labels / 20_000)}`,
    }));
    entries.push({
      ...entry(first, first.experiment.parts[0]?.parameters.threads ?? 1, { pairs: 10 }),
      sites,
    });
    labels += sites.length;
  }
  const path = join(SCRATCH, 'large.db');
  writeFileSync(path, encodeStore(merge(entries), console.error));
  const { records } = JSON.parse(hazlab('store', 'stats', '--calibration-store', path, '--json').stdout);
  const seconds = median(
    Array.from(
      { length: 5 },
      () => hazlab('calibrate', scan, '--calibration-store', path, '-o', 'calibrated.json').seconds,
    ),
  );
  report(
    `4,000 findings against ${grouped(records)} labels of ${grouped(entries.length)} measurements: ${seconds.toFixed(2)} s`,
    { met: seconds <= 2 && records === labelCount(entries), wanted: '2 s' },
  );
  report(`that store is ${bytes(statSync(path).size)}`, {
    met: statSync(path).size <= STORE_BYTES,
    wanted: bytes(STORE_BYTES),
  });
}

await runSections({ leveldb: () => replay('leveldb.json'), abseil: () => replay('abseil.json'), scale });
