import { unique } from '../../base/collections.ts';
import type { Project } from '../../source/project.ts';
import { functionsIn, spansLine } from '../../source/syntax.ts';
import type { Ledger, Thread } from '../ledger.ts';

/** A function that ran, or a line outside any, such as a global's initialiser. */
interface Piece {
  /** Its names and its scopes'. The name of a member has a dot before it too. */
  words: Set<string>;
  threads: Thread[];
}

/** The project's code that ran, by what it mentions. */
export class Coverage {
  private readonly pieces: Piece[];

  constructor(
    readonly ledger: Ledger,
    project: Project,
  ) {
    this.pieces = [...ledger.lines].flatMap(([path, lines]) => {
      const file = project.files.get(path);
      if (!file) return [];
      const [functions, rows] = [functionsIn(file), file.code.split('\n')];
      const ran = functions.flatMap(({ node, name }) => {
        const own = [...lines].filter(([line]) => spansLine(node, line));
        const code = `${name.join(' ')} ${file.code.slice(node.startIndex, node.endIndex)}`;
        return own.length > 0
          ? pieceOf(
              code,
              own.flatMap(([, threads]) => [...threads]),
            )
          : [];
      });
      const loose = [...lines].filter(([line]) => !functions.some(({ node }) => spansLine(node, line)));
      return [...ran, ...loose.map(([line, threads]) => pieceOf(rows[line - 1] ?? '', [...threads]))];
    });
  }

  /** Whether code that left no mark can be said not to have run. */
  get isComplete(): boolean {
    return this.ledger.seesCalls && this.ledger.isWhole;
  }

  /** The threads that ran code with any of these words. */
  threadsMentioning(words: readonly string[]): Thread[] {
    return unique(
      this.pieces.flatMap((piece) => (words.some((word) => piece.words.has(word)) ? piece.threads : [])),
    );
  }
}

function pieceOf(code: string, threads: readonly Thread[]): Piece {
  const members = [...code.matchAll(/(?:\.|->)\s*([A-Za-z_]\w*)/g)].map(([, name]) => `.${name}`);
  return { words: new Set([...(code.match(/[A-Za-z_]\w*/g) ?? []), ...members]), threads: unique(threads) };
}
