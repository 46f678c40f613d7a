import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { parse } from 'yaml';
import { SCRIPTED, start } from '../support/cli.ts';
import { ROOT, readText, scratch, writeTree } from '../support/files.ts';
import { startWarm } from '../support/warm.ts';
import { fetchAndCheckOut } from './checkout.ts';
import { delivered } from './outputs.ts';
import { parseWorkflow } from './yaml.ts';

// Runs a workflow file as GitHub would: its conditions, matrix, permissions, inputs and outputs.

const ACTION = parse(readText(ROOT, 'action.yml'));
/** .ci/run sets this to try the action on the Node that it declares. */
const NODE = process.env.HAZLAB_TEST_NODE ?? process.execPath;
const MEASURING = ['measure', 'workload'];
const constant = (name, value) => ({ name, minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(value) });

function evaluate(expression, { isCancelled = false, ...contexts }) {
  const functions = [constant('always', true), constant('cancelled', isCancelled)];
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), functions).parse();
  return new Evaluator(
    tree,
    JSON.parse(JSON.stringify(contexts), data.reviver),
    new Map(functions.map((each) => [each.name, each])),
  ).evaluate();
}

const holds = (condition, contexts) =>
  condition === undefined ||
  evaluate(`!!(${String(condition).replace(/^\$\{\{(.*)\}\}$/s, '$1')})`, contexts).value;
const interpolate = (text, contexts) =>
  String(text).replace(/\$\{\{(.*?)\}\}/gs, (_, expression) => evaluate(expression, contexts).coerceString());
const structured = (text, contexts) =>
  JSON.parse(evaluate(`toJSON(${/^\$\{\{(.*)\}\}$/.exec(text)[1]})`, contexts).value);
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object ?? {}).map(([key, value]) => [key, change(value)]));

export class Run {
  status = 'queued';
  attempt = 0;
  jobs = {};
  /** What each step of hazlab did: {job, status, stdout, summary, outputs, permissions}. */
  steps = [];
  /** What each `run` step printed. */
  logs = [];
  /** The jobs that will run out of time. */
  overdue = [];
  /** The jobs whose token could have written to the repository's caches. */
  cacheWriters = [];

  constructor(
    world,
    file,
    event,
    payload,
    { actor = 'maintainer', readOnly = false, scan, baseline = '', scannerStatus = 1, workspace = {} } = {},
  ) {
    Object.assign(this, {
      world,
      file,
      event,
      payload,
      actor,
      readOnly,
      scan,
      baseline,
      scannerStatus,
      workspace,
      id: world.github.nextId++,
    });
    const ref =
      event === 'pull_request' && payload.action !== 'closed' ? payload.pull_request.head.sha : 'main';
    this.workflow = parseWorkflow(world.repository.read(ref, `.github/workflows/${file}`));
    const inputs = { ...mapValues(this.workflow.on.workflow_dispatch?.inputs, () => ''), ...payload.inputs };
    this.contexts = { github: { event: payload, repository: 'acme/gateway' }, inputs };
    this.display_title = interpolate(this.workflow['run-name'] ?? this.workflow.name, this.contexts);
    this.html_url = `${world.serverUrl}/acme/gateway/actions/runs/${this.id}`;
    world.github.runs.push(this);
  }

  /** Whether the workflow listens to this kind of its event. */
  get isSubscribed() {
    return this.workflow.on[this.event].types?.includes(this.payload.action) ?? true;
  }

  /** Its concurrency group. */
  get group() {
    return interpolate(this.workflow.concurrency.group, this.contexts);
  }

  step(job) {
    return this.steps.findLast((step) => step.job === job);
  }

  get failures() {
    return this.steps.filter(({ status }) => status !== 0).map(({ stdout, stderr }) => stdout + stderr);
  }

  cancel() {
    this.cancelled = true;
    if (this.status === 'queued') this.status = 'completed';
    if (MEASURING.includes(this.current?.job)) this.current.child.kill('SIGINT');
  }

