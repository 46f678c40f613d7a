import type { Effect } from '../../stats/judge.ts';
import type { PullState } from '../state.ts';
import type { Acceptance, Origin, RunnerComparison } from './state.ts';

/** A way in which a workload is worse at the head than at the merge base. */
export interface Regression extends Origin {
  /** Absent if the workload, or one of its benchmarks, fails. */
  slowdown?: RunnerComparison;
  /** The decision that lets it through. */
  acceptance?: Acceptance;
}

/** Two measurements of one slowdown may differ by this ratio, however narrow their intervals. */
const SLACK = 1.01;

/** The worst first. */
export function slowerWorkloads({ workloads }: PullState): RunnerComparison[] {
  return (workloads?.comparisons ?? [])
    .filter(({ verdict }) => verdict === 'slower')
    .sort((a, b) => (b.effect?.estimate ?? 0) - (a.effect?.estimate ?? 0));
}

export function regressionsOf(state: PullState): Regression[] {
  const { comparisons = [], failures = [], accepted = [] } = state.workloads ?? {};
  const broken: Origin[] = [
    ...failures.filter(({ isRegression }) => isRegression),
    ...comparisons.filter(({ brokenIn }) => brokenIn === 'treatment'),
  ];
  const regressions: Regression[] = [
    ...broken.map(({ workload, runner }) => ({ workload, runner })),
    ...slowerWorkloads(state).map((slowdown) => ({
      workload: slowdown.workload,
      runner: slowdown.runner,
      slowdown,
    })),
  ];
  return regressions.map((regression) => ({
    ...regression,
    acceptance: accepted.find(
      (each) =>
        each.workload === regression.workload && (each.head === state.head || covers(each, regression)),
    ),
  }));
}

/** Whether a later push is no worse than what was accepted. */
function covers({ failing, slowdowns }: Acceptance, { slowdown }: Regression): boolean {
  if (!slowdown) return failing;
  const { metric, runner, effect } = slowdown;
  const seen = slowdowns.filter((each) => each.metric === metric);
  const allowed = seen.find((each) => each.runner === runner) ?? seen[0];
  return Boolean(allowed && effect && !isSlowerStill(effect, allowed.effect));
}

/** Either interval may rule the other's estimate out. */
function isSlowerStill(now: Effect, then: Effect): boolean {
  const exceeds = (a: number, b: number): boolean => 1 + a > (1 + b) * SLACK;
  return exceeds(now.estimate, then.high ?? Infinity) || exceeds(now.low ?? -1, then.estimate);
}

/** Records that a workload is meant to be as it is at this head. It replaces any earlier decision on that workload. */
export function withAcceptance(
  state: PullState,
  decision: Pick<Acceptance, 'workload' | 'by' | 'reason'>,
): PullState {
  if (!state.workloads) return state;
  const own = regressionsOf(state).filter(({ workload }) => workload === decision.workload);
  const acceptance: Acceptance = {
    ...decision,
    head: state.head,
    slowdowns: own.flatMap(({ workload, runner, slowdown }) =>
      slowdown?.effect ? [{ workload, runner, metric: slowdown.metric, effect: slowdown.effect }] : [],
    ),
    failing: own.some(({ slowdown }) => !slowdown),
  };
  const others = state.workloads.accepted.filter(({ workload }) => workload !== decision.workload);
  return { ...state, workloads: { ...state.workloads, accepted: [...others, acceptance] } };
}
