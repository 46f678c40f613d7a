import type { Node } from 'web-tree-sitter';
import type { TracedSite } from '../../finding/traffic.ts';
import type { Binding, Site } from '../../source/bindings.ts';
import { bindingOf, closest, expressionOf, isWithin, namesakesOf, usesOf } from '../../source/bindings.ts';
import { indexOf } from '../../source/elements.ts';
import { callAround, callAt, operatorOf, receiversOf } from '../../source/flow.ts';
import type { Project } from '../../source/project.ts';
import { lineOf, scopeOfNode } from '../../source/syntax.ts';
import type { Variable } from '../../source/variables.ts';
import { isAtomic } from '../../source/variables.ts';
import type { Code } from '../control-flow.ts';
import { codeOf } from '../control-flow.ts';
import { updateAt } from './updates.ts';

/** One mention of a variable. `node` is the variable, or one element of it. */
export interface Use extends Site {
  /** The call, assignment or update that it is the object of. */
  operation?: Node;
}

/** Whether a variable's own type is atomic, perhaps under another name, so that its operators are atomic too. */
export function hasAtomicType(project: Project, variable: Variable): boolean {
  const name = /\w+$/.exec(variable.type)?.[0] ?? '';
  const alias = new RegExp(
    String.raw`\busing\s+${name}\s*=\s*(std::)?atomic\b|\btypedef\s+(std::atomic|_Atomic|atomic_)[^;]*\b${name}\s*;`,
  );
  const isLibrarys =
    isAtomic(variable) &&
    /\b(atomic|_Atomic)\b|^(std::)?atomic_/.test(variable.node.text) &&
    !/atomic_(ref|flag)/.test(variable.type);
  return variable.isValue && (isLibrarys || project.mentioning(name).some(({ code }) => alias.test(code)));
}

/** A member goes by its name. Where another type has one so called, only its own class and the traced lines are sure. */
export function usesOfVariable(
  project: Project,
  variable: Variable,
  sites: readonly TracedSite[],
): { uses: Use[]; areAll: boolean } {
  const binding = bindingOf(variable.file, variable.node, variable.declarator);
  if (!binding) return { uses: [], areAll: false };
  const hasNamesake = binding.kind === 'member' && namesakesOf(project, binding).length > 1;
  const isSure = ({ file, node }: Site): boolean =>
    !hasNamesake ||
    sites.some((site) => site.file === file.path && site.line === lineOf(node)) ||
    (node.type === 'identifier' && scopeOfNode(node).includes(variable.name.at(-2) ?? ''));
  const { sites: mentions, hidden } = usesOf(project, binding);
  const uses = mentions.filter(isSure).map(useAt);
  return { uses, areAll: hidden.length === 0 && uses.length === mentions.length };
}

export function useAt({ file, node: name }: Site): Use {
  let node = expressionOf(name);
  while (indexOf(node)) node = node.parent as Node;
  return { file, node, operation: operationOn(node) };
}

export interface Mention extends Code {
  /** The variable, as it is spelt there. */
  object: string;
  role: Role;
}

/** Every mention that may be of a binding, a namesake's too. One in a macro is `lent`, since it may do anything. */
export function mentionsOf(project: Project, binding: Binding): Mention[] {
  const { sites, hidden } = usesOf(project, binding);
  return [
    ...sites.map(useAt).map((use) => ({
      ...codeOf({ file: use.file, node: use.operation ?? use.node }),
      object: use.node.text,
      role: roleOf(project, use),
    })),
    ...hidden.map(({ file, offset }) => ({
      ...{ file, start: offset, end: offset + binding.name.length },
      object: binding.name,
      role: 'lent' as const,
    })),
  ];
}

function operationOn(object: Node): Node | undefined {
  const parent = object.parent as Node;
  if (
    parent.type === 'update_expression' ||
    (parent.type === 'assignment_expression' && isWithin(object, parent.childForFieldName('left')))
  )
    return parent;
  if (parent.type === 'field_expression' && parent.parent?.type === 'call_expression') return parent.parent;
  const list = operatorOf(parent) === '&' && parent.type === 'pointer_expression' ? parent.parent : null;
  return list?.type === 'argument_list' && list.firstNamedChild?.id === parent.id
    ? (list.parent ?? undefined)
    : undefined;
}

/** Whether only its value is taken. As an argument, it might be taken by reference. */
export function isBareRead(project: Project, use: Use): boolean {
  const parent = use.node.parent as Node;
  if (use.operation || closest(parent, /^(sizeof_expression|decltype|static_assert_declaration)$/))
    return false;
  if (/^(init_declarator|return_statement)$/.test(parent.type))
    return (
      receiversOf(project, use)?.every(
        ({ isReference, pointers, type }) => !isReference && pointers === 0 && !type.includes('decltype'),
      ) ?? false
    );
  return /^((binary|unary|assignment)_expression|condition_clause|subscript_argument_list)$/.test(
    parent.type,
  );
}

type Role = 'add' | 'set' | 'read' | 'lent' | 'other';

export function roleOf(project: Project, use: Use): Role {
  const { file, node, operation } = use;
  if (!operation) {
    if (node.parent?.type === 'field_initializer') return 'set';
    const isCast = node.parent?.type === 'cast_expression' && !node.parent.text.includes('&');
    return isBareRead(project, use) || isCast || /printf$/.test(callAround(use)?.name ?? '')
      ? 'read'
      : 'lent';
  }
  const update = updateAt({ file, node: operation });
  if (update) return update.operator === '+' ? 'add' : 'other';
  const name = callAt({ file, node: operation })?.name ?? operation.childForFieldName('operator')?.text ?? '';
  if (/^(_*atomic_)?load/.test(name)) return 'read';
  return /^((_*atomic_)?(store|init)|=$)/.test(name) && operation.parent?.type === 'expression_statement'
    ? 'set'
    : 'other';
}
