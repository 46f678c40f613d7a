import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../input/read.ts';
import { CONFIG_PATH, type Config, parseConfig } from '../settings/config.ts';
import { warn } from './io.ts';

/** The settings that the command line shares with the action: from --config, or from the project at `root`. */
export async function readSettings(path: string | undefined, root = '.'): Promise<Config> {
  const file = path ?? join(root, CONFIG_PATH);
  return parseConfig(path || existsSync(file) ? await readText(file, warn) : '', file);
}
