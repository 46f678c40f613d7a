import { basename } from 'node:path';
import { getOrCreate, groupBy } from '../base/collections.ts';
import type { SourceFile } from './file.ts';

/** Who includes whom. The search path is not known, so an #include means every file whose path ends that way. */
export class Includes {
  private readonly byName: Map<string, SourceFile[]>;
  private readonly direct = new Map<SourceFile, SourceFile[]>();
  private readonly closures = new Map<SourceFile, Set<SourceFile>>();

  constructor(files: Iterable<SourceFile>) {
    this.byName = groupBy(files, ({ path }) => basename(path));
  }

  /** The file, and all that it includes at any depth. */
  of(file: SourceFile): Set<SourceFile> {
    return getOrCreate(this.closures, file, () => {
      const all = new Set([file]);
      for (const each of all) for (const included of this.namedBy(each)) all.add(included);
      return all;
    });
  }

  private namedBy(file: SourceFile): SourceFile[] {
    return getOrCreate(this.direct, file, () =>
      [...file.text.matchAll(/^[ \t]*#[ \t]*include[ \t]*["<](?:\.+\/)*([^">\n]+)/gm)].flatMap(
        ([, path = '']) => {
          const alike = this.byName.get(basename(path)) ?? [];
          return alike.filter(
            (each) => `/${each.path}`.endsWith(`/${path}`) || path.endsWith(`/${each.path}`),
          );
        },
      ),
    );
  }
}
