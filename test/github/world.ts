import { expect, onTestFinished } from 'vitest';
import { workflowFiles } from '../../src/bot/workflows.ts';
import { pack, unpack } from '../../src/input/packed.ts';
import { decodeStore } from '../../src/store/database.ts';
import { measurement, scanJson } from '../support/builders.ts';
import { ROOT } from '../support/files.ts';
import { placeInPatch } from './routes.ts';
import { Run } from './runner.ts';
import { BOT, GitHub } from './server.ts';

const REPOSITORY = {
  full_name: 'acme/gateway',
  name: 'gateway',
  owner: { login: 'acme' },
  default_branch: 'main',
};
export const BRANCH = 'refs/heads/hazlab-data';

/** A file of numbered lines. */
export const source = (lines = 40, word = 'line') =>
  Array.from({ length: lines }, (_, index) => `// ${word} ${index + 1}\n`).join('');

/** A repository that has hazlab's shipped workflows on its default branch, and the people who use it. */
export class World {
  github = new GitHub();
  repository = this.github.repository;
  serverUrl = 'https://github.localhost';
  actionRoot = ROOT;
  tokenUser = BOT;
  /** Extra inputs for hazlab's step, by job. */
  inputs = {};
  env = {};
  /** Whether measuring jobs get scripted timings. */
  scripted = true;
  /** Whether every step starts a process of its own, as on GitHub. Otherwise steps reuse one. */
  fresh = false;

  /** Whether the scan job's script runs, in a checkout with history. Otherwise the scan is put where it would be. */
  runsScanStep = false;

  /** Whether a checkout fetches, and so lacks what GitHub's would. Otherwise it borrows every object, which is quicker. */
  fetches = false;
  /** The contents of Git LFS, by their ids. */
  lfs = new Map();

  /** Whether there is an artifact service, as on github.com. Without one, data travels as job outputs, which is quicker. */
  hasArtifacts = false;

  /** `workflows` replaces the files that `hazlab init` writes. */
  static async create({
    files = {},
    config,
    enterprise = false,
    committedScan,
    workflows,
    ...switches
  } = {}) {
    const world = Object.assign(new World(), switches);
    await world.github.listen(enterprise ? '/api/v3' : '');
    if (enterprise) world.serverUrl = world.github.origin;
    const settings = config === undefined ? {} : { '.github/hazlab.yml': config };
    world.repository.commit('refs/heads/main', {
      ...(workflows ?? workflowFiles('acme/hazlab@main', committedScan)),
      'README.md': 'A project.\n',
      ...settings,
      ...files,
    });
    world.github.onDispatch = (file, inputs) =>
      new Run(world, file, 'workflow_dispatch', { repository: REPOSITORY, inputs });
    onTestFinished(() => {
      world.github.close();
      expect(world.github.violations).toEqual([]);
    });
    return world;
  }

  /** Opens a pull request or pushes to it, and returns its pull_request run, not yet executed. */
  stage(
    number,
    diagnostics,
    { files = { 'src/a.h': source(40, `push ${this.github.nextId}`) }, fork = false, ...options } = {},
  ) {
    const sha = this.repository.commit(`refs/pull/${number}/head`, files, 'refs/heads/main');
    const action = this.github.pulls.has(number) ? 'synchronize' : 'opened';
    const changed = this.repository.diff('main', sha);
    this.github.files.set(number, changed);
    const login = this.github.pulls.get(number)?.user.login ?? options.actor ?? 'maintainer';
    const pull = {
      number,
      state: 'open',
      user: { login, type: login.endsWith('[bot]') ? 'Bot' : 'User' },
      changed_files: changed.length,
      head: { sha, repo: fork ? { full_name: 'stranger/gateway' } : REPOSITORY },
      base: { ref: 'main', sha: this.repository.resolve('main'), repo: REPOSITORY },
    };
    this.github.pulls.set(number, pull);
    const scan = Array.isArray(diagnostics) ? scanJson(diagnostics) : diagnostics;
    return new Run(
      this,
      'hazlab.yml',
      'pull_request',
      { action, repository: REPOSITORY, pull_request: pull },
      { readOnly: fork, scan, ...options },
    );
  }

  push(...args) {
    return this.stage(...args).execute();
  }

  /** The run, not yet executed, that editing a pull request's title starts or, given a branch, changing its base. */
  stageEdit(number, { base, scan = [] } = {}) {
    const before = this.github.pulls.get(number);
    const pull = base
      ? { ...before, base: { ...before.base, ref: base, sha: this.repository.resolve(base) } }
      : before;
    const changes = base
      ? { base: { ref: { from: before.base.ref }, sha: { from: before.base.sha } } }
      : { title: { from: 'A title' } };
    this.github.pulls.set(number, pull);
    this.github.files.set(number, this.repository.diff(pull.base.ref, pull.head.sha));
    const payload = { action: 'edited', changes, repository: REPOSITORY, pull_request: pull };
    return new Run(this, 'hazlab.yml', 'pull_request', payload, { scan: scanJson(scan) });
  }

