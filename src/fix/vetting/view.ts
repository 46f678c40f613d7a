import { rmSync } from 'node:fs';
import type { Node } from 'web-tree-sitter';
import { getOrCreate, groupBy } from '../../base/collections.ts';
import { Binary } from '../../dwarf/binary.ts';
import { TAG } from '../../dwarf/constants.ts';
import { partsOf, resolved } from '../../dwarf/types.ts';
import type { Entry } from '../../dwarf/unit.ts';
import type { Site } from '../../source/bindings.ts';
import { mentionsIn } from '../../source/bindings.ts';
import type { Edit, Origin, SourceFile } from '../../source/file.ts';
import { lineBefore } from '../../source/file.ts';
import type { RecordType } from '../../source/records.ts';
import { recordsIn } from '../../source/records.ts';
import { layersOf } from '../../source/syntax.ts';
import type { Variable } from '../../source/variables.ts';
import { variablesIn } from '../../source/variables.ts';
import type { Change } from '../fix.ts';
import type { Compiler, Unit } from './compiler.ts';
import type { Expansion } from './expansion.ts';
import { expansionOf, parsable } from './expansion.ts';
import type { Insertion } from './probes.ts';
import { bare, OWN_FILE, PROBE_FILE, probesFor, questionsIn, withInsertions } from './probes.ts';

export const RECORD_TAGS = [TAG.structure, TAG.class, TAG.union];

/** A probe that does not compile is left out, and the unit is tried again, this many times in all. */
const MOST_TRIES = 4;

/** One translation unit as the compiler sees it: its own code with macros expanded, and the types in that. */
export class View {
  readonly answered: Node[] = [];
  /** The questions that the compiler could not answer. */
  readonly unanswered: Node[] = [];
  private byTag = new Map<number, Entry[]>();
  private byName = new Map<string, Entry[]>();
  private readonly answers = new Map<number, (Entry | undefined)[]>();
  private readonly uses = new Map<Variable, Set<number>>();

  private constructor(
    readonly file: SourceFile,
    readonly expansion: Expansion,
  ) {}

  /** Of the tree as it is, which has these edits. Undefined if the unit does not compile. */
  static async of(
    compiler: Compiler,
    unit: Unit,
    edits: readonly Edit[],
    changes: readonly Change[],
  ): Promise<View | undefined> {
    const preprocessed = await compiler.preprocess(unit);
    if (preprocessed === undefined) return undefined;
    const places = new Map<string, ((line: number) => Origin) | undefined>();
    const expansion = expansionOf(preprocessed, (name) =>
      getOrCreate(places, name, () => {
        // A #line may name any file. Only one that was really read is outside the root.
        const path = compiler.pathOf(unit, name);
        const [source, own] = [compiler.project.files.get(path), edits.filter((edit) => edit.path === path)];
        const unpatched = source && own.length > 0 ? lineBefore(source.text, own) : undefined;
        return path.startsWith('../') && unit.files.has(path)
          ? undefined
          : (line) => ({ file: path, line: unpatched?.(line) ?? line });
      }),
    );
    const path = compiler.workspace.newPath('unit');
    const file = compiler.project.expanded(
      `${path}.${expansion.isCxx ? 'cc' : 'c'}`,
      parsable(expansion),
      expansion.origins,
    );
    const view = new View(file, expansion);
    return (await view.ask(compiler, unit, changes, `${path}.o`)) ? view : undefined;
  }

  /** Entries of its debug information. */
  withTag(...tags: number[]): Entry[] {
    return tags.flatMap((tag) => this.byTag.get(tag) ?? []);
  }

  /** Its types and functions of a name, without scopes or template arguments. */
  named(name: string): Entry[] {
    return this.byName.get(name) ?? [];
  }

  /** The types that an expression has: one for each instance of its template, and none if it is in dead code. */
  typesOf(node: Node | null | undefined): (Entry | undefined)[] {
    return (node && (this.answers.get(node.id) ?? this.answers.get(bare(node).id))) || [];
  }

  /** The definition of the type that a change is to. */
  recordOf(change: Change): RecordType | undefined {
    const isNamed = ({ name }: RecordType): boolean => name.at(-1) === change.name;
    return !/record|slot/.test(change.kind)
      ? undefined
      : recordsIn(this.file).find(
          (each) => isNamed(each) && (change.kind === 'slot' || this.isAt(each.node, change)),
        );
  }

  /** The fields or variables whose uses a change touches. */
  marked(change: Change): Variable[] {
    if (change.kind !== 'variable') return this.recordOf(change)?.fields ?? [];
    return variablesIn(this.file).filter(
      ({ name, node }) => name.at(-1) === change.name && this.isAt(node, change),
    );
  }

