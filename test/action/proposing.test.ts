import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { Run } from '../github/runner.ts';
import { BRANCH, source, World } from '../github/world.ts';
import { diagnostic, harmless, scanJson, times, WORKSPACE } from '../support/builders.ts';
import { hasShared, NEEDS_SHARED, readJson, shared } from '../support/files.ts';
import { expectOnlyText, HOSTILE } from '../support/markdown.ts';

const named = (type_name, rest = {}) => diagnostic({ ...rest, evidence: { type_name, ...rest.evidence } });

describe('scope', () => {
  it('says nothing, and makes no branch, when no finding is in a changed file', async () => {
    const world = await World.create({ files: { 'src/old.h': source() } });
    const run = await world.push(1, [diagnostic({ file: 'src/old.h' })]);
    expect(run.step('propose').outputs.findings).toBe('0');
    expect(world.github.comments).toEqual([]);
    expect(world.repository.resolve(BRANCH)).toBeUndefined();
    expect(world.check(1).conclusion).toBe('success');
  });

  it('clears its comment when a push removes the last finding', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    await world.push(1, []);
    expect(world.report(1)).toContain('nothing to measure');
    expect(world.branchFiles().filter((path) => path.startsWith('bundles/'))).toEqual([]);
  });

  it.each([
    [
      'files that failed to parse',
      scanJson([], { totalTUs: 39, failedTUCount: 38 }),
      'failed to parse 38 of 39 files',
    ],
    [
      'paths from another project',
      scanJson([diagnostic({ file: '/elsewhere/b.h' })]),
      'none of its findings is in a file of this repository',
    ],
  ])('never calls a scan with %s clean', async (_, scan, words) => {
    const world = await World.create();
    await world.push(1, scan);
    expect(world.report(1)).toContain('hazlab: the scan is unsound');
    expect(world.report(1)).toContain(words);
    expect(world.check(1).conclusion).toBe('neutral');
  });

  it('counts only what a baseline lacks, across a rename, moved lines and a container path', async () => {
    const world = await World.create({ hasArtifacts: true, files: { 'src/old.h': source(200) } });
    world.inputs.propose = { baseline: 'base.json.gz' };
    const before = ['Moved', 'Gone'].map((name) => named(name, { file: '/__w/gateway/gateway/src/old.h' }));
    const after = ['Moved', 'Fresh'].map((name) => named(name, { file: 'src/new.h', line: 90 }));
    const files = { 'src/old.h': null, 'src/new.h': `${source(200)}// more\n` };
    await world.push(1, after, {
      files,
      workspace: { 'base.json.gz': gzipSync(JSON.stringify(scanJson(before, { failedTUCount: 1 }))) },
    });
    expect(world.report(1)).toMatch(/The baseline is unsound.*`Fresh`/s);
    expect(world.report(1)).not.toContain('Moved');
    expect(world.report(1)).toMatch(/Fixed by this change \(1\).*`Gone`/s);
  });
});

describe('where the scan comes from', () => {
  it('reads a file committed in the pull request, with no checkout', async () => {
    const world = await World.create({ committedScan: 'reports/scan.json' });
    await world.push(1, [], {
      files: { 'src/a.h': source(), 'reports/scan.json': JSON.stringify(scanJson([diagnostic()])) },
    });
    expect(world.report(1)).toContain('1 hypothesis to measure');
  });

  it('joins the files of a glob, each with its own root, keeping a shared finding once', async () => {
    const world = await World.create();
    world.inputs.propose = { scan: 'parts/*.json' };
    await world.push(1, [], {
      workspace: {
        'parts/a.json': scanJson([named('A'), named('Both')]),
        'parts/b.json': scanJson(
          [named('B'), named('Both')].map((each) => ({
            ...each,
            location: { file: '/src/src/a.h', line: 3 },
          })),
        ),
      },
    });
    expect(world.report(1)).toContain('3 hypotheses to measure');
  });

  it('reads an artifact of the run', async () => {
    const world = await World.create({ hasArtifacts: true });
    world.inputs.propose = { scan: 'artifact:scans/*.json' };
    const run = world.stage(1, []);
    const data = world.repository.bytes([
      'archive',
      '--format=zip',
      world.repository.commit('refs/scratch/zip', { 'scan.json': JSON.stringify(scanJson([diagnostic()])) }),
    ]);
    world.github.artifacts.add(run.id, 'scans', data);
    expect((await run.execute()).failures).toEqual([]);
    expect(world.report(1)).toContain('1 hypothesis to measure');
  });

  it('names an input that matches nothing', async () => {
    const world = await World.create();
    world.inputs.propose = { scan: 'missing.json' };
    expect((await world.push(1, [])).failures.join()).toContain(
      'The input scan is "missing.json", which matches no file',
    );
  });
});

describe('settings', () => {
  it("come from the default branch, never the pull request, and an empty input keeps the file's value", async () => {
    const world = await World.create({ config: 'dispatch: command' });
    world.inputs.propose = { dispatch: '' };
    await world.push(1, [diagnostic()], {
      files: { 'src/a.h': source(), '.github/hazlab.yml': 'dispatch: auto' },
    });
    expect(world.dispatched).toEqual([]);
    expect(world.report(1)).toContain('comments `/hazlab run`');
  });

  it('refuses a mistyped key with a suggestion', async () => {
    const world = await World.create({ config: 'fail-of: confirmed' });
    expect((await world.push(1, [diagnostic()])).failures.join()).toContain('Did you mean fail-on?');
  });

  it('writes nothing in a dry run', async () => {
    const world = await World.create({ hasArtifacts: true });
    world.inputs.propose = { 'dry-run': 'true' };
    const run = await world.push(1, [diagnostic()]);
    expect(run.step('propose').summary).toContain('1 hypothesis to measure');
    expect(world.github.log.filter(({ write }) => write)).toEqual([]);
    expect(world.github.artifacts.all.map(({ name }) => name)).toEqual(['hazlab-inputs-1']);
  });
});

