import { parseWorkflow } from './yaml.ts';

// GitHub's behaviour, by operation id: [the permission that guards it, what it does].

export class Refusal extends Error {
  constructor(status, message, headers = {}) {
    super(message);
    Object.assign(this, { status, headers });
  }
}

export function refuse(status, message) {
  throw new Refusal(status, message);
}

const found = (value) => value ?? refuse(404, 'Not Found');
const created = (json) => ({ status: 201, json });
const ok = (json) => ({ status: 200, json });
const paged = (list, key = undefined) => ({ status: 200, list, key });

function checkBody(body) {
  if (body.length > 65_536) refuse(422, 'Validation Failed: body is too long (maximum is 65536 characters)');
}

function checkOutput({ output }) {
  if (output && (output.summary.length > 65_535 || output.title.length > 255))
    refuse(422, 'Validation Failed: output is too long');
}

/** Which hunk of a patch has this line of the new file, and how many deleted lines come before it. */
export function placeInPatch(patch, line) {
  let [current, hunk, deleted] = [0, 0, 0];
  for (const text of (patch ?? '').split('\n')) {
    if (text.startsWith('@@')) [current, hunk] = [Number(/\+(\d+)/.exec(text)[1]), hunk + 1];
    deleted += Number(text.startsWith('-'));
    if (/^[ +]/.test(text) && current++ === line) return { hunk, deleted };
  }
  return undefined;
}

function checkRules(github) {
  if (github.ruleset) refuse(422, github.ruleset);
}

function checkUnlocked(github) {
  if (github.locked) refuse(403, 'Unable to create comment because issue is locked.');
}

const GIT = {
  'repos/get-content': [
    'contents',
    ({ repository }, { path, ref }) => {
      const content = found(repository.read(ref ?? 'main', path));
      const small = content.length <= 2 ** 20;
      return ok({
        type: 'file',
        sha: repository.blob(content),
        encoding: small ? 'base64' : 'none',
        content: small ? content.toString('base64') : '',
      });
    },
  ],
  'repos/compare-commits-with-basehead': [
    'contents',
    ({ repository }, { basehead }) =>
      ok({ merge_base_commit: { sha: repository.mergeBase(...basehead.split('...')) } }),
  ],
  'git/get-ref': [
    'contents',
    ({ repository }, { ref }) => ok({ object: { sha: found(repository.resolve(`refs/${ref}`)) } }),
  ],
  'git/get-commit': [
    'contents',
    ({ repository }, { commit_sha }) =>
      ok({ sha: commit_sha, tree: { sha: found(repository.resolve(`${commit_sha}^{tree}`)) } }),
  ],
  'git/get-tree': [
    'contents',
    (github, { tree_sha, recursive }) => {
      const tree = github.repository.list(tree_sha, recursive ? ['-r', '-t'] : []);
      return ok({
        truncated: Boolean(recursive) && tree.length > github.treeLimit,
        tree: recursive ? tree.slice(0, github.treeLimit) : tree,
      });
    },
  ],
  'git/get-blob': [
    'contents',
    ({ repository }, { file_sha }) =>
      ok({
        encoding: 'base64',
        content: repository.content(file_sha).toString('base64').replace(/.{60}/g, '$&\n'),
      }),
  ],
  'git/create-blob': [
    'contents',
    ({ repository }, { content, encoding }) => {
      const data = Buffer.from(content, encoding === 'base64' ? 'base64' : 'utf8');
      return data.length > 40 * 2 ** 20
        ? refuse(422, 'Blob too large')
        : created({ sha: repository.blob(data) });
    },
  ],
  'git/create-tree': [
    'contents',
    ({ repository }, { base_tree, tree }) => {
      if (JSON.stringify(tree).length > 2_500_000) refuse(502, 'Server Error');
      const present = new Set(base_tree ? repository.list(base_tree).map(({ path }) => path) : []);
      for (const { path, sha, content } of tree) {
        if ((sha === undefined) === (content === undefined))
          refuse(422, 'Must supply either tree.sha or tree.content');
        if (sha === null && !present.has(path)) refuse(422, 'GitRPC::BadObjectState');
      }
      return created({
        sha: repository.tree(
          base_tree,
          tree.map((each) => ({
            ...each,
            sha: each.content === undefined ? each.sha : repository.blob(each.content),
          })),
        ),
      });
    },
  ],
  'git/create-commit': [
    'contents',
    ({ repository }, { message, tree, parents = [] }) =>
      created({
        sha: repository.commitTree(tree, parents, message),
      }),
  ],
  'git/create-ref': [
    'contents',
    (github, { ref, sha }) => {
      const { repository } = github;
      checkRules(github);
      if (!ref.startsWith('refs/')) refuse(422, 'Reference name must start with refs/');
      if (repository.resolve(ref)) refuse(422, 'Reference already exists');
      repository.setRef(ref, sha);
      return created({ ref, object: { sha } });
    },
  ],
  'git/update-ref': [
    'contents',
    (github, { ref, sha, force }) => {
      checkRules(github);
      if (force) github.violations.push(`${ref} was forced`);
      if (!github.repository.isAncestor(github.repository.resolve(`refs/${ref}`), sha))
        refuse(422, 'Update is not a fast forward');
      github.repository.setRef(`refs/${ref}`, sha);
      return ok({ object: { sha } });
    },
  ],
};

