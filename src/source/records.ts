import type { Node } from 'web-tree-sitter';
import { unique } from '../base/collections.ts';
import type { SourceFile } from './file.ts';
import { partsOfName, TRANSLATION_UNIT } from './names.ts';
import type { Project } from './project.ts';
import type { Declared } from './syntax.ts';
import { lineOf, perFile, RECORD_TYPES, scopeOfNode, theOne } from './syntax.ts';
import type { Variable } from './variables.ts';
import { hasSpecifier, variablesOf } from './variables.ts';

/** A struct, class or union with its body. */
export interface RecordType extends Declared {
  body: Node;
  /** Its own name and any that a typedef gives it. */
  aliases: string[];
  /** The data members of each object, in order. */
  fields: Variable[];
  bases: string;
}

export const recordsIn = perFile((file): RecordType[] =>
  file.root.descendantsOfType(RECORD_TYPES).flatMap((node) => {
    const body = node.childForFieldName('body');
    if (!body) return [];
    const typedefs =
      node.parent?.type === 'type_definition'
        ? node.parent
            .childrenForFieldName('declarator')
            .filter(({ type }) => /^(type_identifier|primitive_type)$/.test(type))
            .map(({ text }) => text)
        : [];
    const own = partsOfName(node.childForFieldName('name')?.text ?? typedefs[0] ?? '');
    const name = [...scopeOfNode(node), ...(own.length > 0 ? own : [''])];
    const declarations = body.namedChildren.filter(
      (child) => child.type === 'field_declaration' && !hasSpecifier(child, /^(static|constexpr)$/),
    );
    const fields = declarations.flatMap((declaration) => variablesOf(file, declaration, name));
    const bases = node.namedChildren.find(({ type }) => type === 'base_class_clause')?.text ?? '';
    return [{ file, node, body, name, aliases: unique([...own.slice(-1), ...typedefs]), fields, bases }];
  }),
);

export function recordNamed(file: SourceFile, name: string, line: number): RecordType | string {
  if (/\((unnamed|anonymous)(?! namespace)[^()]*\)$/.test(name)) {
    const unnamed = recordsIn(file).find(
      ({ aliases, node }) => aliases.length === 0 && lineOf(node) === line,
    );
    return unnamed ?? "the type has no name, and none is at the scan's line";
  }
  const byAlias = recordsIn(file).flatMap((record) =>
    record.aliases.map((alias) => ({ ...record, name: [...record.name.slice(0, -1), alias], record })),
  );
  const found = theOne(byAlias, name, line, 'type');
  return typeof found === 'string' ? found : found.record;
}

/** The project's definitions of the type that a declaration names, as seen from its file. */
export function recordsOfType(
  project: Project,
  { type, file }: Pick<Variable, 'type' | 'file'>,
): RecordType[] {
  const name = partsOfName(type).at(-1) ?? '';
  const named = (source: SourceFile): RecordType[] =>
    recordsIn(source).filter(({ aliases }) => aliases.includes(name));
  if (type.startsWith('std::')) return [];
  return named(file).length > 0
    ? named(file)
    : project
        .mentioning(name)
        .filter(({ path }) => !TRANSLATION_UNIT.test(path))
        .flatMap(named);
}

/** What stands between `struct` and the brace, but for the name and the bases: attributes and macros. */
export function headOfRecord({ file, node, body }: RecordType): string {
  return file.code
    .slice(node.firstChild?.endIndex, (node.childForFieldName('name') ?? body).startIndex)
    .trim();
}

export function isUnion({ node }: RecordType): boolean {
  return node.type === 'union_specifier';
}

export function titleOfDeclared({ name }: Declared): string {
  return name.at(-1) || 'the unnamed type';
}
