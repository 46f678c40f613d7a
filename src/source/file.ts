import type { Node, Parser } from 'web-tree-sitter';
import { groupBy } from '../base/collections.ts';
import type { Masked, Span } from './masking.ts';
import { codeOnly, mask } from './masking.ts';

/** A change to a file. Offsets are in bytes. */
export interface Edit {
  path: string;
  start: number;
  end: number;
  text: string;
}

/** A line of the unpatched tree, by path from the root. */
export interface Origin {
  file: string;
  line: number;
}

/** A C or C++ file, held as one character for each byte, so that any encoding is written back as it was. */
export class SourceFile {
  /** The text without comments and the contents of literals. */
  readonly code: string;
  readonly eol: string;
  private parsed?: { root: Node; masked: Masked };

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly parser: Parser,
    private readonly macros: () => ReadonlySet<string>,
    /** Of preprocessed text, where each line came from. */
    readonly origins?: readonly Origin[],
  ) {
    this.code = codeOnly(text);
    this.eol = /\r?\n/.exec(text)?.[0] ?? '\n';
  }

  get root(): Node {
    return this.parse().root;
  }

  /** Frees its tree, which the garbage collector cannot see. */
  release(): void {
    this.parsed?.root.tree.delete();
  }

  private parse(): { root: Node; masked: Masked } {
    if (!this.parsed) {
      const masked = mask(this.code, this.macros());
      const root = this.parser.parse(masked.text)?.rootNode;
      if (!root) throw new Error(`The parser gave no tree for ${this.path}`);
      this.parsed = { root, masked };
    }
    return this.parsed;
  }

  /** A node as it is written, with the comments and macros that the parser did not see. */
  textOf({ startIndex, endIndex }: Node): string {
    return this.text.slice(startIndex, endIndex);
  }

  /** Where a declaration starts, counting the attributes before it, and the macros on its line. */
  startOf(node: Node): number {
    const lineStart = this.lineStart(node.startIndex);
    const isAttribute = (at: number): boolean =>
      /^(\[\[|__attribute__|alignas|_Alignas)/.test(this.code.slice(at, at + 13));
    let start = node.startIndex;
    for (const [from, to] of this.parse()
      .masked.annotations.filter(
        ([from]) => from < node.startIndex && (from >= lineStart || isAttribute(from)),
      )
      .sort(([a], [b]) => b - a))
      if (this.code.slice(to, start).trim() === '') start = from;
    return start;
  }

  /** Whether an offset is under `#if 0`, in an attribute, or in a macro that stands for one. */
  isInert(offset: number): boolean {
    const { annotations, dead } = this.parse().masked;
    return [annotations, dead].some((spans) => spans.some(([start, end]) => start <= offset && offset < end));
  }

  /** Whether something at `inner` is compiled only under an #if that `outer` is not under. */
  isConditional(inner: number, outer = -1): boolean {
    const holds = ([start, end]: Span, at: number): boolean => start <= at && at < end;
    return this.parse().masked.branches.some((branch) => holds(branch, inner) && !holds(branch, outer));
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** Just before the line's ending. */
  lineEnd(offset: number): number {
    return offset + this.text.slice(offset).search(/\r?\n|$/);
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(offset), offset + 1))?.[0] ?? '';
  }

  /** One level of the file's indentation. */
  get indent(): string {
    return /^\S.*\{[ \t\r]*\n([ \t]+)(?!p\w+:)\S/m.exec(this.code)?.[1] ?? '  ';
  }

  replace(start: number, end: number, text: string): Edit {
    return { path: this.path, start, end, text: text.replace(/\r?\n/g, this.eol) };
  }

  insert(offset: number, text: string): Edit {
    return this.replace(offset, offset, text);
  }

  /** A line of its own before a statement or declaration, and before the comment that belongs to that. */
  insertLineBefore(node: Node, line: string): Edit {
    const start = this.startOf(node);
    const indent = this.indentAt(start);
    let at = this.lineStart(start);
    if (this.code.slice(at, start).trim() !== '') return this.insert(start, `${line}\n${indent}`);
    const isComment = (from: number, to: number): boolean =>
      this.code.slice(from, to).trim() === '' && this.text.slice(from, to).trim() !== '';
    while (at > 0 && isComment(this.lineStart(at - 1), at)) at = this.lineStart(at - 1);
    // Not into the middle of a comment that began after code on an earlier line.
    if (at < this.lineStart(start) && !/^\s*\/[/*]/.test(this.text.slice(at, start)))
      at = this.lineStart(start);
    return this.insert(at, `${indent}${line}\n`);
  }

  /** Lines of their own after a declaration, and after any comment at the end of its line. */
  insertLineAfter(node: Node, line: string): Edit {
    const end = this.lineEnd(node.endIndex);
    const rest = this.text.slice(node.endIndex, end);
    const indent = this.indentAt(node.startIndex);
    const isClear = this.code.slice(node.endIndex, end).trim() === '' && !/\/\*(?!.*\*\/)|\\$/.test(rest);
    return isClear
      ? this.insert(end, `\n${indent}${line}`)
      : this.insert(node.endIndex, ` ${line}\n${indent}`);
  }

  /** Adds `#include <header>` after the last system include that every configuration sees. None if it is there. */
  include(header: string, text = `#include <${header}>`): Edit[] {
    if (this.code.includes(`<${header}>`)) return [];
    const firstCode = this.code.search(/^[ \t]*[^#\s]/m);
    const lines = [...this.code.matchAll(/^[ \t]*#[ \t]*(include[ \t]*<?|pragma[ \t]+once|define)/gm)].filter(
      ({ index }) => index < firstCode && !this.isConditional(index),
    );
    const last =
      lines.findLast(([text]) => text.endsWith('<')) ??
      lines.findLast(([text]) => text.includes('include')) ??
      lines[0];
    if (last) return [this.insert(this.lineEnd(last.index), `\n${text}`)];
    return [this.insert(this.text.startsWith('\xef\xbb\xbf') ? 3 : 0, `${text}\n`)];
  }
}

/** Whether two edits change the same text in different ways. Insertions at one place can stand side by side. */
export function overlap(a: Edit, b: Edit): boolean {
  const isSame = a.start === b.start && a.end === b.end && a.text === b.text;
  return a.path === b.path && a.start < b.end && b.start < a.end && !isSame;
}

/** In the order in which they apply, and once each: two fixes may ask for the same include. */
export function inOrder(edits: readonly Edit[]): Edit[] {
  const distinct = groupBy(edits, ({ path, start, end, text }) => JSON.stringify([path, start, end, text]));
  // A new line goes above a specifier that is put at the same place.
  const rank = ({ text }: Edit): number => (/\n[ \t]*$/.test(text) ? 0 : 1);
  return [...distinct.values()]
    .map(([edit]) => edit)
    .sort((a, b) => a.start - b.start || a.end - b.end || rank(a) - rank(b));
}

/** Gives, for a line of a text that has these edits, the line that it was or that it was put in at. */
export function lineBefore(text: string, edits: readonly Edit[]): (line: number) => number {
  const lines = [1];
  let [done, line] = [0, 1];
  const breaks = (part: string): number => part.split('\n').length - 1;
  for (const edit of [...inOrder(edits), { start: text.length, end: text.length, text: '' }]) {
    for (let left = breaks(text.slice(done, edit.start)); left > 0; left--) lines.push(++line);
    for (let left = breaks(edit.text); left > 0; left--) lines.push(line);
    line += breaks(text.slice(edit.start, edit.end));
    done = edit.end;
  }
  return (after) => lines[after - 1] ?? after;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  for (const edit of inOrder(edits)) {
    if (edit.start < done) throw new Error(`Two edits of ${edit.path} overlap at byte ${edit.start}`);
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
