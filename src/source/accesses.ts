import type { Node } from 'web-tree-sitter';
import { groupBy } from '../base/collections.ts';
import type { SourceFile } from './file.ts';
import { isSameName, TRANSLATION_UNIT, wordPattern } from './names.ts';
import type { Project } from './project.ts';
import { titleOfDeclared } from './records.ts';
import { ancestorsOf, lastNameOf, layersOf, perFile, scopeOfNode } from './syntax.ts';
import type { Variable } from './variables.ts';
import { hasSpecifier, isGlobal, isLocal, variablesIn } from './variables.ts';

// What each mention of a variable or field does to it, as far as syntax shows.

const WRITING_METHOD =
  /^(store|exchange|fetch_\w+|compare_exchange_\w+|test_and_set|(try_)?lock(_shared)?|push_back|emplace_back|pop_back|clear|insert|erase|resize)$/;
const READING_METHOD = /^(load|test|size|empty|unlock(_shared)?|wait|notify_(one|all))$/;
const WRITING_CALL =
  /^(_*atomic_(?!load|is_)\w+|__sync_\w+|pthread_(mutex|spin|rwlock)_\w*(?<!un)lock|mtx_(try)?lock)$/;
const READING_CALL =
  /^(_*atomic_load\w*|pthread_(mutex|spin|rwlock)_\w+|mtx_\w+|f?printf|snprintf|assert|min|max|\w+_cast)$/;
export const LOCK_GUARD = /lock_guard|unique_lock|scoped_lock|shared_lock|MutexLock|[lL]ock(er|Holder|Guard)/;

/** `unknown` may write, on this thread. After an `escape`, any thread may. */
export type Access = { kind: 'read' | 'unknown' | 'escape' } | { kind: 'write'; node: Node };

/** The largest expression that is still the mentioned object or a part of it. */
function objectAround(mention: Node): Node {
  let object = mention;
  for (let { parent } = object; parent; { parent } = object) {
    const isOperand = parent.startIndex === object.startIndex;
    const isCallee =
      parent.parent?.type === 'call_expression' && parent.parent.startIndex === parent.startIndex;
    const isMember =
      parent.type === 'field_expression' &&
      (!isOperand || (!isCallee && parent.childForFieldName('operator')?.text === '.'));
    if (
      !isMember &&
      !/^(qualified_identifier|parenthesized_expression)$/.test(parent.type) &&
      !(parent.type === 'subscript_expression' && isOperand)
    )
      break;
    object = parent;
  }
  return object;
}

export function accessOf(mention: Node, declared: Pick<Variable, 'isArray'>, isC: boolean): Access {
  const object = objectAround(mention);
  const addressed = object.parent?.type === 'pointer_expression' && object.parent.text.startsWith('&');
  const whole = addressed ? (object.parent as Node) : object;
  const parent = whole.parent as Node;
  const decays = declared.isArray && !/\]/.test(object.text.slice(mention.startIndex - object.startIndex));
  if (ancestorsOf(mention).some(({ type }) => type === 'sizeof_expression' || type === 'decltype'))
    return { kind: 'read' };
  if (/^(argument_list|initializer_list)$/.test(parent.type)) {
    const call = parent.parent as Node;
    const callee = lastNameOf(call.childForFieldName('function')) ?? '';
    if (
      call.type === 'init_declarator' &&
      LOCK_GUARD.test(call.parent?.childForFieldName('type')?.text ?? '')
    )
      return { kind: 'write', node: call.parent as Node };
    if (WRITING_CALL.test(callee) && parent.firstNamedChild?.id === whole.id)
      return { kind: 'write', node: call };
    const isKnown =
      [READING_CALL, WRITING_CALL].some((pattern) => pattern.test(callee)) ||
      (!addressed && /^(store|fetch_\w+|exchange)$/.test(callee));
    // In C++ an argument may be bound to a reference.
    return { kind: isKnown || (isC && !addressed && !decays) ? 'read' : 'escape' };
  }
  if (addressed || decays) return { kind: 'escape' };
  if (
    parent.type === 'update_expression' ||
    (parent.type === 'assignment_expression' && parent.startIndex === object.startIndex)
  )
    return { kind: 'write', node: parent };
  if (parent.type === 'field_expression' && parent.childForFieldName('operator')?.text === '.') {
    const method = lastNameOf(parent) ?? '';
    if (WRITING_METHOD.test(method)) return { kind: 'write', node: parent.parent as Node };
    // A method may start a thread, or hand out a pointer.
    return { kind: READING_METHOD.test(method) ? 'read' : 'escape' };
  }
  const receiver =
    parent.type === 'return_statement'
      ? ancestorsOf(parent).find(({ type }) => /^(function_definition|lambda_expression)$/.test(type))
      : parent;
  const bindsReference =
    /^(init_declarator|for_range_loop|function_definition|lambda_expression)$/.test(receiver?.type ?? '') &&
    /^&|->.*&/.test(receiver?.childForFieldName('declarator')?.text ?? '');
  if (
    bindsReference ||
    (/^(conditional_expression|lambda_capture_initializer)$/.test(parent.type) &&
      !isC &&
      parent.childForFieldName('condition')?.id !== whole.id)
  )
    return { kind: 'escape' };
  return {
    kind:
      parent.type === 'ERROR' ||
      (parent.type === 'binary_expression' &&
        parent.childForFieldName('operator')?.text === '>>' &&
        parent.endIndex === whole.endIndex)
        ? 'unknown'
        : 'read',
  };
}

