import { existsSync, readFileSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { applyPatch, parsePatch, type StructuredPatch } from 'diff';
import { messageOf, UserError } from '../../base/errors.ts';
import { decode } from '../../input/decode.ts';
import { confined } from '../../os/paths.ts';
import { clip } from '../../text/words.ts';
import type { Change, Changes } from './changes.ts';

/** What a unified diff does to the tree at `root`. Both are read as bytes, so any encoding survives. */
export function changesByPatch(root: string, patch: Buffer, name: string): Changes {
  const refuse = (cause: string): UserError =>
    new UserError(`${name} ${cause}. Make it with \`git diff\` against the tree at ${root}.`);
  let files: StructuredPatch[];
  try {
    files = parsePatch(asBytes(patch, name)).filter(
      ({ oldFileName, newFileName }) => oldFileName ?? newFileName,
    );
  } catch (error) {
    throw refuse(`is not a unified diff (${clip(messageOf(error), 120)})`);
  }
  if (files.length === 0) throw refuse('is not a unified diff, or changes nothing');
  const changes = new Map<string, Change>();
  const pathOf = (given: string | undefined): string | undefined => {
    if (!given || given === '/dev/null') return undefined;
    const text = /[\u0100-\uffff]/.test(given) ? given : Buffer.from(given, 'latin1').toString();
    const spelt = text.includes('\ufffd') ? given : text;
    const path = normalize(
      /^[ab]\//.test(spelt) || !existsSync(join(root, spelt)) ? spelt.replace(/^[^/]*\//, '') : spelt,
    );
    if (!confined(root, path)) throw refuse(`names ${spelt}, which is outside the source`);
    return path;
  };
  const contentOf = (path: string): Buffer => {
    const earlier = changes.get(path);
    if (earlier && 'content' in earlier) return earlier.content;
    if (!existsSync(join(root, path))) throw refuse(`changes ${path}, which does not exist`);
    return readFileSync(join(root, path));
  };
  for (const file of files) {
    const [from, to] = [
      file.isCreate ? undefined : pathOf(file.oldFileName),
      file.isDelete ? undefined : pathOf(file.newFileName),
    ];
    if (file.isBinary) throw refuse(`changes the binary file ${to ?? from}, which hazlab cannot apply`);
    // `diff -u a.c.orig a.c` names two files and changes one.
    const source = from && (file.isRename || file.isCopy ? from : (to ?? from));
    const patched = applyPatch(source ? contentOf(source).toString('latin1') : '', file);
    if (patched === false) throw refuse(`does not apply to ${source ?? to}`);
    if (from && (!to || file.isRename)) changes.set(from, null);
    if (to)
      changes.set(to, { content: Buffer.from(patched, 'latin1'), executable: file.newMode?.endsWith('755') });
  }
  return changes;
}

/** A character for each byte. PowerShell's `>` writes UTF-16, and editors add a byte-order mark. */
function asBytes(patch: Buffer, name: string): string {
  const marked = /^(\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.test(patch.toString('latin1', 0, 3));
  return (marked ? Buffer.from(decode(patch, name, () => {})) : patch).toString('latin1');
}
