import type { Node } from 'web-tree-sitter';
import type { Site } from '../bindings.ts';
import { closest, declaredAt, isDefinition, mentionsIn, resolve } from '../bindings.ts';
import type { SourceFile } from '../file.ts';
import type { Call } from '../flow.ts';
import { callAt } from '../flow.ts';
import { partsOfName } from '../names.ts';
import type { Audit } from './audit.ts';
import type { Shape } from './types.ts';
import { castTo, followType, onHeap } from './types.ts';

const ON_HEAP =
  /^(vector|deque|(forward_)?list|(unordered_)?(multi)?(map|set)|(priority_)?queue|stack|make_(unique|shared)(_for_overwrite)?|future|promise)$/;
const POINTS = /^((unique|shared|weak)_ptr|span|initializer_list|default_delete)$/;
const INLINE = /^(array|optional|pair|tuple|variant)$/;
const BLIND =
  /^(is_\w+|enable_(if\w*|shared_from_this)|function|hash|less|greater|equal_to|reference_wrapper|declval|forward|move|get|(static|dynamic)_pointer_cast)$/;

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
  else if (name === 'atomic' && shape.holds)
    audit.raise('breaks', 'is made atomic, which depends on its size,', argument);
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
    audit.parameters.push(...(shape.holds ? parameters : []));
    if (parameters.length > 0 && template.node.type === 'template_type') wrapped(0, shape.holds);
  }
}

/** The type parameter at an index of each template of this name that a file defines. */
function parametersOf(file: SourceFile, name: string, index: number): Audit['parameters'] {
  return mentionsIn(file, name).sites.flatMap((site) => {
    const owner = declaredAt(site)?.declaration ?? site.node.parent;
    const node = owner?.parent;
    if (
      node?.type !== 'template_declaration' ||
      !(owner?.childForFieldName('body') || owner?.type === 'alias_declaration')
    )
      return [];
    const parameter = node.childForFieldName('parameters')?.namedChildren[index];
    const own =
      parameter?.type.includes('type_parameter') && parameter.descendantsOfType('type_identifier')[0];
    return own ? [{ file, node, name: own.text }] : [];
  });
}

/** The template around a node, if it has a parameter of this name. */
export function templateOver(node: Node, name: string): Node | undefined {
  const template = closest(node, /^template_declaration$/);
  return template?.childForFieldName('parameters')?.text.match(/\w+/g)?.includes(name) ? template : undefined;
}

/** Notes the template parameter that an argument makes stand for the type. */
export function deduced(audit: Audit, call: Call & { index: number }, depth: number): undefined {
  if (call.callee.text.startsWith('std::')) return;
  for (const { file, parameters } of resolve(audit.project, { file: call.file, node: call.callee }).filter(
    isDefinition,
  )) {
    const parameter = parameters?.namedChildren[call.index];
    const name = parameter?.childForFieldName('type')?.text ?? '';
    const node = parameter && templateOver(parameter, name);
    if (node && depth === (parameter.childForFieldName('declarator')?.text.match(/[*[]/g)?.length ?? 0))
      audit.parameters.push({ file, node, name });
  }
}
