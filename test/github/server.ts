import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { Artifacts } from './artifacts.ts';
import { answer } from './graphql.ts';
import { router, violationOf } from './openapi.ts';
import { Repository } from './repository.ts';
import { Refusal, ROUTES, refuse } from './routes.ts';

const route = router(Object.keys(ROUTES));
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };

/** The next test takes over a server, because a warm process is tied to its address. */
const idle = [];

/** One repository's worth of GitHub, on loopback. */
export class GitHub {
  repository = new Repository();
  artifacts = new Artifacts(() => this.origin);
  pulls = new Map();
  files = new Map();
  comments = [];
  reviewComments = [];
  checks = [];
  runs = [];
  /** The newest state, by "commit context". */
  statuses = {};
  /** What a ruleset over all branches refuses a write with, if there is one. */
  ruleset = '';
  locked = false;
  heavyDiff = false;
  /** No request has any effect, from the one whose `before` sets this. */
  isCutOff = false;
  writers = ['maintainer'];
  nextId = 1000;
  treeLimit = 100_000;
  dispatchReturnsRun = false;
  /** Every API request, as {id, write}. */
  log = [];
  /** What the client did that it never should. Tests end by checking that there are none. */
  violations = [];
  /** Hooks for faults. Either may throw a Refusal; one thrown `after` makes a write ambiguous. */
  before = () => {};
  after = () => {};
  #tokens = new Map();
  #server = idle.pop() ?? createServer().unref();

  /** GitHub Enterprise Server has its API under a path. */
  async listen(prefix = '') {
    this.#server
      .removeAllListeners('request')
      .on('request', (request, response) => this.#serve(request, response));
    // A client that reuses a connection as it times out would have to retry.
    this.#server.keepAliveTimeout = 0;
    if (!this.#server.listening) await new Promise((resolve) => this.#server.listen(0, '127.0.0.1', resolve));
    this.origin = `http://127.0.0.1:${this.#server.address().port}`;
    this.prefix = prefix;
  }

  close() {
    idle.push(this.#server);
  }

  token(permissions, user = BOT) {
    const token = `token-${this.#tokens.size}`;
    this.#tokens.set(token, { permissions, user });
    return token;
  }

  addComment(pull, user, body) {
    const id = this.nextId++;
    this.comments.push({
      id,
      pull,
      user,
      body,
      reactions: [],
      html_url: `https://github.localhost/acme/gateway/pull/${pull}#issuecomment-${id}`,
    });
    return this.comments.at(-1);
  }

  async #serve(request, response) {
    const url = new URL(request.url, this.origin);
    let reply = {};
    try {
      const data = await buffer(request);
      if (this.isCutOff) refuse(400, 'cut off');
      reply = this.artifacts.handle(request.method, url, data) || (await this.#api(request, url, data));
    } catch (error) {
      if (!(error instanceof Refusal))
        this.violations.push(`${request.method} ${url.pathname}: ${error.stack}`);
      reply = {
        status: error.status ?? 400,
        json: { message: error.message, msg: error.message },
        headers: error.headers,
      };
    }
    response.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers });
    response.end(reply.data ?? (reply.json && JSON.stringify(reply.json)));
  }

  async #admit(call) {
    this.log.push(call);
    await this.before(call);
    if (this.isCutOff) refuse(400, 'cut off');
  }

  async #api(request, url, data) {
    if (url.pathname === (this.prefix ? '/api/graphql' : '/graphql')) {
      const body = JSON.parse(data);
      const call = { id: 'graphql', write: body.query.startsWith('mutation'), body };
      await this.#admit(call);
      return answer(
        this,
        body,
        (this.#tokens.get(request.headers.authorization?.split(' ')[1]) ?? refuse(401, 'Bad credentials'))
          .permissions,
      );
    }
    const matched =
      url.pathname.startsWith(this.prefix) && route(request.method, url.pathname.slice(this.prefix.length));
    if (!matched) throw new Error('no such route');
    const { id, parameters } = matched;
    const [query, body] = [
      Object.fromEntries(url.searchParams),
      data.length > 0 ? JSON.parse(data) : undefined,
    ];
    const violation = violationOf(id, query, body);
    if (violation) throw new Error(violation);
    const call = { id, write: request.method !== 'GET', body };
    await this.#admit(call);
    const { permissions, user } =
      this.#tokens.get(request.headers.authorization?.split(' ')[1]) ?? refuse(401, 'Bad credentials');
    const [scope, handle] = ROUTES[id];
    const granted = permissions[scope] === 'write' || (permissions[scope] === 'read' && !call.write);
    if (scope && !granted) refuse(403, 'Resource not accessible by integration');
    const reply = handle(this, { ...parameters, ...query, ...body }, user);
    await this.after(call, reply);
    return reply.list ? page(reply, url) : reply;
  }
}

function page({ list, key }, url) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  const items = list.slice((number - 1) * size, number * size);
  url.searchParams.set('page', number + 1);
  return {
    status: 200,
    json: key ? { total_count: list.length, [key]: items } : items,
    headers: number * size < list.length ? { link: `<${url}>; rel="next"` } : {},
  };
}
