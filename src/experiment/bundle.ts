import { siteOf } from '../calibration/site.ts';
import { compareText } from '../collections.ts';
import { digest } from '../hash.ts';
import { classNamed } from '../hazards/index.ts';
import { code, markdown } from '../report/escape.ts';
import { baseName } from '../scan/finding.ts';
import { MDE, samplesNeeded } from '../stats/method.ts';
import { templateText } from '../template-files.ts';
import { render } from '../templates.ts';
import { clip, count, percent } from '../words.ts';
import { CPUS, type Sku } from './cpus.ts';
import { type Experiment, fixOf, operationOf, templateVersion, threadsOf, workOf } from './experiment.ts';
import type { Trial } from './hypothesis.ts';
import { claimOf, protocolOf } from './hypothesis-json.ts';
import { type Plan, planOf } from './plan.ts';
import { type Files, sourcesOf } from './sources.ts';

export const BUNDLE_FORMAT = 1;
const CLAIMS_IN_README = 20;

/** Tells whether a bundle's sources are as they were rendered. */
export function digestOf(sources: Files): string {
  return digest(JSON.stringify(Object.entries(sources).sort(([a], [b]) => compareText(a, b))));
}

export function isExecutable(path: string): boolean {
  return path.endsWith('.sh');
}

export function bundleFiles(trial: Trial, sku: Sku): Files {
  const { experiment, hypotheses } = trial;
  const sources = sourcesOf(experiment);
  const plan = planOf(experiment, sku);
  const tooling: Files = {
    ...scriptsOf(experiment, plan),
    'README.md': readmeOf(trial),
    'plan.json': `${JSON.stringify(plan, null, 2)}\n`,
  };
  const manifest = {
    format: BUNDLE_FORMAT,
    ...(hypotheses[0] && claimOf(hypotheses[0])),
    ...protocolOf(experiment, sku),
    experiment,
    template: templateVersion(experiment.parts),
    sources: digestOf(sources),
    tooling: Object.fromEntries(Object.entries(tooling).map(([path, text]) => [path, digest(text)])),
    hypotheses: hypotheses.map((hypothesis) => ({ ...claimOf(hypothesis), ...siteOf(hypothesis) })),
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

function readmeOf({ experiment, hypotheses }: Trial): string {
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
      const { hypothesisId, H0, H1, assumptions } = claimOf(hypothesis);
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
