import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readProfile } from '../../src/profile/perf/read.ts';
import { scratch } from './files.ts';

const allows = (...args) => spawnSync('perf', ['stat', ...args, 'true']).status === 0;

export const canSample = allows('-e', 'cpu-clock');
export const canTrace = allows('-a', '-e', 'sched:sched_switch');
export const NEEDS_SAMPLING = canSample ? '' : ' (skipped: perf cannot sample here)';
export const NEEDS_TRACING = canTrace ? '' : ' (skipped: perf cannot trace here)';

export async function profileAt(path, options = {}) {
  const warnings = [];
  return { ...(await readProfile(path, (message) => warnings.push(message), options)), warnings };
}

export const profileOf = (content, options) => profileAt(join(scratch({ perf: content }), 'perf'), options);
