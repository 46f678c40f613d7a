import type { Node } from 'web-tree-sitter';
import type { Site } from '../../source/bindings.ts';
import type { Concern } from '../../source/concerns.ts';
import { concernAt } from '../../source/concerns.ts';
import type { Project } from '../../source/project.ts';
import type { Layouts } from './layouts.ts';
import { bare } from './probes.ts';
import type { View } from './view.ts';

/** The units of one program. `project` has their expanded text. */
export interface Program {
  project: Project;
  views: readonly View[];
  /** Whether any file that the build compiles defines a function of this name. */
  defines(name: string): boolean;
}

/** What has been learnt of one type's uses in one unit. */
export class Inquiry {
  readonly concerns: Concern[] = [];
  /** The calls that are given a length in whole objects. */
  readonly sized = new Set<number>();
  readonly view: View;
  readonly project: Project;

  constructor(
    readonly layouts: Layouts,
    readonly program: Program,
    readonly hasAlignedNew: boolean,
  ) {
    [this.view, this.project] = [layouts.view, program.project];
  }

  at(node: Node): Site {
    return { file: this.view.file, node };
  }

  raise(effect: Concern['effect'], what: string, node: Node): undefined {
    this.concerns.push(concernAt(effect, what, this.view.file, node.startIndex));
  }

  /** For a use that may also be where objects get their memory. */
  distrust(what: string, node: Node): undefined {
    this.raise('unknown', what, node);
    this.raise('unaligned', what, node);
  }
}

export function uncast(given: Node): Node {
  const node = bare(given);
  if (node.type === 'cast_expression') return uncast(node.lastNamedChild as Node);
  const operand = /^\w+_cast\s*</.test(node.text) && node.childForFieldName('arguments')?.firstNamedChild;
  return operand && node.firstChild?.type === 'template_function' ? uncast(operand) : node;
}
