import { describe, expect, it } from 'vitest';
import { ARRAY, programOf, STRUCT } from '../support/idioms.ts';
import { CXX17, outputsOf, vettedFixesOf } from '../support/rewriting.ts';

describe.each([
  ['gcc -std=gnu11', 'c'],
  ['clang -std=gnu11', 'c'],
  ['g++ -std=c++17', 'c++'],
  ['clang++ -std=c++17', 'c++'],
])('with %s', (compiler, language) => {
  async function vetted(subject, kind) {
    const uses = subject[kind].filter((use) => ['both', language].includes(use.language));
    const { files, scan } = programOf(subject, uses, language);
    const result = await vettedFixesOf(files, scan, `${compiler} -w -c main.c*`);
    return { ...result, files, objections: uses.map(({ name }, n) => [name, result.outcomes[n].objection]) };
  }

  describe.each([
    ['a struct', STRUCT],
    ['an array', ARRAY],
  ])('%s', (_, subject) => {
    it('gets a fix with no note after each harmless use, and the program prints the same', async () => {
      const result = await vetted(subject, 'clean');
      expect(result.objections.filter(([, objection]) => objection !== null)).toEqual([]);
      const [before, after] = await outputsOf({ ...result.files, ...CXX17 }, result);
      expect(after).toBe(before);
    });

    it('is refused or noted, with the line, after each doubtful use', async () => {
      const { objections } = await vetted(subject, 'doubtful');
      expect(
        objections.filter(
          ([, objection]) =>
            !/ at main\.cc?:\d+/.test(objection) || /could not list|listed in order/.test(objection),
        ),
      ).toEqual([]);
    });
  });
});
