import type { Node } from 'web-tree-sitter';
import { bindingsIn, closest, isWithin, localOf, resolve } from '../../source/bindings.ts';
import { placeOf } from '../../source/concerns.ts';
import { callAround, callAt } from '../../source/flow.ts';
import { isPlainType } from '../../source/listings.ts';
import { isChangedIn, wordPattern } from '../../source/names.ts';
import type { Project } from '../../source/project.ts';
import { recordsIn, titleOfDeclared } from '../../source/records.ts';
import { ancestorsOf, LOOP_TYPES } from '../../source/syntax.ts';
import { concernsOf } from '../../source/usage.ts';
import type { Variable } from '../../source/variables.ts';
import { hasSpecifier } from '../../source/variables.ts';
import { render } from '../../text/templates.ts';
import type { Outcome, Rewrite } from '../rewrite.ts';
import { vetted } from '../rewrite.ts';
import type { Use } from './atomic-uses.ts';
import { isBareRead, usesOfVariable } from './atomic-uses.ts';
import type { Sighted } from './declared.ts';
import { nodesAt, variableAt } from './declared.ts';
import { ATOMIC, reduction, withoutDirective } from './openmp.ts';
import type { Update } from './updates.ts';
import { byAmount, hasNoEffects, updateAt } from './updates.ts';

// Fixes for a statistic: something that threads only add to, and whose value no addition looks at.

type Role = 'add' | 'set' | 'read' | 'lent' | 'other';

function roleOf(project: Project, use: Use): Role {
  const { file, node, operation } = use;
  if (!operation) {
    if (node.parent?.type === 'field_initializer') return 'set';
    return isBareRead(project, use) || /printf$/.test(callAround(use)?.name ?? '') ? 'read' : 'lent';
  }
  const update = updateAt({ file, node: operation });
  if (update) return update.operator === '+' ? 'add' : 'other';
  const name = callAt({ file, node: operation })?.name ?? operation.childForFieldName('operator')?.text ?? '';
  if (/^(_*atomic_)?load/.test(name)) return 'read';
  return /^((_*atomic_)?(store|init)|=$)/.test(name) && operation.parent?.type === 'expression_statement'
    ? 'set'
    : 'other';
}

/** Alternatives that take the additions off the shared line, and an upper bound that leaves them out. */
export function relieveStatistic({ project, subject, sites }: Sighted<'shared' | 'lock'>): Outcome[] {
  const variable = subject.variable
    ? variableAt(project, subject.variable)
    : 'the trace could not name what they write';
  if (typeof variable === 'string') return [variable];
  const name = titleOfDeclared(variable);
  const { uses, areAll } = usesOfVariable(project, variable, sites);
  const roles = uses.map((use) => roleOf(project, use));
  // A line may reach it under another name, and is then known by having no other addition.
  const traced = sites.map((site) => {
    // GCC places an OpenMP atomic at its directive.
    const line = site.line + Number(ATOMIC.test(site.text ?? ''));
    const all = nodesAt(project, { ...site, line }, [
      'call_expression',
      'assignment_expression',
      'update_expression',
    ]).flatMap((each) => updateAt(each) ?? []);
    const named = all.filter(({ node }) => uses.some(({ operation }) => operation?.id === node.id));
    return named.length > 0 || all.length > 1 ? named : all;
  });
  const adds = traced.flat();
  if (roles.includes('other') || adds.some(({ operator }) => operator !== '+') || !traced[0]?.length)
    return [`threads do more with ${name} than add to it`];
  const target = { ...variable, key: name };
  const isAwaited = uses.some(
    ({ node }, index) =>
      roles[index] === 'read' &&
      ancestorsOf(node).some(
        (loop) =>
          LOOP_TYPES.includes(loop.type) &&
          (isWithin(node, loop.childForFieldName('condition')) ||
            adds.some((add) => isWithin(add.node, loop))),
      ),
  );
  const isKnown =
    areAll &&
    !roles.includes('lent') &&
    uses.every(({ operation }) => !operation || !/^\W*(std::)?_*(atomic|sync)_/.test(operation.text));
  const sharded = isKnown ? [shard(project, variable)] : [];
  if (isAwaited)
    return [`a loop watches ${name}, so its additions can be neither put off nor left out`, ...sharded];
  const edits = adds.flatMap(({ file, node, operand }) => [
    ...withoutDirective({ file, node }),
    file.replace(node.startIndex, node.endIndex, `(void)(${operand ? file.textOf(operand) : 0})`),
  ]);
  const upperBound = {
    target,
    title: `leaving out the additions to \`${name}\``,
    edits,
    review: null,
    isUpperBound: true,
  };
  return [reduce(variable, adds) ?? addLocally(project, variable, adds), ...sharded, upperBound];
}