describe('the comment', () => {
  it("is not confused with a stranger's, or another bot's, that carries its marker", async () => {
    const world = await World.create();
    world.github.addComment(1, { login: 'stranger', type: 'User' }, '<!-- hazlab -->\nMine.');
    world.github.addComment(1, { login: 'other[bot]', type: 'Bot' }, '<!-- hazlab -->\nMine.');
    await world.push(1, [diagnostic()]);
    expect(world.report(1)).toContain('1 hypothesis');
  });

  it("is found again when the token is a person's, which measures but cannot set a check", async () => {
    const world = await World.create();
    world.tokenUser = { login: 'release-account', type: 'User' };
    await world.push(1, [diagnostic()]);
    const run = await world.push(1, [diagnostic(), harmless()]);
    expect(world.report(1)).toContain('2 hypotheses');
    expect(run.step('propose')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('::warning::The check was not set'),
    });
    expect(world.queued).toHaveLength(2);
  });

  it('keeps hostile names as text in comments, summaries, logs and sources', async () => {
    const world = await World.create();
    const file = 'src/a|`b` @someone (c).h';
    const findings = HOSTILE.map((name) =>
      named(name, { file, evidence: { pair_fields: name, sizeof: name } }),
    );
    const run = await world.push(1, [...findings, { ...diagnostic(), severity: '\n::error::x ##[error]y' }], {
      files: { [file]: source() },
    });
    expectOnlyText(world.report(1));
    await world.settle();
    const id = /H-FL002-\w+/.exec(world.report(1))[0];
    const replies = [
      await world.say(1, 'maintainer', `/hazlab explain ${id}`),
      await world.say(1, 'maintainer', `/hazlab dismiss ${id} ${HOSTILE.join(' ').replaceAll('\n', ' ')}`),
    ];
    const readme = world.branchFiles().find((path) => /^bundles.*README/.test(path));
    const texts = [
      world.report(1),
      run.step('propose').summary,
      ...replies,
      ...world.github.reviewComments.map(({ body }) => body),
      String(world.repository.read(BRANCH, readme)),
    ];
    for (const text of texts) expectOnlyText(text);
    for (const { stdout } of world.github.runs.flatMap(({ steps }) => steps))
      expect(stdout).not.toMatch(/^\s*::error|##\[/m);
    const code = world.branchFiles().filter((path) => /\.(cpp|h|sh|S)$|Makefile$/.test(path));
    for (const path of code) expect(String(world.repository.read(BRANCH, path))).not.toMatch(/someone|pwned/);
  });

  async function crowded(scan, paths) {
    const world = await World.create({ hasArtifacts: true, config: 'min-confidence: 0' });
    await world.push(2, [diagnostic()]);
    await world.settle();
    for (const index of times(300, Number))
      world.github.addComment(1, { login: `person${index}`, type: 'User' }, 'A remark.');
    const all = [...paths, ...times(3000 - paths.length, (index) => `docs/page${index}.txt`)];
    const run = world.stage(1, scan, {
      files: Object.fromEntries(all.map((path) => [path, `// ${path}\n`])),
    });
    world.github.log = [];
    expect((await run.execute()).failures).toEqual([]);
    expect(world.github.log.length).toBeLessThanOrEqual(60);
    expect(run.step('propose').outputs.findings).toBe('401');
    for (const stage of ['proposed', 'measured']) {
      expect(Buffer.byteLength(world.report(1)), stage).toBeLessThanOrEqual(65_000);
      expect(world.report(1)).toContain("left out to fit GitHub's size limit. [The full report]");
      expectOnlyText(world.report(1));
      await world.settle();
    }
    expect(String(world.repository.read(BRANCH, 'pulls/1.md')).match(/· H-FL/g)).toHaveLength(401);
  }

  it('fits 401 findings in 3,000 files under 300 comments into one comment and 60 requests', async () => {
    const paths = times(401, (index) => `src/part${index}.h`);
    await crowded(
      paths.map((file, index) => named(`a_long_namespace::detail::Record${index}`, { file })),
      paths,
    );
  });

  it.skipIf(!hasShared)(`does so for Abseil${NEEDS_SHARED}`, async () => {
    const scan = readJson(shared('scans/abseil.json'));
    const root = `${WORKSPACE.replaceAll('gateway', 'abseil-cpp')}/`;
    await crowded(scan, [
      ...new Set(scan.diagnostics.map(({ location }) => location.file.replace(root, ''))),
    ]);
  });
});

it('a scan whose findings all lie in dependencies is sound, and gets no comment', async () => {
  const world = await World.create({ files: { 'src/a.cpp': source() } });
  const metadata = { totalTUs: 1, failedTUCount: 0, sourceFiles: [`${WORKSPACE}/src/a.cpp`] };
  await world.push(1, scanJson([diagnostic({ file: 'build/_deps/fmt/core.h' })], metadata));
  expect([world.reports(1), world.check(1).conclusion]).toEqual([[], 'success']);
});

it("a merge queue's commit gets the check that it waits for", async () => {
  const world = await World.create();
  const { repository, pull_request } = world.stage(1, []).payload;
  const payload = {
    action: 'checks_requested',
    repository,
    merge_group: { head_sha: pull_request.head.sha },
  };
  expect((await new Run(world, 'hazlab-bot.yml', 'merge_group', payload).execute()).failures).toEqual([]);
  expect(world.check(1)).toMatchObject({ name: 'hazlab', conclusion: 'neutral' });
});
