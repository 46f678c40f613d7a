import { groupsBy } from '../base/collections.ts';
import type { Result } from '../models/result.ts';
import { StoredFinding } from '../models/stored-finding.ts';
import { type Observation, observationsOf } from '../store/observation.ts';
import { type Answer, answerOf } from './answer.ts';
import type { AssessedFinding } from './finding.ts';

/** A result with the kind of runner that measured it; "" for a local run. */
export interface RunnerResult {
  runner: string;
  result: Result;
}

/** What results teach the store about the findings that share their experiments, and what they answer. */
export function recordOf(
  items: readonly AssessedFinding[],
  results: readonly RunnerResult[],
): { observations: Observation[]; answers: Answer[] } {
  const findingsOf = (id: string): StoredFinding[] =>
    items.filter(({ experimentId }) => experimentId === id).map((item) => StoredFinding.parse(item));
  const latestFirst = groupsBy(
    results.toReversed(),
    ({ runner, result }) => `${runner} ${result.experimentId}`,
  );
  return {
    observations: results.flatMap(({ runner, result }) =>
      observationsOf(result, findingsOf(result.experimentId), runner),
    ),
    answers: latestFirst.map(([{ runner, result }]) => answerOf(result, runner)),
  };
}
