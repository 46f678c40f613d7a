export const STOP_KINDS = ['confounded', 'unmeasurable', 'error'] as const;

/** Ends one experiment before its timings can be judged. The others go on. */
export class Stop extends Error {
  constructor(
    readonly kind: (typeof STOP_KINDS)[number],
    reason: string,
  ) {
    super(reason);
  }
}
