import { compareText } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import { baseName } from '../finding/finding.ts';
import { CPUS, type Sku } from '../host/cpus.ts';
import type { Files } from '../os/files.ts';
import { MDE, samplesNeeded } from '../stats/method.ts';
import { code, markdown } from '../text/escape.ts';
import { templateText } from '../text/template-files.ts';
import { render } from '../text/templates.ts';
import { clip, count, percent } from '../text/words.ts';
import { type Plan, planOf } from './counters/plan.ts';
import {
  type Experiment,
  fixOf,
  hazardsOf,
  operationOf,
  templateVersion,
  threadsOf,
  workOf,
} from './experiment.ts';
import { classNamed } from './hazards/index.ts';
import type { BundleSpec } from './hypothesis.ts';
import { protocolOf, textOfHypothesis } from './hypothesis-json.ts';
import { sourcesOf } from './sources.ts';
import { storedFindingOf } from './stored-finding.ts';

export const BUNDLE_FORMAT = 1;
const CLAIMS_IN_README = 20;

/** Tells whether a bundle's sources are as they were rendered. */
export function digestOf(sources: Files): string {
  return digest(JSON.stringify(Object.entries(sources).sort(([a], [b]) => compareText(a, b))));
}

export function bundleFiles(spec: BundleSpec, sku: Sku): Files {
  const { experiment, hypotheses } = spec;
  const sources = sourcesOf(experiment);
  const plan = planOf(hazardsOf(experiment), sku);
  const tooling: Files = {
    ...scriptsOf(experiment, plan),
    'README.md': readmeOf(spec),
    'plan.json': `${JSON.stringify(plan, null, 2)}\n`,
  };
  const manifest = {
    format: BUNDLE_FORMAT,
    ...(hypotheses[0] && textOfHypothesis(hypotheses[0])),
    ...protocolOf(experiment, sku),
    experiment,
    template: templateVersion(experiment.parts),
    sources: digestOf(sources),
    tooling: Object.fromEntries(Object.entries(tooling).map(([path, text]) => [path, digest(text)])),
    hypotheses: hypotheses.map((hypothesis) => ({
      ...textOfHypothesis(hypothesis),
      ...storedFindingOf(hypothesis),
    })),
  };
  return {
    // First, so that writing that is cut short does not leave sources without it.
    'hypothesis.json': `${JSON.stringify(manifest, null, 2)}\n`,
    ...tooling,
    ...sources,
  };
}

function scriptsOf(experiment: Experiment, plan: Plan): Files {
  const names = ['common', 'build', 'run_all', 'run_pairs', 'setup_env', 'teardown_env', 'run_perf_stat'];
  if (plan.c2c) names.push('run_perf_c2c');
  if (plan.branches) names.push('run_perf_lbr');
  const { percentile } = classNamed(experiment.hazardClass);
  return {
    ...Object.fromEntries(
      names.map((name) => [`scripts/${name}.sh`, templateText(`bundle/scripts/${name}.sh`)]),
    ),
    'scripts/settings.sh': render('bundle/scripts/settings.sh', {
      id: experiment.id,
      threads: threadsOf(experiment),
      percentile,
      samples: samplesNeeded(percentile),
      plan,
      cpuId: CPUS[plan.sku].id.source,
      groups: plan.groups.map((group) => group.join(',')),
      software: plan.software.join(','),
      tracepoints: plan.tracepoints.join(','),
      branches: plan.branches ?? '',
    }),
  };
}

function readmeOf({ experiment, hypotheses }: BundleSpec): string {
  const hazard = classNamed(experiment.hazardClass);
  return render('bundle/README.md', {
    id: experiment.id,
    title: hazard.title,
    findingCount: count(hypotheses.length, 'finding'),
    operation: operationOf(experiment).join(' '),
    fix: fixOf(experiment),
    work: count(workOf(experiment), 'round'),
    cores: count(threadsOf(experiment), 'physical core'),
    percentile: hazard.percentile,
    mde: percent(MDE),
    claims: hypotheses.slice(0, CLAIMS_IN_README).map((hypothesis) => {
      const { hypothesisId, H0, H1, assumptions } = textOfHypothesis(hypothesis);
      const { file, line } = hypothesis.finding;
      const text = (value: string): string => markdown(clip(value, 1000));
      return {
        id: hypothesisId,
        place: code(`${baseName(file)}:${line}`),
        H0: text(H0),
        H1: text(H1),
        assumptions: assumptions.map(text),
      };
    }),
    more: Math.max(0, hypotheses.length - CLAIMS_IN_README),
  });
}
