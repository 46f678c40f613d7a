import type { Node } from 'web-tree-sitter';
import { getOrCreate } from '../base/collections.ts';
import type { SourceFile } from './file.ts';
import { macroAt, pastingsOf } from './macros.ts';
import { TRANSLATION_UNIT, wordPattern } from './names.ts';
import type { Project } from './project.ts';
import { lastNameOf, layersOf, perFile } from './syntax.ts';
import { hasSpecifier, initialiserOf } from './variables.ts';

// Which declaration a name means. Locals are resolved by scope. Members and globals go by name alone, so a namesake
// can make an answer more cautious than it need be, and never less.

/** A node with its file. */
export interface Site {
  file: SourceFile;
  node: Node;
}

/** A variable, parameter, member or function. `node` is its name. */
export interface Binding extends Site {
  name: string;
  kind: 'local' | 'parameter' | 'member' | 'global';
  declaration: Node;
  declarator: Node;
  /** Without the declarator's stars and brackets. Of a function, what it returns. */
  type: string;
  pointers: number;
  dimensions: number;
  isReference: boolean;
  /** Of a function, its list of parameters. */
  parameters?: Node;
  scope: Node;
}

export interface Mentions {
  sites: Site[];
  /** Where the name stands outside the tree: in a macro, or in a branch of #if that could not be parsed. */
  hidden: { file: SourceFile; offset: number }[];
}

