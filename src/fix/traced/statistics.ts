import type { Node } from 'web-tree-sitter';
import { bindingOf, bindingsIn, closest, isWithin, localOf, resolve } from '../../source/bindings.ts';
import { placeOf } from '../../source/concerns.ts';
import { isChangedIn, isPlainType, wordPattern } from '../../source/names.ts';
import type { Project } from '../../source/project.ts';
import { recordsIn, titleOfDeclared } from '../../source/records.ts';
import { ancestorsOf, LOOP_TYPES, lastNameOf } from '../../source/syntax.ts';
import type { Variable } from '../../source/variables.ts';
import { hasSpecifier } from '../../source/variables.ts';
import { render } from '../../text/templates.ts';
import { around, codeOf, nodeAt, routineAround, textOf, wordsReached } from '../control-flow.ts';
import { layoutChange, publicity } from '../layout.ts';
import type { Outcome, Rewrite } from '../rewrite.ts';
import { vetted } from '../rewrite.ts';
import type { Mention } from './atomic-uses.ts';
import { mentionsOf, roleOf, usesOfVariable } from './atomic-uses.ts';
import type { Sighted } from './declared.ts';
import { nodesAt, variableAt } from './declared.ts';
import { ATOMIC, reduction, withoutDirective } from './openmp.ts';
import { isQuiet, JOINS, WAITS } from './quiet.ts';
import type { Update } from './updates.ts';
import { byAmount, hasNoEffects, updateAt } from './updates.ts';

// Fixes for a statistic: something that threads only add to, and whose value no addition looks at.

const SIGNALS =
  /^(\w*barrier\w*|arrive\w*|count_down|notify_\w+|sem_post|\w*(cond|cnd)_(signal|broadcast)|set_value)$/;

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
  const { readMeanwhile: read } = subject;
  if (read) return [`${name} is read at ${read.file}:${read.line} while threads are still adding to it`];
  const isKnown =
    areAll &&
    !roles.includes('lent') &&
    uses.every(({ operation }) => !operation || !/^\W*(std::)?_*(atomic|sync)_/.test(operation.text));
  const sharded = isKnown ? [shard(project, variable)] : [];
  const watcher = watcherOf(project, variable, adds);
  if (watcher) return [watcher, ...sharded];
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

/** Why the additions can be neither put off nor left out, unless every other use is while no thread can be adding. */
function watcherOf(project: Project, variable: Variable, adds: readonly Update[]): string | undefined {
  const name = titleOfDeclared(variable);
  const binding = bindingOf(variable.file, variable.node, variable.declarator);
  const adders = adds.flatMap((add) => {
    const routine = routineAround(codeOf(add));
    const word = new RegExp(wordPattern(lastNameOf(add.object) ?? name), 'g');
    const own = adds.filter((each) => routineAround(codeOf(each)) === routine);
    return routine?.name && textOf(routine).match(word)?.length === own.length ? routine.name : [];
  });
  const mentions = binding ? mentionsOf(project, binding) : [];
  // Whoever waits for it to change expects that it can, whatever is known of the threads.
  const isAwaited = mentions.some((use) => {
    const node = use.role === 'read' && nodeAt(use);
    const loop = node && closest(node, /^(while|do|for)_statement$/);
    return loop && isWithin(node, loop.childForFieldName('condition'));
  });
  if (isAwaited) return `a loop watches ${name}, so its additions can be neither put off nor left out`;
  // A thread that is told of progress from within the loop may then look at the sum, so only a join will do.
  const signals = adds.some((add) => {
    const loop = loopAround(project, add);
    const words = loop ? [...wordsReached(project, codeOf({ file: add.file, node: loop }))] : [];
    return words.some(({ text }) => SIGNALS.test(text));
  });
  const watcher = [...mentions, ...copiesOf(project, variable, adds)].find((use) => {
    if (use.role === 'add') return false;
    const statement = closest(nodeAt(use) ?? use.file.root, /(statement|declaration|field_initializer)$/);
    if (statement?.type === 'field_initializer' && use.role === 'set') return false;
    if (use.role !== 'lent') return !isQuiet(project, use, signals ? JOINS : WAITS);
    // Whoever has its address may read it at any time, unless that is a function that only adds.
    const isCaptured = nodeAt(use)?.parent?.type === 'lambda_capture_specifier';
    return !isCaptured && !statement?.text.match(/\w+/g)?.some((word) => adders.includes(word));
  });
  return (
    watcher &&
    `${name} may be read or set at ${placeOf(watcher.file, watcher.start)} while threads are still adding to it`
  );
}

/** Where the record that holds a field is used whole, which reads the field without naming it. */
function copiesOf(project: Project, { node, type }: Variable, adds: readonly Update[]): Mention[] {
  if (node.type !== 'field_declaration' || /atomic\s*</.test(type)) return [];
  const holders = adds.flatMap(({ file, object }) =>
    object
      .descendantsOfType('identifier')
      .slice(0, 1)
      .flatMap((root) => resolve(project, { file, node: root })),
  );
  return holders.flatMap((holder) =>
    mentionsOf(project, holder).flatMap((use): Mention[] => {
      const [before, after] = around(use);
      const isAddress = holder.pointers > 0 ? !/\*\s*$/.test(before) : /&\s*$/.test(before);
      const isWhole = isAddress
        ? /\b(mem(cpy|move|cmp|set)|f?write)\s*\([^;]*$/.test(before)
        : !/sizeof\W*$/.test(before);
      return isWhole && !/\.|->/.test(textOf(use)) && !/^\s*(\.|->)/.test(after)
        ? [{ ...use, role: 'read' }]
        : [];
    }),
  );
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
  const outcome = vetted(
    { ...rewrite, changes: owner && [layoutChange(owner, true)] },
    publicity(project, variable),
  );
  const review = `${name} now takes a kilobyte, and reading or setting it goes through 16 shards in turn. Check that nothing needs its value at one instant.`;
  return typeof outcome === 'string'
    ? outcome
    : { ...outcome, review: [review, outcome.review ?? []].flat().join(' ') };
}
