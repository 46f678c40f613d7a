import type { Node } from 'web-tree-sitter';
import type { Binding, Mentions, Site } from './bindings.ts';
import {
  bindingOf,
  bindingsIn,
  bindingsOf,
  closest,
  expressionOf,
  isDefinition,
  isWithin,
  resolve,
  usesOf,
} from './bindings.ts';
import { partsOfName } from './names.ts';
import type { Project } from './project.ts';
import { lastNameOf } from './syntax.ts';
import { initialiserOf } from './variables.ts';

// One step of a value through a program: where an expression goes, and what a variable is given.

/** A call, or the making of an object. */
export interface Call extends Site {
  /** Without its scopes and template arguments. */
  name: string;
  callee: Node;
  args: Node[];
}

export const CAST = /^(static|reinterpret|const|dynamic)_cast$/;
export const BYTES = /\b(char|byte|u?int8_t|u_?char|u8)\b/;
/** A type without what makes no difference to its size, so that two spellings can be compared. */
export function bareType(type: string): string {
  return type.replace(/\b(_Atomic|(std::)?atomic(_|\b)|const|volatile|struct)|std::|[\s()<>*&]/g, '');
}

/** The C library's functions that treat memory as so many bytes. */
export const BYTE_FUNCTION =
  /^(__builtin_)?(mem(cpy|move|set|cmp|chr)|b(zero|copy|cmp)|explicit_bzero|[fp]?(read|write)|(send|recv)(to|from|msg)?|ioctl|[gs]etsockopt|mq_(send|receive)|msg(snd|rcv))$/;
export const THREAD_START = /^(j?thread|async|bind|emplace_back|pthread_create|thrd_create)$/;

export function callAt({ file, node }: Site): Call | undefined {
  const list = node.childForFieldName('arguments');
  const callee = node.childForFieldName('function') ?? node.childForFieldName('type');
  const name = callee && (lastNameOf(callee) ?? partsOfName(callee.text).at(-1));
  return list && callee && name ? { file, node, name, callee, args: list.namedChildren } : undefined;
}

/** The call that has this expression as an argument. */
export function callAround({ file, node }: Site): (Call & { index: number }) | undefined {
  const list = node.parent;
  const owner = list?.parent;
  if (!list || !owner || !/^(argument|parameter|initializer)_list$/.test(list.type)) return undefined;
  const callee =
    owner.childForFieldName('function') ??
    (owner.type.endsWith('_declarator') ? owner.parent : owner)?.childForFieldName('type');
  const name = callee && (lastNameOf(callee) ?? partsOfName(callee.text).at(-1));
  const args = list.namedChildren;
  return callee && name
    ? { file, node: owner, name, callee, args, index: args.findIndex(({ id }) => id === node.id) }
    : undefined;
}

/** The type that this expression is cast to, with the cast. */
export function castAround(site: Site): { node: Node; type: string; isChecked: boolean } | undefined {
  const { parent } = site.node;
  if (parent?.type === 'cast_expression')
    return { node: parent, type: parent.childForFieldName('type')?.text ?? '', isChecked: false };
  const call = callAround(site);
  return call && CAST.test(call.name)
    ? {
        node: call.node,
        type: /<(.*)>/s.exec(call.callee.text)?.[1] ?? '',
        isChecked: call.name !== 'reinterpret_cast',
      }
    : undefined;
}

/** Out of any parentheses, and up to the conditional whose result it is. */
export function outermost(node: Node): Node {
  const { parent } = node;
  const passesOn =
    parent?.type === 'parenthesized_expression' ||
    (parent?.type === 'conditional_expression' && !isWithin(node, parent.childForFieldName('condition')));
  return parent && passesOn ? outermost(parent) : node;
}

export function unwrapped(node: Node): Node {
  return node.type === 'parenthesized_expression' && node.firstNamedChild
    ? unwrapped(node.firstNamedChild)
    : node;
}

export function operatorOf(node: Node): string {
  return node.childForFieldName('operator')?.text ?? '';
}

/** Whether an expression is only tested, compared or thrown away. */
export function isOnlyTested(node: Node): boolean {
  const parent = node.parent as Node;
  // The last statement of GNU C's `({ … })` is its value.
  const block = parent.type === 'expression_statement' && !parent.nextNamedSibling ? parent.parent : null;
  if (
    block?.type === 'compound_statement' &&
    /^(parenthesized_expression|argument_list)$/.test(block.parent?.type ?? '')
  )
    return false;
  return (
    /^(condition_clause|(expression|if|while|do|for)_statement|conditional_expression|delete_expression|lambda_capture_specifier)$/.test(
      parent.type,
    ) || /^(!|not|==|!=|&&|\|\|)$/.test(operatorOf(parent))
  );
}

