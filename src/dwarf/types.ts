import { Binary } from './binary.ts';
import { AT, TAG } from './constants.ts';
import type { Entry } from './unit.ts';

const ALIASES: number[] = [TAG.typedef, TAG.const, TAG.volatile, TAG.restrict, TAG.atomic];
const RECORDS: number[] = [TAG.structure, TAG.class, TAG.union];
const POINTERS: number[] = [TAG.pointer, TAG.reference, TAG.rvalueReference];
/** The standard libraries keep a value as raw bytes in these, and only their template argument gives its type. */
const RAW_STORAGE = /^(__aligned_(mem)?buffer|__shared_ptr_emplace)</;

/** One step into a value: a field of a record, or an element of an array. */
export interface Step {
  /** From the start of the outermost value. */
  offset: number;
  size: number;
  type: Entry | undefined;
  /** Absent for an element. */
  field?: Entry;
}

export function isRecord({ tag }: Entry): boolean {
  return RECORDS.includes(tag);
}

/** A type without its typedefs and qualifiers, from whichever unit defines it. */
export function resolved(type: Entry | undefined): Entry | undefined {
  if (type && ALIASES.includes(type.tag)) return resolved(type.type);
  const binary = type?.unit.sections;
  if (!type?.has(AT.isDeclaration) || !(binary instanceof Binary)) return type;
  for (const unit of binary.units) {
    const found = binary
      .typesNamed(type.name.replace(/<.*/, ''), unit)
      .find((other) => isRecord(other) && other.name === type.name && scopedName(other) === scopedName(type));
    if (found) return found;
  }
  return type;
}

export function pointee(type: Entry | undefined): Entry | undefined {
  const plain = resolved(type);
  return plain && POINTERS.includes(plain.tag) ? plain.type : undefined;
}

export function templateArgument(entry: Entry): Entry | undefined {
  const own = entry.children.find(({ tag }) => tag === TAG.templateType)?.type;
  return own ?? (entry.origin && templateArgument(entry.origin));
}

/** Infinity for an array whose length is not known. */
export function sizeOf(type: Entry | undefined): number {
  const plain = resolved(type);
  if (!plain) return 0;
  if (plain.tag === TAG.array)
    return lengthsOf(plain).reduce((size, length) => size * length, sizeOf(plain.type)) || Infinity;
  return plain.number(AT.byteSize) ?? (POINTERS.includes(plain.tag) ? 8 : 0);
}

function lengthsOf(array: Entry): number[] {
  return array.children
    .filter(({ tag }) => tag === TAG.subrange)
    .map((range) => range.number(AT.count) ?? (range.number(AT.upperBound) ?? Infinity) + 1);
}

/** The strictest alignment that the source asks of a variable or a type; 0 if it asks for none. */
export function alignmentOf(entry: Entry | undefined): number {
  if (!entry || POINTERS.includes(entry.tag)) return 0;
  const inner = isRecord(entry) ? partsOf(entry) : [entry.type];
  return Math.max(entry.having(AT.alignment)?.number(AT.alignment) ?? 0, ...inner.map(alignmentOf));
}

/** A record's fields and bases. */
export function partsOf(record: Entry): Entry[] {
  return record.children.filter(
    (child) => (child.tag === TAG.member && !child.has(AT.isDeclaration)) || child.tag === TAG.inheritance,
  );
}

export function offsetOf(part: Entry): number {
  return part.number(AT.memberOffset) ?? (part.number(AT.bitOffset) ?? 0) >> 3;
}

/** The fields and elements that lead to a byte of a value, which starts at `base`. */
export function stepsTo(type: Entry | undefined, offset: number, base = 0): Step[] {
  const plain = resolved(type);
  if (plain?.tag === TAG.array) return elementSteps(plain.type, lengthsOf(plain).slice(1), offset, base);
  if (!plain || !isRecord(plain)) return [];
  if (RAW_STORAGE.test(plain.name)) {
    const value = templateArgument(plain);
    const start = base + sizeOf(plain) - sizeOf(value);
    return offset < start ? [] : stepsTo(value, offset, start);
  }
  // An empty base lies at the same place as the first field, which is why the search starts from the end.
  const part = partsOf(plain).findLast((each) => {
    const start = base + offsetOf(each);
    return start <= offset && offset < start + sizeOf(each.type);
  });
  if (!part) return [];
  const start = base + offsetOf(part);
  const inner = stepsTo(part.type, offset, start);
  return part.name
    ? [{ offset: start, size: sizeOf(part.type), type: part.type, field: part }, ...inner]
    : inner;
}

/** The same, for an array of `element` whose further dimensions have these lengths. */
export function elementSteps(
  element: Entry | undefined,
  lengths: number[],
  offset: number,
  base = 0,
): Step[] {
  const size = lengths.reduce((product, length) => product * length, sizeOf(element));
  if (!(size > 0 && size < Infinity)) return [];
  const start = offset - ((offset - base) % size);
  const inner =
    lengths.length > 0
      ? elementSteps(element, lengths.slice(1), offset, start)
      : stepsTo(element, offset, start);
  return [{ offset: start, size, type: element }, ...inner];
}

/** A struct without a name goes by its typedef's. */
function ownName(entry: Entry): string {
  const alias = (): Entry | undefined =>
    entry.parent?.children.find((each) => each.tag === TAG.typedef && each.type === entry);
  return (entry.name || (isRecord(entry) && alias()?.name) || '').replace(/(?<=\w)<.*/, '');
}

/** "Intake::Shard", without template arguments, lambdas or the regions that OpenMP outlines. */
export function scopedName(entry: Entry): string {
  const { declared } = entry;
  const scope = declared.parent && declared.parent.tag !== TAG.unit ? scopedName(declared.parent) : '';
  const name = ownName(declared).replace(/\._omp_fn.*/, '');
  const isLambda = name === 'operator()' && !declared.parent?.name.match(/^\w/);
  const isUnnamed = isLambda || !/^[\w~]/.test(name) || name === '__lambda' || /^_Z/.test(name);
  return [scope, isUnnamed ? '' : name].filter(Boolean).join('::');
}

/** A type as a reader would write it. */
export function typeName(type: Entry | undefined): string {
  if (!type) return 'void';
  if (POINTERS.includes(type.tag)) return `${typeName(type.type)}*`;
  if (type.tag === TAG.array) return `${typeName(type.type)}[]`;
  if (type.tag === TAG.atomic) return `_Atomic ${typeName(type.type)}`;
  const plain = resolved(type);
  // A library's own typedefs, such as value_type, say less than what they stand for.
  const isAlias =
    type.tag === TAG.typedef ? type.parent && isRecord(type.parent) : ALIASES.includes(type.tag);
  if (isAlias) return typeName(type.type);
  const arguments_ =
    plain === type && /^std::/.test(scopedName(type)) ? (/<.*/.exec(type.name)?.[0] ?? '') : '';
  return scopedName(type) + arguments_;
}
