import type { Node } from 'web-tree-sitter';
import { render } from '../text/templates.ts';
import type { Edit, SourceFile } from './file.ts';
import type { Rewrite } from './layout.ts';
import { alignment, alignRecord } from './layout.ts';
import { isSameName, TRANSLATION_UNIT, wordPattern } from './names.ts';
import type { Project } from './project.ts';
import type { RecordType } from './records.ts';
import { recordsIn, recordsOfType, titleOfDeclared } from './records.ts';
import { ancestorsOf, declaredName, layersOf, lineOf } from './syntax.ts';
import { layoutReview, unalignedOrigin } from './usage.ts';
import type { Variable } from './variables.ts';
import { hasSpecifier, isGlobal, variablesIn } from './variables.ts';

const CONTAINER = /^((?:std::)?(?:array|vector)\s*<\s*)((?:[^<>,]|<(?:[^<>]|<[^<>]*>)*>)+?)(\s*[,>][\s\S]*)$/;

/** Gives each element of an array a cache line: by its type if that is the project's, and otherwise by wrapping it. */
export function spreadSlots(project: Project, array: Variable): Rewrite | string {
  const name = titleOfDeclared(array);
  const container = array.isArray ? undefined : CONTAINER.exec(array.type);
  if (!array.isArray && !container) return `${name} is not an array, a std::array or a std::vector`;
  if (array.type.includes('{'))
    return alignRecord(
      project,
      recordsIn(array.file).find(({ node }) => node.parent?.id === array.node.id) as RecordType,
    );
  const [record, other] = array.isValue
    ? recordsOfType(project, { file: array.file, type: container?.[2] ?? array.type })
    : [];
  if (record && !other) return alignRecord(project, record);

  const owner = isGlobal(array)
    ? undefined
    : recordsIn(array.file).find(({ body }) => body.id === array.node.parent?.id);
  const files =
    hasSpecifier(array.node, /^static$/) && !owner && TRANSLATION_UNIT.test(array.file.path)
      ? [array.file]
      : project.mentioning(name);
  const declarations = files.flatMap(variablesIn).filter((each) => each.name.at(-1) === name);
  if (!declarations.every((each) => isSameName(each.name, array.name)) || (owner && declarations.length > 1))
    return `something else is also called ${name}, so its uses cannot be told apart`;
  for (const { declarators, declarator, node, isValue } of declarations) {
    const initialiser =
      (declarator.childForFieldName('value') ?? node.childForFieldName('default_value'))?.text ?? '{}';
    if (
      declarators.length > 1 ||
      !isValue ||
      layersOf(declarator).filter(({ type }) => type === 'array_declarator').length > 1
    )
      return `${name} needs a declaration of its own, with one dimension and no pointer`;
    if (!/^(\{\s*0?\s*\}|\([^,]*\))$/.test(initialiser)) return `${name} has an initialiser for each element`;
  }

  const first =
    declarations.find(({ file }) => !TRANSLATION_UNIT.test(file.path)) ?? declarations[0] ?? array;
  const isC = project.languageOf(first.file) !== 'c++';
  const slot = isC
    ? `${name}_slot`
    : `${name.replace(/(?:^|_+)(\w?)/g, (_, letter) => letter.toUpperCase())}Slot`;
  const { specifier, includes } = alignment(project, first.file);
  const mayAlign = container?.[1]?.includes('vector')
    ? project.hasAlignedNew
    : !owner || unalignedOrigin(project, owner) === undefined;
  const qualifiers = container
    ? []
    : first.node.children.filter(({ type, text }) => type === 'type_qualifier' && text === '_Atomic');
  const type = [...qualifiers.map(({ text }) => text), container?.[2] ?? first.type].join(' ');
  const wrapper = render('fixes/slot.c', { name: slot, type, aligned: mayAlign ? specifier : '' }).trim();
  const outermost =
    isC && owner
      ? owner.node.parent?.type === 'type_definition'
        ? owner.node.parent
        : owner.node
      : first.node;
  const edits = [...(mayAlign ? includes : []), first.file.insertLineBefore(outermost, wrapper)];
  for (const { file, node } of declarations) {
    const old = node.childForFieldName('type') as Node;
    const start = node.children.find(({ text }) => text === '_Atomic')?.startIndex ?? old.startIndex;
    const spelt = isC ? `struct ${slot}` : slot;
    edits.push(
      file.replace(
        Math.min(start, old.startIndex),
        old.endIndex,
        container ? old.text.replace(CONTAINER, `$1${spelt}$3`) : spelt,
      ),
    );
  }
  for (const file of files) {
    const uses = rewriteUses(file, name, declarations);
    if (typeof uses === 'string') return uses;
    edits.push(...uses);
  }
  const review = owner
    ? layoutReview(project, owner)
    : /(^|\/)include\//.test(first.file.path)
      ? `${name} is declared in the public header ${first.file.path}, and its type changes.`
      : null;
  return {
    target: { ...array, key: name },
    title: `giving each slot of \`${name}\` a cache line`,
    edits,
    review,
  };
}

