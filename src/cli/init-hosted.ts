import { isMap, parseDocument } from 'yaml';
import type { Warn } from '../base/errors.ts';
import { CONFIG_PATH } from '../settings/config.ts';

const LABEL = 'ubuntu-latest';
const SETTING = `runners: [${LABEL}]`;

export const HOSTED_LIMITS =
  `The measuring is done on GitHub's ${LABEL}. Both versions are timed in turns on one machine, so it can show a clear slowdown, its cause and what a fix wins back. ` +
  'That machine is shared, so a change of a few percent may stay inconclusive. It cannot show hardware counters, NUMA effects or the cost on your own CPU, ' +
  'and its two or four virtual CPUs may be threads of one core, where contention costs little. ' +
  `For those, give a machine of your own the label "hazlab", and remove \`runners\` from ${CONFIG_PATH}.`;

/** Settings that measure on GitHub's own runners. Runners that the user has named stay. */
export function withHostedRunners(settings: string, warn: Warn): string {
  const document = parseDocument(settings);
  const named = isMap(document.contents) ? document.get('runners') : undefined;
  if (named) {
    if (!String(named).includes(LABEL))
      warn(
        `${CONFIG_PATH} already names runners, and they stay. To measure on GitHub's, write \`${SETTING}\`.`,
      );
    return settings;
  }
  // The key with no value, or else the line that shows its default.
  const line = [/^runners:.*/m, /^# runners: .*/m].find((each) => each.test(settings));
  return line ? settings.replace(line, SETTING) : `${settings.replace(/(?<=[^\n])$/, '\n')}${SETTING}\n`;
}