  /** Runs every job or, as when re-running, only those named. */
  async execute(only = undefined) {
    this.status = 'in_progress';
    this.attempt++;
    for (const [name, job] of Object.entries(this.workflow.jobs)) {
      if (!only || only.includes(name)) this.jobs[name] = await this.#job(name, job);
    }
    this.status = 'completed';
    return this;
  }

  async #job(name, job) {
    const needs = Object.fromEntries([job.needs ?? []].flat().map((need) => [need, this.jobs[need]]));
    const contexts = { ...this.contexts, needs, isCancelled: this.cancelled };
    const ready =
      /\b(always|cancelled)\(\)/.test(job.if) ||
      (!this.cancelled && Object.values(needs).every(({ result }) => result === 'success'));
    if (!ready || !holds(job.if, contexts))
      return { result: this.cancelled ? 'cancelled' : 'skipped', outputs: {} };
    if (this.overdue.includes(name)) return { result: 'cancelled', outputs: {} };
    if (/^write/.test(job['cache-mode'] ?? this.workflow['cache-mode'] ?? 'write'))
      this.cacheWriters.push(name);
    const matrices = job.strategy ? structured(job.strategy.matrix, contexts).include : [{}];
    if (matrices.length === 0) throw new Error('A matrix must define at least one job');
    const done = { result: 'success', outputs: {} };
    for (const matrix of matrices) {
      const steps = {};
      const labels = job.strategy ? structured(job['runs-on'], { ...contexts, matrix }) : [job['runs-on']];
      if (!(await this.#steps(name, job, labels, { ...contexts, matrix, steps })))
        done.result = this.cancelled ? 'cancelled' : 'failure';
      // Among a matrix's jobs, an empty output does not replace a full one.
      for (const [key, value] of Object.entries(
        mapValues(job.outputs, (each) => interpolate(each, { steps })),
      ))
        done.outputs[key] ||= value;
    }
    return delivered(done);
  }

  async #steps(name, job, labels, contexts) {
    const permissions = mapValues(job.permissions ?? this.workflow.permissions, (level) =>
      this.readOnly ? 'read' : level,
    );
    const workspace = scratch(this.workspace);
    const isScanGiven = name === 'scan' && !this.world.runsScanStep;
    for (const step of job.steps.filter((each) => holds(each.if, contexts))) {
      if (step.uses?.startsWith('actions/checkout@')) {
        const withHistory = step.with['fetch-depth'] === 0 && !isScanGiven;
        const sha = interpolate(step.with.ref, contexts);
        if (this.world.fetches) fetchAndCheckOut(this.world, workspace, sha, step.with);
        else this.#checkOut(workspace, sha, withHistory);
      } else if (step.run && isScanGiven) {
        writeTree(workspace, { 'lshaz-scan.json': this.scan });
      } else if (step.run) {
        // Stands in for the scanner, which exits with 1 when it has findings. With no scan, it is not installed.
        const bin = scratch({ 'head.json': this.scan ?? '', 'base.json': this.baseline });
        const which = `[ ! -d .git ] || [ "$(<.git/HEAD)" = ${this.payload.pull_request?.head.sha} ] && echo head || echo base`;
        const scanner = this.scan
          ? `lshaz() { cat ${bin}/$(${which}).json; return ${this.scannerStatus}; }`
          : '';
        const env = {
          PATH: process.env.PATH,
          ...this.world.env,
          ...mapValues(step.env, (value) => interpolate(value, contexts)),
        };
        const done = await start('bash', ['--noprofile', '--norc', '-e', '-c', `${scanner}\n${step.run}`], {
          cwd: workspace,
          env,
        });
        this.logs.push(done.stdout + done.stderr);
        if (done.status !== 0) return false;
      } else {
        const inputs = {
          ...mapValues(step.with, (value) => interpolate(value, contexts)),
          ...this.world.inputs[name],
        };
        const done = await this.action(name, inputs, permissions, workspace, labels);
        contexts.steps[step.id] = { outputs: done.outputs };
        if (done.status !== 0) return false;
      }
    }
    return true;
  }

