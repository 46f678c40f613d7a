import type { Node } from 'web-tree-sitter';
import type { Binding, Site } from './bindings.ts';
import { isWithin, resolve, usesOf } from './bindings.ts';
import type { Concern } from './concerns.ts';
import { concernAt } from './concerns.ts';
import type { Call } from './flow.ts';
import {
  BYTE_FUNCTION,
  BYTES,
  bareType,
  callAround,
  calledUnseen,
  castAround,
  isOnlyTested,
  operatorOf,
  outermost,
  receiversOf,
  unwrapped,
  valuesOf,
} from './flow.ts';
import { macrosUnder, takesAddress } from './macros.ts';
import type { Project } from './project.ts';

/** Library functions that touch only the object that they are pointed to. */
const ON_ONE_OBJECT =
  /^(_*(c11_)?atomic_|__sync_|_?Interlocked|pthread_|(mtx|cnd|sem)_|omp_\w+_lock$|__builtin_(prefetch|\w+_overflow)$|(clock_gettime|time|rand_r|\w*printf|\w*scanf|assert)$)/;
const ON_ONE_BYTE = /^(_*(c11_)?atomic_|__sync_|_?Interlocked|__builtin_prefetch$)/;
/** A pointer is followed through this many variables at most. */
const MOST_BINDINGS = 40;

export interface Stray extends Concern {
  /** It only leaves sight, and is not seen to reach a neighbour. */
  isLost: boolean;
  /** It was found beyond a parameter, member or global, where it may be a use of some other object. */
  isFar: boolean;
}

/** Shows that the address of an element or a field is used to reach that object alone, and never its neighbours. */
export class Confinement {
  readonly concerns: Stray[] = [];
  private isFar = false;
  private readonly seen = new Set<string>();

  /** With the object's `type`, reading it as another is a concern too. */
  constructor(
    private readonly project: Project,
    private readonly type?: string,
  ) {}

  /** Follows the object itself. Reading and writing it are harmless, so only its address and references matter. */
  object({ file, node: inner }: Site): undefined {
    const node = outermost(inner);
    const site = { file, node };
    const parent = node.parent as Node;
    if (parent.type === 'pointer_expression' && operatorOf(parent) === '&')
      return this.pointer({ file, node: parent });
    const [call, cast] = [callAround(site), castAround(site)];
    if (cast?.type.includes('&')) {
      this.readAs(cast.type, site);
      return this.object({ file, node: cast.node });
    }
    if (call?.name === 'addressof') return this.pointer(call);
    if (call && /^(c?ref|move|forward|as_const|min|max|clamp)$/.test(call.name)) return this.object(call);
    if (parent.type.startsWith('gnu_asm')) return this.lose('is used by assembly', site);
    if (call && macrosUnder(this.project, call.name).some(takesAddress))
      return this.lose(`may have its address taken by ${call.name}`, site);
    // In C++, `++x` and `x = y` are x itself.
    if (/^(assignment|update)_expression$/.test(parent.type))
      return isWithin(node, parent.childForFieldName('right'))
        ? undefined
        : this.object({ file, node: parent });
    for (const receiver of receiversOf(this.project, site) ?? [])
      if (receiver.isReference) this.binding(receiver);
  }

  /** Follows a reference to the object, or a variable that points to it. */
  binding(binding: Binding, isPointer = false): undefined {
    const key = `${binding.file.path} ${binding.node.id}`;
    if (this.seen.has(key)) return;
    if (this.seen.add(key).size > MOST_BINDINGS) return this.lose('is passed on too far to follow', binding);
    for (const { file, offset } of usesOf(this.project, binding).hidden)
      this.concerns.push({
        ...concernAt('unknown', 'is reached in a macro', file, offset),
        isLost: true,
        isFar: true,
      });
    const unseen = calledUnseen(this.project, binding);
    if (unseen) this.lose('is returned through a pointer to a function', unseen);
    const wasFar = this.isFar;
    this.isFar ||= binding.kind !== 'local';
    for (const site of valuesOf(this.project, binding)) this[isPointer ? 'pointer' : 'object'](site);
    this.isFar = wasFar;
  }

