import { type Document, isMap, isSeq, Pair, parseDocument, Scalar, type YAMLMap } from 'yaml';

// Workflows as YAML nodes, which keep the user's comments.

export function parsed(text: string): Document | undefined {
  const document = parseDocument(text);
  return document.errors.length === 0 && isMap(document.contents) ? document : undefined;
}

export function entriesOf(node: unknown): [string, unknown][] {
  return isMap(node) ? node.items.map(({ key, value }) => [String(key), value]) : [];
}

export function jobsOf(document: Document): [string, YAMLMap][] {
  return entriesOf(document.get('jobs')).filter((entry): entry is [string, YAMLMap] => isMap(entry[1]));
}

export function stepsOf(job: YAMLMap | undefined): YAMLMap[] {
  const steps = job?.get('steps');
  return isSeq(steps) ? steps.items.filter((step) => isMap(step)) : [];
}

/** The words of a key that takes one or a list, such as `needs`. */
export function wordsOf(node: unknown): string[] {
  return (isSeq(node) ? node.items : node ? [node] : []).map(String);
}

/** Sets a key of a job or a workflow. A new one goes above the steps or the jobs, where a reader looks for it. */
export function put(map: YAMLMap, key: string, value: unknown): void {
  const body = map.items.findIndex((pair) => /^(steps|jobs)$/.test(String(pair.key)));
  if (map.has(key) || body < 0) map.set(key, value);
  else map.items.splice(body, 0, new Pair(new Scalar(key), value));
}
