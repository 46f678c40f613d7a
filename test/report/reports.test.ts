import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { which } from '../../src/os/process.ts';
import { diagnostic, harmless, scanJson } from '../support/builders.ts';
import { scripted } from '../support/cli.ts';
import { readJson, readText, scratch } from '../support/files.ts';
import { expectOnlyText, HOSTILE } from '../support/markdown.ts';
import { isValidSarif } from '../support/sarif.ts';

const directory = scratch({ 'profile.folded': `main;app::hot 70\nmain;${HOSTILE[3]} 30\n` });
const BROWSER = which('chromium') ?? which('chromium-browser') ?? which('google-chrome');
let terminal = '';

beforeAll(async () => {
  const findings = [
    ...HOSTILE.map((type_name) => diagnostic({ file: `${directory}/src/a b.h`, evidence: { type_name } })),
    harmless(),
    diagnostic({
      ruleID: 'FL012',
      functionName: 'app::hot',
      evidence: { lock_type: 'std::mutex', in_loop: 'yes' },
    }),
    diagnostic({ ruleID: 'FL060' }),
  ];
  const reports = ['html', 'md', 'sarif'].flatMap((form) => ['--report', `report.${form}`]);
  const args = [
    'verify',
    '-',
    '--calibration-store',
    'calibration.db',
    '--profile',
    'profile.folded',
    ...reports,
  ];
  ({ stdout: terminal } = await scripted(directory, args, { input: JSON.stringify(scanJson(findings)) }));
});

it('the terminal report fits 80 columns, has no colour in a pipe, and ends with the conclusion', () => {
  expect(terminal.split('\n').filter((line) => line.length > 80 || line.includes('\x1b'))).toEqual([]);
  expect(terminal).toMatch(/13 findings: \d+ confirmed.*\n$/);
});

it('a folded finding is listed without its scopes, and with its words apart', async () => {
  const input = JSON.stringify(scanJson([harmless({ functionName: 'malloc in app::Pool::grow' })]));
  const { stdout } = await scripted(scratch(), ['verify', '-'], { input });
  expect(stdout).toContain('Refuted: malloc in grow');
});

it('the Markdown report keeps names as text, and puts the hot finding first', () => {
  expectOnlyText(readText(directory, 'report.md'));
  expect(readText(directory, 'report.md')).toMatch(/--:\|\n\|[^\n]*app::hot[^\n]*\| 70% \|/);
});

it('the SARIF report is valid 2.1.0, with verdicts and relative paths', () => {
  const sarif = readJson(directory, 'report.sarif');
  expect(isValidSarif(sarif)).toBe(true);
  expect(isValidSarif({ ...sarif, version: '1' })).not.toBe(true);
  expect(sarif.runs[0].results[1]).toMatchObject({
    kind: 'fail',
    properties: { verdict: 'confirmed' },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'src/a%20b.h' } } }],
  });
  expect(sarif.runs[0].results.find(({ properties }) => properties.verdict === 'refuted')).toMatchObject({
    kind: 'pass',
    level: 'none',
  });
});

describe.skipIf(!BROWSER)(`the HTML report in Chromium${BROWSER ? '' : ' (skipped: no chromium)'}`, () => {
  let [browser, page] = [];
  const trouble = [];
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: BROWSER,
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-gpu',
        '--disable-quic',
        '--no-first-run',
        '--disable-sync',
      ],
    });
    page = await browser.newPage();
    page
      .on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()))
      .on('pageerror', (error) => trouble.push(error));
  });
  afterAll(() => browser.close());

  async function open({ colorScheme = 'light', viewport = { width: 1280, height: 720 } } = {}) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await page.goto(`file://${join(directory, 'report.html')}`);
    expect(trouble).toEqual([]);
  }

  it('fetches nothing, runs no name, and has each of its parts', async () => {
    await open();
    const counts = await Promise.all(
      ['script', 'img', '.forest tbody tr', '.flame .flagged'].map((selector) =>
        page.locator(selector).count(),
      ),
    );
    expect(counts).toEqual([1, 0, 4, 1]);
    expect(await page.locator('.curves polyline').count()).toBeGreaterThanOrEqual(6);
    expect(await page.textContent('body')).toMatch(
      /<script>pwned<\/script>.*Counters.*How often each rule has been wrong/s,
    );
  });

  it('draws confirmed intervals right of the threshold, and refuted ones left', async () => {
    await open();
    const edges = async (verdict) => {
      const [bar, line] = await Promise.all(
        ['.interval', '.threshold'].map((part) =>
          page
            .locator(`.forest .${verdict} ${part}`)
            .first()
            .evaluate(
              (element) =>
                element.getBBox().x + element.getBBox().width * Number(element.closest('.refuted') !== null),
            ),
        ),
      );
      return Math.sign(bar - line);
    };
    expect([await edges('confirmed'), await edges('refuted')]).toEqual([1, -1]);
  });

  it('sorts by a column, both ways', async () => {
    await open();
    const column = async () => {
      await page.getByRole('button', { name: 'Slowdown' }).click();
      return (
        await page.locator('.forest td.plot').evaluateAll((cells) => cells.map((cell) => cell.dataset.value))
      )
        .filter(Boolean)
        .map(Number);
    };
    const descending = await column();
    expect(descending).toEqual(descending.toSorted((a, b) => b - a));
    expect(await column()).toEqual(descending.toReversed());
  });

  it.each([
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(15, 19, 24)'],
  ])('fits a phone in %s', async (colorScheme, background) => {
    await open({ colorScheme, viewport: { width: 360, height: 740 } });
    expect(
      await page.evaluate(() => [
        document.documentElement.scrollWidth,
        getComputedStyle(document.body).backgroundColor,
      ]),
    ).toEqual([360, background]);
  });
});
