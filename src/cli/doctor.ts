import { withSession } from '../measure/session.ts';
import { examine } from '../models/doctor.ts';
import { examineWorkload } from '../pipeline/doctor.ts';
import { wrap } from '../report/layout.ts';
import { workloadsOf } from '../settings/config.ts';
import { count } from '../text/words.ts';
import { Workspace } from '../workload/workspace.ts';
import { type ExitStatus, emitJson, print } from './io.ts';
import { measureOptions, untilInterrupted } from './measuring.ts';
import { readSettings } from './settings.ts';

const MARGIN = 19;

interface DoctorOptions {
  json?: boolean;
  cores?: string;
  source: string;
  config?: string;
}

export async function doctor({ json, cores, source, config }: DoctorOptions): Promise<ExitStatus> {
  const settings = await readSettings(config, source);
  const measuring = measureOptions({ cores, budget: '5', counters: false, failOn: 'never' }, 1);
  let status: ExitStatus = 2;
  await untilInterrupted(measuring.signal, async () => {
    const { host, checks } = await withSession(measuring, async (session) => {
      const found = await examine(session);
      for (const workload of workloadsOf(settings)) {
        const options = { source, cores: session.preferences.cores, signal: measuring.signal };
        found.checks.push(
          await Workspace.open(options, (workspace) =>
            examineWorkload(workspace, workload, settings['workload-budget'], session),
          ),
        );
      }
      return found;
    });
    status = checks.some(({ name, status: each }) => /^(noise|workload)/.test(name) && each === 'gap')
      ? 2
      : 0;
    if (json) return emitJson({ host, checks });
    const lines = checks.map(({ name, status: each, detail, fix }) => {
      const text = wrap(fix ? `${detail}\nFix: ${fix}` : detail, ' '.repeat(MARGIN));
      const label = `${each.padEnd(6)}${name} `;
      return label.length > MARGIN
        ? `${label.trimEnd()}\n${text}`
        : label.padEnd(MARGIN) + text.slice(MARGIN);
    });
    const gaps = count(checks.filter((check) => check.status === 'gap').length, 'gap');
    const closing = `${gaps}. A gap is something that this host cannot measure; a note costs time or detail.`;
    print(
      [wrap(`${host.cpu} (${host.cpuFamily}), Linux ${host.kernel}`), '', ...lines, '', wrap(closing)].join(
        '\n',
      ),
    );
  });
  return status;
}
