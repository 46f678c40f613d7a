import type { Site } from './bindings.ts';
import { bindingsIn, resolve } from './bindings.ts';
import type { SourceFile } from './file.ts';
import { macrosNamed } from './macros.ts';
import type { Project } from './project.ts';
import { hasSpecifier, initialiserOf } from './variables.ts';

const MOST_NAMES = 4;

/** The value of numbers and constants that are multiplied or shifted. Whatever else is there counts as 1. */
export function atLeast(project: Project, file: SourceFile, expression: string, depth = 0): number {
  const value = (word: string): number => {
    if (/^\d/.test(word)) return Number(word.replace(/'|[ul]+$/gi, '')) || 1;
    if (depth === MOST_NAMES) return 1;
    const definitions = [
      ...macrosNamed(project, word).map(({ body }) => body),
      ...[...project.includes.of(file)]
        .filter((each) => project.mentioning(word).includes(each))
        .flatMap((each) => bindingsIn(each, word))
        .filter(({ declaration }) => hasSpecifier(declaration, /^const/))
        .flatMap(({ declarator }) => declarator.childForFieldName('value')?.text ?? []),
    ];
    return Math.max(1, ...definitions.map((text) => atLeast(project, file, text, depth + 1)));
  };
  let product = 1;
  for (const [, operator, word = ''] of expression.matchAll(/(^|<<|\*|\/)[\s(]*([\w']+)/g))
    product *= operator === '<<' ? 2 ** value(word) : operator === '/' ? 1 / value(word) : value(word);
  return product;
}

const INTEGER = /^(std::)?(((un)?signed|short|int|long)\b|(s?size|ptrdiff|u?int\w*)_t$|[ui]\d+$)|size_type$/;

/** Whether the first argument of a vector's constructor is its length, and not another vector or an iterator. */
export function isLength(project: Project, { file, node }: Site): boolean {
  if (/^(number_literal|(binary|sizeof)_expression)$/.test(node.type)) return !node.text.includes('begin');
  if (node.type === 'initializer_list' || /\b(move|c?begin|data)\b/.test(node.text)) return false;
  const named =
    node.type === 'parameter_declaration' ? node.firstNamedChild : node.childForFieldName('function');
  return resolve(project, { file, node: named ?? node }).every((binding) => {
    const value = binding.type === 'auto' && initialiserOf(binding);
    return value && value.endIndex <= node.startIndex
      ? isLength(project, { file: binding.file, node: value })
      : binding.pointers + binding.dimensions === 0 && INTEGER.test(binding.type);
  });
}
