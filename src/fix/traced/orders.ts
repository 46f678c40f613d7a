import type { Node } from 'web-tree-sitter';
import { groupBy } from '../../base/collections.ts';
import type { Binding, Site } from '../../source/bindings.ts';
import { bindingOf, isWithin, resolve } from '../../source/bindings.ts';
import type { Edit, SourceFile } from '../../source/file.ts';
import type { Project } from '../../source/project.ts';
import { titleOfDeclared } from '../../source/records.ts';
import type { Variable } from '../../source/variables.ts';
import { list } from '../../text/words.ts';
import { atomicOperationAt } from '../atomic-operations.ts';
import { codeOf, textOf } from '../control-flow.ts';
import { firstObjection, OVERTAKEN } from '../later-loads.ts';
import { SAFEST_WEAKER, TOTAL_ORDER } from '../ordering.ts';
import type { Outcome } from '../rewrite.ts';
import type { Use } from './atomic-uses.ts';
import { hasAtomicType, isBareRead, mentionsOf, usesOfVariable } from './atomic-uses.ts';
import { isCursor, namesCursor } from './cursors.ts';
import type { Sighted } from './declared.ts';
import { nodesAt, recordAt, variableAt } from './declared.ts';
import { ownReadsBefore } from './own-reads.ts';
import type { Update } from './updates.ts';
import { accessesOf, hasNoEffects, resultOf, updateAt } from './updates.ts';

interface Weakening extends Site {
  edits: Edit[];
  /** An update has become a load and a store. */
  isSplit?: boolean;
}

/** An update as a load and a release store, which is the same thing while one thread alone writes. */
function split(project: Project, update: Update, uses: readonly Use[]): Weakening[] {
  const { file, node } = update;
  const isC = project.languageOf(file) !== 'c++';
  const { load, store } = accessesOf(update, isC);
  const own = ownReadsBefore(project, update, uses);
  const replaced = (old: Node, text: string): Edit => file.replace(old.startIndex, old.endIndex, text);
  const edits = [
    ...(isC && update.form === 'operator' ? file.include('stdatomic.h') : []),
    ...(own
      ? [
          file.insertLineBefore(
            own.block.firstNamedChild as Node,
            `${isC ? '__auto_type' : 'const auto'} ${own.name} = ${load};`,
          ),
        ]
      : []),
    replaced(node, store(resultOf(project, update, own?.name ?? load))),
  ];
  return [
    { file, node, edits, isSplit: true },
    ...(own?.reads.map((read) => ({ file, node: read, edits: [replaced(read, own.name)], isSplit: true })) ??
      []),
  ];
}

/** `uses` are all those of the atomic, where they are known. */
function weakened(
  project: Project,
  site: Site,
  hasOneWriter: boolean,
  uses: readonly Use[] = [],
): Weakening[] {
  const { file, node } = site;
  const isC = project.languageOf(file) !== 'c++';
  const update = updateAt(site);
  if (update && hasOneWriter && hasNoEffects(update.object)) return split(project, update, uses);
  const operation = atomicOperationAt(file, node, isC);
  return operation ? [{ ...site, edits: operation.withOrder(SAFEST_WEAKER[operation.kind]) }] : [];
}

function acquired(project: Project, { file, node }: Site): Weakening {
  const edits =
    project.languageOf(file) === 'c++'
      ? [file.insert(node.endIndex, '.load(std::memory_order_acquire)')]
      : [
          ...file.include('stdatomic.h'),
          file.insert(node.startIndex, 'atomic_load_explicit(&'),
          file.insert(node.endIndex, ', memory_order_acquire)'),
        ];
  return { file, node, edits };
}

function ofVariable(
  { project, sites }: Sighted<'order'>,
  variable: Variable,
  hasOneWriter: boolean,
): Weakening[] {
  const hasOperators = hasAtomicType(project, variable);
  const { uses, areAll } = usesOfVariable(project, variable, sites);
  return uses.flatMap((use) => {
    const { file, node, operation } = use;
    const isElement = !variable.isArray || node.type === 'subscript_expression';
    if (operation && (operation.type === 'call_expression' || hasOperators))
      return weakened(project, { file, node: operation }, hasOneWriter, areAll && hasOperators ? uses : []);
    return hasOperators && isElement && isBareRead(project, use) ? [acquired(project, use)] : [];
  });
}

