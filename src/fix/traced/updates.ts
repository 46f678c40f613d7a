import type { Node } from 'web-tree-sitter';
import type { Site } from '../../source/bindings.ts';
import { callAt, operatorOf } from '../../source/flow.ts';
import type { Project } from '../../source/project.ts';
import { isAtom } from './declared.ts';

/** A statement that changes a variable by an amount, and uses neither its old value nor its new one. */
export interface Update extends Site {
  /** The variable, or a pointer to it if `form` is a function's. */
  object: Node;
  form: 'operator' | 'method' | 'c11' | 'builtin';
  operator: string;
  /** Absent for `++` and `--`. */
  operand?: Node;
}

const OPERATORS: Partial<Record<string, string>> = { add: '+', sub: '-', and: '&', or: '|', xor: '^' };
const FUNCTION =
  /^(atomic_|__atomic_|__sync_)?(?:fetch_(?:and_)?(add|sub|and|or|xor)|(add|sub|and|or|xor)_(?:and_)?fetch)(?:_explicit)?$/;

export function updateAt(site: Site): Update | undefined {
  const { node } = site;
  if (node.parent?.type !== 'expression_statement') return undefined;
  const call = node.type === 'call_expression' && callAt(site);
  if (!call) {
    const [, operator] = /^([-+&|^])(?:=|\1)$/.exec(operatorOf(node)) ?? [];
    const object = node.childForFieldName('left') ?? node.childForFieldName('argument');
    return operator && object && /^(assignment|update)_/.test(node.type)
      ? { ...site, form: 'operator', object, operator, operand: node.childForFieldName('right') ?? undefined }
      : undefined;
  }
  const [, prefix, before, after] = FUNCTION.exec(call.name) ?? [];
  const operator = OPERATORS[before ?? after ?? ''];
  const [object, operand] = prefix ? call.args : [call.callee.childForFieldName('argument'), call.args[0]];
  const form = prefix ? (prefix === 'atomic_' ? 'c11' : 'builtin') : 'method';
  return operator && object && operand ? { ...site, form, object, operator, operand } : undefined;
}

/** Whether naming an object twice, or at another time, does nothing more. */
export function hasNoEffects(object: Node): boolean {
  return (
    object.descendantsOfType(['call_expression', 'update_expression', 'assignment_expression']).length === 0
  );
}

/** Spells a relaxed load of the update's object, and a release store to it. */
export function accessesOf(
  { file, node, object, form }: Update,
  isC: boolean,
): { load: string; store(value: string): string } {
  const name = file.textOf(object);
  if (form === 'builtin')
    return {
      load: `__atomic_load_n(${name}, __ATOMIC_RELAXED)`,
      store: (value) => `__atomic_store_n(${name}, ${value}, __ATOMIC_RELEASE)`,
    };
  const std = isC ? '' : 'std::';
  const [relaxed, release] = [`${std}memory_order_relaxed`, `${std}memory_order_release`];
  if (form === 'c11' || isC) {
    const pointer = form === 'c11' ? name : `&${name}`;
    return {
      load: `${std}atomic_load_explicit(${pointer}, ${relaxed})`,
      store: (value) => `${std}atomic_store_explicit(${pointer}, ${value}, ${release})`,
    };
  }
  const access = form === 'method' ? operatorOf(node.childForFieldName('function') as Node) : '.';
  const own = `${name.startsWith('*') ? `(${name})` : name}${access}`;
  return { load: `${own}load(${relaxed})`, store: (value) => `${own}store(${value}, ${release})` };
}

/** What the update makes of an old value. */
export function resultOf(project: Project, { file, operator, operand }: Update, old: string): string {
  const amount = operand
    ? isAtom(project, operand)
      ? file.textOf(operand)
      : `(${file.textOf(operand)})`
    : '1';
  return `${old} ${operator} ${amount}`;
}

/** The same update by another amount. */
export function byAmount({ file, node, object, form, operator, operand }: Update, amount: string): string {
  return form === 'operator' || !operand
    ? `${file.textOf(object)} ${operator}= ${amount}`
    : file.text.slice(node.startIndex, operand.startIndex) +
        amount +
        file.text.slice(operand.endIndex, node.endIndex);
}
