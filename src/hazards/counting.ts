import type { Node } from 'web-tree-sitter';
import { objectsNamed, planForRecord, planForSite, planForVariables } from '../source/counting.ts';
import type { Located } from '../source/located.ts';
import { functionOf } from '../source/located.ts';
import type { CountingPlan } from '../source/probes.ts';
import { blockProbe, exactProbe } from '../source/probes.ts';
import { recordNamed, recordsOfType } from '../source/records.ts';
import { LOOP_TYPES, lastNameOf, siteAt, theOne } from '../source/syntax.ts';
import { isGlobal, isLocal, variablesIn } from '../source/variables.ts';

// What a hazard class may count in the user's program. Each gives a plan, or says why there is none.

export function writesToFields({ project, file, line, evidence, subject }: Located): CountingPlan | string {
  const record = recordNamed(file, evidence.text('type_name', 'struct') ?? subject, line);
  return typeof record === 'string' ? record : planForRecord(project, record);
}

export function writesToVariable({ project, file, line, subject }: Located): CountingPlan | string {
  const variable = theOne(
    variablesIn(file).filter((each) => isGlobal(each) || !isLocal(each)),
    subject,
    line,
    'variable',
  );
  if (typeof variable === 'string') return variable;
  const plan = planForVariables(project, [variable]);
  // Its type's methods and constructor reach it without naming it.
  return variable.isValue &&
    recordsOfType(project, variable).some(({ body }) => /\)\s*(const\s*)?[{;:]/.test(body.text))
    ? { ...plan, escapes: [undefined], proofs: [] }
    : plan;
}

export function callsOfFunction(finding: Located): CountingPlan | string {
  const definition = functionOf(finding);
  return typeof definition === 'string'
    ? definition
    : planForSite(finding.project, [blockProbe(finding.project, finding.file, definition.body)], 'call');
}

interface SiteKind {
  /** What one pass is: "lock". */
  unit: string;
  /** The sites of this kind in a function's body. */
  find(body: Node): Node[];
  /** The names of what a site contends for. */
  objects?(site: Node): (string | undefined)[];
  /** The finding is about all of them, not the one at its position. */
  all?: boolean;
}

export function passesOfSite(finding: Located, kind: SiteKind): CountingPlan | string {
  const { project, file, line, column } = finding;
  const definition = functionOf(finding);
  if (typeof definition === 'string') return definition;
  const found = kind.find(definition.body);
  const one = kind.all ? found : siteAt(found, line, column, kind.unit);
  const sites = typeof one === 'string' ? [] : [one].flat();
  // Even so, a function that is never called proves something.
  const entry = [blockProbe(project, file, definition.body)];
  if (sites.length === 0) return { ...planForSite(project, [undefined], kind.unit), proofs: [entry] };
  const objects = sites
    .flatMap((site) => kind.objects?.(site) ?? [undefined])
    .map((name) => objectsNamed(project, name, definition.node));
  const probes = sites.map((site) =>
    exactProbe(file, LOOP_TYPES.includes(site.type) ? (site.childForFieldName('body') as Node) : site),
  );
  const plan = planForSite(
    project,
    probes,
    kind.unit,
    objects.every(({ length }) => length > 0) ? objects.flat() : [],
  );
  return { ...plan, proofs: [...plan.proofs, entry] };
}

/** The calls in a body whose function or method has such a name. */
export function callsNamed(body: Node, pattern: RegExp): Node[] {
  return body
    .descendantsOfType('call_expression')
    .filter((call) => pattern.test(lastNameOf(call.childForFieldName('function')) ?? ''));
}

/** The object of `a.b()`, or the first argument of `f(&a)`. */
export function operandOf(call: Node): string | undefined {
  const callee = call.childForFieldName('function');
  return lastNameOf(
    callee?.childForFieldName('argument') ?? call.childForFieldName('arguments')?.firstNamedChild ?? null,
  );
}

/** Atomic writes to the variables with these names, however they are spelt. */
export function atomicWrites(body: Node, names: readonly string[]): Node[] {
  const calls = callsNamed(body, /^(_*atomic_)?(store|exchange|fetch_|compare_exchange)|^__sync_|_fetch$/);
  return [...calls, ...body.descendantsOfType(['assignment_expression', 'update_expression'])].filter(
    (node) => names.includes(targetOfWrite(node) ?? ''),
  );
}

export function targetOfWrite(node: Node): string | undefined {
  return node.type === 'call_expression'
    ? operandOf(node)
    : lastNameOf(node.childForFieldName('left') ?? node.childForFieldName('argument'));
}