export interface Mention {
  file: SourceFile;
  node: Node;
  /** False if it may be of something else with the same name. */
  isCertain: boolean;
}

const identifiersIn = perFile((file) =>
  groupBy(
    file.root.descendantsOfType(['identifier', 'field_identifier', 'type_identifier']),
    ({ text }) => text,
  ),
);

/** Where a name is used in these files. Undefined stands for a use in a macro's definition or in code that did not parse. */
export function mentionsOf(
  name: string,
  files: readonly SourceFile[],
): ({ file: SourceFile; node: Node } | undefined)[] {
  return files.flatMap((file) => {
    const nodes = identifiersIn(file).get(name) ?? [];
    const inMacro = new RegExp(
      String.raw`^[ \t]*#[ \t]*define\b(?:\\\r?\n|[^\n])*${wordPattern(name)}`,
      'm',
    ).test(file.code);
    return [
      ...nodes.filter((node) => !isDeclaring(node)).map((node) => ({ file, node })),
      ...(inMacro ? [undefined] : []),
    ];
  });
}

function isDeclaring(node: Node): boolean {
  const declaration = ancestorsOf(node).find(({ type }) =>
    /^(declaration|field_declaration|(optional_)?parameter_declaration|function_definition|for_range_loop)$/.test(
      type,
    ),
  );
  return (
    declaration
      ?.childrenForFieldName('declarator')
      .some((declarator) => layersOf(declarator).at(-1)?.endIndex === node.endIndex) ?? false
  );
}

function isShadowed(node: Node, declared: Variable): boolean {
  const definition = ancestorsOf(node).findLast(({ type }) => type === 'function_definition');
  const namesakes =
    definition
      ?.descendantsOfType('identifier')
      .filter((each) => each.text === node.text && isDeclaring(each)) ?? [];
  return namesakes.some(({ endIndex }) => endIndex !== layersOf(declared.declarator).at(-1)?.endIndex);
}

/** The uses of a global or of a field. */
export function usesOfVariable(project: Project, variable: Variable): (Mention | undefined)[] {
  const name = titleOfDeclared(variable);
  const isField = !isGlobal(variable);
  const isLocalToFile =
    TRANSLATION_UNIT.test(variable.file.path) &&
    (isField ||
      isLocal(variable) ||
      hasSpecifier(variable.node, /^static$/) ||
      ancestorsOf(variable.node).some(
        (each) => each.type === 'namespace_definition' && !each.childForFieldName('name'),
      ));
  const files = isLocalToFile ? [variable.file] : project.mentioning(name);
  const rivals = files
    .flatMap(variablesIn)
    .filter((each) => each.name.at(-1) === name && !isLocal(each) && !isSameName(each.name, variable.name));
  const owner = variable.name.at(-2);
  return mentionsOf(name, files).flatMap((mention): (Mention | undefined)[] => {
    if (!mention) return [undefined];
    const { node } = mention;
    const isMember = node.type === 'field_identifier' && !node.parent?.text.startsWith('this->');
    // `Lock guard(mutex);` reads as a function's declaration, with the mutex as a type.
    if (node.type === 'type_identifier' && node.parent?.type !== 'parameter_declaration') return [];
    if (
      /^(field_initializer|field_designator)$/.test(node.parent?.type ?? '') ||
      (isMember &&
        !isField &&
        variable.node.type === 'declaration' &&
        !variable.declarator.text.includes('::'))
    )
      return [];
    const isInOwner = owner !== undefined && scopeOfNode(node).includes(owner);
    if (
      isField &&
      !isMember &&
      !isInOwner &&
      (rivals.some((each) => scopeOfNode(node).includes(each.name.at(-2) ?? '')) ||
        isShadowed(node, variable))
    )
      return [];
    const isCertain = isMember
      ? rivals.length === 0
      : !isShadowed(node, variable) && (rivals.length === 0 || (isField && isInOwner));
    return [{ ...mention, isCertain }];
  });
}
