import type { Answer } from '../assessment/answer.ts';
import type { AssessedFinding } from '../assessment/finding.ts';
import { placeOf } from '../report/markdown.ts';
import { figuresOf, operationFor, partsOf, titleOf } from '../report/phrases.ts';
import { countsOf } from '../report/standing.ts';
import { code, markdown } from '../text/escape.ts';
import { render } from '../text/templates.ts';
import { clip, count } from '../text/words.ts';
import type { Links } from './bot.ts';
import { bundlesUrl, lineUrl } from './comment.ts';
import type { PullState } from './state.ts';

/** All that is known about one finding, in Markdown. */
export function explain(state: PullState, item: AssessedFinding, links: Links): string {
  const experiment = state.experiments.find(({ id }) => id === item.experimentId);
  return render('comments/explain.md', {
    item,
    title: titleOf({ item, experiment }),
    place: placeOf(item, { lineUrl: () => lineUrl(state, links, item) }),
    H0: markdown(item.H0),
    H1: markdown(item.H1),
    bundleUrl: `${bundlesUrl(state, links)}/${item.experimentId}`,
    operation: operationFor(experiment),
    assumptions: item.assumptions.map(markdown),
    answers: state.answers.filter(({ experimentId }) => experimentId === item.experimentId).map(describe),
    program: (state.program ?? [])
      .filter(({ hypothesisId }) => hypothesisId === item.hypothesisId)
      .map(
        (answer) =>
          `**${answer.verdict}** in ${code(answer.workload)}: ${markdown(clip(`${countsOf(answer)} ${answer.reason}`, 1500))}`,
      ),
    standing: markdown(item.suppression?.reason ?? (item.dismissal ? `Dismissed by ${item.dismissal}.` : '')),
    measurements: (item.suppression?.measurements ?? []).map(({ id, origin, cpuFamily, date, distance }) =>
      markdown(`${origin} ${id} of ${date}${cpuFamily ? ` on ${cpuFamily}` : ''}, at distance ${distance}`),
    ),
  });
}

function describe(answer: Answer): string {
  const { verdict, cpuFamily, reused, effect, pairs, reason } = answer;
  const figures = effect ? `${figuresOf(answer)}, from ${count(pairs, 'pair')}. ` : '';
  const text = `on ${cpuFamily}${reused ? ', settled by earlier runs' : ''}: ${figures}${clip(reason, 1000)} ${partsOf(answer) ?? ''}`;
  return `**${verdict}** ${markdown(text)}`;
}
