import { sum } from '../base/collections.ts';
import { centreOf, type LayoutCosts, mean, ratioOf, type Stratum, strataOf } from './expected.ts';
import { LAYOUTS } from './method.ts';

/** A difference between the arms that only some layouts show. */
export interface Dependence {
  /** Treatment over control, at those layouts. */
  ratio: number;
  layouts: number;
}

/** In standard errors. It is generous, because the split is the best of many and is chosen after looking. */
const CLEAR = 5;

/**
 * Splits the layouts in two by the arms' ratio, where that separates them best. It is a dependence if the two parts
 * differ clearly, and by more than the threshold, and one has at most a third of the other's effect.
 */
export function dependenceOf(pairs: readonly LayoutCosts[], threshold: number): Dependence | undefined {
  const strata = strataOf(pairs).sort((a, b) => ratioOf(a) - ratioOf(b));
  if (strata.length < LAYOUTS || strata.some((stratum) => stratum.pairs.length < 2)) return undefined;
  const partOf = (some: readonly Stratum[]): Dependence & { size: number; variance: number } => {
    const ds = some.flatMap((stratum) => stratum.pairs.map((pair) => Math.log(ratioOf(pair))));
    const [centre, ratio] = [mean(ds), ratioOf(centreOf(some, mean))];
    const variance = sum(ds.map((d) => (d - centre) ** 2)) / (ds.length - 1) / ds.length;
    return { ratio, layouts: some.length, size: Math.log(ratio), variance };
  };
  const splits = strata.slice(1).map((_, index) => {
    const [lower, upper] = [partOf(strata.slice(0, index + 1)), partOf(strata.slice(index + 1))];
    const gap = upper.size - lower.size;
    return { lower, upper, gap, merit: gap ** 2 * lower.layouts * upper.layouts };
  });
  const { lower, upper, gap } = splits.reduce((best, each) => (each.merit > best.merit ? each : best));
  const [plain, odd] = Math.abs(lower.size) > Math.abs(upper.size) ? [upper, lower] : [lower, upper];
  const isClear = gap > Math.max(Math.log1p(threshold), CLEAR * Math.sqrt(lower.variance + upper.variance));
  return isClear && Math.abs(plain.size) < Math.abs(odd.size) / 3
    ? { ratio: odd.ratio, layouts: odd.layouts }
    : undefined;
}
