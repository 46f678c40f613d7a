import type { Node } from 'web-tree-sitter';
import type { Located } from '../finding/located.ts';
import { mentionsAmong } from '../source/bindings.ts';
import { placeOf } from '../source/concerns.ts';
import type { SourceFile } from '../source/file.ts';
import { partsOfName, withoutTemplateArguments, wordPattern } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import type { RecordType } from '../source/records.ts';
import { recordsIn, recordsOfType, titleOfDeclared } from '../source/records.ts';
import { declaredName, layersOf } from '../source/syntax.ts';
import { isPublic } from '../source/usage.ts';
import type { Outcome } from './rewrite.ts';

export function markFinal({ project, evidence }: Located): Outcome {
  const isMonomorphic =
    evidence.number('overriders', 'overrider_count') === 1 ||
    evidence.remarks(/is monomorphic|\b(one|single|sole) overrider/i);
  if (!isMonomorphic) return 'the scan does not say that the method has only one implementation';
  const [base = '', method = ''] = partsOfName(evidence.text('virtual_call') ?? '').slice(-2);
  const [root, namesake] = project
    .mentioning(base)
    .flatMap(recordsIn)
    .filter(({ aliases }) => aliases.includes(base));
  if (!root || namesake) return `the source does not have exactly one class ${base}`;
  const family = familyOf(project, root);
  const [only, other] = [...family].flatMap((record) =>
    implementationsOf(record, method).map((declarator) => ({ record, declarator })),
  );
  if (!only || other)
    return `the source has ${only ? 'more than one' : 'no'} implementation of ${base}::${method}`;
  const { record, declarator } = only;
  const heir = [...familyOf(project, record)].slice(1).find((each) => methodsOf(each, method).length > 0);
  if (heir) return `${titleOfDeclared(heir)} declares ${method} pure again`;
  const specifiers = declarator.namedChildren.filter(({ type }) => type === 'virtual_specifier');
  if (/\bfinal\b/.test(declarator.text) || record.node.namedChildren.some(({ text }) => text === 'final'))
    return `${titleOfDeclared(record)}::${method} is already final`;
  const [override] = specifiers;
  return {
    target: { file: record.file, node: declarator },
    title: `making \`${titleOfDeclared(record)}::${method}\` final`,
    edits: [
      override
        ? record.file.replace(override.startIndex, override.endIndex, 'final')
        : record.file.insert(declarator.endIndex, ' final'),
    ],
    review: reviewOf(project, record, family, method),
    leaves: record === root ? undefined : `A call through a pointer to ${base} may still be indirect.`,
  };
}

/** A class, and then all that inherit from it. */
function familyOf(project: Project, root: RecordType): Set<RecordType> {
  const family = new Set([root]);
  for (const member of family) {
    const inherits = new RegExp(wordPattern(titleOfDeclared(member)));
    for (const other of project.usersOf(titleOfDeclared(member), member.file).flatMap(recordsIn))
      if (inherits.test(other.bases)) family.add(other);
  }
  return family;
}

/** Names the first place from which the method might yet be overridden. */
function reviewOf(
  project: Project,
  record: RecordType,
  family: ReadonlySet<RecordType>,
  method: string,
): string | null {
  const check = (what: string, file: SourceFile, offset: number): string =>
    `${what} at ${placeOf(file, offset)}. Check that nothing else overrides ${titleOfDeclared(record)}::${method}.`;
  if (isPublic(record))
    return check(`${titleOfDeclared(record)} is in a public header`, record.file, record.node.startIndex);
  const files = project.mentioning(method);
  const { sites, hidden } = mentionsAmong(files, method);
  const [unseen] = hidden;
  if (unseen) return check(`${method} is named in a macro or under #if`, unseen.file, unseen.offset);
  const mock = sites.find(({ file, node }) =>
    /MOCK_\w+\([^;]*$/.test(file.code.slice(file.lineStart(node.startIndex), node.startIndex)),
  );
  if (mock) return check(`${method} is mocked`, mock.file, mock.node.startIndex);
  // A base that is no class of the project's may be an alias, or a template's parameter.
  const hasUnknownBase = ({ file, bases }: RecordType): boolean =>
    (withoutTemplateArguments(bases).match(/[\w:]*\w/g) ?? []).some(
      (type) =>
        !/^(public|private|protected|virtual|std::.*)$/.test(type) &&
        recordsOfType(project, { file, type }).length === 0,
    );
  const other = files
    .flatMap(recordsIn)
    .find((each) => !family.has(each) && implementationsOf(each, method).length > 0 && hasUnknownBase(each));
  return other
    ? check(
        `${titleOfDeclared(other)} has such a method, and a base that hazlab cannot resolve,`,
        other.file,
        other.node.startIndex,
      )
    : null;
}

/** The declarators of a class's methods of this name. */
function methodsOf({ body }: RecordType, method: string): { declarator: Node; isPure: boolean }[] {
  return body.namedChildren.flatMap((member) => {
    const whole = member.childForFieldName('declarator');
    const declarator = whole && layersOf(whole).find(({ type }) => type === 'function_declarator');
    return declarator && declaredName(declarator).at(-1) === method
      ? { declarator, isPure: /=\s*0\s*;$/.test(member.text) }
      : [];
  });
}

function implementationsOf(record: RecordType, method: string): Node[] {
  return methodsOf(record, method).flatMap(({ declarator, isPure }) => (isPure ? [] : declarator));
}
