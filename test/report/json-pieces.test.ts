import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonPieces } from '../../src/report/json-pieces.ts';

it('the pieces join to what JSON.stringify gives', () => {
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.array(fc.jsonValue({ maxDepth: 1 }), { maxLength: 70, size: 'max' }),
    fc.constant(undefined),
  );
  fc.assert(
    fc.property(fc.dictionary(fc.string(), value, { maxKeys: 4 }), (fields) => {
      const document = { ...fields, diagnostics: [] };
      expect([...jsonPieces(document)].join('')).toBe(`${JSON.stringify(document, null, 2)}\n`);
    }),
  );
});
