// In a demangled name, "<" and ">" are brackets or operators, and only their neighbours say which.

export interface Outline {
  /** What stands outside every bracket. */
  text: string;
  balanced: boolean;
}

/** Where a return type may end: after template arguments, as in "enable_if<...>::type f". */
const AFTER_TYPE = />(?:::\w+)*(?: const)?[&*]* (?=[A-Za-z_])(?!const\b)/g;

function opensArguments(name: string, at: number): boolean {
  const follows = /(?:[A-Za-z_$]\w*|[\]}])$/.test(
    name.slice(Math.max(0, at - 40), at).replace(/\b\d+[ul]*$/, ''),
  );
  return follows && !/[<=]/.test(name[at + 1] ?? '');
}

function scan(name: string): Outline {
  let [text, round, angle] = ['', 0, 0];
  for (let at = 0; at < name.length; at++) {
    const character = name.charAt(at);
    if ('(['.includes(character)) round++;
    else if (')]'.includes(character)) round = Math.max(0, round - 1);
    // Parentheses always pair up, so whatever angles they hold need no reading.
    else if (round > 0) continue;
    else if (character === '<') angle += Number(angle === 0 || opensArguments(name, at));
    else if (character !== '>') text += angle === 0 ? character : '';
    else if (angle === 1 && name[at + 1] === '>') at++;
    else if (name[at + 1] !== '=' && name[at - 1] !== '-') angle = Math.max(0, angle - 1);
  }
  return { text, balanced: round + angle === 0 };
}

/** A name without its template arguments, parameters and tags. It is unbalanced if it was cut inside them. */
export function outlineOf(name: string): Outline {
  const whole = scan(name);
  if (whole.balanced) return whole;
  // "a::value<b::value" in a return type reads as an opening bracket, but the function's own name comes after it.
  for (const { index, 0: end } of name.matchAll(AFTER_TYPE)) {
    const rest = scan(name.slice(index + end.length));
    if (rest.balanced && !rest.text.includes(',')) return rest;
  }
  return whole;
}

/** The qualified name that ends a text, with whatever brackets it has. */
export function lastNameIn(text: string): string {
  let start = text.length;
  for (let round = 0, angle = 0; start > 0; start--) {
    const character = text.charAt(start - 1);
    if (')]'.includes(character)) round++;
    else if ('(['.includes(character)) round--;
    else if (round > 0) continue;
    else if (character === '>') angle++;
    else if (character === '<') angle -= Number(angle === 0 || opensArguments(text, start - 1));
    else if (angle === 0 && ' ,'.includes(character) && !text.startsWith('const::', start)) break;
    if (round < 0 || angle < 0) break;
  }
  return text.slice(start);
}
