import { compareText, uniqueBy } from '../base/collections.ts';
import { isRecord, partsOf, resolved, type Step, scopedName, sizeOf, typeName } from '../dwarf/types.ts';
import type { Entry } from '../dwarf/unit.ts';
import type { Declaration, Element, Subject } from '../finding/traffic.ts';
import { clip } from '../text/words.ts';
import type { Place } from './places.ts';
import type { Symbols } from './symbols.ts';

// Says what two places have in common, in the programmer's terms: a type's fields, an array, variables or heap blocks.

export interface Named {
  subject: Subject;
  /** What a line that uses the subject is likely to call it. */
  words: string[];
  /** For fields: the object, and the steps that lead into its fields. */
  object?: { base: number; type: Entry; depth: number };
}

const UNUSED = { writers: [], readers: [] };

export class Subjects {
  constructor(private readonly symbols: Symbols) {}

  /** The steps that are fields of the project's own types. A lambda's captures are not. */
  ownFields(steps: readonly Step[]): Entry[] {
    return steps.flatMap(({ field }) =>
      field && !/^(__|_vptr)/.test(field.name) && this.symbols.declarationOf(field) ? field : [],
    );
  }

  /** The field or variable that holds a place, and the type whose field it is. */
  holderOf(
    { variable, steps }: Pick<Place, 'variable' | 'steps'>,
    skipsWrappers = true,
  ): { variable?: Declaration; owner?: Declaration } {
    const fields = this.ownFields(steps);
    // The one field of a Mutex or a Counter says less than the field or variable of that type.
    const isWrapped = (field: Entry, index: number): boolean =>
      skipsWrappers && partsOf(field.parent as Entry).length === 1 && (index > 0 || variable !== undefined);
    const field = fields.findLast((each, index) => !isWrapped(each, index));
    return {
      variable: this.symbols.declarationOf(field ?? variable),
      owner: this.symbols.declarationOf(field?.parent),
    };
  }

  /** Of bytes that several threads write, or of a lock. */
  at(place: Place, kind: 'shared' | 'lock'): Named {
    const holder = this.holderOf(place);
    return {
      subject: { kind, ...holder, allocation: holder.variable ? undefined : place.allocation },
      words: lastWords(holder.variable),
    };
  }

  /** Of different bytes on one line. */
  between(a: Place, b: Place): Named {
    if (a.block !== b.block) return this.blocks(a, b);
    if (a.variable !== b.variable) return this.variables(a, b);
    if (a.base !== b.base || a.steps.length === 0 || b.steps.length === 0)
      return this.slots(
        a,
        0,
        a.type && typeName(a.type) === typeName(b.type) && a.base !== b.base ? a.type : undefined,
      );
    const depth = a.steps.findIndex((step, index) => step.offset !== b.steps[index]?.offset);
    const [step, other] = [a.steps[depth], b.steps[depth]];
    if (step && !step.field) return this.slots(a, depth, step.type, step.size);
    if (!step?.field || !other?.field || this.ownFields([step, other]).length < 2)
      return this.at({ ...a, steps: a.steps.slice(0, depth < 0 ? undefined : depth) }, 'shared');
    const outer = a.steps[depth - 1];
    const type = (
      step.field.parent === other.field.parent ? step.field.parent : resolved(outer?.type ?? a.type)
    ) as Entry;
    const names = [step.field.name, other.field.name];
    const declaration = this.symbols.declarationOf(type);
    if (!declaration) return this.at(a, 'shared');
    return {
      subject: {
        kind: 'fields',
        type: declaration,
        fields: names.map((name) => ({ name, isContended: true, ...UNUSED })),
      },
      words: names,
      object: { base: outer?.offset ?? a.base, type: resolved(outer?.type ?? a.type) ?? type, depth },
    };
  }

  private elementOf(type: Entry | undefined, size = sizeOf(type)): Element | undefined {
    const plain = resolved(type);
    const declaration = plain && isRecord(plain) ? this.symbols.declarationOf(plain) : undefined;
    return type && size < Infinity ? { name: clip(typeName(type), 300), size, declaration } : undefined;
  }

  private slots(place: Place, depth: number, type?: Entry, size?: number): Named {
    const { variable: array, owner } = this.holderOf({ ...place, steps: place.steps.slice(0, depth) }, false);
    return {
      subject: {
        kind: 'slots',
        array,
        owner,
        allocation: array ? undefined : place.allocation,
        element: this.elementOf(type, size),
      },
      words: lastWords(array),
    };
  }

  private variables(...places: Place[]): Named {
    const variables = places.flatMap(({ variable }) => this.symbols.declarationOf(variable) ?? []);
    return {
      subject: {
        kind: 'variables',
        variables: variables.sort(byPosition).map((each) => ({ ...each, ...UNUSED })),
      },
      words: variables.flatMap(lastWords),
    };
  }

  private blocks(a: Place, b: Place): Named {
    const allocations = [a, b].flatMap(({ allocation }) => allocation ?? []).sort(byPosition);
    const distinct = uniqueBy(allocations, ({ file, line }) => `${file}:${line}`);
    const isAlike = a.type && b.type && scopedName(a.type) === scopedName(b.type);
    return {
      subject: {
        kind: 'blocks',
        allocations: distinct,
        element: isAlike ? this.elementOf(a.type) : undefined,
      },
      words: [],
    };
  }

  /** A place as an expression, for the picture of a line: `shards[2].count`. */
  expressionOf({ variable, steps, base, allocation, type }: Place): string {
    let [text, start] = [variable?.name ?? '', base];
    for (const step of steps) {
      if (!step.field) text += `[${Math.floor((step.offset - start) / step.size)}]`;
      else if (this.ownFields([step]).length > 0) text += `${text && '.'}${step.field.name}`;
      start = step.offset;
    }
    return clip(text || (type ? typeName(type) : allocation ? `from ${allocation.call}` : ''), 300);
  }
}

export function byPosition(
  a: Pick<Declaration, 'file' | 'line'>,
  b: Pick<Declaration, 'file' | 'line'>,
): number {
  return compareText(a.file, b.file) || a.line - b.line;
}

export function lastWords(declaration: Declaration | undefined): string[] {
  return declaration?.name.split('::').slice(-1) ?? [];
}
