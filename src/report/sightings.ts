import { unique } from '../base/collections.ts';
import type { Finding } from '../finding/finding.ts';
import type { TraceSummary, Traffic } from '../finding/traffic.ts';
import { code, codeSpans, markdown, plain } from '../text/escape.ts';
import { templateText } from '../text/template-files.ts';
import { render } from '../text/templates.ts';
import { count, sentence } from '../text/words.ts';
import { heading, wrap } from './layout.ts';
import { briefly } from './standing.ts';
import { estimateOf, KEY, placeOf, trafficMarkdown, trafficOf, trafficText, trafficView } from './traffic.ts';

// What `find` prints.

export interface Sightings {
  findings: readonly Finding[];
  traces: readonly TraceSummary[];
}

type Traced = Finding & { trace: Traffic };

/** The findings that the terminal shows whole, and those that it shows at all. */
const SHOWN = { whole: 5, brief: 15 };
const CAVEAT = 'Costs are estimates from the counts, for ranking. `hazlab verify` measures them.';

function traced({ findings }: Sightings): Traced[] {
  return findings.filter((finding): finding is Traced => finding.trace !== undefined);
}

/** A trace that was blind never says that there is nothing. */
function headlineOf({ findings, traces }: Sightings): string {
  if (findings.length > 0) return `${count(findings.length, 'hazard')} seen`;
  if (traces.some(({ blindness }) => blindness)) return 'contention could not be seen';
  const threads = Math.max(0, ...traces.map((each) => each.threads));
  return threads > 1 ? `no hazard seen among ${threads} threads` : 'no hazard seen in a run with one thread';
}

export function warningsOfTraces(traces: readonly TraceSummary[]): string[] {
  return unique(
    traces.flatMap(({ blindness, gaps }) => [
      ...(blindness ? [`The trace cannot see contention reliably here. ${blindness}`] : []),
      ...gaps,
    ]),
  );
}

export function warningsOfSurveys(surveys: readonly { trace?: TraceSummary; failure?: string }[]): string[] {
  return surveys.flatMap(({ trace, failure }) =>
    trace ? warningsOfTraces([trace]) : failure ? [`No hazard could be looked for. ${briefly(failure)}`] : [],
  );
}

export function placedTitle(finding: Pick<Finding, 'title' | 'file' | 'line'>): string {
  return finding.title.includes(placeOf(finding)) ? finding.title : `${finding.title} (${placeOf(finding)})`;
}

function figuresOf({ trace }: Traced): string {
  return `${trafficOf(trace)}. Estimated cost: ${estimateOf(trace)}.`;
}

function closingOf(findings: readonly Traced[]): string[] {
  return [
    ...(findings.some(({ trace }) => trace.line.length > 0) ? [KEY] : []),
    ...(findings.length > 0 ? [CAVEAT] : []),
  ];
}

export function sightingsText(sightings: Sightings, colour: boolean): string {
  const findings = traced(sightings);
  const entries = findings.slice(0, SHOWN.brief).map((finding, index) => {
    const isWhole = index < SHOWN.whole;
    return [
      heading(`${index + 1}.`, placedTitle(finding), colour),
      wrap(figuresOf(finding), '  '),
      ...(isWhole ? ['', ...trafficText(finding.trace)] : []),
    ].join('\n');
  });
  const rest = findings.length - entries.length;
  const tally = `${sentence(headlineOf(sightings))}${rest > 0 ? ` --json and --report have the last ${rest} too.` : ''}`;
  return [
    ...entries,
    ...warningsOfTraces(sightings.traces).map((text) => wrap(text)),
    [tally, ...closingOf(findings.slice(0, SHOWN.whole))].map((text) => wrap(text)).join('\n'),
  ].join('\n\n');
}

export function sightingsMarkdown(sightings: Sightings): string {
  const findings = traced(sightings);
  return `${[
    `## hazlab: ${headlineOf(sightings)}`,
    ...warningsOfTraces(sightings.traces).map((text) => `> ${codeSpans(text)}`),
    ...findings.flatMap((finding, index) => [
      `### ${index + 1}. ${codeSpans(finding.title)}`,
      `${code(`${finding.file}:${finding.line}`)}, ${finding.ruleId}. ${markdown(figuresOf(finding))}`,
      trafficMarkdown(finding.trace),
      codeSpans(finding.mitigation),
    ]),
    ...closingOf(findings).map(codeSpans),
  ].join('\n\n')}\n`;
}

/** Our own phrase with names between backticks, for templates/report/phrase.html.hbs. */
export function phraseView(text: string): { text: string; isCode: boolean }[] {
  return text.split('`').map((part, index) => ({ text: plain(part), isCode: index % 2 === 1 }));
}

export function sightingsHtml(sightings: Sightings): string {
  const findings = traced(sightings);
  return render('report/sightings.html', {
    style: templateText('report/page.css'),
    headline: headlineOf(sightings),
    warnings: warningsOfTraces(sightings.traces).map(phraseView),
    caveat: phraseView(findings.length > 0 ? CAVEAT : ''),
    findings: findings.map((finding, index) => ({
      rank: index + 1,
      title: phraseView(finding.title),
      place: plain(`${finding.file}:${finding.line}`),
      rule: finding.ruleId,
      figures: figuresOf(finding),
      cure: plain(finding.mitigation),
      traffic: trafficView(finding.trace),
    })),
  });
}
