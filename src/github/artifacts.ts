import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ArtifactClient } from '@actions/artifact';
import { messageOf, UserError, type Warn } from '../base/errors.ts';
import { LIMITS } from '../input/limits.ts';
import { writeFiles } from '../os/files.ts';
import { bytes } from '../text/words.ts';
import type { Connection } from './client.ts';

/** Loaded on first use: it is most of the action's code. */
async function connect(): Promise<ArtifactClient> {
  return (await import('@actions/artifact')).default;
}

/** The runner empties RUNNER_TEMP after each job. */
export function scratchDirectory(): string {
  return mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'hazlab-'));
}

/** GitHub Enterprise Server has no artifact service of this version. */
export function hasArtifacts(): boolean {
  const { hostname } = new URL(process.env.GITHUB_SERVER_URL || 'https://github.com');
  return Boolean(process.env.ACTIONS_RESULTS_URL) && /^github\.com$|\.ghe\.com$|\.localhost$/i.test(hostname);
}

/** Whether the files were uploaded. Every artifact of ours has a fallback or is a convenience, so failure only warns. */
export async function upload(
  name: string,
  files: Record<string, string | Buffer>,
  warn: Warn,
): Promise<boolean> {
  if (!hasArtifacts() || Object.keys(files).length === 0) return false;
  // Files that we have just written: an upload follows symbolic links wherever they lead.
  const directory = scratchDirectory();
  writeFiles(directory, files);
  try {
    await (await connect()).uploadArtifact(
      name,
      Object.keys(files).map((path) => join(directory, path)),
      directory,
    );
    return true;
  } catch (error) {
    warn(`The artifact ${name} was not uploaded: ${messageOf(error)}`);
    return false;
  }
}

export interface Artifact {
  name: string;
  /** Unpacks it, and returns the directory. */
  download(): Promise<string>;
}

/** The artifacts of this run, or of `other`. */
export async function listArtifacts(other?: Connection & { runId: number }): Promise<Artifact[]> {
  if (!hasArtifacts()) return [];
  const findBy = other && {
    token: other.token,
    workflowRunId: other.runId,
    repositoryOwner: other.owner,
    repositoryName: other.repo,
  };
  const refuse = (what: string, cause: unknown): never => {
    throw new UserError(
      `Cannot ${what}: ${messageOf(cause)}. ${other ? 'The job needs `actions: read`.' : 'Re-run the job.'}`,
    );
  };
  const client = await connect();
  const { artifacts } = await client
    .listArtifacts({ findBy, latest: true })
    .catch((error) => refuse('list artifacts', error));
  return artifacts.map(({ id, name, size, digest }) => ({
    name,
    async download(): Promise<string> {
      if (size > LIMITS.fileBytes)
        throw new UserError(
          `The artifact ${name} is over the limit of ${bytes(LIMITS.fileBytes)}. Split it into parts.`,
        );
      const path = scratchDirectory();
      const { digestMismatch } = await client
        .downloadArtifact(id, { path, findBy, expectedHash: digest })
        .catch((error) => refuse(`download ${name}`, error));
      return digestMismatch ? refuse(`download ${name}`, 'it does not match its digest') : path;
    },
  }));
}
