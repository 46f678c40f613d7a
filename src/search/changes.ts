import { editedTexts } from '../source/diff.ts';
import type { Edit } from '../source/file.ts';
import type { Project } from '../source/project.ts';
import type { Changes } from '../workload/tree/changes.ts';

export function changesByEdits(project: Project, edits: readonly Edit[]): Changes {
  return new Map(
    [...editedTexts(project, edits)].map(([path, text]) => [path, { content: Buffer.from(text, 'latin1') }]),
  );
}
