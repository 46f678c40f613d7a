import { groupBy, unique } from '../base/collections.ts';
import type { Result } from '../kinds/model/result.ts';
import type { Answer } from '../loop/answer.ts';
import type { RunnerResult } from '../loop/record.ts';
import { type JudgedFinding, judgeFindings, type Report } from '../loop/report.ts';
import { baseName } from '../scan/finding.ts';
import { MDE } from '../stats/method.ts';
import { plain } from '../text/escape.ts';
import { templateText } from '../text/template-files.ts';
import { render } from '../text/templates.ts';
import { count, percent } from '../text/words.ts';
import { fixFor, headlineOf, operationFor, ruleRows } from './markdown.ts';
import {
  costOf,
  countOf,
  DISCLAIMER,
  effectOf,
  heatOf,
  partsOf,
  tallyOf,
  titleOf,
  warningsOf,
} from './phrases.ts';
import { curvesOf, forestOf } from './plots.ts';

/** One page with nothing to fetch. `flameGraph` is SVG. */
export function reportHtml(report: Report, results: readonly RunnerResult[], flameGraph?: string): string {
  const rows = judgeFindings(report);
  const forest = forestOf(report.answers.flatMap(({ effect }) => effect ?? []));
  const experiments = [...groupBy(rows, ({ item }) => item.experimentId).values()].flatMap((own) =>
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
  return render('report/page.html', {
    style: templateText('report/page.css'),
    script: templateText('report/sort.js'),
    headline: headlineOf(report, rows),
    tally: `${tallyOf(rows)}. ${DISCLAIMER}`,
    warnings: warningsOf(report).map(plain),
    hosts: unique(results.map(({ result: { host } }) => describeHost(host))),
    notes: unique(report.answers.flatMap(({ notes }) => notes.filter((note) => note.startsWith('No ')))).map(
      plain,
    ),
    mde: percent(MDE),
    forest,
    experiments,
    hasHeat: rows.some(({ item }) => item.heat !== null),
    findings: rows.map(findingView),
    rules: ruleRows(report.rules),
    flameGraph: flameGraph ?? '',
  });
}

export function describeHost({
  cpu,
  cpuFamily,
  kernel,
  compiler,
  flags,
  governor,
  turbo,
  smt,
  virtualMachine,
}: Result['host']): string {
  const state = (value: boolean | null): string => (value === null ? 'unknown' : value ? 'on' : 'off');
  // A hypervisor can run two virtual CPUs on one core without telling the guest.
  const siblings = virtualMachine && smt === false ? 'not visible' : state(smt);
  return plain(
    `${cpu} (${cpuFamily}), ${virtualMachine ? 'a VM' : 'bare metal'}, Linux ${kernel}. ${compiler}, ${flags}. ` +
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

function findingView({ item, answers: [answer], status }: JudgedFinding): object {
  return {
    place: plain(`${baseName(item.file)}:${item.line}`),
    file: plain(item.file),
    subject: plain(item.subject),
    rule: item.ruleId,
    anchor: answer ? item.experimentId : '',
    verdict: status === 'undecided' ? answer?.verdict : status,
    why: status === 'suppressed' ? plain(item.suppression?.reason ?? '') : '',
    cost: answer?.effect ? costOf(answer) : '',
    costNs: answer?.costNs ?? '',
    heat: item.heat === null ? '' : heatOf(item.heat),
    share: item.heat ?? '',
  };
}
