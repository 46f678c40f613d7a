import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/base/errors.ts';
import { PullState, Request } from '../../src/bot/state.ts';
import { statsByRule } from '../../src/calibration/rates.ts';
import { exportStore } from '../../src/calibration/scanner-export.ts';
import { storedFindingOf } from '../../src/models/stored-finding.ts';
import { which } from '../../src/os/process.ts';
import { decodeStore, encodeStore } from '../../src/store/database.ts';
import { importStore } from '../../src/store/exchange.ts';
import { dismissal } from '../../src/store/observation.ts';
import { labelCount, merge } from '../../src/store/store.ts';
import { diagnostic, entry, exampleHypotheses, hypothesesOf, times } from '../support/builders.ts';
import { CLI, hazlab, scripted, start } from '../support/cli.ts';
import {
  EXAMPLE,
  hasShared,
  NEEDS_SHARED,
  ROOT,
  readJson,
  readText,
  scratch,
  shared,
} from '../support/files.ts';
import { HOSTILE } from '../support/markdown.ts';
import { mangled } from '../support/resaved.ts';

const STORE = ['--calibration-store', 'calibration.db'];
const hypotheses = exampleHypotheses();
const encode = (entries) => encodeStore(merge(entries), () => {});
const storeIn = (directory) => decodeStore(readFileSync(join(directory, 'calibration.db')), 'store');

it('merging gives the same bytes in any order, any number of times', () => {
  const base = hypotheses.slice(0, 6).map((hypothesis, index) => entry(hypothesis, 1 + (index % 2)));
  const moved = base.map((each) => ({
    ...each,
    sites: each.sites.map((site) => ({ ...site, findingId: `${site.findingId}0` })),
  }));
  const stores = fc.shuffledSubarray([...base, ...moved]);
  fc.assert(
    fc.property(stores, stores, stores, (a, b, c) => {
      const bytes = encode(merge(merge(a, b), c));
      expect(encode(merge(c, decodeStore(encode(merge(b, a)), 'store'), a)).equals(bytes)).toBe(true);
    }),
    { numRuns: 30 },
  );
});

it('a store of several pages of rows reads back whole', () => {
  const site = storedFindingOf(hypotheses[0]);
  const store = merge(times(2001, (at) => dismissal({ ...site, hypothesisId: `H-${at}` }, 'why', at)));
  expect(decodeStore(encode(store), 'store')).toEqual(store);
});

it('any text stays text in the store', () => {
  const site = storedFindingOf(hypotheses[0]);
  fc.assert(
    fc.property(
      fc.oneof(fc.constantFrom(...HOSTILE, '007', '{"a":1}', 'a\0b'), fc.string({ unit: 'grapheme' })),
      (text) => {
        const store = merge([dismissal({ ...site, findingId: text }, text, 1)]);
        expect(decodeStore(encode(store), 'store')).toEqual(store);
      },
    ),
    { numRuns: 60 },
  );
});

it.skipIf(!which('sqlite3'))(
  `native SQLite reads the labels${which('sqlite3') ? '' : ' (skipped: no sqlite3)'}`,
  () => {
    const directory = scratch({ 'calibration.db': encode([entry(hypotheses[0], 2)]) });
    expect(
      execFileSync(
        'sqlite3',
        ['calibration.db', 'PRAGMA integrity_check; SELECT rule_id, label FROM labels'],
        { cwd: directory, encoding: 'utf8' },
      ),
    ).toBe('ok\nFL040|positive\n');
  },
);

it("past its size limit the store drops its oldest measurements, says so, and keeps Positives and people's decisions", () => {
  const store = merge([
    dismissal(storedFindingOf(hypotheses[0]), 'someone: no', 1),
    entry(hypotheses[2], 2),
    ...times(800, () => entry(hypotheses[1], 1)),
  ]);
  const warnings = [];
  const data = encodeStore(store, (message) => warnings.push(message), 200_000);
  const kept = decodeStore(data, 'store');
  expect(data.length).toBeLessThanOrEqual(200_000);
  expect([kept[0], kept[1], kept.at(-1), warnings.length]).toEqual([store[0], store[1], store.at(-1), 1]);
});

