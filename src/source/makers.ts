import type { Node } from 'web-tree-sitter';
import { bindingOf, closest, mentionsAmong } from './bindings.ts';
import type { Project } from './project.ts';
import type { RecordType } from './records.ts';
import { recordsIn } from './records.ts';
import { declaredName } from './syntax.ts';
import { hasSpecifier } from './variables.ts';

const CONTEXT =
  /^(function_definition|(field_|parameter_)?declaration|type_definition|alias_declaration|base_class_clause)$/;

/**
 * The words of which code must have one to come by an object of a type: its names, and those of the aliases, types and
 * globals that hold it. Undefined if a macro may stand for it.
 */
export function wordsThatMake(project: Project, record: RecordType): string[] | undefined {
  const [types, globals] = [new Set(record.aliases), new Set<string>()];
  for (const name of types) {
    const { sites, hidden } = mentionsAmong(project.mentioning(name), name);
    if (hidden.length > 0) return undefined;
    for (const { file, node } of sites) {
      const context = closest(node, CONTEXT);
      // A function that names it has the word itself.
      if (!context || closest(node, /^(function_definition|parameter_declaration)$/)) continue;
      const declarators = context.childrenForFieldName('declarator');
      const values = declarators
        .flatMap((declarator) => bindingOf(file, context, declarator) ?? [])
        .filter(({ parameters, pointers, isReference }) => !parameters && pointers === 0 && !isReference);
      const isMember = context.type === 'field_declaration' && !hasSpecifier(context, /^static$/);
      if (context.type === 'alias_declaration') types.add(context.childForFieldName('name')?.text ?? name);
      else if (context.type === 'type_definition')
        for (const each of declarators) types.add(declaredName(each).at(-1) ?? name);
      else if (context.type === 'base_class_clause' || (isMember && values.length > 0)) {
        const owner = closest(context.parent as Node, /^(struct|class|union)_specifier$/);
        const aliases = recordsIn(file).find((each) => each.node.id === owner?.id)?.aliases ?? [];
        if (aliases.length === 0) return undefined;
        for (const alias of aliases) types.add(alias);
      } else for (const each of values) globals.add(each.name);
    }
  }
  return types.size > 0 ? [...types, ...globals] : undefined;
}
