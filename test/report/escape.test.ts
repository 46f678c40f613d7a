import fc from 'fast-check';
import { expect, it } from 'vitest';
import { COLUMNS, table, wrap } from '../../src/report/layout.ts';
import { code, logLine, markdown, plain, urlPath } from '../../src/text/escape.ts';
import { expectOnlyText, HOSTILE, toHtml } from '../support/markdown.ts';

const piece = fc.oneof(
  fc.constantFrom(
    ...HOSTILE,
    ...'\\`*_[]()|<>&#@:!~$-+=\n\r\t ',
    '1.',
    '    ',
    '&amp;',
    'www.example.com',
    'a@example.com',
    '::',
    '##[',
    '\x1b[2J',
  ),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };
const shown = (html) =>
  html
    .replace(/<[^>]*>/g, '')
    .replace(/&\w+;/g, (entity) => ENTITIES[entity])
    .replaceAll('\u200b', '')
    .trim();

it.each([
  ['markdown', markdown],
  ['code', code],
])('%s shows any text as it is, alone, in a list and in a table', (_, protect) => {
  fc.assert(
    fc.property(text, (given) => {
      for (const document of [
        protect(given),
        `- ${protect(given)}`,
        `| | |\n|---|---|\n| ${protect(given)} | |\n`,
      ]) {
        expectOnlyText(document);
        expect(shown(toHtml(document))).toBe(plain(given).replaceAll('\u200b', '').trim());
      }
    }),
    { numRuns: 1000 },
  );
});

it('C++ names can be copied from a comment', () => {
  expect(markdown('ns::a::b')).toBe('ns::a::b');
});

it('a path cannot leave its link', () => {
  fc.assert(
    fc.property(text, (given) => {
      expect(urlPath(given)).toMatch(/^[\w%./-]*$/);
      expect(decodeURIComponent(urlPath(given))).toBe(plain(given));
    }),
  );
});

it('a log or terminal gets no command, no control sequence and no long line', () => {
  fc.assert(
    fc.property(text, text, (a, b) => {
      expect(logLine(a)).not.toMatch(/^\s*::|##\[|\p{Cc}/u);
      for (const line of `${wrap(a.repeat(9), '  ')}\n${table(
        [
          [a, b],
          [b, a],
        ],
        'lr',
      )}`.split('\n')) {
        expect(line).not.toMatch(/^\s*::|##\[|\p{Cc}/u);
        expect([...line].length).toBeLessThanOrEqual(COLUMNS);
      }
    }),
    { numRuns: 1000 },
  );
});
