import type { Node } from 'web-tree-sitter';
import type { Site } from './bindings.ts';
import { resolve } from './bindings.ts';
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

/** A place where a type's fields may be given or taken by their order, and not by their names. */
export function listingOfFields(project: Project, record: RecordType): Site | undefined {
  const names = holdersOf(project, record).flatMap(({ aliases }) => aliases);
  const own = titleOfDeclared(record);
  const isAggregate = !new RegExp(String.raw`(?<![~\w])${own}\s*\([^;{]*\)(?!\s*=)`).test(record.body.text);
  const mentionsOurs = (text: string): boolean =>
    text.match(/\w+/g)?.some((word) => names.includes(word)) ?? false;
  for (const file of project.files.values()) {
    if (!project.includes.of(file).has(record.file)) continue;
    const isOther = (type: string): boolean => {
      const records = recordsOfType(project, { file, type });
      return (
        isPlainType(type) || (records.length > 0 && records.every(({ node }) => !mentionsOurs(node.text)))
      );
    };
    const isC = project.languageOf(file) === 'c';
    const lists = isAggregate ? file.root.descendantsOfType('initializer_list') : [];
    const node =
      file.root
        .descendantsOfType('structured_binding_declarator')
        .find(({ namedChildCount }) => namedChildCount === record.fields.length) ??
      lists.find((list) => {
        const isByName = isC && list.namedChildren.every(({ type }) => type === 'initializer_pair');
        return (
          !isByName &&
          !/^[{\s]*0?[\s}]*$/.test(list.text) &&
          !isOther(typeListed(project, { file, node: list }))
        );
      });
    if (node) return { file, node };
    // From C++20 on, parentheses list an aggregate's fields too.
    const call =
      isAggregate && !isC && mentionsOurs(file.code)
        ? file.code.search(new RegExp(String.raw`\b${own}\s*(>|\s\w+)?\s*\(\s*[^)\s]`))
        : -1;
    const emplaced =
      isAggregate && new RegExp(String.raw`<[^;]*\b${own}\b`).test(file.code)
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
  if (parent.type !== 'field_initializer') return parent.childForFieldName('type')?.text ?? '';
  return resolve(project, { file, node: parent.firstNamedChild as Node })
    .map(({ type }) => type)
    .join(' ');
}
