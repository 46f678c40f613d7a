import { setTimeout as sleep } from 'node:timers/promises';
import { HttpClient } from '@actions/http-client';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import Bottleneck from 'bottleneck/light.js';
import { fetch as fetchWithDispatcher } from 'undici';
import * as z from 'zod';
import { messageOf, UserError, type Warn } from '../base/errors.ts';
import { validate } from '../input/validate.ts';
import { clip } from '../text/words.ts';

export class GitHubError extends UserError {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** Somebody has locked the conversation, which is their choice and no fault. */
export class LockedError extends GitHubError {}

export function hasStatus(error: unknown, ...statuses: number[]): error is GitHubError {
  return error instanceof GitHubError && statuses.includes(error.status);
}

export interface Connection {
  apiUrl: string;
  token: string;
  owner: string;
  repo: string;
}

type Parameters = Record<string, unknown>;

const RETRIES = 3;
/** A longer wait is better spent failed, and re-run, than on a paid runner. */
const LONGEST_WAIT_SECONDS = 900;

/** The permission that guards a route, by the first part of its path. */
const SCOPES: [RegExp, string][] = [
  [/^\/(issues|pulls)/, 'pull-requests'],
  [/^\/(check-runs|commits\/.*check-runs)/, 'checks'],
  [/^\/statuses/, 'statuses'],
  [/^\/actions/, 'actions'],
  [/^\/(git|contents|compare)/, 'contents'],
];

const Failure = z.object({
  status: z.number(),
  response: z.object({ headers: z.record(z.string(), z.unknown()) }).optional(),
});

/** One repository's REST API. Replies are validated, and failures become GitHubErrors that name a remedy. */
export class Client {
  private readonly octokit: Octokit;
  private readonly foreseen = new Map<string, unknown>();

