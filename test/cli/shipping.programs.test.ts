import { join } from 'node:path';
import { expect, it } from 'vitest';
import { IDLE_HOST, start } from '../support/cli.ts';
import { plantedFeed } from '../support/feed.ts';
import { ROOT, readText, scratch, writeTree } from '../support/files.ts';
import { checkout, installedFromGit, installedFromPack } from '../support/shipping.ts';

it.each([
  ['npm pack', installedFromPack],
  ['a git URL', installedFromGit],
])("installed from %s, the README's first command hands over a patch with no scan", async (_, install) => {
  const [, command] = /^node dist\/cli\.js (.*)/m.exec(readText(ROOT, 'README.md'));
  expect(command).toMatch(/^verify --source examples\/\w+ --build .* --run /);
  const project = install(checkout());
  writeTree(join(project, 'node_modules/hazlab/examples/feed'), plantedFeed());
  const { status, stdout, stderr } = await start(
    'sh',
    ['-c', `node_modules/.bin/hazlab ${command.replace('examples/', 'node_modules/hazlab/$&')}`],
    // With a cache of its own, it must compile its tools from the installed templates.
    { cwd: project, env: { ...process.env, ...IDLE_HOST, XDG_CACHE_HOME: scratch() } },
  );
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^confirmed {2}feed::Progress/);
  expect(stdout).toMatch(/^ +\+ +alignas\(64\) std::atomic<uint64_t> asks/m);
});