/** The type of an atomic's value. */
function valueTypeOf(project: Project, { type }: Variable): string {
  const inner =
    /^(?:(?:std::)?(?:atomic\s*<|array\s*<\s*(?:std::)?atomic\s*<)|_Atomic\s*\()([^<>()]+)[>)]/.exec(
      type,
    )?.[1];
  if (inner) return inner.trim();
  if (isPlainType(type) && !/atomic|</i.test(type)) return type;
  const words = new Set(type.match(/\w+/g));
  for (const word of words) {
    const name = wordPattern(word);
    const alias = new RegExp(String.raw`\busing\s+${name}\s*=([^;]*)|\btypedef([^;]*)${name}\s*;`);
    for (const { code } of project.mentioning(word))
      for (const each of alias.exec(code)?.slice(1).join().match(/\w+/g) ?? []) words.add(each);
  }
  return words.has('float') || words.has('double') ? 'double' : 'long long';
}

/** The outermost loop around an addition that always ends at its end, and in which the object stays the same one. */
function loopAround(project: Project, { file, node, object }: Update): Node | undefined {
  const around = closest(node, /^(function_definition|lambda_expression)$/);
  const isSteady = (loop: Node): boolean =>
    object.descendantsOfType(['identifier', 'field_identifier']).every((name) => {
      const local = localOf({ file, node: name });
      if (local && isWithin(local.node, loop)) return false;
      if (name.endIndex === object.endIndex) return true;
      // Any function that the loop calls may change an index that is not its own.
      const isOpen =
        isWithin(closest(name, /^subscript_argument_list$/) ?? loop, object) &&
        name.type === 'identifier' &&
        !local &&
        resolve(project, { file, node: name }).some(
          ({ declaration }) => !hasSpecifier(declaration, /^const/),
        );
      return !isOpen && !isChangedIn(loop.text, name.text);
    });
  return ancestorsOf(node).findLast(
    (loop) =>
      LOOP_TYPES.includes(loop.type) &&
      isWithin(loop, around) &&
      loop.parent?.type === 'compound_statement' &&
      hasNoEffects(object) &&
      isSteady(loop) &&
      !/\b(return|goto|throw|co_\w+|\w*exit|longjmp)\b|#\s*pragma/.test(
        file.code.slice(loop.previousSibling?.endIndex, loop.endIndex).replace(new RegExp(ATOMIC, 'gm'), ''),
      ),
  );
}

function reduce(variable: Variable, adds: readonly Update[]): Outcome | undefined {
  const name = titleOfDeclared(variable);
  const [first] = adds;
  if (!first || reduction(first).length === 0) return undefined;
  return {
    target: { ...variable, key: name },
    title: `making \`${name}\` an OpenMP reduction`,
    edits: adds.flatMap(reduction),
    review: `${name} now gets the additions at ${placeOf(first.file, first.node.startIndex)} only when their loop ends. Check that nothing needs them sooner.`,
  };
}

