import { unique } from '../base/collections.ts';

// The scanner, the demanglers and DWARF each spell a C++ function their own way. These bring them to one.

const LAMBDA = '{lambda}';
const OPERATOR = /\boperator ?(\(\)|\[\]|<=>|<<=?|>>=?|->\*?|[<>]=?)/g;
/** As GCC, LLVM, DWARF and Clang's diagnostics write one, once its brackets are gone. */
const CLOSURE = /::(?:\$_\d+|'lambda\d*'|\{lambda\})(?:::.*)?$/;

/** The inline namespaces in which libraries keep their version: Abseil's, the standard libraries', fmt's and the like. */
const VERSION = /(?<=::)(?:lts_\d+|__(?:cxx|ndk)?\d+|_?[vV]\d[\d_]*|json_abi\w*)::/g;

/** Just enough of the Itanium scheme for a profile recorded with --no-demangle: the nested names. */
function demangle(symbol: string): string {
  const names: string[] = [];
  const nested = /^_ZL?N/.test(symbol);
  for (
    let rest = symbol.replace(/^_ZL?N?K?L?/, ''), length = /^\d+/.exec(rest);
    length;
    length = nested ? /^\d+/.exec(rest) : null
  ) {
    names.push(rest.slice(length[0].length, length[0].length + Number(length[0])));
    rest = rest.slice(length[0].length + Number(length[0]));
  }
  return names.filter((name) => !name.startsWith('_GLOBAL__N')).join('::') || symbol;
}

function withoutBrackets(name: string): string {
  let [plain, depth] = ['', 0];
  for (const character of name) {
    if ('<(['.includes(character)) depth++;
    else if ('>)]'.includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0) plain += character;
  }
  return plain;
}

/** Without template arguments, parameters, return type, anonymous namespaces and clone suffixes. A lambda is "enclosing::{lambda}". */
export function canonicalName(symbol: string): string {
  const marked = (symbol.startsWith('_Z') ? demangle(symbol) : symbol)
    .slice(0, 4000)
    .replace(/\((?:anonymous|unnamed)(?: namespace)?\)::|\{anonymous\}::/g, '')
    .replace(/\((?:lambda|anonymous class)[^()]*\)/g, LAMBDA)
    .replaceAll('<lambda(', `${LAMBDA}<(`)
    .replace(OPERATOR, (_, sign: string) => `operator_${Buffer.from(sign).toString('hex')}`);
  const plain = withoutBrackets(marked)
    .replace(/\{lambda#\d+\}/g, LAMBDA)
    .replace(/ (?:const|volatile|noexcept|&&?)(?=::| |$)/g, '')
    .replace(/\boperator /g, 'operator_')
    .trim();
  return plain
    .slice(plain.lastIndexOf(' ') + 1)
    .replace(CLOSURE, `::${LAMBDA}`)
    .replace(/(?:\.\w+)+$|@.*$/, '');
}

/** The qualified name that ends a text, with whatever brackets it has. */
function lastNameIn(text: string): string {
  let start = text.length;
  for (let depth = 0; start > 0; start--) {
    const character = text[start - 1] ?? '';
    if ('>)]'.includes(character)) depth++;
    else if ('<(['.includes(character) ? --depth < 0 : depth === 0 && ' ,'.includes(character)) break;
  }
  return text.slice(start);
}

/**
 * The names that a symbol's samples belong to. std::function's thunk has its lambda inlined, and names it only as an
 * argument. A symbol has its inline namespaces, which the scanner leaves out.
 */
export function namesOf(symbol: string): string[] {
  const end = /^std::.*(?:_M_invoke|__func<)/.test(symbol)
    ? symbol.search(/(?: const)?::(?:\{lambda|\$_\d|'lambda)/)
    : -1;
  const wrapped = end > 0 ? [`${canonicalName(lastNameIn(symbol.slice(0, end)))}::${LAMBDA}`] : [];
  return unique([canonicalName(symbol), ...wrapped].flatMap((name) => [name, name.replace(VERSION, '')]));
}