/** The place of the function that a thread is started with, and of the first argument that it gets. */
function threadStart({ name }: Call): number | undefined {
  return THREAD_START.test(name) ? ({ pthread_create: 2, thrd_create: 1 }[name] ?? 0) : undefined;
}

/** The parameter that takes an argument. A pack takes all the rest. */
export function parameterAt(list: Node | null | undefined, index: number): Node | undefined {
  const last = list?.lastNamedChild;
  return list?.namedChildren[index] ?? (last?.type.startsWith('variadic') ? last : undefined);
}

/** The parameters of the project's functions that an expression may name, or of the lambda that it is. */
export function parametersOfFunction(project: Project, site: Site): Binding[] {
  return parameterListsOf(project, site).flatMap(({ file, list }) =>
    bindingsOfParameters(file, list?.namedChildren ?? []),
  );
}

function bindingsOfParameters(file: Site['file'], parameters: readonly Node[]): Binding[] {
  return parameters.flatMap((parameter) => {
    const declarator = parameter.childForFieldName('declarator');
    return (declarator && bindingOf(file, parameter, declarator)) ?? [];
  });
}

function parameterListsOf(
  project: Project,
  { file, node }: Site,
): { file: Site['file']; list?: Node | null }[] {
  const named = resolve(project, { file, node });
  const lambdas = [
    { file, node },
    ...named.map((each) => ({ file: each.file, node: each.declarator.childForFieldName('value') })),
  ];
  return [
    ...lambdas.flatMap((each) =>
      each.node?.type === 'lambda_expression'
        ? [
            {
              file: each.file,
              list: each.node.childForFieldName('declarator')?.childForFieldName('parameters'),
            },
          ]
        : [],
    ),
    ...named.filter(isDefinition).map((each) => ({ file: each.file, list: each.parameters })),
  ];
}

/** The parameters at an index of those functions. Undefined if the expression names none. */
function parametersOf(project: Project, site: Site, index: number): Binding[] | undefined {
  const parameters = parameterListsOf(project, site).flatMap(({ file, list }) => {
    const parameter = parameterAt(list, index);
    return parameter ? [{ file, parameter }] : [];
  });
  return parameters.length > 0
    ? parameters.flatMap(({ file, parameter }) => bindingsOfParameters(file, [parameter]))
    : undefined;
}

/** The function that a node is a part of. A lambda is known by its variable, if that is only ever called. */
export function functionAround(project: Project, { file, node }: Site): Binding | undefined {
  const around = closest(node, /^(function_definition|lambda_expression|(field_)?declaration)$/);
  if (around?.type !== 'lambda_expression') {
    const declarator = around?.childForFieldName('declarator');
    return around && declarator ? bindingOf(file, around, declarator) : undefined;
  }
  const { parent } = around;
  const variable = parent?.type === 'init_declarator' && bindingOf(file, parent.parent as Node, parent);
  const called = variable && { ...variable, parameters: around };
  return called && !calledUnseen(project, called) ? called : undefined;
}

/** The names that are declared with an expression as their value. */
function declaredWith({ file, node }: Site): Binding[] {
  const parent = node.parent as Node;
  const isListed = /^(initializer|argument|parameter)_list$/.test(parent.type);
  const value = isListed ? parent : node;
  let declarator = value.parent?.type.endsWith('_declarator') ? value.parent : value.previousNamedSibling;
  while (declarator?.parent?.type.endsWith('_declarator')) declarator = declarator.parent;
  const declaration = declarator?.parent;
  if (
    !declarator ||
    !declaration ||
    !/declaration$|^(lambda_capture_initializer|for_range_loop)$/.test(declaration.type)
  )
    return [];
  const bindings = bindingsOf(file, declaration, declarator);
  if (declaration.type === 'for_range_loop') return isListed ? bindings : [];
  // Any other type may have a constructor, or elements, that the list is for.
  return bindings.filter(
    ({ type, pointers, dimensions, isReference, parameters }) =>
      !isListed || (!parameters && dimensions === 0 && (type === 'auto' || pointers > 0 || isReference)),
  );
}

/** The variables and parameters that take an expression's value, or the function that returns it. Undefined if not known. */
export function receiversOf(project: Project, site: Site): Binding[] | undefined {
  const { file, node } = site;
  const parent = node.parent as Node;
  const known = (bindings: (Binding | undefined)[]): Binding[] | undefined =>
    bindings.length > 0 && bindings.every((each) => each !== undefined) ? bindings : undefined;
  const declared = declaredWith(site);
  if (declared.length > 0) return declared;
  if (parent.type === 'assignment_expression' && operatorOf(parent) === '=')
    return known(resolve(project, { file, node: parent.childForFieldName('left') as Node }));
  if (parent.type === 'initializer_pair')
    return known(resolve(project, { file, node: parent.firstNamedChild?.lastNamedChild ?? parent }));
  if (parent.parent?.type === 'field_initializer')
    return known(resolve(project, { file, node: parent.parent.firstNamedChild as Node }));
  if (parent.type === 'return_statement') return known([functionAround(project, { file, node: parent })]);
  const call = callAround(site);
  if (!call) return undefined;
  const start = threadStart(call);
  const routine = start !== undefined && call.index > start && call.args[start];
  if (routine)
    return parametersOf(
      project,
      { file, node: routine.type === 'parameter_declaration' ? (routine.firstNamedChild as Node) : routine },
      call.index - start - 1,
    );
  return call.callee.text.startsWith('std::')
    ? undefined
    : parametersOf(project, { file, node: call.callee }, call.index);
}

