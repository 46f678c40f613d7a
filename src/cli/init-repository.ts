import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute } from '../os/process.ts';

/** What the workflows that `init` writes depend on. */
export interface Repository {
  /** The account of its remote `origin`. */
  owner?: string;
  /** That remote's host, if it looks like a GitHub Enterprise Server. */
  server?: string;
  lfs: boolean;
}

export async function inspectRepository(directory: string): Promise<Repository> {
  const git = async (...args: string[]): Promise<string> =>
    (await execute('git', ['-C', directory, ...args], { seconds: 10 })).stdout.trim();
  const remote = /^(?:\w+:\/\/(?:[^/@]+@)?([^/:]+)[^/]*\/|[\w.-]+@([\w.-]+):)([\w-]+)\/[^/]+$/.exec(
    await git('remote', 'get-url', 'origin'),
  );
  const host = remote?.[1] ?? remote?.[2] ?? '';
  const attributes = join(directory, '.gitattributes');
  return {
    owner: remote?.[3],
    // "work" and "github.com-work" are aliases in an SSH configuration.
    server: host.includes('.') && !/(^|\.)github\.com([-_]|$)|\.ghe\.com$/i.test(host) ? host : undefined,
    lfs:
      (existsSync(attributes) && /^[^#\n]*\sfilter=lfs\b/m.test(readFileSync(attributes, 'utf8'))) ||
      (await git('ls-files', ':(attr:filter=lfs)')) !== '',
  };
}
