import type { Project } from '../source/project.ts';
import type { Variant } from '../workload/variant.ts';

/** `#line 12 "scan.rl"`, or the preprocessor's own `# 12 "scan.rl"`. */
const DIRECTIVE = /^[ \t]*#[ \t]*(?:line[ \t]+)?(?=\d+\b)/gm;

/**
 * A generator's `#line` makes the debug information name its input, which may be no file of the project, or another
 * line of this one. So each becomes a pragma that means nothing, and code is placed where a patch would find it.
 */
export function withoutLineDirectives(variant: Variant, project: Project): Variant {
  const changes = new Map(variant.changes);
  for (const { path, code, text } of project.files.values()) {
    const plain = text.replace(DIRECTIVE, (start, index: number) =>
      code.startsWith(start, index) ? '#pragma hazlab ' : start,
    );
    if (plain !== text) changes.set(path, { content: Buffer.from(plain, 'latin1') });
  }
  return { ...variant, changes };
}