/** The expressions that have a binding's value: its mentions, or the calls of a function. */
export function valuesOf(project: Project, binding: Binding): Site[] {
  return usesOf(project, binding).sites.flatMap(({ file, node: name }) => {
    const node = expressionOf(name);
    if (!binding.parameters) return [{ file, node }];
    return node.parent?.type === 'call_expression' ? [{ file, node: node.parent }] : [];
  });
}

/** Where a function's address is taken, so that `valuesOf` misses what it returns. A thread's result counts if it is read. */
export function calledUnseen(project: Project, binding: Binding): Site | undefined {
  if (!binding.parameters) return undefined;
  return usesOf(project, binding).sites.find(({ file, node: name }) => {
    const node = expressionOf(name);
    if (node.parent?.type === 'call_expression') return false;
    const call = callAround({ file, node: node.parent?.type === 'pointer_expression' ? node.parent : node });
    return (
      call?.name !== 'pthread_create' ||
      project
        .mentioning('pthread_join')
        .some(({ code }) => /pthread_join\s*\([^;,]*,(?!\s*(0|NULL|nullptr)\s*\))/.test(code))
    );
  });
}

/** Every expression that a binding is given. Undefined if it may be given others, as through a pointer to its function. */
export function sourcesOf(project: Project, binding: Binding): Site[] | undefined {
  const { file, declaration } = binding;
  if (binding.parameters)
    return isDefinition(binding)
      ? declaration
          .descendantsOfType('return_statement')
          .flatMap(({ firstNamedChild: node }) => (node ? [{ file, node }] : []))
      : undefined;
  const initial = initialiserOf(binding);
  const sources = initial ? [{ file, node: initial }] : [];
  for (const { file, node } of valuesOf(project, binding)) {
    const { parent } = node;
    const pair = parent?.type === 'field_designator' && parent.parent?.childForFieldName('value');
    const right = parent?.type === 'assignment_expression' && parent.childForFieldName('right');
    if (pair) sources.push({ file, node: pair });
    else if (right && right.id !== node.id) sources.push({ file, node: right });
    else if (parent?.type === 'pointer_expression' && operatorOf(parent) === '&') {
      const call = callAround({ file, node: castAround({ file, node: parent })?.node ?? parent });
      if (call) sources.push(call);
    }
  }
  if (binding.kind !== 'parameter') return sources;
  const passed = argumentsFor(project, binding);
  return passed && [...sources, ...passed];
}

/** The mentions of the function that has a parameter. A lambda is its own. */
function callersOf(project: Project, { file, scope }: Binding): Mentions {
  const declarator = scope.childForFieldName('declarator');
  const owner = declarator && bindingOf(file, scope, declarator);
  const declared = owner && bindingsIn(file, owner.name).find(({ node }) => node.id === owner.node.id);
  return declared ? usesOf(project, declared) : { sites: [{ file, node: scope }], hidden: [] };
}

/** Whether a macro may pass a parameter something, which `sourcesOf` misses. */
export function isPassedUnseen(project: Project, binding: Binding): boolean {
  return binding.kind === 'parameter' && callersOf(project, binding).hidden.length > 0;
}

function argumentsFor(project: Project, parameter: Binding): Site[] | undefined {
  const { declaration } = parameter;
  const index = declaration.parent?.namedChildren.findIndex(({ id }) => id === declaration.id) ?? 0;
  const passed = callersOf(project, parameter).sites.map(({ file, node: name }): Site | undefined => {
    const whole = expressionOf(name);
    const node = whole.parent?.type === 'pointer_expression' ? whole.parent : whole;
    const thread = callAround({ file, node });
    const argument =
      thread && threadStart(thread) === thread.index
        ? thread.args[thread.index + 1 + index]
        : thread?.name === 'qsort'
          ? thread.args[0]
          : node.parent?.type === 'call_expression' && callAt({ file, node: node.parent })?.args[index];
    return argument ? { file, node: argument } : undefined;
  });
  return passed.length > 0 && passed.every((each) => each !== undefined) ? passed : undefined;
}
