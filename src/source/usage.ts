import { getOrCreate, unique } from '../base/collections.ts';
import type { SourceFile } from './file.ts';
import { partsOfName, TRANSLATION_UNIT } from './names.ts';
import type { Project } from './project.ts';
import type { RecordType } from './records.ts';
import { headOfRecord, recordsIn, titleOfDeclared } from './records.ts';
import type { Declared } from './syntax.ts';
import { ancestorsOf, functionsIn, RECORD_TYPES } from './syntax.ts';
import type { Variable } from './variables.ts';

// How a project creates and stores a type, which decides how its layout may change. Names are matched without
// resolving them, so a namesake can make the answer more cautious than it need be, and never less.

/** Templates that keep their argument elsewhere, so that whatever holds one does not take on its alignment. */
const INDIRECT =
  /\b(unique_ptr|shared_ptr|weak_ptr|vector|deque|list|(unordered_|multi)?(map|set)|function|queue|[sS]pan)\s*</;
const ALLOCATOR = String.raw`\b(?!aligned_|\w*_aligned)\w*(?:[aA]lloc(?!ator)\w*|ALLOC\w*|operator new|sbrk)\s*\(`;
const TRANSFER = String.raw`\b(?:f?read|f?write|pread|pwrite|send\w*|recv\w*|memcpy|memcmp|mmap|ioctl|bit_cast)\s*[(<]`;

/** A type's names in one file that can see it. */
interface Use {
  file: SourceFile;
  /** A regular expression for any of them. */
  names: string;
}

const usesByRecord = new Map<RecordType, Use[]>();

function usesOf(project: Project, record: RecordType): Use[] {
  return getOrCreate(usesByRecord, record, () => {
    const home = record.file;
    const outer = ancestorsOf(record.node)
      .findLast(({ type }) => RECORD_TYPES.includes(type))
      ?.childForFieldName('name');
    const outerName = outer && partsOfName(outer.text).at(-1);
    const aliases = new Set(record.aliases);
    for (const alias of aliases) {
      const typedef = new RegExp(
        String.raw`\btypedef\s+(?:struct\s+|union\s+)?(?:\w+::)*${alias}\s+(\w+)\s*;|\busing\s+(\w+)\s*=\s*(?:\w+::)*${alias}\s*;`,
        'g',
      );
      for (const file of project.usersOf(alias, home)) {
        // A member alias such as value_type means something else in every class.
        for (const [, old, modern] of file.code.matchAll(typedef))
          if (!/^(\w+_)?type$|iterator$|^[A-Z]$/.test(old ?? modern ?? '')) aliases.add(old ?? modern ?? '');
      }
    }
    const sees = (file: SourceFile): boolean =>
      file === home ||
      ((!outerName || project.mentioning(outerName).includes(file)) &&
        !new RegExp(String.raw`\b(struct|class)\s+${record.aliases[0]}\s*(final\s*)?(\{|:[^:])`).test(
          file.code,
        ));
    const names = `\\b(?:${[...aliases].join('|')})\\b`;
    return unique([...aliases].flatMap((alias) => project.usersOf(alias, home)))
      .filter(sees)
      .map((file) => ({ file, names }));
  });
}

/** The type, and every type that has it as a base or holds it by value, which inherits its alignment and size. */
export function holdersOf(project: Project, record: RecordType): RecordType[] {
  const holders = new Set([record]);
  for (const held of holders) {
    const parent =
      held.node.parent?.type === 'field_declaration' &&
      held.node.parent.childForFieldName('declarator') &&
      held.node.parent.parent;
    for (const other of parent ? recordsIn(held.file) : [])
      if (parent && other.body.id === parent.id) holders.add(other);
    for (const { file, names } of usesOf(project, held)) {
      const byValue = new RegExp(`${names}(?!\\s*(?:const\\s*)?[*&]|::)`);
      const holds = ({ type, isValue }: Variable): boolean =>
        isValue && !type.includes('{') && byValue.test(type) && !INDIRECT.test(type);
      for (const other of recordsIn(file))
        if (byValue.test(other.bases) || other.fields.some(holds)) holders.add(other);
    }
  }
  return [...holders];
}

