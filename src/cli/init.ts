import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../base/errors.ts';
import { workflowFiles } from '../bot/workflows.ts';
import { writeAtomically } from '../os/files.ts';
import { execute } from '../os/process.ts';
import { wrap } from '../report/layout.ts';
import { CONFIG_PATH } from '../settings/config.ts';
import { type ExitStatus, print, warn } from './io.ts';

interface InitOptions {
  dir: string;
  action?: string;
  scan?: string;
  runsOn: string;
  force?: boolean;
}

export async function init(options: InitOptions): Promise<ExitStatus> {
  const action = options.action ?? `${await ownerOf(options.dir)}/hazlab@main`;
  if (!/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
    throw new UserError(`--action is "${action}". Write it as owner/repository@ref.`);
  if (options.scan?.includes('${{')) throw new UserError(`--scan is "${options.scan}". Give a plain path.`);
  if (!/^[a-z][\w.-]*$/i.test(options.runsOn))
    throw new UserError(`--runs-on is "${options.runsOn}". Give one runner label, such as ubuntu-latest.`);
  for (const [path, text] of Object.entries(workflowFiles(action, options.scan, options.runsOn))) {
    const target = join(options.dir, path);
    const differs = existsSync(target) && readFileSync(target, 'utf8') !== text;
    if (differs && path === CONFIG_PATH) print(`kept   ${path}`);
    else if (differs && !options.force)
      warn(`${path} has other content and is left as it is. --force replaces it.`);
    else {
      writeAtomically(target, text);
      print(`wrote  ${path}`);
    }
  }
  const steps = [
    ...(options.action
      ? []
      : [
          `The workflows use ${action}. Put a copy of hazlab there, or run this again with --force --action OWNER/REPO@REF.`,
        ]),
    ...(options.scan ? [] : ['In .github/workflows/hazlab.yml, add the steps that install lshaz.']),
    'Give a self-hosted runner the label "hazlab", and run `hazlab doctor` on it.',
    'Merge these files into the default branch. GitHub starts a dispatched workflow only from there.',
  ];
  print(
    ['', 'Next:', ...steps.map((step, index) => `${index + 1}. ${wrap(step, '   ').trimStart()}`)].join('\n'),
  );
  return 0;
}

/** The user's own account, because any other default would run a stranger's code with a write token. */
async function ownerOf(directory: string): Promise<string> {
  const { stdout } = await execute('git', ['-C', directory, 'remote', 'get-url', 'origin'], { seconds: 10 });
  return /^(?:\w+:\/\/[^/]+\/|[\w.-]+@[\w.-]+:)([\w-]+)\/[^/]+$/.exec(stdout.trim())?.[1] ?? 'YOUR_ORG';
}
