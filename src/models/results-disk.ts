import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { probeHost } from '../host/host.ts';
import { CPU_DIR, systemAt } from '../host/system.ts';
import { parseJson } from '../input/json.ts';
import { validate } from '../input/validate.ts';
import { ARMS } from '../measure/metric.ts';
import { Stop } from '../measure/stop.ts';
import { writeAtomically } from '../os/files.ts';
import { PERCENTILES } from '../stats/method.ts';
import { type Bundle, isEdited, readJsonFile } from './bundle-disk.ts';
import { perUse } from './bursts.ts';
import { readRecordings } from './counters/collect.ts';
import { Report, timingsOf } from './harness.ts';
import { Measurement, RESULT_FORMAT } from './measurement.ts';
import { judge, type Result } from './result.ts';
import { operationsIn, SeriesRecorder } from './series.ts';

const REMEDY = 'Measure it again with `hazlab run`.';

export function writeResult(bundle: Bundle, result: Result): void {
  writeAtomically(join(bundle.directory, 'results', 'result.json'), `${JSON.stringify(result, null, 2)}\n`);
}

/** Judges the raw pairs in results/, from `hazlab run` or from the bundle's own scripts. A stored verdict is ignored. */
export async function readResult(bundle: Bundle): Promise<Result> {
  const path = join(bundle.directory, 'results', 'result.json');
  const scripted = join(bundle.directory, 'results', 'pairs');
  if (!existsSync(path)) {
    if (existsSync(join(scripted, 'pairs.jsonl'))) {
      const { names } = validate(
        PlanNames,
        readJsonFile(join(bundle.directory, 'plan.json')),
        'plan.json',
        REMEDY,
      );
      return judge(
        perUse(
          {
            ...readScripted(bundle, scripted),
            ...(await readRecordings(dirname(scripted), names, operationsIn)),
          },
          bundle.experiment,
        ),
      );
    }
    throw new UserError(
      `${bundle.directory} has no results. Run \`hazlab run\` on it, or its scripts/run_all.sh.`,
    );
  }
  const measurement = validate(Measurement, readJsonFile(path), path, REMEDY);
  if (measurement.experimentId !== bundle.experiment.id) {
    throw new UserError(
      `${path} is a result of ${measurement.experimentId}, not of ${bundle.experiment.id}. ${REMEDY}`,
    );
  }
  return judge(measurement);
}

/** The fields of a measurement that say what was measured. */
export function identityOf(
  bundle: Bundle,
): Pick<Measurement, 'format' | 'experimentId' | 'hazardClass' | 'template'> {
  const { experiment, template } = bundle;
  return {
    format: RESULT_FORMAT,
    experimentId: experiment.id,
    hazardClass: experiment.hazardClass,
    template,
  };
}

const PlanNames = z.object({ names: z.record(z.string(), z.string()).default({}) });
const ScriptedRun = z.object({ percentile: z.enum(PERCENTILES), startedAt: z.int().min(0).max(1e11) });
const ScriptedArm = z.object({ layout: z.int(), report: Report });
const ScriptedPair = z.object({ first: z.enum(ARMS), treatment: ScriptedArm, control: ScriptedArm });

function readScripted(bundle: Bundle, directory: string): Measurement {
  const run = validate(ScriptedRun, readJsonFile(join(directory, 'run.json')), directory, REMEDY);
  const system = systemAt(join(directory, 'host'));
  const recorder = new SeriesRecorder(run.percentile);
  const path = join(directory, 'pairs.jsonl');
  let cores: number[] = [];
  let stop: Stop | undefined;
  try {
    for (const [index, line] of readFileSync(path, 'utf8').trim().split('\n').entries()) {
      const name = `${path}:${index + 1}`;
      const pair = validate(ScriptedPair, parseJson(line, name), name, REMEDY);
      const treatment = { ...pair.treatment, timings: timingsOf(pair.treatment.report, 'treatment') };
      const control = { ...pair.control, timings: timingsOf(pair.control.report, 'control') };
      cores = treatment.timings.threads.map(({ core }) => core);
      if (
        new Set(cores.map((core) => system(`${CPU_DIR}/cpu${core}/topology/thread_siblings_list`) ?? core))
          .size < cores.length
      ) {
        throw new Stop(
          'confounded',
          'Two threads ran on one physical core. Set HAZLAB_CORES to CPUs that are not SMT siblings.',
        );
      }
      recorder.add(pair.first, { treatment, control });
    }
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    stop = error;
  }
  const recorded = systemAt(`${directory}/`);
  return {
    ...identityOf(bundle),
    edited: isEdited(bundle, directory),
    startedAt: new Date(run.startedAt * 1000).toISOString(),
    host: probeHost(system, cores[0] ?? 0, {
      compiler: recorded('compiler') ?? 'unknown',
      flags: recorded('flags') ?? 'unknown',
    }),
    cores,
    ...recorder.finish(0, stop),
    parts: [],
    counters: [],
    notes: [],
  };
}
