import type { Node } from 'web-tree-sitter';
import type { Edit, SourceFile } from './file.ts';
import { isSameName } from './names.ts';
import type { Project } from './project.ts';
import type { Declared } from './syntax.ts';
import { ancestorsOf, declaredName, layersOf, perFile, scopeOfNode, theOne } from './syntax.ts';

/** One name of a declaration: a variable, or a field. `node` is the whole declaration. */
export interface Variable extends Declared {
  declarator: Node;
  /** The declaration's other names come before and after it in this list. */
  declarators: Node[];
  type: string;
  isArray: boolean;
  /** It is the object itself, not a pointer or a reference to one. */
  isValue: boolean;
}

/** The `(n)` of `T x(n);`, which the grammar reads as a prototype. Outside a function, `n` must be seen to be a value. */
function argumentsOf(file: SourceFile, declarator: Node): Node | undefined {
  const list = declarator.parent?.type === 'declaration' && declarator.childForFieldName('parameters');
  if (!list || list.namedChildCount === 0) return undefined;
  const isValue = ({ text, firstNamedChild }: Node): boolean =>
    firstNamedChild?.type === 'type_identifier' &&
    /^\w+$/.test(text) &&
    (declarator.parent?.parent?.type === 'compound_statement' ||
      new RegExp(String.raw`#\s*define\s+${text}[\s(]+\d|\bconst(expr)?\s[\w\s:]*\b${text}\s*[={]`).test(
        file.code,
      ));
  return list.namedChildren.every(isValue) ? list : undefined;
}

/** What a name is given where it is declared. */
export function initialiserOf({ file, declarator }: Pick<Variable, 'file' | 'declarator'>): Node | undefined {
  const beside = ['value', 'default_value']
    .flatMap((field) => declarator.parent?.childrenForFieldName(field) ?? [])
    .find(({ id }) => id === declarator.nextNamedSibling?.id);
  return declarator.childForFieldName('value') ?? beside ?? argumentsOf(file, declarator);
}

export function variablesOf(file: SourceFile, node: Node, scope = scopeOfNode(node)): Variable[] {
  const declarators = node.childrenForFieldName('declarator');
  return declarators.flatMap((declarator) => {
    const types = layersOf(declarator).map(({ type }) => type);
    const isFunction = types.at(-2) === 'function_declarator' && !argumentsOf(file, declarator);
    if (isFunction || types.at(-1) === 'operator_cast') return [];
    const isValue = !types.some((type) => /^(pointer|reference)_declarator$/.test(type));
    const type = node.childForFieldName('type')?.text ?? '';
    return [
      {
        file,
        node,
        declarator,
        declarators,
        name: [...scope, ...declaredName(declarator)],
        type,
        isArray: types.includes('array_declarator'),
        isValue,
      },
    ];
  });
}

export function hasSpecifier({ children }: Node, pattern: RegExp): boolean {
  return children.some(
    ({ type, text }) => /^(storage_class_specifier|type_qualifier)$/.test(type) && pattern.test(text),
  );
}

export const variablesIn = perFile((file): Variable[] =>
  file.root
    .descendantsOfType(['declaration', 'field_declaration'])
    .flatMap((node) => variablesOf(file, node)),
);

export function isLocal({ node }: Declared): boolean {
  return (
    ancestorsOf(node).find(({ type }) => type === 'compound_statement' || type === 'field_declaration_list')
      ?.type === 'compound_statement'
  );
}

/** Whether it has static storage, as a global, a static member or a function's static does. */
export function isGlobal(variable: Variable): boolean {
  return (
    hasSpecifier(variable.node, /^static$/) || (variable.node.type === 'declaration' && !isLocal(variable))
  );
}

/** In C, a declaration with no value is not the definition if another has one. */
export function isDefinition({ file, node, declarator, name }: Variable): boolean {
  if (node.type === 'field_declaration') return hasSpecifier(node, /^(inline|constexpr)$/);
  const hasValue = (each: Variable): boolean =>
    each.declarator.type === 'init_declarator' && each.name.join() === name.join();
  return (
    declarator.type === 'init_declarator' ||
    !(hasSpecifier(node, /^extern$/) || variablesIn(file).some(hasValue))
  );
}

/** The definition of the global that a scan names. The scan may point at its declaration in a header. */
export function globalNamed(
  project: Project,
  file: SourceFile,
  name: string,
  line: number,
): Variable | string {
  const found = theOne(variablesIn(file).filter(isGlobal), name, line, 'variable');
  if (typeof found === 'string' || isDefinition(found)) return found;
  const definitions = project
    .mentioning(found.name.at(-1) ?? '')
    .flatMap(variablesIn)
    .filter(
      (each) =>
        isGlobal(each) &&
        isDefinition(each) &&
        (each.file === file || !hasSpecifier(each.node, /^static$/)) &&
        isSameName(each.name, found.name),
    );
  const exact = definitions.filter((each) => each.name.join() === found.name.join());
  const [only, other] = exact.length > 0 ? exact : definitions;
  if (!only) return `${name} is declared here, but its definition is not in the source`;
  return other ? `${name} is defined in more than one place` : only;
}

export function isAtomic({ type, node }: Variable): boolean {
  return /atomic/i.test(type) || hasSpecifier(node, /^_Atomic$/) || node.text.startsWith('_Atomic');
}

/** What a declaration says before its first name: `static const int` of `static const int *a, b;`. */
export function specifiersOf({ file, node, declarators: [first] }: Variable): string {
  return file.text.slice(file.startOf(node), first?.startIndex).trim();
}

/**
 * Makes a name the start of a declaration of its own, with `before` on the line above and `prefix` in front. The parts
 * are separate edits, so that fixes which split one declaration can be applied together.
 */
export function splitBefore(
  variable: Variable,
  declarator: Node,
  { before = '', prefix = '', specifiers = specifiersOf(variable) },
): Edit[] {
  const { file, node } = variable;
  const comma = file.code.lastIndexOf(',', declarator.startIndex);
  const indent = file.indentAt(node.startIndex);
  const comment = file.text.slice(comma + 1, declarator.startIndex).trimEnd();
  return [
    ...[`;${comment}\n${indent}`, before && `${before}\n${indent}`, prefix]
      .filter(Boolean)
      .map((text) => file.insert(comma, text)),
    file.replace(comma, declarator.startIndex, `${specifiers} `),
  ];
}

/** Puts a specifier on one name, separating it from the others of its declaration. */
export function withSpecifier(variable: Variable, specifier: string): Edit[] {
  const { file, node, declarator, declarators } = variable;
  const index = declarators.findIndex(({ id }) => id === declarator.id);
  const prefix = `${specifier} `;
  const atStart = [file.insert(file.startOf(node), prefix)];
  // A declaration that defines its type cannot be repeated, so all its names get the specifier.
  if (variable.type.includes('{')) return atStart;
  const next = declarators[index + 1];
  return [
    ...(index === 0 ? atStart : splitBefore(variable, declarator, { prefix })),
    ...(next ? splitBefore(variable, next, {}) : []),
  ];
}
