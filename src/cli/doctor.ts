import { examine } from '../loop/examine.ts';
import { withSession } from '../measure/session.ts';
import { wrap } from '../report/layout.ts';
import { count } from '../text/words.ts';
import { type ExitStatus, emitJson, print } from './io.ts';
import { measureOptions, untilInterrupted } from './measuring.ts';

const MARGIN = 19;

export async function doctor({ json, cores }: { json?: boolean; cores?: string }): Promise<ExitStatus> {
  const measuring = measureOptions({ cores, budget: '5', counters: false, failOn: 'never' }, 1);
  let status: ExitStatus = 2;
  await untilInterrupted(measuring.signal, async () => {
    const { host, checks } = await withSession(measuring, examine);
    status = checks.some(({ name, status: each }) => name === 'noise' && each === 'gap') ? 2 : 0;
    if (json) return emitJson({ host, checks });
    const lines = checks.map(({ name, status: each, detail, fix }) => {
      const text = wrap(fix ? `${detail}\nFix: ${fix}` : detail, ' '.repeat(MARGIN));
      return `${each.padEnd(6)}${name}`.padEnd(MARGIN) + text.slice(MARGIN);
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
