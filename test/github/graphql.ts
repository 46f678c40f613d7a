import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildClientSchema,
  executeSync,
  NoDeprecatedCustomRule,
  parse,
  specifiedRules,
  validate,
} from 'graphql';
import { getOrCreate } from '../../src/base/collections.ts';
import { ROOT } from '../support/files.ts';

// Runs a query against GitHub's published schema, so one that GitHub would refuse is refused here too.
// So is one with a deprecated field, which GitHub may remove.

let schema = null;
const checked = new Map();

function check(query) {
  const document = parse(query);
  return { document, errors: validate(schema, document, [...specifiedRules, NoDeprecatedCustomRule]) };
}

export function answer(github, { query, variables }, permissions) {
  schema ??= buildClientSchema(
    JSON.parse(readFileSync(join(ROOT, 'node_modules/@octokit/graphql-schema/schema.json'), 'utf8')),
    { assumeValid: true },
  );
  const { repository } = github;
  const needs = (scope, value) => () => {
    if (!permissions[scope]) throw new Error('Resource not accessible by integration');
    return value();
  };
  const page =
    (all) =>
    ({ first, last }) => ({ totalCount: all.length, nodes: last ? all.slice(-last) : all.slice(0, first) });
  const comment = ({ id, body, html_url, user, line }) => ({
    databaseId: id,
    fullDatabaseId: String(id),
    line,
    body,
    url: html_url,
    author: { __typename: user.type, login: user.login.replace('[bot]', '') },
  });
  const pullRequest = (number) => {
    const { state, head, base } = github.pulls.get(number);
    const runs = github.checks
      .filter(({ head_sha }) => head_sha === head.sha)
      .map(({ id, status, conclusion, output, external_id }) => ({
        databaseId: id,
        status: status.toUpperCase(),
        conclusion: conclusion?.toUpperCase(),
        title: output?.title,
        externalId: external_id,
      }));
    const threads = github.reviewComments.filter(
      ({ pull, in_reply_to_id }) => pull === number && !in_reply_to_id,
    );
    return {
      state: state.toUpperCase(),
      headRefOid: head.sha,
      baseRefName: base.ref,
      comments: page(github.comments.filter(({ pull }) => pull === number).map(comment)),
      reviewThreads: page(
        threads.map((first) => ({
          id: `thread-${first.id}`,
          isResolved: Boolean(first.resolved),
          comments: page([comment(first)]),
        })),
      ),
      commits: page([
        {
          commit: {
            oid: head.sha,
            checkSuites: needs('checks', () => page([{ checkRuns: page(runs) }])({})),
          },
        },
      ]),
    };
  };
  const rootValue = {
    repository: {
      object({ expression }) {
        const oid = repository.resolve(expression);
        return oid && { __typename: 'Blob', oid, text: String(repository.content(oid)).slice(0, 512_000) };
      },
      ref({ qualifiedName }) {
        const oid = repository.resolve(qualifiedName);
        return (
          oid && { target: { __typename: 'Commit', oid, tree: { oid: repository.resolve(`${oid}^{tree}`) } } }
        );
      },
      pullRequest: ({ number }) => needs('pull-requests', () => pullRequest(number))(),
    },
    resolveReviewThread({ input: { threadId } }) {
      if (permissions.contents !== 'write' || permissions['pull-requests'] !== 'write')
        throw new Error('Resource not accessible by integration');
      github.reviewComments.find(({ id }) => `thread-${id}` === threadId).resolved = true;
      return { thread: { id: threadId } };
    },
  };
  const { document, errors } = getOrCreate(checked, query, () => check(query));
  const result =
    errors.length > 0 ? { errors } : executeSync({ schema, document, variableValues: variables, rootValue });
  if (!result.data) github.violations.push(String(result.errors));
  return { status: 200, json: result };
}
