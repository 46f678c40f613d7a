import type { Node } from 'web-tree-sitter';
import type { Declaration, Position, Subject, TracedSite } from '../../finding/traffic.ts';
import type { Site } from '../../source/bindings.ts';
import { mentionsIn, resolve } from '../../source/bindings.ts';
import type { SourceFile } from '../../source/file.ts';
import { operatorOf } from '../../source/flow.ts';
import { macrosNamed } from '../../source/macros.ts';
import type { Project } from '../../source/project.ts';
import type { RecordType } from '../../source/records.ts';
import { recordNamed, recordsIn } from '../../source/records.ts';
import { ancestorsOf, lineOf, spansLine, theOne } from '../../source/syntax.ts';
import type { Variable } from '../../source/variables.ts';
import { variablesIn } from '../../source/variables.ts';
import { clip } from '../../text/words.ts';

// Finds in the syntax tree what a trace has named.

/** What a writer is given: one kind of subject, and the lines that run. */
export interface Sighted<K extends Subject['kind']> {
  project: Project;
  subject: Subject & { kind: K };
  sites: readonly TracedSite[];
}

function missing({ file }: Position): string {
  return `${clip(file, 200)} is not a source file under the root`;
}

export function recordAt(project: Project, declaration: Declaration): RecordType | string {
  const { name, line } = declaration;
  const file = project.files.get(declaration.file);
  if (!file) return missing(declaration);
  const unnamed = recordsIn(file).find(({ aliases, node }) => aliases.length === 0 && lineOf(node) === line);
  return unnamed ?? recordNamed(file, name, line);
}

export function variableAt(project: Project, declaration: Declaration): Variable | string {
  const file = project.files.get(declaration.file);
  return file
    ? theOne(variablesIn(file), declaration.name, declaration.line, 'variable')
    : missing(declaration);
}

/** The nodes of some types that lie on a line, the outermost first. */
export function nodesAt(project: Project, { file: path, line }: Position, types: string[]): Site[] {
  const file = project.files.get(path);
  const nodes =
    file?.root.descendantsOfType(types, { row: line - 1, column: 0 }, { row: line, column: 0 }) ?? [];
  return nodes.flatMap((node) => (file && spansLine(node, line) ? { file, node } : []));
}

/** The vector that a line declares or grows, with its name there. */
export function vectorAt(project: Project, position: Position): { vector: Variable; use: Node } | undefined {
  const file = project.files.get(position.file);
  if (!file) return undefined;
  const words = new Set(file.code.split('\n')[position.line - 1]?.match(/[A-Za-z_]\w*/g));
  const found = [...words].flatMap((word) => {
    const use = mentionsIn(file, word).sites.find(({ node }) => lineOf(node) === position.line);
    const bindings = use ? resolve(project, use).filter(({ type }) => /^(std::)?vector\s*</.test(type)) : [];
    return bindings.flatMap((binding) => {
      const vector = variablesIn(binding.file).find(
        ({ declarator }) => declarator.id === binding.declarator.id,
      );
      return vector?.isValue && use ? { vector, use: use.node } : [];
    });
  });
  // Of `a(b.size())`, the one that is declared or initialised comes first.
  return found.sort((a, b) => distanceOf(a.use, position) - distanceOf(b.use, position))[0];
}

function distanceOf({ startPosition }: Node, { column = 1 }: Position): number {
  return Math.abs(startPosition.column + 1 - column);
}

/** The declaration before which a helper function is in sight of these nodes, which are in order. */
export function topLevelOf(file: SourceFile, nodes: readonly Node[]): Node {
  const [first] = nodes as [Node];
  const isSeenByAll = ({ startIndex }: Node): boolean =>
    nodes.every((node) => !file.isConditional(startIndex, node.startIndex));
  const outer = [first, ...ancestorsOf(first)].filter(({ parent }) =>
    /^(translation_unit|declaration_list)$/.test(parent?.type ?? ''),
  );
  return (
    outer.findLast(isSeenByAll) ??
    file.root.namedChildren.findLast((each) => each.startIndex < first.startIndex && isSeenByAll(each)) ??
    (outer[0] as Node)
  );
}

/**
 * Whether an expression needs no parentheses beside `*` or `+`. `tighter` are the operators that it may have itself.
 * A macro may stand for anything, such as `1 << 10`.
 */
export function isAtom(project: Project, node: Node, tighter = ''): boolean {
  if (node.type === 'binary_expression')
    return (
      tighter.includes(operatorOf(node)) && node.namedChildren.every((each) => isAtom(project, each, tighter))
    );
  const [word = ''] = /^\w+/.exec(node.text) ?? [];
  const mayBeMacro = /^[A-Z][A-Z\d_]*$/.test(word) || macrosNamed(project, word).length > 0;
  return (
    !mayBeMacro &&
    /identifier$|literal$|^(field|call|subscript|sizeof|parenthesized)_expression$/.test(node.type)
  );
}