function addLocally(project: Project, variable: Variable, adds: readonly Update[]): Outcome {
  const name = titleOfDeclared(variable);
  const looped = adds.flatMap((add) => {
    const loop = loopAround(project, add);
    return loop ? [{ add, loop }] : [];
  });
  const [first] = looped;
  if (!first || first.add !== adds[0])
    return `${name} is not added to in a loop that could publish a sum at its end`;
  // An addition that needs a lock cannot move out from under it.
  if (
    looped.some(({ add }) => add.form === 'operator') &&
    !/atomic/i.test(variable.node.text) &&
    /lock|guard/i.test(first.loop.text)
  )
    return `${name} is added to under a lock`;
  const edits = looped.flatMap(({ add, loop }, index) => {
    const { file, node, operand } = add;
    const local = `${name.replace(/^_+|_+$/g, '')}_here${index > 0 ? index + 1 : ''}`;
    const removal = withoutDirective(add);
    const publish = byAmount(add, local);
    return project.mentioning(local).length > 0
      ? []
      : [
          ...removal,
          file.insertLineBefore(loop, `${valueTypeOf(project, variable)} ${local} = 0;`),
          file.replace(
            node.startIndex,
            node.endIndex,
            operand ? `${local} += ${file.textOf(operand)}` : `++${local}`,
          ),
          file.insertLineAfter(
            loop,
            removal.length > 0
              ? [
                  `if (${local}) {`,
                  `${file.indent}#pragma omp atomic`,
                  `${file.indent}${publish};`,
                  '}',
                ].join(`\n${file.indentAt(loop.startIndex)}`)
              : `if (${local}) ${publish};`,
          ),
        ];
  });
  if (edits.length === 0) return `the name that a local sum of ${name} would get is taken`;
  return {
    target: { ...variable, key: name },
    title: `adding up \`${name}\` locally`,
    edits,
    review: `${name} now gets a thread's additions only when the loop at ${placeOf(first.add.file, first.loop.startIndex)} ends, and not at all if an exception leaves it. Check that nothing needs them sooner.`,
  };
}

/** Only the declaration changes: the new type has those of an atomic's operations that a statistic needs. */
function shard(project: Project, variable: Variable): Outcome {
  const { file, node, type, declarators, isArray, isValue } = variable;
  const name = titleOfDeclared(variable);
  const sharded = `Sharded${name.replace(/(?:^|_+)(\w?)/g, (_, letter) => letter.toUpperCase())}`;
  const isDeclaredOnce =
    project
      .mentioning(name)
      .flatMap((each) => bindingsIn(each, name))
      .filter(({ type: other }) => other === type).length === 1;
  if (
    !/^std::atomic\s*<[^<>]*>$/.test(type) ||
    declarators.length > 1 ||
    isArray ||
    !isValue ||
    !isDeclaredOnce ||
    project.mentioning(sharded).length > 0
  )
    return `only a std::atomic with one declaration of its own can be sharded, and ${name} is not one`;
  const old = node.childForFieldName('type') as Node;
  const owner = recordsIn(file).find(({ body }) => body.id === node.parent?.id);
  const definition = render('fixes/sharded.cpp', {
    name: sharded,
    type: valueTypeOf(project, variable),
    indent: file.indent,
    close: '}',
  });
  const rewrite: Omit<Rewrite, 'review'> = {
    target: { ...variable, key: name },
    title: `sharding \`${name}\``,
    edits: [
      file.insertLineBefore(
        node,
        definition.trimEnd().replaceAll('\n', `\n${file.indentAt(node.startIndex)}`),
      ),
      file.replace(old.startIndex, old.endIndex, sharded),
    ],
  };
  const outcome = vetted(rewrite, owner ? concernsOf(project, owner) : []);
  const review = `${name} now takes a kilobyte, and reading or setting it goes through 16 shards in turn. Check that nothing needs its value at one instant.`;
  return typeof outcome === 'string'
    ? outcome
    : { ...outcome, review: [review, outcome.review ?? []].flat().join(' ') };
}
