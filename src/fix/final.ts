import type { Node } from 'web-tree-sitter';
import type { Located } from '../finding/located.ts';
import { partsOfName, wordPattern } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import type { RecordType } from '../source/records.ts';
import { headOfRecord, recordsIn, titleOfDeclared } from '../source/records.ts';
import { declaredName, layersOf } from '../source/syntax.ts';
import { layoutChange, publicity } from './layout.ts';
import type { Outcome } from './rewrite.ts';
import { noteOn } from './rewrite.ts';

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
    // An overrider that is compiled is now an error.
    changes: [{ ...layoutChange(record, false), kind: 'names', title: method, words: [method] }],
    review: noteOn(publicity(project, record, headOfRecord(record))),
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
