import { parseDocument } from 'yaml';
import * as z from 'zod';
import { unique } from '../base/collections.ts';
import { messageOf, UserError } from '../base/errors.ts';
import { DEFAULT_MAX_AGE_DAYS } from '../calibration/registry.ts';
import { SKUS } from '../host/cpus.ts';
import { isRecord } from '../input/json.ts';
import { fold, numeric, oneOrMore, respeller, word } from '../input/lenient.ts';
import { LIMITS } from '../input/limits.ts';
import { unknown } from '../input/suggest.ts';
import { validate } from '../input/validate.ts';
import { MECHANISMS } from '../models/hazards/hazard.ts';
import { HAZARDS } from '../models/hazards/index.ts';
import { parseRules } from '../models/hypothesis.ts';
import { bytes } from '../text/words.ts';
import {
  MetricSettings,
  PROGRAM_BUDGET_SECONDS,
  type Workload,
  WorkloadName,
  WorkloadSettings,
} from '../workload/workload.ts';

export const CONFIG_PATH = '.github/hazlab.yml';
/** The perf workflow declares an output for each. */
export const MAX_SHARDS = 8;

export const FAIL_ON = ['never', 'confirmed', 'slower', 'any'] as const;

const Text = z.string().trim();
const Words = z.union([Text, z.array(Text).transform((words) => words.join(','))]);
const Labels = Words.transform((text) =>
  text
    .split(',')
    .map((label) => label.trim())
    .join(','),
).pipe(
  z
    .string()
    .regex(/^[\w. -]{1,100}(,[\w. -]{1,100}){0,9}$/, 'expected runner labels, such as [self-hosted, hazlab]'),
);
const Threshold = numeric(z.number().positive());

/** Every setting with its default. action.yml has no defaults, which would override the file. */
const SETTINGS = {
  branch: Text.regex(/^(?!.*(\.\.|\/\/))\w[\w./-]{0,99}$/, 'expected a branch name')
    .default('hazlab-data')
    .describe('The orphan branch that holds the store and the bundles.'),
  workflow: Text.regex(/^[\w.-]+\.ya?ml$/, 'expected a file name, such as hazlab-perf.yml')
    .default('hazlab-perf.yml')
    .describe('The file name of the workflow that measures.'),
  dispatch: word(['auto', 'command', 'never'])
    .default('auto')
    .describe(
      'When to measure: `auto` on each push, `command` after `/hazlab run`, or `never`. A fork always waits for the command.',
    ),
  rule: Words.default('').describe('Only these rules, such as `FL002,FL020`. Empty for all.'),
  'min-confidence': numeric(z.number().min(0).max(1))
    .default(0.5)
    .describe('Findings that the scanner trusts less are left out.'),
  sku: word(SKUS)
    .default('generic')
    .describe("The CPU family for the bundles' counter plans. A runner detects its own."),
  'fail-on': z
    .preprocess(
      (value) => (/^(confirmed, *slower|slower, *confirmed)$/i.test(String(value)) ? 'any' : value),
      word(FAIL_ON),
    )
    .default('never')
    .describe(
      'What fails the `hazlab` check: `never`, a `confirmed` finding, a `slower` workload, or `any` of the two.',
    ),
  runners: oneOrMore(z.array(Labels).min(1).max(MAX_SHARDS))
    .default(['self-hosted,hazlab'])
    .describe('The labels of each kind of runner. Every experiment is measured on each kind.'),
  shards: numeric(z.int().min(1).max(MAX_SHARDS))
    .default(1)
    .describe(
      `Jobs for each kind of runner; set it to the number of machines. A run has at most ${MAX_SHARDS} jobs.`,
    ),
  budget: numeric(z.number().min(0.1).max(3600))
    .default(10)
    .describe('Seconds of measuring for one model, at most.'),
  'workload-budget': numeric(z.number().min(0.1).max(3600))
    .default(PROGRAM_BUDGET_SECONDS)
    .describe('Seconds of timing for one comparison in a workload, at most.'),
  'time-budget': numeric(z.number().min(1).max(18_000))
    .default(900)
    .describe('Seconds for one job. The least urgent experiments that might not fit are left out.'),
  'max-inline-comments': numeric(z.int().min(0).max(30))
    .default(10)
    .describe('Inline review comments on one pull request, at most.'),
  'max-age-days': numeric(z.number().min(0).max(3650))
    .default(DEFAULT_MAX_AGE_DAYS)
    .describe('How long a measurement counts for reuse and suppression.'),
  'bot-login': Text.min(1)
    .default('github-actions[bot]')
    .describe("The author of hazlab's comments. Change it when the token is a GitHub App's."),
  'trusted-bots': oneOrMore(
    z.array(Text.regex(/^[\w-]+(\[bot\])?$/, "expected a bot's name, such as renovate")),
  )
    .default([])
    .describe(
      "The bots whose pull requests the workloads build, such as `[renovate]`. Dependabot's never are.",
    ),
  workloads: z
    .record(WorkloadName, WorkloadSettings)
    .default({})
    .describe('How to build and time your own program, by name. docs/workloads.md describes them.'),
  find: z
    .union([z.boolean(), z.stringbool()])
    .default(false)
    .describe("Add what a trace of each workload sees to a scan's findings. With no scan it is implied."),
  thresholds: z
    .record(z.string(), z.partialRecord(z.enum(MECHANISMS), Threshold))
    .default({})
    .describe('Events a second that confirm a finding in a PMU trace, by class and mechanism.'),
};