  pointer({ file, node: inner }: Site): undefined {
    const node = outermost(inner);
    const site = { file, node };
    const parent = node.parent as Node;
    const operator = operatorOf(parent);
    if (
      isOnlyTested(node) ||
      /^(field_(expression|designator|initializer)|sizeof_expression)$/.test(parent.type)
    )
      return;
    if (operator === '=' && isWithin(node, parent.childForFieldName('left'))) return;
    const isFirst = parent.type === 'subscript_expression' && /\[\s*0\s*\]$/.test(parent.text);
    if (isFirst || (parent.type === 'pointer_expression' && operator === '*'))
      return this.object({ file, node: parent });
    if (parent.type === 'subscript_expression' || /^([-+]|[<>]=?$)/.test(operator))
      return this.raise('breaks', 'is reached by stepping a pointer', site);
    const cast = castAround(site);
    if (cast) {
      if (cast.type === 'void') return;
      if (!cast.type.includes('*'))
        return this.raise('unknown', `has its address cast to ${cast.type}`, site);
      this.readAs(cast.type, site);
      return this.pointer({ file, node: cast.node });
    }
    const call = callAround(site);
    if (call && BYTE_FUNCTION.test(call.name)) {
      if (!isSizedByObject(this.project, call, unwrapped(node)))
        this.raise('breaks', `is the start of a block for ${call.name}`, site);
      return;
    }
    if (operator === '=') this.pointer({ file, node: parent });
    if (call && macrosUnder(this.project, call.name).some(({ body }) => /[[+]/.test(body)))
      return this.raise('unknown', `has its address passed to the macro ${call.name}`, site);
    const receivers = receiversOf(this.project, site);
    // C turns a void* into any pointer without a cast.
    if (this.project.languageOf(file) === 'c' && !call)
      for (const { type } of receivers ?? []) this.readAs(type, site);
    if (receivers?.some(({ pointers, dimensions, type }) => pointers + dimensions > 1 || type.includes('<')))
      this.lose('has its address stored', site);
    else if (receivers) for (const receiver of receivers) this.binding(receiver, true);
    else if (
      call &&
      /^(accumulate|reduce|fill|copy|sort|transform|find|count|for_each|iota|span|equal|m(in|ax)_element|qsort)(_n|_if)?$/.test(
        call.name,
      )
    )
      this.raise('breaks', `is the start or end of a range for ${call.name}`, site);
    // To most of the library, the address of a character is the start of a string.
    else if (
      !call ||
      !(BYTES.test(this.type ?? '') ? ON_ONE_BYTE : ON_ONE_OBJECT).test(call.name) ||
      (call.name === 'pthread_create' && call.index === 3)
    )
      this.lose(call ? `has its address passed to ${call.name}` : 'has its address kept', site);
  }

  /** Another type may be wider, and take in a neighbour. Bytes do so only by steps, which are seen. */
  private readAs(type: string, site: Site): undefined {
    const bare = bareType(type);
    if (this.type && bare !== bareType(this.type) && !/^(void|auto)$/.test(bare) && !BYTES.test(type))
      this.raise('unknown', `is read as ${type}`, site);
  }

  private lose(what: string, site: Site): undefined {
    this.raise('unknown', what, site, true);
  }

  private raise(effect: Concern['effect'], what: string, { file, node }: Site, isLost = false): undefined {
    this.concerns.push({ ...concernAt(effect, what, file, node.startIndex), isLost, isFar: this.isFar });
  }
}

/** Whether the only length in a call is the `sizeof` of the very object, of its type, or of a scalar type. */
function isSizedByObject(project: Project, { file, args, name }: Call, pointer: Node): boolean {
  const bare = (text: string): string => text.replace(/[\s()]/g, '');
  const object = pointer.text.startsWith('&') ? pointer.text.slice(1) : `*${pointer.text}`;
  const typesOf = (node: Node): string[] =>
    resolve(project, { file, node }).map(
      ({ type, pointers, dimensions }) => `${bareType(type)}${'*'.repeat(pointers + dimensions)}`,
    );
  const own = pointer.text.startsWith('&') ? typesOf(pointer) : [];
  const isOfOwnType = (operand: Node): boolean =>
    own.length > 0 &&
    own.every((type) => [bareType(operand.text), ...typesOf(operand)].includes(type) && !type.endsWith('*'));
  const isOwn = ({ text, type, lastNamedChild }: Node): boolean =>
    type === 'sizeof_expression' &&
    (bare(text) === `sizeof${bare(object)}` ||
      isOfOwnType(lastNamedChild as Node) ||
      /^sizeof((un)?signed|char|short|int|long|float|double|\w+\d_t|size_t)+$/.test(bare(text)));
  return args.some(isOwn) && (!/^f(read|write)$/.test(name) || args.some(({ text }) => text === '1'));
}
