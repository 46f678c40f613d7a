import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import Ajv from 'ajv';
import { ROOT } from '../support/files.ts';

const DESCRIPTION = join(ROOT, 'node_modules/@octokit/openapi/generated/api.github.com.json');
const ajv = new Ajv({ strict: false, validateFormats: false });
const operations = new Map();

/** Run in another process: the description is 13 MB, and a large heap slows every later fork of this one. */
const EXTRACT = `
  const [file, ...ids] = process.argv.slice(1);
  const { paths, components } = require(file);
  const resolve = (each) => (each.$ref ? components.parameters[each.$ref.split('/').at(-1)] : each);
  JSON.stringify(Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, { operationId }]) => ids.includes(operationId))
      .map(([method, { operationId, parameters = [], requestBody }]) =>
        [operationId, { method: method.toUpperCase(), path, parameters: parameters.map(resolve), requestBody }])))`;

/** Finds which of these operations a request is, by the methods and paths in GitHub's own description. */
export function router(ids) {
  for (const [id, operation] of JSON.parse(
    execFileSync(process.execPath, ['-p', EXTRACT, DESCRIPTION, ...ids]),
  ))
    operations.set(id, operation);
  const routes = ids.map((id) => {
    const { method, path } = operations.get(id);
    // These two parameters may hold slashes when they end a path.
    const pattern = path.replace(/\{(ref|path)\}$/, '(?<$1>.+)').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)');
    return { id, method, pattern: new RegExp(`^${pattern}$`) };
  });
  return (method, path) => {
    const route = routes.find((each) => each.method === method && each.pattern.test(path));
    const parameters = Object.entries(route?.pattern.exec(path).groups ?? {}).map(([key, value]) => [
      key,
      decodeURIComponent(value),
    ]);
    return route && { id: route.id, parameters: Object.fromEntries(parameters) };
  };
}

/** How a request departs from the description, if it does. Stricter than GitHub: an unknown key is a mistake. */
export function violationOf(id, query, body) {
  const operation = operations.get(id);
  const strangeQuery = Object.keys(query).find(
    (key) => !operation.parameters.some(({ name }) => name === key),
  );
  if (strangeQuery) return `${id} has no parameter ${strangeQuery}`;
  const schema = operation.requestBody?.content['application/json'].schema;
  const strangeKey = Object.keys(body ?? {}).find((key) => !schema?.properties?.[key]);
  if (strangeKey) return `${id} has no field ${strangeKey}`;
  if (!schema) return undefined;
  const check = ajv.compile(schema);
  return check(body) ? undefined : `${id}: ${ajv.errorsText(check.errors)}`;
}
