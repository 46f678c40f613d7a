import { getOrCreate } from '../../base/collections.ts';
import { AT, TAG } from '../../dwarf/constants.ts';
import {
  alignmentOf,
  isRecord,
  offsetOf,
  partsOf,
  pointee,
  resolved,
  scopedName,
  sizeOf,
} from '../../dwarf/types.ts';
import type { Entry } from '../../dwarf/unit.ts';
import type { Concern } from '../../source/concerns.ts';
import { wordPattern } from '../../source/names.ts';
import type { RecordType } from '../../source/records.ts';
import { functionsIn, lineOf } from '../../source/syntax.ts';
import { figure } from '../../text/words.ts';
import { OWN_FILE } from './probes.ts';
import type { View } from './view.ts';
import { RECORD_TAGS } from './view.ts';

// What the debug information says of a type whose layout changes, and of all that holds it.

/** A frame that grows by more may overflow a thread's small stack. */
const MOST_ON_STACK = 2 ** 15;
/** For a function that calls itself, and for a program that chooses the size of its stacks. */
const MOST_ON_TIGHT_STACK = { recursive: 0, chosen: 2 ** 10 };
const MOST_ELSEWHERE = 2 ** 26;

/** GCC gives a lambda no place, so it goes by what it is in. */
function isOwn({ position, declared: { parent } }: Entry): boolean {
  return position ? position.path.endsWith(`/${OWN_FILE}`) : !!parent && isOwn(parent);
}

/** What a pointer or an array leads to. */
export function targetOf(type: Entry | undefined): Entry | undefined {
  return resolved(type?.tag === TAG.array ? type.type : pointee(type));
}

export function isVoidPointer(type: Entry | undefined): boolean {
  return type?.tag === TAG.pointer && !targetOf(type);
}

export class Layouts {
  private readonly known = new Map<Entry, boolean>();
  private found?: Entry[];

  constructor(
    readonly view: View,
    readonly record: RecordType,
    /** It wraps one element of an array. */
    readonly isSlot: boolean,
  ) {}

  /** Whether the changed type is this one, or lies in it. */
  holds = (given: Entry | undefined): boolean => {
    const type = resolved(given);
    if (type?.tag === TAG.array) return this.holds(type.type);
    return (
      !!type &&
      isRecord(type) &&
      getOrCreate(
        this.known,
        type,
        () => this.isChanged(type) || partsOf(type).some((part) => this.holds(part.type)),
      )
    );
  };

  leadsTo = (type: Entry | undefined): boolean => this.holds(targetOf(type));

  /** Through any pointers, members and signatures. */
  reaches(start: Entry | undefined): boolean {
    const all = new Set([resolved(start)]);
    for (const type of all)
      for (const next of type ? [type, ...(isRecord(type) ? partsOf(type) : type.children)] : [])
        all.add(resolved(next.type));
    return [...all].some(this.holds);
  }

  private isChanged(type: Entry): boolean {
    const { node, body, name } = this.record;
    if (![name.at(-1), ''].includes(type.name.replace(/<.*/, ''))) return false;
    const line = isOwn(type) ? (type.position?.line ?? 0) : 0;
    return lineOf(node) <= line && line <= lineOf(body);
  }

  get changed(): Entry[] {
    return this.holders.filter((type) => this.isChanged(type));
  }

  get holders(): Entry[] {
    this.found ??= this.view.withTag(...RECORD_TAGS).filter(this.holds);
    return this.found;
  }

  /** `hasAlignedNew` is whether `new` and the library's containers honour an alignment. */
  concerns(hasAlignedNew: boolean): Concern[] {
    const concerns: Concern[] = [];
    const raise = (effect: Concern['effect'], what: string, entry: Entry): void => {
      const { file, line } = this.originOf(entry);
      concerns.push({ effect, text: `${what} at ${file}:${line}` });
    };
    for (const holder of this.holders) {
      const [parts, name] = [partsOf(holder), scopedName(holder)];
      if (!isOwn(holder)) {
        if (!/^(std|__gnu_cxx|__pstl)::/.test(name) || /^std::(\w+::)?atomic$/.test(name))
          raise('unknown', `is held by ${name}, which is defined outside the root. It is declared`, holder);
      } else if (holder.tag === TAG.union && parts.length > 1)
        raise('unknown', 'is in a union, whose members may be read as each other,', holder);
      else if (isPacked(holder, this.view))
        for (const effect of ['unknown', 'unaligned'] as const) raise(effect, 'is packed', holder);
      if (parts.some((part) => offsetOf(part) % (alignmentOf(part) || 1) !== 0))
        raise('unaligned', 'is out of alignment', holder);
      if (allocatesItself(holder))
        for (const effect of ['unknown', 'unaligned'] as const)
          raise(effect, 'has an operator new of its own', holder);
    }
    for (const union of this.view.withTag(TAG.union))
      if (
        partsOf(union).length > 1 &&
        partsOf(union).some(({ type }) => this.leadsTo(resolved(type))) &&
        isOwn(union)
      )
        raise('unknown', 'is pointed to by a member of a union', union);
    for (const { parent: user, type } of this.view.withTag(TAG.templateType)) {
      if (!user || !this.holds(type) || isOwn(user)) continue;
      const name = scopedName(user);
      if (!/^(std|__gnu_cxx|__pstl)::|^$/.test(name) || /\b(bit_cast|as_(writable_)?bytes|pmr)\b/.test(name))
        raise('unknown', `is given to ${name}, which is defined outside the root. It is declared`, user);
      // The buffer of std::stable_sort comes from the plain operator new in every standard.
      if (
        /temporary_buffer/i.test(name) ||
        (!hasAlignedNew &&
          !/^std::(\w+::)?(array|__array_traits|move|forward|c?ref|reference_wrapper)$/.test(name))
      )
        raise('unaligned', `may be put on the heap by ${name}. It is declared`, user);
    }
    return concerns;
  }

