import * as z from 'zod';
import { getOrCreate } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import { templateText } from '../text/template-files.ts';
import { type Hazard, MAX_PARTS, type Part } from './hazards/hazard.ts';
import { CLASSES, classNamed, HAZARDS, hazardNamed } from './hazards/index.ts';

/** All that a runner is told: names from our own table and numbers from fixed lists. */
export interface Experiment {
  id: string;
  hazardClass: string;
  /** One, or several for a compound. */
  parts: Part[];
}

export const ExperimentId = z.string().regex(/^[a-z-]{1,40}-[0-9a-f]{10}$/);
export const ClassName = z.string().regex(/^[A-Za-z]{1,40}$/);

/** The shape alone, which a bundle or request of any release has. */
export const StoredExperiment: z.ZodType<Experiment> = z.strictObject({
  id: ExperimentId,
  hazardClass: ClassName,
  parts: z
    .array(
      z.strictObject({
        hazardClass: ClassName,
        parameters: z.object({ threads: z.int().min(1).max(256), work: z.int() }).catchall(z.int()),
      }),
    )
    .min(1)
    .max(MAX_PARTS),
});

/** An experiment that this release can render, and that has the id it claims. */
export const RunnableExperiment: z.ZodType<Experiment> = StoredExperiment.superRefine(
  (experiment, context) => {
    const message = faultOf(experiment);
    if (message) context.addIssue({ code: 'custom', message });
  },
);

export function isRunnable(experiment: Experiment): boolean {
  return faultOf(experiment) === undefined;
}

function faultOf({ id, hazardClass, parts }: Experiment): string | undefined {
  if (!CLASSES.some(({ name }) => name === hazardClass)) return `no hazard class is called ${hazardClass}`;
  for (const part of parts) {
    const allowed = HAZARDS.find(({ name }) => name === part.hazardClass)?.parameters;
    if (!allowed) return `no kernel is called ${part.hazardClass}`;
    for (const key of Object.keys({ ...allowed, ...part.parameters })) {
      if (!Object.hasOwn(allowed, key) || !allowed[key]?.includes(part.parameters[key] ?? Number.NaN)) {
        return `${part.hazardClass} does not take that value of ${JSON.stringify(key)}`;
      }
    }
  }
  return experimentOf(hazardClass, parts).id === id
    ? undefined
    : `${id} was designed by another release of hazlab`;
}

/** What every arm is built from, besides its kernels. */
const COMMON_SOURCES = [
  'src/arm.cpp.hbs',
  'src/harness.h',
  'src/harness.cpp',
  'src/harness_pad.S',
  'Makefile',
];

export function kernelPath(hazard: Hazard): string {
  return `kernels/${hazard.slug}/kernel.cpp`;
}

/** A hash of the templates themselves, so that none can change without retiring its measurements. */
export function templateVersion(parts: readonly Part[]): string {
  const common = COMMON_SOURCES.map((path) => `bundle/${path}`);
  const kernels = parts.map((part) => `${kernelPath(hazardNamed(part.hazardClass))}.hbs`);
  return digest([...common, ...kernels].map(templateText).join('\0'), 10);
}

const known = new Map<string, Experiment>();

/** Findings with equal parameters get the same object. */
export function experimentOf(hazardClass: string, parts: Part[]): Experiment {
  const spell = ({ hazardClass: name, parameters }: Part): string =>
    `${name}(${Object.keys(parameters)
      .sort()
      .map((key) => `${key}=${parameters[key]}`)})`;
  const design = `${hazardClass}:${parts.map(spell)}`;
  return getOrCreate(known, design, () => ({
    id: `${classNamed(hazardClass).slug}-${digest(`${design}@${templateVersion(parts)}`, 10)}`,
    hazardClass,
    parts,
  }));
}

export function hazardsOf(experiment: Experiment): Hazard[] {
  return experiment.parts.map((part) => hazardNamed(part.hazardClass));
}

export function threadsOf(experiment: Experiment): number {
  return Math.max(...experiment.parts.map((part) => part.parameters.threads));
}

/** A compound runs at the pace of its most frequent part. */
export function workOf(experiment: Experiment): number {
  return Math.min(...experiment.parts.map((part) => part.parameters.work));
}

export function fixOf(experiment: Experiment): string {
  return hazardsOf(experiment)
    .map(({ fix }) => fix)
    .join('; ');
}

/** What one operation of the treatment does, a sentence or two for each part. */
export function operationOf(experiment: Experiment): string[] {
  return experiment.parts.map((part) => hazardNamed(part.hazardClass).operation(part.parameters));
}
