import type { Origin } from '../../source/file.ts';

/** A translation unit as the preprocessor left it. */
export interface Expansion {
  isCxx: boolean;
  hasAlignedNew: boolean;
  /** The lines that came from under the root, with their macros expanded. */
  text: string;
  /** Where each of those is in the unpatched tree. */
  origins: Origin[];
  /** For each, all that came from elsewhere just before it. */
  foreign: string[];
  /** What came from elsewhere after the last. */
  tail: string;
}

const MARKER = /^# (\d+) "((?:\\.|[^"])*)"(.*)/;

/** `originOf` places a line of a file that the preprocessor names. It gives nothing for a file outside the root. */
export function expansionOf(
  preprocessed: string,
  originOf: (name: string) => ((line: number) => Origin) | undefined,
): Expansion {
  const [lines, origins, foreign]: [string[], Origin[], string[]] = [[], [], []];
  let [outside, number] = ['', 0];
  let place: ReturnType<typeof originOf>;
  for (const line of preprocessed.split('\n')) {
    const [marker, at, name = '', flags = ''] = (line.startsWith('# ') && MARKER.exec(line)) || [];
    if (marker) {
      const unescaped = name.replace(/\\([0-7]{3}|.)/g, (_, c) =>
        c[1] ? String.fromCharCode(Number.parseInt(c, 8)) : c,
      );
      [number, place] = [
        Number(at),
        name.startsWith('<') ? undefined : originOf(Buffer.from(unescaped, 'latin1').toString()),
      ];
      // The flags that enter and leave a file would no longer pair up.
      if (!place) outside += `# ${at} "${name}"${flags.includes('3') ? ' 3' : ''}\n`;
      continue;
    }
    // The project may have silenced the very warning that lists the uses.
    const kept = /^\s*#\s*pragma\s+\w+\s+(diagnostic|system_header)/.test(line) ? '' : line;
    if (!place) outside += `${kept}\n`;
    else if (kept.trim()) {
      lines.push(kept);
      origins.push(place(number));
      foreign.push(outside);
      outside = '';
    }
    number++;
  }
  const [isCxx, hasAlignedNew] = [
    preprocessed.includes('struct hazlab_probe'),
    preprocessed.includes('hazlab_has_aligned_new'),
  ];
  return { isCxx, hasAlignedNew, text: lines.join('\n'), origins, foreign, tail: outside };
}

const GROUP = String.raw`\((?:[^()]|\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\))*\)`;
const EXTENSION = new RegExp(
  String.raw`\b(?:(?:__)?typeof(?:__)?\s*${GROUP}|__auto_type\b|(__extension__|__restrict(?:__)?|restrict)\b)`,
  'g',
);

/** The text with what C++'s grammar lacks spelt in a way that it has. Every offset stays. */
export function parsable({ text, isCxx }: Expansion): string {
  const plain = text.replace(EXTENSION, (found, isBlank) => {
    const blank = found.replace(/[^\n]/g, ' ');
    return isBlank ? blank : `auto${blank.slice(4)}`;
  });
  return isCxx
    ? plain
    : plain.replace(
        /\b(new|delete|class|this|template|private|public|namespace|operator|try|catch|throw|using|virtual)\b/g,
        (word) => `${word.slice(0, -1)}_`,
      );
}