  /** With its history, the workspace is a git repository. Otherwise it has only the files, which is quicker. */
  #checkOut(workspace, sha, withHistory) {
    const { repository } = this.world;
    writeTree(
      workspace,
      Object.fromEntries(repository.list(sha).map(({ path, sha }) => [path, repository.content(sha)])),
    );
    if (!withHistory) return;
    writeTree(workspace, {
      '.git/HEAD': `${sha}\n`,
      '.git/refs/.keep': '',
      '.git/objects/info/alternates': `${repository.directory}/objects\n`,
    });
    execFileSync('git', ['reset', '-q'], { cwd: workspace });
  }

  /** Runs the built action as one step. */
  async action(job, inputs, permissions, workspace = scratch(), labels = []) {
    const { github, serverUrl } = this.world;
    const temporary = scratch({ 'event.json': this.payload, output: '', summary: '' });
    const claims = Buffer.from(JSON.stringify({ scp: `Actions.Results:${this.id}:${job}` })).toString(
      'base64url',
    );
    const given = { 'github-token': github.token(permissions, this.world.tokenUser), ...inputs };
    for (const name of Object.keys(given))
      if (!ACTION.inputs[name]) github.violations.push(`action.yml has no input ${name}`);
    const env = {
      PATH: process.env.PATH,
      HOME: process.env.HOME,
      GLIBC_TUNABLES: process.env.GLIBC_TUNABLES,
      GITHUB_API_URL: github.origin + github.prefix,
      GITHUB_SERVER_URL: serverUrl,
      GITHUB_REPOSITORY: 'acme/gateway',
      GITHUB_EVENT_NAME: this.event,
      GITHUB_EVENT_PATH: join(temporary, 'event.json'),
      GITHUB_ACTOR: this.actor,
      GITHUB_RUN_ID: this.id,
      GITHUB_RUN_ATTEMPT: this.attempt,
      GITHUB_WORKSPACE: workspace,
      GITHUB_OUTPUT: join(temporary, 'output'),
      GITHUB_STEP_SUMMARY: join(temporary, 'summary'),
      RUNNER_TEMP: temporary,
      ACTIONS_RESULTS_URL: this.world.hasArtifacts ? github.origin : '',
      ACTIONS_RUNTIME_TOKEN: `e30.${claims}.x`,
      ...Object.fromEntries(
        Object.keys(ACTION.inputs).map((name) => [`INPUT_${name.toUpperCase()}`, given[name] ?? '']),
      ),
      ...(MEASURING.includes(job) && this.world.scripted && SCRIPTED),
      ...this.world.env,
    };
    const main = join(this.world.actionRoot, ACTION.runs.main);
    // A warm process has scripted timings.
    const isFresh = this.world.fresh || (MEASURING.includes(job) && !this.world.scripted);
    const running = isFresh
      ? start(NODE, [main], { cwd: workspace, env })
      : startWarm(NODE, main, { cwd: workspace, env });
    this.current = { job, child: running.child };
    const exit = await running;
    this.current = undefined;
    const outputs = Object.fromEntries(
      [...readText(temporary, 'output').matchAll(/^(.+)<<(\S+)\n([\s\S]*?)\n\2$/gm)].map(
        ([, name, , value]) => [name, value],
      ),
    );
    for (const name of Object.keys(outputs))
      if (!ACTION.outputs[name]) github.violations.push(`action.yml has no output ${name}`);
    const summary = readText(temporary, 'summary');
    if (Buffer.byteLength(summary) > 2 ** 20) github.violations.push('a step summary is over 1 MiB');
    this.steps.push({ job, ...exit, outputs, summary, inputs, permissions, labels });
    return this.steps.at(-1);
  }
}