function placeOfMatch({ file }: Use, pattern: string): string | undefined {
  const at = file.code.search(new RegExp(pattern));
  return at < 0 ? undefined : `${file.path}:${file.code.slice(0, at).split('\n').length}`;
}

/** A regular expression for the variables that a file declares with this type, or as pointers to it. */
function variablesOfType({ file, names }: Use, stars: string): string {
  const declared = [
    ...file.code.matchAll(
      new RegExp(String.raw`${names}(?:\s+const\b)?${stars}(?:const\s+)?([a-z_]\w*)`, 'gi'),
    ),
  ].map(([, name]) => name);
  return declared.length > 0 ? `\\b(?:${unique(declared).join('|')})\\b` : '(?!)';
}

/** Where an object of this type gets memory that need not start on a cache line. Over-aligning it would be undefined. */
export function unalignedOrigin(project: Project, record: RecordType): string | undefined {
  for (const holder of holdersOf(project, record)) {
    const through = holder === record ? '' : ` as part of ${titleOfDeclared(holder)}`;
    if (
      /\boperator\s+new\s*(\[\s*\]\s*)?\([^;{]*\{/.test(holder.body.text) &&
      !holder.body.text.includes('align_val_t')
    )
      return `its own operator new${through}`;
    const uses = usesOf(project, holder);
    const pointers = unique(uses.map((use) => variablesOfType(use, String.raw`\s*\*\s*`))).join('|');
    for (const use of uses) {
      const type = String.raw`(?:const\s+)?(?:struct\s+|union\s+)?(?:\w+::)*${use.names}(?:<[^;()]*>)?`;
      const origins: [string, string | false][] = [
        [
          'malloc or an arena',
          String.raw`${ALLOCATOR}[^;{]*(?:sizeof\s*\(?\s*)?(?<=sizeof\s*\(?\s*)${type}(?!\s*\*)|${ALLOCATOR}\s*${type}\s*[,)]`,
        ],
        [
          'malloc or an arena',
          project.languageOf(use.file) !== 'c++' &&
            String.raw`(?:${pointers})\s*=\s*(?:\([^()]*\)\s*)?(?:${ALLOCATOR}|\w+\s*\([^;]*sizeof)`,
        ],
        ['a placement new', String.raw`\bnew\s*\((?!\s*(?:std::)?(?:nothrow|align_val_t))[^;{]*\)\s*${type}`],
        [
          'a cast of raw memory',
          String.raw`reinterpret_cast\s*<\s*${type}\s*\*\s*>|(?:static_cast\s*<\s*${type}\s*\*\s*>\s*\(|\(\s*${type}\s*\*\s*\))\s*(?:[\w:.>-]*${ALLOCATOR}|[^;,()]*(?:\+|\bbuf|\bmem|\bbytes|\bstorage))`,
        ],
        [
          '`new`, which may not honour its alignment before C++17,',
          !project.hasAlignedNew &&
            String.raw`\bnew\s*(?:\([^;]*\)\s*)?${type}(?!\s*\*)|[<,]\s*${type}\s*(?:\[\]\s*)?(?:>|,[^;(){}]*>)`,
        ],
      ];
      for (const [origin, pattern] of origins) {
        const place = pattern && placeOfMatch(use, pattern);
        if (place) return `${origin}${through} at ${place}`;
      }
      const pool = [...use.file.code.matchAll(new RegExp(String.raw`(\w+)\s*<\s*${type}\s*[,>]`, 'g'))].find(
        ([, name = '']) => carvesMemory(project, name),
      );
      if (pool) return `${pool[1]}<>${through} in ${use.file.path}`;
    }
  }
  return undefined;
}

/** Whether a template of the project's, such as a pool, makes objects in raw memory without a word about alignment. */
function carvesMemory(project: Project, name: string): boolean {
  const defines = new RegExp(String.raw`\btemplate\s*<[^;{]*\b${name}\s*[({:]`);
  return project
    .mentioning(name)
    .filter(({ code }) => defines.test(code))
    .flatMap((file): Declared[] => [...recordsIn(file), ...functionsIn(file)])
    .filter((declared) => declared.name.at(-1) === name)
    .some(({ file, node }) => {
      const code = file.code.slice(node.startIndex, node.endIndex);
      return (
        new RegExp(String.raw`\bnew\s*\(|${ALLOCATOR}`).test(code) &&
        !/align(of|as|ed_storage)|\bunion\b|[aA]llocator/.test(code)
      );
    });
}

/** Whether the type is only ever pointed to, so that no initialiser lists its fields. */
export function isOnlyPointedTo(project: Project, record: RecordType): boolean {
  const isDefinition = (use: Use, at: number): boolean =>
    use.file === record.file &&
    at >= record.node.startIndex &&
    at <= (record.node.parent ?? record.node).endIndex;
  const uses = usesOf(project, record);
  return (
    project.languageOf(record.file) === 'c' &&
    uses.length > 0 &&
    record.node.parent?.type !== 'declaration' &&
    uses.every((use) => {
      const tag =
        record.aliases.length === 1 && record.node.childForFieldName('name') ? String.raw`struct\s+` : '';
      const byValue = new RegExp(
        String.raw`(?<!sizeof\s*\(\s*(?:struct\s+)?)${tag}${use.names}(?!\s*[*;{])`,
        'g',
      );
      return [...use.file.code.matchAll(byValue)].every(
        ({ index }) => isDefinition(use, index) && record.node.parent?.type === 'type_definition',
      );
    })
  );
}

/** What a person must check before this type's size and offsets change; null if nothing was seen. */
export function layoutReview(project: Project, record: RecordType): string | null {
  for (const holder of holdersOf(project, record)) {
    const { file, node, body } = holder;
    const name =
      holder === record
        ? titleOfDeclared(record)
        : `${titleOfDeclared(holder)}, which holds ${titleOfDeclared(record)},`;
    const around = headOfRecord(holder) + (/^[^;]*/.exec(file.code.slice(body.endIndex))?.[0] ?? '');
    const pragma = [...file.code.slice(0, node.startIndex).matchAll(/#\s*pragma\s+pack\s*\((.*)\)/g)].at(
      -1,
    )?.[1];
    if (/packed/i.test(around) || /\d/.test(pragma ?? ''))
      return `${name} is packed, so something outside the program may depend on its layout.`;
    for (const use of usesOf(project, holder)) {
      const type = String.raw`(?:struct\s+)?(?:\w+::)*${use.names}`;
      const [values, pointers] = [
        variablesOfType(use, String.raw`(?:\s*&\s*|\s+)`),
        variablesOfType(use, String.raw`\s*\*\s*`),
      ];
      const size = String.raw`sizeof\s*\(?\s*(?:${type}(?!\s*\*)|${values}(?![.\w-])|\*\s*${pointers})`;
      const bytes = placeOfMatch(
        use,
        String.raw`${TRANSFER}[^;{]*${size}|reinterpret_cast\s*<[^>]*(?:char|byte|uint8_t)[^>]*>\s*\(\s*&\s*${values}\s*\)`,
      );
      if (bytes)
        return `${name} is copied as bytes at ${bytes}. Check that no file, message or other process depends on its layout.`;
      const asserted = placeOfMatch(
        use,
        String.raw`[sS]tatic_assert\s*\([^;]*(?:sizeof|offsetof)\s*\(\s*${type}\s*[,)]`,
      );
      if (asserted) return `${name} has its layout asserted at ${asserted}. Check what depends on it.`;
    }
    if (isPublic(holder))
      return `${name} is in the public header ${file.path}. Its layout changes, so check that everything that includes it can be rebuilt.`;
  }
  return null;
}

export function isPublic(record: RecordType): boolean {
  const { path } = record.file;
  return (
    !TRANSLATION_UNIT.test(path) &&
    (/(^|\/)(include|public|api)\//.test(path) ||
      /EXPORT|_API\b|_DLL|PUBLIC|visibility/.test(headOfRecord(record)))
  );
}
