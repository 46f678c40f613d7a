const Z_95 = 1.959964;

/** Wilson's 95% score interval, which stays sensible at 0 of n and n of n. */
export function wilson(hits: number, trials: number): { low: number; high: number } {
  const spread = Z_95 * Math.sqrt((hits * (trials - hits)) / trials + Z_95 ** 2 / 4);
  const [centre, scale] = [hits + Z_95 ** 2 / 2, trials + Z_95 ** 2];
  return {
    low: hits === 0 ? 0 : (centre - spread) / scale,
    high: hits === trials ? 1 : (centre + spread) / scale,
  };
}
