import type { Files } from '../os/files.ts';
import { CONFIG_PATH, Config, MAX_SHARDS } from '../settings/config.ts';
import { render } from '../text/templates.ts';

/** Each setting with its default, as YAML, and what it does. */
export function describeSettings(): { name: string; default: string; description: string }[] {
  return Object.entries(Config.shape).map(([name, schema]) => ({
    name,
    default: JSON.stringify(schema.parse(undefined)),
    description: schema.description ?? '',
  }));
}

/** Ends the name of a concurrency group, to set apart the runs for edits that leave the base branch as it is. */
export const IDLE_EDIT_SUFFIX = `\${{ github.event.action == 'edited' && !github.event.changes.base.ref && '-edit' || '' }}`;

export interface Traits {
  /** The repository keeps files in Git LFS. */
  lfs?: boolean;
  /** Its GitHub knows the key `cache-mode`. */
  cacheMode?: boolean;
}

/** What `hazlab init` writes. `action` is the `uses:` of every step; without `scan`, the workflow runs the scanner. */
export function workflowFiles(
  action: string,
  scan?: string,
  runsOn = 'ubuntu-latest',
  { lfs = false, cacheMode = true }: Traits = {},
): Files {
  // Handlebars can print "{{" only from a value when more of its own syntax follows.
  const context = {
    action,
    runsOn,
    lfs,
    cacheMode,
    idleEditSuffix: IDLE_EDIT_SUFFIX,
    lshazUrl: LSHAZ_URL,
    scan: JSON.stringify(scan ?? 'lshaz-scan.json'),
    scanCommand: scan === undefined,
    shards: MAX_SHARDS,
    open: '{{',
  };
  const names = ['hazlab.yml', 'hazlab-perf.yml', 'hazlab-bot.yml'];
  return {
    ...Object.fromEntries(
      names.map((name) => [`.github/workflows/${name}`, render(`workflows/${name}`, context)]),
    ),
    [CONFIG_PATH]: render('workflows/config.yml', { settings: describeSettings() }),
  };
}

/** The scanner's own page, which says how to install it. */
export const LSHAZ_URL = 'https://github.com/abokhalill/lshaz';