/** Adds `.value` to each use of an element. Any use of the array as a whole would now have the wrong stride. */
function rewriteUses(file: SourceFile, name: string, declarations: readonly Variable[]): Edit[] | string {
  const mentions = file.root
    .descendantsOfType(['identifier', 'field_identifier'])
    .filter(({ text }) => text === name);
  if (mentions.length !== file.code.match(new RegExp(wordPattern(name), 'g'))?.length)
    return `${name} is used in a macro in ${file.path}`;
  const edits: Edit[] = [];
  for (const mention of mentions) {
    if (
      declarations.some(
        (each) =>
          each.file === file &&
          each.declarator.startIndex <= mention.startIndex &&
          mention.endIndex <= each.declarator.endIndex,
      )
    )
      continue;
    let whole = mention;
    while (
      whole.parent &&
      /^(field_expression|qualified_identifier)$/.test(whole.parent.type) &&
      whole.parent.endIndex === whole.endIndex
    )
      whole = whole.parent;
    const parent = whole.parent as Node;
    const statement = ancestorsOf(whole).find(({ type }) => type === 'call_expression')?.text ?? '';
    const isSize = ancestorsOf(whole)
      .slice(0, 3)
      .some(({ type }) => type === 'sizeof_expression');
    const isHarmless =
      isSize ||
      /\.(size|empty)$/.test(parent.text) ||
      /^((std::)?memset\([^,]*,\s*0,\s*sizeof\s*\(?[\w>.-]+\s*\)?\)|std::size\([^,]*\))$/.test(statement);
    if (isHarmless && (!isSize || parent.type !== 'subscript_expression' || !/\*\s*sizeof/.test(statement)))
      continue;
    const isBase =
      parent.parent?.type === 'pointer_expression' &&
      /\[\s*0\s*\]$/.test(parent.text) &&
      !/^(std::)?_*(atomic|sync)_/.test(statement);
    const loopVariable = parent.type === 'for_range_loop' && parent.childForFieldName('declarator');
    if (parent.type === 'subscript_expression' && parent.startIndex === whole.startIndex && !isBase)
      edits.push(file.insert(parent.endIndex, '.value'));
    else if (loopVariable) {
      const [element, type] = [declaredName(loopVariable).at(-1), parent.childForFieldName('type') as Node];
      const inBody =
        parent
          .childForFieldName('body')
          ?.descendantsOfType('identifier')
          .filter(({ text }) => text === element) ?? [];
      if (type.text !== 'auto') edits.push(file.replace(type.startIndex, type.endIndex, 'auto'));
      edits.push(...inBody.map(({ endIndex }) => file.insert(endIndex, '.value')));
    } else
      return `${name} is used as a whole or through a pointer at ${file.path}:${lineOf(mention)}, which would get the wrong stride`;
  }
  return edits;
}
