import type { Edit, SourceFile } from '../source/file.ts';
import { macrosIn } from '../source/macros.ts';
import type { Project } from '../source/project.ts';

// Writers spell a cache line in one way: `alignas(64)` or `_Alignas(64)`, and `char …padding…[64];`.

const ALIGNMENT = /\b(?:alignas|_Alignas)\(64\)/g;
const PADDING = /\bchar (\w*padding\w*)\[64\];/g;
const NAMES_A_LINE = /cache_?line|cache_?(align|pad)|interference/i;

function respelt(edits: readonly Edit[], spell: (edit: Edit) => string): Edit[] {
  return edits.map((edit) => ({ ...edit, text: spell(edit) }));
}

/** The ways to spell some edits, the likeliest to be merged first. The others are for a compiler that refuses that. */
export function spellingsOf(project: Project, edits: readonly Edit[]): Edit[][] {
  const own = respelt(edits, ({ path, start, text }) => {
    if (text.search(ALIGNMENT) < 0 && text.search(PADDING) < 0) return text;
    const {
      size = '64',
      aligned,
      padded,
    } = conventionsAt(project, project.files.get(path) as SourceFile, start);
    return text
      .replace(ALIGNMENT, (found) => aligned ?? found.replace('64', size))
      .replace(PADDING, (found, name) =>
        padded ? `${padded}(${name});` : found.replace('[64]', `[${size}]`),
      );
  });
  // A dialect may lack the keyword. Clang warns of a private field that nothing uses, and a constexpr constructor must set each.
  const [attributed, initialised] = ['', ' = {}'].map((value) =>
    respelt(edits, ({ text }) =>
      text
        .replace(/\b(?:alignas|_Alignas)\(([^()]*)\)/g, '__attribute__((aligned($1)))')
        .replace(PADDING, `char $1[64] __attribute__((unused))${value};`),
    ),
  );
  return [own, [...edits], attributed as Edit[], initialised as Edit[]];
}

/** The edits with empty structs in place of each padding, to which no compiler lets a list give a value. Undefined if none pads. */
export function withStops(edits: readonly Edit[]): Edit[] | undefined {
  if (edits.every(({ text }) => text.search(PADDING) < 0)) return undefined;
  // One would be passed over by a `{}` among the values.
  return respelt(edits, ({ text }) => text.replace(PADDING, 'struct {} $1_1, $1_2, $1_3, $1_4;'));
}

/** The project's own names for a line's size, for aligning to one and for padding by one, of those in sight at a place. */
function conventionsAt(
  project: Project,
  home: SourceFile,
  offset: number,
): { size?: string; aligned?: string; padded?: string } {
  const files = [...project.includes.of(home)].filter(({ code }) => NAMES_A_LINE.test(code));
  const isInSight = (file: SourceFile, at: number): boolean => file !== home || at < offset;
  const macros = files.flatMap((file) =>
    macrosIn(file).filter(({ name, start }) => NAMES_A_LINE.test(name) && isInSight(file, start)),
  );
  const constants = files.flatMap((file) =>
    [...file.code.matchAll(/\b(?:const(?:expr)?\s[\w\s:]*?|enum\s*\{\s*)\b(\w+)\s*[={]([^;,}]*)/g)]
      .filter(({ 1: name = '', index }) => NAMES_A_LINE.test(name) && isInSight(file, index))
      .map(([, name = '', body = '']) => ({ name, body })),
  );
  const size = [...macros, ...constants].find(({ body }) =>
    /^[\s(]*(64|128|std::hardware_destructive\w+)[uUlL]*[\s)]*$/.test(body),
  )?.name;
  const isOfLine = (body: string): boolean =>
    new RegExp(String.raw`[([]\s*(64|128|${size})\s*[)\]]`).test(body);
  return {
    size,
    aligned: macros.find(
      ({ parameters, body }) => parameters.length === 0 && /[aA]lign(as|ed)/.test(body) && isOfLine(body),
    )?.name,
    padded: macros.find(
      ({ parameters, body }) =>
        parameters.length === 1 && /^\s*(char|u?int8_t)\s[^;]*$/.test(body) && isOfLine(body),
    )?.name,
  };
}
