import { groupBy } from '../base/collections.ts';
import type { Located } from '../finding/located.ts';
import type { Binding } from '../source/bindings.ts';
import { bindingOf, namesakesOf } from '../source/bindings.ts';
import { placeOf } from '../source/concerns.ts';
import { isOnlySized, usesOfArray, zeroAmong } from '../source/elements.ts';
import type { Edit } from '../source/file.ts';
import { isPlainType, isSameName, TRANSLATION_UNIT } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import { headOfRecord, recordsIn, recordsOfType, titleOfDeclared } from '../source/records.ts';
import { layersOf, lineOf, theOne } from '../source/syntax.ts';
import type { Variable } from '../source/variables.ts';
import { initialiserOf, isGlobal, isLocal, variablesIn } from '../source/variables.ts';
import { render } from '../text/templates.ts';
import type { Change } from './fix.ts';
import { alignment, alignRecord, declarationText, isLineAligned, publicity } from './layout.ts';
import type { Outcome } from './rewrite.ts';
import { firstOf, vetted } from './rewrite.ts';
import { CONTAINER, mended, relisted, retyped, unmendable, wholeOf } from './wrapping.ts';

export function spreadArray({ project, file, line, subject }: Located): Outcome {
  const array = theOne(variablesIn(file), subject, line, 'array');
  return typeof array === 'string' ? array : spreadSlots(project, array);
}

/** Gives each element of an array a cache line: by its type if that is the project's, and otherwise by wrapping it. */
export function spreadSlots(project: Project, array: Variable): Outcome {
  const name = titleOfDeclared(array);
  const container = array.isArray ? undefined : CONTAINER.exec(array.type);
  if (!array.isArray && !container) return `${name} is not an array, a std::array or a std::vector`;
  if (/vector\s*<\s*bool\b/.test(array.type)) return `${name} is a vector of bits, which has no slots`;
  const inline = recordsIn(array.file).find(({ node }) => node.parent?.id === array.node.id);
  if (inline && array.isValue) return alignRecord(project, inline);
  const [record, other] = array.isValue
    ? recordsOfType(project, { file: array.file, type: container?.[2] ?? array.type })
    : [];
  if (record && !other) return alignRecord(project, record);
  return wrapSlots(project, array, container ?? undefined);
}

/** Every declaration of the array, or why its elements cannot be wrapped. */
function declarationsOf(project: Project, array: Variable, binding: Binding): Variable[] | string {
  const { name } = binding;
  const namesakes = namesakesOf(project, binding);
  const declarations = namesakes.flatMap(({ file, declarator }) =>
    variablesIn(file).filter(
      (each) => each.declarator.id === declarator.id && isSameName(each.name, array.name),
    ),
  );
  const isOneThing = isGlobal(array)
    ? declarations.every((each) => each.name.length === array.name.length)
    : declarations.length === 1;
  if (declarations.length < namesakes.length || !isOneThing)
    return `something else is also called ${name}, so its uses cannot be told apart`;
  for (const each of declarations) {
    const { file, node, declarators, type, isValue } = each;
    if (
      declarations.some(
        (other) => other.file === file && file.isConditional(node.startIndex, other.node.startIndex),
      )
    )
      return `${name} is declared again under #if at ${placeOf(file, node.startIndex)}`;
    // The grammar takes the macro of `static TLS long a[4]` for a part of the type.
    if (
      node.hasError ||
      (node.childForFieldName('type')?.type === 'sized_type_specifier' && !isPlainType(type))
    )
      return `hazlab cannot parse the declaration of ${name}`;
    if ((declarators.length > 1 && (!each.isArray || type.includes('{'))) || !isValue)
      return `${name} needs a declaration of its own, with no pointer`;
    if (isListed(project, each) && (!relisted(each) || /\]\s*\[/.test(each.declarator.text)))
      return `${name} has an initialiser for each element`;
  }
  return declarations;
}

/** Whether a declaration gives more than a length, or zero to every element. */
function isListed(project: Project, array: Variable): boolean {
  const initialiser = initialiserOf(array);
  // To a vector, `{0}` is one element.
  const isZeroed = /^\{\s*0\s*\}$/.test(initialiser?.text ?? '')
    ? !/\bvector\b/.test(array.type)
    : zeroAmong(initialiser);
  return !!initialiser && !isZeroed && !isOnlySized(project, { file: array.file, node: initialiser });
}

