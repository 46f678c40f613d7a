import { createHash } from 'node:crypto';
import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import type { Client } from './client.ts';

export const Sha = z.string().regex(/^[0-9a-f]{40,64}$/);

/** The id that git gives to this content. */
export function blobId(content: Buffer | string): string {
  return createHash('sha1')
    .update(`blob ${Buffer.byteLength(content)}\0`)
    .update(content)
    .digest('hex');
}

/** By id, and checked against it: the contents API answers with empty content past 1 MB. */
export async function readBlob(client: Client, id: string, name: string): Promise<Buffer> {
  const { content } = await client.call(
    'GET /git/blobs/{file_sha}',
    { file_sha: id },
    z.object({ content: z.string() }),
  );
  const data = Buffer.from(content, 'base64');
  if (blobId(data) !== id)
    throw new UserError(`${name} arrived damaged: its content does not match its id. Re-run the job.`);
  return data;
}

const Tree = z.object({
  truncated: z.boolean(),
  tree: z.array(z.object({ path: z.string(), type: z.string(), sha: Sha })),
});

/** The id of each file in a tree or commit, by path. */
export async function listTree(client: Client, id: string, prefix = ''): Promise<Map<string, string>> {
  const whole = await client.call('GET /git/trees/{tree_sha}', { tree_sha: id, recursive: '1' }, Tree);
  const { tree } = whole.truncated
    ? await client.call('GET /git/trees/{tree_sha}', { tree_sha: id }, Tree)
    : whole;
  const files = new Map(
    tree.filter(({ type }) => type === 'blob').map(({ path, sha }) => [prefix + path, sha]),
  );
  for (const { path, sha } of whole.truncated ? tree.filter(({ type }) => type === 'tree') : []) {
    for (const [inner, blob] of await listTree(client, sha, `${prefix}${path}/`)) files.set(inner, blob);
  }
  return files;
}

/** A small file at a ref; undefined if there is none. */
export async function readFileAt(client: Client, path: string, ref: string): Promise<Buffer | undefined> {
  // Octokit would encode the slashes of a path given as a parameter.
  const file = await client.find(
    `GET /contents/${path}`,
    { ref },
    z.object({ sha: Sha, content: z.string() }),
  );
  const data = file && Buffer.from(file.content, 'base64');
  return file && data && blobId(data) !== file.sha ? readBlob(client, file.sha, path) : data;
}