export const Config = z.strictObject(SETTINGS);
export type Config = z.infer<typeof Config>;

const REMEDY = 'docs/configuration.md lists the settings.';

/** The file's settings under any given as inputs. */
export function parseConfig(text: string, name: string, inputs: Record<string, string> = {}): Config {
  const settings = withKnownKeys(parseYaml(text, name), Object.keys(SETTINGS), `key in ${name}`);
  if (isRecord(settings.thresholds)) {
    const classes = withKnownKeys(
      settings.thresholds,
      HAZARDS.map((hazard) => hazard.name),
      `class in ${name}`,
    );
    const checked = Object.entries(classes).map(([key, value]) => [
      key,
      isRecord(value) ? withKnownKeys(value, MECHANISMS, `mechanism in ${name}`) : value,
    ]);
    settings.thresholds = Object.fromEntries(checked);
  }
  if (isRecord(settings.workloads)) {
    const checked = Object.entries(settings.workloads).map(([key, value]) => [
      key,
      isRecord(value) ? withWorkloadKeys(value, name) : value,
    ]);
    settings.workloads = Object.fromEntries(checked);
  }
  validate(Config, settings, name, REMEDY);
  const config = validate(Config, { ...settings, ...inputs }, "The action's inputs", REMEDY);
  return { ...config, runners: unique(config.runners), rule: parseRules(config.rule)?.join() ?? '' };
}

function withWorkloadKeys(given: Record<string, unknown>, name: string): Record<string, unknown> {
  const workload = withKnownKeys(given, Object.keys(WorkloadSettings.shape), `key of a workload in ${name}`);
  if (!Array.isArray(workload.metrics)) return workload;
  const metrics = workload.metrics.map((each) =>
    isRecord(each)
      ? withKnownKeys(each, Object.keys(MetricSettings.shape), `key of a metric in ${name}`)
      : each,
  );
  return { ...workload, metrics };
}

function parseYaml(text: string, name: string): Record<string, unknown> {
  if (text.length > LIMITS.configBytes)
    throw new UserError(`${name} is over the limit of ${bytes(LIMITS.configBytes)}. ${REMEDY}`);
  let value: unknown;
  try {
    const document = parseDocument(text.replace(/\r+\n?/g, '\n'));
    if (document.errors[0]) throw document.errors[0];
    value = document.toJS({ maxAliasCount: 100 }) ?? {};
  } catch (error) {
    throw new UserError(
      `${name} is not valid YAML: ${messageOf(error).split('\n', 1).join().replace(/:$/, '')}. Mend that line.`,
    );
  }
  if (!isRecord(value)) throw new UserError(`${name} must hold "key: value" lines. ${REMEDY}`);
  return value;
}

/** Respells the keys, drops those with no value, and refuses the rest. */
function withKnownKeys(
  given: Record<string, unknown>,
  known: readonly string[],
  kind: string,
): Record<string, unknown> {
  const entries = Object.entries(Object(respeller(known)(given)));
  const stranger = entries.find(([key]) => !known.includes(key));
  if (stranger) throw unknown(kind, stranger[0], known);
  if (new Set(Object.keys(given).map(fold)).size < Object.keys(given).length)
    throw new UserError(`A ${kind} is given twice. Keep one.`);
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

export function workloadsOf({ workloads }: Pick<Config, 'workloads'>): Workload[] {
  return Object.entries(workloads).map(([name, settings]) => ({ name, ...settings }));
}
