import { unique } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import { baseName } from '../finding/finding.ts';
import { BY_HAND, compatible, editsOf, findingsOf } from '../fix/fix.ts';
import { interruption } from '../os/process.ts';
import { offerFixes } from '../pipeline/fix.ts';
import { rooted } from '../scan/paths.ts';
import { diffOf, patchText } from '../source/diff.ts';
import { Project } from '../source/project.ts';
import { count } from '../text/words.ts';
import { sourceRoot } from '../workload/workspace.ts';
import { type ExitStatus, emitJson, note } from './io.ts';
import { type SelectOptions, selectHypotheses } from './selecting.ts';

export async function fix(
  path: string,
  options: SelectOptions & { source: string; build?: string; json?: boolean },
): Promise<ExitStatus> {
  if (options.build?.trim() === '')
    throw new UserError('--build is empty. Give the command that builds your program, such as make.');
  const root = sourceRoot(options.source);
  const { scan, hypotheses, unsupported } = await selectHypotheses(path, options);
  const project = await Project.open(root, options.build);
  const { fixes, unfixed } = await offerFixes(
    project,
    rooted(
      hypotheses.map(({ finding }) => finding),
      scan,
      project.files,
    ),
    options.build,
    options.build === undefined ? undefined : interruption(),
  );
  const left = [
    ...unfixed,
    ...unsupported.map(({ finding, reason }) => ({ finding, reason: `No fix was written: ${reason}.` })),
  ];
  if (options.json) {
    emitJson({
      fixes: fixes.map(({ addresses, title, edits, review, uses }) => ({
        hypothesisIds: addresses.map(({ finding }) => finding.hypothesisId),
        wholly: addresses.filter(({ leaves }) => !leaves).map(({ finding }) => finding.hypothesisId),
        title,
        ...patchText(diffOf(project, edits)),
        review,
        uses,
      })),
      unfixed: left.map(({ finding, reason }) => ({ hypothesisId: finding.hypothesisId, reason })),
    });
    return 0;
  }
  const printed = compatible(fixes);
  process.stdout.write(diffOf(project, editsOf(printed)));
  for (const review of unique(printed.flatMap((each) => each.review ?? []))) note(`review: ${review}`);
  for (const { title } of fixes.filter((each) => !printed.includes(each)))
    note(`left out: ${title}, which edits the same text as another fix. --json has each fix apart.`);
  for (const { finding, reason } of left)
    note(`${baseName(finding.file)}:${finding.line} ${finding.ruleId}: ${reason.replace(` ${BY_HAND}`, '')}`);
  if (unfixed.length > 0) note(BY_HAND);
  note(
    `${count(printed.length, 'fix', 'fixes')} for ${unique(printed.flatMap(findingsOf)).length} of ${count(hypotheses.length, 'finding')}, none of them ${options.build === undefined ? 'built' : 'run'} or measured. \`hazlab verify\` with --build and --run does that.`,
  );
  return 0;
}
