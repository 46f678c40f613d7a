/** Settings with one workload, `reads`, for the programs of test/support/programs.ts. */
export const settings = (workload = {}) =>
  `workloads:\n  reads: ${JSON.stringify({ build: 'make', run: './bench', metric: 'took (.*) ms', ...workload })}\n`;

/** A push that makes ONE_LAYOUT 20% slower. */
export const COSTLIER = { files: { 'cost.h': '#define COST 1200\n' } };
export const SLOWER = '`reads` is 20% slower than the merge base';
