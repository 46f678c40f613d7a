import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { workflowFiles } from '../../src/bot/workflows.ts';
import { refuse } from '../github/routes.ts';
import { BRANCH, World } from '../github/world.ts';
import { diagnostic, hypothesesOf, scanJson } from '../support/builders.ts';
import { hazlab } from '../support/cli.ts';
import { FORMAT_1, readTree, scratch } from '../support/files.ts';

const ID = hypothesesOf(diagnostic())[0].finding.hypothesisId;

describe('the gate', () => {
  it('is a commit status too, which a personal token can set', async () => {
    const world = await World.create({ config: 'fail-on: confirmed' });
    world.tokenUser = { login: 'maintainer', type: 'User' };
    await world.push(1, [diagnostic()]);
    expect(world.status(1)).toBe('pending');
    await world.settle();
    expect([world.status(1), world.check(1)]).toEqual(['failure', undefined]);
  });

  it('of a workflow without that permission is the check alone, with a notice', async () => {
    const world = await World.create({ workflows: readTree(join(FORMAT_1, 'repository')) });
    const run = await world.push(1, [diagnostic()]);
    expect([run.failures, world.status(1), world.check(1).status]).toEqual([[], undefined, 'in_progress']);
    expect(run.step('propose').stdout).toMatch(/::notice::.*statuses: write/);
  });
});

describe('one refusal costs one thing', () => {
  it.each(['Repository rule violations found', 'Words that hazlab has never seen'])(
    'a ruleset that says "%s"',
    async (words) => {
      const world = await World.create();
      world.github.ruleset = words;
      const run = await world.push(1, [diagnostic()]);
      expect(run.failures.join()).toContain('A rule keeps hazlab from writing the branch');
      expect(world.report(1)).toContain('Exclude that branch');
      expect([world.check(1).conclusion, world.status(1), world.queued]).toEqual(['neutral', 'success', []]);
      expect(world.github.log.length).toBeLessThan(22);
    },
  );

  it('a ruleset that comes during a measurement does not cost its verdict', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    world.github.ruleset = 'Repository rule violations found';
    await world.drain();
    expect(world.report(1)).toMatch(/1 of 1 finding confirmed.*A rule keeps hazlab/s);
  });

  it('a heavy diff', async () => {
    const world = await World.create({ files: { 'src/b.h': '' } });
    world.github.heavyDiff = true;
    expect((await world.push(1, [diagnostic(), diagnostic({ file: 'src/b.h' })])).failures).toEqual([]);
    expect(world.report(1)).toContain('1 hypothesis to measure');
    expect(world.queued).toHaveLength(1);
  });

  it('a locked conversation', async () => {
    const world = await World.create();
    world.github.locked = true;
    const run = await world.push(1, [diagnostic()]);
    expect(run.failures).toEqual([]);
    expect(run.step('propose').stdout).toMatch(/conversation is locked(?!.*permissions)/);
    await world.settle();
    expect(world.check(1).output.summary).toContain('1 of 1 finding confirmed');
  });

  it('a failed scan', async () => {
    const world = await World.create({ hasArtifacts: true, runsScanStep: true });
    const run = await world.push(1, [], { scannerStatus: 134 });
    expect([run.jobs.scan.result, world.check(1).conclusion, world.status(1)]).toEqual([
      'failure',
      'neutral',
      'success',
    ]);
    expect(world.report(1)).toContain('the scan job gave no scan');
  });

  it('GraphQL', async () => {
    const world = await World.create();
    world.github.before = ({ id }) => id === 'graphql' && refuse(502, 'Bad Gateway');
    await world.push(1, [diagnostic()]);
    await world.settle();
    expect(world.report(1)).toContain('1 of 1 finding confirmed');
  });
});

it("no job that runs a pull request's code can write", () => {
  const jobs = Object.entries(workflowFiles('acme/hazlab@main')).flatMap(([path, text]) =>
    path.includes('workflows/') ? Object.entries(parse(text).jobs) : [],
  );
  const running = jobs.filter(([, { steps }]) =>
    steps.some((step) => step.run || step.with?.mode === 'workload'),
  );
  expect(Object.fromEntries(running.map(([name, { permissions }]) => [name, permissions]))).toEqual({
    scan: { contents: 'read' },
    workload: { contents: 'read' },
  });
});

it.each([false, true])(
  'the generated workflow scans the merge base for a baseline (Enterprise Server: %s)',
  async (enterprise) => {
    const world = await World.create({
      hasArtifacts: true,
      enterprise,
      runsScanStep: true,
      files: { 'src/a.h': '' },
    });
    const old = diagnostic({ evidence: { type_name: 'Old' } });
    await world.push(1, [old, diagnostic()], { baseline: scanJson([old]) });
    expect(world.report(1)).toMatch(/1 hypothesis to measure.*1 finding of the baseline not shown/s);
  },
);

