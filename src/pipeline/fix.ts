import { join } from 'node:path';
import type { Finding } from '../finding/finding.ts';
import { BY_HAND, type Fix, findingsOf, type Unfixed } from '../fix/fix.ts';
import { vetForms } from '../fix/vetting/vet.ts';
import { type Vetting, vettedFixes } from '../fix/vetting/vetting.ts';
import { writeFixes } from '../fix/write.ts';
import { followLinks } from '../os/files.ts';
import type { Project } from '../source/project.ts';
import { compile } from '../workload/compile.ts';
import { cloneTree } from '../workload/tree/copy.ts';
import { RECORDED_TREE } from '../workload/variant.ts';
import { Workspace } from '../workload/workspace.ts';

const BUILD_SECONDS = 4 * 3600;

/** The fixes that can be shipped. Given a build, those that the compiler refuses are left out. Without one, each has a note. */
export async function offerFixes(
  project: Project,
  findings: readonly Finding[],
  build?: string,
  signal?: AbortSignal,
): Promise<{ fixes: Fix[]; unfixed: Unfixed[] }> {
  const written = writeFixes(project, findings);
  const all = written.fixes.filter(({ isUpperBound }) => !isUpperBound);
  const vet = async (workspace: Workspace): Promise<Vetting[]> => {
    for (const name of project.siblings)
      await cloneTree(followLinks(join(project.root, '..', name)), join(workspace.home, '..', name));
    const { commands } = await compile(workspace, { build }, RECORDED_TREE, {
      seconds: BUILD_SECONDS,
      isInstrumented: true,
    });
    return vetForms(workspace, project, commands, all, BUILD_SECONDS);
  };
  const vettings = build && all.length > 0 ? await Workspace.open({ source: project.root, signal }, vet) : [];
  const refusalOf = ({ id }: Fix): string | undefined => vettings.find(({ fix }) => fix === id)?.refusal;
  const kept = all.filter((fix) => !refusalOf(fix));
  const refused = findings.flatMap((finding) => {
    const [own, isFixed] = [
      all.find((fix) => findingsOf(fix).includes(finding)),
      kept.flatMap(findingsOf).includes(finding),
    ];
    return own && !isFixed ? { finding, reason: `No fix was written: ${refusalOf(own)}. ${BY_HAND}` } : [];
  });
  return {
    fixes: vettedFixes(project, kept, vettings, ' `hazlab fix --build COMMAND` does that.'),
    unfixed: [...written.unfixed, ...refused],
  };
}
