import type { Changes } from '../../kinds/program/tree/changes.ts';
import { editedTexts } from '../../source/diff.ts';
import type { Edit } from '../../source/file.ts';
import type { Project } from '../../source/project.ts';

export function changesByEdits(project: Project, edits: readonly Edit[]): Changes {
  return new Map(
    [...editedTexts(project, edits)].map(([path, text]) => [path, { content: Buffer.from(text, 'latin1') }]),
  );
}
