import type * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { MATRIX_CHARACTERS } from '../github/outputs.ts';
import { parseJson } from '../input/json.ts';
import { pack, unpack } from '../input/packed.ts';
import { validate } from '../input/validate.ts';
import { input } from './step.ts';

/**
 * The `strategy.matrix` of a measuring job. Each shard is packed, because the runner drops a whole output if any of it
 * looks like a secret, as "Bearer x" in a command does.
 */
export function matrixOf(shards: readonly { index: number; runner: string }[]): string {
  const matrix = JSON.stringify({
    include: shards.map((shard) => ({
      index: shard.index,
      labels: shard.runner.split(','),
      shard: pack([shard]),
    })),
  });
  if (matrix.length > MATRIX_CHARACTERS)
    throw new UserError(
      `The plan for ${shards.length} jobs takes ${matrix.length} characters, and a job can hand on ${MATRIX_CHARACTERS}. Lower the setting shards, or move long commands into scripts.`,
    );
  return matrix;
}

/** This job's shard, packed or as plain JSON. */
export function shardInput<T>(schema: z.ZodType<T>, remedy: string): T {
  const [name, given] = ['The input shard', input('shard') ?? ''];
  const isPacked = /^[A-Za-z0-9+/]+=*$/.test(given);
  return validate(schema, isPacked ? unpack(given, name)[0] : parseJson(given, name), name, remedy);
}
