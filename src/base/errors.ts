/** A failure that the user can mend. Its message gives the value, what was expected and the remedy. */
export class UserError extends Error {}

/** Receives what the user should know but that does not stop the work. */
export type Warn = (message: string) => void;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The errno name of a failed system call, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** For work whose failure must not cost the rest: a UserError goes to any `report`, and the result is undefined. */
export async function attempt<T>(work: () => Promise<T> | T, report?: Warn): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    report?.(error.message);
    return undefined;
  }
}

/** For a look at something that may be absent or malformed, where the cause does not matter. */
export function unlessThrown<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
