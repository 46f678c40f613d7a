import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/base/errors.ts';
import { parseEvidence } from '../../src/finding/evidence.ts';
import { textOf } from '../../src/input/read.ts';
import { hypothesise } from '../../src/models/hypothesis.ts';
import { textOfHypothesis } from '../../src/models/hypothesis-json.ts';
import { pathMapper } from '../../src/scan/paths.ts';
import { parseScan } from '../../src/scan/read.ts';
import { isInDiff, scopeOf } from '../../src/scan/scope.ts';
import { diagnostic, hypothesesOf, scanJson, scanOf, WORKSPACE } from '../support/builders.ts';
import { EXAMPLE, hasShared, NEEDS_SHARED, readText, shared } from '../support/files.ts';
import { mangled, RESAVED } from '../support/resaved.ts';

const clean = readText(EXAMPLE);
function read(content, warnings = []) {
  const warn = (message) => warnings.push(message);
  return parseScan(textOf(Buffer.from(content), 'scan', warn), 'scan', warn);
}
const meaning = (content) =>
  hypothesise(read(content).findings).hypotheses.map((each) => [
    textOfHypothesis(each),
    each.experiment.id,
    each.finding.severity,
    each.finding.confidence,
  ]);
const rewritten = (replacer) => JSON.stringify(JSON.parse(clean), replacer);
const isObject = (value) => value?.constructor === Object;
const asString = (evidence) =>
  Object.entries(evidence)
    .map(([key, value]) => `${key}=${value}`)
    .join('; ');

describe('a scan gives the same hypotheses', () => {
  it.each(
    Object.entries({
      ...RESAVED,
      gzipped: gzipSync,
      'among log lines': (text) => `[lshaz] parsing {2} files\nwarning: "x\n${text}\n[lshaz] 33 findings}\n`,
      'after a message with no line end': (text) => `Scanning... \x1b[0m${text}`,
      'with keys in capitals': () =>
        rewritten((_, value) =>
          isObject(value)
            ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key.toUpperCase(), each]))
            : value,
        ),
      'with words in another case': () =>
        rewritten(
          (key, value) =>
            ({
              severity: value.toLowerCase?.(),
              ruleID: value.toLowerCase?.(),
              evidenceTier: value.toUpperCase?.(),
            })[key] ?? value,
        ),
      'with numbers as text': () =>
        rewritten((_, value) => (typeof value === 'number' ? String(value) : value)),
      'with unknown fields': () =>
        rewritten((_, value) => (isObject(value) ? { ...value, added_later: 'x' } : value)),
      'with evidence as one string': () =>
        rewritten((key, value) =>
          key === 'structuralEvidence' ? asString(value).replace(/; (?=\w+=)/g, ';') : value,
        ),
    }),
  )('%s', (_, resave) => {
    expect(meaning(resave(clean))).toEqual(meaning(clean));
  });

  it('as SARIF', () => {
    const results = JSON.parse(clean).diagnostics.map(
      ({ ruleID, severity, location, functionName, structuralEvidence, ...properties }) => ({
        ruleId: ruleID,
        level: { Critical: 'error', High: 'warning', Medium: 'note' }[severity],
        locations: [
          {
            physicalLocation: {
              artifactLocation: { uri: `file://${location.file}` },
              region: { startLine: location.line },
            },
            logicalLocations: [{ fullyQualifiedName: functionName }],
          },
        ],
        properties: { ...properties, structuralEvidence: asString(structuralEvidence) },
      }),
    );
    expect(meaning(JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: {} }, results }] }))).toEqual(
      meaning(clean),
    );
  });

  it.skipIf(!hasShared).each(['gateway.json', 'gateway.sarif'])(
    `as the scanner's own %s${NEEDS_SHARED}`,
    (name) => {
      expect(meaning(readText(shared(`scans/${name}`)))).toEqual(meaning(clean));
    },
  );
});

describe('a hypothesis id', () => {
  const ids = (content) => read(content).findings.map(({ hypothesisId }) => hypothesisId);

  it('survives another checkout directory and moved lines', () => {
    expect(
      ids(rewritten((key, value) => (key === 'line' ? value + 17 : value)).replaceAll(WORKSPACE, '/__w/x')),
    ).toEqual(ids(clean));
  });

  it('is unique among findings that are alike', () => {
    expect(
      new Set(ids(JSON.stringify(scanJson([diagnostic(), diagnostic(), diagnostic({ file: 'other/a.h' })]))))
        .size,
    ).toBe(3);
  });
});

