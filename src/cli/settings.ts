import { existsSync } from 'node:fs';
import { readText } from '../input/read.ts';
import { CONFIG_PATH, type Config, parseConfig } from '../settings/config.ts';
import { warn } from './io.ts';

/** The settings that calibration shares with the action: from --config, or from the repository that we are in. */
export async function readSettings(
  path: string | undefined,
): Promise<Pick<Config, 'thresholds' | 'max-age-days'>> {
  const file = path ?? CONFIG_PATH;
  return parseConfig(path || existsSync(file) ? await readText(file, warn) : '', file);
}