const PULLS = {
  'pulls/get': [
    'pull-requests',
    (github, { pull_number }) => ok(found(github.pulls.get(Number(pull_number)))),
  ],
  'pulls/list': [
    'pull-requests',
    (github, { state }) => paged([...github.pulls.values()].filter((pull) => pull.state === state)),
  ],
  'pulls/list-files': [
    'pull-requests',
    (github, { pull_number }) =>
      github.heavyDiff
        ? refuse(422, 'Sorry, this diff is taking too long to generate.')
        : paged(github.files.get(Number(pull_number)).slice(0, 3000)),
  ],
  'pulls/list-review-comments': [
    'pull-requests',
    (github, { pull_number }) =>
      paged(github.reviewComments.filter(({ pull }) => pull === Number(pull_number))),
  ],
  'pulls/create-review': [
    'pull-requests',
    (github, { pull_number, event, body, commit_id, comments }, user) => {
      const pull = Number(pull_number);
      checkUnlocked(github);
      if (event !== 'COMMENT' || !body || !commit_id)
        github.violations.push('a review needs an event, a body and a commit');
      for (const { path, line, start_line = line, start_side } of comments) {
        const { patch } = github.files.get(pull).find(({ filename }) => filename === path) ?? {};
        const [first, last] = [start_line, line].map((each) => placeInPatch(patch, each));
        if (!first || !last) refuse(422, 'Line could not be resolved');
        if (first.hunk !== last.hunk || start_line > line)
          refuse(422, 'start_line must be part of the same hunk as the line');
        if (start_side && start_line === line) refuse(422, 'start_line must precede the end line');
      }
      github.reviewComments.push(
        ...comments.map((comment) => ({ ...comment, id: github.nextId++, html_url: '', pull, user })),
      );
      return ok({ id: github.nextId++ });
    },
  ],
  'pulls/update-review-comment': [
    'pull-requests',
    (github, { comment_id, body }) =>
      ok(Object.assign(found(github.reviewComments.find(({ id }) => id === Number(comment_id))), { body })),
  ],
  'pulls/create-reply-for-review-comment': [
    'pull-requests',
    (github, { comment_id, body }, user) => {
      const first = found(github.reviewComments.find(({ id }) => id === Number(comment_id)));
      if (first.in_reply_to_id) refuse(422, 'Replies to replies are not supported');
      github.reviewComments.push({
        id: github.nextId++,
        html_url: '',
        pull: first.pull,
        in_reply_to_id: first.id,
        user,
        body,
      });
      return created(github.reviewComments.at(-1));
    },
  ],
  'reactions/create-for-pull-request-review-comment': [
    'pull-requests',
    (_, { content }) => created({ content }),
  ],
  'issues/list-comments': [
    'pull-requests',
    (github, { issue_number }) => paged(github.comments.filter(({ pull }) => pull === Number(issue_number))),
  ],
  'issues/create-comment': [
    'pull-requests',
    (github, { issue_number, body }, user) => {
      checkBody(body);
      checkUnlocked(github);
      return created(github.addComment(Number(issue_number), user, body));
    },
  ],
  'issues/update-comment': [
    'pull-requests',
    (github, { comment_id, body }, user) => {
      checkBody(body);
      const comment = found(github.comments.find(({ id }) => id === Number(comment_id)));
      if (comment.user.login !== user.login)
        github.violations.push(`edited a comment of ${comment.user.login}`);
      return ok(Object.assign(comment, { body }));
    },
  ],
  'reactions/create-for-issue-comment': [
    'pull-requests',
    (github, { comment_id, content }) => {
      const { reactions } = found(github.comments.find(({ id }) => id === Number(comment_id)));
      return reactions.includes(content)
        ? ok({ content })
        : created({ id: reactions.push(content), content });
    },
  ],
  'repos/get-collaborator-permission-level': [
    null,
    (github, { username }) =>
      username === 'ghost'
        ? refuse(404, 'Not Found')
        : ok({ permission: github.writers.includes(username) ? 'write' : 'read' }),
  ],
  'users/get-authenticated': [
    null,
    (_, __, user) => (user.type === 'Bot' ? refuse(403, 'Resource not accessible by integration') : ok(user)),
  ],
};

