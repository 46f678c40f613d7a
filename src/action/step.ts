import { appendFileSync } from 'node:fs';
import * as core from '@actions/core';
import * as z from 'zod';
import { judgeFindings } from '../assessment/report.ts';
import { UserError, type Warn } from '../base/errors.ts';
import type { Bot } from '../bot/bot.ts';
import { summaryOf } from '../bot/comment.ts';
import { statePath } from '../bot/files.ts';
import { isBlocked } from '../bot/gate.ts';
import type { PullState } from '../bot/state.ts';
import { slowerWorkloads } from '../bot/workloads/regressions.ts';
import { Branch } from '../github/branch.ts';
import { Client } from '../github/client.ts';
import type { Event } from '../github/event.ts';
import { foresee } from '../github/foresee.ts';
import { readFileAt } from '../github/objects.ts';
import { PerfWorkflow } from '../github/workflows.ts';
import { flagOf, numeric } from '../input/lenient.ts';
import { textOf } from '../input/read.ts';
import { CONFIG_PATH, Config, parseConfig } from '../settings/config.ts';
import { logLine } from '../text/escape.ts';

// What every mode needs from the workflow step that runs it.

/** An empty input is an absent one: an expression with no value gives "". */
export function input(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

export function isDryRun(): boolean {
  const flag = flagOf(input('dry-run') ?? 'false');
  if (flag === undefined)
    throw new UserError(`The input dry-run is "${input('dry-run')}". Give true or false.`);
  return flag;
}

export function say(message: string): void {
  core.info(logLine(message));
}

export const warn: Warn = (message) => core.warning(logLine(message));

const fail: Warn = (message) => core.setFailed(logLine(message));

export function setOutputs(outputs: Record<string, string | number | boolean | undefined>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value ?? '');
}

export function writeSummary(markdown: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (path) appendFileSync(path, `${markdown}\n`);
}

/** Connects to GitHub and reads the settings: the default branch's file, never the pull request's, under this step's inputs.
 * Given the pull request that the job is about, it reads ahead what is known of that.
 */
export async function connect(event: Event, pull?: number): Promise<Bot> {
  const token = input('github-token');
  if (!token)
    throw new UserError("The github-token input is empty. Leave it out to use the job's own token.");
  const client = new Client(
    { apiUrl: event.apiUrl, token, owner: event.owner, repo: event.repo },
    warn,
    (message) => core.notice(logLine(message)),
  );
  const defaultBranch = event.repository.default_branch;
  const branch = input('branch') ?? Config.shape.branch.parse(undefined);
  if (pull)
    await foresee(client, {
      number: pull,
      defaultBranch,
      settingsPath: CONFIG_PATH,
      branch,
      statePath: statePath(pull),
      pull: event.pull_request,
    });
  const file = await readFileAt(client, CONFIG_PATH, defaultBranch);
  const inputs = Object.keys(Config.shape).flatMap((name) => (input(name) ? [[name, input(name)]] : []));
  const config = parseConfig(
    file ? textOf(file, CONFIG_PATH, warn) : '',
    CONFIG_PATH,
    Object.fromEntries(inputs),
  );
  const dryRun = isDryRun();
  return {
    client,
    branch: new Branch(client, config.branch, dryRun, fail),
    perf: new PerfWorkflow(client, config.workflow, defaultBranch),
    config,
    links: { url: event.url, branch: config.branch, workflow: config.workflow },
    runUrl: `${event.url}/actions/runs/${event.runId}`,
    dryRun,
    warn,
    fail,
  };
}

/** Puts a pull request's state in the job's summary and outputs. */
export function present(bot: Bot, state: PullState, published: boolean): void {
  writeSummary(summaryOf(state, bot.links, published && !bot.dryRun));
  const rows = judgeFindings(state);
  const having = (status: string): number => rows.filter((row) => row.status === status).length;
  setOutputs({
    findings: rows.length,
    experiments: state.experiments.length,
    confirmed: having('confirmed'),
    refuted: having('refuted'),
    suppressed: having('suppressed'),
    fixed: state.fixed.length,
    unsound: state.unsound.length > 0,
    blocked: isBlocked(state),
    slower: new Set(slowerWorkloads(state).map(({ workload }) => workload)).size,
  });
}

/** The pull request that a run of the measuring workflow was started for. */
export function pullOfRun({ inputs }: Event): number | undefined {
  return numeric(z.int().positive()).safeParse(inputs?.pr).data;
}
