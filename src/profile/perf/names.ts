import { unique } from '../../base/collections.ts';
import { lastNameIn, outlineOf } from './brackets.ts';
import { demangle } from './demangle.ts';

// The scanner, the demanglers and DWARF each spell a C++ function their own way. These bring them to one.

export const LAMBDA = '{lambda}';
export const CALL_OPERATOR = 'operator_2829';

const LONGEST = 4000;
const OPERATOR = /\boperator ?(\(\)|\[\]|<=>|<<=?|>>=?|->\*?|[<>]=?)/g;
/** As GCC, LLVM, DWARF and Clang's diagnostics write one, once its brackets are gone. */
const CLOSURE = /::(?:\$_\d+|'lambda\d*'|\{lambda\})(?:::.*)?$/;
const CLOSURE_START = /(?: const)?::(?:[{<]lambda|\$_\d|'lambda|\(lambda)/g;
/** How libraries name the function that calls a closure. Those that copy, queue or destroy one do not run its code. */
const CALLS_CLOSURE =
  /invoke|call|exec|apply|visit|each|parallel|trampoline|thunk|thread_proxy|do_complete|(?:^|_)run|^_FUN$|^operator_2829$|^\{lambda\}$/i;
/** What is left of std::thread's and std::function's callers when a name is cut inside its template arguments. */
const CUT_WRAPPER = /^std::.*(?:_[Ss]tate_impl|_Function_handler)$/;

/** The inline namespaces in which libraries keep their version: Abseil's, the standard libraries', fmt's and the like. */
const VERSION =
  /(?<=::)(?:lts_\d+|__(?:cxx|ndk)?\d+|cxx\d+|_{0,2}[vV](?:er(?:sion)?)?_?\d\w*|(?:\w+_)?(?:abi|inline)(?:[_\d]\w*)?|[a-z]\w*_v\d[\d_]*)::/g;

/** Without template arguments, parameters, return type, anonymous namespaces and clone suffixes. A lambda is "enclosing::{lambda}". */
export function canonicalName(symbol: string): string {
  const marked = demangle(symbol)
    .slice(0, LONGEST)
    .replace(/\((?:anonymous|unnamed)(?: namespace)?\)::|\{anonymous\}::/g, '')
    .replace(/\((?:lambda|anonymous class)[^()]*\)/g, LAMBDA)
    .replaceAll('<lambda(', `${LAMBDA}<(`)
    // Tools that fold stacks drop everything from the first parenthesis, even where it is part of the name.
    .replace(/\boperator$/, 'operator()')
    .replace(/::[{<']lambda\d*'?$/, `::${LAMBDA}`)
    .replace(OPERATOR, (_, sign: string) => `operator_${Buffer.from(sign).toString('hex')}`);
  const plain = outlineOf(marked)
    .text.replace(/\{lambda(?:#\d*\}?|$)/g, LAMBDA)
    .replace(/ (?:const|volatile|noexcept|&&?)(?=::| |$)/g, '')
    .replace(/\boperator /g, 'operator_')
    .trim();
  return plain
    .slice(plain.lastIndexOf(' ') + 1)
    .replace(CLOSURE, `::${LAMBDA}`)
    .replace(/(?:\.\w+)+$|@.*$|\+0x[0-9a-f]+$/, '');
}

/** Of a canonical name: "b" for "a::b". */
export function lastPartOf(name: string): string {
  return name.split('::').at(-1) ?? '';
}

/** Of a canonical name: "a" for "a::b". */
export function scopeOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('::')));
}

/** A function that is instantiated to call a lambda has it inlined, and names it only as a template argument. */
function wrappedLambdas(symbol: string, name: string): string[] {
  const last = lastPartOf(name);
  if (last.startsWith('~') || last === lastPartOf(scopeOf(name))) return [];
  const isCut = CUT_WRAPPER.test(name);
  if (!isCut && !CALLS_CLOSURE.test(last)) return [];
  const ends = [...symbol.matchAll(CLOSURE_START)].map(({ index }) => index);
  // It was cut at the parameters of the function that holds the lambda.
  if (isCut && ends.length === 0) ends.push(symbol.length);
  return ends.map((index) => canonicalName(`${lastNameIn(symbol.slice(0, index))}::${LAMBDA}`));
}

/** The names that a symbol's samples belong to, its own first. It has inline namespaces, which the scanner leaves out. */
export function namesOf(symbol: string): string[] {
  const text = demangle(symbol).slice(0, LONGEST);
  const name = canonicalName(text);
  return unique([name, ...wrappedLambdas(text, name)].flatMap((each) => [each, each.replace(VERSION, '')]));
}
