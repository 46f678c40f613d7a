import { unique } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import { choose } from '../input/suggest.ts';
import { validate } from '../input/validate.ts';
import { CONFIG_PATH, type Config, workloadsOf } from '../settings/config.ts';
import { UNNAMED_WORKLOAD, Workload } from '../workload/workload.ts';
import { numberOption } from './values.ts';

/** What `find`, `verify` and `compare` all take. */
export interface WorkloadOptions {
  config?: string;
  cores?: string;
  json?: boolean;
  report?: string[];
  workload?: string[];
  build?: string;
  run?: string;
  metric?: string;
  exclude?: string[];
  better?: string;
  test?: string;
  minEffect?: string;
  source: string;
  timeBudget?: string;
}

/** The workloads that the command line names. Its flags describe one, or override parts of those from the settings. */
export function workloadsNamed(options: WorkloadOptions, settings: Config): Workload[] {
  const { build, run, metric, exclude, better, test, minEffect } = options;
  const given = Object.entries({ build, run, metric, exclude, better, test, 'min-effect': minEffect }).filter(
    ([, value]) => value !== undefined,
  );
  const known = workloadsOf(settings);
  if (options.workload && known.length === 0)
    throw new UserError(
      `There is no workload ${options.workload[0]}: ${CONFIG_PATH} has no \`workloads\`. Add them, or give --build and --run.`,
    );
  const names = unique(
    (options.workload ?? []).map((name) =>
      choose(
        'workload',
        name,
        known.map((each) => each.name),
      ),
    ),
  );
  if (names.length === 0 && given.length === 0) return [];
  if (names.length === 0 && run === undefined)
    throw new UserError(
      `--${given[0]?.[0]} describes a workload, which also needs --run: the command to time.`,
    );
  const bases =
    names.length > 0 ? known.filter(({ name }) => names.includes(name)) : [{ name: UNNAMED_WORKLOAD }];
  return bases.map((base) =>
    validate(
      Workload,
      { ...base, ...(metric !== undefined && { metrics: undefined }), ...Object.fromEntries(given) },
      'The workload',
      'docs/workloads.md describes its options.',
    ),
  );
}

/** The `performance.now()` at which the whole command must end. */
export function deadlineOf({ timeBudget }: WorkloadOptions, otherwise = Infinity): number {
  return (
    1000 * (timeBudget === undefined ? otherwise : numberOption('--time-budget', timeBudget, 1, 604_800))
  );
}

/** For a command that is nothing without a workload: those that are named, or else all in the settings. */
export function workloadsRequired(options: WorkloadOptions, settings: Config, verb: string): Workload[] {
  const named = workloadsNamed(options, settings);
  const workloads = named.length > 0 ? named : workloadsOf(settings);
  if (workloads.length === 0)
    throw new UserError(
      `There is nothing to ${verb}. Give --build and --run, such as --build make --run ./bench, or add \`workloads\` to ${CONFIG_PATH}.`,
    );
  return workloads;
}
