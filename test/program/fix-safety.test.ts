import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ARRAY, DIALECTS, expectSafe, fits, mixes, programOf, STRUCT } from '../support/idioms.ts';
import { fixesOf } from '../support/rewriting.ts';

describe.each([
  ['a struct', STRUCT],
  ['an array', ARRAY],
])('%s', (_, subject) => {
  /** The note or the refusal, in each language that has the use. */
  async function objections(use) {
    const all = [];
    for (const dialect of Object.keys(DIALECTS).filter((each) => fits(each)(use))) {
      const { fixes, reason } = await fixesOf(programOf([subject], [use], dialect), subject.findings[0]);
      all.push(reason ?? fixes[0].review);
    }
    return all;
  }

  it.each(subject.clean)('gets a fix with no note after $name', async (use) => {
    expect(new Set(await objections(use))).toEqual(new Set([null]));
  });

  it.each(subject.doubtful)('is declined or noted, with the line, after $name', async (use) => {
    for (const text of await objections(use)) expect(text).toMatch(/ at main\.cc?:\d+/);
  });
});

it('a C program that mixes uses of both prints the same after every fix that has no note', () =>
  fc.assert(fc.asyncProperty(mixes('c'), expectSafe), { seed: 22, numRuns: 8, endOnFailure: true }));
