import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { groupsOf, neededBy } from '../../src/blame/groups.ts';
import { bisect, minimise } from '../../src/blame/searches.ts';
import { candidateWithout, undoingPatch } from '../../src/blame/undo.ts';
import { hunksBetween } from '../../src/explain/diff.ts';
import { differenceOf } from '../../src/explain/difference.ts';
import { matchBySource } from '../../src/explain/matching.ts';
import { chargesOf } from '../../src/profile/waits.ts';
import { changesByPatch } from '../../src/workload/tree/patch.ts';
import { WORKING_TREE } from '../../src/workload/variant.ts';
import { hazlab } from '../support/cli.ts';
import { scratch } from '../support/files.ts';

const SEED = { seed: 1, numRuns: 60 };

function change(before, after) {
  const root = scratch(after);
  const files = Object.keys({ ...before, ...after });
  const changes = new Map(
    files.map((path) => [path, path in before ? { content: Buffer.from(before[path]) } : null]),
  );
  const sides = { baseline: { name: 'old', changes }, candidate: WORKING_TREE };
  return { root, sides, files, hunks: hunksBetween(root, sides) };
}

describe('hunks', () => {
  it('undo to the baseline, and the patch of any of them gives the tree that was timed', () => {
    const text = fc.tuple(
      fc.array(fc.constantFrom('a;\n', 'b;\r\n', '}\n', '/*\n', '*/\n', '\n'), { minLength: 1 }),
      fc.constantFrom('', 'z'),
    );
    const file = text.map(([lines, end]) => lines.join('') + end);
    fc.assert(
      fc.property(file, file, fc.nat(), (before, after, mask) => {
        const { root, sides, hunks } = change(
          { 'a.c': before, 'gone.c': before },
          { 'a.c': after, 'new.c': after },
        );
        const texts = (changes) =>
          ['a.c', 'gone.c', 'new.c'].map((path) => changes.get(path) && String(changes.get(path).content));
        expect(texts(candidateWithout(root, sides, hunks, '').changes)).toEqual([
          before === after ? undefined : before,
          before,
          null,
        ]);
        const some = hunks.filter((hunk, index) => hunk.isWhole || (mask >> index) & 1);
        const [patched = after, ...rest] = texts(changesByPatch(root, undoingPatch(root, sides, some), ''));
        const [timed = after] = texts(candidateWithout(root, sides, some, '').changes);
        expect([patched, ...rest]).toEqual([timed, before, null]);
      }),
      SEED,
    );
  });

  it.each([
    ['a comment', 'f(1); // one\n', 'f(1); // two\n', true],
    ['space', 'f(1,2);\n', 'f(1,\n  2);\n', true],
    ['a literal', 'f("a");\n', 'f("b");\n', false],
    ['code that a comment swallows', 'a;\nf();\nb;\n', 'a;\n/*\nf();\n*/\nb;\n', false],
  ])('that change %s are told apart', (_, before, after, isInert) => {
    expect(change({ 'a.c': before }, { 'a.c': after }).hunks.map((hunk) => hunk.isInert)).toEqual([isInert]);
  });

  it('are grouped by new names and by braces, and a failed build points at what it lacked', () => {
    const { hunks } = change(
      { 'a.c': 'int f(long n);\nx;\nx = 1;\ny;\nz;\ny;\ny = 1;\n' },
      { 'a.c': 'int f(short n);\nx;\nx = fresh;\ny;\nif (x) {\nz;\n}\ny;\ny = fresh;\n' },
    );
    const old = new Set(['int', 'f', 'long', 'short', 'n', 'x', 'y', 'z', 'if']);
    const groups = groupsOf(hunks, { baseline: old, candidate: new Set([...old, 'fresh']) });
    expect(groups.map((group) => group.map(({ candidate }) => candidate.start))).toEqual([
      [1],
      [3, 9],
      [5, 7],
    ]);
    expect(neededBy('b.c:80:1: error: conflicting types for ‘f’', hunks)).toEqual([hunks[0]]);
  });
});

describe('the searches', () => {
  it('bisect never steps over the culprit, whichever trees are undecided', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 20 }),
        fc.array(fc.nat(20), { maxLength: 6 }),
        async (culprit, broken) => {
          const ask = async (tree) => (broken.includes(tree) ? 'undecided' : tree < culprit ? 'wins' : 'no');
          const { fast, slow } = await bisect({ fast: 0, slow: 20 }, [7, 8], ask, () => true);
          expect(fast < culprit && culprit <= slow).toBe(true);
          if (broken.length === 0) expect(slow - fast).toBe(1);
        },
      ),
      SEED,
    ));

  it('minimise finds exactly the items that win only together', () =>
    fc.assert(
      fc.asyncProperty(fc.uniqueArray(fc.nat(29), { minLength: 1, maxLength: 3 }), async (needed) => {
        const attempt = async (part) => (needed.every((item) => part.includes(item)) ? part : undefined);
        const groups = Array.from({ length: 30 }, (_, item) => [item]);
        expect(await minimise(groups, attempt, () => true)).toEqual({
          items: needed.toSorted((a, b) => a - b),
          isMinimal: true,
        });
      }),
      SEED,
    ));
});

