import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../base/errors.ts';
import { actionOf, committedScanOf, updatedWorkflow } from '../bot/updating/workflow.ts';
import { LSHAZ_URL, workflowFiles } from '../bot/workflows.ts';
import { writeAtomically } from '../os/files.ts';
import { wrap } from '../report/layout.ts';
import { CONFIG_PATH } from '../settings/config.ts';
import { HOSTED_LIMITS, withHostedRunners } from './init-hosted.ts';
import { inspectRepository } from './init-repository.ts';
import { type ExitStatus, print, warn } from './io.ts';
import { suggestedWorkload } from './suggest-workload.ts';

interface InitOptions {
  dir: string;
  action?: string;
  scan?: string;
  runsOn: string;
  hosted?: boolean;
  force?: boolean;
  update?: boolean;
}

const PLACEHOLDER = 'YOUR_ORG';
const PROPOSING = '.github/workflows/hazlab.yml';
const MEASURING = '.github/workflows/hazlab-perf.yml';

export async function init(options: InitOptions): Promise<ExitStatus> {
  const read = (path: string): string | undefined =>
    existsSync(join(options.dir, path)) ? readFileSync(join(options.dir, path), 'utf8') : undefined;
  const earlier = actionOf(read(MEASURING) ?? '');
  const known = earlier?.startsWith(`${PLACEHOLDER}/`) ? undefined : earlier;
  const { owner = PLACEHOLDER, server, lfs } = await inspectRepository(options.dir);
  // The user's own account, because any other default would run a stranger's code with a write token.
  const action = options.action ?? known ?? `${owner}/hazlab@main`;
  if (!/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
    throw new UserError(`--action is "${action}". Write it as owner/repository@ref.`);
  if (options.scan?.includes('${{')) throw new UserError(`--scan is "${options.scan}". Give a plain path.`);
  if (!/^[a-z][\w.-]*$/i.test(options.runsOn))
    throw new UserError(`--runs-on is "${options.runsOn}". Give one runner label, such as ubuntu-latest.`);
  const scan = options.scan ?? committedScanOf(read(PROPOSING) ?? '');
  const suggestion = read(CONFIG_PATH) === undefined ? suggestedWorkload(options.dir) : '';
  const hadSubmodules = read(PROPOSING)?.includes('submodules:');
  const files = workflowFiles(action, scan, options.runsOn, { lfs, cacheMode: !server });

  for (const [path, text] of Object.entries(files)) {
    const existing = read(path);
    const filled = existing?.replaceAll(`${PLACEHOLDER}/hazlab@main`, action);
    const updated =
      filled && (options.update || options.force)
        ? updatedWorkflow(filled, text, earlier ?? action)
        : undefined;
    const written =
      existing === undefined
        ? text + (path === CONFIG_PATH ? suggestion : '')
        : path === CONFIG_PATH || filled === text
          ? filled
          : (updated ?? (options.force ? text : filled));
    const next = options.hosted && path === CONFIG_PATH ? withHostedRunners(written ?? '', warn) : written;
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
  if (server && !read(MEASURING)?.includes('cache-mode:'))
    warn(
      `${server} may not know the key cache-mode, so it is left out, and a pull request's build can write the repository's caches. If it does, add \`cache-mode: none\` to the jobs scan and workload.`,
    );
  if (!hadSubmodules && read(PROPOSING)?.includes('submodules:') && read('.gitmodules'))
    warn(
      `The checkout in ${PROPOSING} fetches the submodules. If one is private, give that step a \`token\`, or \`submodules: false\`.`,
    );
  const limits = options.hosted ? ['', wrap(HOSTED_LIMITS, '')] : [];
  if (options.update) {
    for (const line of limits) print(line);
    return 0;
  }
  const steps = [
    suggestion
      ? `Check and uncomment the workload at the end of ${CONFIG_PATH}. It says how to build and run your program, and \`hazlab doctor\` tries it.`
      : !/^workloads:/m.test(read(CONFIG_PATH) ?? '') &&
        `Add \`workloads\` to ${CONFIG_PATH}, to say how to build and run your program. \`hazlab doctor\` tries them.`,
    !options.action &&
      !known &&
      `The workflows use ${action}. Put a copy of hazlab there, or run this again with --update --action OWNER/REPO@REF.`,
    lfs && !options.hosted && 'Install git-lfs on the runners that measure.',
    !options.hosted &&
      'Give a self-hosted runner the label "hazlab", and run `hazlab doctor` on it. With no machine to spare, run this again with --hosted.',
    'Merge these files into the default branch. GitHub starts a dispatched workflow only from there.',
    !scan &&
      `lshaz is optional. For its findings too, add the steps that install it to ${PROPOSING}. See ${LSHAZ_URL}`,
  ].flatMap((step) => step || []);
  print(
    [
      '',
      'Next:',
      ...steps.map((step, index) => `${index + 1}. ${wrap(step, '   ').trimStart()}`),
      ...limits,
    ].join('\n'),
  );
  return 0;
}
