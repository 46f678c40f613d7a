import type { Node } from 'web-tree-sitter';
import type { Edit, SourceFile } from '../source/file.ts';
import { lastNameOf } from '../source/syntax.ts';

/** A sequentially consistent operation, if its variable is atomic. */
export interface AtomicOperation {
  kind: 'store' | 'load' | 'rmw';
  variable: string | undefined;
  /** The edits that give it another order, such as "release". */
  withOrder(order: string): Edit[];
}

const OPERATION = /^(store|load|exchange|fetch_(add|sub|and|or|xor)|compare_exchange_(weak|strong))$/;
const OPERATORS: Record<string, string> = {
  '=': 'store',
  '+=': 'fetch_add',
  '-=': 'fetch_sub',
  '&=': 'fetch_and',
  '|=': 'fetch_or',
  '^=': 'fetch_xor',
  '++': 'fetch_add',
  '--': 'fetch_sub',
};

function kindOf(operation: string): AtomicOperation['kind'] {
  return operation === 'store' || operation === 'load' ? operation : 'rmw';
}

export function atomicOperationAt(file: SourceFile, node: Node, isC: boolean): AtomicOperation | undefined {
  const spell = (order: string): string => `${isC ? '' : 'std::'}memory_order_${order}`;
  return node.type === 'call_expression'
    ? operationOfCall(file, node, spell)
    : operationOfOperator(file, node, isC, spell);
}

function operationOfCall(
  file: SourceFile,
  call: Node,
  spell: (order: string) => string,
): AtomicOperation | undefined {
  const [callee, list] = [call.childForFieldName('function'), call.childForFieldName('arguments')];
  const isMethod = callee?.type === 'field_expression';
  const [, prefix, operation = ''] =
    /^(_*atomic_)?(.*?)(?:_explicit|_n)?$/.exec(lastNameOf(callee) ?? '') ?? [];
  if (!callee || !list || !OPERATION.test(operation) || isMethod === Boolean(prefix)) return undefined;
  const args = list.namedChildren;
  const orders = args.filter(({ text }) => /memory_order|__ATOMIC_/.test(text));
  const operands = Number(!isMethod) + (operation === 'load' ? 0 : operation.startsWith('compare') ? 2 : 1);
  if (orders.length > 0 ? !/seq_cst$/i.test(orders[0]?.text ?? '') : args.length !== operands)
    return undefined;
  const withOrder = (order: string): Edit[] => {
    // A failed compare-and-swap only loads, and cannot release.
    const both = [order, 'acquire'];
    if (orders.length > 0)
      return orders.map(({ startIndex, endIndex, text }, index) =>
        file.replace(
          startIndex,
          endIndex,
          text
            .replace('seq_cst', both[index] ?? order)
            .replace('SEQ_CST', (both[index] ?? order).toUpperCase()),
        ),
      );
    const added = both
      .slice(0, !isMethod && operation.startsWith('compare') ? 2 : 1)
      .map(spell)
      .join(', ');
    const edit = file.insert(
      args.at(-1)?.endIndex ?? list.endIndex - 1,
      `${args.length > 0 ? ', ' : ''}${added}`,
    );
    return isMethod ? [edit] : [file.insert(callee.endIndex, '_explicit'), edit];
  };
  return {
    kind: kindOf(operation),
    variable: lastNameOf(isMethod ? callee.childForFieldName('argument') : (args[0] ?? null)),
    withOrder,
  };
}

/** Only as a statement: `a = 1` and `++a` have values that `store` and `fetch_add` do not. */
function operationOfOperator(
  file: SourceFile,
  node: Node,
  isC: boolean,
  spell: (order: string) => string,
): AtomicOperation | undefined {
  const operation = OPERATORS[node.childForFieldName('operator')?.text ?? ''];
  const [target, right] = [
    node.childForFieldName('left') ?? node.childForFieldName('argument'),
    node.childForFieldName('right'),
  ];
  if (!operation || !target || node.parent?.type !== 'expression_statement') return undefined;
  const [object, value] = [file.textOf(target), right ? file.textOf(right) : '1'];
  const withOrder = (order: string): Edit[] => {
    const call = isC
      ? `atomic_${operation}_explicit(&${object}, `
      : `${object.startsWith('*') ? `(${object})` : object}.${operation}(`;
    return [
      ...(isC ? file.include('stdatomic.h') : []),
      file.replace(node.startIndex, node.endIndex, `${call}${value}, ${spell(order)})`),
    ];
  };
  return { kind: kindOf(operation), variable: lastNameOf(target), withOrder };
}
