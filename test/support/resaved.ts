import fc from 'fast-check';

/** What editors and shells do to any text file. */
export const RESAVED = {
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
};

/** The text with a few stretches cut out or replaced. */
export function mangled(text) {
  const junk = fc.oneof(
    fc.string({ maxLength: 4 }),
    fc.constantFrom('\n', '\t', '"', '-1', '1e999', ',', '(', '__proto__', '\0'),
  );
  return fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(12), junk), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (current, [at, length, put]) => current.slice(0, at) + put + current.slice(at + length),
        text,
      ),
    );
}
