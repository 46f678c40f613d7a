import { getOrCreate } from '../base/collections.ts';

// The grammar knows no preprocessor, and reads `class EXPORT A {` as a function. So whatever would mislead it is
// overwritten with spaces first. Every offset stays where it is in the file.

export type Span = readonly [start: number, end: number];

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

const COMMENT_OR_LITERAL =
  /^\xef\xbb\xbf|\/\/(?:\\\r?\n|[^\n])*|\/\*[\s\S]*?\*\/|\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([\s\S]*?\)\1"|"(?:\\[\s\S]|[^"\\\n])*"|\b\d[\w']*|'(?:\\.|[^'\\\n])+'/g;

/** The text without comments, and with its literals emptied, so that a search finds only code. */
export function codeOnly(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (found) => {
    if (/^\d/.test(found) || found === '"C"' || found === '"C++"') return found;
    if (found.startsWith('/') || found.startsWith('\xef')) return blank(found);
    return found.endsWith("'") ? `'0'${blank(found.slice(3))}` : `""${blank(found.slice(2))}`;
  });
}

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:\\\r?\n|[^\n])*)/gm;
const ATTRIBUTE =
  /^(__attribute__|__declspec|\[\[|alignas|_Alignas|_Pragma|__pragma|_N(onnull|ullable|ull_unspecified)|constinit\b|__restrict|(inline )?namespace\b[^{]*\{$|\}$)/;

/** The macros that stand for nothing, or for an attribute, however they are configured. */
export function annotationsIn(codes: Iterable<string>): Set<string> {
  const bodies = new Map<string, string[]>();
  for (const code of codes) {
    for (const [, name = '', body = ''] of code.matchAll(
      /^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\([^)]*\))?((?:\\\r?\n|[^\n])*)/gm,
    ))
      getOrCreate(bodies, name, () => []).push(body.replace(/\\\r?\n/g, ' ').trim());
  }
  const found = new Set<string>();
  const isAnnotation = (body: string): boolean =>
    body === '' || ATTRIBUTE.test(body) || (found.has(/^\w+/.exec(body)?.[0] ?? '') && !/[;{]/.test(body));
  for (let size = -1; size < found.size; ) {
    size = found.size;
    for (const [name, all] of bodies) if (all.every(isAnnotation) && /[A-Z_]/.test(name)) found.add(name);
  }
  return found;
}

export interface Masked {
  text: string;
  /** Where attributes and annotation macros were. */
  annotations: Span[];
  /** The branches of #if, an include guard apart. */
  branches: Span[];
  /** What stands under `#if 0`. */
  dead: Span[];
}

const ARGUMENTS = String.raw`(?:[ \t]*\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\))`;
const CAPITALS = String.raw`(?:[A-Z][A-Z0-9]*_[A-Z0-9_]+|[A-Z]{3,})\b`;
/** Macros from outside the project are known by where they stand. The first group is what to hide. */
const BY_POSITION = [
  String.raw`((?:\b(?:__attribute__|__declspec|alignas|_Alignas)${ARGUMENTS}|\[\[[^\]]*\]\]))`,
  String.raw`\b(?:class|struct|union)\s+((?:${CAPITALS}${ARGUMENTS}?\s+)+)(?!final\b)[A-Za-z_][\w:]*\s*(?:final\s*)?[:{<]`,
  String.raw`(?:[\w>*&][ \t*&]+[a-z_]\w*|\]|\)|\bconst)(?<!\b(?:return|else|do|case|const|new))\s+([A-Z][A-Z0-9]*_[A-Z0-9_]*(?:_BY|_REQUIRED|_EXCLUDED|_AFTER|_BEFORE|_FUNCTION)${ARGUMENTS})`,
  String.raw`^[ \t]*(${CAPITALS})[ \t]+(?=(?:static|extern|inline|virtual|void|int|long|unsigned|bool|char|std::)\b)`,
  String.raw`^[ \t]*(Q_OBJECT|\w*(?:BEGIN|END)_(?:NAMESPACE|DECLS)\w*|\w*NAMESPACE_(?:BEGIN|END))[ \t\r]*$`,
].map((source) => new RegExp(source, 'dgm'));

// The grammar lacks the `&` of a capture such as `[&r = x]`, and the parentheses of `_Atomic(long)`. Those around a
// pointer can go only if one name follows.
const CAPTURED_REFERENCE = /&(?=\w+\s*=[^=])(?<=\[([^[\];]*,)?\s*&)/g;
const ATOMIC_OF = /\b_Atomic\s*\([\w\s]+(\)|\*\s*\)(?=\s*\w+\s*[;=[]))/g;

export function mask(code: string, macros: ReadonlySet<string>): Masked {
  const { text: plain, branches, dead } = withoutDirectives(code);
  const annotations: Span[] = [];
  let text = plain.replace(
    new RegExp(String.raw`\b[A-Za-z_]\w*(?=(${ARGUMENTS})?)`, 'g'),
    (word, args, at) => {
      if (macros.has(word)) annotations.push([at, at + word.length + (args?.length ?? 0)]);
      return word;
    },
  );
  text = blanked(text, annotations);
  for (const pattern of BY_POSITION) {
    const spans = [...text.matchAll(pattern)].flatMap(({ indices }) => (indices?.[1] ? [indices[1]] : []));
    text = blanked(text, spans);
    annotations.push(...spans);
  }
  text = text.replace(CAPTURED_REFERENCE, ' ').replace(ATOMIC_OF, (found) => found.replace(/[()]/g, ' '));
  return { text, annotations, branches, dead };
}

function blanked(text: string, spans: readonly Span[]): string {
  let [result, done] = ['', 0];
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
    if (end <= done) continue;
    result += text.slice(done, Math.max(done, start)) + blank(text.slice(Math.max(done, start), end));
    done = end;
  }
  return result + text.slice(done);
}

/** Every branch of an #if is kept if each holds whole declarations or statements. Otherwise only the first can be parsed. */
function withoutDirectives(code: string): Omit<Masked, 'annotations'> {
  const dead: Span[] = [];
  const branches: Span[] = [];
  const open: { start: number; isGuard: boolean; isDead: boolean; done: Span[] }[] = [];
  let text = code.replace(DIRECTIVE, blank);
  for (const { 0: line, 1: word = '', 2: rest = '', index } of code.matchAll(DIRECTIVE)) {
    const end = index + line.length;
    if (word.startsWith('if')) {
      const isGuard =
        word === 'ifndef' &&
        /^\s*#\s*define\b/.test(code.slice(end, end + 200)) &&
        code.slice(0, index).trim() === '';
      open.push({ start: end, isGuard, isDead: rest.trim() === '0', done: [] });
    }
    const current = open.at(-1);
    if (!current || !/^(el|endif)/.test(word)) continue;
    (current.isDead ? dead : current.done).push([current.start, index]);
    Object.assign(current, { start: end, isDead: false });
    if (word !== 'endif') continue;
    open.pop();
    if (!current.isGuard) branches.push(...current.done);
    if (current.done.length > 1 && !current.done.every((span) => isWhole(text.slice(...span))))
      text = blanked(text, current.done.slice(1));
  }
  return { text: blanked(text, dead), branches, dead };
}

function isWhole(code: string): boolean {
  const number = (character: string): number => code.split(character).length;
  return number('{') === number('}') && number('(') === number(')') && /(^|[;}])\s*$/.test(code);
}
