import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { World } from '../github/world.ts';
import { plantedFeed } from '../support/feed.ts';
import { ROOT, readJson } from '../support/files.ts';

const FEED = join(ROOT, 'examples/feed');

it('a pull request that brings false sharing in gets the regression and a suggestion, which fixes it', async () => {
  const { '.github/hazlab.yml': settings, ...files } = plantedFeed();
  const header = String(files['src/feed.h']);
  const separated = header
    .replace('std::atomic<uint64_t> asks', 'char spare[64] = {};\n  $&')
    .replace('asks{0};', 'asks{};');
  // A comparison of arms that are as fast as each other can use up its budget, and after the fix they are.
  const configFor = (seconds) => `fail-on: slower\nworkload-budget: ${seconds}\n${settings}`;
  const world = await World.create({
    hasArtifacts: true,
    runsScanStep: true,
    files: { ...files, 'src/feed.h': separated },
    config: configFor(12),
  });
  const scan = readJson(FEED, 'scan.json');
  const { diagnostics } = scan;
  const about = (type) => diagnostics.filter((each) => JSON.stringify(each).includes(type));

  await world.push(
    1,
    { ...scan, diagnostics: [...about('feed::Progress'), ...about('feed::Session')] },
    { files: { 'src/feed.h': header } },
  );
  expect(world.report(1)).toContain('`ticks` is not measured yet.');
  expect((await world.drain()).flatMap(({ failures }) => failures)).toEqual([]);
  if (process.env.HAZLAB_TEST_COMMENT) writeFileSync(process.env.HAZLAB_TEST_COMMENT, world.report(1));
  expect(world.report(1)).toMatch(
    /`ticks` is [\d,]+% slower than the merge base.*Separating `Progress::bids` and `asks` wins back [\d,]+%/s,
  );
  expect(world.check(1).conclusion).toBe('failure');
  const confirmed = world.store().filter(({ origin, label }) => origin === 'program' && label === 'positive');
  expect(confirmed.map(({ sites }) => sites[0].ruleId)).toContain('FL002');

  const [suggestion, ...others] = world.github.reviewComments;
  expect(others).toEqual([]);
  world.repository.commit('refs/heads/main', { '.github/hazlab.yml': configFor(2) });
  await world.push(1, { ...scan, diagnostics: [] }, { files: world.applied(suggestion) });
  expect(world.report(1)).toMatch(
    /\*\*Fixed\*\* by separating `Progress::bids` and `asks`\. At \w{7}, `ticks` was \+[\d,]+% /,
  );
  expect((await world.drain()).flatMap(({ failures }) => failures)).toEqual([]);
  expect(world.check(1).conclusion).not.toBe('failure');
});
