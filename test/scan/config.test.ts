import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UserError } from '../../src/base/errors.ts';
import { textOf } from '../../src/input/read.ts';
import { parseConfig } from '../../src/settings/config.ts';
import { mangled, RESAVED } from '../support/resaved.ts';

const TEXT =
  'fail-on: confirmed\nrule: [FL002, FL020]\nshards: 2\nrunners:\n  - [self-hosted, zen4]\nthresholds:\n  FalseSharing:\n    lineTransfer: 500\n';
const read = (content, inputs = {}) =>
  parseConfig(
    textOf(Buffer.from(content), 'config', () => {}),
    'config',
    inputs,
  );

it.each(
  Object.entries({
    ...RESAVED,
    'in another case': (text) =>
      text
        .replace('fail-on: confirmed', 'Fail_On: Confirmed')
        .replace('FalseSharing', 'falsesharing')
        .replace('FL002', 'fl002'),
    'with numbers as text': (text) => text.replace(/: (\d+)/g, ': "$1"'),
  }),
)('the settings read the same %s', (_, resave) => {
  expect(read(resave(TEXT))).toEqual(read(TEXT));
  expect(read(TEXT)).toMatchObject({
    'fail-on': 'confirmed',
    rule: 'FL002,FL020',
    runners: ['self-hosted,zen4'],
    thresholds: { FalseSharing: { lineTransfer: 500 } },
  });
});

it('an input overrides the file', () => {
  expect(read(TEXT, { 'fail-on': 'never' })).toMatchObject({ 'fail-on': 'never', shards: 2 });
});

it.each(
  [
    ['shard: 2', 'Did you mean shards?'],
    ['rule: FL02', 'Did you mean FL002?'],
    ['thresholds: {FalseSharin: {}}', 'Did you mean FalseSharing?'],
    ['thresholds: {FalseSharing: {linetransfers: 1}}', 'Did you mean lineTransfer?'],
    ['shards: many', 'shards is "many": expected number'],
    ['branch: a..b', 'expected a branch name'],
    ['shards: 1\nShards: 2', 'Shards'],
    ['a: [', 'not valid YAML'],
    ['- a', 'must hold "key: value" lines'],
    [`a: ${'['.repeat(30_000)}`, 'not valid YAML'],
    [`# ${'x'.repeat(70_000)}`, 'over the limit'],
  ].map(([text, words]) => [words, text]),
)('a mistake is named: %s', (words, text) => {
  expect(() => read(text)).toThrow(words);
});

it('any text is read or refused, and never crashes', () => {
  fc.assert(
    fc.property(mangled(TEXT), (text) => {
      try {
        expect(read(text).shards).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    }),
  );
});
