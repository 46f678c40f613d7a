import { unique } from '../base/collections.ts';
import { Binary, type Frame } from '../dwarf/binary.ts';
import { AT, TAG } from '../dwarf/constants.ts';
import { isRecord, partsOf, pointee, resolved, sizeOf, templateArgument } from '../dwarf/types.ts';
import type { Entry } from '../dwarf/unit.ts';
import type { OwnFrame, Symbols } from './symbols.ts';

// The heap has no types. They are told from the words of the line that allocated a block, or that uses it.

/** How many pointers are followed from a function's variables, in the search for a field by its name. */
const MOST_POINTERS = 3;

/** What is declared in the blocks, functions and classes around a frame, the nearest first. */
function inScope({ scope }: Frame): Entry[] {
  const around = (entry: Entry | undefined, isInlined = false): Entry[] => {
    if (!entry) return [];
    const outer = entry.tag === TAG.inlined ? [] : around(entry.parent, isInlined);
    const own = entry.tag === TAG.unit || entry.tag === TAG.namespace ? [] : entry.children;
    return [
      ...own,
      ...(isInlined ? [] : around(entry.origin, true)),
      ...outer,
      ...(isInlined ? around(entry.origin, true) : []),
    ];
  };
  return unique(around(scope));
}

function isVariable({ tag }: Entry): boolean {
  return tag === TAG.variable || tag === TAG.parameter || tag === TAG.member;
}

function globalsOf({ scope }: Frame, name: string): Entry[] {
  return scope.unit
    .withTag(TAG.variable)
    .filter(
      (each) => (each.parent?.tag === TAG.unit || each.parent?.tag === TAG.namespace) && each.name === name,
    );
}

/** The records that a frame's variables lead to, the nearest first. */
function recordsNear(frame: OwnFrame, symbols: Symbols): Entry[] {
  const globals = (symbols.statementAt(frame).match(/[A-Za-z_]\w*/g) ?? []).flatMap((word) =>
    globalsOf(frame, word),
  );
  const seen = new Set<Entry>();
  let level = [...inScope(frame).filter(isVariable), ...globals].map(({ type }) => type);
  for (let depth = 0; depth < 2 * MOST_POINTERS; depth++)
    level = level.flatMap((each) => {
      const type = resolved(each);
      if (!type || seen.has(type)) return [];
      seen.add(type);
      if (!isRecord(type)) return [type.type];
      return symbols.declarationOf(type) || !type.name.includes('<')
        ? partsOf(type).map((part) => part.type)
        : [templateArgument(type)];
    });
  return [...seen].filter((type) => isRecord(type) && symbols.declarationOf(type));
}

/** The fields that a frame's line may mean, those nearest to its column first. */
export function fieldsNamedAt(frame: OwnFrame, symbols: Symbols): Entry[] {
  const distance = ({ index, 0: word }: RegExpExecArray): number =>
    Math.max(0, index + 1 - frame.column, frame.column - index - 1 - word.length);
  const words = [...symbols.lineAt(frame).matchAll(/[A-Za-z_]\w*/g)].sort(
    (a, b) => distance(a) - distance(b),
  );
  const fields = recordsNear(frame, symbols).flatMap(partsOf);
  return words.flatMap(([word]) => fields.filter(({ name }) => name === word));
}

function typesNamed(frame: Frame, name: string): Entry[] {
  const { unit } = frame.scope;
  const near = inScope(frame).filter(
    (each) => !isVariable(each) && each.tag !== TAG.function && each.name === name,
  );
  const far = unit.sections instanceof Binary ? unit.sections.typesNamed(name, unit) : [];
  // The typedefs inside a class mean nothing outside it.
  return [
    ...near,
    ...far.filter((type) => type.tag !== TAG.typedef || !type.parent || !isRecord(type.parent)),
  ].flatMap((type) => (type.tag === TAG.templateType ? (type.type ?? []) : type));
}

/** What the variable or field at the end of an expression, such as `a->b[i]`, points to. */
function pointedAtBy(expression: string, frame: OwnFrame, symbols: Symbols): (Entry | undefined)[] {
  const [, name = '', indices = ''] = /(\w+)\s*((?:\[[^\]]*\]\s*)*)$/.exec(expression) ?? [];
  const named = [
    ...inScope(frame).filter(isVariable),
    ...globalsOf(frame, name),
    ...recordsNear(frame, symbols).flatMap(partsOf),
  ];
  return named
    .filter((each) => each.name === name)
    .map(({ type }) => pointee((indices.match(/\[/g) ?? []).reduce((outer) => resolved(outer)?.type, type)));
}

const NAMES_A_TYPE =
  /(?:\bnew\b\s*(?:\([^()]*\))?|\bsizeof\s*\(|_cast\s*<|=\s*\()\s*((?:(?:const|struct|union|class|unsigned|signed|volatile|_Atomic)\s+)*[\w:]+)/g;
const SCALARS: Record<string, string> = { long: 'long int', short: 'short int', unsigned: 'unsigned int' };

function typesOnLine(frame: OwnFrame, symbols: Symbols): (Entry | undefined)[] {
  const statement = symbols.statementAt(frame);
  const named = [...statement.matchAll(NAMES_A_TYPE)].flatMap(([, words = '']) => {
    const name = /\w+$/.exec(words)?.[0] ?? '';
    return [name, SCALARS[name] ?? []].flat().flatMap((each) => typesNamed(frame, each));
  });
  const target = /([\w\]]+(?:\[[^\]]*\])*)\s*(?:=(?!=)|[({]\s*new\b)|memalign\s*\([^&]*&([^,]+),/.exec(
    statement,
  );
  return [...pointedAtBy(target?.[1] ?? target?.[2] ?? '', frame, symbols), ...named];
}

/** The type of a block's objects, from the frames that allocated it. */
export function typeAllocated(frames: readonly Frame[], size: number, symbols: Symbols): Entry | undefined {
  const fits = (type: Entry | undefined): boolean => sizeOf(type) > 0 && sizeOf(type) <= size;
  const firstOwn = frames.findIndex((frame) => symbols.fileOf(frame));
  for (const { function: entry } of frames.slice(0, Math.max(0, firstOwn))) {
    const type = /^allocate$/.test(entry.name)
      ? pointee(entry.type)
      : /^make_unique/.test(entry.name) && templateArgument(entry);
    const element = type && resolved(type)?.tag === TAG.array ? resolved(type)?.type : type;
    if (element && fits(element)) return element;
  }
  const own = symbols.own(frames);
  const candidates = own
    .slice(0, own.findIndex((frame) => !isAllocator(frame)) + 1)
    .flatMap((frame) => typesOnLine(frame, symbols));
  // Bytes are often the raw material of something else on the line.
  // A pointer that is given the block may be to a base of what it holds.
  const exact = candidates.find((type) => sizeOf(type) === size && !isByte(type));
  return exact ?? candidates.find((type) => fits(type) && !isByte(type)) ?? candidates.find(fits);
}

function isByte(type: Entry | undefined): boolean {
  return resolved(type)?.tag === TAG.base && resolved(type)?.number(AT.byteSize) === 1;
}

/** Whether a frame's function only hands out raw memory, as xmalloc does. */
export function isAllocator({ function: entry }: Frame): boolean {
  const result = resolved(entry.type);
  const takesSize = entry.declared.children.some(
    (child) => child.tag === TAG.parameter && resolved(child.type)?.tag === TAG.base,
  );
  return result?.tag === TAG.pointer && takesSize && (!result.type || /alloc/i.test(entry.name));
}
