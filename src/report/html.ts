import type { Answer } from '../assessment/answer.ts';
import type { RunnerResult } from '../assessment/record.ts';
import { type JudgedFinding, judgeFindings, type Report } from '../assessment/report.ts';
import { groupBy, groupsBy, unique } from '../base/collections.ts';
import { baseName } from '../finding/finding.ts';
import { BY_HAND } from '../fix/fix.ts';
import type { Result } from '../models/result.ts';
import { MDE } from '../stats/method.ts';
import { plain } from '../text/escape.ts';
import { templateText } from '../text/template-files.ts';
import { render } from '../text/templates.ts';
import { count, percent, sentence } from '../text/words.ts';
import { describeChecks } from './checks.ts';
import type { Entry, FoldedSection, Gain } from './entries.ts';
import { FOLDED, findingsIn, outlineOf, pictured } from './entries.ts';
import {
  costOf,
  countOf,
  DISCLAIMER,
  effectOf,
  evidenceOf,
  fixFor,
  gainOf,
  HOW_TO_MEASURE,
  headlineOf,
  heatOf,
  operationFor,
  partsOf,
  tallyOf,
  tellingRuleRows,
  titleOf,
  togetherOf,
  warningsOf,
} from './phrases.ts';
import { curvesOf, type Forest, forestOf } from './plots.ts';
import { phraseView } from './sightings.ts';
import { countsOf, ESTIMATES, standingOf } from './standing.ts';
import { trafficView } from './traffic.ts';

/** One page with nothing to fetch. `flameGraph` is SVG. */
export function reportHtml(report: Report, results: readonly RunnerResult[], flameGraph?: string): string {
  const rows = judgeFindings(report);
  const forest = forestOf(report.answers.flatMap(({ effect }) => effect ?? []));
  const experiments = groupsBy(rows, ({ item }) => item.experimentId).flatMap((own) =>
    own[0].answers.map((answer, index) => {
      const { result } =
        results.find(
          ({ runner, result }) => runner === answer.runner && result.experimentId === answer.experimentId,
        ) ?? {};
      return {
        ...experimentView(own, answer, result),
        anchor: index ? `${answer.experimentId}-${index}` : answer.experimentId,
        mark: answer.effect && forest.place(answer.effect),
      };
    }),
  );
  const { gains, open, folded } = outlineOf(report, rows);
  const gainForest = forestOf(gains.flatMap(({ answer }) => answer.effect ?? []));
  return render('report/page.html', {
    gains: gains.map((gain) => gainView(gain, gainForest)),
    together: togetherOf(report).map((text) => plain(text.replaceAll('`', ''))),
    seen: open.flatMap(([finding]) => sightingView(finding) ?? []),
    open: open.filter(([{ item }]) => !item.sighting).map(entryView),
    estimates: report.program && open.length > 0 ? `${ESTIMATES} ${BY_HAND}` : '',
    hasProgram: Boolean(report.program),
    folded: (Object.keys(FOLDED) as FoldedSection[]).map((name) => ({
      title: FOLDED[name],
      total: findingsIn(folded[name]),
      entries: folded[name].map(entryView),
    })),
    style: templateText('report/page.css'),
    script: templateText('report/sort.js'),
    headline: headlineOf(report, rows),
    tally: `${tallyOf(rows)}.${report.program ? '' : ` ${DISCLAIMER} ${HOW_TO_MEASURE.replaceAll('`', '')}`}`,
    warnings: warningsOf(report).map(plain),
    hosts: unique(results.map(({ result: { host } }) => describeHost(host))),
    notes: unique(report.answers.flatMap(({ notes }) => notes.filter((note) => note.startsWith('No ')))).map(
      plain,
    ),
    mde: percent(MDE),
    forest,
    experiments,
    hasHeat: rows.some(({ item }) => item.heat !== null),
    rules: tellingRuleRows(report.rules),
    flameGraph: flameGraph ?? '',
  });
}

