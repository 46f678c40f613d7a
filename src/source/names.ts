export const C_SOURCE =
  /\.(c|cc|cp|cpp|cxx|c\+\+|cppm|cu|S|h|hh|hpp|hxx|h\+\+|cuh|inc|inl|ipp|tcc|tpp|def)$/i;

/** A file that is compiled, not included. */
export const TRANSLATION_UNIT = /\.(c|cc|cp|cpp|cxx|c\+\+|cu|S)$/i;

/** Text without whatever stands between angle brackets. */
export function withoutTemplateArguments(text: string): string {
  const shorter = text.replace(/<[^<>]*>/g, '');
  return shorter === text ? text : withoutTemplateArguments(shorter);
}

/** The parts of a qualified name, as the source would spell them: "a::(anonymous namespace)::B<int>" is a, B. */
export function partsOfName(name: string): string[] {
  const [, before = name, operator] = /^(.*?)\b(operator\W.*)$/.exec(name) ?? [];
  const parts = withoutTemplateArguments(before)
    .replace(/\([^()]*\)( const)?|^(struct|class|union) /g, '')
    .split('::');
  return [...parts, operator ?? ''].map((part) => part.replace(/\s/g, '')).filter(Boolean);
}

/**
 * Whether a name from a scan can mean a declaration. Either may have outer scopes that the other lacks, as when a
 * macro opens a namespace, but the shorter must be found in the longer, in order.
 */
export function isSameName(a: readonly string[], b: readonly string[]): boolean {
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  let at = 0;
  for (const part of longer) at += Number(part === shorter[at]);
  return a.at(-1) === b.at(-1) && at === shorter.length;
}

export function wordPattern(word: string): string {
  return `(?<![\\w$])${word.replace(/[^\w]/g, '\\$&')}(?![\\w$])`;
}

/** Whether some code assigns to a name, steps it, or takes its address. */
export function isChangedIn(code: string, name: string): boolean {
  const word = wordPattern(name);
  return new RegExp(
    String.raw`${word}\s*(([-+*/%&|^]|<<|>>)?=[^=]|\+\+|--)|(\+\+|--|[(,=]\s*&)\s*([\w.]+(\.|->))?${word}(?!\s*(\.|->|\[))`,
  ).test(code);
}

export const BUILD_FILE =
  /^(GNUmakefile|[Mm]akefile(\.\w+)?|CMakeLists\.txt|meson\.build|\.bazelrc|configure\.ac)$|\.(mk|cmake)$/;

const PLAIN_WORD =
  /^(std|const|volatile|_Atomic|atomic(_\w+)?|(un)?signed|char|short|int|long|float|double|_?[bB]ool|(u?int\w*|s?size|ptrdiff|pthread\w*)_t|mutex|array|vector|string|j?thread|\d+)$/;

/** Whether a type is made of scalars and the library's own types alone, so that none of the project's is in it. */
export function isPlainType(type: string): boolean {
  return type.match(/\w+/g)?.every((word) => PLAIN_WORD.test(word)) ?? false;
}