describe('bad input', () => {
  it.each(
    [
      ['', 'is empty'],
      ['{"hypotheses": []}', 'contains hypothesis output, not scan results. Pass the original scan JSON'],
      ['{"a": 1}', 'has no "diagnostics" array'],
      [clean.slice(0, 5000), 'is not valid JSON'],
      [clean + clean, 'more than one JSON document'],
      ['{"diagnostics": [1]}', 'none of its 1 finding is readable'],
      [`{"diagnostics": [], "x": ${'['.repeat(100)}${']'.repeat(100)}}`, 'nests deeper than the limit'],
      ['['.repeat(3_000_000), 'more than the limit'],
      [`{"diagnostics": [${'0,'.repeat(200_000)}0]}`, 'over the limit of 200,000'],
      [gzipSync(clean).subarray(0, 500), 'damaged gzip'],
    ].map(([content, words]) => [words, content]),
  )('is refused: %s', (words, content) => {
    expect(() => read(content)).toThrow(words);
  });

  it('in one finding is reported with its position, and makes the scan unsound without sinking the rest', () => {
    const warnings = [];
    const scan = read(
      JSON.stringify(
        scanJson([diagnostic(), diagnostic({ confidence: 'high' }), diagnostic({ confidence: '' })]),
      ),
      warnings,
    );
    expect(scan.findings).toHaveLength(1);
    expect(warnings[0]).toContain('diagnostics[1]: confidence is "high": expected number');
    expect(scan.unsound).toEqual(['2 malformed findings had to be skipped']);
  });

  it('B001 is no hazard, but says that the scan is unsound', () => {
    const scan = scanOf([
      diagnostic({
        ruleID: 'B001',
        file: '<pipeline>',
        line: 0,
        evidence: { missing_header: 'config.h', tu_count: '7' },
      }),
    ]);
    expect(scan).toMatchObject({
      findings: [],
      unsound: ['the scanner could not find config.h for 7 files (B001)'],
    });
  });

  it('a terabyte is clamped, and the hypothesis says so', () => {
    const [{ experiment, assumptions }] = hypothesesOf(
      diagnostic({ ruleID: 'FL070', evidence: { bytes: String(2 ** 40) } }),
    );
    expect(experiment.parts[0].parameters.size).toBe(2 ** 27);
    expect(assumptions).toContain("The scan's 1 TiB is clamped to 128 MiB.");
  });

  it('of any kind is read or refused, and never crashes', () => {
    const small = JSON.stringify(scanJson(JSON.parse(clean).diagnostics.slice(0, 5)));
    const inputs = fc.oneof(
      mangled(small),
      fc.uint8Array(),
      fc.json().map((value) => `{"diagnostics":[${value}],"metadata":${value}}`),
      fc.json().map((value) => `{"runs":[{"tool":{"driver":{}},"results":[${value}]}]}`),
    );
    fc.assert(
      fc.property(inputs, (content) => {
        try {
          expect(meaning(content).length).toBeLessThanOrEqual(5);
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
        }
      }),
    );
  });
});

it('evidence as one string may hold ";" in a value', () => {
  expect(parseEvidence('a=; pairs=x|y;y|z; type_name=ns::A;ns::B; n=1')).toEqual({
    a: '',
    pairs: 'x|y;y|z',
    type_name: 'ns::A;ns::B',
    n: '1',
  });
});

describe('paths', () => {
  const at = (...files) => scanOf(files.map((file) => ({ ...diagnostic(), location: { file, line: 1 } })));

  it.each(['/__w/p/p/', 'C:\\src\\p\\', './', '/home/x/p/build/../'])(
    'under %s map onto the repository',
    (root) => {
      expect(pathMapper(at(`${root}src/a.h`), new Set(['src/a.h', 'a.h']))(`${root}src/a.h`)).toBe('src/a.h');
    },
  );

  it('of a dependency that end like ours do not', () => {
    const map = pathMapper(
      at('/w/src/a.h', '/w/src/b.h', '/w/deps/x/src/a.h', '/usr/include/src/b.h'),
      new Set(['src/a.h', 'src/b.h']),
    );
    expect(['/w/src/a.h', '/w/deps/x/src/a.h', '/usr/include/src/b.h'].map(map)).toEqual([
      'src/a.h',
      undefined,
      undefined,
    ]);
  });
});

describe('a change', () => {
  const change = { files: [{ path: 'src/a.h' }], paths: ['src/a.h'], truncated: false };

  it('answers for a finding that it made worse, and gets no credit from an unsound scan', () => {
    const [before, grown] = ['16B', '4096B'].map((sizeof) => diagnostic({ evidence: { sizeof } }));
    const variant = ({ evidence }) => evidence.sizeof;
    expect(scopeOf(scanOf([grown]), scanOf([before]), change, variant)).toMatchObject({
      findings: [{}],
      fixed: [],
    });
    expect(scopeOf(scanOf([], { failedTUCount: 1 }), scanOf([before]), change, variant).fixed).toEqual([]);
  });

  it('has lines in its hunks alone', () => {
    const patch = '@@ -1,2 +3,2 @@\n a\n+b\n@@ -9 +10 @@\n-c\n+d\n@@ -20,2 +20,0 @@\n-e\n-f';
    expect([2, 3, 4, 5, 10, 11, 20].filter((line) => isInDiff(patch, line))).toEqual([3, 4, 10]);
  });
});