export function describeHost(host: Result['host']): string {
  const { cpu, cpuFamily, kernel, compiler, flags, governor, turbo, smt, virtualMachine } = host;
  const state = (value: boolean | null): string => (value === null ? 'unknown' : value ? 'on' : 'off');
  // A hypervisor can run two virtual CPUs on one core without telling the guest.
  const siblings = virtualMachine && smt === false ? 'not visible' : state(smt);
  return plain(
    `${cpu} (${cpuFamily}), ${virtualMachine ? 'a VM' : 'bare metal'}, Linux ${kernel}. Models built by ${compiler}, ${flags}. ` +
      `Governor ${governor ?? 'unknown'}, turbo ${state(turbo)}, SMT ${siblings}.`,
  );
}

function experimentView(
  rows: [JudgedFinding, ...JudgedFinding[]],
  answer: Answer,
  result: Result | undefined,
): object {
  const [{ item, experiment }] = rows;
  const basis = result?.latency
    ? `${count(result.pairs, 'pair')} of processes, ${count(result.samples, 'batch', 'batches')} of ${result.batch} in each.`
    : '';
  return {
    id: item.experimentId,
    title: titleOf(rows[0]),
    about: plain(item.subject) + (rows.length > 1 ? ` and ${rows.length - 1} more` : ''),
    cpu: answer.cpuFamily,
    verdict: answer.verdict,
    effect: effectOf(answer.effect),
    estimate: answer.effect?.estimate ?? '',
    cost: costOf(answer),
    costNs: answer.costNs ?? '',
    reason: plain(`${answer.reason} ${answer.reused ? 'Settled by earlier runs.' : basis}`),
    operation: operationFor(experiment),
    fix: fixFor(rows[0]),
    parts: partsOf(answer) ?? '',
    curves: result?.latency ? curvesOf(result.latency) : null,
    counters: answer.counters.map(({ name, treatment, control }) => ({
      name,
      treatment: countOf(treatment),
      control: countOf(control),
    })),
    notes: answer.notes.filter((note) => !note.startsWith('No ')).map(plain),
    assumptions: unique(rows.flatMap((row) => row.item.assumptions)).map(plain),
  };
}

function gainView({ answer, entries }: Gain, forest: Forest): object {
  const kinds: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'quiet' };
  return {
    standing: answer.promising ? 'inconclusive' : 'confirmed',
    lead: plain(sentence(gainOf(answer)).replaceAll('`', '')),
    evidence: plain(
      `${evidenceOf(answer)} ${entries.length === 1 ? countsOf(answer) : ''} ${describeChecks(answer.checks, answer.uses)}`,
    ),
    caveats: [
      ...(answer.review ? [`Review before applying: ${answer.review}`] : []),
      ...(answer.comparison?.caveats ?? []),
    ].map(plain),
    effect: effectOf(answer.effect),
    mark: answer.effect && { ...forest.place(answer.effect), zero: forest.zero, ticks: forest.ticks },
    diff: (answer.patch ?? '')
      .trimEnd()
      .split(/\r?\n/)
      .map((line) => ({
        kind: /^(---|\+\+\+) [ab]\//.test(line) ? 'quiet' : (kinds[line.charAt(0)] ?? ''),
        line: line.split('\t').map(plain).join('\t'),
      })),
    entries: entries.map(entryView),
    sighting: sightingView(pictured(entries)),
  };
}

function sightingView(finding: JudgedFinding | undefined): object | null {
  if (!finding) return null;
  const { sighting, file, line } = finding.item;
  return sighting
    ? {
        title: phraseView(sighting.title),
        place: plain(`${file}:${line}`),
        standing: plain(standingOf(finding)),
        traffic: trafficView(sighting.trace),
      }
    : null;
}

function entryView(entry: Entry): object {
  const [{ item, status, basis, answers }] = entry;
  return {
    place: plain(`${baseName(item.file)}:${item.line}`),
    file: plain(item.file),
    subject: plain(item.subject),
    status: status === 'confirmed' && basis === 'model' ? 'modelled' : status,
    findings: [...groupBy(entry, standingOf)].map(([standing, findings]) => ({
      rules: unique(
        findings.map((finding) => `${finding.item.ruleId} ${titleOf(finding).toLowerCase()}`),
      ).join('; '),
      anchor: findings[0].answers.length > 0 ? findings[0].item.experimentId : '',
      standing: plain(standing),
    })),
    costNs: answers[0]?.costNs ?? '',
    heat: item.heat === null ? '' : heatOf(item.heat, item.heatExcludesCallees),
    share: item.heat ?? '',
  };
}