  /** The compiler gives the line of each use, so a namesake on that line counts too. */
  usesOf(variable: Variable): Site[] {
    const rows = this.uses.get(variable);
    return mentionsIn(this.file, variable.name.at(-1) ?? '').sites.filter(
      ({ node }) => rows?.has(node.startPosition.row) && node.id !== layersOf(variable.declarator).at(-1)?.id,
    );
  }

  originOf(node: Node): Origin {
    return this.expansion.origins[node.startPosition.row] as Origin;
  }

  private isAt({ startPosition, endPosition }: Node, { file, line }: Change): boolean {
    const own = this.expansion.origins
      .slice(startPosition.row, endPosition.row + 1)
      .filter((each) => each.file === file);
    return own.some((each) => each.line <= line) && own.some((each) => each.line >= line);
  }

  private async ask(
    compiler: Compiler,
    unit: Unit,
    changes: readonly Change[],
    object: string,
  ): Promise<boolean> {
    const { expansion } = this;
    const marked = [...new Set(changes.flatMap((change) => this.marked(change)))];
    const asked = changes.some((change) => this.recordOf(change))
      ? questionsIn(this.file.root, expansion.isCxx)
      : [];
    const questions = new Map(asked.map((node, index) => [index + 1, node]));
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const probes = probesFor(questions, expansion);
      const text = withInsertions(expansion, [...marked.map(deprecation), ...probes]);
      const { ok, stderr } = await compiler.describe(unit, text, expansion.isCxx, object);
      if (ok) {
        for (const [, row, index] of stderr.matchAll(
          new RegExp(String.raw`^${OWN_FILE}:(\d+):.*deprecated: hazlab (\d+)`, 'gm'),
        ))
          getOrCreate(this.uses, marked[Number(index)] as Variable, () => new Set()).add(Number(row) - 1);
        const placed = new Set(probes.map(({ id }) => id));
        this.unanswered.push(...asked.filter((_, index) => !placed.has(index + 1)));
        this.read(object, questions);
        return true;
      }
      const failures = [
        ...stderr.matchAll(
          /^(hazlab-\w+):(\d+):(?:\d+:)? (?:(?:fatal )?error|\s*required from here|note: in instantiation)/gm,
        ),
      ];
      const [ofProbes, ofRows] = [PROBE_FILE, OWN_FILE].map((name) =>
        failures.filter(([, file]) => file === name).map(([, , line]) => Number(line)),
      );
      for (const [id, { startPosition, endPosition }] of questions)
        if (
          ofProbes?.length
            ? ofProbes.includes(id)
            : ofRows?.some((line) => startPosition.row <= line && line <= endPosition.row + 2)
        )
          questions.delete(id);
    }
    return false;
  }

  private read(object: string, questions: ReadonlyMap<number, Node>): void {
    this.byTag = groupBy(
      new Binary(object).units.flatMap(({ entries }) => [...entries.values()]),
      ({ tag }) => tag,
    );
    this.byName = groupBy(this.withTag(...RECORD_TAGS, TAG.typedef, TAG.function), ({ name }) =>
      name.replace(/<.*/, ''),
    );
    rmSync(object);
    for (const entry of this.withTag(this.expansion.isCxx ? TAG.structure : TAG.variable)) {
      const node = questions.get(Number(/^hazlab_probe[<_](\d+)/.exec(entry.name)?.[1]));
      if (!node) continue;
      const pointers = this.expansion.isCxx
        ? (resolved(partsOf(entry)[0]?.type?.type)?.children ?? [])
        : [entry];
      if (!this.answers.has(node.id)) this.answered.push(node);
      getOrCreate(this.answers, node.id, () => []).push(
        ...pointers.map(({ type }) => resolved(resolved(type)?.type)),
      );
    }
  }
}

/** Has the compiler warn at each use of a variable, with its number. */
function deprecation({ declarator }: Variable, index: number): Insertion {
  const named = layersOf(declarator).find(({ type }) => !/^(init|function)_declarator$/.test(type)) as Node;
  const width =
    declarator.nextNamedSibling?.type === 'bitfield_clause' ? declarator.nextNamedSibling : undefined;
  const isPointerToFunction = named.type === 'parenthesized_declarator';
  return {
    offset: (width ?? (isPointerToFunction ? (named.parent as Node) : named)).endIndex,
    text: ` __attribute__((deprecated("hazlab ${index}")))`,
  };
}