function wrapSlots(project: Project, array: Variable, container: RegExpExecArray | undefined): Outcome {
  const name = titleOfDeclared(array);
  const binding = bindingOf(array.file, array.node, array.declarator);
  if (!binding) return `hazlab cannot parse the declaration of ${name}`;
  const declarations = declarationsOf(project, array, binding);
  if (typeof declarations === 'string') return declarations;
  const owner = isGlobal(array)
    ? undefined
    : recordsIn(array.file).find(({ body }) => body.id === array.node.parent?.id);
  const first =
    declarations.find(({ file }) => !TRANSLATION_UNIT.test(file.path)) ?? declarations[0] ?? array;
  const isC = project.languageOf(first.file) !== 'c++';
  const slot = isC
    ? `${name}_slot`
    : `${name.replace(/(?:^|_+)(\w?)/g, (_, letter) => letter.toUpperCase())}Slot`;
  if (project.mentioning(slot).length > 0) return `the name ${slot}, which its slots would get, is taken`;
  const { specifier } = alignment(project, first.file);
  const qualifiers = container
    ? []
    : first.node.children.filter(({ type, text }) => type === 'type_qualifier' && text === '_Atomic');
  const type = [...qualifiers.map(({ text }) => text), container?.[2] ?? first.type].join(' ');
  // A row's length moves into the slot.
  const rowsOf = ({ file, declarator }: Variable): Edit[] => {
    const arrays = layersOf(declarator).filter((layer) => layer.type === 'array_declarator');
    return arrays.length > 1
      ? [file.replace(arrays.at(-1)?.endIndex ?? 0, arrays[0]?.endIndex ?? 0, '')]
      : [];
  };
  const rows = rowsOf(first)
    .map(({ start, end }) => first.file.text.slice(start, end))
    .join();
  const homes = [...groupBy(declarations, ({ file }) => file)].flatMap(([file, [own, again]]) => {
    const isApart = !project.includes.of(file).has(first.file);
    if ((isApart && !TRANSLATION_UNIT.test(file.path)) || (again && isLocal(own)))
      return `${name} is declared again at ${placeOf(file, own.node.startIndex)}, out of sight of the type that its slots would get`;
    // A source file that declares the array for itself needs the slot's type too.
    return isApart ? own : [];
  });
  const hidden = homes.find((each) => typeof each === 'string');
  if (hidden) return hidden;
  const uses = usesOfArray(project, binding, container?.[2] ?? first.type);
  const zero = zeroAmong(array.declarator.childForFieldName('value'));
  if (zero) uses.zeros.push({ file: array.file, node: zero });
  const concerns = [...uses.concerns, ...unmendable(uses)].map(({ effect, text }) => ({
    effect,
    text: `${name} ${text}`,
  }));
  const broken = concerns.find(({ effect }) => effect === 'breaks');
  if (broken) return `${broken.text}, which would get the wrong stride`;
  const common = [
    ...declarations.flatMap((each) => [...retyped(each, isC ? `struct ${slot}` : slot), ...rowsOf(each)]),
    ...declarations.flatMap((each) =>
      isListed(project, each) ? (relisted(each) ?? []) : isC ? [] : emptied(each),
    ),
    ...mended(uses, slot),
  ];
  const wrapped = (aligns: boolean): Outcome => {
    const wrapper = render('fixes/slot.c', {
      name: slot,
      type,
      rows,
      aligned: aligns ? specifier : '',
    }).trim();
    const definitions = [first, ...(homes as Variable[])].flatMap(({ file, node }) => [
      ...(isC && wrapper.includes('alignas(') && specifier.startsWith('a') ? file.include('stdalign.h') : []),
      file.insertLineBefore(wholeOf(node, isC), wrapper),
    ]);
    const change: Change = {
      ...{ kind: 'slot', name: slot, title: name, file: first.file.path, line: lineOf(first.node) },
      ...{ words: isLocal(array) ? [] : [name], aligns },
    };
    return vetted(
      {
        target: { ...array, key: name },
        title: `giving each slot of \`${name}\` a cache line`,
        edits: [...definitions, ...common],
        changes: [change],
      },
      [...concerns, ...publicity(project, first, owner && headOfRecord(owner))],
    );
  };
  // Clang refuses an array that asks for less alignment than its elements have.
  const asksForLess = declarations
    .map(declarationText)
    .some((text) => /alignas/i.test(text) && !isLineAligned(text));
  return firstOf([asksForLess ? undefined : wrapped(true), wrapped(false)]) as Outcome;
}

/** Clang warns that a `{0}` lacks the braces of a slot. */
function emptied(array: Variable): Edit[] {
  const list = initialiserOf(array);
  return list && /^\{\s*0\s*\}$/.test(list.text)
    ? [array.file.replace(list.startIndex, list.endIndex, '{}')]
    : [];
}
