/** Bounds on what is read, far above real use: a scan of 40,000 findings is 78 MB and has 1.5 million values. */
export const LIMITS = {
  /** Of a file read whole, after gunzip. */
  fileBytes: 256 * 2 ** 20,
  configBytes: 64 * 2 ** 10,
  jsonValues: 8_000_000,
  jsonContainers: 2_000_000,
  jsonDepth: 64,
  findings: 200_000,
  traceRows: 1_000_000,
  /** Of one line of perf's output, which is streamed and has no limit as a whole. */
  lineBytes: 16 * 2 ** 20,
} as const;