/** A traced line may reach the atomic through a reference, a pointer or a container. If it writes one thing, that is it. */
function ofAliases({ project, sites }: Sighted<'order'>, hasOneWriter: boolean): Weakening[] {
  return sites.flatMap((position) => {
    const [only, other] = nodesAt(project, position, [
      'call_expression',
      'assignment_expression',
      'update_expression',
    ]).filter(
      (site) =>
        updateAt(site) ?? /^(store|rmw)$/.test(atomicOperationAt(site.file, site.node, false)?.kind ?? ''),
    );
    if (!only || other) return [];
    const object = only.node.childForFieldName('left') ?? only.node.childForFieldName('argument');
    const bindings = object ? resolve(project, { file: only.file, node: object }) : [];
    const isAtomic =
      bindings.length > 0 && bindings.every(({ type, isReference }) => /atomic/i.test(type) || isReference);
    return !object || isAtomic ? weakened(project, only, hasOneWriter) : [];
  });
}

/** Why these atomics must keep their order, by what the trace saw and by what the source allows. */
function reliesOnOrder(
  { project, subject: { laterLoads } }: Sighted<'order'>,
  variables: readonly Variable[],
  weakenings: readonly Weakening[],
): string | undefined {
  const bindingsOf = (some: readonly (Variable | string)[]): Binding[] =>
    some.flatMap(
      (each) => (typeof each !== 'string' && bindingOf(each.file, each.node, each.declarator)) || [],
    );
  const areCursors = (some: readonly Binding[]): boolean =>
    some.length > 0 && some.every((each) => isCursor(project, each));
  const bindings = bindingsOf(variables);
  const isRing = laterLoads !== undefined && areCursors(bindings);
  const seen = laterLoads?.find(
    ({ variable, isRetried }) =>
      !(isRing && isRetried && variable && areCursors(bindingsOf([variableAt(project, variable)]))),
  );
  if (seen)
    return `a thread that writes it goes on to load ${seen.variable?.name ?? 'another atomic'} at ${seen.file}:${seen.line}. ${OVERTAKEN}`;
  const mentions = bindings.flatMap((binding) => mentionsOf(project, binding));
  const aliased = weakenings
    .map(codeOf)
    .filter(
      ({ file, start, end }) =>
        !mentions.some((each) => each.file === file && start <= each.start && each.end <= end),
    )
    .map((code) => ({
      ...code,
      object: /[\w.]+?(?=\.\w+\(|[^\w.]|$)/.exec(textOf(code).replace(/^\w+\(/, ''))?.[0] ?? '',
    }));
  const allowances = {
    isTraced: laterLoads !== undefined,
    isCursor: isRing ? (name: string, file: SourceFile) => namesCursor(project, name, file) : undefined,
  };
  return firstObjection(project, [...mentions.filter(({ role }) => role !== 'read'), ...aliased], allowances);
}

/** Gives every operation on a type's busy atomics acquire and release order. */
export function weakenOrders(sighted: Sighted<'order'>): Outcome {
  const { project, subject } = sighted;
  const atomics = subject.atomics.flatMap((atomic) => {
    const variable = variableAt(project, atomic);
    return typeof variable === 'string' ? [] : [{ ...atomic, variable }];
  });
  const haveOneWriter = atomics.length > 0 && atomics.every(({ hasOneWriter }) => hasOneWriter);
  const all = [
    ...atomics.flatMap(({ variable, hasOneWriter }) => ofVariable(sighted, variable, hasOneWriter)),
    ...ofAliases(sighted, haveOneWriter),
  ];
  const distinct = [...groupBy(all, ({ file, node }) => `${file.path} ${node.id}`).values()].map(
    (alike) => alike.find(({ isSplit }) => isSplit) ?? alike[0],
  );
  // An operation inside one that is written anew keeps its order.
  const kept = distinct.filter(
    (inner) =>
      !distinct.some(
        (outer) => outer !== inner && outer.file === inner.file && isWithin(inner.node, outer.node),
      ),
  );
  const [first] = kept;
  if (!first) return 'none of its operations is written in a form that can take another order';
  const variables = atomics.map(({ variable }) => variable);
  const objection = reliesOnOrder(sighted, variables, kept);
  if (objection) return objection;
  const owner = subject.owner && recordAt(project, subject.owner);
  const names = atomics.map(({ variable }) => titleOfDeclared(variable));
  const what = list(names) || 'the atomic';
  const home = atomics[0]?.variable.file ?? first.file;
  const writer = kept.some(({ isSplit }) => isSplit)
    ? ` An update is now a load and a store, since each ${names.length > 1 ? 'of them' : 'object'} had one writer in this run. Check that no two threads ever write one at once.`
    : '';
  return {
    target: typeof owner === 'object' ? owner : { file: home, node: home.root },
    title: `weakening the order of ${list(names.map((name) => `\`${name}\``)) || what}`,
    edits: kept.flatMap(({ edits }) => edits),
    review: `This weakens the operations on ${what} in ${first.file.path} from seq_cst to acquire and release. ${TOTAL_ORDER}${writer}`,
  };
}
