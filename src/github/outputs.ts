/** A job's outputs hold 1 MB, counted as UTF-16. This leaves room for the plan job's short ones. */
export const MATRIX_CHARACTERS = 495_000;

/** A step gets an input in one environment variable, and Linux limits one to 128 KiB. */
const INPUT_CHARACTERS = 80_000;
/** Kept in each job's entry for its labels, its commands and the verdicts that it may reuse. */
const RESERVED = 20_000;

/** How long a text may be if each of so many jobs gets a copy of it through the matrix. */
export function roomInMatrix(jobs: number): number {
  return Math.min(INPUT_CHARACTERS, Math.floor(MATRIX_CHARACTERS / jobs) - RESERVED);
}