  /** The bytes that it takes in each function's frame, and in each static variable, where those are many. */
  storage(least = true): Map<string, { bytes: number; most: number; where: Entry }> {
    const found = new Map<string, { bytes: number; most: number; where: Entry }>();
    for (const variable of this.view.withTag(TAG.variable, TAG.parameter)) {
      if (!variable.has(AT.location) || !this.holds(variable.type)) continue;
      let scope = variable.parent;
      while (scope?.tag === TAG.block) scope = scope.parent;
      // The location of a static or thread-local variable starts with an address or a constant.
      const isOnStack = (variable.expression(AT.location)?.[0] ?? Infinity) > 0x0f && scope;
      const key = isOnStack ? `${scopedName(isOnStack)} ${isOnStack.name}` : scopedName(variable);
      const own = getOrCreate(found, key, () => ({
        bytes: 0,
        most: isOnStack ? this.roomIn(isOnStack) : MOST_ELSEWHERE,
        where: variable,
      }));
      if (sizeOf(variable.type) > own.bytes) own.where = variable;
      own.bytes = own.bytes + sizeOf(variable.type);
    }
    return new Map([...found].filter(([, { bytes, most }]) => !least || bytes > most));
  }

  private roomIn({ name }: Entry): number {
    const { file } = this.view;
    const own = name.replace(/<.*/, '');
    const callsItself = new RegExp(String.raw`(?<![.>:])${wordPattern(own)}\s*\(`);
    if (functionsIn(file).some((each) => each.name.at(-1) === own && callsItself.test(each.body.text)))
      return MOST_ON_TIGHT_STACK.recursive;
    return /setstack|makecontext|sigaltstack|\bclone\s*\(\s*\w+\s*,/.test(file.code)
      ? MOST_ON_TIGHT_STACK.chosen
      : MOST_ON_STACK;
  }

  /** Where the program needs far more room than it did `before`. */
  growth(before: Layouts | undefined): Concern[] {
    const old = before?.storage(false);
    return [...this.storage()].flatMap(([key, { bytes, most, where }]): Concern[] => {
      const [more, { file, line }] = [bytes - (old?.get(key)?.bytes ?? 0), this.originOf(where)];
      const amount = bytes === Infinity ? 'an unknown amount' : `${figure(more)} bytes`;
      return more <= most
        ? []
        : [
            {
              effect: 'unknown',
              text: `would take ${amount} more ${most === MOST_ELSEWHERE ? 'memory' : 'of the stack'} at ${file}:${line}`,
            },
          ];
    });
  }

  /** What is declared outside the root is told by the changed type's own line. */
  private originOf(entry: Entry): { file: string; line: number } {
    const { view, record } = this;
    return (
      (isOwn(entry) && view.expansion.origins[(entry.position?.line ?? 0) - 1]) || view.originOf(record.node)
    );
  }
}

/** The debug information does not say, and a packed type may happen to have no gaps. */
function isPacked(type: Entry, { expansion }: View): boolean {
  const lines = expansion.text.split('\n');
  const [first = 1, last = first] = [type, partsOf(type).at(-1)].map((each) => each?.position?.line);
  const stack = [false];
  for (const [, list = ''] of lines
    .slice(0, first)
    .join('\n')
    .matchAll(/#\s*pragma\s+pack\s*\((.*)\)/g)) {
    if (/\bpop\b/.test(list)) stack.pop();
    else if (/\bpush\b/.test(list)) stack.push(list.includes(',') || stack.at(-1) === true);
    else stack.splice(-1, 1, list.trim() !== '');
  }
  const closing = lines[last]?.trimStart().startsWith('}') ? 1 : 0;
  return (
    stack.at(-1) === true || /[(:]_*packed_*\s*[,)\]]/.test(lines.slice(first - 1, last + closing).join())
  );
}

function allocatesItself(type: Entry | undefined): boolean {
  return !!type?.children.some((child) =>
    child.tag === TAG.inheritance
      ? allocatesItself(resolved(child.type))
      : /^operator (new|delete)/.test(child.name),
  );
}

/** Whether an object of `outer` starts with an `inner` or has it as a base, so that a pointer may be cast between them. */
export function extendsRecord(outer: Entry | undefined, inner: Entry | undefined): boolean {
  if (!outer || !inner || !isRecord(outer) || !isRecord(inner) || outer.tag === TAG.union) return false;
  return partsOf(outer).some((part, index) => {
    const type = resolved(part.type);
    return (part.tag === TAG.inheritance || index === 0) && (type === inner || extendsRecord(type, inner));
  });
}
