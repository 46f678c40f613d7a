import type { Node } from 'web-tree-sitter';
import { getOrCreate } from '../../base/collections.ts';
import type { Site } from '../bindings.ts';
import { closest, declaredAt, isDefinition, mentionsIn, resolve } from '../bindings.ts';
import type { SourceFile } from '../file.ts';
import type { Call } from '../flow.ts';
import { callAt, parameterAt } from '../flow.ts';
import { partsOfName } from '../names.ts';
import { functionsIn, layersOf, perFile } from '../syntax.ts';
import type { Audit, TypeParameter } from './audit.ts';
import { madeAtomic } from './calls.ts';
import type { Shape } from './types.ts';
import { castTo, followType, ITSELF, onHeap } from './types.ts';

const ON_HEAP =
  /^(vector|deque|(forward_)?list|(unordered_)?(multi)?(map|set)|(priority_)?queue|stack|make_(unique|shared)(_for_overwrite)?|future|promise)$/;
const POINTS = /^((unique|shared|weak)_ptr|span|function|initializer_list|default_delete)$/;
const INLINE = /^(array|optional|pair|tuple|variant)$/;
const BLIND =
  /^(is_\w+|enable_(if\w*|shared_from_this)|hash|less|greater|equal_to|reference_wrapper|declval|forward|move|get|(static|dynamic)_pointer_cast)$/;

/** Sorts a mention of the type as a template's argument. */
export function instantiated(audit: Audit, argument: Site, shape: Shape): undefined {
  const { project } = audit;
  const { file, node } = argument;
  const list = node.parent as Node;
  const template = { file, node: list.parent as Node };
  const name = partsOfName(template.node.childForFieldName('name')?.text ?? '').at(-1) ?? '';
  const wrapped = (depth: number, holds: boolean): undefined =>
    followType(audit, template, { depth: shape.depth + depth, holds });
  if (/^(static|reinterpret|const|dynamic)_cast$/.test(name)) {
    const call = callAt({ file, node: template.node.parent as Node });
    if (call) castTo(audit, call, call.args[0], shape, name !== 'reinterpret_cast');
  } else if (BLIND.test(name)) return;
  else if (name === 'atomic' && shape.holds) madeAtomic(audit, argument);
  else if (name === 'atomic' || INLINE.test(name))
    wrapped(Number(/^(array|optional)$/.test(name)), shape.holds);
  else if (POINTS.test(name)) wrapped(shape.holds && shape.depth > 0 ? 0 : 1, false);
  else if (ON_HEAP.test(name)) {
    const hasAllocator =
      list.namedChildren.length > (name.endsWith('map') ? 2 : 1) ||
      file.code.endsWith('pmr::', template.node.startIndex);
    if (shape.holds && hasAllocator) audit.raise('unaligned', 'may come from a custom allocator', argument);
    else if (shape.holds) onHeap(audit, argument);
    wrapped(1, false);
  } else {
    const index = list.namedChildren.findIndex(({ id }) => id === node.id);
    const parameters = project
      .mentioning(name)
      .filter((each) => project.includes.of(file).has(each))
      .flatMap((each) => parametersOf(each, name, index));
    if (parameters.length === 0) audit.distrust(`is given to the template ${name}`, argument);
    audit.parameters.push(...parameters.map((each) => ({ ...each, shape })));
    if (parameters.length > 0 && template.node.type === 'template_type') wrapped(0, shape.holds);
  }
}

/** The type parameter at an index of each template of this name that a file defines. */
function parametersOf(file: SourceFile, name: string, index: number): Omit<TypeParameter, 'shape'>[] {
  return mentionsIn(file, name).sites.flatMap((site) => {
    const owner = declaredAt(site)?.declaration ?? site.node.parent;
    const node = owner?.parent;
    if (
      node?.type !== 'template_declaration' ||
      !(owner?.childForFieldName('body') || owner?.type === 'alias_declaration')
    )
      return [];
    const own = nameOf(parameterAt(node.childForFieldName('parameters'), index));
    return own ? [{ file, node, name: own }] : [];
  });
}

function nameOf(parameter: Node | undefined): string | undefined {
  // One that a concept constrains looks like a value's.
  return (parameter?.childForFieldName('declarator') ?? parameter?.descendantsOfType('type_identifier')[0])
    ?.text;
}

/** The template around a node, if it has a parameter of this name. */
export function templateOver(node: Node, name: string): Node | undefined {
  const template = closest(node, /^template_declaration$/);
  return template?.childForFieldName('parameters')?.namedChildren.map(nameOf).includes(name)
    ? template
    : undefined;
}

/** Notes the template parameters that an argument makes stand for the type. */
export function deduced(audit: Audit, call: Call & { index: number }, depth: number): undefined {
  if (call.callee.text.startsWith('std::')) return;
  const callee = { file: call.file, node: call.callee };
  for (const { file, parameters } of resolve(audit.project, callee).filter(isDefinition))
    deduceFrom(audit, file, parameterAt(parameters, call.index), depth);
  deducedByOperator(audit, callee, '()', depth);
}

/** The same for an operator that a class of the project's has, as in `archive << s`. */
export function deducedByOperator(audit: Audit, object: Site, symbol: string, depth: number): undefined {
  const { project } = audit;
  let { node } = object;
  while (/^(binary|call)_expression$/.test(node.type)) node = node.firstNamedChild as Node;
  const types = [node.text, ...resolve(project, { ...object, node }).map(({ type }) => type)];
  for (const type of types.flatMap((each) => partsOfName(each).at(-1) ?? []))
    for (const file of project.mentioning(type))
      for (const parameter of genericOperatorsIn(file).get(`${type} operator${symbol}`) ?? [])
        deduceFrom(audit, file, parameter, depth);
}

/** The parameters of a file's operators that are templates, by their left operand's type and their name. */
const genericOperatorsIn = perFile((file) => {
  const found = new Map<string, Node[]>();
  for (const { node, name } of /\btemplate\b[^;{]*\boperator\b/.test(file.code) ? functionsIn(file) : []) {
    if (node.parent?.type !== 'template_declaration' || !name.at(-1)?.startsWith('operator')) continue;
    const parameters = layersOf(node.childForFieldName('declarator') as Node).flatMap(
      (layer) => layer.childForFieldName('parameters')?.namedChildren ?? [],
    );
    const isFree = parameters.length === 2 && name.at(-1) !== 'operator()';
    const left = isFree
      ? partsOfName(parameters[0]?.childForFieldName('type')?.text ?? '').at(-1)
      : name.at(-2);
    if (left && !templateOver(node, left))
      getOrCreate(found, `${left} ${name.at(-1)}`, () => []).push(...parameters);
  }
  return found;
});

function deduceFrom(audit: Audit, file: SourceFile, parameter: Node | undefined, depth: number): undefined {
  const type = parameter?.childForFieldName('type')?.text ?? '';
  const levels = parameter?.childForFieldName('declarator')?.text.match(/[*[]/g)?.length ?? 0;
  if (!parameter || (depth !== levels && !type.includes('<'))) return;
  for (const name of type.match(/\w+/g) ?? []) {
    const node = templateOver(parameter, name);
    if (node) audit.parameters.push({ file, node, name, shape: ITSELF });
  }
}
