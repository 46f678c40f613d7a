import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { digest } from '../base/hash.ts';
import type { Sku } from '../host/cpus.ts';
import { decode } from '../input/decode.ts';
import { parseJson } from '../input/json.ts';
import { validate } from '../input/validate.ts';
import { writeFiles } from '../os/files.ts';
import { PERCENTILES } from '../stats/method.ts';
import { BUNDLE_FORMAT, bundleFiles, digestOf } from './bundle.ts';
import { StoredExperiment } from './experiment.ts';
import type { BundleSpec } from './hypothesis.ts';
import { StoredFinding } from './stored-finding.ts';

const Manifest = z.object({
  format: z.int().min(1).max(BUNDLE_FORMAT, 'written by a newer hazlab'),
  experiment: StoredExperiment,
  primaryMetric: z.object({ percentile: z.enum(PERCENTILES) }),
  template: z.string().regex(/^[0-9a-f]{10}$/),
  sources: z.string(),
  /** The digests of the README, the plan and the scripts. Editing them changes no arm, so the result is still the model's. */
  tooling: z.record(z.string().regex(/^(README\.md|plan\.json|scripts\/\w+\.sh)$/), z.string()).default({}),
  hypotheses: z.array(StoredFinding),
});

export type Bundle = z.infer<typeof Manifest> & { directory: string };

export function readJsonFile(path: string): unknown {
  return parseJson(
    decode(readFileSync(path), path, () => {}),
    path,
  );
}

export function openBundle(directory: string): Bundle {
  const path = join(directory, 'hypothesis.json');
  if (!existsSync(path)) {
    throw new UserError(
      `${directory} is not a bundle: it has no hypothesis.json. Pass a directory that \`hazlab exp\` made.`,
    );
  }
  return {
    ...validate(
      Manifest,
      readJsonFile(path),
      path,
      'Move the bundle aside, and make it again with `hazlab exp`.',
    ),
    directory,
  };
}

/** Opens each bundle named. A directory of bundles stands for all that it holds. */
export function openBundles(paths: readonly string[]): Bundle[] {
  const isBundle = (directory: string): boolean => existsSync(join(directory, 'hypothesis.json'));
  return paths.flatMap((path) => {
    const inside =
      isBundle(path) || !existsSync(`${path}/`)
        ? []
        : readdirSync(path)
            .sort()
            .map((name) => join(path, name))
            .filter(isBundle);
    return (inside.length > 0 ? inside : [path]).map(openBundle);
  });
}

/** Whether the Makefile and src/ under `directory` differ from what the bundle was made with. */
export function isEdited(bundle: Bundle, directory = bundle.directory): boolean {
  try {
    const paths = ['Makefile', ...readdirSync(join(directory, 'src')).map((name) => `src/${name}`)];
    const sources = paths
      .filter((path) => !/\/\.|~$/.test(path))
      .map((path) => [path, readFileSync(join(directory, path), 'utf8')]);
    return digestOf(Object.fromEntries(sources)) !== bundle.sources;
  } catch {
    return true;
  }
}

/** Whether one arm has been copied over the other, for an A/A test. */
export function hasIdenticalArms({ directory }: Bundle): boolean {
  const [treatment, control] = ['treatment', 'control']
    .map((arm) => join(directory, 'src', `${arm}.cpp`))
    .map((path) => existsSync(path) && readFileSync(path, 'utf8'));
  return treatment !== false && treatment === control;
}

function hasEditedTooling({ directory, tooling }: Bundle): boolean {
  return Object.entries(tooling).some(([name, written]) => {
    const path = join(directory, name);
    return existsSync(path) && digest(readFileSync(path, 'utf8')) !== written;
  });
}

/** Writes a bundle under `parent`. Null if one is there that somebody has edited: that is left as it is. */
export function writeBundle(parent: string, spec: BundleSpec, sku: Sku): Bundle | null {
  const directory = join(parent, spec.experiment.id);
  const files = bundleFiles(spec, sku);
  if (existsSync(join(directory, 'src'))) {
    // Without its manifest, nothing shows that the sources are still ours.
    if (!existsSync(join(directory, 'hypothesis.json'))) return null;
    const previous = openBundle(directory);
    if (isEdited(previous) || hasEditedTooling(previous)) return null;
    // Another --sku may need fewer scripts.
    for (const name of Object.keys(previous.tooling))
      if (!(name in files)) rmSync(join(directory, name), { force: true });
  }
  writeFiles(directory, files);
  return openBundle(directory);
}
