import { editsOf, type Fix } from '../fix/fix.ts';
import { compareArms } from '../measure/comparison.ts';
import { diffOf } from '../source/diff.ts';
import { code, codeSpans, fenced, markdown, shellWord } from '../text/escape.ts';
import { render } from '../text/templates.ts';
import { change, count } from '../text/words.ts';
import type { Workload } from '../workload/workload.ts';
import type { Repairs } from './repairs.ts';
import { type Transcript, trialId } from './transcript.ts';

/** A folder for each trial, with what it takes to repeat it by hand. Patches are in the source's own bytes. */
export function trialBundles(
  { trials }: Transcript,
  workload: Workload,
  { project, fixes }: Repairs,
): Record<string, string | Buffer> {
  const fixesOf = (ids: readonly string[]): Fix[] => fixes.filter(({ id }) => ids.includes(id));
  const files = trials.flatMap((trial) => {
    const { purpose, base, added, measurement } = trial;
    const comparisons = compareArms(measurement);
    const flags = (['build', 'run', 'metric', 'better', 'test', 'min-effect'] as const).flatMap((name) =>
      workload[name] === undefined ? [] : [`--${name} ${shellWord(String(workload[name]))}`],
    );
    // Several metrics can be given only in the settings.
    if (workload.metrics ?? workload.exclude)
      flags.splice(0, Infinity, `--workload ${shellWord(workload.name)}`);
    const patch = base.length > 0 ? 'added.patch' : 'fix.patch';
    const command = `hazlab compare --patch "$BUNDLE/${patch}" ${flags.join(' ')}`;
    const readme = render('program/README.md', {
      id: trialId(trial),
      workload: code(workload.name),
      screening: purpose === 'screen',
      fixes: fixesOf(added).map(({ title }) => codeSpans(title)),
      results: comparisons.map(
        ({ metric, effect, reason, pairs }) =>
          `${code(metric)}: ${effect ? change(effect.estimate) : 'not measured'} from ${count(pairs, 'pair')}. ${markdown(reason)}`,
      ),
      patch,
      hasBase: base.length > 0,
      withHazlab: fenced(command, 'sh'),
      byHand: fenced([workload.build, workload.test, workload.run].filter(Boolean).join('\n'), 'sh'),
    });
    const [all, common] = [editsOf(fixesOf([...base, ...added])), editsOf(fixesOf(base))];
    const own = {
      'README.md': readme,
      'experiment.json': `${JSON.stringify({ workload, purpose, comparisons, measurement }, null, 1)}\n`,
      'fix.patch': diffOf(project, all),
      ...(base.length > 0 && {
        'base.patch': diffOf(project, common),
        'added.patch': diffOf(project, all, common),
      }),
    };
    return Object.entries(own).map(([name, content]) => [`${trialId(trial)}/${name}`, content]);
  });
  return Object.fromEntries(files);
}
