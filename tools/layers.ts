// Fails if folders of src/ import each other, directly or through others, if a stage imports anything but stages and
// foundations, or if a file lies loose in src/.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FOUNDATIONS = ['base', 'text', 'os', 'input', 'stats', 'host', 'dwarf', 'source'];
const STAGES = [
  'finding',
  'workload',
  'measure',
  'trace',
  'profile',
  'fix',
  'check',
  'search',
  'explain',
  'blame',
];
/** So no stage comes to know of scans, hazard classes or models, even through another folder. */
const CORE = [...FOUNDATIONS, ...STAGES];

const root = process.argv[2] ?? 'src';
const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
/** For each folder, the folders beside it that it imports, with a file that does so. */
const imports = new Map<string, Map<string, string>>();

for (const file of files) {
  for (const [, target = ''] of readFileSync(join(root, file), 'utf8').matchAll(
    /(?:from |import ?\(?)'(\.[^']+\.ts)'/g,
  )) {
    const [from, to] = [dirname(file).split('/'), dirname(join(dirname(file), target)).split('/')];
    const depth = from.findIndex((name, index) => name !== to[index]) + 1;
    if (depth === 0 || depth > to.length) continue;
    const folder = from.slice(0, depth).join('/');
    imports.set(folder, (imports.get(folder) ?? new Map()).set(to.slice(0, depth).join('/'), file));
  }
}

const cleared = new Set<string>();

function cycleFrom(folder: string, trail: readonly string[]): string[] | undefined {
  if (trail.includes(folder)) return [...trail.slice(trail.indexOf(folder)), folder];
  if (cleared.has(folder)) return undefined;
  for (const next of imports.get(folder)?.keys() ?? []) {
    const cycle = cycleFrom(next, [...trail, folder]);
    if (cycle) return cycle;
  }
  cleared.add(folder);
  return undefined;
}

const cycle = [...imports.keys()].map((folder) => cycleFrom(folder, [])).find(Boolean) ?? [];
const faults = [
  ...files.filter((file) => !file.includes('/')).map((file) => `${file} is in no folder.`),
  ...CORE.flatMap((folder) =>
    [...(imports.get(folder) ?? [])]
      .filter(([target]) => !CORE.includes(target))
      .map(([target, file]) => `${file} imports ${target}/, which is neither a stage nor a foundation.`),
  ),
  ...cycle
    .slice(1)
    .map(
      (folder, index) => `In a cycle: ${imports.get(cycle[index] ?? '')?.get(folder)} imports ${folder}/.`,
    ),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