  /** The file that committing a review comment's suggestion gives. GitHub cannot apply one over deleted lines. */
  applied({ pull, path, line, start_line = line, body }) {
    const { patch } = this.github.files.get(pull).find(({ filename }) => filename === path);
    expect(placeInPatch(patch, start_line).deleted).toBe(placeInPatch(patch, line).deleted);
    const lines = String(this.repository.read(this.github.pulls.get(pull).head.sha, path)).split('\n');
    lines.splice(start_line - 1, line - start_line + 1, /^(`{3,})suggestion\n([\s\S]*?)\n\1$/m.exec(body)[2]);
    return { [path]: lines.join('\n') };
  }

  /** Runs every queued run to its end, for real. */
  async drain() {
    const runs = this.queued;
    for (const run of runs) await run.execute();
    return runs;
  }

  close(number) {
    const pull = Object.assign(this.github.pulls.get(number), { state: 'closed' });
    return new Run(this, 'hazlab.yml', 'pull_request', {
      action: 'closed',
      repository: REPOSITORY,
      pull_request: pull,
    }).execute();
  }

  /** The workflow_run event that follows a pull_request run. It lists no pull requests, as for a fork. */
  follow(run, overrides = {}) {
    const { head } = run.payload.pull_request;
    const workflow_run = {
      id: run.id,
      run_attempt: run.attempt,
      event: run.event,
      head_sha: head.sha,
      head_repository: head.repo,
      actor: { login: run.actor },
      pull_requests: [],
      ...overrides,
    };
    return new Run(this, 'hazlab-bot.yml', 'workflow_run', {
      action: 'completed',
      repository: REPOSITORY,
      workflow_run,
    }).execute();
  }

  stageComment(number, login, body, action = 'created') {
    const user = { login, type: 'User' };
    const comment = {
      ...this.github.addComment(number, user, body),
      created_at: new Date().toISOString(),
      author_association: 'MEMBER',
    };
    return new Run(
      this,
      'hazlab-bot.yml',
      'issue_comment',
      { action, repository: REPOSITORY, issue: { number, pull_request: {} }, comment },
      { actor: login },
    );
  }

  /** Comments, and returns the bot's reply. */
  async say(number, login, body) {
    const run = await this.stageComment(number, login, body).execute();
    expect(run.failures).toEqual([]);
    return this.github.comments.find((each) =>
      each.body.startsWith(`<!-- hazlab:reply ${run.payload.comment.id} `),
    )?.body;
  }

  /** Replies in a review thread, and returns the bot's reply there. */
  async sayInThread(first, login, body) {
    const comment = {
      id: this.github.nextId++,
      user: { login, type: 'User' },
      body,
      in_reply_to_id: first.id,
      created_at: new Date().toISOString(),
    };
    const payload = {
      action: 'created',
      repository: REPOSITORY,
      pull_request: this.github.pulls.get(first.pull),
      comment,
    };
    const run = await new Run(this, 'hazlab-bot.yml', 'pull_request_review_comment', payload, {
      actor: login,
    }).execute();
    expect(run.failures).toEqual([]);
    return this.github.reviewComments.findLast(({ in_reply_to_id }) => in_reply_to_id === first.id)?.body;
  }

  status(number) {
    return this.github.statuses[`${this.github.pulls.get(number).head.sha} hazlab`];
  }

  startByHand(inputs = {}) {
    return this.github.onDispatch('hazlab-perf.yml', inputs);
  }

  get dispatched() {
    return this.github.runs.filter(({ event }) => event === 'workflow_dispatch');
  }

  get queued() {
    return this.dispatched.filter(({ status }) => status === 'queued');
  }

  /** Runs a perf run's plan job, then puts made-up timings where its measuring job's outputs go. */
  async planAndInvent(run, ratioOf = () => 2, overrides = {}) {
    await run.execute(['plan']);
    expect(run.failures).toEqual([]);
    const shards = JSON.parse(run.jobs.plan.outputs.matrix).include.map(
      ({ shard }) => unpack(shard, 'the shard')[0],
    );
    const outputs = shards.map(({ index, request, runner, experiments }) => [
      `shard-${index}`,
      pack(
        experiments.map((experiment) => ({
          request,
          runner,
          measurement: measurement(experiment, ratioOf(experiment, runner), overrides[runner] ?? {}),
        })),
      ),
    ]);
    run.jobs.measure = { result: 'success', outputs: Object.fromEntries(outputs) };
    run.status = 'in_progress';
    return shards;
  }

  /** Finishes the queued runs with made-up timings, for tests of what the bot does with a verdict. */
  async settle(ratioOf = undefined, overrides = undefined) {
    for (const run of this.queued) {
      await this.planAndInvent(run, ratioOf, overrides);
      expect((await run.execute(['merge'])).failures).toEqual([]);
    }
  }

  reports(number) {
    return this.github.comments.filter(
      ({ pull, user, body }) =>
        pull === number && user.login === this.tokenUser.login && body.startsWith('<!-- hazlab -->'),
    );
  }

  /** The one comment. */
  report(number) {
    expect(this.reports(number)).toHaveLength(1);
    return this.reports(number)[0].body;
  }

  check(number) {
    return this.github.checks.findLast(({ head_sha }) => head_sha === this.github.pulls.get(number).head.sha);
  }

  branchFiles() {
    return this.repository.list(BRANCH).map(({ path }) => path);
  }

  store() {
    const data = this.repository.read(BRANCH, 'calibration.db');
    return data ? decodeStore(data, 'calibration.db') : [];
  }
}

/** Made-up timings in which only a second thread costs anything. */
export const byThreads = ({ parts }) => (parts[0].parameters.threads === 2 ? 3 : 1);
