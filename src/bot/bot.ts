import type { Warn } from '../base/errors.ts';
import type { Branch } from '../github/branch.ts';
import type { Client } from '../github/client.ts';
import type { PerfWorkflow } from '../github/workflows.ts';
import type { Config } from '../settings/config.ts';

/** Where a report's links lead. */
export interface Links {
  /** The repository's page. */
  url: string;
  branch: string;
  workflow: string;
}

/** What every stage of the bot works with. */
export interface Bot {
  client: Client;
  branch: Branch;
  perf: PerfWorkflow;
  config: Config;
  links: Links;
  /** This workflow run's page. */
  runUrl: string;
  dryRun: boolean;
  warn: Warn;
  /** Makes the job fail in the end, and lets it do whatever else it can first. */
  fail: Warn;
}
