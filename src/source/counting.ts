import type { Node } from 'web-tree-sitter';
import { groupBy } from '../base/collections.ts';
import type { Access } from './accesses.ts';
import { accessOf, LOCK_GUARD, mentionsOf, usesOfVariable } from './accesses.ts';
import { wordPattern } from './names.ts';
import type { CountingPlan, Probe } from './probes.ts';
import { blockProbe, exactProbe } from './probes.ts';
import type { Project } from './project.ts';
import type { RecordType } from './records.ts';
import { titleOfDeclared } from './records.ts';
import { ancestorsOf, functionsIn } from './syntax.ts';
import { holdersOf } from './usage.ts';
import type { Variable } from './variables.ts';
import { isGlobal, isLocal, variablesIn } from './variables.ts';

/** Counts the writes to these globals or fields, and the threads that touch them at all. */
export function planForVariables(project: Project, variables: readonly Variable[]): CountingPlan {
  const plan: CountingPlan = {
    unit: 'write',
    counted: [],
    doubtful: [],
    witnesses: [],
    escapes: [],
    proofs: [],
  };
  for (const variable of variables) {
    for (const mention of usesOfVariable(project, variable)) {
      const block = mention && blockProbe(project, mention.file, mention.node);
      plan.witnesses.push(block);
      if (!mention) {
        plan.escapes.push(undefined);
        continue;
      }
      const declaration =
        mention.node.type === 'type_identifier' &&
        ancestorsOf(mention.node).find(({ type }) => type === 'declaration');
      const access: Access = declaration
        ? LOCK_GUARD.test(declaration.childForFieldName('type')?.text ?? '')
          ? { kind: 'write', node: declaration }
          : { kind: 'escape' }
        : accessOf(mention.node, variable, project.languageOf(mention.file) === 'c');
      if (access.kind === 'escape') plan.escapes.push(block);
      else if (access.kind === 'write' && mention.isCertain)
        plan.counted.push(exactProbe(mention.file, access.node));
      else if (access.kind !== 'read') plan.doubtful.push(block);
    }
  }
  return { ...plan, proofs: [plan.witnesses] };
}

/** As for its fields. A type is unreached if no constructor runs or, failing that, if no code that names it or a field does. */
export function planForRecord(project: Project, record: RecordType): CountingPlan {
  const plan = planForVariables(project, record.fields);
  const naming = record.aliases.flatMap((alias) => mentionsOf(alias, project.usersOf(alias, record.file)));
  const inFunctions = naming.flatMap((mention) =>
    mention && ancestorsOf(mention.node).some(({ type }) => type === 'function_definition')
      ? [blockProbe(project, mention.file, mention.node)]
      : [],
  );
  // Fields that are inherited, or in an anonymous union, are not followed.
  const isWhole =
    record.bases === '' && !record.body.hasError && !/\b(union|struct)\s*\{/.test(record.body.text);
  const constructors = constructorsOf(project, record);
  return {
    ...plan,
    escapes: isWhole ? plan.escapes : [undefined],
    proofs: [
      ...(constructors.length > 0 ? [constructors] : []),
      ...(isWhole && holdersOf(project, record).length === 1 ? [[...plan.witnesses, ...inFunctions]] : []),
    ],
  };
}

/** A probe in each constructor. None if an object can come to be without passing one. */
function constructorsOf(project: Project, record: RecordType): (Probe | undefined)[] {
  const name = titleOfDeclared(record);
  const code = record.file.code.slice(record.body.startIndex, record.body.endIndex);
  const isImplicit = new RegExp(
    String.raw`(?<!~)${wordPattern(name)}\s*\(\s*(void)?\s*\)[^;{]*=\s*default|\busing\s[^;=]*::`,
  ).test(code);
  const definitions = project
    .usersOf(name, record.file)
    .flatMap(functionsIn)
    .filter((each) => each.name.at(-1) === name && each.name.at(-2) === name);
  const isDefaultedElsewhere = project
    .usersOf(name, record.file)
    .some((file) =>
      new RegExp(String.raw`${wordPattern(name)}::${name}\s*\([^;{]*=\s*default`).test(file.code),
    );
  return isImplicit || isDefaultedElsewhere || record.body.hasError
    ? []
    : definitions.map(({ file, body }) => blockProbe(project, file, body));
}

/** Counts the passes of one site. `objects` are what it contends for, if they are known. */
export function planForSite(
  project: Project,
  probes: (Probe | undefined)[],
  unit: string,
  objects: readonly Variable[] = [],
): CountingPlan {
  const { witnesses, escapes } =
    objects.length > 0 ? planForVariables(project, objects) : { witnesses: [], escapes: [undefined] };
  return {
    unit,
    counted: probes,
    doubtful: [],
    witnesses: [...witnesses, ...probes],
    escapes,
    proofs: [probes],
  };
}

/** The globals and fields that a name in a function may mean. None if the function has its own of that name. */
export function objectsNamed(project: Project, name: string | undefined, definition: Node): Variable[] {
  if (!name) return [];
  const parameters = definition.childForFieldName('declarator')?.text ?? '';
  const all = project
    .mentioning(name)
    .flatMap(variablesIn)
    .filter((each) => each.name.at(-1) === name);
  const isOwn =
    new RegExp(wordPattern(name)).test(parameters) ||
    all.some(
      (each) =>
        !isGlobal(each) && isLocal(each) && ancestorsOf(each.node).some(({ id }) => id === definition.id),
    );
  const objects = all.filter((each) => isGlobal(each) || !isLocal(each));
  // What a pointer or a reference leads to has other names too.
  return isOwn || objects.some(({ isValue, type }) => !isValue || /_ptr\s*</.test(type))
    ? []
    : [...groupBy(objects, (each) => each.name.join()).values()].map(([first]) => first);
}