describe('a store that cannot be read is refused and left as it is', () => {
  const good = encode(times(50, () => entry(hypotheses[0], 2)));
  const patched = (offset, bytes) =>
    Buffer.concat([good.subarray(0, offset), Buffer.from(bytes), good.subarray(offset + bytes.length)]);

  it.each([
    ['exists but is empty', ''],
    ['is not a SQLite database', 'some notes'],
    ['is corrupt', good.subarray(0, good.length - 5000)],
    [
      'is corrupt',
      patched(
        16_384,
        times(64, () => 255),
      ),
    ],
    ['has format 4, newer', patched(60, [0, 0, 0, 4])],
    ["is another program's database", patched(68, [0, 0, 0, 0])],
    ['hazlab store import calibration.db', '{"version": 1, "records": []}'],
  ])('%s', async (words, content) => {
    const directory = scratch({ 'calibration.db': content, 'other.db': good });
    for (const args of [
      ['store', 'merge', 'other.db'],
      ['verify', EXAMPLE],
      ['calibrate', EXAMPLE],
    ]) {
      expect(await scripted(directory, [...args, ...STORE])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(words),
      });
    }
    expect(readFileSync(join(directory, 'calibration.db')).equals(Buffer.from(content))).toBe(true);
    expect(readdirSync(directory).sort()).toEqual(['calibration.db', 'other.db']);
  });

  it('whichever byte is damaged, unless it still reads', () => {
    fc.assert(
      fc.property(fc.nat(good.length - 4), fc.uint8Array({ minLength: 4, maxLength: 4 }), (offset, bytes) => {
        try {
          expect(decodeStore(patched(offset, bytes), 'store')).toHaveLength(50);
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
        }
      }),
    );
  });
});

it('local writers at once lose nothing', async () => {
  const names = times(8, (index) => `${index}.db`);
  const directory = scratch(
    Object.fromEntries(names.map((name, index) => [name, encode([entry(hypotheses[index], 2)])])),
  );
  await Promise.all(names.map((name) => hazlab(directory, ['store', 'merge', name, ...STORE])));
  expect(storeIn(directory)).toHaveLength(8);
});

it('a kill before any write to disk leaves the old store or the new one, and no lock', async () => {
  const [old, other] = [0, 1].map((index) => encode([entry(hypotheses[index], 2)]));
  const sizes = [];
  for (let killAt = 1, killed = true; killed; killAt++) {
    const directory = scratch({ 'calibration.db': old, 'other.db': other });
    const args = [
      '--import',
      join(ROOT, 'test/fixtures/die-before-write.js'),
      CLI,
      'store',
      'merge',
      'other.db',
      ...STORE,
    ];
    killed =
      (
        await start(process.execPath, args, {
          cwd: directory,
          env: { ...process.env, TMPDIR: directory, DIE_AT: killAt },
        })
      ).signal === 'SIGKILL';
    sizes.push(storeIn(directory).length);
  }
  expect(sizes.join('')).toMatch(/^1{5,}2+$/);
});

describe('what format 1 stored opens whole', () => {
  const fixtures = join(ROOT, 'test/fixtures/format-1');

  it('the store', async () => {
    const directory = scratch();
    copyFileSync(join(fixtures, 'calibration.db'), join(directory, 'calibration.db'));
    expect(storeIn(directory)).toEqual(readJson(fixtures, 'entries.json'));
    expect((await hazlab(directory, ['store', 'stats', ...STORE, '--json'])).json().records).toBe(
      labelCount(readJson(fixtures, 'entries.json')),
    );
  });

  it("the branch's state and requests", () => {
    for (const [schema, name] of [
      [PullState, 'pull.json'],
      [Request, 'request.json'],
    ])
      expect(schema.parse(readJson(fixtures, name))).toEqual(readJson(fixtures, name));
  });

  it("a bundle's result", async () => {
    const directory = scratch();
    cpSync(join(fixtures, 'bundle'), join(directory, 'bundle'), { recursive: true });
    const { verdict, effect, pairs } = readJson(fixtures, 'bundle/results/result.json');
    expect((await hazlab(directory, ['feedback', 'bundle', ...STORE, '--json'])).json()).toMatchObject({
      labelsAdded: 3,
      results: [{ verdict, effect, pairs }],
    });
  });
});

