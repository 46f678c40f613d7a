import { unique } from '../base/collections.ts';
import type { Files } from '../os/files.ts';
import { templateText } from '../text/template-files.ts';
import { render } from '../text/templates.ts';
import { type Experiment, fixOf, kernelPath, threadsOf, workOf } from './experiment.ts';
import { classNamed, hazardNamed } from './hazards/index.ts';

const INCLUDE = /^#include .*\n+/gm;

/** All that the arms are built from. It depends on the experiment alone: no text of a scan reaches it. */
export function sourcesOf(experiment: Experiment): Files {
  const files: Files = {
    'src/treatment.cpp': renderArm(experiment, 'the treatment, with the hazard', () => true),
    'src/control.cpp': renderArm(experiment, `the control, with ${fixOf(experiment)}`, () => false),
  };
  for (const [index, arm] of partArms(experiment).entries()) {
    files[`src/${arm}.cpp`] = renderArm(
      experiment,
      `part ${index + 1} alone, the others fixed`,
      (each) => each === index,
    );
  }
  for (const path of ['Makefile', 'src/harness.h', 'src/harness.cpp', 'src/harness_pad.S']) {
    files[path] = templateText(`bundle/${path}`);
  }
  return files;
}

/** The arms that have one hazard of a compound each. */
export function partArms({ parts }: Experiment): string[] {
  return parts.length > 1 ? parts.map((_, index) => `part-${index + 1}`) : [];
}

function renderArm(experiment: Experiment, role: string, hasHazard: (part: number) => boolean): string {
  const threads = threadsOf(experiment);
  const parts = experiment.parts.map(({ hazardClass, parameters }, index) => {
    const hazard = hazardNamed(hazardClass);
    const text = render(kernelPath(hazard), { ...parameters, hazard: hasHazard(index) });
    return {
      namespace: hazard.slug.replaceAll('-', '_'),
      includes: text.match(INCLUDE) ?? [],
      body: text.replace(INCLUDE, '').trim(),
      encloses: hazard.encloses ?? false,
      timedThreadOnly: parameters.threads < threads && !hazard.perThread,
    };
  });
  return render('bundle/src/arm.cpp', {
    title: classNamed(experiment.hazardClass).title,
    role,
    includes: unique(parts.flatMap(({ includes }) => includes.map((line) => line.trim()))).sort(),
    parts,
    threads,
    work: workOf(experiment),
  });
}
