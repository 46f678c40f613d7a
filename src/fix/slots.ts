import { groupBy } from '../base/collections.ts';
import type { Located } from '../finding/located.ts';
import { isInCoroutine } from '../source/audit/types.ts';
import type { Binding } from '../source/bindings.ts';
import { bindingOf, namesakesOf } from '../source/bindings.ts';
import { concernAt, placeOf } from '../source/concerns.ts';
import { isOnlySized, usesOfArray, zeroAmong } from '../source/elements.ts';
import { isInPublicFolder } from '../source/includes.ts';
import { isPlainType, listingOfFields, takingOfFields } from '../source/listings.ts';
import { isSameName, TRANSLATION_UNIT } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import { recordsIn, recordsOfType, titleOfDeclared } from '../source/records.ts';
import { layersOf, theOne } from '../source/syntax.ts';
import { concernsOf, unalignedOrigin } from '../source/usage.ts';
import type { Variable } from '../source/variables.ts';
import { initialiserOf, isGlobal, isLocal, variablesIn } from '../source/variables.ts';
import { render } from '../text/templates.ts';
import { alignment, alignRecord, declarationText, isLineAligned } from './layout.ts';
import type { Outcome } from './rewrite.ts';
import { vetted } from './rewrite.ts';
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
    const { file, node, declarators, declarator, type, isValue } = each;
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
    if (
      (declarators.length > 1 && (!each.isArray || type.includes('{'))) ||
      !isValue ||
      layersOf(declarator).filter(({ type }) => type === 'array_declarator').length > 1
    )
      return `${name} needs a declaration of its own, with one dimension and no pointer`;
    if (isListed(project, each) && !relisted(each)) return `${name} has an initialiser for each element`;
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
  const { specifier, includes } = alignment(project, first.file);
  const isOnHeap = container?.[1]?.includes('vector');
  const asksForLess = declarations
    .map(declarationText)
    .some((text) => /alignas/i.test(text) && !isLineAligned(text));
  const mayAlign = isOnHeap
    ? project.hasAlignedNew && container?.[3]?.trim() === '>'
    : !isInCoroutine(binding) && !asksForLess && (!owner || unalignedOrigin(project, owner) === undefined);
  const qualifiers = container
    ? []
    : first.node.children.filter(({ type, text }) => type === 'type_qualifier' && text === '_Atomic');
  const type = [...qualifiers.map(({ text }) => text), container?.[2] ?? first.type].join(' ');
  const wrapper = render('fixes/slot.c', { name: slot, type, aligned: mayAlign ? specifier : '' }).trim();
  const edits = [
    ...(mayAlign ? includes : []),
    first.file.insertLineBefore(wholeOf(first.node, isC), wrapper),
  ];
  // A source file that declares the array for itself needs the slot's type too.
  for (const [file, [own, again]] of groupBy(declarations, ({ file }) => file)) {
    const isApart = !project.includes.of(file).has(first.file);
    if ((isApart && !TRANSLATION_UNIT.test(file.path)) || (again && isLocal(own)))
      return `${name} is declared again at ${placeOf(file, own.node.startIndex)}, out of sight of the type that its slots would get`;
    if (isApart)
      edits.push(
        ...(isC && wrapper.includes('alignas') ? file.include('stdalign.h') : []),
        file.insertLineBefore(wholeOf(own.node, isC), wrapper),
      );
  }
  edits.push(...declarations.flatMap((each) => retyped(each, isC ? `struct ${slot}` : slot)));
  edits.push(...declarations.flatMap((each) => (isListed(project, each) && relisted(each)) || []));
  const uses = usesOfArray(project, binding, container?.[2] ?? first.type);
  const zero = zeroAmong(array.declarator.childForFieldName('value'));
  if (zero) uses.zeros.push({ file: array.file, node: zero });
  const concerns = [...uses.concerns, ...unmendable(project, uses)];
  // An array's slots take a list of values as its elements did. A vector's do not.
  const listing = owner && (isOnHeap ? listingOfFields : takingOfFields)(project, owner);
  if (listing)
    concerns.push(
      concernAt('unknown', 'may be used without its name', listing.file, listing.node.startIndex),
    );
  if (isInPublicFolder(first.file))
    concerns.push(concernAt('unknown', 'is in a public header', first.file, first.node.startIndex));
  const broken = concerns.find(({ effect }) => effect === 'breaks');
  if (broken) return `${name} ${broken.text}, which would get the wrong stride`;
  return vetted(
    {
      target: { ...array, key: name },
      title: `giving each slot of \`${name}\` a cache line`,
      edits: [...edits, ...mended(uses, slot)],
    },
    [
      ...concerns.map(({ effect, text }) => ({ effect, text: `${name} ${text}` })),
      ...(owner && !isOnHeap ? concernsOf(project, owner) : []),
    ],
  );
}