describe("the scanner's store", () => {
  const refuted = (hypothesis) => times(3, () => entry(hypothesis, 1));
  const exported = (entries) => JSON.parse(exportStore(merge(entries)));

  it('gets a false positive after three refutations, with the severity from before the clamp', () => {
    const [hypothesis] = hypothesesOf(
      diagnostic({ escalations: ['one', 'severity clamped from Critical to Medium: why'] }),
    );
    expect(exported(refuted(hypothesis)).false_positives).toMatchObject([
      { hazard_class: 'FalseSharing', features: [3, 0.9, 1, 16, 0, 0, 0, 0, 0, 0], refutations: 3 },
    ]);
  });

  it('gets none where it could not tell the finding from one that is real', () => {
    const [cold, hot] = hypothesesOf(
      diagnostic({ evidence: { in_loop_write_sites: '0' } }),
      diagnostic({ evidence: { type_name: 'Hot' } }),
    );
    for (const other of [entry(hot, 2), entry(hot, 2, { pairs: 3 })])
      expect(exported([...refuted(cold), other]).false_positives).toEqual([]);
  });

  it('gets no class that would make it refuse the file', () => {
    const { records, false_positives } = exported(hypotheses.flatMap(refuted));
    expect(records).toHaveLength(31 * 3);
    expect(
      [...records, ...false_positives].filter(({ hazard_class }) => /SpinWait|Tlb/.test(hazard_class)),
    ).toEqual([]);
  });

  it('is imported once, suppresses what it suppressed, and adds nothing to the store that exported it', async () => {
    const medium = hypotheses.find(({ finding }) => finding.ruleId === 'FL030');
    const directory = scratch({ 'own.db': encode(refuted(medium)) });
    const json = async (...args) => (await hazlab(directory, [...args, '--json'])).json();
    await hazlab(directory, ['store', 'export', 'lshaz.json', '--calibration-store', 'own.db']);
    expect(await json('store', 'import', 'lshaz.json', '--calibration-store', 'own.db')).toEqual({
      added: 0,
      records: 3,
      suppressions: 0,
    });
    for (const added of [3, 0])
      expect(await json('store', 'import', 'lshaz.json', ...STORE)).toMatchObject({ added, records: 3 });
    const calibrated = async () =>
      (await hazlab(directory, ['calibrate', EXAMPLE, ...STORE])).json().suppressed;
    const [{ ruleID, suppression }] = await calibrated();
    expect(ruleID).toBe('FL030');
    await json('store', 'restore', suppression.hypothesisId, ...STORE);
    expect(await calibrated()).toEqual([]);
  });

  it('counts once beside the store that exported it', () => {
    const original = merge(refuted(hypotheses[0]));
    const both = merge(importStore(exportStore(original), 'file', [], expect.fail), original);
    expect(both.length).toBeGreaterThan(original.length);
    expect([labelCount(both), statsByRule(both), exported(both).records]).toEqual([
      3,
      statsByRule(original),
      exported(original).records,
    ]);
  });

  it('is not exported over while it has rows that we lack', async () => {
    const theirs = exportStore(merge(refuted(hypotheses[1])));
    const directory = scratch({ 'calibration.db': encode(refuted(hypotheses[0])), 'lshaz.json': theirs });
    const store = (verb) => hazlab(directory, ['store', verb, 'lshaz.json', ...STORE]);
    expect((await store('export')).stderr).toContain('hazlab store import');
    expect(readText(directory, 'lshaz.json')).toBe(theirs);
    await store('import');
    for (const _ of [1, 2]) expect((await store('export')).status).toBe(0);
    expect(readJson(directory, 'lshaz.json').records).toHaveLength(6);
  });

  it('is exported over an empty file, and not over a hazlab store or a scan', async () => {
    const scan = '{"diagnostics": []}';
    const directory = scratch({
      'calibration.db': encode(refuted(hypotheses[0])),
      'scan.json': scan,
      empty: '',
    });
    const statuses = [];
    for (const path of ['empty', 'calibration.db', 'scan.json'])
      statuses.push((await hazlab(directory, ['store', 'export', path, ...STORE])).status);
    expect(statuses).toEqual([0, 2, 2]);
    expect(storeIn(directory)).toHaveLength(3);
    expect(readText(directory, 'scan.json')).toBe(scan);
  });

  it('never crashes the importer', () => {
    fc.assert(
      fc.property(mangled(exportStore(merge(refuted(hypotheses[0])))), (text) => {
        try {
          expect(importStore(text, 'file', [], () => {}).length).toBeLessThanOrEqual(4);
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
        }
      }),
    );
  });

  it.skipIf(!hasShared)(`has the features that we export for the same findings${NEEDS_SHARED}`, () => {
    const point = ({ hazard_class, features }) => `${hazard_class} ${features}`;
    const theirs = readJson(shared('scans/scanner-store.json'));
    expect(exported(hypotheses.flatMap(refuted)).false_positives.map(point)).toEqual(
      expect.arrayContaining(theirs.false_positives.map(point)),
    );
    expect(
      labelCount(importStore(readText(shared('scans/scanner-store.json')), 'file', [], expect.fail)),
    ).toBe(theirs.records.length);
  });
});
