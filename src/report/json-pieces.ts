const ELEMENTS_AT_ONCE = 20;

/** An object with at least one field as indented JSON, its lists in pieces, so that the whole text is never in memory. */
export function* jsonPieces(document: Record<string, unknown>): Generator<string> {
  // A field inside an object of its own, so that JSON.stringify indents it.
  const field = (key: string, value: unknown): string =>
    JSON.stringify({ [key]: value }, null, 2).slice(1, -2);
  let separator = '{';
  for (const [key, value] of Object.entries(document).filter(([, each]) => each !== undefined)) {
    if (Array.isArray(value) && value.length > 0) {
      const opening = field(key, []).slice(0, -1);
      for (let at = 0; at < value.length; at += ELEMENTS_AT_ONCE) {
        const elements = field(key, value.slice(at, at + ELEMENTS_AT_ONCE)).slice(
          opening.length,
          -'\n  ]'.length,
        );
        yield (at === 0 ? separator + opening : ',') + elements;
      }
      yield '\n  ]';
    } else yield separator + field(key, value);
    separator = ',';
  }
  yield '\n}\n';
}