describe('a review thread', () => {
  async function withThread() {
    const world = await World.create({ config: 'max-inline-comments: 1' });
    await world.push(1, [diagnostic()]);
    await world.settle();
    return [world, world.github.reviewComments[0]];
  }

  it('takes several commands, and is resolved by a dismissal', async () => {
    const [world, thread] = await withThread();
    expect(
      await world.sayInThread(thread, 'maintainer', `/hazlab explain ${ID}\n/hazlab dismiss ${ID} cold`),
    ).toMatch(/H0:.*is dismissed/s);
    expect(thread).toMatchObject({
      resolved: true,
      body: expect.stringMatching(/\*\*Dismissed\*\* by maintainer: cold$/),
    });
  });

  it('is resolved by a fix, and then leaves room for another', async () => {
    const [world, thread] = await withThread();
    await world.push(1, [diagnostic({ evidence: { type_name: 'Other' } })]);
    await world.settle();
    expect(thread).toMatchObject({ resolved: true, body: expect.stringContaining('**Fixed**') });
    expect(world.github.reviewComments[1].body).toContain('Other');
  });

  it('is resolved by a refutation', async () => {
    const [world, thread] = await withThread();
    await world.say(1, 'maintainer', '/hazlab run');
    await world.settle(() => 1);
    expect(thread).toMatchObject({ resolved: true, body: expect.stringContaining('No longer confirmed') });
  });
});

it('a push takes few requests, and its commits mark no timeline and start no outside CI', async () => {
  const world = await World.create({ hasArtifacts: true, runsScanStep: true });
  const requests = [];
  for (const _ of [1, 2]) {
    await world.push(1, [diagnostic()]);
    await world.settle();
    requests.push(world.github.log.splice(0).length);
  }
  expect(requests).toEqual([22, 24]);
  await world.say(1, 'maintainer', '/hazlab run\n/hazlab cancel');
  await world.close(1);
  expect(
    world.repository
      .git(['log', '--format=%s', BRANCH])
      .split('\n')
      .filter((subject) => /#\d/.test(subject) || !subject.endsWith('[skip ci]')),
  ).toEqual([]);
});

it('requests go through https_proxy and http_proxy, unless no_proxy says not to', async () => {
  const world = await World.create({ enterprise: true });
  const { port } = new URL(world.github.origin);
  let tunnels = 0;
  const proxy = createServer().on('connect', (_, client) => {
    tunnels++;
    const server = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const [from, to] of [
      [client, server],
      [server, client],
    ])
      from.on('error', () => {}).pipe(to);
  });
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void proxy.close());
  // The toolkit never sends "localhost" or 127.x to a proxy, so loopback goes by its IPv6-mapped address.
  // In capitals, since Octokit would take ":ffff" for a parameter and drop it.
  const host = '[::FFFF:7f00:1]';
  world.env = {
    GITHUB_API_URL: `http://${host}:${port}/api/v3`,
    http_proxy: `http://127.0.0.1:${proxy.address().port}`,
  };
  expect((await world.push(1, [diagnostic()])).failures).toEqual([]);
  expect(tunnels).toBeGreaterThan(0);
  tunnels = 0;
  world.env.no_proxy = host;
  expect((await world.push(1, [diagnostic()])).failures).toEqual([]);
  expect(tunnels).toBe(0);
});

describe('the first day', () => {
  it('the pull request that adds hazlab is green, says what comes next, and links to the scanner', async () => {
    const world = await World.create({ hasArtifacts: true, workflows: {}, runsScanStep: true });
    const run = await world.push(1, undefined, { files: workflowFiles('acme/hazlab@main') });
    expect([run.failures, run.jobs.scan.result, world.status(1)]).toEqual([[], 'success', 'success']);
    expect(run.logs.join()).toMatch(/lshaz is not installed.*github\.com\/abokhalill\/lshaz/);
    expect(world.report(1)).toContain('Once it is merged');
    expect((await world.push(1, [diagnostic()])).failures).toEqual([]);
    expect(world.dispatched).toEqual([]);
  });

  it('init fails while a placeholder remains, and a second init fills it in', async () => {
    const directory = scratch();
    expect(await hazlab(directory, ['init'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--action'),
    });
    expect((await hazlab(directory, ['init', '--action', 'acme/hazlab@v1'])).status).toBe(0);
    expect(Object.values(readTree(directory)).join()).not.toContain('YOUR_ORG');
  });
});