export function isWithin(inner: Node, outer: Node | null | undefined): boolean {
  return !!outer && outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

function perName<T>(find: (file: SourceFile, name: string) => T): (file: SourceFile, name: string) => T {
  const found = perFile(() => new Map<string, T>());
  return (file, name) => getOrCreate(found(file), name, () => find(file, name));
}

export const mentionsIn = perName((file, name): Mentions => {
  const mentions: Mentions = { sites: [], hidden: [] };
  for (const { index: offset } of file.code.matchAll(new RegExp(wordPattern(name), 'g'))) {
    const node = file.root.descendantForIndex(offset, offset + name.length);
    const macro = macroAt(file, offset);
    const isInDirective = /^\s*#\s*(?!pragma)/.test(file.code.slice(file.lineStart(offset), offset));
    if (node?.startIndex === offset && node.endIndex === offset + name.length)
      mentions.sites.push({ file, node });
    else if (macro ? !macro.parameters.includes(name) : !isInDirective && !file.isInert(offset))
      mentions.hidden.push({ file, offset });
  }
  return mentions;
});

export function mentionsAmong(files: readonly SourceFile[], name: string): Mentions {
  const all = files.map((file) => mentionsIn(file, name));
  return { sites: all.flatMap(({ sites }) => sites), hidden: all.flatMap(({ hidden }) => hidden) };
}

const DECLARATION =
  /^((field_|(optional_|variadic_)?parameter_)?declaration|function_definition|for_range_loop|lambda_capture_initializer)$/;
const SCOPE =
  /^(compound_statement|(for|if|while|switch)_statement|for_range_loop|lambda_expression|field_declaration_list|translation_unit)$/;
const PARAMETER_SCOPE =
  /^(function_definition|lambda_expression|catch_clause|(field_)?declaration|type_\w+)$/;

export function closest(node: Node, types: RegExp): Node | undefined {
  let found: Node | null = node;
  while (found && !types.test(found.type)) found = found.parent;
  return found ?? undefined;
}

/** `part` is one name of a structured binding. */
export function bindingOf(
  file: SourceFile,
  declaration: Node,
  declarator: Node,
  part?: Node,
): Binding | undefined {
  const layers = layersOf(declarator);
  let node = part ?? (layers.at(-1) as Node);
  while (node.childForFieldName('name')) node = node.childForFieldName('name') as Node;
  if (!node.type.endsWith('identifier')) return undefined;
  const number = (type: string): number => layers.filter((layer) => layer.type === type).length;
  const isParameter = declaration.type.includes('parameter');
  const around = declaration.type === 'for_range_loop' ? declaration : (declaration.parent as Node);
  const scope = closest(around, isParameter ? PARAMETER_SCOPE : SCOPE) ?? file.root;
  const isGlobal = scope.type === 'translation_unit' || hasSpecifier(declaration, /^extern$/);
  const isMember = scope.type === 'field_declaration_list' || (isGlobal && layers.at(-1)?.id !== node.id);
  const kind = isParameter ? 'parameter' : isMember ? 'member' : isGlobal ? 'global' : 'local';
  // In a function, `T x(y);` makes an object, though the grammar reads a prototype.
  const call = kind === 'local' ? undefined : layers.find(({ type }) => type === 'function_declarator');
  const isMade = call && initialiserOf({ file, declarator })?.type === 'parameter_list';
  const isCapture = declaration.type === 'lambda_capture_initializer';
  return {
    file,
    node,
    name: node.text,
    kind,
    declaration,
    declarator,
    type: isCapture ? 'auto' : (declaration.childForFieldName('type')?.text ?? ''),
    pointers: number('pointer_declarator'),
    dimensions: number('array_declarator'),
    isReference:
      number('reference_declarator') > 0 || (isCapture && file.code.endsWith('&', node.startIndex)),
    parameters: isMade ? undefined : (call?.childForFieldName('parameters') ?? undefined),
    scope,
  };
}

/** The one name of a declarator, or each of a structured binding. */
export function bindingsOf(file: SourceFile, declaration: Node, declarator: Node): Binding[] {
  const last = layersOf(declarator).at(-1) as Node;
  const parts = last.type === 'structured_binding_declarator' ? last.namedChildren : [undefined];
  return parts.flatMap((part) => bindingOf(file, declaration, declarator, part) ?? []);
}

/** What a name declares, if this mention of it is a declaration. */
export function declaredAt({ file, node }: Site): Binding | undefined {
  let declarator = node;
  let parent = node.parent;
  while (parent && /_declarator$|^qualified_identifier$/.test(parent.type))
    [declarator, parent] = [parent, parent.parent];
  // The grammar reads `template <Concept T>` as a value's declaration.
  if (!parent || !DECLARATION.test(parent.type) || parent.parent?.type === 'template_parameter_list')
    return undefined;
  const declarators = parent.childrenForFieldName(parent.type.startsWith('lambda') ? 'left' : 'declarator');
  return declarators.some(({ id }) => id === declarator.id)
    ? bindingsOf(file, parent, declarator).find((each) => each.node.id === node.id)
    : undefined;
}

export const bindingsIn = perName((file, name): Binding[] =>
  mentionsIn(file, name).sites.flatMap((site) => declaredAt(site) ?? []),
);

export function isScoped({ kind }: Binding): boolean {
  return kind === 'local' || kind === 'parameter';
}

function isMemberAccess({ file, node }: Site): boolean {
  return (
    node.type === 'field_identifier' ||
    /(\.|->)\s*$/.test(file.code.slice(Math.max(0, node.startIndex - 4), node.startIndex))
  );
}

/** The local or parameter that a name means, if it means one. */
export function localOf(site: Site): Binding | undefined {
  const { file, node } = site;
  if (isMemberAccess(site) || file.code.endsWith('::', node.startIndex)) return undefined;
  return bindingsIn(file, node.text).findLast(
    (each) =>
      isScoped(each) &&
      each.node.startIndex <= node.startIndex &&
      isWithin(node, each.scope) &&
      !isWithin(node, each.declaration.childForFieldName('right')),
  );
}

/** Every declaration that the last name of an expression may mean: those of `c`, for `a.b->c[i]`. */
export function resolve(project: Project, { file, node: expression }: Site): Binding[] {
  const name = lastNameOf(expression);
  if (!name) return [];
  const site = mentionsIn(file, name).sites.find(({ node }) => isWithin(node, expression));
  const local = site && localOf(site);
  if (!site || local) return local ? [local] : [];
  const visible = project.includes.of(file);
  const among = (files: SourceFile[]): Binding[] =>
    files
      .flatMap((each) => bindingsIn(each, name))
      .filter((each) => (isMemberAccess(site) ? each.kind === 'member' : !isScoped(each)));
  const declared = among(project.mentioning(name).filter((each) => visible.has(each)));
  const isDefined = declared.every(({ parameters }) => !parameters) || declared.some(isDefinition);
  return isDefined ? declared : among(project.mentioning(name));
}

export function isDefinition({ declaration }: Binding): boolean {
  return declaration.type === 'function_definition';
}

/** The files in which a member or a global can be named. */
export function filesSeeing(project: Project, { file, name, kind, declaration }: Binding): SourceFile[] {
  // Each preprocessed unit has its own copy of a header.
  if (file.origins && kind === 'member') return project.mentioning(name);
  const isLinked = kind === 'global' && !hasSpecifier(declaration, /^static$/);
  const isDefinedApart =
    kind === 'member' &&
    TRANSLATION_UNIT.test(file.path) &&
    declaration.parent?.type !== 'field_declaration_list';
  const declaring =
    isLinked || isDefinedApart
      ? project
          .mentioning(name)
          .filter((each) =>
            bindingsIn(each, name).some(
              (other) =>
                other.kind === kind && (each === file || !hasSpecifier(other.declaration, /^static$/)),
            ),
          )
      : [file];
  const naming = project.mentioning(name);
  const seeing = naming.filter((each) => declaring.some((home) => project.includes.of(each).has(home)));
  // A file that names a global, and has no declaration of it in sight, means that of whoever includes it.
  const borrows = (each: SourceFile): boolean =>
    kind === 'global' &&
    seeing.some((includer) => project.includes.of(includer).has(each)) &&
    naming.every((other) => !project.includes.of(each).has(other) || bindingsIn(other, name).every(isScoped));
  return naming.filter((each) => seeing.includes(each) || borrows(each));
}

/** Every declaration that a mention of a binding may mean, its own among them. */
export function namesakesOf(project: Project, binding: Binding): Binding[] {
  return isScoped(binding)
    ? [binding]
    : filesSeeing(project, binding)
        .flatMap((file) => bindingsIn(file, binding.name))
        .filter((each) => !isScoped(each));
}

/** Every mention of a binding, but for declarations. */
export function usesOf(project: Project, binding: Binding): Mentions {
  const { sites, hidden } = mentionsAmong(
    isScoped(binding) ? [binding.file] : filesSeeing(project, binding),
    binding.name,
  );
  const means = (site: Site): boolean =>
    isScoped(binding)
      ? isWithin(site.node, binding.scope) && localOf(site)?.node.id === binding.node.id
      : !localOf(site) && (binding.kind === 'member' || !isMemberAccess(site));
  const isUse = (site: Site): boolean =>
    !bindingsIn(site.file, binding.name).some(({ node }) => node.id === site.node.id) &&
    site.node.type !== 'namespace_identifier' &&
    (site.node.type !== 'type_identifier' || !site.node.parent?.type.endsWith('_specifier'));
  const reaches = ({ file, offset }: Mentions['hidden'][number]): boolean => {
    const { startIndex, endIndex } = binding.scope;
    const macro = macroAt(file, offset);
    if (!isScoped(binding)) return true;
    return macro
      ? binding.file.code.slice(startIndex, endIndex).includes(macro.name)
      : file === binding.file && startIndex <= offset && offset < endIndex;
  };
  return {
    sites: sites.filter((site) => means(site) && isUse(site)),
    hidden: [...hidden, ...pastingsOf(project, binding.name)].filter(reaches),
  };
}

/** The expression that a name ends: `a.b` and `ns::b` for `b`. */
export function expressionOf(name: Node): Node {
  const { parent } = name;
  if (parent?.type === 'parameter_declaration') return parent;
  const isEnd =
    parent &&
    (/^template_(function|method)$/.test(parent.type) ||
      (/^(field_expression|qualified_identifier)$/.test(parent.type) && parent.endIndex === name.endIndex));
  return isEnd ? expressionOf(parent) : name;
}
