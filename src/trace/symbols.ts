import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { getOrCreate } from '../base/collections.ts';
import { Binary, type Frame } from '../dwarf/binary.ts';
import type { SourcePosition } from '../dwarf/lines.ts';
import { scopedName } from '../dwarf/types.ts';
import type { Entry } from '../dwarf/unit.ts';
import type { Declaration, Position } from '../finding/traffic.ts';
import { isInside } from '../os/paths.ts';
import type { Project } from '../source/project.ts';
import { functionsIn, LOOP_TYPES, spansLine } from '../source/syntax.ts';
import { clip } from '../text/words.ts';
import type { Module, Site } from './recording.ts';

/** A frame in one of the project's own files. */
export interface OwnFrame extends Frame {
  file: string;
}

/** Ties a traced tree's debug information to the project's source. The tree must be mounted at `home`. */
export class Symbols {
  private readonly binaries = new Map<string, Binary>();
  private readonly paths = new Map<string, string>();
  private readonly lines = new Map<string, Record<'code' | 'text', string[]>>();
  private readonly frames = new Map<string, Frame[]>();
  private readonly thin = new Map<Entry, boolean>();

  constructor(
    readonly project: Project,
    private readonly home: string,
  ) {}

  /** Undefined for an address in no file that the build made. */
  binaryAt(modules: readonly Module[], address: number): { binary: Binary; bias: number } | undefined {
    const module = modules.findLast(({ start, end }) => start <= address && address < end);
    if (!module || /^\/(usr\/)?lib/.test(module.path)) return undefined;
    return {
      binary: getOrCreate(this.binaries, module.path, () => new Binary(module.path)),
      bias: module.bias,
    };
  }

  /** The frames of a return address, from the innermost inlined function out. */
  framesAt(modules: readonly Module[], pc: number): Frame[] {
    const found = this.binaryAt(modules, pc);
    if (!found) return [];
    const address = pc - found.bias - 1;
    return getOrCreate(this.frames, `${address} ${found.binary.path}`, () => found.binary.framesAt(address));
  }

  framesOf(modules: readonly Module[], { stack }: Site): Frame[] {
    return stack.flatMap(({ pc }) => this.framesAt(modules, pc));
  }

  own(frames: readonly Frame[]): OwnFrame[] {
    return frames.flatMap((frame) => {
      const file = this.fileOf(frame);
      return file && frame.line > 0 ? { ...frame, file } : [];
    });
  }

  /** The path from the root, or '' for a file that is not the project's. */
  fileOf({ path }: Pick<SourcePosition, 'path'>): string {
    return getOrCreate(this.paths, path, () => {
      const { files } = this.project;
      if (isInside(this.home, path) && files.has(relative(this.home, path))) return relative(this.home, path);
      // A build may have had its paths rewritten, as by -ffile-prefix-map, or have copied or linked to its headers.
      const text = existsSync(path) ? readFileSync(path, 'latin1') : undefined;
      const parts = path.split('/');
      const tails = parts.map((_, index) => parts.slice(index).join('/'));
      return (
        tails.find((tail) => files.has(tail) && (text ?? files.get(tail)?.text) === files.get(tail)?.text) ??
        ''
      );
    });
  }

  /** Undefined for what is declared outside the project. */
  declarationOf(entry: Entry | undefined): Declaration | undefined {
    const position = entry?.position;
    const file = position && this.fileOf(position);
    return entry && file ? { file, line: position.line, name: clip(scopedName(entry), 300) } : undefined;
  }

  /** A line as it is written, or as `code`, without comments and the contents of literals. */
  lineAt({ file, line }: Position, form: 'code' | 'text' = 'code'): string {
    const source = this.project.files.get(file);
    const split = (text = ''): string[] => text.split(/\r?\n/);
    return (
      getOrCreate(this.lines, file, () => ({ code: split(source?.code), text: split(source?.text) }))[form][
        line - 1
      ] ?? ''
    );
  }

  /** The lines of the statement that a position lies in, as far as semicolons and braces tell. */
  statementAt({ file, line }: Position): string {
    const at = (number: number): string => this.lineAt({ file, line: number });
    const isEnd = (number: number): boolean => /^\s*$|^\s*#|[;{}]\s*$/.test(at(number));
    let [first, last] = [line, line];
    while (line - first < 3 && !isEnd(first - 1)) first--;
    while (last - line < 3 && !isEnd(last)) last++;
    return Array.from({ length: last - first + 1 }, (_, index) => at(first + index)).join(' ');
  }

  /** Whether a frame's function is one statement, so that its caller says more. */
  isThin({ file, line, function: entry }: OwnFrame): boolean {
    return getOrCreate(this.thin, entry.declared, () => {
      const source = this.project.files.get(file);
      const body = source && functionsIn(source).findLast(({ node }) => spansLine(node, line))?.body;
      const isLambda = entry.name === 'operator()';
      return Boolean(
        body && !isLambda && body.namedChildCount <= 1 && body.descendantsOfType(LOOP_TYPES).length === 0,
      );
    });
  }

  /** The frame that a programmer would point at: the first that names the subject, or else that is no thin wrapper. */
  telling(frames: readonly Frame[], names: readonly string[] = []): OwnFrame | undefined {
    const own = this.own(frames);
    const beyondWrappers = own.findIndex((frame) => !this.isThin(frame));
    const mentions = (frame: OwnFrame): boolean =>
      this.lineAt(frame)
        .match(/\w+/g)
        ?.some((word) => names.includes(word)) ?? false;
    return own.slice(0, beyondWrappers + 1 || undefined).find(mentions) ?? own[beyondWrappers] ?? own[0];
  }
}

export function positionOf({ file, line, column }: OwnFrame): Position {
  return { file, line, ...(column > 0 && { column }) };
}
