import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../base/errors.ts';
import { actionOf, committedScanOf, updatedWorkflow } from '../bot/updating.ts';
import { LSHAZ_URL, workflowFiles } from '../bot/workflows.ts';
import { writeAtomically } from '../os/files.ts';
import { execute } from '../os/process.ts';
import { wrap } from '../report/layout.ts';
import { CONFIG_PATH } from '../settings/config.ts';
import type { ExitStatus } from './io.ts';
import { print, warn } from './io.ts';
import { suggestedWorkload } from './suggest-workload.ts';

interface InitOptions {
  dir: string;
  action?: string;
  scan?: string;
  runsOn: string;
  force?: boolean;
  update?: boolean;
}

const PLACEHOLDER = 'YOUR_ORG';
const PROPOSING = '.github/workflows/hazlab.yml';

export async function init(options: InitOptions): Promise<ExitStatus> {
  const read = (path: string): string | undefined =>
    existsSync(join(options.dir, path)) ? readFileSync(join(options.dir, path), 'utf8') : undefined;
  const earlier = actionOf(read('.github/workflows/hazlab-perf.yml') ?? '');
  const known = earlier?.startsWith(`${PLACEHOLDER}/`) ? undefined : earlier;
  const action = options.action ?? known ?? `${await ownerOf(options.dir)}/hazlab@main`;
  if (!/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
    throw new UserError(`--action is "${action}". Write it as owner/repository@ref.`);
  if (options.scan?.includes('${{')) throw new UserError(`--scan is "${options.scan}". Give a plain path.`);
  if (!/^[a-z][\w.-]*$/i.test(options.runsOn))
    throw new UserError(`--runs-on is "${options.runsOn}". Give one runner label, such as ubuntu-latest.`);
  const scan = options.scan ?? committedScanOf(read(PROPOSING) ?? '');
  const suggestion = read(CONFIG_PATH) === undefined ? suggestedWorkload(options.dir) : '';
  const files = workflowFiles(action, scan, options.runsOn);

  for (const [path, text] of Object.entries(files)) {
    const existing = read(path);
    const filled = existing?.replaceAll(`${PLACEHOLDER}/hazlab@main`, action);
    const updated =
      filled && (options.update || options.force)
        ? updatedWorkflow(filled, text, earlier ?? action)
        : undefined;
    const next =
      existing === undefined
        ? text + (path === CONFIG_PATH ? suggestion : '')
        : path === CONFIG_PATH || filled === text
          ? filled
          : (updated ?? (options.force ? text : filled));
    if (next !== undefined && next !== existing) writeAtomically(join(options.dir, path), next);
    if (existing !== undefined && path !== CONFIG_PATH && filled !== text && !updated && !options.force)
      warn(
        `${path} has other content and is left as it is. ${options.update ? 'It is not a workflow of hazlab, so only --force replaces it' : '--update brings it up to date and keeps your own steps; --force also replaces a file that is not a workflow of hazlab'}.`,
      );
    else print(`${next === existing ? 'kept ' : 'wrote'}  ${path}`);
  }
  if (Object.keys(files).some((path) => read(path)?.includes(`${PLACEHOLDER}/`)))
    throw new UserError(
      `The workflows still say ${PLACEHOLDER}, because nothing here shows where your copy of hazlab is. Run this again with --action OWNER/REPO@REF.`,
    );
  if (options.update) return 0;
  const steps = [
    !options.action &&
      !known &&
      `The workflows use ${action}. Put a copy of hazlab there, or run this again with --update --action OWNER/REPO@REF.`,
    !scan && `In ${PROPOSING}, add the steps that install lshaz. See ${LSHAZ_URL}`,
    suggestion &&
      `To time your own program, check and uncomment the workload that is suggested in ${CONFIG_PATH}.`,
    'Give a self-hosted runner the label "hazlab", and run `hazlab doctor` on it.',
    'Merge these files into the default branch. GitHub starts a dispatched workflow only from there.',
  ].flatMap((step) => step || []);
  print(
    ['', 'Next:', ...steps.map((step, index) => `${index + 1}. ${wrap(step, '   ').trimStart()}`)].join('\n'),
  );
  return 0;
}

/** The user's own account, because any other default would run a stranger's code with a write token. */
async function ownerOf(directory: string): Promise<string> {
  const { stdout } = await execute('git', ['-C', directory, 'remote', 'get-url', 'origin'], { seconds: 10 });
  return /^(?:\w+:\/\/[^/]+\/|[\w.-]+@[\w.-]+:)([\w-]+)\/[^/]+$/.exec(stdout.trim())?.[1] ?? PLACEHOLDER;
}