describe('a wait', () => {
  const thread = (cpu, ...waits) => ({
    ...{ start: 1, end: 100e6, totals: { cpu: cpu * 1e6 } },
    waits: waits.map(([call, start, end]) => ({ call, start: start * 1e6, end: end * 1e6 })),
  });
  const charged = (...threads) =>
    Object.fromEntries(
      [...chargesOf(threads)]
        .filter(([, { time }]) => time > 0)
        .map(([{ call }, { time }]) => [call, time / 1e6]),
    );

  it('costs nothing while another thread works', () => {
    expect(
      charged(thread(100), thread(20, ['pthread_cond_wait', 10, 90]), thread(0, ['usleep', 1, 99])),
    ).toEqual({});
  });

  it('of a light thread is charged if a working one waited for it', () => {
    expect(
      charged(
        thread(20, ['pthread_cond_wait', 10, 90.1]),
        thread(0.1, ['fsync', 11, 90]),
        thread(0, ['poll', 1, 99]),
      ),
    ).toEqual({ fsync: 79 });
  });
});

describe('two profiles', () => {
  const profile = (...costs) => {
    const noisy = (seconds) => [1, 1.02, 0.98, 1.01, 0.99, 1].map((each) => each * seconds);
    return {
      gaps: [],
      seconds: noisy(costs.reduce((total, [seconds]) => total + seconds, 0)),
      costs: costs.map(([seconds, ...frames]) => ({
        ...{ measure: 'time', activity: 'code', call: '', amounts: noisy(seconds) },
        frames: frames.map(([name, line]) => ({ name, file: 'a.cpp', line })),
      })),
    };
  };
  async function compared(before, after, baseline, candidate) {
    const { root, sides, hunks, files } = change({ 'a.cpp': before }, { 'a.cpp': after });
    return differenceOf({ baseline, candidate }, await matchBySource(root, sides, hunks, files), 'slower');
  }

  it('match a function that was renamed, and code that was moved into a new one', async () => {
    const { functions } = await compared(
      'void scan() {\n  total += table[i];\n}\nvoid parse() {\n  tokens += next(input);\n}\n',
      'void search() {\n  total += table[i];\n}\nvoid lex() {\n  tokens += next(input);\n}\nvoid parse() {\n  lex();\n}\n',
      profile([0.1, ['scan', 2]], [0.3, ['parse', 5]]),
      profile([0.14, ['search', 2]], [0.3, ['lex', 5], ['parse', 8]]),
    );
    expect(functions).toMatchObject([
      { name: 'search', baseline: expect.closeTo(0.1), candidate: expect.closeTo(0.14) },
    ]);
  });

  it('charge a new call of an old function to its line', async () => {
    const helper = 'void hash() {\n  mix();\n}\n';
    const { functions } = await compared(
      `${helper}void put() {\n  store();\n}\n`,
      `${helper}void put() {\n  hash();\n  store();\n}\n`,
      profile([0.1, ['put', 5]]),
      profile([0.1, ['put', 6]], [0.2, ['hash', 2], ['put', 5]]),
    );
    expect(functions).toMatchObject([
      { name: 'put', line: 5, through: 'hash', changes: [{ text: 'hash();' }] },
    ]);
  });

  it('list nothing that is within its noise', async () => {
    const [baseline, candidate] = [profile([0.1, ['f', 1]]), profile([0.1, ['f', 1]])];
    candidate.seconds = candidate.costs[0].amounts = [0.3, 0.08, 0.09, 0.2, 0.07, 0.1];
    expect(await compared('void f() {}\n', 'void f() { }\n', baseline, candidate)).toMatchObject({
      functions: [],
      accounts: 0,
    });
  });

  it("of perf's are compared too, and a library's time goes to its caller", async () => {
    const root = scratch({
      'a.folded': 'main;parse 1000\nmain;emit 500\n',
      'b.folded': 'main;parse 1010\nmain;emit 500\nmain;emit;std::string::append 900\n',
    });
    const run = (...args) => hazlab(root, ['profile', 'a.folded', ...args]);
    expect((await run('b.folded')).stdout).toMatch(
      /`emit`: 1,400 against 500, in a library \(`std::string::append`\)/,
    );
    expect((await run('b.folded', '--format', 'json')).json().functions).toHaveLength(1);
    expect((await run('b.folded', '--format', 'svg')).stdout).toContain(
      '<title>emit: 1,400 against 500</title>',
    );
    expect(await run('b.folded', '--format', 'folded')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('text, json or svg'),
    });
  });
});
