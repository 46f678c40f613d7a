import type { Node } from 'web-tree-sitter';
import type { Site } from './bindings.ts';
import { closest, resolve } from './bindings.ts';
import type { SourceFile } from './file.ts';
import { functionAround } from './flow.ts';
import { macrosUnder } from './macros.ts';
import type { Project } from './project.ts';
import type { RecordType } from './records.ts';
import { recordsOfType, titleOfDeclared } from './records.ts';
import { holdersOf } from './usage.ts';

const PLAIN_WORD =
  /^(std|const|volatile|_Atomic|atomic(_\w+)?|(un)?signed|char|short|int|long|float|double|_?[bB]ool|(u?int\w*|s?size|ptrdiff|pthread\w*)_t|mutex|array|vector|string|j?thread|\d+)$/;

/** Whether a type is made of scalars and the library's own types alone, so that none of the project's is in it. */
export function isPlainType(type: string): boolean {
  return type.match(/\w+/g)?.every((word) => PLAIN_WORD.test(word)) ?? false;
}

/** Whether a type is known to have no record of these names in it. */
function isApart(project: Project, file: SourceFile, type: string, names: readonly string[]): boolean {
  const isOther = (word: string): boolean => {
    const records = recordsOfType(project, { file, type: word });
    return (
      PLAIN_WORD.test(word) ||
      (records.length > 0 && records.every(({ node }) => !mentions(node.text, names)))
    );
  };
  return (
    type !== '' &&
    (type.replace(/\bstd::\w+|\w+::|\b(struct|class|union)\b/g, '').match(/\w+/g) ?? []).every(isOther)
  );
}

function mentions(text: string, names: readonly string[]): boolean {
  return text.match(/\w+/g)?.some((word) => names.includes(word)) ?? false;
}

function filesWith(project: Project, record: RecordType): SourceFile[] {
  return [...project.files.values()].filter((file) => project.includes.of(file).has(record.file));
}

/** A place where a type's fields may be used without their names: a structured binding, or a defaulted comparison. */
export function takingOfFields(project: Project, record: RecordType): Site | undefined {
  const comparison = record.body.namedChildren.find(({ text }) =>
    /^[^{]*operator\s*(<=>|==)[^{]*=\s*default/.test(text),
  );
  if (comparison) return { file: record.file, node: comparison };
  const names = holdersOf(project, record).flatMap(({ aliases }) => aliases);
  const mayBeOurs = ({ file, node }: Site): boolean => {
    const around = closest(node, /^(init_declarator|for_range_loop)$/);
    const whole = around?.childForFieldName('value') ?? around?.childForFieldName('right');
    const types = whole ? resolve(project, { file, node: whole }).map(({ type }) => type) : [];
    return (
      node.namedChildCount === record.fields.length &&
      (types.length === 0 || types.some((type) => !isApart(project, file, type, names)))
    );
  };
  return filesWith(project, record)
    .filter(({ code }) => /\bauto[\s&]*\[/.test(code))
    .flatMap((file) =>
      file.root.descendantsOfType('structured_binding_declarator').map((node) => ({ file, node })),
    )
    .find(mayBeOurs);
}

/** Values in braces, the first of which has no designator and is not a lone zero. */
const POSITIONAL = /\{(?![\s\\]*(0[\s\\]*)?\}|[\s\\]*\.[a-z_])[^;]*\}/i;

/** A place where a type's fields may be given or taken by their order, and not by their names. */
export function listingOfFields(project: Project, record: RecordType): Site | undefined {
  const taking = takingOfFields(project, record);
  const names = holdersOf(project, record).flatMap(({ aliases }) => aliases);
  const own = titleOfDeclared(record);
  const isAggregate = !new RegExp(String.raw`(?<![~\w])${own}\s*\([^;{]*\)(?!\s*=)`).test(record.body.text);
  if (taking || !isAggregate) return taking;
  for (const file of filesWith(project, record)) {
    const isC = project.languageOf(file) === 'c';
    const isListing = (node: Node): boolean => {
      if (node.type === 'identifier')
        return macrosUnder(project, node.text).some(({ body }) => POSITIONAL.test(body));
      const isByName = isC && node.namedChildren.every(({ type }) => type === 'initializer_pair');
      // With any #include that is between the braces.
      const text = file.code.slice(node.startIndex, node.endIndex);
      return /#\s*include/.test(text) || (!isByName && !/^[{\s]*0?[\s}]*$/.test(text));
    };
    const node = file.root
      .descendantsOfType(['initializer_list', 'identifier'])
      .find((node) => isListing(node) && !isApart(project, file, typeListed(project, { file, node }), names));
    if (node) return { file, node };
    // From C++20 on, parentheses list an aggregate's fields too.
    const call =
      !isC && mentions(file.code, names)
        ? file.code.search(new RegExp(String.raw`\b${own}\s*(>|\s\w+)?\s*\(\s*[^)\s]`))
        : -1;
    const emplaced = new RegExp(String.raw`<[^;]*\b${own}\b`).test(file.code)
      ? file.code.search(/\bemplace\w*\s*\(\s*[^)\s]/)
      : -1;
    if (Math.max(call, emplaced) >= 0)
      return { file, node: file.root.descendantForIndex(Math.max(call, emplaced)) as Node };
  }
  return undefined;
}

/** The type that a list in braces is for, or is for a part of. Empty if the syntax does not say. */
function typeListed(project: Project, { file, node }: Site): string {
  const parent = node.parent as Node;
  if (/^initializer_(list|pair)$|^init_declarator$/.test(parent.type))
    return typeListed(project, { file, node: parent });
  if (parent.type === 'return_statement') return functionAround(project, { file, node })?.type ?? '';
  if (parent.type !== 'field_initializer') return parent.childForFieldName('type')?.text ?? '';
  return resolve(project, { file, node: parent.firstNamedChild as Node })
    .map(({ type }) => type)
    .join(' ');
}
