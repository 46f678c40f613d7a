import { context } from '@actions/github';
import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { validate } from '../input/validate.ts';
import { Sha } from './objects.ts';
import { Pull } from './pulls.ts';

const Repository = z.object({ default_branch: z.string() });
const User = z.object({ login: z.string(), type: z.string().optional() });

const Payload = z.object({
  action: z.string().optional(),
  repository: Repository,
  pull_request: Pull.optional(),
  merge_group: z.object({ head_sha: Sha }).optional(),
  issue: z.object({ number: z.int(), pull_request: z.unknown().optional() }).optional(),
  comment: z
    .object({
      id: z.int(),
      body: z.string(),
      user: User,
      created_at: z.iso.datetime({ offset: true }),
      in_reply_to_id: z.int().nullish(),
    })
    .optional(),
  workflow_run: z
    .object({
      id: z.int(),
      run_attempt: z.int().default(1),
      event: z.string(),
      head_sha: Sha,
      head_repository: z.object({ full_name: z.string() }).nullable(),
    })
    .optional(),
  inputs: z.record(z.string(), z.unknown()).nullish(),
});

export interface Event extends z.infer<typeof Payload> {
  name: string;
  actor: string;
  owner: string;
  repo: string;
  apiUrl: string;
  /** The repository's page. */
  url: string;
  runId: number;
  runAttempt: number;
}

export function readEvent(): Event {
  // With no GITHUB_API_URL the toolkit falls back to github.com, which is where a token must not go by accident.
  const missing = ['GITHUB_API_URL', 'GITHUB_REPOSITORY', 'GITHUB_EVENT_NAME'].find(
    (name) => !process.env[name],
  );
  if (missing)
    throw new UserError(
      `${missing} is not set. Run this in GitHub Actions; elsewhere use the hazlab command.`,
    );
  const { owner, repo } = context.repo;
  return {
    ...validate(
      Payload,
      context.payload,
      `The ${context.eventName} event`,
      'Use the triggers that `hazlab init` writes.',
    ),
    name: context.eventName,
    actor: context.actor,
    owner,
    repo,
    apiUrl: context.apiUrl,
    url: `${context.serverUrl}/${owner}/${repo}`,
    runId: context.runId,
    runAttempt: context.runAttempt || 1,
  };
}
