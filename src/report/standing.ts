import type { JudgedFinding, Report } from '../assessment/report.ts';
import { unique } from '../base/collections.ts';
import { BY_HAND } from '../fix/fix.ts';
import { isDropped, type ProgramAnswer } from '../search/answer.ts';
import { count, percent } from '../text/words.ts';
import { effectOf, figuresOf, timeSaved } from './phrases.ts';
import { trafficOf } from './traffic.ts';

// Why a finding stands as it does, in plain text for the caller to escape.

/** "4,000,000 writes from 2 threads", or why that is not known. */
export function countsOf({ reach }: ProgramAnswer): string {
  if (reach.unreached) return '';
  if (reach.count === null) return reach.note ?? '';
  // Transfers are scaled up from a sample.
  const total = reach.unit === 'transfer' ? Number(reach.count.toPrecision(2)) : reach.count;
  return `${count(total, reach.unit)}${reach.count > 0 ? ` from ${count(reach.threads ?? 0, 'thread')}` : ''} in a run.`;
}

export function estimateOfShare(share: number): string {
  return `Estimated at ${share < 0.001 ? 'under 0.1%' : share >= 1 ? 'most' : percent(share)} of the run.`;
}

export const ESTIMATES =
  'An estimate is a count times a typical cost. It is no measurement, and may be several times off.';

/** What a redesign could win. */
function upperBoundOf({ ceiling }: ProgramAnswer): string {
  if (!ceiling) return '';
  return (ceiling.low ?? 0) > 0
    ? `A redesign could save ${percent(timeSaved(ceiling.estimate))} of the time, as measured with its writes left out.`
    : `Leaving its writes out showed no gain: ${effectOf(ceiling)}.`;
}

/** A line or two on a traced finding that no patch mends. */
export function gistOf({ item, estimate, program: [answer] }: JudgedFinding): string {
  const wasTried = answer?.bundle || answer?.title;
  return [
    item.sighting && `${trafficOf(item.sighting.trace)}.`,
    (answer && upperBoundOf(answer)) || (estimate !== null && estimateOfShare(estimate)),
    wasTried && briefly(answer.reason),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A sentence or three on why a finding stands as it does. */
export function standingOf(finding: JudgedFinding): string {
  const {
    item,
    status,
    basis,
    estimate,
    answers: [model],
    program: [answer],
  } = finding;
  if (status === 'suppressed') return item.suppression?.reason ?? '';
  const counted = answer ? countsOf(answer) : '';
  if (answer && basis === 'program')
    return [
      counted,
      estimate !== null && estimateOfShare(estimate),
      upperBoundOf(answer),
      briefly(answer.reason.replace(` ${BY_HAND}`, '')),
      status === 'undecided' && answer.restsOn !== 'estimate' && item.sighting?.cure,
    ]
      .filter(Boolean)
      .join(' ');
  const modelled =
    model?.effect && model.verdict === 'confirmed'
      ? `It can cost ${figuresOf(model).replace(/^\+/, '')}.`
      : model?.reason;
  const untried = answer && briefly(answer.reason.replace(` ${BY_HAND}`, ''));
  return [
    counted,
    estimate !== null && estimateOfShare(estimate),
    modelled ?? (answer ? '' : item.H1),
    untried,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A dropped fix's reason ends in a dozen lines of output, which the JSON keeps. One of them usually says it all. */
export function briefly(reason: string): string {
  const [words = '', ...printed] = reason.split('\n');
  const telling = printed.find((line) => /error|assert|fail/i.test(line)) ?? printed.at(-1) ?? '';
  return `${words} ${telling.trim()}`.trim();
}

/** A sentence for each fix that broke the program. Names are between backticks. */
export function droppedOf({ program = [] }: Report): string[] {
  return unique(
    program
      .filter(isDropped)
      .map(({ title, reason }) => `Dropped: ${title}. ${briefly(reason.replace(/^[^.]*\. /, ''))}`),
  );
}
