import type { Node } from 'web-tree-sitter';
import type { Binding, Site } from './bindings.ts';
import { isWithin, usesOf } from './bindings.ts';
import type { Concern } from './concerns.ts';
import { concernAt } from './concerns.ts';
import type { Call } from './flow.ts';
import {
  BYTE_FUNCTION,
  callAround,
  castAround,
  isOnlyTested,
  operatorOf,
  outermost,
  receiversOf,
  unwrapped,
  valuesOf,
} from './flow.ts';
import { macrosNamed } from './macros.ts';
import type { Project } from './project.ts';

/** Library functions that touch only the object that they are pointed to. */
const ON_ONE_OBJECT =
  /^(_*(c11_)?atomic_|__sync_|_?Interlocked|pthread_|(mtx|cnd|sem)_|omp_\w+_lock$|__builtin_(prefetch|\w+_overflow)$|(clock_gettime|time|rand_r|f?printf|assert)$)/;
/** A pointer is followed through this many variables at most. */
const MOST_BINDINGS = 40;

/** Shows that the address of an element or a field is used to reach that object alone, and never its neighbours. */
export class Confinement {
  readonly concerns: Concern[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly project: Project) {}

  /** Follows the object itself. Reading and writing it are harmless, so only its address and references matter. */
  object({ file, node: inner }: Site): undefined {
    const node = outermost(inner);
    const site = { file, node };
    const parent = node.parent as Node;
    if (parent.type === 'pointer_expression' && operatorOf(parent) === '&')
      return this.pointer({ file, node: parent });
    const [call, cast] = [callAround(site), castAround(site)];
    if (cast?.type.includes('&')) return this.raise('unknown', 'is cast to a reference', site);
    if (call?.name === 'addressof') return this.pointer(call);
    if (call && /^(c?ref|move|forward)$/.test(call.name)) return this.object(call);
    if (parent.type.startsWith('gnu_asm')) return this.raise('unknown', 'is used by assembly', site);
    if (
      call &&
      macrosNamed(this.project, call.name).some(({ body }) => /(^|[^&\w\s)])\s*&(?!&)|\)&/.test(body))
    )
      return this.raise('unknown', `may have its address taken by ${call.name}`, site);
    if (parent.type === 'assignment_expression') return;
    for (const receiver of receiversOf(this.project, site) ?? [])
      if (receiver.isReference) this.binding(receiver);
  }

  /** Follows a reference to the object, or a variable that points to it. */
  binding(binding: Binding, isPointer = false): undefined {
    const key = `${binding.file.path} ${binding.node.id}`;
    if (this.seen.has(key)) return;
    if (this.seen.add(key).size > MOST_BINDINGS)
      return this.raise('unknown', 'is passed on too far to follow', binding);
    for (const { file, offset } of usesOf(this.project, binding).hidden)
      this.concerns.push(concernAt('unknown', 'is reached in a macro', file, offset));
    for (const site of valuesOf(this.project, binding)) this[isPointer ? 'pointer' : 'object'](site);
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
      if (cast.type.includes('*')) this.pointer({ file, node: cast.node });
      else if (cast.type !== 'void') this.raise('unknown', `has its address cast to ${cast.type}`, site);
      return;
    }
    const call = callAround(site);
    if (call && BYTE_FUNCTION.test(call.name)) {
      if (!isSizedByObject(call, unwrapped(node)))
        this.raise('breaks', `is the start of a block for ${call.name}`, site);
      return;
    }
    const receivers = receiversOf(this.project, site);
    if (receivers?.some(({ pointers, dimensions, type }) => pointers + dimensions > 1 || type.includes('<')))
      this.raise('unknown', 'has its address stored', site);
    else if (receivers) for (const receiver of receivers) this.binding(receiver, true);
    else if (
      call &&
      /^(accumulate|reduce|fill|copy|sort|transform|find|count|for_each|iota|span|equal|m(in|ax)_element|qsort)(_n|_if)?$/.test(
        call.name,
      )
    )
      this.raise('breaks', `is the start or end of a range for ${call.name}`, site);
    else if (!call || !ON_ONE_OBJECT.test(call.name) || (call.name === 'pthread_create' && call.index === 3))
      this.raise('unknown', call ? `has its address passed to ${call.name}` : 'has its address kept', site);
  }

  private raise(effect: Concern['effect'], what: string, { file, node }: Site): undefined {
    this.concerns.push(concernAt(effect, what, file, node.startIndex));
  }
}

/** Whether the only length in a call is the `sizeof` of the very object, or of a scalar type. */
function isSizedByObject({ args, name }: Call, pointer: Node): boolean {
  const bare = (text: string): string => text.replace(/[\s()]/g, '');
  const object = pointer.text.startsWith('&') ? pointer.text.slice(1) : `*${pointer.text}`;
  const isOwn = ({ text, type }: Node): boolean =>
    type === 'sizeof_expression' &&
    (bare(text) === `sizeof${bare(object)}` ||
      /^sizeof((un)?signed|char|short|int|long|float|double|\w+\d_t|size_t)+$/.test(bare(text)));
  return args.some(isOwn) && (!/^f(read|write)$/.test(name) || args.some(({ text }) => text === '1'));
}