const CHECKS = {
  'repos/create-commit-status': [
    'statuses',
    (github, { sha, context, state, description }) => {
      if (description.length > 140) refuse(422, 'description is too long (maximum is 140 characters)');
      github.statuses[`${sha} ${context}`] = state;
      return created({ state });
    },
  ],
  'checks/list-for-ref': [
    'checks',
    (github, { ref, check_name }) =>
      paged(
        github.checks.filter(({ head_sha, name }) => head_sha === ref && name === check_name),
        'check_runs',
      ),
  ],
  'checks/create': [
    'checks',
    (github, { owner: _, repo: __, ...check }, user) => {
      if (user.type !== 'Bot') refuse(403, 'You must authenticate via a GitHub App.');
      checkOutput(check);
      github.checks.push({ id: github.nextId++, ...check });
      return created(github.checks.at(-1));
    },
  ],
  'checks/update': [
    'checks',
    (github, { check_run_id, status, conclusion, output }) => {
      checkOutput({ output });
      return ok(
        Object.assign(found(github.checks.find(({ id }) => id === Number(check_run_id))), {
          status,
          conclusion,
          output,
        }),
      );
    },
  ],
};

const ACTIONS = {
  'actions/create-workflow-dispatch': [
    'actions',
    (github, { workflow_id, ref, inputs = {} }) => {
      const path = `.github/workflows/${workflow_id}`;
      found(github.repository.read('main', path));
      if (!github.repository.resolve(`refs/heads/${ref}`)) refuse(422, `No ref found for: ${ref}`);
      const trigger = parseWorkflow(github.repository.read(ref, path) ?? 'on: {}').on.workflow_dispatch;
      if (trigger === undefined) refuse(422, "Workflow does not have 'workflow_dispatch' trigger");
      const unexpected = Object.keys(inputs).filter((name) => !trigger?.inputs?.[name]);
      if (unexpected.length > 0) refuse(422, `Unexpected inputs provided: ${JSON.stringify(unexpected)}`);
      if (Object.keys(inputs).length > 10 || JSON.stringify(inputs).length > 65_535)
        refuse(422, 'Inputs are too large');
      const run = github.onDispatch(workflow_id, inputs);
      return github.dispatchReturnsRun
        ? ok({ workflow_run_id: run.id, html_url: run.html_url })
        : { status: 204 };
    },
  ],
  'actions/list-workflow-runs': [
    'actions',
    (github, { workflow_id }) => {
      found(github.repository.read('main', `.github/workflows/${workflow_id}`));
      const runs = github.runs.filter(({ file }) => file === workflow_id).toReversed();
      return paged(
        runs.map(({ id, status, display_title, html_url }) => ({ id, status, display_title, html_url })),
        'workflow_runs',
      );
    },
  ],
  'actions/cancel-workflow-run': [
    'actions',
    (github, { run_id }) => {
      const run = found(github.runs.find(({ id }) => id === Number(run_id)));
      if (run.status === 'completed') refuse(409, 'Cannot cancel a workflow run that is completed.');
      run.cancel();
      return { status: 202, json: {} };
    },
  ],
  'actions/list-workflow-run-artifacts': [
    'actions',
    (github, { run_id }) =>
      paged(
        github.artifacts
          .of(run_id)
          .map(({ id, name, data, hash }) => ({ id, name, size_in_bytes: data.length, digest: hash })),
        'artifacts',
      ),
  ],
  'actions/download-artifact': [
    'actions',
    (github, { artifact_id }) => ({
      status: 302,
      headers: { location: github.artifacts.urlOf(artifact_id) },
    }),
  ],
};

export const ROUTES = { ...GIT, ...PULLS, ...CHECKS, ...ACTIONS };

/** A hook that acts on the first call of each of these operations. */
export function onFirst(ids, act) {
  const left = new Set(ids);
  return (call, reply) => left.delete(call.id) && act(call, reply);
}
