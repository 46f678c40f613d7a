import type { Node } from 'web-tree-sitter';
import type { Site } from '../bindings.ts';
import type { Concern } from '../concerns.ts';
import { concernAt } from '../concerns.ts';
import type { Call } from '../flow.ts';
import type { Project } from '../project.ts';
import type { RecordType } from '../records.ts';
import type { Shape } from './types.ts';

/** A template's type parameter. `node` is the whole template. */
export interface TypeParameter extends Site {
  name: string;
  shape: Shape;
}

/** A type with more uses than this is not followed to the end, and gets a note. */
const MOST_STEPS = 1500;

const keyOf = ({ file, node }: Site): string => `${file.path} ${node.id}`;

/** What has been learnt about the uses of one type, and the work that is left. */
export class Audit {
  readonly concerns: Concern[] = [];
  /** The types that have it as a base or hold it by value, and so take on its size and alignment. */
  readonly holders = new Set<RecordType>();
  /** The template parameters that stand for it. */
  readonly parameters: TypeParameter[] = [];
  /** Its names, with those that aliases give it. */
  readonly names = new Set<string>();
  /** Whether an object of it is declared, so that an initialiser may list its fields. */
  isDeclaredByValue = false;
  private readonly marks = new Set<string>();
  private readonly steps: (() => void)[] = [];
  private readonly checks: (() => void)[] = [];

  constructor(readonly project: Project) {}

  raise(effect: Concern['effect'], what: string, { file, node }: Site): undefined {
    this.concerns.push(concernAt(effect, what, file, node.startIndex));
  }

  /** For a use that may also be where objects get their memory. */
  distrust(what: string, site: Site): undefined {
    this.raise('unknown', what, site);
    this.raise('unaligned', what, site);
  }

  /** Queues a step, unless one of that kind has been queued for the site. */
  once(kind: string, site: Site, step: () => void): undefined {
    if (this.has(kind, site)) return;
    this.mark(kind, site);
    this.steps.push(step);
  }

  mark(kind: string, site: Site): undefined {
    this.marks.add(`${kind} ${keyOf(site)}`);
  }

  has(kind: string, site: Site): boolean {
    return this.marks.has(`${kind} ${keyOf(site)}`);
  }

  /** Queues a check that needs every use to have been seen. */
  atEnd(check: () => void): undefined {
    this.checks.push(check);
  }

  /** A block that holds objects of the type grows with it only if its length comes from `sizeof`. */
  requireSize(call: Call): undefined {
    this.atEnd(() => {
      if (this.has('sized', call)) return;
      const isFixed = ({ text }: Node): boolean =>
        /^[\d\s*+]+$|\*\s*\d+$|^\d+\s*\*/.test(text) && text !== '0';
      if (call.args.some(isFixed) && !call.node.text.includes('sizeof'))
        this.raise('breaks', `has its size hard-coded for ${call.name}`, call);
      else this.raise('unknown', `is given a length for ${call.name} that is not its sizeof`, call);
    });
  }

  isNamedIn(type: string): boolean {
    return (type.match(/\w+/g) ?? []).some((word) => this.names.has(word));
  }

  run(home: Site): this {
    for (const [index, step] of this.steps.entries()) {
      if (index === MOST_STEPS) {
        this.distrust('has too many uses to follow from its definition', home);
        return this;
      }
      step();
    }
    for (const check of this.checks) check();
    return this;
  }
}
