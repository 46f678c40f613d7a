import type * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { clip } from '../text/words.ts';

/** The first thing that is wrong, with the field and the value found there. */
export function describeIssue(error: z.ZodError, data: unknown): string {
  const [issue] = error.issues;
  if (!issue) return 'invalid';
  const value = issue.path.reduce<unknown>((parent, key) => Object(parent)[key], data);
  const shown =
    value === undefined || typeof value === 'object' ? '' : ` is ${clip(JSON.stringify(value), 60)}`;
  const expected = clip(issue.message.replace(/^Invalid (input|option): /, ''), 200);
  return issue.path.length > 0 ? `${issue.path.join('.')}${shown}: ${expected}` : expected;
}

export function validate<T>(schema: z.ZodType<T>, data: unknown, name: string, remedy: string): T {
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  throw new UserError(`${name}: ${describeIssue(parsed.error, data)}. ${remedy}`);
}
