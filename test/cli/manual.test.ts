import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../src/settings/config.ts';
import { SCRIPTED } from '../support/cli.ts';
import { ROOT, readText } from '../support/files.ts';
import { examplesOf, expectExamplesToHold, PAGES, timesAProgram } from '../support/manual.ts';
import { canSample } from '../support/perf.ts';

describe("the manual's examples print what it shows", () => {
  it.for(PAGES.filter((page) => examplesOf(page).length > 0 && !timesAProgram(page)))(
    '%s',
    async (page, { skip }) => {
      skip(readText(ROOT, page).includes('perf record') && !canSample, 'perf cannot sample here');
      await expectExamplesToHold(page, SCRIPTED);
    },
  );
});

it.each(['docs/configuration.md', 'docs/workloads.md'])('the settings in %s are valid', (page) => {
  const [, settings] = /^```yaml\n([\s\S]*?)^```/m.exec(readText(ROOT, page));
  expect(parseConfig(settings, page)).not.toEqual(parseConfig('', page));
});

it("the manual's links lead to a file and a heading", () => {
  const anchorsOf = (path) =>
    [...readText(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [...readText(ROOT, page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].flatMap(
      ([link, file, anchor]) => {
        const path = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
        return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : [`${page} ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
});
