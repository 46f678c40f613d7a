/** Some of what the runner masks although no one has named it a secret. */
const MASKS = [/\bBearer\s+[\w.-]+/, /:\/\/[^\s:/]+:[^\s@/]+@/, /\b(password|pwd)=[^\s;]+/i];
const LIMIT_BYTES = 1_000_000;

/** What becomes of a job's outputs. One that a mask matches is dropped, and too many bytes of UTF-16 fail the job. */
export function delivered({ result, outputs }) {
  const kept = Object.entries(outputs).filter(([, value]) => !MASKS.some((mask) => mask.test(value)));
  return 2 * kept.flat().join('').length > LIMIT_BYTES
    ? { result: 'failure', outputs: {} }
    : { result, outputs: Object.fromEntries(kept) };
}