  constructor(
    readonly connection: Connection,
    readonly warn: Warn,
    /** For advice that needs no action now. */
    readonly notice: Warn = warn,
  ) {
    const wait = (seconds: number, _options: object, _octokit: unknown, retries: number): boolean =>
      retries < RETRIES && seconds <= LONGEST_WAIT_SECONDS;
    // The plugin's pause before every write suits bulk jobs. A job of ours makes about ten, one after another.
    const unpaced = new Bottleneck.Group({ maxConcurrent: 1 });
    // Node's own fetch ignores https_proxy and no_proxy.
    const dispatcher = new HttpClient().getAgentDispatcher(connection.apiUrl);
    const proxied = (url: string, options: object): Promise<unknown> =>
      fetchWithDispatcher(url, { ...options, dispatcher });
    const silent = (): void => {};
    this.octokit = new (Octokit.plugin(throttling, retry))({
      auth: connection.token,
      baseUrl: connection.apiUrl,
      userAgent: 'hazlab',
      request: dispatcher ? { fetch: proxied } : {},
      log: { debug: silent, info: silent, warn: silent, error: silent },
      retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 405, 409, 410, 413, 422, 429, 451] },
      throttle: { onRateLimit: wait, onSecondaryRateLimit: wait, write: unpaced, notifications: unpaced },
    });
    // The plugin knows a secondary limit by its wording. A retry-after is to be obeyed whatever the words.
    this.octokit.hook.wrap('request', async (request, options) => {
      for (let retries = 0; ; retries++) {
        try {
          return await request(options);
        } catch (error) {
          const { status, response } = Failure.safeParse(error).data ?? {};
          const seconds = Number(response?.headers['retry-after'] ?? (status === 429 ? 60 : Number.NaN));
          if ((status !== 403 && status !== 429) || !wait(seconds, options, this.octokit, retries))
            throw error;
          await sleep(seconds * 1000);
        }
      }
    });
  }

  /** Gives the next such request its reply in advance; null for a 404. Later ones go to GitHub. */
  foresee(route: string, parameters: Parameters, reply: unknown): void {
    this.foreseen.set(JSON.stringify([route, parameters]), reply);
  }

  /** GraphQL, with the variables `owner` and `repo` filled in. It is not retried: nothing depends on it. */
  async query<T>(query: string, variables: Parameters, reply: z.ZodType<T>): Promise<T> {
    const repository = query.includes('$owner') ? this.with({}) : {};
    const data = await this.octokit
      .graphql(query, { ...repository, ...variables, request: { retries: 0 } })
      .catch((error) => {
        throw new UserError(`A GraphQL request failed: ${clip(messageOf(error), 300)}`);
      });
    return validate(reply, data, "GitHub's GraphQL reply", '');
  }

  /** `route` is relative to the repository: "GET /pulls/{pull_number}". */
  call<T>(route: string, parameters: Parameters, reply: z.ZodType<T>): Promise<T> {
    return this.send(
      route,
      parameters,
      reply,
      async (url) => (await this.octokit.request(url, this.with(parameters))).data,
    );
  }

  /** Undefined for 404. */
  async find<T>(route: string, parameters: Parameters, reply: z.ZodType<T>): Promise<T | undefined> {
    try {
      return await this.call(route, parameters, reply);
    } catch (error) {
      if (hasStatus(error, 404)) return undefined;
      throw error;
    }
  }

  pages<T>(route: string, parameters: Parameters, item: z.ZodType<T>): Promise<T[]> {
    return this.send(route, parameters, z.array(item), (url) =>
      this.octokit.paginate(url, this.with({ per_page: 100, ...parameters })),
    );
  }

  /**
   * A write that must not happen twice. GitHub may answer 5xx to one that it has made,
   * so before each retry `look` checks whether it is there.
   */
  async once<T>(
    route: string,
    parameters: Parameters,
    reply: z.ZodType<T>,
    look: () => Promise<T | undefined>,
  ): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.call(route, { ...parameters, request: { retries: 0 } }, reply);
      } catch (error) {
        if (!(error instanceof GitHubError && error.status >= 500) || attempt > RETRIES) throw error;
      }
      await sleep(1000 * attempt ** 2);
      const made = await look();
      if (made !== undefined) return made;
    }
  }

  /** The token's user. An installation's token, GITHUB_TOKEN among them, has none. */
  async user(): Promise<string | undefined> {
    const reply = await this.octokit.request('GET /user').catch(() => undefined);
    return z.object({ login: z.string() }).safeParse(reply?.data).data?.login;
  }

  private with(parameters: Parameters): Parameters {
    return { owner: this.connection.owner, repo: this.connection.repo, ...parameters };
  }

  private async send<T>(
    route: string,
    parameters: Parameters,
    reply: z.ZodType<T>,
    request: (url: string) => Promise<unknown>,
  ): Promise<T> {
    const key = JSON.stringify([route, parameters]);
    const known = this.foreseen.get(key);
    this.foreseen.delete(key);
    if (known === null) throw new GitHubError(`${route} failed with 404: Not Found.`, 404);
    if (known !== undefined) return reply.parse(known);
    const data = await request(route.replace(' ', ' /repos/{owner}/{repo}')).catch((error) => {
      throw translate(route, error);
    });
    return validate(reply, data, `GitHub's reply to ${route}`, 'Check that GITHUB_API_URL leads to GitHub.');
  }
}

function translate(route: string, error: unknown): unknown {
  const failure = Failure.safeParse(error);
  if (!failure.success) return error;
  const { status, response } = failure.data;
  const [method, path = ''] = route.split(' ');
  const scope = SCOPES.find(([pattern]) => pattern.test(path))?.[1];
  const said = `${route} failed with ${status}: ${clip(messageOf(error).replace(/ - https:\S+$/, ''), 300)}.`;
  const limited =
    status === 429 ||
    response?.headers['x-ratelimit-remaining'] === '0' ||
    response?.headers['retry-after'] !== undefined;
  if ((status === 403 || status === 429) && limited)
    return new GitHubError(`${said} The rate limit is spent: re-run the job later.`, status);
  if (status === 403 && /\blocked\b/i.test(said))
    return new LockedError(
      `${said} The conversation is locked, so the report is in the check and the job summary. Unlock it to get the comment.`,
      status,
    );
  if (status === 403 && /\barchived\b/i.test(said))
    return new GitHubError(`${said} The repository is read-only.`, status);
  if (status === 403 && scope) {
    const permission = `${scope}: ${method === 'GET' ? 'read' : 'write'}`;
    return new GitHubError(
      `${said} Add \`${permission}\` to the job's permissions; a job's block replaces the workflow's.`,
      status,
    );
  }
  if (status === 401) return new GitHubError(`${said} Check the github-token input.`, status);
  return new GitHubError(
    status >= 500 ? `${said} GitHub is in trouble or out of reach: re-run the job.` : said,
    status,
  );
}
